"""Turning a girder model into a supported, loaded structure."""

from dataclasses import dataclass

import numpy as np

from mcft_fe.analysis.girder_steel import embedded_bars, smeared_layers
from mcft_fe.analysis.girder_surroundings import girder_surroundings
from mcft_fe.analysis.properties import concrete_record
from mcft_fe.analysis.symmetry import is_symmetric
from mcft_fe.arrays import Floats, Integers
from mcft_fe.elements.plates import RIGID, Plate, Spring, plate_on_face
from mcft_fe.elements.structure import Structure
from mcft_fe.mesh.girder_grid import girder_grid
from mcft_fe.mesh.mesh import Mesh
from mcft_fe.model import Load, Model, Support


@dataclass(frozen=True)
class GirderStructure:
    """A girder, or the left half of a symmetric one, ready to be loaded."""

    model: Model
    structure: Structure
    is_half: bool
    self_weight: Floats
    pattern: Floats  # nodal forces when the loads on the whole girder sum to one newton
    bearings: list[list[Spring]]  # the bed of each support that the structure includes

    def reactions(self, displacement: Floats) -> Floats:
        """Upward force of each support of the whole girder, from left to right."""
        forces = [sum(spring.force(displacement) for spring in bed) for bed in self.bearings]
        if self.is_half:
            mirrored = forces[::-1]
            if len(self.model.supports) % 2:
                forces[-1] += mirrored.pop(0)
            forces += mirrored
        return np.array(forces)

    def deflection(self, displacement: Floats) -> float:
        """Downward displacement of the section under the first load.

        The median over the height ignores cover that spalls and a plate that sinks in.
        """
        place = self.model.loads[0].at
        if self.is_half:
            place = min(place, self.model.girder.length - place)
        mesh = self.structure.mesh
        columns = mesh.nodes[_face(mesh, 0.0), 0]
        lifts = displacement[self.structure.node_dofs[:, 1]].reshape(len(columns), -1)
        right = min(int(np.searchsorted(columns, place)), len(columns) - 1)
        pair = slice(right - 1, right + 1)
        return -float(np.interp(place, columns[pair], np.median(lifts[pair], axis=1)))


def build_girder(model: Model, *, use_symmetry: bool = True) -> GirderStructure:
    is_half = use_symmetry and is_symmetric(model)
    length = model.girder.length / 2 if is_half else model.girder.length
    mesh = girder_grid(model, length)
    rounding = 1e-6 * length
    supports = sorted((s for s in model.supports if s.at < length + rounding), key=lambda s: s.at)
    loads = [load for load in model.loads if load.at < length + rounding]
    plates = [_plate(mesh, support, 0.0) for support in supports]
    plates += [_plate(mesh, load, model.girder.height) for load in loads]
    node_dofs, plate_dofs = _number_unknowns(mesh, plates)
    concrete = concrete_record(model.concrete, model.analysis)
    modulus = float(concrete["modulus"])

    springs, bearings, fixed = [], [], []
    pattern = np.zeros(2 * (len(mesh.nodes) + sum(len(plate.nodes) for plate in plates)))
    total_share = sum(load.share for load in model.loads)
    items: list[Support | Load] = [*supports, *loads]
    for item, plate, dofs in zip(items, plates, plate_dofs, strict=True):
        own_springs = plate.springs(dofs, node_dofs[plate.nodes, 1], modulus)
        springs += own_springs
        is_cut = is_half and item.at > length - rounding
        if is_cut:
            fixed.append(dofs[-1, 1])
        centre_dofs, weights = plate.centre_lift(dofs)
        if isinstance(item, Load):
            pattern[centre_dofs] -= weights * item.share / total_share / (2 if is_cut else 1)
        else:
            springs.append(Spring(centre_dofs, weights, RIGID * plate.bed_stiffness(modulus).sum()))
            bearings.append(own_springs[: len(plate.nodes)])
    # No load is horizontal, so whatever holds the girder lengthwise carries no force.
    held = np.flatnonzero(mesh.nodes[:, 0] == length) if is_half else plates[0].nodes[:1]
    fixed += list(node_dofs[held, 0])
    pattern[fixed] = 0.0

    structure = Structure(
        mesh,
        node_dofs,
        concrete,
        girder_surroundings(model, mesh, plates, length if is_half else None),
        bars=embedded_bars(model, mesh),
        layers=smeared_layers(model, mesh),
        springs=springs,
        fixed=fixed,
    )
    self_weight = np.zeros(structure.size)
    corner_weights = model.concrete.unit_weight * mesh.volumes[:, None] / 4
    np.subtract.at(self_weight, node_dofs[mesh.cells, 1], corner_weights)
    return GirderStructure(model, structure, is_half, self_weight, pattern, bearings)


def _face(mesh: Mesh, height: float) -> Integers:
    return np.flatnonzero(mesh.nodes[:, 1] == height)


def _plate(mesh: Mesh, item: Support | Load, height: float) -> Plate:
    face = _face(mesh, height)
    width = mesh.thickness[np.abs(mesh.centres[:, 1] - height).argmin()]
    return plate_on_face(face, mesh.nodes[face, 0], item.at, item.plate, width)


def _number_unknowns(mesh: Mesh, plates: list[Plate]) -> tuple[Integers, list[Integers]]:
    """Number column by column, each plate's unknowns beside the nodes that it touches."""
    points = np.concatenate([mesh.nodes, *(mesh.nodes[plate.nodes] for plate in plates)])
    ranks = np.empty(len(points), dtype=np.int64)
    ranks[np.lexsort((points[:, 1], points[:, 0]))] = np.arange(len(points))
    ends = np.cumsum([len(mesh.nodes), *(len(plate.nodes) for plate in plates)])
    node_dofs, *plate_dofs = np.split(2 * ranks[:, None] + np.arange(2), ends[:-1])
    return node_dofs, plate_dofs
