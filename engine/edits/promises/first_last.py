"""The first and last trains that a line can promise, and keeping them right as it changes."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import product

from engine.edits.line.layout import known_shape, line_ends
from engine.edits.promises.promise_times import promisable_times, ride_s
from engine.errors import InputError, Problem
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.model.service import ring_home
from engine.model.shape import DOWN, UP
from engine.network.network import Network, network_of
from engine.text import tr

Promises = tuple[FirstLast, ...]


def suggested(scenario: Scenario, stations: Collection[str]) -> Promises:
    """Trains from these stations to each terminal, as early and late as a plan can manage.

    The times are empty while the line or its day is unfinished.
    """
    if known_shape(scenario) is None:
        return ()
    names, network = scenario.names, _network(scenario)
    chosen = [k for k, name in enumerate(names) if name in stations]
    times = [
        promisable_times(scenario, network, chosen, way) if network else {} for way in (UP, DOWN)
    ]
    rows = []
    for k, direction in product(chosen, (UP, DOWN)):
        for end in _destinations(scenario, network, k, direction):
            train_to = ring_home(scenario) if scenario.shape.is_ring else end
            rows.append(FirstLast(names[k], names[end], *times[direction].get((k, train_to), ())))
    return tuple(rows)


def _destinations(
    scenario: Scenario, network: Network | None, station: int, direction: int
) -> list[int]:
    """The terminals ahead. On a ring, the last station of the lap to which people go this way."""
    shape = scenario.shape
    if not shape.is_ring:
        return [end for end in shape.terminals(direction) if shape.path(station, end, direction)]
    lap = shape.path(station, ring_home(scenario), direction) or ()
    ahead = [k for k in lap if k != station]
    if network is None:
        return ahead[: (shape.stations - direction) // 2][-1:]
    return [k for k in ahead if network.journeys.legs(station, k)[0].direction == direction][-1:]


def fill_in(scenario: Scenario, stations: Collection[str]) -> Promises:
    """The table with the suggested rows, each in place of any for the same two stations."""
    require_line_and_day(scenario)
    # A station's first train depends on those before it, so earlier suggestions are renewed too.
    listed = {row.station for row in scenario.first_last}
    untouched = {*scenario.first_last} & {*suggested(scenario, listed)}
    renewed = {(row.station, row.towards) for row in untouched}
    fresh = {
        (row.station, row.towards): row
        for row in suggested(scenario, {*stations, *listed})
        if row.station in stations or (row.station, row.towards) in renewed
    }
    rows = [fresh.get((row.station, row.towards), row) for row in scenario.first_last]
    return tuple(dict.fromkeys([*rows, *fresh.values()]))


def has_line_and_day(scenario: Scenario) -> bool:
    return _network(scenario) is not None


def require_line_and_day(scenario: Scenario) -> None:
    if not has_line_and_day(scenario):
        raise InputError(tr("Finish the stations and the periods first."))


def blank_promise(
    scenario: Scenario, taken: Iterable[FirstLast], station: str | None = None
) -> FirstLast:
    """A row with no times, towards a terminal: from `station`, or the first that has none yet."""
    if known_shape(scenario) is None:
        raise InputError(tr("Enter the stations first."))
    names, ends = scenario.names, line_ends(scenario)
    if station and station not in names:
        return FirstLast(station, names[ends[-1]])
    network = _network(scenario)
    pairs = [
        (names[k], names[end])
        for k in ([scenario.index[station]] if station else [*ends, *range(len(names))])
        for direction in (UP, DOWN)
        for end in _destinations(scenario, network, k, direction)
    ]
    used = {(row.station, row.towards) for row in taken}
    return FirstLast(*next((pair for pair in pairs if pair not in used), pairs[0]))


def impossible_promises(scenario: Scenario) -> Iterator[Problem]:
    """The times that no timetable can keep, even with nobody on board."""
    network, index = _network(scenario), scenario.index
    if network is None:
        return
    for row, promise in enumerate(scenario.first_last):
        if promise.first is not None and promise.first < scenario.opens:
            message = tr(
                "The first train from {station} cannot leave before service starts at {opens}.",
                station=promise.station,
                opens=format_clock(scenario.opens),
            )
            yield Problem(message, "first_last", row, "first")
        ends = {index.get(promise.station), index.get(promise.towards)}
        if None in ends or len(ends) < 2:
            continue
        leg, *further = network.journeys.legs(index[promise.station], index[promise.towards])
        if further:
            message = tr(
                "No train runs from {station} to {towards}: passengers change at {junction}.",
                station=promise.station,
                towards=promise.towards,
                junction=scenario.names[leg.destination],
            )
            yield Problem(message, "first_last", row, "towards")
            continue
        route = network.sections.route(leg.origin, leg.destination, leg.direction)
        expresses = scenario.has_passing_tracks or network.sections.stop_loss_s
        latest = scenario.closes - int(leg.non_stop_s if expresses else ride_s(network, route, 0))
        if promise.last is not None and promise.last > latest:
            message = tr(
                "The last train from {station} must leave by {latest} to reach {towards} before "
                "service ends at {closes}. Promise an earlier one, or end the day later.",
                station=promise.station,
                latest=format_clock(latest // 60 * 60),
                towards=promise.towards,
                closes=format_clock(scenario.closes),
            )
            yield Problem(message, "first_last", row, "last")


def renamed(promises: Iterable[FirstLast], names: Mapping[str, str]) -> Promises:
    return tuple(
        replace(
            row,
            station=names.get(row.station, row.station),
            towards=names.get(row.towards, row.towards),
        )
        for row in promises
    )


def without_stations(scenario: Scenario, gone: Collection[str]) -> Promises:
    """Trains towards a station that is gone now go to the last one left on their way there."""
    kept = []
    for row in scenario.first_last:
        if row.station in gone:
            continue
        way = _way(scenario, row) if row.towards in gone else [row.towards]
        kept += [replace(row, towards=name) for name in way if name not in gone][-1:]
    return tuple(kept)


def _way(scenario: Scenario, row: FirstLast) -> list[str]:
    """The stations after the row's own, up to the one that it goes towards."""
    shape, index = known_shape(scenario), scenario.index
    if shape is None or not index.keys() >= {row.station, row.towards}:
        return []
    paths = (shape.path(index[row.station], index[row.towards], way) for way in (UP, DOWN))
    return [scenario.names[k] for k in min(filter(None, paths), key=len, default=())[1:]]


def _network(scenario: Scenario) -> Network | None:
    """The network of the line and its day alone. None while they are unfinished."""
    line = replace(scenario, demand=Demand(), first_last=())
    return None if line.problems else network_of(line)
