"""The iteration matrix of membrane elements. It steers the iteration and never enters a stress."""

import numpy as np

from mcft_fe.arrays import Floats, Records
from mcft_fe.compiled import Record, kernel

LEAST_STIFFNESS = 1e-4  # of the concrete's modulus; keeps the matrix definite

# The upper triangle of a symmetric 3 x 3 matrix, row by row, over (exx, eyy, gxy).
Moduli = tuple[float, float, float, float, float, float]


@kernel
def with_mode(moduli: Moduli, modulus: float, xx: float, yy: float, xy: float) -> Moduli:
    """Add stiffness against the strain measure xx exx + yy eyy + xy gxy."""
    return (
        moduli[0] + modulus * xx * xx,
        moduli[1] + modulus * xx * yy,
        moduli[2] + modulus * xx * xy,
        moduli[3] + modulus * yy * yy,
        moduli[4] + modulus * yy * xy,
        moduli[5] + modulus * xy * xy,
    )


@kernel
def with_fibres(moduli: Moduli, modulus: float, cos2: float, sin2: float) -> Moduli:
    return with_mode(moduli, modulus, 0.5 + 0.5 * cos2, 0.5 - 0.5 * cos2, 0.5 * sin2)


@kernel
def concrete_moduli(state: Record, poisson: float, least: float) -> Moduli:
    major, minor = max(state.major_stiffness, least), max(state.minor_stiffness, least)
    # The rotating-crack tangent. With the secant shear modulus the iteration barely converges.
    shear = 0.25 * (major + minor) / (1.0 + poisson)
    spread = state.major_strain - state.minor_strain
    if spread > 1e-9:
        tangent = 0.5 * (state.major_stress - state.minor_stress) / (spread * (1.0 + poisson))
        shear = max(tangent, 0.4 * min(major, minor))
    moduli = with_mode((0.0, 0.0, 0.0, 0.0, 0.0, 0.0), shear, -state.sin2, state.sin2, state.cos2)
    shared = poisson * min(major, minor)
    scale = 1.0 / (1.0 - poisson**2)
    moduli = with_mode(moduli, scale * shared, 1.0, 1.0, 0.0)
    moduli = with_fibres(moduli, scale * (major - shared), state.cos2, state.sin2)
    return with_fibres(moduli, scale * (minor - shared), -state.cos2, -state.sin2)


@kernel
def add_element(shape: Record, moduli: Moduli, bending: float, band: Floats) -> None:
    """`band[j, i - j]` holds entry (i, j) of the lower triangle. A node's y follows its x."""
    d11, d12, d13, d22, d23, d33 = moduli
    for column in range(4):
        gx, gy = shape.volume * shape.gradient_x[column], shape.volume * shape.gradient_y[column]
        # Stresses (xx, yy, xy) for a unit move of this corner in x, and in y.
        by_x = d11 * gx + d13 * gy, d12 * gx + d23 * gy, d13 * gx + d33 * gy
        by_y = d12 * gy + d13 * gx, d22 * gy + d23 * gx, d23 * gy + d33 * gx
        first = np.int64(shape.dofs[2 * column])
        for row in range(4):
            offset = np.int64(shape.dofs[2 * row]) - first
            if offset < 0:
                continue
            gx, gy = shape.gradient_x[row], shape.gradient_y[row]
            warp = bending * shape.hourglass[row] * shape.hourglass[column]
            band[first, offset] += gx * by_x[0] + gy * by_x[2] + warp * shape.bending.xx
            band[first, offset + 1] += gy * by_x[1] + gx * by_x[2] + warp * shape.bending.xy
            band[first + 1, offset] += gy * by_y[1] + gx * by_y[2] + warp * shape.bending.yy
            if offset > 0:
                band[first + 1, offset - 1] += gx * by_y[0] + gy * by_y[2] + warp * shape.bending.xy


@kernel
def add_membrane_stiffness(
    concretes: Records,
    shapes: Records,
    states: Records,
    couplings: Records,
    smeared: Records,
    smeared_states: Records,
    band: Floats,
) -> None:
    """`smeared` must be sorted by cell."""
    concrete = concretes[0]
    least = LEAST_STIFFNESS * concrete.modulus
    layer = 0
    for cell in range(len(shapes)):
        intact = 1.0 - couplings[cell].stiffness_loss
        moduli = concrete_moduli(states[cell], concrete.poisson_ratio * intact, least)
        while layer < len(smeared) and smeared[layer].cell == cell:
            steel = smeared[layer]
            modulus = steel.ratio * smeared_states[layer].stiffness
            moduli = with_fibres(moduli, modulus, steel.cos2, steel.sin2)
            layer += 1
        bending = max(concrete.modulus * intact, least)
        add_element(shapes[cell], moduli, bending, band)
