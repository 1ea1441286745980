"""The first and last trains that a line can promise, and keeping them right as it changes."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from engine.edits.promise_times import promisable_times, ride_s
from engine.errors import InputError, Problem
from engine.model.clock import format_clock
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.network.network import Network, network_of
from engine.text import tr

Promises = tuple[FirstLast, ...]


def suggested(scenario: Scenario, stations: Collection[str]) -> Promises:
    """From these stations to each terminal: as early and as late as a plan is sure to manage.

    The times are empty while the line or its day is unfinished.
    """
    names, ends = scenario.names, (len(scenario.names) - 1, 0)
    chosen = [k for k, name in enumerate(names) if name in stations]
    network = _network(scenario)
    times = {end: promisable_times(scenario, network, chosen, end) for end in ends if network}
    return tuple(
        FirstLast(names[k], names[end], *times.get(end, {}).get(k, ()))
        for k in chosen
        for end in ends
        if k != end
    )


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
    line: Sequence[str], taken: Iterable[FirstLast], station: str | None = None
) -> FirstLast:
    """A row with no times, towards a terminal: from `station`, or the first that has none yet."""
    if len(line) < 2:
        raise InputError(tr("Enter the stations first."))
    stations = [station] if station else [line[0], line[-1], *line[1:-1]]
    pairs = [(name, end) for name in stations for end in (line[-1], line[0]) if name != end]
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
        if promise.last is None or None in ends or len(ends) < 2:
            continue
        route = network.sections.route(index[promise.station], index[promise.towards])
        latest = scenario.closes - ride_s(network, route, 0)
        if promise.last > latest:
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


def without_stations(
    promises: Iterable[FirstLast], line: Sequence[str], gone: Collection[str]
) -> Promises:
    """Trains towards a station that is gone now go to the last one left on their way there."""
    kept = []
    for row in promises:
        if row.station in gone:
            continue
        if row.towards not in gone:
            kept.append(row)
        elif row.station in line:
            here, there = line.index(row.station), line.index(row.towards)
            way_back = (line[k] for k in range(there, here, -1 if there > here else 1))
            if towards := next((name for name in way_back if name not in gone), None):
                kept.append(replace(row, towards=towards))
    return tuple(kept)


def _network(scenario: Scenario) -> Network | None:
    """Of the line and its day alone. None while they are unfinished."""
    line = Scenario(scenario.stations, scenario.periods, parameters=scenario.parameters)
    return None if line.problems else network_of(line)
