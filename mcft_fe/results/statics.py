"""Shear forces along a girder, from its reactions and loads."""

from dataclasses import dataclass

from mcft_fe.arrays import Floats
from mcft_fe.model import Model


@dataclass(frozen=True)
class ShearDiagram:
    model: Model
    total_load: float
    reactions: Floats  # of the supports from left to right

    @property
    def supports(self) -> list[float]:
        return sorted(support.at for support in self.model.supports)

    def at(self, place: float) -> float:
        """Upward force on the girder to the left of `place`, self-weight included."""
        loads = self.model.loads
        carried = sum(r for x, r in zip(self.supports, self.reactions, strict=True) if x < place)
        shares = sum(load.share for load in loads if load.at < place)
        applied = self.total_load * shares / sum(load.share for load in loads)
        return float(
            carried - applied - self.model.concrete.unit_weight * self.model.girder.area * place
        )

    def beside(self, support: float, side: int) -> float:
        """Size of the shear just left (-1) or right (+1) of a support."""
        return abs(self.at(support + side * 1e-7 * self.model.girder.length))

    def critical_support(self, place: float | None, *, is_hinge: bool) -> tuple[float, int]:
        """The support, and its side, that takes the shear at `place`.

        A hinge belongs to no one shear span, so it gets the more heavily sheared end of its span.
        Without a place it is the most heavily sheared of all.
        """
        ends = [(x, side) for x in self.supports for side in (1, -1)]
        if place is not None:
            ends = [(x, 1) for x in self.supports if x <= place][-1:]
            ends += [(x, -1) for x in self.supports if x > place][:1]
            if len(ends) == 2 and not is_hinge:
                return ends[0] if self.at(place) > 0 else ends[1]
        largest = max(self.beside(*end) for end in ends)
        return next(end for end in ends if self.beside(*end) >= 0.999 * largest)
