"""Geometry of the one-point quadrilateral and the constant-strain triangle.

The strain at the centre is exact for any linear field. A quadrilateral has two further modes,
which bend it (Flanagan and Belytschko 1981); they get the stiffness of a beam in pure bending,
so the element neither hourglasses nor locks in shear.
"""

import numpy as np

from mcft_fe.arrays import Floats, Integers, Records
from mcft_fe.materials.point import TENSOR
from mcft_fe.mesh.mesh import Mesh

SHAPE = np.dtype(
    [
        ("dofs", "u4", (8,)),  # x and y of each corner
        ("gradient_x", "f8", (4,)),
        ("gradient_y", "f8", (4,)),
        ("hourglass", "f8", (4,)),
        ("bending", TENSOR),  # stiffness of the two bending modes per unit modulus
        ("volume", "f8"),
    ],
    align=True,
)

_XI = np.array([-1.0, 1.0, 1.0, -1.0])
_ETA = np.array([-1.0, -1.0, 1.0, 1.0])


def cell_shapes(mesh: Mesh, node_dofs: Integers) -> Records:
    shapes = np.zeros(len(mesh.cells), SHAPE)
    shapes["dofs"] = node_dofs[mesh.cells].reshape(-1, 8)
    gradients = _centre_gradients(mesh)
    shapes["gradient_x"], shapes["gradient_y"] = gradients[..., 0], gradients[..., 1]
    twist = np.einsum("a,cak->ck", _XI * _ETA, mesh.corners)
    hourglass = 0.25 * (_XI * _ETA - np.einsum("cak,ck->ca", gradients, twist))
    shapes["hourglass"] = np.where(mesh.is_triangle[:, None], 0.0, hourglass)
    axes = _axes(mesh.corners)
    weights = 4 / 3 * mesh.volumes[:, None] / np.linalg.norm(axes, axis=-1) ** 4
    fill_tensors(shapes["bending"], np.einsum("ca,cai,caj->cij", weights, axes, axes))
    shapes["volume"] = mesh.volumes
    return shapes


def fill_tensors(records: Records, tensors: Floats) -> None:
    records["xx"], records["yy"], records["xy"] = (
        tensors[:, 0, 0],
        tensors[:, 1, 1],
        tensors[:, 0, 1],
    )


def squared_extents(mesh: Mesh) -> Floats:
    """Tensors (cells, 2, 2) whose component in a direction is the cell's width squared."""
    axes = _axes(mesh.corners)
    of_quadrilateral = np.einsum("cai,caj->cij", axes, axes)
    # Two triangles make up the band that one quadrilateral would.
    of_triangle = 2 * mesh.areas[:, None, None] * np.eye(2)
    return np.where(mesh.is_triangle[:, None, None], of_triangle, of_quadrilateral)


def gradients_at(mesh: Mesh, cells: Integers, points: Floats) -> Floats:
    """Shape-function gradients (points, 4, 2) at points inside the given cells."""
    gradients = _centre_gradients(mesh)[cells]
    inside = ~mesh.is_triangle[cells]
    corners, target = mesh.corners[cells[inside]], points[inside]
    natural = np.zeros_like(target)
    for _ in range(8):
        along_xi, along_eta = 1 + natural[:, :1] * _XI, 1 + natural[:, 1:] * _ETA
        derivatives = 0.25 * np.stack([_XI * along_eta, _ETA * along_xi], axis=-1)
        inverse = np.linalg.inv(np.einsum("pai,paj->pij", corners, derivatives))
        miss = target - np.einsum("pa,pai->pi", 0.25 * along_xi * along_eta, corners)
        natural += np.einsum("pij,pj->pi", inverse, miss)
    gradients[inside] = derivatives @ inverse
    return gradients


def _centre_gradients(mesh: Mesh) -> Floats:
    across = np.roll(mesh.corners, -1, axis=1) - np.roll(mesh.corners, 1, axis=1)
    return np.stack([across[..., 1], -across[..., 0]], axis=-1) / (2 * mesh.areas[:, None, None])


def _axes(corners: Floats) -> Floats:
    """The two lines that join the middles of opposite sides."""
    return 0.5 * np.einsum("na,cak->cnk", np.stack([_XI, _ETA]), corners)
