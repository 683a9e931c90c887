"""Recognising a girder that is its own mirror image, so that half of it can be solved."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from mcft_fe.model import Model

_PLACE_FIELDS = {"at", "start", "end", "path", "height", "angle"}


def is_symmetric(model: Model) -> bool:
    length = model.girder.length

    def point(item: Any, mirrored: bool) -> list[float]:
        return [length - item.at if mirrored else item.at]

    def path(item: Any, mirrored: bool) -> list[float]:
        points = [(length - x, y) for x, y in reversed(item.path)] if mirrored else item.path
        return [value for each in points for value in each]

    def zone(item: Any, mirrored: bool) -> list[float]:
        angle = getattr(item, "angle", 90.0)
        if mirrored:
            return [length - item.end, length - item.start, -angle % 180]
        return [item.start, item.end, angle % 180]

    groups = [
        (model.supports, point),
        (model.loads, point),
        (model.strands, path),
        (model.bars, path),
        (model.stirrups, zone),
        (model.smeared_steel, zone),
    ]
    return all(_pairs_up(items, place, 1e-6 * length) for items, place in groups)


def _pairs_up(
    items: Iterable[Any], place: Callable[[Any, bool], list[float]], tolerance: float
) -> bool:
    """Whether each item has its own twin, perhaps itself, in the mirrored place."""
    unmatched = list(items)
    for item in list(unmatched):
        image = place(item, True)
        for index, other in enumerate(unmatched):
            there = place(other, False)
            coincides = len(there) == len(image) and np.allclose(there, image, 0, tolerance)
            if coincides and _substance(other) == _substance(item):
                del unmatched[index]
                break
        else:
            return False
    return True


def _substance(item: Any) -> dict[str, Any]:
    return {name: value for name, value in vars(item).items() if name not in _PLACE_FIELDS}
