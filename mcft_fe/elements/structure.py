"""A meshed, reinforced body: its state, internal forces and iteration matrix."""

from collections.abc import Sequence

import numpy as np
import scipy.sparse

from mcft_fe.arrays import Floats, Integers, Records
from mcft_fe.elements import bar_kernels, membrane_kernels
from mcft_fe.elements.crack_control import crack_control
from mcft_fe.elements.membrane_stiffness import add_membrane_stiffness
from mcft_fe.elements.plates import Spring
from mcft_fe.elements.reinforcement import EmbeddedBar, SmearedLayer
from mcft_fe.elements.shape import cell_shapes, fill_tensors, gradients_at, squared_extents
from mcft_fe.elements.surroundings import Surroundings
from mcft_fe.materials.point import COUPLING, MEMBRANE_STATE, SITE
from mcft_fe.materials.steel import STEEL, STEEL_STATE
from mcft_fe.mesh.mesh import Mesh


class History:
    """The committed and the trial state of a set of material points."""

    def __init__(self, count: int, dtype: np.dtype) -> None:
        self.committed: Records = np.zeros(count, dtype)
        self.trial: Records = np.zeros(count, dtype)

    def commit(self) -> None:
        self.committed, self.trial = self.trial, self.committed


class Structure:
    """Concrete cells, their steel, and linear springs, over one vector of unknowns."""

    def __init__(
        self,
        mesh: Mesh,
        node_dofs: Integers,
        concrete: Records,
        surroundings: Surroundings,
        *,
        bars: Sequence[EmbeddedBar] = (),
        layers: Sequence[SmearedLayer] = (),
        springs: Sequence[Spring] = (),
        fixed: Sequence[int] = (),
    ) -> None:
        self.mesh, self.node_dofs = mesh, node_dofs
        self.size = 1 + int(max([node_dofs.max(), *(spring.dofs.max() for spring in springs)]))
        self.fixed = np.array(fixed, dtype=np.int64)
        self.released = 1.0  # fraction of the prestrain that acts
        self.concretes = np.atleast_1d(concrete)
        self.shapes = cell_shapes(mesh, node_dofs)
        self.sites = _sites(mesh, surroundings)
        self._softening_zone = surroundings.softening_zone
        self.coupling = History(len(mesh.cells), COUPLING)
        self.steels = np.array([bar.steel for bar in bars] + [each.steel for each in layers], STEEL)
        control = crack_control(mesh, bars, layers, surroundings)
        self.crossing, self._links = control.crossing, control.links
        self.segments = _segments(mesh, node_dofs, bars)
        cuts = [bar.segments for bar in bars]
        self.segment_cells = np.concatenate([np.zeros(0, np.int64), *(cut.cells for cut in cuts)])
        ends = (np.stack([cut.starts, cut.ends], axis=1) for cut in cuts)
        self.segment_ends = np.concatenate([np.zeros((0, 2, 2)), *ends])
        self.smeared = _smeared(layers, control.layer_families, first_steel=len(bars))
        self.concrete = History(len(mesh.cells), MEMBRANE_STATE)
        self.bar_steel = History(len(self.segments), STEEL_STATE)
        self.smeared_steel = History(len(self.smeared), STEEL_STATE)
        self._reserves = np.zeros(len(self.segments))
        self._springs = _spring_matrix(springs, self.size)
        self._lower_springs = scipy.sparse.tril(self._springs).tocoo()
        reaches = [
            self._lower_springs.row - self._lower_springs.col,
            np.ptp(self.shapes["dofs"], 1),
        ]
        self.bandwidth = 1 + int(np.concatenate(reaches).max())

    def internal_force(self, displacement: Floats) -> Floats:
        """Update the trial state, and return the forces that it resists with."""
        force = self._springs @ displacement
        concrete, bars, smeared = self.concrete, self.bar_steel, self.smeared_steel
        bar_kernels.add_bar_forces(
            self.segments,
            self.steels,
            self.released,
            displacement,
            bars.committed,
            bars.trial,
            self._reserves,
            force,
        )
        bar_kernels.set_bar_reserves(self._links, self._reserves, self.crossing)
        membrane_kernels.set_strains(self.shapes, displacement, concrete.trial)
        membrane_kernels.add_smeared_forces(
            self.smeared,
            self.steels,
            self.shapes,
            concrete.trial,
            smeared.committed,
            smeared.trial,
            self.crossing,
            force,
        )
        membrane_kernels.add_concrete_forces(
            self.concretes,
            self.shapes,
            self.sites,
            self.coupling.trial,
            self.crossing,
            displacement,
            concrete.committed,
            concrete.trial,
            force,
        )
        return force

    def add_stiffness(self, band: Floats) -> None:
        """Add a positive definite stiffness of the trial state, entry (i, j) at `[j, i - j]`."""
        springs = self._lower_springs
        band[springs.col, springs.row - springs.col] += springs.data
        add_membrane_stiffness(
            self.concretes,
            self.shapes,
            self.concrete.trial,
            self.coupling.trial,
            self.smeared,
            self.smeared_steel.trial,
            band,
        )
        bar_kernels.add_bar_stiffness(self.segments, self.bar_steel.trial, band)

    def update_coupling(self) -> None:
        """Bring the coupling laws up to date with the trial state."""
        openings = self.concrete.trial["major_opened"].copy()
        intact_struts = self.concrete.trial["intact_strut"].copy()
        if zone := self._softening_zone:
            # The widest cracks nearby decide whether the strut is still whole.
            weighted, openings = zone.mean(intact_struts * openings), zone.mean(openings)
            intact_struts = weighted / np.maximum(openings, 1e-30)
        membrane_kernels.update_couplings(
            self.concretes,
            self.crossing,
            self.concrete.trial,
            openings,
            intact_struts,
            self.coupling.committed,
            self.coupling.trial,
        )

    def revert_coupling(self) -> None:
        # Plain doubles copy many times faster than records do.
        self.coupling.trial.view(np.float64)[:] = self.coupling.committed.view(np.float64)

    def commit(self) -> None:
        self.coupling.committed.view(np.float64)[:] = self.coupling.trial.view(np.float64)
        for history in (self.concrete, self.bar_steel, self.smeared_steel):
            history.commit()

    def bond_prestress(self, displacement: Floats) -> None:
        """From here on, steel that was held at its effective stress strains with the concrete."""
        segments = self.segments
        strains = np.einsum("sd,sd->s", segments["strain_weights"], displacement[segments["dofs"]])
        segments["prestrain"] -= np.where(segments["holds_stress"], strains, 0.0)
        segments["holds_stress"] = False

    def damage_gauge(self, increment: Floats) -> Floats:
        """Weights that measure how far a displacement repeats the damage done by `increment`.

        The trial state must be the one that `increment` led to.
        """
        old, new = self.concrete.committed, self.concrete.trial
        shapes = self.shapes
        u, v = increment[shapes["dofs"][:, 0::2]], increment[shapes["dofs"][:, 1::2]]
        along_x, along_y = shapes["gradient_x"], shapes["gradient_y"]
        xx, yy = (along_x * u).sum(axis=1), (along_y * v).sum(axis=1)
        xy = 0.5 * (along_y * u + along_x * v).sum(axis=1)
        opens = (new["cracking"] > 1) & (new["major_opened"] > old["major_opened"])
        crushes = (new["crushing"] > 1) & (new["crushing"] > old["crushing"])
        weights = ((opens | crushes) * self.mesh.areas)[:, None]
        nodal = np.empty((len(shapes), 8))
        nodal[:, 0::2] = weights * (along_x * xx[:, None] + along_y * xy[:, None])
        nodal[:, 1::2] = weights * (along_y * yy[:, None] + along_x * xy[:, None])
        return np.bincount(shapes["dofs"].ravel(), nodal.ravel(), self.size).astype(np.float64)


