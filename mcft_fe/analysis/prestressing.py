"""The stage before loading: prestress and self-weight come on together."""

import numpy as np

from mcft_fe.analysis.girder_structure import GirderStructure
from mcft_fe.analysis.recording import LARGEST_DEFLECTION
from mcft_fe.arrays import Floats
from mcft_fe.solver.equilibrium import Equilibrium

FIRST_SHARE = 0.5
SMALLEST_SHARE = 0.125
ITERATIONS = 150
# A prestressed girder's weight can be tiny or zero beside the forces within it.
LEAST_LOAD = 0.1  # of the force of all strands


def apply_prestress_and_weight(girder: GirderStructure) -> tuple[Floats, float] | None:
    """The displacement and residual at the end of the stage; None if the girder cannot bear it."""
    structure, length = girder.structure, girder.model.girder.length
    strand_force = sum(
        strand.total_area * (strand.effective_stress or strand.stress_before_release or 0.0)
        for strand in girder.model.strands
    )
    equilibrium = Equilibrium(structure, girder.self_weight, girder.pattern)
    equilibrium.least_load_norm = LEAST_LOAD * strand_force
    displacement, residual = np.zeros(structure.size), 0.0
    # The strands start fully tensioned, so that they unload elastically as the girder shortens.
    structure.internal_force(displacement)
    structure.commit()
    done, share = 0.0, FIRST_SHARE
    while done < 1.0:
        structure.released = min(done + share, 1.0)
        equilibrium.constant_load = structure.released * girder.self_weight
        state = equilibrium.solve(displacement, 0.0, None, ITERATIONS)
        if not state.converged and share > SMALLEST_SHARE:
            share /= 2
            continue
        state = equilibrium.relax(state, None)
        has_collapsed = np.abs(state.displacement).max() > LARGEST_DEFLECTION * length
        if has_collapsed or not state.converged:
            return None
        structure.commit()
        displacement, residual, done = state.displacement, state.residual, structure.released
    structure.bond_prestress(displacement)
    return displacement, residual
