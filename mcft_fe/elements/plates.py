"""Rigid plates that rest on an elastic bed, spread a force, and are free to tilt and slide."""

from dataclasses import dataclass

import numpy as np

from mcft_fe.arrays import Floats, Integers

BED_THICKNESS = 0.5  # of the plate's length, at the concrete's modulus
RIGID = 1e4  # times the stiffness of the bed


@dataclass(frozen=True)
class Spring:
    """Stores `stiffness * (weights @ u[dofs]) ** 2 / 2`."""

    dofs: Integers
    weights: Floats
    stiffness: float

    def force(self, displacement: Floats) -> float:
        return self.stiffness * float(self.weights @ displacement[self.dofs])


@dataclass(frozen=True)
class Plate:
    """A plate on a horizontal face.

    It has a lift and a tilt beside each node that it touches, tied into one rigid body. Two
    unknowns for the whole plate would join distant nodes and so widen the band of the matrix.
    """

    centre: float
    length: float
    nodes: Integers  # that it touches, from left to right
    offsets: Floats  # of those nodes from the centre, over the length
    areas: Floats  # of contact at those nodes

    def centre_lift(self, dofs: Integers) -> tuple[Integers, Floats]:
        """Unknowns and weights that give the lift at the centre; `dofs` is (nodes, 2)."""
        nearest = int(np.abs(self.offsets).argmin())
        return dofs[nearest], np.array([1.0, -self.offsets[nearest]])

    def bed_stiffness(self, modulus: float) -> Floats:
        return modulus * self.areas / (BED_THICKNESS * self.length)

    def springs(self, dofs: Integers, face_dofs: Integers, modulus: float) -> list[Spring]:
        bed = self.bed_stiffness(modulus)
        difference = np.array([1.0, -1.0])
        springs = [
            Spring(np.array([lift, face]), difference, stiffness)
            for lift, face, stiffness in zip(dofs[:, 0], face_dofs, bed, strict=True)
        ]
        rigid = RIGID * bed.sum()
        for left, gap in enumerate(np.diff(self.offsets)):
            (lift, tilt), (next_lift, next_tilt) = dofs[left : left + 2]
            springs.append(Spring(np.array([tilt, next_tilt]), difference, rigid))
            springs.append(Spring(np.array([lift, tilt, next_lift]), np.array([1, gap, -1]), rigid))
        return springs


def plate_on_face(
    face_nodes: Integers, face_x: Floats, centre: float, length: float, width: float
) -> Plate:
    """Share a plate's contact area among the nodes of a face, as the shape functions do."""
    starts = np.clip(centre - length / 2, face_x[:-1], face_x[1:])
    ends = np.clip(centre + length / 2, face_x[:-1], face_x[1:])
    to_right = (0.5 * (starts + ends) - face_x[:-1]) / np.diff(face_x)
    contact = np.zeros(len(face_x))
    contact[:-1] += (ends - starts) * (1 - to_right)
    contact[1:] += (ends - starts) * to_right
    touched = contact > 1e-6 * length
    offsets = (face_x[touched] - centre) / length
    return Plate(centre, length, face_nodes[touched], offsets, width * contact[touched])
