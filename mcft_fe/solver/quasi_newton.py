"""Limited-memory BFGS on top of a Cholesky factor (Matthies and Strang 1979; Nocedal 1980)."""

import numpy as np

from mcft_fe.arrays import Floats
from mcft_fe.compiled import kernel


class SecantUpdates:
    """What the iterations since the last factorisation have shown of the true stiffness."""

    def __init__(self, capacity: int, size: int) -> None:
        self._moves = np.empty((capacity, size))
        self._force_changes = np.empty((capacity, size))
        self._solved_changes = np.empty((capacity, size))
        self._curvatures = np.empty(capacity)
        self._count = 0

    def clear(self) -> None:
        self._count = 0

    def add(self, move: Floats, force_change: Floats, solved_change: Floats) -> None:
        """`solved_change` is the factor's solution for `force_change`."""
        curvature = move @ force_change
        # Softening along the move would make the update indefinite.
        if curvature > 1e-4 * (force_change @ solved_change) > 0:
            self._moves[self._count] = move
            self._force_changes[self._count] = force_change
            self._solved_changes[self._count] = solved_change
            self._curvatures[self._count] = curvature
            self._count += 1

    def improve(self, force: Floats, solved: Floats) -> Floats:
        """Correct the factor's solution for `force`, with no further back-substitution."""
        if self._count == 0:
            return solved
        improved = solved.copy()
        _two_loops(
            self._moves,
            self._force_changes,
            self._solved_changes,
            self._curvatures[: self._count],
            np.empty(self._count),
            force.copy(),
            improved,
        )
        return improved


@kernel
def _two_loops(
    moves: Floats,
    force_changes: Floats,
    solved_changes: Floats,
    curvatures: Floats,
    weights: Floats,
    force: Floats,
    solved: Floats,
) -> None:
    for pair in range(len(curvatures) - 1, -1, -1):
        weights[pair] = _dot(moves[pair], force) / curvatures[pair]
        _add(force, -weights[pair], force_changes[pair])
        _add(solved, -weights[pair], solved_changes[pair])
    for pair in range(len(curvatures)):
        overshoot = _dot(force_changes[pair], solved) / curvatures[pair]
        _add(solved, weights[pair] - overshoot, moves[pair])


@kernel
def _dot(first: Floats, second: Floats) -> float:
    total = 0.0
    for index in range(len(first)):
        total += first[index] * second[index]
    return total


@kernel
def _add(total: Floats, factor: float, vector: Floats) -> None:
    for index in range(len(total)):
        total[index] += factor * vector[index]
