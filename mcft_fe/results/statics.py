"""Shear and moment along a girder, from its reactions and loads."""

from dataclasses import dataclass

import numpy as np

from mcft_fe.arrays import Floats
from mcft_fe.model import Model


@dataclass(frozen=True)
class Statics:
    model: Model
    total_load: float
    reactions: Floats  # of the supports from left to right

    def shear(self, places: Floats) -> Floats:
        """Upward force on the girder to the left of each place, self-weight included."""
        positions, forces = self._forces()
        return (places[:, None] > positions) @ forces - self._weight * places

    def moment(self, places: Floats) -> Floats:
        """Sagging moment at each place."""
        positions, forces = self._forces()
        return np.maximum(places[:, None] - positions, 0.0) @ forces - self._weight * places**2 / 2

    def beside(self, support: float, side: int) -> float:
        """Size of the shear just left (-1) or right (+1) of a support."""
        place = support + side * 1e-7 * self.model.girder.length
        return abs(float(self.shear(np.array([place]))[0]))

    def critical_support(self, place: float | None, *, is_hinge: bool) -> tuple[float, int]:
        """The support, and its side, that takes the shear at `place`.

        A hinge belongs to no one shear span, so it gets the more heavily sheared end of its span.
        Without a place it is the most heavily sheared of all.
        """
        ends = [(x, side) for x in self._supports for side in (1, -1)]
        if place is not None:
            ends = [(x, 1) for x in self._supports if x <= place][-1:]
            ends += [(x, -1) for x in self._supports if x > place][:1]
            if len(ends) == 2 and not is_hinge:
                return ends[0] if self.shear(np.array([place]))[0] > 0 else ends[1]
        largest = max(self.beside(*end) for end in ends)
        return next(end for end in ends if self.beside(*end) >= 0.999 * largest)

    def _forces(self) -> tuple[Floats, Floats]:
        """Positions and upward sizes of the reactions and loads."""
        shares = np.array([load.share for load in self.model.loads])
        positions = np.array(self._supports + [load.at for load in self.model.loads])
        return positions, np.concatenate([self.reactions, -self.total_load * shares / shares.sum()])

    @property
    def _supports(self) -> list[float]:
        return sorted(support.at for support in self.model.supports)

    @property
    def _weight(self) -> float:
        return self.model.concrete.unit_weight * self.model.girder.area
