"""Tables of the FHWA, Texas and double-tee tests, and the statistics of all prestressed ones."""

from collections import Counter
from collections.abc import Sequence

from validation.page.markdown import figure, result, table, words
from validation.page.runs import Runs, select, statistics_of
from validation.page.tables import STATISTICS, modes, statistics_cells
from validation.suite import Row
from validation.targets import NINE_GIRDERS

ALL_SEEN = "These three series together"

_LOADS = ["Measured", "Computed", "Ratio", "Mode seen", "Mode computed"]
_SLIPS = ["Slip seen, in", "Slip computed, in"]


def prestressed_statistics(runs: Runs) -> str:
    sets = [
        (NINE_GIRDERS, "yes", runs.girders),
        ("FHWA girders that failed in shear", "yes", select(runs.fhwa, quantity="peak_shear")),
        ("Texas girders", "yes", runs.txdot),
        (ALL_SEEN, "yes", [*runs.girders, *runs.decked_shear_tests]),
        ("Double tees in shear", "no", select(runs.double_tee, quantity="peak_shear")),
        ("Double tees in flexure", "no", select(runs.double_tee, quantity="peak_load")),
    ]
    return table(
        ["Tests", "In the calibration", *STATISTICS],
        ([name, seen, *statistics_cells(statistics_of(rows))] for name, seen, rows in sets),
    )


def shear_tests(rows: Sequence[Row]) -> str:
    return table(["Test", *_LOADS, *_SLIPS], ([*_loads(row), *_slips(row)] for row in rows))


def lower_bounds(rows: Sequence[Row]) -> str:
    return table(
        ["Test", *_LOADS, *_SLIPS, "Respected"],
        ([*_loads(row), *_slips(row), row["respects_bound"]] for row in rows),
    )


def double_tees(rows: Sequence[Row]) -> str:
    return table(
        ["Test", *_LOADS, _SLIPS[1], "In the test"],
        ([*_loads(row), _slips(row)[1], row["remark"] or ""] for row in rows),
    )


def modes_tally(rows: Sequence[Row]) -> str:
    counts = Counter(words(row["failure_mode"]) for row in rows)
    return ", ".join(f"{mode} in {count}" for mode, count in counts.most_common())


def cracking_sentence(rows: Sequence[Row]) -> str:
    found = statistics_of(rows)
    mean, cov = figure(found.mean), figure(found.cov, ".1%")
    return f"a mean of {mean} and a COV of {cov} in {found.n} tests"


def angles_inside(rows: Sequence[Row]) -> int:
    """How many lie between the least and the greatest angle measured in their test."""
    return sum(
        row["observed_min_angle_deg"] <= row["computed"] <= row["observed_max_angle_deg"]
        for row in rows
        if row["computed"] is not None
    )


def _loads(row: Row) -> list[str]:
    loads = [figure(row["reference"], ".1f"), result(row, ".1f"), figure(row["ratio"])]
    return [row["id"], *loads, *modes(row)]


def _slips(row: Row) -> list[str]:
    return [figure(row.get(name), ".3f") for name in ("observed_slip_in", "end_slip_in")]
