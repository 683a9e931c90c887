"""Bars and strands: envelopes, elastic unloading and rupture."""

import numpy as np

from mcft_fe.compiled import Record, kernel

STEEL = np.dtype(
    [
        ("is_strand", "?"),
        ("modulus", "f8"),
        ("yield_strength", "f8"),
        ("ultimate_strength", "f8"),
        ("hardening_strain", "f8"),
        ("rupture_strain", "f8"),  # at which hardening ends
        ("breaking_strain", "f8"),  # at which the force is lost, within one element
        ("diameter", "f8"),
        ("knee_stress", "f8"),  # of a strand's power law: where its two asymptotes meet
        ("hardening_ratio", "f8"),  # slope of the second asymptote over the first
        ("sharpness", "f8"),
    ],
    align=True,
)

STEEL_STATE = np.dtype(
    [
        ("strain", "f8"),
        ("stress", "f8"),
        ("stiffness", "f8"),  # for the iteration matrix only
        ("plastic_strain", "f8"),
        ("largest_strain", "f8"),
        ("smallest_strain", "f8"),
    ],
    align=True,
)

# A sudden loss of force cannot be iterated on, so it spreads over this much of the rupture strain.
RUPTURE_SPREAD = 0.2
LEAST_STIFFNESS = 0.1  # of the secant


@kernel
def strand_envelope(steel: Record, strain: float) -> float:
    elastic = steel.modulus * strain
    past_knee = elastic / steel.knee_stress
    rounding = (1.0 + past_knee**steel.sharpness) ** (-1.0 / steel.sharpness)
    stress = elastic * (steel.hardening_ratio + (1.0 - steel.hardening_ratio) * rounding)
    return min(stress, steel.ultimate_strength)


@kernel
def bar_strength(steel: Record, strain: float) -> float:
    """Yield plateau, then parabolic hardening that is flat at rupture."""
    if strain <= steel.hardening_strain:
        return steel.yield_strength
    left = max(steel.rupture_strain - strain, 0.0) / (steel.rupture_strain - steel.hardening_strain)
    return steel.ultimate_strength - (steel.ultimate_strength - steel.yield_strength) * left**2


@kernel
def tensile_limit(steel: Record, strain: float) -> float:
    return strand_envelope(steel, strain) if steel.is_strand else bar_strength(steel, strain)


@kernel
def update_steel(steel: Record, strain: float, old: Record, new: Record) -> None:
    """Fill the trial state `new` for a strain reached from the committed state `old`."""
    new.strain = strain
    new.largest_strain = max(old.largest_strain, strain)
    new.smallest_strain = min(old.smallest_strain, strain)
    elastic = steel.modulus * (strain - old.plastic_strain)
    stress, stiffness = elastic, steel.modulus
    if elastic > 0.0:
        limit = tensile_limit(steel, new.largest_strain)
        if elastic >= limit:
            stress = limit
            tangent = (tensile_limit(steel, new.largest_strain + 1e-6) - limit) / 1e-6
            stiffness = max(tangent, LEAST_STIFFNESS * limit / max(new.largest_strain, 1e-3))
    else:
        limit = bar_strength(steel, -new.smallest_strain)
        if -elastic >= limit:
            stress = -limit
            stiffness = LEAST_STIFFNESS * limit / max(-new.smallest_strain, 1e-3)
    new.plastic_strain = strain - stress / steel.modulus
    past_rupture = (new.largest_strain / steel.breaking_strain - 1.0) / RUPTURE_SPREAD
    intact = min(max(1.0 - past_rupture, 0.0), 1.0)
    new.stress = intact * stress
    new.stiffness = intact * stiffness


@kernel
def reserve_stress(steel: Record, state: Record) -> float:
    """How far the stress can rise at a crack before the steel yields there."""
    if state.largest_strain > steel.breaking_strain:
        return 0.0
    return max(steel.yield_strength - max(state.stress, 0.0), 0.0)
