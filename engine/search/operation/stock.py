"""A whole day's trains at the places where they start and end, and what the day costs."""

from typing import NamedTuple

from engine.arrays import Floats, Ints, Records
from engine.compiled import lean_kernel, subroutine
from engine.model.limits import LATEST_TIME
from engine.search.draft.depots import OUT, over_fleet
from engine.search.draft.draft import NONE
from engine.search.draft.line import Costs, Limits
from engine.search.draft.stock import ARRIVING, LEAVING, UNIT_TOO_MANY_S, price_station
from engine.search.draft.turns import SIDE, TIME, TURNS

TRAIN_ROW = 5  # A column beside those of `movement_table`.
SECONDS_A_KM = 90  # Violations are in seconds, and this is about what a kilometre takes.


class Layout(NamedTuple):
    """The line as empty runs use it."""

    limits: Limits
    stops: Records  # [direction, position]
    places: Records  # By station: its turning tracks and its depot, as in `Line.stops`.
    positions: Ints  # [direction, LEAVING or ARRIVING, station]
    next_to: Ints  # [direction, position, a later one]: the next on the way there, or NONE.
    run_to: Floats  # The same: the running time to that next one.
    order: Ints  # Each station comes before those that it may get trains from.
    draws_on: Ints  # [station, other]: 1 if it may get trains from the other and send them there.
    via: Ints  # [depot, other]: where a train reverses between the two, or NONE.
    empty_runs_call: bool


class DayTrains(NamedTuple):
    """Both directions' trains, then the empty runs, then room for more; `used[0]` counts them."""

    trains: Records
    times: Floats
    used: Ints


class StockSpace(NamedTuple):
    """Working space."""

    movements: Ints  # [table, ARRIVING or LEAVING, row, column]
    lent: Ints  # By depot: the units sent out empty, less those sent back.
    gained: Ints  # By station: the trains that end there, less those that start.
    durations: Floats  # These three are those of `Circulation`, by station.
    deepest: Ints
    missed_when: Ints


@subroutine
def list_movements(stops: Records, day: DayTrains, station: int, table: Ints) -> tuple[Ints, Ints]:
    """The arrivals and the departures at a station, in order, but for trains that run on."""
    arrivals = departures = 0
    for row in range(day.used[0]):
        train = day.trains[row]
        way = stops[train.direction]
        if train.runs and train.onto == NONE and way[train.last].station == station:
            _note(table[ARRIVING], arrivals, train.end, train.direction, row)
            arrivals += 1
        if train.runs and not train.runs_in and way[train.first].station == station:
            _note(table[LEAVING], departures, train.start, 1 - train.direction, row)
            departures += 1
    return table[ARRIVING, :arrivals], table[LEAVING, :departures]


@subroutine
def _note(table: Ints, at: int, time: float, side: int, train: int) -> None:
    table[at, TURNS] = 0
    while at > 0 and table[at - 1, TIME] > time:
        table[at, TIME], table[at, SIDE] = table[at - 1, TIME], table[at - 1, SIDE]
        table[at, TRAIN_ROW], at = table[at - 1, TRAIN_ROW], at - 1
    table[at, TIME], table[at, SIDE], table[at, TRAIN_ROW] = time, side, train


@lean_kernel
def price_day(
    layout: Layout, costs: Costs, day: DayTrains, space: StockSpace
) -> tuple[float, float, int]:
    """What the trains cost, by how much they break the rules of the stock, and their units."""
    limits, in_use = layout.limits, space.gained
    earliest = 0.0 if limits.outside_day else limits.opens
    latest = LATEST_TIME * 1.0 if limits.outside_day else limits.closes
    cost = violation = km = 0.0
    for station in range(len(in_use)):
        in_use[station] = space.deepest[station, OUT] = 0
    for row in range(day.used[0]):
        train = day.trains[row]
        if not train.runs:
            continue
        first = layout.stops[train.direction, train.first]
        last = layout.stops[train.direction, train.last]
        in_use[first.station] = in_use[last.station] = 1
        until = train.end if train.onto == NONE else day.trains[train.onto].start
        cost += costs.running_second * train.running + costs.duty_second * (until - train.start)
        cost += layout.places[last.station].turn_cost * (train.onto == NONE)
        violation += max(0.0, earliest - train.start) + max(0.0, train.end - latest)
        km += last.km - first.km
    units = 0
    for station in range(len(in_use)):
        if in_use[station]:
            arrivals, departures = list_movements(layout.stops, day, station, space.movements[0])
            durations, deepest = space.durations[station], space.deepest[station]
            own_cost, own_violation, own_units = price_station(
                layout.places[station],
                costs,
                arrivals,
                departures,
                durations,
                deepest,
                space.missed_when,
            )
            cost, violation, units = cost + own_cost, violation + own_violation, units + own_units
    violation += over_fleet(space.durations, space.deepest, units - limits.fleet, UNIT_TOO_MANY_S)
    if km > limits.train_km + 1e-7:
        violation += 1 + SECONDS_A_KM * (km - limits.train_km)
    return cost + costs.km * km + costs.unit * units, violation, units
