"""The girder's elevation to scale: steel and plates, and the damage at the peak."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.transforms import ScaledTranslation

from mcft_fe.arrays import Floats
from mcft_fe.model import Model
from mcft_fe.report.curve_plot import ALARM_COLOUR
from mcft_fe.report.wording import amount
from mcft_fe.results.result import Result

MARGIN = 0.3  # of the height, above and below the girder
_PLATE_THICKNESS = 0.04  # of the height
_HAIRLINE, _HEAVIEST_CRACK = 0.25, 2.2  # points
_CRUSHED_COLOUR = "#f4a259"


def plot_girder(axes: Axes, result: Result, model: Model) -> list[Artist]:
    """Draw the elevation in the model's units, and return the entries for its legend."""
    scale = model.unit_system.length_factor
    length, height = model.girder.length / scale, model.girder.height / scale
    _draw_concrete(axes, model, scale)
    _draw_plates(axes, model, scale)
    legend = _draw_steel(axes, model, scale)
    if result.field_steps:
        fields, corners = result.fields(), result.nodes[result.cells]
        legend += _draw_cracks(axes, corners, fields, model.unit_system.length)
        legend += _draw_crushing(axes, corners[fields["crushed"] > 0])
    if origin := result.summary["failure_location"]:
        legend += axes.plot(
            origin["position"],
            origin["height"],
            "o",
            color=ALARM_COLOUR,
            fillstyle="none",
            markersize=15,
            markeredgewidth=2,
            zorder=6,
            label="failure origin",
        )
    axes.set(
        aspect="equal",
        xlim=(-0.01 * length, 1.01 * length),
        ylim=(-MARGIN * height, (1 + MARGIN) * height),
        xlabel=f"Position ({model.unit_system.length})",
    )
    axes.set_yticks([0, height], ["0", f"{height:.5g}"])
    axes.spines[["top", "right", "left"]].set_visible(False)
    return legend


def _draw_concrete(axes: Axes, model: Model, scale: float) -> None:
    length, height = model.girder.length / scale, model.girder.height / scale
    axes.add_patch(Rectangle((0, 0), length, height, facecolor="#f5f4f0", edgecolor="0.3", lw=0.8))
    flange_edges = [level / scale for level, _ in model.girder.profile[1:-1]]
    axes.hlines(flange_edges, 0, length, color="0.8", linewidth=0.5, zorder=1)


def _draw_plates(axes: Axes, model: Model, scale: float) -> None:
    height = model.girder.height / scale
    thickness = _PLATE_THICKNESS * height
    faces = (
        (model.supports, 0.0, -1, "^", 9),
        (model.loads, height, 1, "v", 9),
    )
    for plates, face, outward, marker, size in faces:
        # The symbol's tip touches its plate at any scale.
        nudge = ScaledTranslation(0, outward * size / 2 / 72, axes.figure.dpi_scale_trans)
        for plate in plates:
            centre, width = plate.at / scale, plate.plate / scale
            corner = (centre - width / 2, face)
            axes.add_patch(Rectangle(corner, width, outward * thickness, color="0.2", linewidth=0))
            axes.plot(
                centre,
                face + outward * thickness,
                marker,
                color=ALARM_COLOUR if outward > 0 else "0.2",
                markersize=size,
                transform=axes.transData + nudge,
                clip_on=False,
            )


def _draw_steel(axes: Axes, model: Model, scale: float) -> list[Artist]:
    low, high = 0.04 * model.girder.height, 0.96 * model.girder.height
    stirrups = [
        ((position, low), (position, high))
        for zone in model.stirrups
        for position in np.arange(zone.start + zone.spacing / 2, zone.end, zone.spacing)
    ]
    kinds = (
        ("strands", [layer.path for layer in model.strands], "#0072b2", 1.0),
        ("bars", [layer.path for layer in model.bars], "#009e73", 1.2),
        ("stirrups (smeared)", stirrups, "#a9c7dd", 0.6),
    )
    legend: list[Artist] = []
    for name, paths, colour, width in kinds:
        if paths:
            lines = [np.array(path) / scale for path in paths]
            drawn = LineCollection(lines, colors=colour, linewidths=width, zorder=3, label=name)
            legend.append(axes.add_collection(drawn))
    return legend


def _draw_cracks(axes: Axes, corners: Floats, fields: dict[str, Floats], unit: str) -> list[Artist]:
    """One stroke across each cracked cell, the heavier the wider the crack has opened."""
    cracked = fields["cracked"] > 0
    if not cracked.any():
        return []
    directions, cells = fields["crack_direction"][cracked], corners[cracked]
    openings = np.maximum(fields["crack_opening"][cracked], 0.0)
    chords = (np.ptp(cells, axis=1) / np.maximum(np.abs(directions), 1e-9)).min(axis=1)
    centres, halves = cells.mean(axis=1), 0.45 * chords[:, None] * directions
    shares = openings / (openings.max() or 1.0)
    strokes = LineCollection(
        list(np.stack([centres - halves, centres + halves], axis=1)),
        linewidths=_HAIRLINE + (_HEAVIEST_CRACK - _HAIRLINE) * shares,
        colors=[(0.0, 0.0, 0.0, 0.45 + 0.55 * share**0.5) for share in shares],
        zorder=4,
    )
    axes.add_collection(strokes)
    label = f"cracks, the widest {amount(openings.max(), unit, digits=2)}"
    return [Line2D([], [], color="black", linewidth=_HEAVIEST_CRACK, label=label)]


def _draw_crushing(axes: Axes, cells: Floats) -> list[Artist]:
    if not len(cells):
        return []
    axes.add_collection(PolyCollection(list(cells), color=_CRUSHED_COLOUR, linewidth=0, zorder=2))
    return [Patch(color=_CRUSHED_COLOUR, label="crushed")]
