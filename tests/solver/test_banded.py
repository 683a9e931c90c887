import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mcft_fe.solver.banded import BandMatrix


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(size=st.integers(1, 90), bandwidth=st.integers(1, 45), seed=st.integers(0, 1000))
def test_the_band_solver_agrees_with_a_dense_one(size, bandwidth, seed):
    random = np.random.default_rng(seed)
    rows, columns = np.indices((size, size))
    in_band = (rows >= columns) & (rows - columns < bandwidth)
    lower = in_band * random.uniform(-1, 1, (size, size))
    dense = lower + lower.T + (2 * bandwidth + 1) * np.eye(size)
    is_fixed = random.random(size) < 0.1
    matrix = BandMatrix(size, bandwidth, np.flatnonzero(is_fixed))
    matrix.entries[columns[in_band], (rows - columns)[in_band]] = dense[in_band]
    force = random.normal(size=size)
    expected = np.zeros(size)
    expected[~is_fixed] = np.linalg.solve(dense[np.ix_(~is_fixed, ~is_fixed)], force[~is_fixed])
    assert matrix.factorise()
    assert matrix.solve(force) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("coupling", [2.0, np.nan])
def test_a_matrix_that_is_not_definite_is_reported(coupling):
    matrix = BandMatrix(2, 2, np.zeros(0, dtype=np.int64))
    matrix.entries[:, 0], matrix.entries[0, 1] = 1.0, coupling
    assert not matrix.factorise()
