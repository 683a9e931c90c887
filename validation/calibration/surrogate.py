"""The fit, on a surrogate in which a prediction is a power of each constant.

A *step* is the logarithm of each constant over its value in use, and a *sensitivity* is the
exponent of that power.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import lsq_linear

from mcft_fe.arrays import Flags, Floats

AIMED_MEAN = 1.05
SET_WEIGHTS = {"walls": 0.25}  # their table is noisy; every other set has 1
RAISED_BY = 0.15
LONGEST_STEP = 2 * math.log1p(RAISED_BY)  # further out, one finite difference says little
# Against a mean squared error near 0.02, this holds only the constants that tests hardly feel.
PRIOR = 0.002


class Surrogate(NamedTuple):
    """One entry, or row, for each test."""

    ratios: Floats  # test over predicted, with the constants in use
    sensitivities: Floats  # a column for each constant
    sets: NDArray[np.str_]
    programmes: NDArray[np.str_]

    def ratios_after(self, step: Floats) -> Floats:
        return self.ratios * np.exp(-self.sensitivities @ step)

    def only(self, kept: Flags) -> "Surrogate":
        return Surrogate(*(column[kept] for column in self))  # type: ignore[arg-type]


class CrossValidation(NamedTuple):
    ratios: Floats  # of each test, with the constants fitted to all other programmes
    steps: Floats  # a row for each programme left out


def fit(surrogate: Surrogate) -> Floats:
    """The step with the least squared logarithmic error, each set counting as one."""
    count = surrogate.sensitivities.shape[1]
    errors, weights = np.log(surrogate.ratios), np.zeros(len(surrogate.ratios))
    for name in np.unique(surrogate.sets):
        members = surrogate.sets == name
        weights[members] = SET_WEIGHTS.get(name, 1.0) / members.sum()
        # The mean of scattered ratios lies above the exponential of their mean logarithm.
        errors[members] -= math.log(AIMED_MEAN) - errors[members].var() / 2
    roots = np.sqrt(weights / weights.sum())
    matrix = np.vstack([roots[:, None] * surrogate.sensitivities, math.sqrt(PRIOR) * np.eye(count)])
    wanted = np.concatenate([roots * errors, np.zeros(count)])
    return lsq_linear(matrix, wanted, bounds=(-LONGEST_STEP, LONGEST_STEP), method="bvls").x


def cross_validate(surrogate: Surrogate) -> CrossValidation:
    ratios, steps = np.empty(len(surrogate.ratios)), []
    for programme in np.unique(surrogate.programmes):
        left_out = surrogate.programmes == programme
        steps.append(fit(surrogate.only(~left_out)))
        ratios[left_out] = surrogate.only(left_out).ratios_after(steps[-1])
    return CrossValidation(ratios, np.array(steps))
