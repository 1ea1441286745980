"""Trips with their times, duties and units. Stations go by name, so a timetable stands alone."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property

import numpy as np

from engine.arrays import Floats
from engine.errors import InputError
from engine.model.limits import LATEST_TIME, MAX_TRIPS
from engine.text import tr


class NameSource(StrEnum):
    """Where a trip's name, which planners call its train number, came from."""

    GIVEN = "given"  # It came with the trip: from a file, a program or the search.
    TYPED = "typed"
    AUTOMATIC = "automatic"  # From the scheme, or made up for a trip that was added.


@dataclass(frozen=True)
class Trip:
    """One run in one direction, with an arrival and a departure for each of its `stations`.

    A trip lasts from its first departure to its last arrival, so its first arrival and last
    departure are set equal to those. A blank `duty` or `unit` means that none is assigned.
    An `empty` run carries nobody, need not stop, and may lie outside the service day.
    `pinned` trips keep their times and names in a new plan. `name` is the train number.
    `passed` are the stations, between its ends, at which it does not call.
    """

    name: str
    stations: tuple[str, ...]
    arrivals: tuple[int, ...]
    departures: tuple[int, ...]
    duty: str = ""
    unit: str = ""
    pinned: bool = False
    empty: bool = False
    passed: tuple[str, ...] = ()
    # Not compared, so that a trip equals itself read back from a table.
    name_source: NameSource = field(default=NameSource.GIVEN, compare=False, repr=False)

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError(tr("A trip needs a name."))
        if not len(self.stations) == len(self.arrivals) == len(self.departures) >= 2:
            raise InputError(tr("Trip {trip} needs times at two stations or more.", trip=self.name))
        times = (self.departures[0], *self.arrivals[1:], *self.departures[:-1], self.arrivals[-1])
        if not 0 <= min(times) <= max(times) <= LATEST_TIME:
            raise InputError(tr("Trip {trip} must run between 00:00 and 48:00.", trip=self.name))
        whole = tuple(map(int, times))
        if whole != times:
            raise InputError(tr("Trip {trip} must have times in whole seconds.", trip=self.name))
        object.__setattr__(self, "stations", tuple(self.stations))
        object.__setattr__(self, "arrivals", whole[: len(self.stations)])
        object.__setattr__(self, "departures", whole[len(self.stations) :])
        # A trip that is cut short may end where it used to pass, and then calls there.
        passed = (name for name in self.stations[1:-1] if name in self.passed)
        object.__setattr__(self, "passed", tuple(passed) if self.passed else ())

    @property
    def start(self) -> int:
        return self.departures[0]

    @property
    def end(self) -> int:
        return self.arrivals[-1]

    @cached_property
    def times(self) -> Floats:
        """Arrivals and departures as two rows; kept, because a drag re-prices every trip."""
        times = np.array([self.arrivals, self.departures], float)
        times.flags.writeable = False
        return times

    def renamed(self, name: str, source: NameSource = NameSource.AUTOMATIC) -> "Trip":
        return replace(self, name=name, name_source=source)

    def shifted(self, seconds: int) -> "Trip":
        return replace(
            self,
            arrivals=tuple(time + seconds for time in self.arrivals),
            departures=tuple(time + seconds for time in self.departures),
        )


class Assumed(StrEnum):
    """What a timetable's source did not give, so that Railplan filled it in."""

    UNITS = "units"  # And duties.
    EMPTY_RUNS = "empty_runs"
    DISTANCES = "distances"  # Of the line that was made from the timetable.


@dataclass(frozen=True, eq=False)
class Timetable:
    """Trips in order of first departure. Their names are unique.

    `assumed` outlives edits, so that figures which rest on a guess can be marked. A plan that
    Railplan makes has none: its units and empty runs are part of the proposal.
    """

    trips: tuple[Trip, ...] = ()
    assumed: frozenset[Assumed] = frozenset()

    def __post_init__(self) -> None:
        object.__setattr__(self, "trips", tuple(sorted(self.trips, key=lambda trip: trip.start)))
        if len(self.trips) > MAX_TRIPS:
            raise InputError(tr("A timetable may have at most {limit:,} trips.", limit=MAX_TRIPS))
        if len(self.index) < len(self.trips):
            name = Counter(trip.name for trip in self.trips).most_common(1)[0][0]
            raise InputError(tr("More than one trip is called {trip}.", trip=name))

    @cached_property
    def index(self) -> dict[str, int]:
        return {trip.name: i for i, trip in enumerate(self.trips)}

    def trip(self, name: str) -> Trip:
        return self.trips[self.index[name]]

    def is_full_length(self, stations: int) -> bool:
        """Whether every trip calls at all of a line's stations."""
        return all(len(trip.stations) - len(trip.passed) == stations for trip in self.trips)

    def with_trips(self, trips: Iterable[Trip]) -> "Timetable":
        """With these trips added, each replacing any trip of its name."""
        by_name = {trip.name: trip for trip in (*self.trips, *trips)}
        return replace(self, trips=tuple(by_name.values()))

    def renamed(self, names: Mapping[str, str], source: NameSource) -> "Timetable":
        """With these trips under their new `names`."""
        if not names:
            return self
        trips = (t.renamed(names[t.name], source) if t.name in names else t for t in self.trips)
        return replace(self, trips=tuple(trips))

    def assuming(self, *parts: Assumed) -> "Timetable":
        return replace(self, assumed=self.assumed.union(parts))

    def __len__(self) -> int:
        return len(self.trips)

    def __iter__(self) -> Iterator[Trip]:
        return iter(self.trips)

    def __eq__(self, other: object) -> bool:
        """The same trips; the order of those that leave at the same time does not matter."""
        if not isinstance(other, Timetable) or self.index.keys() != other.index.keys():
            return False
        return all(trip is (twin := other.trip(trip.name)) or trip == twin for trip in self.trips)

    def __hash__(self) -> int:
        return len(self)
