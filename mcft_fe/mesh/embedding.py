"""Cutting a bar into one straight segment for each cell that it passes through."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from mcft_fe.arrays import Floats, Integers
from mcft_fe.mesh.mesh import Mesh

_ROUNDING = 1e-9  # of the length of a straight run


@dataclass(frozen=True)
class Segments:
    """The pieces of one bar, in order along it."""

    cells: Integers
    starts: Floats  # (segments, 2)
    ends: Floats
    distances: Floats  # along the bar, from its first point to each segment's middle

    @property
    def middles(self) -> Floats:
        return 0.5 * (self.starts + self.ends)

    @property
    def lengths(self) -> Floats:
        return np.linalg.norm(self.ends - self.starts, axis=1)


def cut_bar(mesh: Mesh, path: Sequence[tuple[float, float]]) -> Segments:
    """Cut a polyline at the cell edges. Any part outside the mesh is left out."""
    pieces = []
    travelled = 0.0
    for start, end in pairwise(np.asarray(path, dtype=float)):
        cells, first, last = _cut_run(mesh, start, end)
        run, length = end - start, float(np.linalg.norm(end - start))
        distances = travelled + 0.5 * (first + last) * length
        pieces.append((cells, start + first[:, None] * run, start + last[:, None] * run, distances))
        travelled += length
    return Segments(*(np.concatenate(column) for column in zip(*pieces, strict=True)))


def _cut_run(mesh: Mesh, start: Floats, end: Floats) -> tuple[Integers, Floats, Floats]:
    """Cells on a straight run, and the fractions of the run at which it enters and leaves them."""
    run = end - start
    edges = np.roll(mesh.corners, -1, axis=1) - mesh.corners
    inward = np.stack([-edges[..., 1], edges[..., 0]], axis=-1)
    slack = _ROUNDING * np.linalg.norm(run) * np.linalg.norm(inward, axis=-1)
    depth = np.einsum("cek,cek->ce", inward, start - mesh.corners)
    approach = inward @ run
    parallel = np.abs(approach) <= slack
    crossing = -depth / np.where(parallel, 1.0, approach)
    enters = np.where(~parallel & (approach > 0), crossing, 0.0).max(axis=1).clip(0.0, 1.0)
    leaves = np.where(~parallel & (approach < 0), crossing, 1.0).min(axis=1).clip(0.0, 1.0)
    beside = (parallel & (depth < -slack)).any(axis=1)
    candidates = np.flatnonzero(~beside & (leaves - enters > _ROUNDING))

    # A run along an edge lies in two cells at once; the first takes it.
    cells, first, last = [], [], []
    reached = 0.0
    for cell in candidates[np.argsort(enters[candidates].round(9), kind="stable")]:
        if leaves[cell] > reached + _ROUNDING:
            cells.append(cell)
            first.append(max(enters[cell], reached))
            reached = leaves[cell]
            last.append(reached)
    return np.array(cells, dtype=np.int64), np.array(first), np.array(last)
