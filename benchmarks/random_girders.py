"""Seeded, varied girders that an engineer might plausibly test."""

from typing import Any

import numpy as np

from mcft_fe.model import Girder
from mcft_fe.model.sections import library_sections

STRAND_AREA = 140.0  # mm^2, of 15.24 mm strand


def random_girder(seed: int) -> dict[str, Any]:
    """A model in SI units: a library section, a/d of 1 to 5, f'c of 25 to 90 MPa."""
    random = np.random.default_rng(seed)
    sections = library_sections()
    section = sections[random.integers(len(sections))]
    height = section.profile[-1][0]
    shape = Girder(length=1.0, height=height, profile=section.profile)
    web = min(width for _, width in section.profile)
    strength = random.uniform(25, 90)
    depth = 0.9 * height
    shear_span = random.uniform(1, 5) * depth
    overhang = random.uniform(200, 700)
    span = max(2 * shear_span + 0.6 * height, random.uniform(5, 10) * height)
    layout = random.choice(["one", "two", "central"], p=[0.6, 0.25, 0.15])
    if layout == "central":
        span = 2 * shear_span
    places = [shear_span, span - shear_span] if layout == "two" else [shear_span]
    model: dict[str, Any] = {
        "title": f"{section.name}, a/d {shear_span / depth:.1f}, f'c {strength:.0f} MPa",
        "units": "SI",
        "girder": {"section": section.name, "length": span + 2 * overhang},
        "concrete": {"strength": strength, "aggregate_size": random.choice([10.0, 19.0, 25.0])},
        "bars": [{"area": 0.002 * shape.area, "height": height - 50, "yield_strength": 420}],
        "supports": [{"at": overhang + x, "plate": random.uniform(200, 300)} for x in (0, span)],
        "loads": [{"at": overhang + x, "plate": 0.2 * height} for x in places],
    }
    if random.random() < 0.4:
        model["supports"][1]["plate"] = model["supports"][0]["plate"]
    if random.random() < 0.7:
        model["strands"] = _strands(random, shape, strength, span + 2 * overhang)
    else:
        area = random.uniform(0.015, 0.04) * web * depth
        bars = {"area": area, "diameter": 25, "height": height - depth, "yield_strength": 500}
        model["bars"].append(bars)
    if random.random() < 0.7:
        area = random.choice([142.0, 258.0, 400.0])
        spacing = float(np.clip(area / (random.uniform(0.0015, 0.015) * web), 75, 600))
        model["stirrups"] = [{"area": area, "spacing": spacing, "yield_strength": 420}]
    return model


def _strands(
    random: np.random.Generator, shape: Girder, strength: float, length: float
) -> list[dict[str, Any]]:
    """Enough strands to compress the soffit by 20 to 45% of f'c, and two to hold the top."""
    stress, low = random.uniform(1000, 1300), 0.08 * shape.height
    soffit_stress_per_force = (
        1 / shape.area + (shape.centroid - low) * shape.centroid / shape.inertia
    )
    force = random.uniform(0.2, 0.45) * strength / soffit_stress_per_force
    count = max(4, round(force / (stress * STRAND_AREA)))
    key = "effective_stress" if random.random() < 0.5 else "stress_before_release"
    strand = {"diameter": 15.24, key: stress}
    upper: dict[str, Any] = {"height": low + 25}
    if random.random() < 0.4:
        high, points = 0.7 * shape.height, (0, 0.4 * length, 0.6 * length, length)
        upper = {"path": [list(p) for p in zip(points, (high, low, low, high), strict=True)]}
    return [
        {**strand, "count": count - count // 4, "height": low},
        {**strand, "count": count // 4, **upper},
        {**strand, "count": 2, "height": shape.height - 75},
    ]


def random_plain_beam(seed: int) -> dict[str, Any]:
    """A rectangular beam without stirrups, under a central load, with a/d of 1.5 to 5."""
    random = np.random.default_rng(seed)
    depth, slenderness, strength, ratio = random.uniform([200, 1.5, 25, 0.01], [900, 5, 70, 0.03])
    width, span = depth / 2, 2 * slenderness * depth
    return {
        "title": f"d {depth:.0f} mm, a/d {slenderness:.1f}, f'c {strength:.0f} MPa",
        "units": "SI",
        "girder": {"width": width, "height": 1.12 * depth, "length": span + 1.4 * depth},
        "concrete": {"strength": strength},
        "bars": [{"area": ratio * width * depth, "height": 0.12 * depth, "yield_strength": 550}],
        "supports": [{"at": 0.7 * depth + x, "plate": depth / 3} for x in (0, span)],
        "loads": [{"at": 0.7 * depth + span / 2, "plate": depth / 3}],
    }
