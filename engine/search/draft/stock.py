"""What a draft asks of the rolling stock: duties, units, tracks and depot places.

This is the quick form of `engine.circulation`, which never does worse. Violations are measured in
seconds that would have to be saved, so that small shifts can lower them.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Record, Records
from engine.compiled import inlined, lean_kernel, subroutine
from engine.search.draft.depots import IN, OUT, follow_depot, over_fleet, overfull, too_close
from engine.search.draft.draft import NONE, Draft, trip_count
from engine.search.draft.line import Costs, Line
from engine.search.draft.pricing import SEVERE_S
from engine.search.draft.turns import SIDE, TIME, TURNS, choose_turns, movement_table, turn_in_order

ARRIVING, LEAVING = range(2)
UNIT_TOO_MANY_S = 600  # Where no shift could save it.


class Circulation(NamedTuple):
    """Working space. The first index is that of `Line.ends`."""

    stops: Records  # [end]: its row of `Line.stops`.
    movements: Ints  # [end, arriving or leaving, row, column]
    counts: Ints
    # [end, out or in, n]: for how long a depot holds n units fewer, or more, than overnight.
    durations: Floats
    deepest: Ints  # [end, out or in]: the largest such n.
    missed_when: Ints  # The one time at which a turn or a depot run was last found wrong, or NONE.


def new_circulation(line: Line, draft: Draft) -> Circulation:
    ends, rows = len(line.ends), draft.trips.size
    return Circulation(
        stops=line.stops[0, line.ends],
        movements=movement_table(ends * 2 * rows).reshape(ends, 2, rows, -1),
        counts=np.zeros((ends, 2), np.int64),
        durations=np.zeros((ends, 2, rows + 1)),
        deepest=np.zeros((ends, 2), np.int64),
        missed_when=np.full(1, NONE),
    )


@lean_kernel
def price_stock(
    stops: Records, costs: Costs, fleet: float, circulation: Circulation, draft: Draft
) -> tuple[float, float, int]:
    """The cost and violation of a good circulation for a draft that has been run, and its units."""
    _list_movements(stops, circulation, draft)
    cost, violation, units, missed_when = 0.0, 0.0, 0, circulation.missed_when
    missed_when[0] = NONE
    for end in range(len(circulation.stops)):
        stop, durations, deepest = (
            circulation.stops[end],
            circulation.durations[end],
            circulation.deepest[end],
        )
        arrivals = circulation.movements[end, ARRIVING, : circulation.counts[end, ARRIVING]]
        departures = circulation.movements[end, LEAVING, : circulation.counts[end, LEAVING]]
        own_cost, own_violation, own_units = price_station(
            stop, costs, arrivals, departures, durations, deepest, missed_when
        )
        cost, violation, units = cost + own_cost, violation + own_violation, units + own_units
    violation += over_fleet(
        circulation.durations, circulation.deepest, units - fleet, UNIT_TOO_MANY_S
    )
    return cost + costs.unit * units, violation, units


@subroutine
def price_station(
    stop: Record,
    costs: Costs,
    arrivals: Ints,
    departures: Ints,
    durations: Floats,
    deepest: Ints,
    missed_when: Ints,
) -> tuple[float, float, int]:
    """The cost and violation of its turns and its depot, and the units that start the day there."""
    cost, violation, units = 0.0, 0.0, 0
    deepest[OUT] = deepest[IN] = 0
    if stop.is_depot:
        violation += stop.track_hold * choose_turns(stop, arrivals, departures, stop.track_hold)
        duties = follow_depot(stop, durations, deepest, arrivals, departures)
        units += deepest[OUT]
        violation += overfull(durations, deepest, stop.places)
        violation += too_close(arrivals, stop.depot_headway, missed_when)
        violation += too_close(departures, stop.depot_headway, missed_when)
        most_duties = stop.duties_per_unit * (deepest[OUT] + deepest[IN])
        violation += UNIT_TOO_MANY_S * max(0.0, duties - most_duties) * (most_duties > 0)
    else:
        missed_s, without_train = turn_in_order(stop, arrivals, departures, missed_when)
        duties = follow_depot(stop, durations, deepest, arrivals, departures) if stop.places else 0
        units += duties
        violation += missed_s + SEVERE_S * without_train
        violation += UNIT_TOO_MANY_S * max(0.0, duties + deepest[IN] - stop.places)
        deepest[OUT] = 0  # No shift spares a stabled unit.
    if stop.places:
        violation += SEVERE_S * abs(len(arrivals) - len(departures))
    cost += stop.duty_cost * duties
    if costs.duty_second:
        cost += costs.duty_second * _layover_s(stop, arrivals, departures)
    return cost, violation, units


@inlined
def _list_movements(stops: Records, circulation: Circulation, draft: Draft) -> None:
    movements, counts = circulation.movements, circulation.counts
    counts[:] = 0
    up = down = 0
    # Taking the directions in turn keeps each station's list nearly sorted as it grows.
    for _ in range(trip_count(draft)):
        if down == draft.counts[1] or (
            up < draft.counts[0] and draft.trips[0, up].start <= draft.trips[1, down].start
        ):
            direction, trip, up = 0, draft.trips[0, up], up + 1
        else:
            direction, trip, down = 1, draft.trips[1, down], down + 1
        start, end = stops[direction, trip.first].end, stops[direction, trip.last].end
        note_movement(movements[start, LEAVING], counts[start, LEAVING], trip.start, 1 - direction)
        note_movement(movements[end, ARRIVING], counts[end, ARRIVING], trip.end, direction)
        counts[start, LEAVING] += 1
        counts[end, ARRIVING] += 1


@inlined
def note_movement(table: Ints, row: int, time: int, side: int) -> None:
    table[row, TURNS] = 0
    while row > 0 and table[row - 1, TIME] > time:
        table[row, TIME], table[row, SIDE] = table[row - 1, TIME], table[row - 1, SIDE]
        row -= 1
    table[row, TIME], table[row, SIDE] = time, side


@subroutine
def _layover_s(stop: Record, arrivals: Ints, departures: Ints) -> float:
    """How long the turning trains stand beyond the turn that each trip has been charged."""
    total = 0.0
    for row in range(len(arrivals)):
        if arrivals[row, TURNS]:
            total -= arrivals[row, TIME] + stop.turn
    for row in range(len(departures)):
        total += departures[row, TIME] * departures[row, TURNS]
    return total
