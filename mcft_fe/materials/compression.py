"""Concrete in compression. Strains and stresses are positive magnitudes here."""

import math

from mcft_fe.compiled import Record, kernel
from mcft_fe.materials.concrete import Curve, Dilation, PostPeak, Softening

RESIDUAL_STRENGTH = 0.2  # of the peak (Kent and Park 1971)
WIDTH_CHECK_RANGE = 3.0  # mm past the limit, at which no compression passes a crack

# Calibrated; the theory page gives the data.
SOFTENING_RATE = 235.0  # at 30 MPa
INTACT_STRUT = 0.9  # strength of a thick strut between cracks that run along it, over f'c
THICK_STRUT = 450.0  # mm of crack spacing
INTACT_TURN = 0.5  # sine of the turn from the first crack beyond which a strut has to cross it


@kernel
def softening_factor(concrete: Record, opening: float, shortening: float) -> float:
    """Strength left in a strut that is crossed by the tensile strain `opening`."""
    law = concrete.compression_softening
    if opening <= 0.0 or law == Softening.NONE:
        return 1.0
    if law == Softening.VECCHIO_COLLINS_1986:
        return min(1.0, 1.0 / (0.8 + 170.0 * opening))
    if law == Softening.STRENGTH_SCALED:  # grows with sqrt(f'c), as in Vecchio and Collins 1993
        rate = SOFTENING_RATE * math.sqrt(concrete.strength / 30.0)
        return min(1.0, 1.0 / (0.8 + rate * opening))
    if law == Softening.E1_E2:  # Vecchio and Collins 1993, model A
        ratio = min(opening / max(shortening, 1e-12), 400.0)
        damage = 0.35 * (ratio - 0.28) ** 0.8 if ratio > 0.28 else 0.0
    else:  # model B
        damage = 0.27 * max(opening / concrete.peak_strain - 0.37, 0.0)
    return 1.0 / (1.0 + concrete.softening_weight * damage)


@kernel
def intact_strut_factor(spacing: float, turn: float) -> float:
    """The least softening factor between widely spaced cracks that run along the strut.

    The softening laws come from panels with close cracks. Where a few wide cracks take all the
    strain, the concrete between them stays whole until the compression turns across them.
    """
    along_cracks = min(max(2.0 - turn / INTACT_TURN, 0.0), 1.0)
    return INTACT_STRUT * min(spacing / THICK_STRUT, 1.0) * along_cracks


@kernel
def confinement_factor(concrete: Record, in_plane: float, out_of_plane: float) -> float:
    """Strength gain from the two lateral pressures (Kupfer et al. 1969; Richart et al. 1928)."""
    if not concrete.has_confinement:
        return 1.0
    excess = min(abs(in_plane - out_of_plane) / concrete.strength, 1.0)
    common = min(in_plane, out_of_plane) / concrete.strength
    return 1.0 + 0.92 * excess - 0.76 * excess**2 + 4.1 * common


@kernel
def base_curve(concrete: Record, x: float) -> tuple[float, float]:
    """Stress over peak stress and its slope, at `x` times the peak strain."""
    if concrete.compression == Curve.HOGNESTAD:
        return max(x * (2.0 - x), 0.0), 2.0 - 2.0 * x
    n = concrete.modulus / (concrete.modulus - concrete.strength / concrete.peak_strain)
    exponent = n  # Popovics 1973
    if concrete.compression == Curve.POPOVICS_HSC and x > 1.0:  # Collins and Porasz 1989
        exponent = n * max(0.67 + concrete.strength / 62.0, 1.0)
    power = x**exponent
    secant = n / (n - 1.0 + power)
    return x * secant, secant * (1.0 - exponent * power / (n - 1.0 + power))


@kernel
def unconfined_half_strength_span(strength: float, peak_strain: float) -> float:
    """Strain past the peak at which half the strength is gone (Kent and Park 1971)."""
    half_strength_strain = (3.0 + 0.29 * strength) / (145.0 * strength - 1000.0)
    return peak_strain * (half_strength_strain / 0.002 - 1.0)


@kernel
def falling_branch(concrete: Record, excess: float, lateral: float, band: float) -> float:
    """Stress over peak stress at the strain `excess` past the peak, in a band of given width."""
    gauge_strain = excess * band / concrete.crushing_gauge
    if concrete.post_peak == PostPeak.BASE_CURVE:
        return base_curve(concrete, 1.0 + gauge_strain / concrete.peak_strain)[0]
    span = unconfined_half_strength_span(concrete.strength, concrete.peak_strain)
    if concrete.has_confinement and lateral > 0.0:  # after Park et al. 1982
        span += (lateral / 170.0) ** 0.9
    return max(1.0 - 0.5 * gauge_strain / span, RESIDUAL_STRENGTH)


@kernel
def compression_envelope(
    concrete: Record,
    shortening: float,
    softening: float,
    in_plane: float,
    out_of_plane: float,
    squared_band: float,
) -> tuple[float, float, float]:
    """Stress, tangent modulus up to the peak, and the strain at which crushing starts."""
    confinement = confinement_factor(concrete, in_plane, out_of_plane)
    peak_stress = softening * confinement * concrete.strength
    crushing_strain = confinement * concrete.peak_strain
    if shortening >= crushing_strain:
        excess, lateral = shortening - crushing_strain, in_plane + out_of_plane
        left = falling_branch(concrete, excess, lateral, math.sqrt(squared_band))
        return peak_stress * left, 0.0, crushing_strain
    peak_strain = crushing_strain
    if concrete.compression_softening == Softening.E1_E2:  # peaks early, and then stays level
        peak_strain *= softening
    if shortening >= peak_strain:
        return peak_stress, 0.0, crushing_strain
    stress, slope = base_curve(concrete, shortening / peak_strain)
    return peak_stress * stress, peak_stress * slope / peak_strain, crushing_strain


@kernel
def dilation_strain(concrete: Record, shortening: float) -> float:
    """Stress-free lateral expansion (Kupfer and Gerstle 1973, as used by Vecchio 1992)."""
    # Past the peak the strain belongs to a crushing band, whose width is the mesh's.
    x = min(shortening / concrete.peak_strain, 1.0)
    ratio = concrete.poisson_ratio
    if concrete.dilation == Dilation.VARIABLE_KUPFER and x > 0.5:
        ratio = min(ratio * (1.0 + 1.5 * (2.0 * x - 1.0) ** 2), 0.5)
    return ratio * x * concrete.peak_strain


@kernel
def width_check_factor(concrete: Record, width: float) -> float:
    """Share of the compression that still passes a wide crack (Vecchio 2000b)."""
    if width <= concrete.width_limit:
        return 1.0
    return max(1.0 - (width - concrete.width_limit) / WIDTH_CHECK_RANGE, 0.0)
