"""The load-deflection curve, with its events and its peak."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mcft_fe.arrays import Floats
from mcft_fe.report.wording import EVENTS, amount
from mcft_fe.results.result import Result

CURVE_COLOUR = "#1f4e79"
ALARM_COLOUR = "#c1272d"
_MARKER: dict[str, Any] = {"markeredgecolor": "white", "clip_on": False, "zorder": 3}
_EVENT_STYLES = (("o", "#009e73"), ("s", "#e69f00"), ("D", "#9467bd"))


def plot_curve(axes: Axes, result: Result) -> None:
    summary, curve = result.summary, result.curve
    force, length = summary["units"]["force"], summary["units"]["length"]
    loads, deflections = curve["load"], curve["deflection"]
    axes.set(xlabel=f"Deflection under the first load ({length})", ylabel=f"Total load ({force})")
    axes.spines[["top", "right"]].set_visible(False)
    if len(loads) < 2:
        axes.set(xticks=[], yticks=[])
        axes.text(0.5, 0.5, "No loading step converged", ha="center", color=ALARM_COLOUR)
        return
    axes.plot(deflections, loads, ".-", color=CURVE_COLOUR, markersize=3, label="converged steps")
    for (field, name), (marker, colour) in zip(EVENTS.items(), _EVENT_STYLES, strict=True):
        if (load := summary[field]) is not None:
            place = _deflection_on_reaching(load, loads, deflections)
            label = f"{name}, {amount(load, force)}"
            axes.plot(place, load, marker, color=colour, ms=8, label=label, **_MARKER)
    _mark_peak(axes, result, amount(result.peak_load, force))
    axes.set_ylim(min(loads.min(), 0.0), 1.15 * loads.max())
    if deflections.min() >= 0:
        axes.set_xlim(left=0)
    axes.grid(color="0.92")
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False)


def _mark_peak(axes: Axes, result: Result, load: str) -> None:
    is_peak = result.status == "peak_found"
    place = (result.deflection_at_peak, result.peak_load)
    label = f"peak, {load}" if is_peak else f"lower bound, {load}"
    marker, size = ("*", 15) if is_peak else ("^", 10)
    axes.plot(*place, marker, color=ALARM_COLOUR, ms=size, label=label, **_MARKER)
    inwards = "right" if place[0] > np.mean(axes.get_xlim()) else "left"
    axes.annotate(
        load if is_peak else f"LOWER BOUND: no peak found, at least {load}",
        place,
        xytext=(0, 10),
        textcoords="offset points",
        ha="center" if is_peak else inwards,
        color=ALARM_COLOUR,
        weight="bold",
    )


def _deflection_on_reaching(load: float, loads: Floats, deflections: Floats) -> float:
    """Where the curve first rises to `load`."""
    after = max(int(np.argmax(loads >= min(load, loads.max()))), 1)
    step = slice(after - 1, after + 1)
    return float(np.interp(load, loads[step], deflections[step]))
