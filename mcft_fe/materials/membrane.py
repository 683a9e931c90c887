"""Stress in the concrete of a membrane point: rotating cracks, for a given coupling."""

import math
from typing import NamedTuple

from mcft_fe.arrays import Records
from mcft_fe.compiled import Record, kernel
from mcft_fe.materials.compression import compression_envelope, intact_strut_factor
from mcft_fe.materials.crack import (
    interlock_strength,
    spacing_and_bond,
    steel_reserve,
    tension_within_interlock,
)
from mcft_fe.materials.point import component, set_tensor
from mcft_fe.materials.tension import bridging_stress, stiffening_stress

LEAST_STIFFNESS = 0.2  # of the secant, where the compression curve is flat or falls
FORMED_CRACK = 0.01  # mm of width at which a crack's first direction is noted


class Tension(NamedTuple):
    """The response of one principal direction in tension."""

    stress: float
    width: float
    spacing: float
    steel_share: float  # the part of the stress that steel must take over at a crack


@kernel
def tension_response(
    concrete: Record,
    site: Record,
    crossing: Records,
    cracking: float,
    strain: float,
    largest: float,
    cos2: float,
    sin2: float,
) -> Tension:
    """Follow the envelope up to the largest strain so far, and a secant back from there."""
    crack_strain = largest - cracking / concrete.modulus
    if crack_strain <= 0.0:
        return Tension(concrete.modulus * strain, 0.0, 0.0, 0.0)
    band = math.sqrt(component(site.extent, cos2, sin2))
    spacing, bond = spacing_and_bond(crossing, cos2, sin2, site.widest_spacing)
    width = crack_strain * spacing
    bridging = bridging_stress(concrete, cracking, crack_strain, band)
    stiffening = stiffening_stress(concrete, cracking, largest, bond)
    if stiffening > bridging:
        stiffening = min(stiffening, steel_reserve(crossing, cos2, sin2))
        if concrete.has_crack_shear_limit:
            interlock = interlock_strength(concrete, width)
            stiffening = min(stiffening, tension_within_interlock(crossing, cos2, sin2, interlock))
    unloading = strain / largest
    return Tension(
        unloading * max(bridging, stiffening),
        unloading * width,
        spacing,
        unloading * max(stiffening - bridging, 0.0),
    )


@kernel
def compression_response(
    concrete: Record,
    site: Record,
    softening: float,
    pressure: float,
    shortening: float,
    largest: float,
    cos2: float,
    sin2: float,
) -> tuple[float, float, float]:
    """Secant modulus, iteration stiffness, and the strain at which crushing starts."""
    if largest < 1e-9:
        return concrete.modulus, concrete.modulus, concrete.peak_strain
    squared_band = component(site.extent, cos2, sin2)
    stress, tangent, crushing_strain = compression_envelope(
        concrete, largest, softening, pressure, site.plate_pressure, squared_band
    )
    secant = stress / largest
    stiffness = max(tangent, LEAST_STIFFNESS * secant) if shortening >= largest else secant
    return secant, stiffness, crushing_strain


@kernel
def net_strains(
    concrete: Record, coupling: Record, major: float, minor: float
) -> tuple[float, float]:
    """Principal strains less the Poisson effect, which fades as the concrete is damaged."""
    poisson = concrete.poisson_ratio * (1.0 - coupling.stiffness_loss)
    scale = 1.0 / (1.0 - poisson**2)
    return scale * (major + poisson * minor), scale * (minor + poisson * major)


@kernel
def remember_crack(old: Record, new: Record) -> None:
    """Keep the direction in which the crack formed, and judge the strut by its turn since."""
    new.has_first_crack = old.has_first_crack or new.crack_width > FORMED_CRACK
    new.first_cos2 = old.first_cos2 if old.has_first_crack else new.cos2
    new.first_sin2 = old.first_sin2 if old.has_first_crack else new.sin2
    new.intact_strut = old.intact_strut
    if new.crack_width > 0.0:
        alignment = new.cos2 * new.first_cos2 + new.sin2 * new.first_sin2
        turn = math.sqrt(max(0.5 - 0.5 * alignment, 0.0))
        new.intact_strut = intact_strut_factor(new.crack_spacing, turn)


@kernel
def update_membrane(
    concrete: Record, site: Record, coupling: Record, crossing: Records, old: Record, new: Record
) -> None:
    """Fill the trial state `new`, whose strain is set, from the committed state `old`."""
    xx, yy = new.strain.xx - coupling.offset.xx, new.strain.yy - coupling.offset.yy
    xy = new.strain.xy - coupling.offset.xy
    mean, half_difference = 0.5 * (xx + yy), 0.5 * (xx - yy)
    radius = math.sqrt(half_difference**2 + xy**2)
    cos2, sin2 = (half_difference / radius, xy / radius) if radius > 1e-16 else (1.0, 0.0)
    major, minor = net_strains(concrete, coupling, mean + radius, mean - radius)
    new.cos2, new.sin2, new.major_strain, new.minor_strain = cos2, sin2, major, minor
    new.major_opened, new.minor_opened = max(old.major_opened, major), max(old.minor_opened, minor)
    new.major_shortened = max(old.major_shortened, -major)
    new.minor_shortened = max(old.minor_shortened, -minor)
    cracking = (1.0 - coupling.cracking_loss) * concrete.tensile_strength
    new.cracking = new.major_opened * concrete.modulus / cracking

    crack = Tension(0.0, 0.0, 0.0, 0.0)
    if major > 0.0:
        crack = tension_response(
            concrete, site, crossing, cracking, major, new.major_opened, cos2, sin2
        )
        new.major_stress, new.major_stiffness = crack.stress, crack.stress / major
    else:
        secant, new.major_stiffness, _ = compression_response(
            concrete, site, 1.0, coupling.major_pressure, -major, new.major_shortened, cos2, sin2
        )
        new.major_stress = secant * major
    new.crack_width, new.crack_spacing = crack.width, crack.spacing
    new.steel_share = crack.steel_share

    if minor > 0.0:
        new.minor_stress = tension_response(
            concrete, site, crossing, cracking, minor, new.minor_opened, -cos2, -sin2
        ).stress
        new.minor_stiffness, new.crushing = new.minor_stress / minor, old.crushing
    else:
        softening, pressure = 1.0 - coupling.softening_loss, coupling.minor_pressure
        secant, stiffness, crushing_strain = compression_response(
            concrete, site, softening, pressure, -minor, new.minor_shortened, -cos2, -sin2
        )
        passing = 1.0 - coupling.passing_loss
        new.minor_stress, new.minor_stiffness = passing * secant * minor, passing * stiffness
        new.crushing = new.minor_shortened / crushing_strain
    set_tensor(new.stress, new.major_stress, new.minor_stress, 0.0, cos2, sin2)
    remember_crack(old, new)
