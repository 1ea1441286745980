"""The way that passengers go from one station to another."""

from dataclasses import dataclass, field

from engine.model.journeys import Leg, RideTimes
from engine.network.track import Sections


@dataclass(frozen=True, eq=False)
class Journeys:
    """The journeys from a station are worked out when one of them is first asked for."""

    sections: Sections
    times: RideTimes
    _legs: dict[int, dict[int, tuple[Leg, ...]]] = field(default_factory=dict)

    def legs(self, origin: int, destination: int) -> tuple[Leg, ...]:
        """A journey has several legs if it reverses at a junction.

        On a ring it goes the faster way, or up if both are as fast.
        """
        if origin not in self._legs:
            self._legs[origin] = self.times.legs_from(origin)
        return self._legs[origin][destination]