def _sites(mesh: Mesh, surroundings: Surroundings) -> Records:
    sites = np.zeros(len(mesh.cells), SITE)
    fill_tensors(sites["extent"], squared_extents(mesh))
    sites["widest_spacing"] = surroundings.widest_spacing
    sites["plate_pressure"] = surroundings.plate_pressure
    return sites


def _segments(mesh: Mesh, node_dofs: Integers, bars: Sequence[EmbeddedBar]) -> Records:
    parts = [np.zeros(0, bar_kernels.SEGMENT)]
    for index, bar in enumerate(bars):
        cut = bar.segments
        tangents = (cut.ends - cut.starts) / cut.lengths[:, None]
        slopes = np.einsum("sak,sk->sa", gradients_at(mesh, cut.cells, cut.middles), tangents)
        part = np.zeros(len(cut.cells), bar_kernels.SEGMENT)
        part["dofs"] = node_dofs[mesh.cells[cut.cells]].reshape(-1, 8)
        part["strain_weights"] = (slopes[:, :, None] * tangents[:, None, :]).reshape(-1, 8)
        part["volume"], part["steel"] = bar.area * cut.lengths, index
        part["prestrain"], part["holds_stress"] = bar.prestrain, bar.is_effective
        parts.append(part)
    return np.concatenate(parts, dtype=bar_kernels.SEGMENT)


def _smeared(layers: Sequence[SmearedLayer], families: Sequence[int], first_steel: int) -> Records:
    parts = [np.zeros(0, membrane_kernels.SMEARED)]
    for index, (layer, family) in enumerate(zip(layers, families, strict=True)):
        part = np.zeros(len(layer.cells), membrane_kernels.SMEARED)
        part["cell"], part["ratio"] = layer.cells, layer.ratios
        part["family"], part["steel"] = family, first_steel + index
        part["cos2"], part["sin2"] = np.cos(2 * layer.angle), np.sin(2 * layer.angle)
        parts.append(part)
    smeared = np.concatenate(parts, dtype=membrane_kernels.SMEARED)
    return smeared[np.argsort(smeared["cell"], kind="stable")]


def _spring_matrix(springs: Sequence[Spring], size: int) -> scipy.sparse.csr_array:
    if not springs:
        return scipy.sparse.csr_array((size, size))
    rows = np.repeat(np.arange(len(springs)), [len(spring.dofs) for spring in springs])
    columns = np.concatenate([spring.dofs for spring in springs])
    weights = np.concatenate([spring.weights * np.sqrt(spring.stiffness) for spring in springs])
    stretch = scipy.sparse.csr_array((weights, (rows, columns)), shape=(len(springs), size))
    return scipy.sparse.csr_array(stretch.T @ stretch)
