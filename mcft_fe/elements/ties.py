"""The tension of the steel that each cell's strut has for a tie."""

from collections.abc import Sequence

import numpy as np

from mcft_fe.arrays import Floats, Integers
from mcft_fe.compiled import kernel
from mcft_fe.elements.crack_control import SteelLink, link_blocks
from mcft_fe.lanes import Blocks, gather, in_lanes


class Ties:
    """The links from cells to one set of steel points, whose lanes are at `slots`."""

    def __init__(self, links: Sequence[SteelLink | None], slots: Sequence[Integers]) -> None:
        self._links = link_blocks(links, slots)

    def add_tension(self, stresses: Floats, prestresses: Floats | float, crossing: Blocks) -> None:
        tension, added = np.maximum(stresses, 0.0), np.maximum(stresses - prestresses, 0.0)
        _add_tension(self._links, tension, added, crossing)


@kernel
def clear_tension(crossing: Blocks) -> None:
    families = in_lanes(crossing)
    for block in range(families.shape[0]):
        for family in families[block]:
            family.tension, family.added_tension = 0.0, 0.0


@kernel
def _add_tension(links: Blocks, tension: Floats, added: Floats, crossing: Blocks) -> None:
    for link in in_lanes(links):
        family = in_lanes(crossing)[link.block, link.family]
        family.tension += link.ratio * gather(tension, link.point, 0)
        family.added_tension += link.ratio * gather(added, link.point, 0)
