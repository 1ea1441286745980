"""The turns, empty runs and units of a coarse day. Every empty run is taken to find a path."""

import numpy as np

from engine.arrays import Ints
from engine.compiled import inlined, subroutine
from engine.search.draft.pricing import SEVERE_S
from engine.search.draft.stock import ARRIVING, LEAVING, UNIT_TOO_MANY_S, note_movement
from engine.search.draft.turns import SIDE, TIME, TURNS, choose_turns
from engine.search.operation.stock import SECONDS_A_KM
from engine.search.service.coarse.records import (
    WHOLE_LINE,
    BandResults,
    CoarseLine,
    CoarseSpace,
    Cycles,
)

_WRONG_DEPOT_S = 100  # The violation of a unit that ends the day there, with no time to go home.
# Of the waits for a train at a depot, the longest counts in full and the others by this share,
# since one shift of a band cures all of its waits at once.
_OTHER_WAITS = 0.07
# A last train that is a second late is left out, and strands its passengers.
_BEFORE_CLOSING_S, _PAST_CLOSING_WEIGHT = 20, 3
_AS_IT_IS, _ONE_FEWER = range(2)  # The columns of `CoarseSpace.waits`.


@subroutine
def price_coarse_stock(
    line: CoarseLine,
    cycles: Cycles,
    results: BandResults,
    space: CoarseSpace,
    copies: tuple[int, int],
) -> tuple[float, float]:
    """The cost and violation of both directions together, beyond those of each alone."""
    limits, whole = line.limits, line.routes[0, WHOLE_LINE]
    space.counts[:] = 0
    cost, violation, km, first_start, last_end = 0.0, 0.0, 0.0, np.inf, -np.inf
    for way in range(2):
        if results.counts[copies[way], way] == 0:
            return 0.0, SEVERE_S
        close_s, own_km, start, end = _list_trips(line, cycles, results, space, copies[way], way)
        violation += close_s + max(0.0, limits.opens - start) * (not limits.outside_day)
        violation += _PAST_CLOSING_WEIGHT * max(0.0, end + _BEFORE_CLOSING_S - limits.closes)
        km, first_start, last_end = km + own_km, min(first_start, start), max(last_end, end)
    violation += max(0.0, first_start - line.first_departure_due)
    violation += max(0.0, line.last_arrival_due - last_end)
    for place in range(len(line.places)):
        if not line.places[place].is_depot:
            own_cost, outside_s, own_km = _turn_or_run_empty(line, space, place)
            cost, violation, km = cost + own_cost, violation + outside_s, km + own_km
    misplaced = 0
    for place in range(len(line.places)):
        if line.places[place].is_depot:
            misplaced += max(0, space.counts[place, ARRIVING] - space.counts[place, LEAVING])
    waits_s, units = _share_out_units(line, space)
    violation += waits_s + _WRONG_DEPOT_S * misplaced * (not limits.outside_day)
    violation += SECONDS_A_KM * max(0.0, km + misplaced * whole.km - limits.train_km)
    return cost + misplaced * whole.cost + line.costs.unit * units, violation


@subroutine
def _list_trips(
    line: CoarseLine, cycles: Cycles, results: BandResults, space: CoarseSpace, copy: int, way: int
) -> tuple[float, float, float, float]:
    """Note where and when a direction's trips start and end.

    Returns by how much they follow too closely, their length, and their first and last time.
    """
    routes, offsets = line.routes[way], results.offsets[copy, way]
    close_s, km, first_start, last_end = 0.0, 0.0, np.inf, -np.inf
    ahead, ahead_band, ahead_time = WHOLE_LINE, 0, -np.inf
    for i in range(results.counts[copy, way]):
        band = results.bands[copy, way, i]
        place, length = band.place, cycles.length[band.cycle]
        for train in range(band.trains):
            number, time = cycles.routes[band.cycle, place], band.first + train * band.headway
            route, place = routes[number], place + 1 if place + 1 < length else 0
            start = time + offsets[i, number, route.first]
            end = time + offsets[i, number, route.last]
            _note(space, route.origin, LEAVING, start, 1 - way)
            _note(space, route.destination, ARRIVING, end, way)
            first_start, last_end, km = min(first_start, start), max(last_end, end), km + route.km
            if train <= length:  # With shorter dwells it may catch up, in every cycle alike.
                repeats = 1 + (train > 0) * band.trains / length
                joins, parts = max(route.first, routes[ahead].first), routes[ahead].last
                for position in (joins, min(route.last, parts) - 1):
                    gained = offsets[ahead_band, ahead, position] - offsets[i, number, position]
                    close_s += repeats * max(0.0, line.limits.headway + gained + ahead_time - time)
            ahead, ahead_band, ahead_time = number, i, time
    return close_s, km, first_start, last_end


