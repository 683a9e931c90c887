"""The lengths and pressures that a girder's size and plates set for its concrete."""

from collections.abc import Sequence

import numpy as np

from mcft_fe.arrays import Floats
from mcft_fe.elements.averaging import Neighbourhoods
from mcft_fe.elements.plates import Plate
from mcft_fe.elements.surroundings import Surroundings
from mcft_fe.mesh.mesh import Mesh
from mcft_fe.model import Model

# Calibrated; the theory page gives the data.
BOND_REACH = 0.3  # of the height
AVERAGING_RADIUS = 1 / 6  # of the height
PLATE_PRESSURE = 0.1  # of f'c


def girder_surroundings(
    model: Model, mesh: Mesh, plates: Sequence[Plate], mirror_at: float | None
) -> Surroundings:
    laws, height = model.analysis.laws.resolved(), model.girder.height
    zone, pressure = None, np.zeros(len(mesh.cells))
    # Cells as large as the neighbourhood are averages already.
    if laws["softening_strain"] == "averaged" and model.element_size < AVERAGING_RADIUS * height:
        zone = Neighbourhoods(mesh, AVERAGING_RADIUS * height, mirror_at)
    if laws["confinement"] == "kupfer-richart-plates":
        held = np.max([_held_by(plate, mesh) for plate in plates], axis=0)
        pressure = PLATE_PRESSURE * model.concrete.strength * held
    return Surroundings(
        widest_spacing=model.concrete.crack_spacing or height,
        steel_spaces_cracks=model.concrete.crack_spacing is None,
        bond_reach=BOND_REACH * height if laws["stiffening_zone"] == "tension-zone" else 0.0,
        plate_pressure=pressure,
        softening_zone=zone,
    )


def _held_by(plate: Plate, mesh: Mesh) -> Floats:
    """How fully friction on a plate restrains each cell; it dies out over the shorter side."""
    depth = np.abs(mesh.centres[:, 1] - mesh.nodes[plate.nodes[0], 1])
    beside = np.maximum(np.abs(mesh.centres[:, 0] - plate.centre) - plate.length / 2, 0.0)
    reach = min(plate.length, mesh.thickness[depth.argmin()])
    return np.maximum(1 - np.hypot(depth, beside) / reach, 0.0)
