"""Iterating one step to equilibrium."""

import math
from dataclasses import dataclass, replace

import numpy as np

from mcft_fe.arrays import Floats
from mcft_fe.solver.banded import BandMatrix
from mcft_fe.solver.quasi_newton import SecantUpdates
from mcft_fe.solver.system import System

# The residual is the norm of the unbalanced force over the norm of the applied load.
TOLERANCE = 0.005
# A step in which cracks are still jostling after this many iterations may stop just under 1%.
SLOW_STEP, SLOW_STEP_SLACK = 24, 1.98

ITERATIONS_PER_FACTOR = 8
COUPLING_UPDATES = 2  # after the one at the guess
NEARLY_CONVERGED = 3.0  # times the tolerance: when the coupling is next brought up to date

RELAXATION_ROUNDS = 30

LINE_SEARCH_SLACK = 0.6
LINE_SEARCH_TRIALS = 10
STALE_MOVE = 0.3  # a move cut shorter than this has closed cracks that the factor knows nothing of
LONGEST_MOVE = 2.5  # times the quasi-Newton move


@dataclass(frozen=True)
class State:
    """Where an iteration ended. The system's trial state belongs to it."""

    displacement: Floats
    load_factor: float
    residual: float
    iterations: int
    converged: bool


@dataclass(frozen=True)
class _Balance:
    """The forces at one displacement."""

    displacement: Floats
    resistance: Floats  # the internal force that is left to carry the pattern
    load_factor: float
    unbalanced: Floats
    residual: float


