"""Steel as the elements take it: embedded bars, and steel smeared over cells."""

from dataclasses import dataclass

from mcft_fe.arrays import Floats, Integers, Records
from mcft_fe.mesh.embedding import Segments


@dataclass(frozen=True)
class EmbeddedBar:
    """A perfectly bonded bar, strand or layer of them."""

    steel: Records  # one STEEL record
    area: float
    segments: Segments
    prestrain: Floats | float = 0.0  # of each segment
    # The prestrain is the strain wanted once prestressing is over, not the strain before it.
    is_effective: bool = False


@dataclass(frozen=True)
class SmearedLayer:
    """Parallel bars that are too many to place one by one."""

    steel: Records  # one STEEL record
    angle: float  # radians from x
    cells: Integers
    ratios: Floats
    bar_spacing: float = 0.0
    crack_spacing: float | None = None  # if it is known, rather than to be estimated
