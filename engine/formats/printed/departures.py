"""The trains that passengers can board at each station, and where these take them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from engine.model.clock import format_clock
from engine.simulation.grid import NO_TRIP

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_DAY_S = 86_400


class Platform(NamedTuple):
    """A station, for the trains of one direction."""

    station: str
    direction: int


class Onward(NamedTuple):
    """Where a train goes with those who board it, through any trips that it runs on as.

    Attributes:
        stations: Those ahead, up to the last at which it calls, and at most once round a ring.
        passed: Those of them at which it does not call.
        goes_round: Whether it gets round a ring, so that it has no destination worth naming.
    """

    stations: tuple[str, ...]
    passed: tuple[str, ...]
    goes_round: bool

    @property
    def destination(self) -> str:
        return "" if self.goes_round else self.stations[-1]


class Departure(NamedTuple):
    """`arrivals` are at the `onward` stations."""

    time: int
    onward: Onward
    arrivals: tuple[int, ...]


class _Stop(NamedTuple):
    station: str
    arrival: int
    departure: int
    calls: bool


def departures_by_platform(evaluation: "Evaluation") -> dict[Platform, list[Departure]]:
    """In order of time. No empty run is among them, nor a train where it passes or ends."""
    scenario, found = evaluation.scenario, defaultdict(list)
    others = len(scenario.stations) - 1
    for direction, stops in _rides(evaluation):
        for k, stop in enumerate(stops[:-1]):
            ahead = stops[k + 1 : k + 1 + others]
            goes_round = scenario.shape.is_ring and len(ahead) == others
            if stop.calls and any(later.calls for later in ahead):
                passed = tuple(later.station for later in ahead if not later.calls)
                onward = Onward(tuple(later.station for later in ahead), passed, goes_round)
                departure = Departure(stop.departure, onward, tuple(s.arrival for s in ahead))
                found[Platform(stop.station, direction)].append(departure)
    return {platform: sorted(departures) for platform, departures in found.items()}


def public_time(time: int) -> int:
    """The minute that passengers are told, by the clock. Rounded up, they would miss the train."""
    return time // 60 * 60 % _DAY_S


def public_clock(time: int) -> str:
    return format_clock(public_time(time))


def _rides(evaluation: "Evaluation") -> Iterator[tuple[int, list[_Stop]]]:
    """The direction and stops of each stretch on which passengers may stay aboard."""
    trips, grid = evaluation.timetable.trips, evaluation.grid

    def is_public(row: int) -> bool:
        return row != NO_TRIP and not trips[row].empty

    for first in range(len(trips)):
        if not is_public(first) or is_public(grid.runs_on_from[first]):
            continue
        stops: list[_Stop] = []
        row = first
        while is_public(row):
            trip = trips[row]
            calls = (station not in trip.passed for station in trip.stations)
            start, *rest = map(_Stop, trip.stations, trip.arrivals, trip.departures, calls)
            stops += [stops.pop()._replace(departure=trip.start) if stops else start, *rest]
            row = grid.runs_on_into[row]
        yield int(grid.direction[first]), stops
