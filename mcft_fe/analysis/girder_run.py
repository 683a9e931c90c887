"""Running a girder from prestressing to failure."""

import math
import time
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from mcft_fe.analysis.girder_structure import GirderStructure, build_girder
from mcft_fe.analysis.interruption import is_interrupt, uninterrupted
from mcft_fe.analysis.prestressing import apply_prestress_and_weight
from mcft_fe.analysis.recording import Recording
from mcft_fe.analysis.verdict import conclude
from mcft_fe.analysis.warm_up import load_kernels
from mcft_fe.model import Model
from mcft_fe.results.result import Result
from mcft_fe.solver.equilibrium import Equilibrium
from mcft_fe.solver.path import Path
from mcft_fe.solver.peak import Ending

FIRST_STRESS = 0.05  # mean shear stress of the first step over sqrt(f'c), were it all in shear


class Progress(NamedTuple):
    """One converged step, in the model's units."""

    step: int
    load: float
    deflection: float
    peak_load: float


def run_girder(model: Model, on_step: Callable[[Progress], None] | None = None) -> Result:
    """Analyse a girder. Ctrl-C during loading ends the run with the steps converged so far."""
    load_kernels()
    started = time.perf_counter()
    # Threads only slow short dot products down, and would make their rounding vary.
    with threadpool_limits(1, "blas"), np.errstate(all="ignore"):
        girder = build_girder(model)
        prestressed = apply_prestress_and_weight(girder)
        if prestressed is None:
            return conclude(girder, None, Ending.NO_CONVERGENCE, time.perf_counter() - started)
        recording = Recording(girder, *prestressed)
        equilibrium = Equilibrium(girder.structure, girder.self_weight, girder.pattern)
        path = Path(
            equilibrium,
            prestressed[0],
            _first_load(girder),
            model.analysis.control,
            model.analysis.step_scale,
        )
        try:
            ending = _load_to_the_end(path, recording, model, on_step)
        except (KeyboardInterrupt, SystemError) as error:
            if not is_interrupt(error):
                raise
            ending = Ending.INTERRUPTED
    return conclude(girder, recording, ending, time.perf_counter() - started)


def _first_load(girder: GirderStructure) -> float:
    """Well below cracking in shear, and in bending if the girder is slender."""
    section = girder.model.girder
    slenderness = max(section.length / section.height / 8, 1.0)
    return FIRST_STRESS * math.sqrt(girder.model.concrete.strength) * section.area / slenderness


def _load_to_the_end(
    path: Path, recording: Recording, model: Model, on_step: Callable[[Progress], None] | None
) -> Ending:
    force, length = model.unit_system.force_factor, model.unit_system.length_factor
    for step in path:
        with uninterrupted():
            recording.add(step)
        if on_step:
            row, peak = recording.rows[-1], recording.watch.peak
            number = len(recording.rows) - 1
            on_step(Progress(number, row.load / force, row.deflection / length, peak / force))
        if ending := recording.ending():
            return ending
    return recording.watch.ending_if_stopped(Ending.NO_CONVERGENCE)
