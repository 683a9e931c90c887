"""Internal forces of reinforced concrete membrane elements."""

import numpy as np

from mcft_fe.arrays import Floats, Records
from mcft_fe.compiled import Record, kernel
from mcft_fe.materials.coupling import update_coupling
from mcft_fe.materials.membrane import update_membrane
from mcft_fe.materials.point import component
from mcft_fe.materials.steel import reserve_stress, update_steel

# Steel smeared over one element.
SMEARED = np.dtype(
    [
        ("cell", "i8"),
        ("family", "i8"),  # its place among the steel that crosses the cell's cracks
        ("steel", "i8"),
        ("ratio", "f8"),
        ("cos2", "f8"),
        ("sin2", "f8"),
    ],
    align=True,
)

# Of the concrete's modulus; keeps an element whose concrete is spent from hourglassing.
LEAST_BENDING = 1e-5


@kernel
def set_strains(shapes: Records, displacement: Floats, states: Records) -> None:
    for cell in range(len(shapes)):
        shape, strain = shapes[cell], states[cell].strain
        xx, yy, xy = 0.0, 0.0, 0.0
        for corner in range(4):
            u, v = displacement[shape.dofs[2 * corner]], displacement[shape.dofs[2 * corner + 1]]
            xx += shape.gradient_x[corner] * u
            yy += shape.gradient_y[corner] * v
            xy += shape.gradient_y[corner] * u + shape.gradient_x[corner] * v
        strain.xx, strain.yy, strain.xy = xx, yy, 0.5 * xy


@kernel
def add_stress(shape: Record, xx: float, yy: float, xy: float, force: Floats) -> None:
    for corner in range(4):
        along_x, along_y = shape.gradient_x[corner], shape.gradient_y[corner]
        force[shape.dofs[2 * corner]] += shape.volume * (along_x * xx + along_y * xy)
        force[shape.dofs[2 * corner + 1]] += shape.volume * (along_y * yy + along_x * xy)


@kernel
def add_smeared_forces(
    smeared: Records,
    steels: Records,
    shapes: Records,
    states: Records,
    old: Records,
    new: Records,
    crossing: Records,
    force: Floats,
) -> None:
    """Smeared steel follows the total strain. Its reserve goes to the crack checks."""
    for index in range(len(smeared)):
        layer, state = smeared[index], new[index]
        steel = steels[layer.steel]
        strain = component(states[layer.cell].strain, layer.cos2, layer.sin2)
        update_steel(steel, strain, old[index], state)
        crossing[layer.cell, layer.family].reserve += layer.ratio * reserve_stress(steel, state)
        half = 0.5 * layer.ratio * state.stress
        xx, yy, xy = half * (1.0 + layer.cos2), half * (1.0 - layer.cos2), half * layer.sin2
        add_stress(shapes[layer.cell], xx, yy, xy, force)


@kernel
def add_concrete_forces(
    concretes: Records,
    shapes: Records,
    sites: Records,
    couplings: Records,
    crossing: Records,
    displacement: Floats,
    old: Records,
    new: Records,
    force: Floats,
) -> None:
    concrete = concretes[0]
    for cell in range(len(shapes)):
        shape, state = shapes[cell], new[cell]
        update_membrane(concrete, sites[cell], couplings[cell], crossing[cell], old[cell], state)
        add_stress(shape, state.stress.xx, state.stress.yy, state.stress.xy, force)
        warp_x, warp_y = 0.0, 0.0
        for corner in range(4):
            warp_x += shape.hourglass[corner] * displacement[shape.dofs[2 * corner]]
            warp_y += shape.hourglass[corner] * displacement[shape.dofs[2 * corner + 1]]
        modulus = concrete.modulus * max(1.0 - couplings[cell].stiffness_loss, LEAST_BENDING)
        moment_x = modulus * (shape.bending.xx * warp_x + shape.bending.xy * warp_y)
        moment_y = modulus * (shape.bending.xy * warp_x + shape.bending.yy * warp_y)
        for corner in range(4):
            force[shape.dofs[2 * corner]] += moment_x * shape.hourglass[corner]
            force[shape.dofs[2 * corner + 1]] += moment_y * shape.hourglass[corner]


@kernel
def update_couplings(
    concretes: Records,
    crossing: Records,
    states: Records,
    openings: Floats,
    intact_struts: Floats,
    old: Records,
    new: Records,
) -> None:
    concrete = concretes[0]
    for cell in range(len(states)):
        update_coupling(
            concrete,
            crossing[cell],
            states[cell],
            openings[cell],
            intact_struts[cell],
            old[cell],
            new[cell],
        )
