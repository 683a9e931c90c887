"""Which tests belong together, so that a calibration is never scored on a sister specimen."""

import math
import re
from dataclasses import replace

from validation.sets.record import ScoredTest

SAME_SECTION = 0.03  # compilers round a width or a depth differently
_UNNAMED = "section "


def named_programme(testers: str) -> str:
    """The same for "Shuraim & El-Sayed" and "El-Sayed&Shuraim", and for "Tan_et_al." and "Tan"."""
    plain = re.sub(r"\bet\W*al\b\.?|\(.*?\)", "", testers.replace("_", " "))
    names = (name.strip(" .") for name in re.split(r"[&,]|\band\b", plain))
    return " & ".join(sorted(filter(None, names)))


def section_key(width: float, depth: float) -> str:
    return f"{round(width / 10)}x{round(depth / 20)}"


def unnamed_programme(width: float, depth: float) -> str:
    return _UNNAMED + section_key(width, depth)


def joined_across_tables(tests: list[ScoredTest]) -> list[ScoredTest]:
    """A group without testers joins the programme that tested the same section, if any did.

    That puts Kani's beams of the slender table with his others. It may join strangers too, which
    only makes the cross-validation stricter.
    """
    beams = [test for test in tests if "width_mm" in test.measures]
    named = [test for test in beams if not test.programme.startswith(_UNNAMED)]
    sections = {(*_section(test), test.programme) for test in named}
    matches = [
        (gap, test.programme, programme)
        for test in beams
        if test.programme.startswith(_UNNAMED)
        for width, depth, programme in sections
        if (gap := _gap(_section(test), (width, depth))) <= SAME_SECTION
    ]
    closest = {group: programme for _, group, programme in sorted(matches, reverse=True)}
    return [replace(test, programme=closest.get(test.programme, test.programme)) for test in tests]


def _section(test: ScoredTest) -> tuple[float, float]:
    return test.measures["width_mm"], test.measures["depth_mm"]


def _gap(one: tuple[float, float], other: tuple[float, float]) -> float:
    return max(abs(math.log(a / b)) for a, b in zip(one, other, strict=True))
