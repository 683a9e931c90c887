"""The loads at first flexural cracking, first web cracking and first stirrup yield."""

import numpy as np
from scipy.spatial import KDTree

from mcft_fe.arrays import Flags, Floats
from mcft_fe.mesh.mesh import Mesh
from mcft_fe.model import Model
from mcft_fe.results.snapshot import Snapshot

# Of a crack's normal from the girder's axis.
STEEPEST_INCLINED = np.radians(25)
FLATTEST_INCLINED = np.radians(80)
CHORD = 0.25  # of the height, at the top and at the bottom; the web lies between


def between_plates(model: Model, mesh: Mesh) -> Flags:
    places = [item.at for item in model.plates]
    return (mesh.centres[:, 0] > min(places)) & (mesh.centres[:, 0] < max(places))


def in_web(model: Model, mesh: Mesh) -> Flags:
    return between_plates(model, mesh) & ~in_chords(model, mesh.centres[:, 1])


def in_chords(model: Model, heights: Floats) -> Flags:
    return np.abs(heights / model.girder.height - 0.5) > 0.5 - CHORD


def is_inclined(snapshot: Snapshot) -> Flags:
    return (np.abs(snapshot.angle) > STEEPEST_INCLINED) & (
        np.abs(snapshot.angle) < FLATTEST_INCLINED
    )


def _is_clear_of(mesh: Mesh, cells: Flags, distance: float) -> Flags:
    nearest = KDTree(mesh.centres[cells]).query(mesh.centres, distance_upper_bound=distance)[0]
    return nearest > distance


class EventLog:
    """Watches the converged steps. A load is None until its event has happened."""

    def __init__(self, model: Model, mesh: Mesh, first: Snapshot) -> None:
        self.flexural_crack: float | None = None
        self.web_crack: float | None = None
        self.stirrup_yield: float | None = None
        self.cracked_at = np.where(first.cracking > 1, 0.0, np.inf)  # step, for each cell
        # Cracks from the release of the strands creep on under any load, and are no event.
        is_clear = _is_clear_of(mesh, first.cracking > 1, model.girder.height / 3)
        self._web = is_clear & in_web(model, mesh)
        self._chords = is_clear & in_chords(model, mesh.centres[:, 1])
        self._shear_stirrups = is_clear & between_plates(model, mesh)
        self._recent = [(0.0, first)]

    @property
    def first_crack(self) -> float | None:
        loads = [load for load in (self.flexural_crack, self.web_crack) if load is not None]
        return min(loads, default=None)

    def add(self, load: float, snapshot: Snapshot) -> None:
        self._recent = [*self._recent[-2:], (load, snapshot)]
        if snapshot.step == 1:  # a flexural crack is in a chord that the loads stretch
            stretch = snapshot.strain[:, 0] - self._recent[0][1].strain[:, 0]
            self._chords &= stretch > 0.1 * stretch.max()
        is_new = (snapshot.cracking > 1) & (self.cracked_at == np.inf)
        self.cracked_at[is_new] = snapshot.step
        is_upright = np.abs(snapshot.angle) <= STEEPEST_INCLINED
        if self.flexural_crack is None:
            self.flexural_crack = self._onset("axial_cracking", is_new & self._chords & is_upright)
        if self.web_crack is None:
            self.web_crack = self._onset("cracking", is_new & self._web & is_inclined(snapshot))
        if self.stirrup_yield is None:
            yielded = self._shear_stirrups & (snapshot.stirrup_yielding > 1)
            self.stirrup_yield = self._onset("stirrup_yielding", yielded)

    def _onset(self, measure: str, cells: Flags) -> float | None:
        """The load within the last step at which `measure` first reached 1 in any of `cells`."""
        if not cells.any():
            return None
        loads = [load for load, _ in self._recent]
        values = [getattr(snapshot, measure)[cells] for _, snapshot in self._recent]
        left, rise = np.maximum(1 - values[-2], 0.0), loads[-1] - loads[-2]
        if rise <= 0:
            return loads[-2]
        share = left / np.maximum(values[-1] - values[-2], 1e-12)
        if len(loads) == 3 and loads[1] > loads[0]:
            # Strain runs away after the event, so the approach to it is the better guide.
            rate = np.maximum(values[1] - values[0], 1e-12) / (loads[1] - loads[0])
            approached = left / (rate * rise)
            share = np.where(approached <= 1, approached, share)
        return loads[-2] + rise * float(share.min())
