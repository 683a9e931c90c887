"""A checked model with every default resolved, in N, mm, MPa and degrees.

Positions run from the left end and heights from the soffit. Build these through
`read_model` or `model_from_dict`, which convert units and check the values.
"""

import math
from itertools import pairwise
from typing import Literal

from pydantic import BaseModel, ConfigDict

from mcft_fe.model.laws import Laws
from mcft_fe.model.units import UNIT_SYSTEMS, UnitSystem

Points = tuple[tuple[float, float], ...]
Theory = Literal["dsfm", "mcft"]
Control = Literal["arc-length", "displacement", "load"]


def default_element_size(height: float) -> float:
    return height / 16


class _Frozen(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Girder(_Frozen):
    """A prismatic member."""

    length: float
    height: float
    profile: Points  # (height, width) from the soffit up; a repeated height is a step
    section: str | None = None

    def width_at(self, y: float) -> float:
        """The width at a height: the narrower one at a step, the nearest face's outside."""
        y = min(max(y, 0.0), self.height)
        return min(
            lower_width + (upper_width - lower_width) * (y - lower) / (upper - lower)
            for (lower, lower_width), (upper, upper_width) in pairwise(self.profile)
            if lower <= y <= upper and lower < upper
        )

    @property
    def area(self) -> float:
        return self._moment_of_area(0, about=0.0)

    @property
    def centroid(self) -> float:
        """Height of the gross section's centroid."""
        return self._moment_of_area(1, about=0.0) / self.area

    @property
    def inertia(self) -> float:
        """Second moment of the gross section about its centroid."""
        return self._moment_of_area(2, about=self.centroid)

    def _moment_of_area(self, order: int, about: float) -> float:
        # Simpson's rule is exact here: the integrand is at most cubic in each trapezium.
        return math.fsum(
            (upper - lower)
            / 6
            * (
                lower_width * (lower - about) ** order
                + 2 * (lower_width + upper_width) * ((lower + upper) / 2 - about) ** order
                + upper_width * (upper - about) ** order
            )
            for (lower, lower_width), (upper, upper_width) in pairwise(self.profile)
        )


class Concrete(_Frozen):
    """Properties left as None follow from the strength; see the theory page."""

    strength: float
    aggregate_size: float
    unit_weight: float
    poisson_ratio: float
    elastic_modulus: float | None = None
    tensile_strength: float | None = None
    peak_strain: float | None = None
    fracture_energy: float | None = None
    crack_spacing: float | None = None


class StrandLayer(_Frozen):
    """Pretensioned strands that share a path. Exactly one of the two stresses is given."""

    count: int
    diameter: float
    area: float  # of one strand
    path: Points  # (position, height), with increasing positions
    height: float | None = None  # None where the file gave a path
    stress_before_release: float | None = None
    effective_stress: float | None = None
    ultimate_strength: float
    elastic_modulus: float
    rupture_strain: float
    transfer_length: float

    @property
    def total_area(self) -> float:
        return self.count * self.area


class Steel(_Frozen):
    """The stress-strain properties that bars, stirrups and smeared steel share."""

    yield_strength: float
    ultimate_strength: float
    elastic_modulus: float
    hardening_strain: float
    rupture_strain: float


class BarLayer(Steel):
    """Reinforcing bars that share a path."""

    area: float  # of the whole layer
    diameter: float
    path: Points  # (position, height), with increasing positions
    height: float | None = None  # None where the file gave a path

    @property
    def start(self) -> float:
        return self.path[0][0]

    @property
    def end(self) -> float:
        return self.path[-1][0]


class StirrupZone(Steel):
    """Vertical stirrups at one spacing. Zones that overlap add."""

    area: float  # of all legs
    spacing: float
    diameter: float
    start: float
    end: float


class SmearedSteel(Steel):
    """Steel in one direction, spread through a rectangle of the elevation."""

    ratio: float
    angle: float  # from the girder's axis
    diameter: float
    start: float
    end: float
    bottom: float
    top: float


class Support(_Frozen):
    """A bearing under the soffit."""

    at: float
    plate: float  # length along the girder


class Load(_Frozen):
    """A downward load on the top face. Loads grow in proportion to their shares."""

    at: float
    plate: float  # length along the girder
    share: float = 1.0


class Analysis(_Frozen):
    theory: Theory = "dsfm"
    control: Control = "arc-length"
    bond: Literal["perfect"] = "perfect"
    element_size: float | None = None
    step_scale: float = 1.0
    max_steps: int = 2000
    failure_drop: float | None = None
    laws: Laws = Laws()


class Model(_Frozen):
    """Everything that one model file describes."""

    format: int = 1
    title: str = ""
    units: Literal["US", "SI"]  # of the file and the results; the values here are converted
    source: str = "model"  # names the model in messages
    girder: Girder
    concrete: Concrete
    strands: tuple[StrandLayer, ...] = ()
    bars: tuple[BarLayer, ...] = ()
    stirrups: tuple[StirrupZone, ...] = ()
    smeared_steel: tuple[SmearedSteel, ...] = ()
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    analysis: Analysis = Analysis()

    @property
    def plates(self) -> tuple[Support | Load, ...]:
        return (*self.supports, *self.loads)

    @property
    def is_deep(self) -> bool:
        """Whether every load is within two heights of a support (ACI 318-19, 9.9.1.1)."""
        return all(
            min(abs(load.at - support.at) for support in self.supports)
            <= 2.0001 * self.girder.height
            for load in self.loads
        )

    @property
    def failure_drop(self) -> float:
        """In a deep beam a direct strut is expected to take over after a sharp fall."""
        return self.analysis.failure_drop or (0.4 if self.is_deep else 0.2)

    @property
    def unit_system(self) -> UnitSystem:
        return UNIT_SYSTEMS[self.units]

    @property
    def element_size(self) -> float:
        return self.analysis.element_size or default_element_size(self.girder.height)