@subroutine
def _turn_or_run_empty(
    line: CoarseLine, space: CoarseSpace, place: int
) -> tuple[float, float, float]:
    """Serve a station that has no depot.

    Returns its empty runs' cost, their seconds outside the day if that is wrong, and their km.
    """
    limits, cost, outside_s, km = line.limits, 0.0, 0.0, 0.0
    choose_turns(line.places[place], *_movements(space, place), 0.0)
    for kind in range(2):
        for row in range(space.counts[place, kind]):
            movement = space.movements[place, kind, row]
            if not movement[TURNS]:
                way = movement[SIDE] if kind == ARRIVING else 1 - movement[SIDE]
                run = line.empty_runs[place, kind, way]
                time = movement[TIME] + (run.takes if kind == ARRIVING else -run.takes)
                _note(space, run.depot, kind, time, way)
                cost, km = cost + run.cost, km + run.km
                outside_s += max(0.0, limits.opens - time) + max(0.0, time - limits.closes)
    return cost, outside_s * (not limits.outside_day), km


@subroutine
def _share_out_units(line: CoarseLine, space: CoarseSpace) -> tuple[float, int]:
    """Give each depot its stock. Returns the violation of having too few, and the units in all."""
    units, violation, stocks, waits = 0, 0.0, space.stocks, space.waits
    for place in range(len(line.places)):
        depot, stocks[place] = line.places[place], 0
        if depot.is_depot:
            needed, most_held = _units_needed(*_movements(space, place), depot.quickest_return)
            stocks[place] = min(needed, depot.places)
            too_small = needed > depot.places
            waits[place, _AS_IT_IS] = _waits(line, space, place, stocks[place]) if too_small else 0
            waits[place, _ONE_FEWER] = np.nan
            violation += UNIT_TOO_MANY_S * max(0.0, most_held - max(needed, depot.places))
            units, violation = units + stocks[place], violation + waits[place, _AS_IT_IS]
    while units > line.limits.fleet:
        chosen, least = 0, np.inf
        for place in range(len(stocks)):
            if stocks[place] and np.isnan(waits[place, _ONE_FEWER]):
                waits[place, _ONE_FEWER] = _waits(line, space, place, stocks[place] - 1)
            if stocks[place] and waits[place, _ONE_FEWER] - waits[place, _AS_IT_IS] < least:
                chosen, least = place, waits[place, _ONE_FEWER] - waits[place, _AS_IT_IS]
        waits[chosen, _AS_IT_IS], waits[chosen, _ONE_FEWER] = waits[chosen, _ONE_FEWER], np.nan
        stocks[chosen], units, violation = stocks[chosen] - 1, units - 1, violation + least
    return violation, units


@subroutine
def _units_needed(arrivals: Ints, departures: Ints, turn_s: float) -> tuple[int, int]:
    """The units that a depot must hold overnight, and the most that it then ever holds."""
    ready = most_out = most_in = 0
    for j in range(len(departures)):
        while ready < len(arrivals) and arrivals[ready, TIME] + turn_s <= departures[j, TIME]:
            ready += 1
        most_out, most_in = max(most_out, j + 1 - ready), max(most_in, ready - j - 1)
    return most_out, most_out + most_in


@subroutine
def _waits(line: CoarseLine, space: CoarseSpace, place: int, stock: int) -> float:
    """How long a depot's departures would have to wait for a train, if it had only this stock."""
    arrivals, departures = _movements(space, place)
    turn_s, longest, total = line.places[place].quickest_return, 0.0, 0.0
    for j in range(stock, len(departures)):
        wait = float(UNIT_TOO_MANY_S)
        if j - stock < len(arrivals):
            wait = max(0.0, arrivals[j - stock, TIME] + turn_s - departures[j, TIME])
        longest, total = max(longest, wait), total + wait
    return longest + _OTHER_WAITS * total


@inlined
def _note(space: CoarseSpace, place: int, kind: int, time: float, side: int) -> None:
    row = space.counts[place, kind]
    note_movement(space.movements[place, kind], row, int(time), side)
    space.counts[place, kind] = row + 1


@inlined
def _movements(space: CoarseSpace, place: int) -> tuple[Ints, Ints]:
    arrivals, departures = space.counts[place, ARRIVING], space.counts[place, LEAVING]
    return space.movements[place, ARRIVING, :arrivals], space.movements[place, LEAVING, :departures]
