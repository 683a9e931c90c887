"""26 uniformly stressed panels, each as one element.

Assumed: the transverse steel yields at the stress of the longitudinal steel; cracks square to
either steel are one bar spacing apart; the bars lie in two layers in a panel as thick as that
spacing, which fixes their diameter; and the steel does not harden.
"""

import math
from collections.abc import Mapping

from mcft_fe.cli.kernels import prepare_solver
from mcft_fe.model import Analysis, Concrete, Laws, Steel
from mcft_fe.model import read_girder as concrete_defaults
from mcft_fe.model import read_reinforcement as steel_defaults
from mcft_fe.studies.outcome import failure
from validation.suite import Row, Settings, Tables, comparison, specimen_table

_VARIANTS = {
    "mcft": Analysis(theory="mcft"),
    "mcft_1986": Analysis(theory="mcft", laws=Laws(preset="mcft-1986")),
}


def run(settings: Settings) -> Tables:
    """One element takes less time than starting a worker, so `jobs` is not used."""
    prepare_solver(quiet=False)
    return {"panels": [_row(panel) for panel in specimen_table("panels")]}


def _row(panel: Mapping[str, str]) -> Row:
    test = float(panel["v_exp_over_fc"]) * float(panel["fc_MPa"])
    strength, status, message = _strength(panel, Analysis())
    row = comparison(panel["id"], "peak_shear_stress", test, strength, "MPa") | {"status": status}
    messages = [message]
    for name, analysis in _VARIANTS.items():
        row[f"{name}_MPa"], row[f"{name}_status"], message = _strength(panel, analysis)
        messages.append(message and f"{name}: {message}")
    return row | {
        "published_mcft_MPa": test / float(panel["exp_over_MCFT"]),
        "tested_by": panel["tested_by"],
        **{name: float(panel[name]) for name in ("fc_MPa", "rho_z_fy_over_fc", "fx_over_v")},
        "message": "; ".join(filter(None, messages)),
    }


def _strength(panel: Mapping[str, str], analysis: Analysis) -> tuple[float | None, str, str]:
    """The peak shear stress, the status, and the message of any error."""
    from mcft_fe.analysis.panel import PanelSteel, panel_strength  # after `prepare_solver`

    strength, yield_strength = float(panel["fc_MPa"]), float(panel["fy_x_MPa"])
    concrete = Concrete(
        strength=strength,
        aggregate_size=float(panel["aggregate_mm"]),
        unit_weight=0.0,
        poisson_ratio=concrete_defaults.DEFAULT_POISSON_RATIO,
    )
    steel = Steel(
        yield_strength=yield_strength,
        ultimate_strength=yield_strength,
        elastic_modulus=steel_defaults.DEFAULT_MODULUS,
        hardening_strain=steel_defaults.DEFAULT_HARDENING_STRAIN,
        rupture_strain=steel_defaults.DEFAULT_RUPTURE_STRAIN,
    )
    along = float(panel["rho_x_pct"]) / 100
    across = float(panel["rho_z_fy_over_fc"]) * strength / yield_strength
    spacing = float(panel["sx_mm"])
    diameter = spacing * math.sqrt(2 * along / math.pi)
    layers = [
        PanelSteel(steel, diameter, share, angle, crack_spacing=spacing)
        for share, angle in ((along, 0.0), (across, 90.0))
        if share > 0
    ]
    try:
        found = panel_strength(concrete, layers, (float(panel["fx_over_v"]), 0.0, 1.0), analysis)
    except Exception as error:
        outcome = failure(error)
        return None, outcome.status, outcome.message
    return found.load_factor, "peak_found" if found.peak_found else "not_converged", ""
