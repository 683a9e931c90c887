import pytest


@pytest.fixture
def data():
    """A valid US model with one of everything, for a test to change."""
    return {
        "units": "US",
        "girder": {"section": "AASHTO Type II", "length": 360},
        "concrete": {"strength": 8},
        "strands": [{"count": 8, "diameter": 0.5, "height": 2, "stress_before_release": 190}],
        "bars": [{"area": 0.8, "height": 34, "yield_strength": 60}],
        "stirrups": [{"area": 0.22, "spacing": 12, "yield_strength": 60}],
        "smeared_steel": [{"ratio": 0.002, "yield_strength": 60}],
        "supports": [{"at": 6, "plate": 6}, {"at": 354, "plate": 6}],
        "loads": [{"at": 90, "plate": 6}],
        "analysis": {},
    }
