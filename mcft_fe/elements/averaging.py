"""Averaging a cell field over a neighbourhood, whatever the size of the cells."""

import numpy as np
import scipy.sparse
from scipy.spatial import KDTree

from mcft_fe.arrays import Floats
from mcft_fe.mesh.mesh import Mesh

BINS_PER_RADIUS = 4


class Neighbourhoods:
    """Bell-shaped weights within `radius` (Pijaudier-Cabot and Bazant 1987).

    Cells are first pooled into small bins, so the cost per cell does not grow on a finer mesh.
    If the mesh is half a body, `mirror_at` is the x of its plane of symmetry.
    """

    def __init__(self, mesh: Mesh, radius: float, mirror_at: float | None = None) -> None:
        # The small shift keeps a centre off a bin's edge, where rounding would decide its bin.
        places = np.floor(mesh.centres * BINS_PER_RADIUS / radius + 1e-3)
        bins = np.unique(places, axis=0, return_inverse=True)[1].ravel()
        self._pool = scipy.sparse.csr_array((mesh.areas, (bins, np.arange(len(bins)))))
        areas = self._pool.sum(axis=1)
        centres = self._pool @ mesh.centres / areas[:, None]
        if mirror_at is not None:
            centres = np.concatenate([centres, centres * [-1, 1] + [2 * mirror_at, 0]])
        pairs = KDTree(mesh.centres).sparse_distance_matrix(
            KDTree(centres), radius, output_type="ndarray"
        )
        weights = (1 - (pairs["v"] / radius) ** 2) ** 2
        self._spread = scipy.sparse.csr_array(
            (weights, (pairs["i"], pairs["j"] % len(areas))), shape=(len(bins), len(areas))
        )
        self._totals = self._spread @ areas

    def mean(self, values: Floats) -> Floats:
        return self._spread @ (self._pool @ values) / self._totals
