"""What the user describes: girder, steel, supports and loads, read from a file and checked."""

from mcft_fe.model.description import (
    Analysis,
    BarLayer,
    Concrete,
    Girder,
    Load,
    Model,
    SmearedSteel,
    Steel,
    StirrupZone,
    StrandLayer,
    Support,
)
from mcft_fe.model.errors import InputError
from mcft_fe.model.laws import Laws
from mcft_fe.model.reader import model_from_dict, read_model
from mcft_fe.model.units import UnitSystem

__all__ = [
    "Analysis",
    "BarLayer",
    "Concrete",
    "Girder",
    "InputError",
    "Laws",
    "Load",
    "Model",
    "SmearedSteel",
    "Steel",
    "StirrupZone",
    "StrandLayer",
    "Support",
    "UnitSystem",
    "model_from_dict",
    "read_model",
]
