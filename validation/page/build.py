"""Filling the template with the results of the runs."""

from pathlib import Path
from string import Template

from mcft_fe.report.output_folder import staged
from mcft_fe.version import __version__
from validation.page import bins, tables
from validation.page.markdown import figure, result
from validation.page.plots import figures
from validation.page.runs import Runs, read_runs
from validation.page.targets import targets_sentence, targets_table
from validation.suites import vecchio_shim

TEMPLATE = Path(__file__).with_name("template.md")


def write_page(results: Path, docs: Path) -> Path:
    runs = read_runs(results)
    text = Template(TEMPLATE.read_text("utf-8")).substitute(_fillings(runs))
    with staged(docs / "images") as scratch:
        for name, plot in figures(runs).items():
            plot.savefig(scratch / f"{name}.png", dpi=110)
    with staged(docs) as scratch:
        (scratch / "validation.md").write_text(text, "utf-8")
    return docs / "validation.md"


def _fillings(runs: Runs) -> dict[str, object]:
    (shorter,) = runs.girders_sensitivity
    return {
        "version": __version__,
        "targets_sentence": targets_sentence(runs),
        "targets": targets_table(runs),
        "worst_bins": bins.worst_bins_table(runs.databases),
        "fewest_in_bin": bins.FEWEST_IN_BIN,
        "low_ratio": bins.LOW_RATIO,
        "girder_loads": tables.girder_loads(runs.girders),
        "girder_behaviour": tables.girder_behaviour(runs.girders),
        "shorter_span": f"{shorter['shear_span_in']:g}",
        "shorter_span_load": result(shorter, ".1f"),
        "shorter_span_ratio": figure(shorter["ratio"]),
        "lin_loads": tables.lin_loads(runs.lin),
        "lin_ratios": tables.lin_ratios(runs.lin),
        "vecchio_shim": tables.vecchio_shim(runs.vecchio_shim),
        "vecchio_shim_plate": f"{vecchio_shim.PLATE:g}",
        "vecchio_shim_overhang": f"{vecchio_shim.OVERHANG:g}",
        "panel_count": len(runs.panels),
        "panel_statistics": tables.panel_statistics(runs.panels),
        "panel_outliers": tables.panel_outliers(runs.panels),
        "outlier": f"{tables.OUTLIER:.0%}",
        "database_statistics": tables.database_statistics(runs.databases),
    }
