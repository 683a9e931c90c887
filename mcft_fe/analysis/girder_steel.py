"""Placing a girder's strands, bars and stirrups in its mesh."""

import math

import numpy as np
from scipy.optimize import brentq

from mcft_fe.analysis.properties import bar_record, strand_record
from mcft_fe.arrays import Floats
from mcft_fe.elements.reinforcement import EmbeddedBar, SmearedLayer
from mcft_fe.materials.steel import strand_envelope
from mcft_fe.mesh.embedding import cut_bar
from mcft_fe.mesh.mesh import Mesh
from mcft_fe.model import Model, StrandLayer


def embedded_bars(model: Model, mesh: Mesh) -> list[EmbeddedBar]:
    strands = [_embedded_strand(strand, model, mesh) for strand in model.strands]
    bars = [
        EmbeddedBar(
            bar_record(bar, bar.diameter, model.element_size), bar.area, cut_bar(mesh, bar.path)
        )
        for bar in model.bars
    ]
    return [each for each in (*strands, *bars) if len(each.segments.cells)]


def smeared_layers(model: Model, mesh: Mesh) -> list[SmearedLayer]:
    layers = []
    for zone in model.stirrups:
        ratios = zone.area / (zone.spacing * mesh.thickness) * _share(mesh, 0, zone.start, zone.end)
        cells = np.flatnonzero(ratios)
        layers.append(
            SmearedLayer(
                bar_record(zone, zone.diameter, model.element_size),
                math.pi / 2,
                cells,
                ratios[cells],
                zone.spacing,
            )
        )
    for steel in model.smeared_steel:
        inside = _share(mesh, 0, steel.start, steel.end) * _share(mesh, 1, steel.bottom, steel.top)
        cells = np.flatnonzero(inside)
        angle = math.radians(steel.angle)
        layers.append(
            SmearedLayer(
                bar_record(steel, steel.diameter, model.element_size),
                angle,
                cells,
                steel.ratio * inside[cells],
            )
        )
    return layers


def _embedded_strand(strand: StrandLayer, model: Model, mesh: Mesh) -> EmbeddedBar:
    steel = strand_record(strand, model.analysis.laws, model.element_size)
    segments = cut_bar(mesh, strand.path)
    stress = strand.effective_stress or strand.stress_before_release or 0.0
    full = brentq(lambda strain: strand_envelope(steel[()], strain) - stress, 0.0, 1.0, xtol=1e-14)
    length = np.linalg.norm(np.diff(strand.path, axis=0), axis=1).sum()
    from_end = np.minimum(segments.distances, length - segments.distances)
    transferred = np.minimum(from_end / max(strand.transfer_length, 1e-9), 1.0)
    is_effective = strand.effective_stress is not None
    return EmbeddedBar(steel, strand.total_area, segments, full * transferred, is_effective)


def _share(mesh: Mesh, axis: int, start: float, end: float) -> Floats:
    """The part of each cell that lies between two coordinates."""
    low, high = mesh.corners[..., axis].min(axis=1), mesh.corners[..., axis].max(axis=1)
    share = (np.minimum(high, end) - np.maximum(low, start)) / (high - low)
    return np.where(share > 1e-6, share, 0.0)
