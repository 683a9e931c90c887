"""One picture of a run: its verdict, its curve and its crack pattern."""

import textwrap
import warnings
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from mcft_fe.model import Model
from mcft_fe.report.curve_plot import ALARM_COLOUR, plot_curve
from mcft_fe.report.girder_plot import MARGIN, plot_girder
from mcft_fe.results.result import Result

# In inches.
_WIDTH = 11.0
_CURVE_HEIGHT = 5.0
_TALLEST_GIRDER = 4.5
_GIRDER_LABELS = 1.35


def write_picture(path: Path, result: Result, model: Model) -> None:
    with warnings.catch_warnings():
        # A title in a script that the font lacks is drawn as boxes, which is warning enough.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        summary_figure(result, model).savefig(path, dpi=150)


def summary_figure(result: Result, model: Model) -> Figure:
    shape = (1 + 2 * MARGIN) * model.girder.height / model.girder.length
    heights = [_CURVE_HEIGHT, min(0.92 * _WIDTH * shape, _TALLEST_GIRDER) + _GIRDER_LABELS]
    figure = Figure(
        figsize=(_WIDTH, sum(heights)), layout=ConstrainedLayoutEngine(w_pad=0.1, h_pad=0.07)
    )
    upper, lower = figure.subfigures(2, 1, height_ratios=heights, squeeze=False)[:, 0]
    curve_axes, girder_axes = upper.subplots(), lower.subplots()

    title = textwrap.shorten(model.title or Path(model.source).name, 95, placeholder="...")
    upper.suptitle(title, x=0.01, ha="left", fontsize=13, weight="bold", parse_math=False)
    curve_axes.set_title(
        textwrap.fill(result.summary["verdict"], 105),
        loc="left",
        fontsize=10,
        color="black" if result.status == "peak_found" else ALARM_COLOUR,
    )
    plot_curve(curve_axes, result)

    girder_axes.set_title(_moment_shown(result), loc="left", fontsize=10)
    if legend := plot_girder(girder_axes, result, model):
        lower.legend(handles=legend, loc="outside lower center", ncols=len(legend), frameon=False)
    return figure


def _moment_shown(result: Result) -> str:
    step = result.summary["peak_step"]
    if step is None:
        return "The girder as modelled"
    if step == 0:
        return "Under prestress and self-weight (step 0)"
    if result.status == "peak_found":
        return f"At the peak (step {step})"
    return f"At the highest converged load (step {step}), a lower bound"
