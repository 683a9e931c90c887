"""Nominal sizes of Grade 270 seven-wire strand."""

from typing import NamedTuple

from mcft_fe.model.units import INCH

_DIAMETER_TOLERANCE = 0.07  # mm: covers a diameter rounded to 0.1 mm or to 0.01 in


class StrandSize(NamedTuple):
    diameter: float
    area: float
    metric_name: int | None = None  # the whole millimetres that the size is also sold as


STRAND_SIZES = (
    StrandSize(0.375 * INCH, 0.085 * INCH**2),
    StrandSize(0.4375 * INCH, 0.115 * INCH**2, 11),
    StrandSize(0.5 * INCH, 0.153 * INCH**2, 13),
    StrandSize(0.52 * INCH, 0.167 * INCH**2),
    StrandSize(0.5625 * INCH, 0.192 * INCH**2),
    StrandSize(0.6 * INCH, 0.217 * INCH**2, 15),
    StrandSize(0.62 * INCH, 0.231 * INCH**2),
    StrandSize(0.7 * INCH, 0.294 * INCH**2, 18),
)


def nominal_strand(diameter: float) -> StrandSize | None:
    """The standard size that a diameter in mm stands for, if any."""
    for size in STRAND_SIZES:
        if abs(diameter - size.diameter) <= _DIAMETER_TOLERANCE or diameter == size.metric_name:
            return size
    return None
