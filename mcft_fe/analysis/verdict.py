"""Turning the record of a run into a result: what it has shown, and what it has not."""

from typing import Any

import numpy as np

from mcft_fe.analysis.cautions import cautions, rounded
from mcft_fe.analysis.girder_structure import GirderStructure
from mcft_fe.analysis.recording import Recording
from mcft_fe.results.diagnosis import Failure, Mechanism, diagnose
from mcft_fe.results.result import Result
from mcft_fe.results.statics import Statics
from mcft_fe.results.whole_girder import WholeGirder
from mcft_fe.solver.peak import Ending
from mcft_fe.version import __version__

SUMMARY_FORMAT = 1
CURVE_COLUMNS = ("step", "load", "deflection", "shear", "residual", "iterations")
# What a summary says when not even the prestress and self-weight were carried.
_NOTHING_SHOWN: dict[str, Any] = {
    "verdict": "No result: the girder found no equilibrium under its prestress and self-weight.",
    "failure_mode": None,
    "failure_location": None,
    "steel_yielded": None,
    "peak_load": 0.0,
    "peak_shear": 0.0,
    "peak_shear_support": None,
    "deflection_at_peak": 0.0,
    "camber": None,
    "first_flexural_crack_load": None,
    "first_web_crack_load": None,
    "first_stirrup_yield_load": None,
    "max_residual": None,
    "peak_step": None,
    "steps": 0,
    "warnings": [],
}


def conclude(
    girder: GirderStructure, recording: Recording | None, ending: Ending, seconds: float
) -> Result:
    model, structure, units = girder.model, girder.structure, girder.model.unit_system
    findings, curve = _NOTHING_SHOWN, {name: np.zeros(0) for name in CURVE_COLUMNS}
    if recording:
        findings, curve = _findings(girder, recording, ending)
    summary = {
        "format": SUMMARY_FORMAT,
        "version": __version__,
        "title": model.title,
        "units": {"force": units.force, "length": units.length, "stress": units.stress},
        "status": _status(ending),
        "ending": ending.name.lower(),
        **findings,
        "theory": model.analysis.theory,
        "control": model.analysis.control,
        "laws": model.analysis.laws.resolved(),
        "element_size": model.element_size / units.length_factor,
        "elements": len(structure.shapes) * (1 + girder.is_half),
        "solved_half": girder.is_half,
        "solve_seconds": seconds,
    }
    whole = WholeGirder(
        structure.mesh, structure.segment_ends, structure.segment_cells, girder.is_half, units
    )
    return Result(model, summary, curve, whole, recording.snapshots.in_order() if recording else [])


def _status(ending: Ending) -> str:
    if ending.shows_peak:
        return "peak_found"
    return "not_converged" if ending is Ending.NO_CONVERGENCE else "limit_reached"


def _findings(
    girder: GirderStructure, recording: Recording, ending: Ending
) -> tuple[dict[str, Any], dict[str, Any]]:
    model, rows, events = girder.model, recording.rows, recording.events
    force, length = model.unit_system.force_factor, model.unit_system.length_factor
    peak_step = recording.watch.peak_index
    statics = [Statics(model, row.load, row.reactions) for row in rows]
    failure = None
    if ending.shows_peak:
        failure = diagnose(_mechanism(girder, recording), statics[peak_step], events.cracked_at)
    support, side = statics[peak_step].critical_support(
        failure.section if failure else None, is_hinge=not failure or failure.mode == "flexure"
    )
    curve = {
        "step": np.arange(len(rows)),
        "load": np.array([row.load for row in rows]) / force,
        "deflection": np.array([row.deflection for row in rows]) / length,
        "shear": np.array([each.beside(support, side) for each in statics]) / force,
        "residual": np.array([row.residual for row in rows]),
        "iterations": np.array([row.iterations for row in rows]),
    }
    peak_load, peak_shear = float(curve["load"][peak_step]), float(curve["shear"][peak_step])
    is_counted = (curve["step"] <= peak_step) & (curve["load"] >= 0.1 * peak_load)

    def in_force_units(load: float | None) -> float | None:
        return None if load is None else load / force

    origin = [value / length for value in failure.origin] if failure else None
    findings = {
        "verdict": _sentence(girder, ending, failure, peak_load, peak_shear),
        "failure_mode": failure and failure.mode,
        "failure_location": origin and {"position": origin[0], "height": origin[1]},
        "steel_yielded": failure and failure.steel_yielded,
        "peak_load": peak_load,
        "peak_shear": peak_shear,
        "peak_shear_support": support / length,
        "deflection_at_peak": float(curve["deflection"][peak_step]),
        "camber": recording.camber / length,
        "first_flexural_crack_load": in_force_units(events.flexural_crack),
        "first_web_crack_load": in_force_units(events.web_crack),
        "first_stirrup_yield_load": in_force_units(events.stirrup_yield),
        "max_residual": float(curve["residual"][is_counted].max()),
        "peak_step": peak_step,
        "steps": len(rows) - 1,
        "warnings": cautions(model, recording, ending),
    }
    return findings, curve


def _mechanism(girder: GirderStructure, recording: Recording) -> Mechanism:
    """From the peak to the fall after it, or over the last stretch of a plateau."""
    kept, travels = recording.snapshots, recording.watch.travels
    before, after = kept.peak, kept.after_peak
    if recording.rows[after.step].load > 0.98 * recording.watch.peak:
        earlier = [each for each in kept.in_order() if travels[each.step] < 0.8 * travels[-1]]
        before = min(before, earlier[-1], key=lambda snapshot: snapshot.step)
    return Mechanism(girder.model, girder.structure, before, after)


def _sentence(
    girder: GirderStructure, ending: Ending, failure: Failure | None, load: float, shear: float
) -> str:
    units = girder.model.unit_system
    loads = f"a load of {rounded(load)} {units.force} (shear {rounded(shear)} {units.force})"
    if failure is None:
        return f"No peak was found: {ending.value}. The girder carried {loads}, a lower bound."
    x, y = (rounded(value / units.length_factor) for value in failure.origin)
    return (
        f"Failed at {loads}: {failure.description}, {x} {units.length} from the left end "
        f"and {y} {units.length} above the soffit."
    )
