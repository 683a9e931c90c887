"""The lengths and pressures that a member's size and plates set for its concrete."""

from collections.abc import Sequence

import numpy as np

from mcft_fe.arrays import Floats
from mcft_fe.elements.averaging import Neighbourhoods
from mcft_fe.elements.surroundings import Surroundings
from mcft_fe.mesh.contact import Contact
from mcft_fe.mesh.mesh import Mesh
from mcft_fe.model import Model, RegionModel

# Chosen with the tests in view; the theory page says why.
BOND_REACH = 0.5  # of the depth
TIE_REACH = 2.0  # of the depth
AVERAGING_RADIUS = 1 / 8  # of the depth
PLATE_PRESSURE = 0.05  # of f'c
LEAST_RADIUS = 1.5  # cells; a cell that is its own neighbourhood lets its crack turn for free


def member_surroundings(
    model: Model | RegionModel,
    mesh: Mesh,
    depth: float,
    plates: Sequence[Contact],
    strengths: Floats,
    mirror_at: float | None,
) -> Surroundings:
    laws = model.analysis.laws.resolved()
    zone, pressure = None, np.zeros(len(mesh.cells))
    if laws["softening_strain"] == "averaged":
        radius = max(AVERAGING_RADIUS * depth, LEAST_RADIUS * mesh.cell_size)
        zone = Neighbourhoods(mesh, radius, mirror_at)
    if laws["confinement"] == "kupfer-richart-plates" and plates:
        held = np.max([_held_by(plate, mesh) for plate in plates], axis=0)
        pressure = PLATE_PRESSURE * strengths * held
    return Surroundings(
        widest_spacing=model.concrete.crack_spacing or depth,
        steel_spaces_cracks=model.concrete.crack_spacing is None,
        bond_reach=BOND_REACH * depth if laws["stiffening_zone"] == "tension-zone" else 0.0,
        tie_reach=TIE_REACH * depth,
        plate_pressure=pressure,
        softening_zone=zone,
    )


def _held_by(plate: Contact, mesh: Mesh) -> Floats:
    """How fully friction on a plate restrains each cell; it dies out over the shorter side."""
    offsets = mesh.centres - plate.centre
    beside = np.maximum(np.abs(offsets @ plate.tangent) - plate.length / 2, 0.0)
    reach = min(plate.length, plate.width)
    return np.maximum(1 - np.hypot(offsets @ plate.inward, beside) / reach, 0.0)