class Equilibrium:
    """Balances a system against `constant_load + load_factor * pattern`."""

    def __init__(
        self, system: System, constant_load: Floats, pattern: Floats, tolerance: float = TOLERANCE
    ) -> None:
        self.system, self.constant_load, self.pattern = system, constant_load, pattern
        self.least_load_norm = 0.0  # stands in for the applied load where that is smaller
        self._tolerance = tolerance
        self._matrix = BandMatrix(system.size, system.bandwidth, system.fixed)
        self._updates = SecantUpdates(ITERATIONS_PER_FACTOR, system.size)
        self._solved_pattern = pattern
        self._previous: tuple[_Balance, Floats] | None = None  # and its solved unbalanced force

    def response(self, displacement: Floats) -> Floats | None:
        """Displacement per unit load factor, by the iteration matrix at `displacement`."""
        self.system.revert_coupling()
        self._resistance(displacement)
        return self._solved_pattern if self._factorise() else None

    def solve(
        self,
        guess: Floats,
        load_factor: float,
        gauge: Floats | None,
        iteration_limit: int,
        give_up_below: float = -math.inf,
    ) -> State:
        """Iterate from `guess`, holding `gauge @ displacement` or, without a gauge, the load."""
        held_load = load_factor if gauge is None else None
        self.system.revert_coupling()
        self._resistance(guess)
        now = self._with_fresh_coupling(guess, held_load)
        updates_left, age, iteration, converged = COUPLING_UPDATES, 0, 0, False
        # A guess is never taken untried: its error would pass from step to step unseen.
        while not converged and iteration < iteration_limit and math.isfinite(now.residual):
            if age % ITERATIONS_PER_FACTOR == 0 and not self._factorise():
                break
            move, aim = self._direction(now, gauge)
            scale, resistance = self._line_search(now, move, aim)
            now = self._balance(now.displacement + scale * move, resistance, held_load)
            age, iteration = (age + 1 if scale > STALE_MOVE else 0), iteration + 1
            if updates_left and now.residual <= NEARLY_CONVERGED * self._tolerance:
                now = self._with_fresh_coupling(now.displacement, held_load)
                updates_left, age = updates_left - 1, 0
            slack = SLOW_STEP_SLACK if iteration >= SLOW_STEP else 1.0
            converged = now.residual <= slack * self._tolerance
            if iteration > 2 and now.load_factor < give_up_below:
                break
        return State(now.displacement, now.load_factor, now.residual, iteration, converged)

    def relax(self, state: State, gauge: Floats | None) -> State:
        """Go on from a collapse that did not converge, keeping its damage as it happens.

        As in dynamic relaxation, the states passed through are not in equilibrium and are no
        results. Unless this converges, the system is left unfit for further steps.
        """
        iterations = state.iterations
        for _ in range(RELAXATION_ROUNDS):
            if state.converged or not math.isfinite(state.residual):
                break
            self.system.commit()
            state = self.solve(state.displacement, state.load_factor, gauge, SLOW_STEP + 8)
            iterations += state.iterations
        return replace(state, iterations=iterations)

    def _direction(self, now: _Balance, gauge: Floats | None) -> tuple[Floats, float]:
        """The quasi-Newton move that keeps the gauge still, and the load factor it aims at."""
        solved = self._matrix.solve(now.unbalanced)
        if self._previous:
            before, solved_before = self._previous
            rise = now.load_factor - before.load_factor
            self._updates.add(
                now.displacement - before.displacement,
                now.resistance - before.resistance,
                rise * self._solved_pattern + solved_before - solved,
            )
        self._previous = now, solved
        move = self._updates.improve(now.unbalanced, solved)
        if gauge is None:
            return move, now.load_factor
        response = self._updates.improve(self.pattern, self._solved_pattern)
        correction = -float((gauge @ move) / (gauge @ response))
        return move + correction * response, now.load_factor + correction

    def _line_search(self, now: _Balance, move: Floats, aim: float) -> tuple[float, Floats]:
        """Go along `move` until the unbalanced force does little work along it."""
        work = aim * float(move @ self.pattern)
        first_slope = work - float(move @ now.resistance)
        short, short_slope, long, long_slope = 0.0, first_slope, math.inf, 0.0
        scale = 1.0
        for _ in range(LINE_SEARCH_TRIALS):
            tried, resistance = scale, self._resistance(now.displacement + scale * move)
            slope = work - float(move @ resistance)
            if not abs(slope) > LINE_SEARCH_SLACK * abs(first_slope):
                break
            if slope > 0:
                short, short_slope = scale, slope
            else:
                long, long_slope = scale, slope
            if long < math.inf:
                share = min(max(short_slope / ((short_slope - long_slope) or 1.0), 0.1), 0.9)
                scale = short + share * (long - short)
            elif scale < LONGEST_MOVE:
                scale = LONGEST_MOVE
            else:
                break
        return tried, resistance

    def _with_fresh_coupling(self, displacement: Floats, held_load: float | None) -> _Balance:
        self.system.update_coupling()
        return self._balance(displacement, self._resistance(displacement), held_load)

    def _balance(
        self, displacement: Floats, resistance: Floats, held_load: float | None
    ) -> _Balance:
        """Unless the load is held, it is the one that the resistance carries best."""
        pattern = self.pattern
        factor = (
            float(resistance @ pattern / (pattern @ pattern)) if held_load is None else held_load
        )
        unbalanced, load = factor * pattern - resistance, factor * pattern + self.constant_load
        load_norm = max(math.sqrt(load @ load), self.least_load_norm, float(np.finfo(float).tiny))
        residual = math.sqrt(unbalanced @ unbalanced) / load_norm
        return _Balance(displacement, resistance, factor, unbalanced, residual)

    def _resistance(self, displacement: Floats) -> Floats:
        resistance = self.system.internal_force(displacement) - self.constant_load
        resistance[self.system.fixed] = 0.0
        return resistance

    def _factorise(self) -> bool:
        self._matrix.entries.fill(0.0)
        self.system.add_stiffness(self._matrix.entries)
        self._updates.clear()
        self._previous = None
        if not self._matrix.factorise():
            return False
        self._solved_pattern = self._matrix.solve(self.pattern)
        return True
