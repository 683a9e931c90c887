"""Reads the values of one TOML table, converting units and collecting problems.

A bad number is recorded and read as NaN. Every comparison with NaN is false, so the checks
that depend on it stay silent while the others still run, and each mistake is reported once.
"""

import math
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any

from mcft_fe.model.errors import Problem, closest, quote
from mcft_fe.model.limits import MOST_ENTRIES, Range
from mcft_fe.model.units import LENGTH, NUMBER, Dimension, UnitError, parse_quantity

# Units that a bare number out of range was probably meant in, most likely first.
_LIKELY_UNITS = ("psi", "MPa", "ksi", "GPa", "mm", "in", "ft", "m", "mm^2", "in^2")
_LIKELY_UNITS_OF_WEIGHT_AND_ENERGY = ("pcf", "kN/m^3", "kg/m^3", "kcf", "N/mm", "N/m")


class Table:
    """One table of the input, under its dotted name."""

    def __init__(
        self, values: Mapping[str, Any], name: str, units: str | None, problems: list[Problem]
    ) -> None:
        self.values = values
        self.name = name
        self.units = units  # None when the file's own `units` is missing or wrong
        self.problems = problems
        self._explained: set[str] = set()  # absent keys whose absence is already reported

    def __contains__(self, key: str) -> bool:
        return self.values.get(key) is not None

    def refuse(self, key: str, text: str) -> float:
        """Record a problem with a key, or with the table if `key` is empty, and return NaN."""
        self.problems.append(Problem(self._field(key), text))
        return math.nan

    def missing(self, key: str, mend: str, alternatives: Sequence[str] = ()) -> float:
        if self._explained.isdisjoint(["*", key, *alternatives]):
            self.refuse(key, f"missing; {mend}")
        return math.nan

    def show(self, value: float, dimension: Dimension = LENGTH) -> str:
        return dimension.show(value, self.units or "SI")

    def allow(self, *keys: str, unsupported: Mapping[str, str] | None = None) -> None:
        """Refuse every key but these. `unsupported` gives the reason for particular ones."""
        for key in map(str, self.values):
            if key in keys:
                continue
            if unsupported and key in unsupported:
                self.refuse(key, f"not supported by this version; {unsupported[key]}")
                continue
            shown = quote(key).strip('"') or '""'
            if meant := closest(key, keys):
                self._explained.add(meant)
                self.refuse(shown, f"unknown key; did you mean `{meant}`?")
            else:
                self.refuse(shown, f"unknown key; the keys here are {', '.join(keys)}")

    def number(self, key: str, allowed: Range, default: float | None = None) -> float:
        """A value in internal units. Without a default it is required."""
        if key in self:
            return self.convert(key, self.values[key], allowed)
        if default is None:
            unit = allowed.dimension.bare_units.get(self.units or "")
            return self.missing(key, f"add `{key} = ...`" + (f" in {unit}" if unit else ""))
        return default

    def optional_number(self, key: str, allowed: Range) -> float | None:
        return self.number(key, allowed) if key in self else None

    def convert(self, key: str, given: object, allowed: Range) -> float:
        """A bare number or a string with a unit, in internal units and within its range."""
        dimension = allowed.dimension
        if isinstance(given, bool) or not isinstance(given, Real | str):
            return self.refuse(key, f"{quote(given)} is not a number; give {dimension.name}")
        try:
            number, factor = (
                parse_quantity(given, dimension) if isinstance(given, str) else (float(given), None)
            )
        except UnitError as error:
            return self.refuse(key, f"{quote(given)} {error}")
        except OverflowError:
            number, factor = math.inf, None
        is_bare = factor is None
        if factor is None:
            factor = dimension.bare_factor(self.units or "SI")
        value = number * factor
        if not math.isfinite(value):
            return self.refuse(key, f"{quote(given)} is not a finite number; give {dimension.name}")
        if is_bare and self.units is None and dimension is not NUMBER:
            return math.nan
        if allowed.holds(value):
            return value
        typed = self.show(value, dimension) if is_bare else quote(given)
        hint = _unit_hint(number, allowed) if is_bare else ""
        return self.refuse(key, f"{typed} is out of range; give {self._describe(allowed)}{hint}")

    def whole_number(self, key: str, most: int, default: int | None = None) -> int:
        """A count from 1 to `most`. A bad one is recorded and read as 1."""
        if key not in self:
            if default is None:
                self.missing(key, f"add `{key} = ...`")
            return default or 1
        number = self.convert(key, self.values[key], Range(NUMBER, -math.inf, math.inf))
        if number.is_integer() and 1 <= number <= most:
            return int(number)
        if not math.isnan(number):
            self.refuse(key, f"{number:g} will not do; give a whole number from 1 to {most:,}")
        return 1

    def text(self, key: str) -> str | None:
        given = self.values.get(key)
        if given is None or isinstance(given, str):
            return given
        self.refuse(key, f"{quote(given)} is not text; put it in quotes")
        return None

    def choice(self, key: str, choices: Sequence[str]) -> Any:
        """One of `choices`, typed in any letter case; None if absent or bad."""
        if key not in self:
            return None
        given = self.values[key]
        for choice in choices:
            if isinstance(given, str) and _plain(given) == _plain(choice):
                return choice
        listed = ", ".join(f'"{choice}"' for choice in choices)
        self.refuse(key, f"{quote(given)} is not known; choose from {listed}")
        return None

    def pairs(self, key: str, meaning: str) -> Sequence[Sequence[object]]:
        """A list of two or more unconverted pairs; empty if it is anything else."""
        given = self.values[key]
        if not (
            isinstance(given, list | tuple)
            and all(isinstance(pair, list | tuple) and len(pair) == 2 for pair in given)
            and 2 <= len(given) <= MOST_ENTRIES
        ):
            self.refuse(
                key,
                f"{quote(given)} is not a list of 2 to {MOST_ENTRIES} points; "
                f"write `{key} = [[{meaning}], [{meaning}], ...]`",
            )
            return ()
        return given

    def table(self, key: str, required: bool = False) -> "Table":
        """The table `[key]`; an empty one if it is absent or is not a table."""
        given = self.values.get(key)
        if isinstance(given, Mapping):
            return Table(given, self._field(key), self.units, self.problems)
        if given is not None:
            self.refuse(key, f"must be one table; write its keys under `[{self._field(key)}]`")
        elif required:
            self.missing(key, f"add a `[{key}]` table")
        empty = Table({}, self._field(key), self.units, self.problems)
        empty._explained.add("*")
        return empty

    def tables(self, key: str) -> list["Table"]:
        """The tables `[[key]]`, in file order."""
        given = self.values[key] if key in self else ()
        if not isinstance(given, list | tuple) or not all(isinstance(t, Mapping) for t in given):
            self.refuse(key, f"must be a list of tables; head each one with `[[{key}]]`")
        elif len(given) > MOST_ENTRIES:
            self.refuse(key, f"has {len(given):,} entries; the limit is {MOST_ENTRIES}")
        else:
            return [
                Table(values, self._field(f"{key}.{index}"), self.units, self.problems)
                for index, values in enumerate(given)
            ]
        self._explained.add(key)
        return []

    def _field(self, key: str) -> str:
        return ".".join(part for part in (self.name, key) if part)

    def _describe(self, allowed: Range) -> str:
        if math.isinf(allowed.high):
            return "a positive size"
        low, high = (self.show(limit, allowed.dimension) for limit in (allowed.low, allowed.high))
        return f"{'0, or ' if allowed.zero_allowed else ''}{low} to {high}"


def _plain(word: str) -> str:
    return "".join(letter for letter in word.lower() if letter not in " _-")


def _unit_hint(number: float, allowed: Range) -> str:
    for unit in (*_LIKELY_UNITS, *_LIKELY_UNITS_OF_WEIGHT_AND_ENERGY):
        factor = allowed.dimension.common_units.get(unit.lower())
        if factor and allowed.holds(number * factor):
            return f'. If you meant {unit}, write "{number:g} {unit}"'
    return ""
