"""How the principal directions of a membrane point act on each other.

For a fixed coupling the stresses derive almost from a potential, so iteration on them is safe.
The solver therefore brings the coupling up to date in an outer loop.
"""

from mcft_fe.arrays import Records
from mcft_fe.compiled import Record, kernel
from mcft_fe.materials.compression import (
    dilation_strain,
    softening_factor,
    width_check_factor,
)
from mcft_fe.materials.concrete import Softening
from mcft_fe.materials.crack import crack_shear, interlock_strength, walraven_slip
from mcft_fe.materials.point import set_tensor
from mcft_fe.materials.tension import cracking_stress


@kernel
def slip_strain(concrete: Record, crossing: Records, state: Record) -> float:
    """DSFM: mean shear strain from slip along the cracks (Vecchio 2000)."""
    if not concrete.has_slip or state.steel_share <= 0.0:
        return 0.0
    shear = crack_shear(crossing, state.cos2, state.sin2, state.steel_share)
    if concrete.has_crack_shear_limit:
        interlock = interlock_strength(concrete, state.crack_width)
        shear = min(max(shear, -interlock), interlock)
    return walraven_slip(concrete, shear, state.crack_width) / state.crack_spacing


@kernel
def cracking_loss(concrete: Record, state: Record, old: Record) -> float:
    """It follows the compression until the concrete cracks; a crack never regains it."""
    loss = 1.0 - cracking_stress(concrete, -state.minor_strain) / concrete.tensile_strength
    if not state.has_first_crack:
        return loss
    return max(loss, old.cracking_loss) if state.crack_width > 0.0 else old.cracking_loss


@kernel
def softening_loss(
    concrete: Record, state: Record, opening: float, intact_strut: float, old: Record
) -> float:
    factor = softening_factor(concrete, opening, -state.minor_strain)
    if concrete.has_intact_struts:
        factor = max(factor, intact_strut)
    if concrete.compression_softening == Softening.E1_E2:  # recovers as the strut shortens
        return 1.0 - factor
    return max(1.0 - factor, old.softening_loss)


@kernel
def stiffness_loss(concrete: Record, state: Record, old: Record) -> float:
    loss = old.stiffness_loss
    if state.major_strain > 1e-9:
        loss = max(loss, 1.0 - state.major_stress / (state.major_strain * concrete.modulus))
    if state.crushing > 1.0 and state.minor_strain < -1e-9:
        loss = max(loss, 1.0 - state.minor_stress / (state.minor_strain * concrete.modulus))
    return loss


@kernel
def extra_dilation(concrete: Record, strain: float, stiffness_lost: float) -> float:
    """Lateral expansion beyond what the elastic Poisson effect already gives."""
    shortening = max(-strain, 0.0)
    elastic = concrete.poisson_ratio * (1.0 - stiffness_lost) * shortening
    return dilation_strain(concrete, shortening) - elastic


@kernel
def update_coupling(
    concrete: Record,
    crossing: Records,
    state: Record,
    opening: float,
    intact_strut: float,
    old: Record,
    new: Record,
) -> None:
    """Fill the trial coupling `new` from a trial state and the committed coupling `old`.

    `opening` and `intact_strut` describe the cracks around the point that soften its strut.
    """
    new.stiffness_loss = stiffness_loss(concrete, state, old)
    set_tensor(
        new.offset,
        extra_dilation(concrete, state.minor_strain, new.stiffness_loss),
        extra_dilation(concrete, state.major_strain, new.stiffness_loss),
        0.5 * slip_strain(concrete, crossing, state),
        state.cos2,
        state.sin2,
    )
    new.cracking_loss = cracking_loss(concrete, state, old)
    new.softening_loss = softening_loss(concrete, state, opening, intact_strut, old)
    new.passing_loss = 1.0 - width_check_factor(concrete, state.crack_width)
    new.major_pressure = max(-state.minor_stress, 0.0)
    new.minor_pressure = max(-state.major_stress, 0.0)
