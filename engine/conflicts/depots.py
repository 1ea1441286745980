"""Rules about depots and stabling places: their stock, their room and their headway."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from engine.conflicts.conflict import Conflict, Plan
from engine.text import phrase


def overnight_balance(plan: Plan) -> Iterator[Conflict]:
    morning, closes = _morning_stock(plan), plan.network.day.closes
    night = Counter(int(plan.grid.last[unit.duties[-1].trips[-1]]) for unit in plan.roster.units)
    for k, missing in (morning - night).most_common(1):
        yield plan.conflict(
            "depot",
            (),
            k,
            (closes, closes),
            missing,
            phrase("Units at {station}: {morning} in the morning, but {night} at night."),
            morning=morning[k],
            night=night[k],
        )


def places(plan: Plan) -> Iterator[Conflict]:
    grid, depots = plan.grid, plan.network.depots
    limited = [0 < room < math.inf for room in depots.places.tolist()]
    movements: dict[int, list[tuple[float, int, int]]] = defaultdict(list)
    for duty in plan.roster.duties:
        out, home = duty.trips[0], duty.trips[-1]
        if limited[k := int(grid.first[out])]:
            movements[k].append((grid.start[out] - depots.exit_s[k], -1, out))
        if limited[k := int(grid.last[home])]:
            movements[k].append((grid.end[home] + depots.entry_s[k], 1, home))
    morning = _morning_stock(plan)
    for k, changes in movements.items():
        yield from _overfull(plan, k, morning[k], sorted(changes))


def depot_headway(plan: Plan) -> Iterator[Conflict]:
    grid, duties, headway_s = plan.grid, plan.roster.duties, plan.network.depots.headway_s
    if not headway_s.any():
        return
    outs = phrase(
        "{other} comes out of the depot at {station} {gap_s} after {trip}; it needs {needs_s}."
    )
    homes = phrase(
        "{other} goes into the depot at {station} {gap_s} after {trip}; it needs {needs_s}."
    )
    for rows, stations, times, wording in [
        ([duty.trips[0] for duty in duties], grid.first, grid.start, outs),
        ([duty.trips[-1] for duty in duties], grid.last, grid.end, homes),
    ]:
        moves = sorted(zip(stations[rows].tolist(), times[rows].tolist(), rows, strict=True))
        for (k, earlier, row), (other_k, later, other) in pairwise(moves):
            if k == other_k and later - earlier < headway_s[k]:
                yield plan.conflict(
                    "depot_headway",
                    (row, other),
                    k,
                    (earlier, later),
                    headway_s[k] - (later - earlier),
                    wording,
                    gap_s=later - earlier,
                    needs_s=math.ceil(headway_s[k]),
                )


def _morning_stock(plan: Plan) -> Counter[int]:
    return Counter(int(plan.grid.first[unit.duties[0].trips[0]]) for unit in plan.roster.units)


def _overfull(
    plan: Plan, k: int, overnight: int, changes: list[tuple[float, int, int]]
) -> Iterator[Conflict]:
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
            rows,
            k,
            (when, when),
            most - room,
            phrase("The depot at {station} holds {count} units at {start}; it has room for {room}.")
            if plan.network.depots.is_depot[k]
            else phrase("{count} units are stabled at {station} at {start}, with room for {room}."),
            count=most,
            room=int(room),
        )
