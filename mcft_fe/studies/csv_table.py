"""Reads a CSV table as people and spreadsheets save it, keeping every cell as text."""

import csv
import io
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import islice
from os import PathLike
from typing import NamedTuple

from mcft_fe.model.errors import InputError, Problem, closest, quote
from mcft_fe.model.text import read_text

LARGEST_TABLE_BYTES = 50_000_000
_DELIMITERS = ",;\t|"
_LINES_SEARCHED_FOR_HEADER = 20
_COMMA_NUMBER = re.compile(r"[+-]?\d*,\d+(?:[eE][+-]?\d+)? ?%?")
_COMMA_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
_POINT_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")


class Row(dict[str, str]):
    """The cells of one row by column, with its line in the file and any fault in its layout."""

    def __init__(self, cells: Mapping[str, str], line: int) -> None:
        super().__init__(cells)
        self.line = line
        self.problems: list[Problem] = []


class CsvTable(NamedTuple):
    columns: tuple[str, ...]
    rows: tuple[Row, ...]


def read_csv_table(
    path: str | PathLike[str],
    known: Collection[str],
    required: Sequence[str],
    numeric: Collection[str],
) -> CsvTable:
    """Read a table whose `known` columns get their standard spelling; others keep their own.

    Decimal commas in the `numeric` columns become points. A fault in one row is recorded in
    that row; a fault in the whole table raises `InputError`.
    """
    text = read_text(path, LARGEST_TABLE_BYTES)
    spellings = {_squeezed(name): name for name in known}
    lines = text.split("\n")
    header_index, delimiter = _find_header(lines, spellings)
    records = list(_records(path, lines, header_index, delimiter))
    if not records:
        raise InputError(f"{path}: the file is empty; it needs the columns {', '.join(required)}")
    (_, header), *body = records
    columns = _columns(path, header, [cells for _, cells in body], spellings)
    _require(path, list(columns.values()), required, known)
    if not body:
        raise InputError(f"{path}: there are no rows under the header; add one for each case")
    rows = tuple(_row(line, cells, columns, len(header)) for line, cells in body)
    _convert_decimal_commas(rows, [name for name in columns.values() if name in numeric])
    return CsvTable(tuple(columns.values()), rows)


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", name.replace("²", "2")).lower()


def _find_header(lines: list[str], spellings: Mapping[str, str]) -> tuple[int, str]:
    """The line and the delimiter that show the most known columns; a title may come first."""

    def known_columns(candidate: tuple[int, str]) -> int:
        index, delimiter = candidate
        return sum(_squeezed(cell) in spellings for cell in lines[index].split(delimiter))

    searched = range(min(len(lines), _LINES_SEARCHED_FOR_HEADER))
    return max(((i, delimiter) for i in searched for delimiter in _DELIMITERS), key=known_columns)


def _records(
    path: str | PathLike[str], lines: list[str], first: int, delimiter: str
) -> Iterator[tuple[int, list[str]]]:
    """The line number and trimmed cells of each row that is not empty."""
    text = "\n".join(line.rstrip(" ") for line in islice(lines, first, None))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first + 1
    try:
        for record in reader:
            cells = [cell.strip() for cell in record]
            if any(cells):
                yield line, cells
            line = first + reader.line_num + 1
    except csv.Error:
        raise InputError(
            f'{path}: line {line} is not valid CSV; look for a quote (") that is not closed, '
            "or text after a closing one"
        ) from None


def _columns(
    path: str | PathLike[str],
    header: list[str],
    body: list[list[str]],
    spellings: Mapping[str, str],
) -> dict[int, str]:
    """Column names by position, without the unnamed, empty columns that spreadsheets leave."""
    columns: dict[int, str] = {}
    seen = set()
    for index, title in enumerate(header):
        if title or any(any(cells[index : index + 1]) for cells in body):
            name = spellings.get(_squeezed(title), title or f"column_{index + 1}")
            if name in seen:
                raise InputError(f"{path}: column {quote(name)} appears twice; rename or drop one")
            seen.add(name)
            columns[index] = name
    return columns


def _require(
    path: str | PathLike[str], columns: list[str], required: Sequence[str], known: Collection[str]
) -> None:
    unknown = [name for name in columns if name not in known]
    problems = []
    for name in required:
        if name not in columns:
            similar = closest(name, unknown)
            hint = f", or rename {quote(similar)} if it is this one in this unit" if similar else ""
            problems.append(Problem(name, f"this column is missing; add it to the header{hint}"))
    if problems:
        raise InputError.from_problems(str(path), problems)


def _row(line: int, cells: list[str], columns: Mapping[int, str], width: int) -> Row:
    padded = cells + [""] * (width - len(cells))
    row = Row({name: padded[index] for index, name in columns.items()}, line)
    # In a row of another length, values may have slipped into their neighbours' columns.
    if any(cells[width:]) or len(cells) <= max(columns):
        mend = "keep a separator for each empty cell, and put text that has one in quotes"
        row.problems.append(Problem("row", f"has {len(cells)} cells for {width} columns; {mend}"))
    return row


def _convert_decimal_commas(rows: Sequence[Row], columns: Sequence[str]) -> None:
    """Commas are decimal only if some cell proves it: 1,250 alone could be either."""
    cells = (row[name] for row in rows for name in columns)
    if not any(_COMMA_NUMBER.fullmatch(c) and not _COMMA_THOUSANDS.fullmatch(c) for c in cells):
        return
    for row in rows:
        for name in columns:
            if _COMMA_NUMBER.fullmatch(row[name]):
                row[name] = row[name].replace(",", ".")
            elif _POINT_THOUSANDS.fullmatch(row[name]):
                text = "is ambiguous in a table with decimal commas; drop thousands separators"
                row.problems.append(Problem(name, f"{quote(row[name])} {text}"))
