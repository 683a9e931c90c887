"""Factorisation of a symmetric positive definite band matrix as L D L'."""

import numpy as np

from mcft_fe.arrays import Floats, Integers
from mcft_fe.compiled import kernel
from mcft_fe.solver.lanes import WIDTH, load, multiply_add, spread, store, total


class BandMatrix:
    """`entries[j, i - j]` is entry (i, j) of the lower triangle, until it is factorised."""

    def __init__(self, size: int, bandwidth: int, fixed: Integers) -> None:
        # Zeros past the band let the kernels read whole lanes unchecked.
        padded = WIDTH * ((bandwidth - 2) // WIDTH + 2)
        self.entries = np.zeros((size, padded))
        self._bandwidth, self._fixed = bandwidth, fixed
        self._pivots = np.empty(size)
        self._scratch = np.zeros(size + padded + WIDTH)

    def factorise(self) -> bool:
        """Factorise in place with the fixed unknowns held. False if the matrix is not definite."""
        _hold(self.entries, self._bandwidth, self._fixed)
        return _factorise(self.entries, self._bandwidth, self._pivots, self._scratch)

    def solve(self, force: Floats) -> Floats:
        work = np.zeros_like(self._scratch)
        work[: len(force)] = force
        work[self._fixed] = 0.0
        _substitute(self.entries, self._bandwidth, self._pivots, work)
        return work[: len(force)]


@kernel
def _hold(band: Floats, bandwidth: int, fixed: Integers) -> None:
    for unknown in fixed:
        for offset in range(bandwidth):
            band[unknown, offset] = 0.0
            if offset <= unknown:
                band[unknown - offset, offset] = 0.0
        band[unknown, 0] = 1.0


@kernel
def _factorise(band: Floats, bandwidth: int, pivots: Floats, weights: Floats) -> bool:
    """Left-looking, a column at a time. Leaves L below a zeroed diagonal, and D in `pivots`."""
    size, stride = band.shape
    zero = spread(0.0)
    for column in range(size):
        reach = min(column, bandwidth - 1)
        for back in range(1, reach + 1):
            weights[back] = -band[column - back, back] * pivots[column - back]
        scale = zero
        for first in range(0, bandwidth, WIDTH):
            here = column * stride + first
            even, odd = load(band, here), zero
            back = min(reach, bandwidth - 1 - first)
            there = here - back * (stride - 1)
            while back > 1:
                even = multiply_add(spread(weights[back]), load(band, there), even)
                odd = multiply_add(spread(weights[back - 1]), load(band, there + stride - 1), odd)
                back -= 2
                there += 2 * (stride - 1)
            if back == 1:
                even = multiply_add(spread(weights[1]), load(band, there), even)
            updated = multiply_add(spread(1.0), even, odd)
            if first == 0:
                store(band, here, updated)
                pivots[column] = band[column, 0]
                if not pivots[column] > 0.0:
                    return False
                scale = spread(1.0 / pivots[column])
            store(band, here, multiply_add(scale, updated, zero))
        band[column, 0] = 0.0
    return True


@kernel
def _substitute(band: Floats, bandwidth: int, pivots: Floats, work: Floats) -> None:
    """Solve in place, eight unknowns at a time, so that stores and loads never half overlap."""
    size, stride = band.shape
    for first in range(0, size, WIDTH):
        count = min(WIDTH, size - first)
        for column in range(count):
            known = work[first + column]
            for row in range(column + 1, count):
                work[first + row] -= band[first + column, row - column] * known
        for below in range(WIDTH, bandwidth + WIDTH - 1, WIDTH):
            rows = load(work, first + below)
            for column in range(count):
                entries = load(band, (first + column) * stride + below - column)
                rows = multiply_add(spread(-work[first + column]), entries, rows)
            store(work, first + below, rows)
    for first in range((size - 1) // WIDTH * WIDTH, -1, -WIDTH):
        count = min(WIDTH, size - first)
        for column in range(count):
            known = spread(0.0)
            for below in range(WIDTH, bandwidth + WIDTH - 1, WIDTH):
                entries = load(band, (first + column) * stride + below - column)
                known = multiply_add(entries, load(work, first + below), known)
            work[first + column] = work[first + column] / pivots[first + column] - total(known)
        for row in range(count - 1, 0, -1):
            solved = work[first + row]
            for column in range(row):
                work[first + column] -= band[first + column, row - column] * solved
