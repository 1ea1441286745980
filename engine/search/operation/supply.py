"""Bringing trains in for a day's trips, and taking them out again, by empty runs.

This is quick enough for a search and errs on the safe side. The circulation builder then drops
whatever parts of these runs it can do without.
"""

import numpy as np

from engine.arrays import Ints, Record
from engine.compiled import lean_kernel, subroutine
from engine.search.draft.draft import NONE
from engine.search.draft.turns import TIME, TURNS, choose_turns
from engine.search.operation.empty_runs import add_empty_run, distance
from engine.search.operation.paths import PathSpace
from engine.search.operation.stock import TRAIN_ROW, DayTrains, Layout, StockSpace, list_movements

NO_PATH_S = 300.0  # The violation of an empty run that has none.
_TURN_DETOUR = 2  # Running on needs no turning track, and is worth so many times the distance.
_RUN_ON_FIRST_KM, _LAST_RESORT_KM = 1e3, 1e6
_SOURCES_TRIED = 2
_HELD = 2  # Beside 1 for a turn, in the column TURNS: the place's own stock serves this movement.


@lean_kernel
def supply(layout: Layout, day: DayTrains, space: StockSpace, path: PathSpace) -> float:
    """Add the day's empty runs. Returns the violation of those that have no path."""
    violation, trips = 0.0, day.used[0]
    for station in range(len(layout.places)):
        space.lent[station] = space.gained[station] = 0
    # Each run takes the nearest path that is left, so those to a depot go in the trains' order and
    # those from one against it. That matters most where all along the line service starts at once.
    for i in range(2 * trips):
        arrives = i < trips
        row = i if arrives else 2 * trips - 1 - i
        train = day.trains[row]
        if train.runs and (train.onto == NONE if arrives else not train.runs_in):
            station = layout.stops[train.direction, train.last if arrives else train.first].station
            if layout.places[station].tracks == 0 and layout.places[station].places == 0:
                violation += _serve(layout, day, space, path, row, arrives)
    for station in layout.order:
        place = layout.places[station]
        if place.places == np.inf:
            continue
        arrivals, departures = list_movements(layout.stops, day, station, space.movements[0])
        choose_turns(place, arrivals, departures, place.track_hold * place.is_depot)
        _use_own_stock(place, arrivals, departures)
        for i in range(len(arrivals) + len(departures)):
            arrives = i < len(arrivals)
            movement = arrivals[i] if arrives else departures[len(arrivals) - 1 - i]
            if not movement[TURNS]:
                violation += _serve(layout, day, space, path, movement[TRAIN_ROW], arrives)
    return violation + _even_out_depots(layout, day, space, path)


@subroutine
def _use_own_stock(place: Record, arrivals: Ints, departures: Ints) -> None:
    """Mark the movements, of those that are no turn, that a depot or stabling place can serve."""
    i = j = 0
    if not place.is_depot:
        for _ in range(int(place.places)):
            while i < len(arrivals) and arrivals[-1 - i, TURNS]:
                i += 1
            while j < len(departures) and departures[j, TURNS]:
                j += 1
            if i == len(arrivals) or j == len(departures):
                return
            arrivals[-1 - i, TURNS] = departures[j, TURNS] = _HELD
        return
    fewest, most = 0.0, place.places  # That it may hold by now.
    while i < len(arrivals) or j < len(departures):
        enters = arrivals[i, TIME] + place.entry if i < len(arrivals) else np.inf
        if j == len(departures) or enters <= departures[j, TIME] - place.exit:
            if not arrivals[i, TURNS] and fewest < place.places:
                arrivals[i, TURNS], fewest, most = _HELD, fewest + 1, min(most + 1, place.places)
            i += 1
        else:
            if not departures[j, TURNS] and most > 0:
                departures[j, TURNS], fewest, most = _HELD, max(fewest - 1, 0.0), most - 1
            j += 1


@subroutine
def _serve(
    layout: Layout, day: DayTrains, space: StockSpace, path: PathSpace, row: int, arrives: bool
) -> float:
    """Take away the train that ends a trip, or else bring the one that starts it."""
    train = day.trains[row]
    here = layout.stops[train.direction, train.last if arrives else train.first].station
    place, sign, tried = layout.places[here], 2 * arrives - 1, -1.0
    nearest = its_way = unset = np.intp(NONE).item()  # A literal would be compiled for apart.
    time = train.end + place.quickest_return if arrives else train.start - place.quickest_return
    hemmed_in = place.tracks < 2  # A train that turns would hold the only track.
    for attempt in range(_SOURCES_TRIED + 1):
        least, there, direction = np.inf, unset, unset
        for other in range(len(layout.places)):
            for way in range(2 * layout.draws_on[here, other]):
                turns = way != train.direction
                km = (
                    distance(layout, way, here, other)
                    if arrives
                    else distance(layout, way, other, here)
                )
                km *= _TURN_DETOUR if turns else 1
                if turns and place.tracks == 0 and not place.is_depot:
                    continue
                # Units come from where there still are some. They go back to where they came from,
                # unless they can run on to a depot that is sure to have room.
                lent, room = space.lent[other], layout.places[other].places
                unfit = lent <= 0 and (turns or room < np.inf) if arrives else lent >= room
                km += _LAST_RESORT_KM * unfit + _RUN_ON_FIRST_KM * (turns and hemmed_in)
                km += 2 * _LAST_RESORT_KM * (not layout.places[other].is_depot)
                if tried < km < least:
                    least, there, direction = km, other, way
        if attempt == 0:
            nearest, its_way = there, direction
        forced = there == NONE or attempt == _SOURCES_TRIED
        if forced:
            there, direction = nearest, its_way
        if there == NONE:
            break
        partner = row if direction == train.direction else unset
        ends = direction, here, there, sign
        if add_empty_run(layout, day, space, path, ends, time, partner, forced):
            space.lent[there] -= sign
            return NO_PATH_S * forced
        tried = least
    return 0.0  # Pricing the station will find the train missing.


@subroutine
def _even_out_depots(layout: Layout, day: DayTrains, space: StockSpace, path: PathSpace) -> float:
    """The units that end the day at the wrong depot go home after their last trips."""
    gained, violation = space.gained, 0.0
    for row in range(day.used[0]):
        train = day.trains[row]
        gained[layout.stops[train.direction, train.last].station] += train.runs
        gained[layout.stops[train.direction, train.first].station] -= train.runs
    for here in range(len(gained)):
        while gained[here] > 0 and layout.places[here].is_depot:
            home = unset = np.intp(NONE).item()
            for other in range(len(gained)):
                if gained[other] < 0 and layout.places[other].is_depot:
                    home = other if home == NONE or layout.via[here, other] == other else home
            if home == NONE or layout.via[here, home] == NONE:
                break
            arrivals, departures = list_movements(layout.stops, day, here, space.movements[0])
            time = arrivals[-gained[here], TIME] + layout.places[here].quickest_return
            time = max(time, departures[-1, TIME]) if len(departures) else time
            gained[here], gained[home], at = gained[here] - 1, gained[home] + 1, here
            while at != home:
                there = layout.via[at, home]
                way, least = unset, np.inf
                for direction in range(2):
                    if distance(layout, direction, at, there) < least:
                        way, least = direction, distance(layout, direction, at, there)
                for forced in range(2):
                    ends = way, at, there, np.intp(1).item()
                    if add_empty_run(layout, day, space, path, ends, time, unset, forced > 0):
                        violation += NO_PATH_S * forced
                        break
                at = there
                time = day.trains[day.used[0] - 1].end + layout.places[at].quickest_return
    return violation
