"""Conflicts that have one cause, such as one gap between two trains at station after station."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from engine.conflicts.conflict import Conflict
from engine.text import tr

# Two trains that are too close, or too far apart, are a cause wherever else the rule is broken.
_BETWEEN_TWO_TRAINS = {"min_headway", "max_headway", "platform"}


class Cause(NamedTuple):
    """Conflicts with one rule that have the same trips, or else the same station."""

    key: Hashable  # The same after an edit that leaves the cause.
    conflicts: tuple[Conflict, ...]  # In order of time.

    @property
    def worst(self) -> Conflict:
        return max(self.conflicts, key=lambda conflict: conflict.shortfall)

    @property
    def trips(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for conflict in self.conflicts for name in conflict.trips))

    @property
    def extent(self) -> str:
        """How often it happens, such as "at 36 stations". Empty for a single conflict."""
        if (stations := len({conflict.station for conflict in self.conflicts})) > 1:
            return tr("at {count:,} stations", count=stations)
        return tr("{count:,} times", count=len(self.conflicts)) if len(self.conflicts) > 1 else ""

    @property
    def sentence(self) -> str:
        if not self.extent:
            return self.worst.sentence
        return tr(
            "{sentence} It happens {extent}.", sentence=self.worst.sentence, extent=self.extent
        )


def causes_of(conflicts: Sequence[Conflict]) -> list[Cause]:
    """Each conflict belongs to one cause. The causes are in the order of their first conflicts."""
    by_trips = [(c.rule, frozenset(c.trips)) for c in conflicts]
    by_station = [(c.rule, c.station) for c in conflicts]
    counts = Counter[Hashable]([*by_trips, *by_station])
    groups: dict[Hashable, list[Conflict]] = {}
    for conflict, trips, station in zip(conflicts, by_trips, by_station, strict=True):
        enough = 2 if conflict.rule in _BETWEEN_TWO_TRAINS else counts[station]
        of_trips = conflict.trips and counts[trips] >= enough
        groups.setdefault(trips if of_trips else station, []).append(conflict)
    return [Cause(key, tuple(group)) for key, group in groups.items()]
