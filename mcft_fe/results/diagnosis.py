"""Naming a failure and placing its origin, from what moves as the girder loses its load."""

from dataclasses import dataclass

import numpy as np

from mcft_fe.arrays import Floats
from mcft_fe.elements.structure import Structure
from mcft_fe.model import Model
from mcft_fe.results.events import STEEPEST_INCLINED, in_chords, in_web
from mcft_fe.results.snapshot import Snapshot
from mcft_fe.results.statics import Statics

# A mechanism is one of shear if its sections slide by this much of (rotation x height).
# Turning about the tip of a 45 degree crack gives 0.5, and about that of an upright crack 0.
SLIDING = 0.35
# Concrete that gives way below this share of f'c is being sheared apart rather than crushed.
CRUSHING_STRESS = 0.25
STRAND_YIELD_STRAIN = 0.01  # ASTM A416


@dataclass(frozen=True)
class Failure:
    mode: str
    description: str
    origin: tuple[float, float]
    section: float  # where the mechanism is centred along the girder
    steel_yielded: bool  # bars or strands, in tension


@dataclass(frozen=True)
class Mechanism:
    """The change between a converged step at or before the peak and a later one."""

    model: Model
    structure: Structure
    before: Snapshot
    after: Snapshot

    def sliding_and_turning(self, statics: Statics) -> tuple[Floats, Floats, Floats]:
        """For each column of cells: its position, its sliding, and its rotation x height.

        Each counts in proportion to the shear or moment that drives it. So a loose overhang does
        not count, nor does a column that moves against its force and is only unloading.
        """
        mesh, height = self.structure.mesh, self.model.girder.height
        places, columns = np.unique(mesh.centres[:, 0].round(6), return_inverse=True)
        change = self.after.strain - self.before.strain
        lever = mesh.centres[:, 1] / height - 0.5
        slid = -np.bincount(columns, mesh.areas * change[:, 2]) / height
        turned = -12 * np.bincount(columns, mesh.areas * lever * change[:, 0]) / height
        shear, moment = statics.shear(places), statics.moment(places)
        sliding = np.maximum(slid * shear / np.abs(shear).max(), 0.0)
        return places, sliding, np.maximum(turned * moment / np.abs(moment).max(), 0.0)

    def crushing_work(self) -> Floats:
        stress = np.maximum(-self.before.minor_stress, -self.after.minor_stress)
        crushes = (self.after.crushing > 1) & (
            stress > CRUSHING_STRESS * self.model.concrete.strength
        )
        shortening = np.maximum(self.before.minor_strain - self.after.minor_strain, 0.0)
        return crushes * stress * shortening * self.structure.mesh.volumes

    def opening(self) -> Floats:
        return np.maximum(self.after.crack_opening - self.before.crack_opening, 0.0)

    def diagonal_opening(self) -> Floats:
        return self.opening() * (np.abs(self.after.angle) > STEEPEST_INCLINED)

    def splitting_work(self) -> Floats:
        """Work against the concrete and stirrups that hold inclined cracks shut."""
        mesh = self.structure.mesh
        holding = np.maximum(self.before.major_stress, 0.0) + self.before.stirrup_force
        return holding * self.diagonal_opening() * mesh.thickness * np.sqrt(mesh.areas)


def diagnose(mechanism: Mechanism, statics: Statics, cracked_at: Floats) -> Failure:
    """`cracked_at` is the step at which each cell cracked."""
    model, structure = mechanism.model, mechanism.structure
    centres = structure.mesh.centres
    places, sliding, turning = mechanism.sliding_and_turning(statics)
    crushing = mechanism.crushing_work()
    steels = structure.steels[structure.segments["steel"]]
    yield_strain = np.where(
        steels["is_strand"], STRAND_YIELD_STRAIN, steels["yield_strength"] / steels["modulus"]
    )
    yielded = bool((mechanism.before.bar_strain > yield_strain).any())

    def failure(mode: str, description: str, origin: Floats, section: float) -> Failure:
        return Failure(mode, description, (float(origin[0]), float(origin[1])), section, yielded)

    crushed = centres[crushing.argmax()]
    crushing_leads = crushing.sum() > mechanism.splitting_work().sum()
    # Some column carries shear even where none slides.
    sheared = float(places[(sliding + 1e-12 * np.abs(statics.shear(places))).argmax()])
    web_crushes = crushing_leads and not in_chords(model, crushed[1:])[0]
    if crushing_leads and _is_bearing(mechanism, int(crushing.argmax())):
        return failure("bearing", "the concrete crushed against a plate", crushed, sheared)

    if sliding.sum() < SLIDING * turning.sum() and not web_crushes:
        hinge = float(places[turning.argmax()])
        overstrain = mechanism.after.bar_strain / steels["breaking_strain"]
        if (overstrain > 1).any():
            torn = structure.segment_ends[overstrain.argmax()].mean(axis=0)
            return failure("flexure", "the tension steel ruptured", torn, hinge)
        if crushing.any():
            order = "after" if yielded else "before"
            text = f"the compression zone crushed {order} the tension steel yielded"
            return failure("flexure", text, crushed, hinge)
        text = "the tension steel yielded" if yielded else "a flexural crack opened unchecked"
        return failure("flexure", text, centres[mechanism.opening().argmax()], hinge)

    if web_crushes:
        return failure("web_crushing", "the web crushed between diagonal cracks", crushed, sheared)
    if crushing_leads:
        text = "the concrete crushed at the end of a diagonal crack"
        return failure("shear_compression", text, crushed, sheared)
    opened = centres[mechanism.diagonal_opening().argmax()]
    if _began_in_web(mechanism, cracked_at):
        return failure("web_shear", "a crack that began in the web opened", opened, sheared)
    text = "a flexural crack turned into a diagonal crack and opened"
    return failure("flexure_shear", text, opened, sheared)


def _is_bearing(mechanism: Mechanism, cell: int) -> bool:
    """Whether the cell lies against a plate and is squeezed more across the girder than along."""
    model = mechanism.model
    x, y = mechanism.structure.mesh.centres[cell]
    depths = [y] * len(model.supports) + [model.girder.height - y] * len(model.loads)
    touches = any(
        max(abs(x - item.at), depth) < item.plate / 2 + model.element_size
        for item, depth in zip(model.plates, depths, strict=True)
    )
    return touches and abs(mechanism.before.angle[cell]) < np.pi / 4


def _began_in_web(mechanism: Mechanism, cracked_at: Floats) -> bool:
    """Whether the opening crack reached the web before the chords beside it had cracked."""
    model, mesh = mechanism.model, mechanism.structure.mesh
    opening = mechanism.diagonal_opening() * in_web(model, mesh)
    on_crack = np.flatnonzero(opening > 0.2 * opening.max())
    if not len(on_crack):
        return False
    first = on_crack[cracked_at[on_crack].argmin()]
    x, y = mesh.centres.T
    beside = in_chords(model, y) & (np.abs(x - x[first]) < model.girder.height / 4)
    # Cracks from the release of the strands have long since closed.
    flexural = beside & (cracked_at > 0) & (np.abs(mechanism.before.angle) <= STEEPEST_INCLINED)
    return bool(cracked_at[first] < cracked_at[flexural].min(initial=np.inf))
