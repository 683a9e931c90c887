"""Material records for the kernels, with a default for every property not given."""

import math
import re
from enum import IntEnum

import numpy as np

from mcft_fe.arrays import Records
from mcft_fe.materials import concrete as laws_of
from mcft_fe.materials.compression import RESIDUAL_STRENGTH, unconfined_half_strength_span
from mcft_fe.materials.steel import STEEL
from mcft_fe.model import Analysis, Concrete, Laws, Steel, StrandLayer

CRUSHING_ENERGY = 8.8  # N/mm past the peak, over sqrt(f'c) (Nakamura and Higai 2001)
SOFTENING_WITH_SLIP = 0.55  # Cs (Vecchio 2000)
RUPTURE_GAUGE = 20  # diameters; about the 200 mm over which a stirrup's elongation is measured
STRAND_YIELD = 0.9  # of the ultimate strength (ASTM A416)

# Power laws of 1860 MPa low-relaxation strand: knee over strength, hardening ratio, sharpness.
_STRAND_CURVES = {
    "devalapura-tadros": (28_500 / 112.4 / 270, 887 / 28_500, 7.36),
    "collins-mitchell": (200_000 / 118 / 1860, 0.025, 10.0),
}
_NAMED_LAWS: dict[str, type[IntEnum]] = {
    "compression": laws_of.Curve,
    "post_peak": laws_of.PostPeak,
    "compression_softening": laws_of.Softening,
    "tension_stiffening": laws_of.Stiffening,
    "tension_softening": laws_of.TensionSoftening,
    "cracking": laws_of.Cracking,
    "dilation": laws_of.Dilation,
}


def concrete_record(concrete: Concrete, analysis: Analysis) -> Records:
    laws, strength = analysis.laws.resolved(), concrete.strength
    is_dsfm = analysis.theory == "dsfm"
    slips = is_dsfm and laws["crack_slip"] != "none"
    modulus, peak_strain = _modulus_and_peak_strain(concrete, laws["compression"])
    # The straight Park-Kent branch, down to its residual strength, dissipates the crushing energy.
    span = unconfined_half_strength_span(strength, peak_strain)
    energy_per_length = strength * span * (1 - RESIDUAL_STRENGTH**2)
    width_limits = {"agg/2.5": max(concrete.aggregate_size / 2.5, 1.0), "1mm": 1.0, "2mm": 2.0}
    values = {
        "strength": strength,
        "modulus": modulus,
        "peak_strain": peak_strain,
        "tensile_strength": concrete.tensile_strength or 0.33 * math.sqrt(strength),
        "poisson_ratio": concrete.poisson_ratio,
        "fracture_energy": concrete.fracture_energy or _fracture_energy(strength, laws["preset"]),
        "crushing_gauge": CRUSHING_ENERGY * math.sqrt(strength) / energy_per_length,
        "aggregate_size": concrete.aggregate_size,
        "width_limit": width_limits.get(laws["crack_width_check"], math.inf),
        "softening_weight": SOFTENING_WITH_SLIP if slips else 1.0,
        "has_confinement": laws["confinement"] != "none",
        "has_intact_struts": laws["softening_limit"] == "intact-struts",
        "has_slip": slips,
        "has_crack_shear_limit": not is_dsfm or laws["dsfm_crack_shear"] == "limited",
        **{key: kind[re.sub("[-/]", "_", laws[key]).upper()] for key, kind in _NAMED_LAWS.items()},
    }
    record = np.zeros((), laws_of.CONCRETE)
    for name, value in values.items():
        record[name] = value
    return record


def _fracture_energy(strength: float, preset: str) -> float:
    if preset != "default":
        return 0.075  # as in VecTor2
    return 0.135 * (strength / 30) ** 0.35  # fib Model Code 2010 at 30 MPa; exponent calibrated


def _modulus_and_peak_strain(concrete: Concrete, curve: str) -> tuple[float, float]:
    """Whichever is not given follows from the other, so that the curve starts at the modulus."""
    strength, modulus, peak = concrete.strength, concrete.elastic_modulus, concrete.peak_strain
    if curve == "hognestad":
        peak = peak or (2 * strength / modulus if modulus else 0.0018 + 7.5e-6 * strength)
        return modulus or 2 * strength / peak, peak
    n = 0.8 + strength / 17  # Collins and Porasz 1989
    if peak:
        return modulus or strength / peak * n / (n - 1), peak
    modulus = modulus or 3320 * math.sqrt(strength) + 6900  # Carrasquillo et al. 1981
    return modulus, strength / modulus * n / (n - 1)


def bar_record(steel: Steel, diameter: float, element_size: float = math.inf) -> Records:
    record = np.zeros((), STEEL)
    record["modulus"], record["diameter"] = steel.elastic_modulus, diameter
    for name in ("yield_strength", "ultimate_strength", "hardening_strain", "rupture_strain"):
        record[name] = getattr(steel, name)
    # One small element takes all the stretch at a crack, which a real bar spreads as it debonds.
    record["breaking_strain"] = steel.rupture_strain * max(
        RUPTURE_GAUGE * diameter / element_size, 1
    )
    return record


def strand_record(strand: StrandLayer, laws: Laws, element_size: float = math.inf) -> Records:
    """The knee of the power law keeps its share of the strength at any grade."""
    as_bar = Steel(
        yield_strength=STRAND_YIELD * strand.ultimate_strength,
        ultimate_strength=strand.ultimate_strength,
        elastic_modulus=strand.elastic_modulus,
        hardening_strain=0.0,
        rupture_strain=strand.rupture_strain,
    )
    record = bar_record(as_bar, strand.diameter, element_size)
    knee, record["hardening_ratio"], record["sharpness"] = _STRAND_CURVES[laws.resolved()["strand"]]
    record["is_strand"], record["knee_stress"] = True, knee * strand.ultimate_strength
    return record
