"""What is noted of each converged step while a girder is loaded."""

from typing import NamedTuple

import numpy as np

from mcft_fe.analysis.girder_structure import GirderStructure
from mcft_fe.arrays import Floats
from mcft_fe.results.events import EventLog
from mcft_fe.results.snapshot import KeptSnapshots, take_snapshot
from mcft_fe.solver.path import Step
from mcft_fe.solver.peak import CLEAR_FALL, Ending, PeakWatch

LARGEST_DEFLECTION = 1 / 10  # of the girder's length


class Row(NamedTuple):
    load: float
    deflection: float
    reactions: Floats
    residual: float
    iterations: int


class Recording:
    """Starts from the converged state under prestress and self-weight, as step 0."""

    def __init__(self, girder: GirderStructure, displacement: Floats, residual: float) -> None:
        self._girder = girder
        self.camber = -girder.deflection(displacement)
        self.rows = [Row(0.0, 0.0, girder.reactions(displacement), residual, 0)]
        first = take_snapshot(girder.structure, displacement, 0)
        self.snapshots = KeptSnapshots(first)
        self.events = EventLog(girder.model, girder.structure.mesh, first)
        self.watch = PeakWatch(girder.model.failure_drop)
        # The travel is work per unit load, and half a girder does half the work.
        self._largest_travel = (
            LARGEST_DEFLECTION * girder.model.girder.length / (1 + girder.is_half)
        )

    def add(self, step: Step) -> None:
        girder, load, number = self._girder, step.load_factor, len(self.rows)
        snapshot = take_snapshot(girder.structure, step.displacement, number)
        deflection = girder.deflection(step.displacement) + self.camber
        reactions = girder.reactions(step.displacement)
        self.rows.append(Row(load, deflection, reactions, step.residual, step.iterations))
        self.watch.add(load, step.travel)
        self.events.add(load, snapshot)
        is_peak, has_fallen = self.watch.peak_index == number, load < CLEAR_FALL * self.watch.peak
        self.snapshots.add(snapshot, is_peak=is_peak, has_fallen=has_fallen)

    def ending(self) -> Ending | None:
        """Why the loading should stop here, if it should."""
        model, first_crack = self._girder.model, self.events.first_crack or np.inf
        if self.events.web_crack is not None and not (model.stirrups or model.smeared_steel):
            first_crack = 0.0  # no steel is left to take over from this crack
        ending = self.watch.ending(first_crack)
        if ending is None and self.watch.travels[-1] > self._largest_travel:
            return self.watch.ending_if_stopped(Ending.DEFLECTION_LIMIT)
        if ending is None and len(self.rows) > model.analysis.max_steps:
            return Ending.STEP_LIMIT
        return ending
