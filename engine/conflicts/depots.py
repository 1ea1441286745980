"""Rules about depots and stabling places: their stock, their room and their headway."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from engine.conflicts.conflict import Conflict, Plan
from engine.text import phrase


class _Move(NamedTuple):
    """A unit comes out of a depot or goes in."""

    time: float
    change: int  # In the depot's stock: -1 or 1.
    trip: int


def overnight_balance(plan: Plan) -> Iterator[Conflict]:
    morning, closes = _morning_stock(plan), plan.network.day.closes
    night = Counter(int(plan.grid.last[unit.last_trip]) for unit in plan.roster.units)
    for k, missing in (morning - night).most_common(1):
        yield plan.conflict(
            "depot",
            rows=(),
            station=k,
            span=(closes, closes),
            shortfall=missing,
            wording=phrase("Units at {station}: {morning} in the morning, but {night} at night."),
            morning=morning[k],
            night=night[k],
        )


def places(plan: Plan) -> Iterator[Conflict]:
    grid, depots = plan.grid, plan.network.depots
    limited = [0 < room < math.inf for room in depots.places.tolist()]
    movements: dict[int, list[_Move]] = defaultdict(list)
    for duty in plan.roster.duties:
        first_trip, last_trip = duty.first_trip, duty.last_trip
        if limited[k := int(grid.first[first_trip])]:
            movements[k].append(_Move(grid.start[first_trip] - depots.exit_s[k], -1, first_trip))
        if limited[k := int(grid.last[last_trip])]:
            movements[k].append(_Move(grid.end[last_trip] + depots.entry_s[k], 1, last_trip))
    morning = _morning_stock(plan)
    for k, changes in movements.items():
        yield from _overfull(plan, k, morning[k], sorted(changes))


def depot_headway(plan: Plan) -> Iterator[Conflict]:
    grid, duties, headway_s = plan.grid, plan.roster.duties, plan.network.depots.headway_s
    if not headway_s.any():
        return
    coming_out = phrase(
        "{other} comes out of the depot at {station} {gap_s} after {trip}; it needs {needs_s}."
    )
    going_in = phrase(
        "{other} goes into the depot at {station} {gap_s} after {trip}; it needs {needs_s}."
    )
    for rows, stations, times, wording in [
        ([duty.first_trip for duty in duties], grid.first, grid.start, coming_out),
        ([duty.last_trip for duty in duties], grid.last, grid.end, going_in),
    ]:
        moves = sorted(zip(stations[rows].tolist(), times[rows].tolist(), rows, strict=True))
        for (k, earlier, row), (other_k, later, other) in pairwise(moves):
            if k == other_k and later - earlier < headway_s[k]:
                yield plan.conflict(
                    "depot_headway",
                    rows=(row, other),
                    station=k,
                    span=(earlier, later),
                    shortfall=headway_s[k] - (later - earlier),
                    wording=wording,
                    gap_s=later - earlier,
                    needs_s=math.ceil(headway_s[k]),
                )


def _morning_stock(plan: Plan) -> Counter[int]:
    return Counter(int(plan.grid.first[unit.first_trip]) for unit in plan.roster.units)


def _overfull(plan: Plan, k: int, overnight: int, changes: list[_Move]) -> Iterator[Conflict]:
    room = plan.network.depots.places[k]
    most = held = overnight
    rows: tuple[int, ...] = ()
    when = float(plan.network.day.opens)
    for time, change, row in changes:
        held += change
        if held > most:
            most, rows, when = held, (row,), time
    if most > room:
        yield plan.conflict(
            "depot",
            rows=rows,
            station=k,
            span=(when, when),
            shortfall=most - room,
            wording=phrase(
                "The depot at {station} holds {count} units at {start}; it has room for {room}."
            )
            if plan.network.depots.is_depot[k]
            else phrase("{count} units are stabled at {station} at {start}, with room for {room}."),
            count=most,
            room=int(room),
        )
