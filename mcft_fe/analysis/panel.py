"""A uniformly stressed panel, analysed as one element."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mcft_fe.analysis.properties import bar_record, concrete_record
from mcft_fe.elements.reinforcement import SmearedLayer
from mcft_fe.elements.structure import Structure
from mcft_fe.elements.surroundings import Surroundings
from mcft_fe.mesh.mesh import Mesh
from mcft_fe.model import Analysis, Concrete, Steel
from mcft_fe.solver.equilibrium import Equilibrium
from mcft_fe.solver.path import Path
from mcft_fe.solver.peak import Ending, PeakWatch

PANEL_SIZE = 890.0  # of the Toronto panels; it is the band of a crack that no steel spreads
TOLERANCE = 1e-4
LARGEST_STRAIN = 0.05


@dataclass(frozen=True)
class PanelSteel:
    steel: Steel
    diameter: float
    ratio: float
    angle: float  # degrees from x
    crack_spacing: float  # of cracks square to this steel


@dataclass(frozen=True)
class PanelStrength:
    load_factor: float  # on the given stresses
    peak_found: bool


def panel_strength(
    concrete: Concrete,
    reinforcement: Sequence[PanelSteel],
    stresses: tuple[float, float, float],
    analysis: Analysis,
) -> PanelStrength:
    """Raise the stresses (xx, yy, xy) in proportion until the panel fails."""
    corners = PANEL_SIZE * np.array([[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]])
    mesh = Mesh(corners, np.array([[0, 1, 2, 3]]), np.ones(1))
    layers = [
        SmearedLayer(
            bar_record(each.steel, each.diameter),
            math.radians(each.angle),
            cells=np.array([0]),
            ratios=np.array([each.ratio]),
            crack_spacing=each.crack_spacing,
        )
        for each in reinforcement
    ]
    structure = Structure(
        mesh,
        np.arange(8).reshape(4, 2),
        concrete_record(concrete, analysis),
        Surroundings(widest_spacing=PANEL_SIZE),
        layers=layers,
        fixed=[0, 1, 3],
    )
    xx, yy, xy = stresses
    pattern = ((corners - PANEL_SIZE / 2) @ np.array([[xx, xy], [xy, yy]])).ravel()
    pattern[structure.fixed] = 0.0
    size = max(map(abs, stresses))
    first_load = 0.05 * math.sqrt(concrete.strength) / size
    equilibrium = Equilibrium(structure, np.zeros(8), pattern, TOLERANCE)
    watch, ending, cracking_load = PeakWatch(failure_drop=0.2), None, math.inf
    for step in Path(equilibrium, np.zeros(8), first_load, analysis.control, analysis.step_scale):
        watch.add(step.load_factor, step.travel)
        if structure.concrete.committed["cracking"][0] > 1:
            cracking_load = min(cracking_load, watch.peak)
        ending = watch.ending(first_crack=cracking_load)
        if step.travel > LARGEST_STRAIN * size * PANEL_SIZE**2:
            ending = ending or watch.ending_if_stopped(Ending.DEFLECTION_LIMIT)
        if ending:
            break
    ending = ending or watch.ending_if_stopped(Ending.NO_CONVERGENCE)
    return PanelStrength(watch.peak, ending.shows_peak)
