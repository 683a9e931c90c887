"""The tension of the steel that each cell's strut has for a tie."""

from collections.abc import Sequence

import numpy as np

from mcft_fe.arrays import Floats, Integers
from mcft_fe.compiled import kernel
from mcft_fe.elements.crack_control import SteelLinks, link_blocks
from mcft_fe.lanes import Blocks, gather, in_lanes


class Ties:
    """For one set of steel points. `slots` are the lanes of each bar's or layer's own points.

    Steel pulls on the concrete that its bond reaches, and ties struts that lie further away.
    """

    def __init__(self, links: SteelLinks, slots: Sequence[Integers]) -> None:
        self.bond_links = link_blocks(links.bonded, slots)
        self._tie_links = link_blocks(links.tying, slots)

    def add_tension(self, stresses: Floats, prestresses: Floats | float, crossing: Blocks) -> None:
        tension, added = np.maximum(stresses, 0.0), np.maximum(stresses - prestresses, 0.0)
        _add_tension(self.bond_links, tension, self._tie_links, added, crossing)


@kernel
def clear_tension(crossing: Blocks) -> None:
    families = in_lanes(crossing)
    for block in range(families.shape[0]):
        for family in families[block]:
            family.tension, family.added_tension = 0.0, 0.0


@kernel
def _add_tension(
    bond_links: Blocks, tension: Floats, tie_links: Blocks, added: Floats, crossing: Blocks
) -> None:
    families = in_lanes(crossing)
    for link in in_lanes(bond_links):
        families[link.block, link.family].tension += link.ratio * gather(tension, link.point, 0)
    for link in in_lanes(tie_links):
        families[link.block, link.family].added_tension += link.ratio * gather(added, link.point, 0)
