"""What a reader should know before trusting a run's capacity."""

import numpy as np

from mcft_fe.analysis.recording import Recording, Row
from mcft_fe.model import Model
from mcft_fe.model.limits import ELEMENT_STRETCH
from mcft_fe.solver.peak import Ending

WIDE_RELEASE_CRACK = 1.0  # mm
LARGE_DEFLECTION = 1 / 50  # of the girder's length
DEEP_DIP = 0.9  # of the highest load so far


def rounded(value: float) -> str:
    """Four significant digits, without an exponent."""
    return f"{float(f'{value:.4g}'):,.10g}"


def cautions(model: Model, recording: Recording, ending: Ending) -> list[str]:
    watch, units = recording.watch, model.unit_system
    found = _before_loading(recording)
    to_peak = recording.rows[: watch.peak_index + 1]
    if min(row.reactions.min() for row in to_peak) < -0.01 * watch.peak:
        found.append("A support pulls the girder down; the result holds only if it is tied.")
    if _has_unresolved_bearing(model, to_peak[-1]):
        found.append(
            "A plate shorter than two elements presses harder than f'c, so a bearing failure may "
            "have been missed. Make analysis.element_size a quarter of the plate."
        )
    loads = np.array([row.load for row in to_peak])
    highest = np.maximum.accumulate(loads)
    dips = np.flatnonzero(loads < DEEP_DIP * highest)
    if len(dips):
        found.append(
            f"The load fell by over 10% after {rounded(highest[dips[0]] / units.force_factor)} "
            f"{units.force} and then recovered. Strength beyond that load rests on a second "
            "mechanism, such as a tied arch."
        )
    if abs(to_peak[-1].deflection) > LARGE_DEFLECTION * model.girder.length:
        found.append(
            "The peak comes at a deflection of over 1/50 of the length. It may count on strain "
            "hardening that a real girder would not reach; read the yield load from the curve."
        )
    if ending is Ending.LOAD_FELL and _is_near_deep(model):
        found.append(
            "Without stirrups and with a load two to three heights from a support, the capacity "
            "depends on whether an arch forms after the diagonal crack. Small changes of the mesh "
            "or steps can tip that; analysis.failure_drop = 0.1 gives the lower, safer value."
        )
    if model.analysis.control == "load" and not ending.shows_peak:
        found.append('Load control cannot pass a peak; use control = "arc-length" to find it.')
    if ending is Ending.STEP_LIMIT:
        found.append("Raise analysis.max_steps to go further.")
    return found


def _before_loading(recording: Recording) -> list[str]:
    first = recording.snapshots.first
    if first.crack_opening.max() > WIDE_RELEASE_CRACK or (first.crushing > 1).any():
        return [
            "The girder split or crushed under prestress and self-weight alone, and the capacity "
            "is that of the damaged girder. Check the prestress, the stirrups at the ends and "
            "the top steel."
        ]
    if (first.cracking > 1).any():
        return [
            "The concrete cracked under prestress and self-weight; "
            "the cracking loads are those of the first new cracks."
        ]
    return []


def _has_unresolved_bearing(model: Model, peak: Row) -> bool:
    girder, supports = model.girder, sorted(model.supports, key=lambda support: support.at)
    per_share = peak.load / sum(load.share for load in model.loads)
    forces_per_width = [
        *(peak.reactions / girder.width_at(0.0)),
        *(per_share * load.share / girder.width_at(girder.height) for load in model.loads),
    ]
    lengths = [support.plate for support in supports] + [load.plate for load in model.loads]
    return any(
        length < 2 * ELEMENT_STRETCH * model.element_size
        and force / length > model.concrete.strength
        for length, force in zip(lengths, forces_per_width, strict=True)
    )


def _is_near_deep(model: Model) -> bool:
    nearest = min(abs(load.at - support.at) for load in model.loads for support in model.supports)
    return not (model.stirrups or model.is_deep) and nearest < 3 * model.girder.height
