"""Every test that the defaults are scored and calibrated on, as one kind of record."""

from collections.abc import Iterable

from mcft_fe.model import InputError
from validation.sets.beams import beam_tests
from validation.sets.programmes import joined_across_tables
from validation.sets.record import BEAM_TABLES, SETS, ScoredTest
from validation.sets.specimens import panel_tests, prestressed_tests
from validation.sets.walls import wall_tests
from validation.suite import Settings

__all__ = ["SETS", "ScoredTest", "scored_tests", "set_names", "subsample"]


def set_names(listed: str | None) -> list[str]:
    """Of a list with commas between its names; all of them without one."""
    if listed is None:
        return list(SETS)
    names = [name.strip() for name in listed.split(",")]
    if unknown := [name for name in names if name not in SETS]:
        raise InputError(f"--sets: there is no set {unknown[0]!r}; choose from {', '.join(SETS)}")
    return [name for name in SETS if name in names]


def scored_tests(settings: Settings, names: Iterable[str] = SETS) -> list[ScoredTest]:
    return joined_across_tables([test for name in names for test in _tests_of(name, settings)])


def subsample(tests: list[ScoredTest], every: int) -> list[int]:
    """The places of every so many tests of each big set, and of all tests of the others."""
    places = []
    for name, kind in SETS.items():
        members = [place for place, test in enumerate(tests) if test.set == name]
        places += members[:: every if kind.is_big else 1]
    return sorted(places)


def _tests_of(name: str, settings: Settings) -> list[ScoredTest]:
    if name in BEAM_TABLES:
        return beam_tests(name, settings.data_file(BEAM_TABLES[name]))
    if name == "walls":
        return wall_tests(settings.data_file("walls.csv"))
    return prestressed_tests() if name == "prestressed" else panel_tests()
