"""Tables and their cells."""

from collections.abc import Iterable, Sequence

from validation.suite import Row

ABSENT = "\N{EN DASH}"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def figure(value: float | None, style: str = ".2f") -> str:
    return ABSENT if value is None else format(value, style)


def words(name: str | None) -> str:
    return name.replace("_", " ") if name else ABSENT


def result(row: Row, style: str, value: str = "computed", status: str = "status") -> str:
    """A computed strength, marked if it is only a lower bound."""
    is_bound = row[value] is not None and row[status] != "peak_found"
    return "\N{GREATER-THAN OR EQUAL TO} " * is_bound + figure(row[value], style)
