"""The state of a girder at one converged step, and the few of them that a run keeps."""

from dataclasses import dataclass

import numpy as np

from mcft_fe.arrays import Floats
from mcft_fe.elements.structure import Structure

MOST_KEPT = 32
MOST_KEPT_CELLS = 1_000_000  # over all kept snapshots


@dataclass(frozen=True)
class Snapshot:
    """Fields in N, mm and MPa, over the nodes, cells and bar segments that were solved."""

    step: int
    displacement: Floats  # (nodes, 2)
    strain: Floats  # (cells, 3): xx, yy and engineering xy
    stress: Floats  # (cells, 3), of the concrete
    angle: Floats  # of the major principal stress, which is normal to a crack; radians from x
    major_strain: Floats
    minor_strain: Floats
    major_stress: Floats
    minor_stress: Floats
    cracking: Floats  # 1 at first cracking
    axial_cracking: Floats  # the same, but negative while prestress holds the cell shut
    crushing: Floats  # 1 where the compressive strength starts to fall
    crack_width: Floats  # at the theory's crack spacing
    crack_opening: Floats  # within the cell
    stirrup_stress: Floats
    stirrup_yielding: Floats  # 1 at first yield
    stirrup_force: Floats  # per area of concrete
    bar_strain: Floats  # (segments,), prestrain included
    bar_stress: Floats


def take_snapshot(structure: Structure, displacement: Floats, step: int) -> Snapshot:
    """Copy the committed state."""
    concrete, bars = structure.concrete.committed, structure.bar_steel.committed
    strain, stress, extent = concrete["strain"], concrete["stress"], structure.sites["extent"]
    band = np.sqrt(
        0.5 * (extent["xx"] + extent["yy"] + (extent["xx"] - extent["yy"]) * concrete["cos2"])
        + extent["xy"] * concrete["sin2"]
    )
    elastic_strain = concrete["major_stress"] / structure.concretes["modulus"]
    axial_share = stress["xx"] / structure.concretes["tensile_strength"]
    is_open = concrete["crack_width"] > 0
    return Snapshot(
        step,
        displacement[structure.node_dofs],
        np.column_stack([strain["xx"], strain["yy"], 2 * strain["xy"]]),
        np.column_stack([stress["xx"], stress["yy"], stress["xy"]]),
        0.5 * np.arctan2(concrete["sin2"], concrete["cos2"]),
        concrete["major_strain"].copy(),
        concrete["minor_strain"].copy(),
        concrete["major_stress"].copy(),
        concrete["minor_stress"].copy(),
        concrete["cracking"].copy(),
        np.where(concrete["cracking"] > 1, concrete["cracking"], axial_share),
        concrete["crushing"].copy(),
        concrete["crack_width"].copy(),
        is_open * (concrete["major_strain"] - elastic_strain) * band,
        *_stirrup_fields(structure),
        bars["strain"].copy(),
        bars["stress"].copy(),
    )


def _stirrup_fields(structure: Structure) -> tuple[Floats, Floats, Floats]:
    """Any smeared steel at 45 degrees or more to the axis counts as stirrups."""
    is_stirrup = structure.smeared["cos2"] < 1e-9
    layers, states = structure.smeared, structure.smeared_steel.committed
    cells, ratios = layers["cell"][is_stirrup], layers["ratio"][is_stirrup]
    yield_strains = structure.steels["yield_strength"] / structure.steels["modulus"]
    count = len(structure.shapes)
    force = np.bincount(cells, ratios * states["stress"][is_stirrup], count).astype(np.float64)
    yielding = np.zeros(count)
    np.maximum.at(
        yielding, cells, (states["largest_strain"] / yield_strains[layers["steel"]])[is_stirrup]
    )
    return force / np.maximum(np.bincount(cells, ratios, count), 1e-30), yielding, force


class KeptSnapshots:
    """Evenly spaced snapshots, thinned so that memory does not grow with the number of steps."""

    def __init__(self, first: Snapshot) -> None:
        self.first = self.peak = self.last = first
        self.after_peak = first  # the first step clearly below the peak, or else the last
        self._spaced = [first]
        self._stride = 1
        self._capacity = max(2, min(MOST_KEPT, MOST_KEPT_CELLS // len(first.angle)))
        self._has_fallen = False

    def add(self, snapshot: Snapshot, *, is_peak: bool, has_fallen: bool) -> None:
        self.last = snapshot
        if is_peak:
            self.peak, self._has_fallen = snapshot, False
        if not self._has_fallen:
            self.after_peak, self._has_fallen = snapshot, has_fallen
        if snapshot.step % self._stride == 0:
            self._spaced.append(snapshot)
        if len(self._spaced) > self._capacity:
            self._spaced, self._stride = self._spaced[::2], 2 * self._stride

    def in_order(self) -> list[Snapshot]:
        kept = {each.step: each for each in (*self._spaced, self.peak, self.after_peak, self.last)}
        return [kept[step] for step in sorted(kept)]
