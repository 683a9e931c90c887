"""Internal forces and stiffness of steel embedded in the membrane elements."""

import numpy as np

from mcft_fe.arrays import Floats, Records
from mcft_fe.compiled import kernel
from mcft_fe.materials.steel import reserve_stress, update_steel

SEGMENT = np.dtype(
    [
        ("dofs", "i8", (8,)),
        ("strain_weights", "f8", (8,)),
        ("volume", "f8"),
        ("prestrain", "f8"),
        ("steel", "i8"),
        ("holds_stress", "?"),  # the steel stays at its prestrain whatever the concrete does
    ],
    align=True,
)

# A bar segment's part in controlling the cracks of one element.
BOND_LINK = np.dtype(
    [("segment", "i8"), ("cell", "i8"), ("family", "i8"), ("ratio", "f8")], align=True
)


@kernel
def add_bar_forces(
    segments: Records,
    steels: Records,
    released: float,
    displacement: Floats,
    old: Records,
    new: Records,
    reserves: Floats,
    force: Floats,
) -> None:
    """`released` is the fraction of the prestrain that acts."""
    for index in range(len(segments)):
        segment, state = segments[index], new[index]
        strain = released * segment.prestrain
        if not segment.holds_stress:
            for dof in range(8):
                strain += segment.strain_weights[dof] * displacement[segment.dofs[dof]]
        update_steel(steels[segment.steel], strain, old[index], state)
        reserves[index] = reserve_stress(steels[segment.steel], state)
        for dof in range(8):
            force[segment.dofs[dof]] += segment.volume * state.stress * segment.strain_weights[dof]


@kernel
def set_bar_reserves(links: Records, reserves: Floats, crossing: Records) -> None:
    for cell in range(crossing.shape[0]):
        for family in range(crossing.shape[1]):
            crossing[cell, family].reserve = 0.0
    for link in links:
        crossing[link.cell, link.family].reserve += link.ratio * reserves[link.segment]


@kernel
def add_bar_stiffness(segments: Records, states: Records, band: Floats) -> None:
    for index in range(len(segments)):
        segment = segments[index]
        if segment.holds_stress:
            continue
        for column in range(8):
            scaled = segment.volume * states[index].stiffness * segment.strain_weights[column]
            for row in range(8):
                offset = segment.dofs[row] - segment.dofs[column]
                if offset >= 0:
                    band[segment.dofs[column], offset] += scaled * segment.strain_weights[row]
