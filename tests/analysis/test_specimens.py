"""A few fast laboratory tests, as a guard on accuracy. The validation page has the full sets."""

from pathlib import Path

import numpy as np
import pytest

import mcft_fe
from validation.suite import specimen_table
from validation.suites import panels

GIRDERS = Path(__file__).parents[2] / "validation" / "specimens" / "girders"


@pytest.mark.parametrize("name", ["V-4-2.37", "G1-T2", "G1-T3", "G2-T2"])
def test_a_girder_is_predicted_within_15_per_cent(name):
    test = next(
        float(row["test_load_kip"]) for row in specimen_table("girders") if row["id"] == name
    )
    result = mcft_fe.run(GIRDERS / f"{name}.toml")
    assert result.status == "peak_found"
    assert test / result.peak_load == pytest.approx(1, abs=0.15)


@pytest.fixture(scope="module")
def panel_rows():
    return [panels._row(panel) for panel in specimen_table("panels")]


def test_the_panels_meet_their_target(panel_rows):
    ratios = np.array([row["reference"] / row["computed"] for row in panel_rows])
    assert {row["status"] for row in panel_rows} == {"peak_found"}
    assert 0.95 <= ratios.mean() <= 1.10
    assert ratios.std(ddof=1) / ratios.mean() <= 0.15


def test_the_1986_laws_reproduce_the_published_mcft(panel_rows):
    ratios = [row["mcft_1986_MPa"] / row["published_mcft_MPa"] for row in panel_rows]
    assert np.mean(ratios) == pytest.approx(1, abs=0.05)
