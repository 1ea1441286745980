"""Rules about the physical trains: their duties, the depots and the fleet."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from engine.circulation.roster import Duty, Unit
from engine.conflicts.conflict import Conflict, Plan
from engine.text import phrase


def circulation(plan: Plan) -> Iterator[Conflict]:
    for duty in plan.roster.duties:
        yield from _duty_links(plan, duty)
        yield from _duty_ends(plan, duty)
    for unit in plan.roster.units:
        yield from _unit_links(plan, unit)


def depot(plan: Plan) -> Iterator[Conflict]:
    grid, scenario = plan.grid, plan.scenario
    morning = Counter(int(grid.first[unit.duties[0].trips[0]]) for unit in plan.roster.units)
    night = Counter(int(grid.last[unit.duties[-1].trips[-1]]) for unit in plan.roster.units)
    for k, missing in (morning - night).most_common(1):
        yield plan.conflict(
            "depot",
            (),
            k,
            (scenario.closes, scenario.closes),
            missing,
            phrase("Units at {station}: {morning} in the morning, but {night} at night."),
            morning=morning[k],
            night=night[k],
        )
    movements: dict[int, list[tuple[float, int, int]]] = defaultdict(list)
    for duty in plan.roster.duties:
        out, home = duty.trips[0], duty.trips[-1]
        rates = scenario.parameters
        movements[int(grid.first[out])].append((grid.start[out] - rates.depot_exit_s, -1, out))
        movements[int(grid.last[home])].append((grid.end[home] + rates.depot_entry_s, 1, home))
    for k, changes in movements.items():
        yield from _overfull(plan, k, morning[k], sorted(changes))


def fleet(plan: Plan) -> Iterator[Conflict]:
    units, limit = plan.roster.units, plan.scenario.parameters.fleet_limit
    if len(units) > limit:
        extra = tuple(unit.duties[0].trips[0] for unit in units[int(limit) :])
        yield plan.conflict(
            "fleet",
            extra,
            None,
            (plan.grid.start[extra[0]], plan.grid.end[extra[-1]]),
            len(extra),
            phrase("The plan uses {count} units; the fleet has {limit}."),
            count=len(units),
            limit=int(limit),
        )


def _duty_links(plan: Plan, duty: Duty) -> Iterator[Conflict]:
    grid, trips = plan.grid, plan.timetable.trips
    for row in [row for row in duty.trips if trips[row].unit != duty.unit][:1]:
        yield plan.conflict(
            "circulation",
            (duty.trips[0], row),
            grid.first[row],
            (grid.start[row], grid.end[row]),
            1,
            phrase("{trip} and {other} are in duty {duty} but have different units."),
            duty=duty.name,
        )
    for before, after in pairwise(duty.trips):
        if trips[before].stations[-1] != trips[after].stations[0]:
            wording = phrase(
                "{trip} ends at {station}, but its train next runs {other} from {next}."
            )
        elif grid.direction[before] == grid.direction[after]:
            wording = phrase("{other} follows {trip} at {station} without going back.")
        else:
            continue
        yield plan.conflict(
            "circulation",
            (before, after),
            grid.last[before],
            (grid.end[before], grid.start[after]),
            1,
            wording,
            next=trips[after].stations[0],
        )


def _duty_ends(plan: Plan, duty: Duty) -> Iterator[Conflict]:
    grid, stations = plan.grid, plan.scenario.stations
    out, home = duty.trips[0], duty.trips[-1]
    if not stations[grid.first[out]].depot_units:
        row, k, time = out, grid.first[out], grid.start[out]
        wording = phrase("{trip} has no train: none turns for it at {station}, which has no depot.")
    elif not stations[grid.last[home]].depot_units:
        row, k, time = home, grid.last[home], grid.end[home]
        wording = phrase("{trip} leaves its train at {station}, which has no depot.")
    else:
        return
    yield plan.conflict("circulation", (row,), k, (time, time), 1, wording)


def _unit_links(plan: Plan, unit: Unit) -> Iterator[Conflict]:
    grid, rates = plan.grid, plan.scenario.parameters
    needed = rates.depot_entry_s + rates.depot_exit_s
    for earlier, later in pairwise(unit.duties):
        home, out = earlier.trips[-1], later.trips[0]
        gap = grid.start[out] - grid.end[home]
        shortfall = needed - gap
        if grid.last[home] != grid.first[out]:
            shortfall = 1
            wording = phrase("Unit {unit} ends {trip} at {station}, but starts {other} at {next}.")
        elif gap < 0:
            wording = phrase(
                "Unit {unit} starts {other} at {start}, before it ends {trip} at {end}."
            )
        elif gap < needed:
            wording = phrase(
                "Unit {unit} has {gap_s} between {trip} and {other} to go into the depot at "
                "{station} and out again; it needs {needs_s}."
            )
        else:
            continue
        yield plan.conflict(
            "circulation",
            (home, out),
            grid.last[home],
            (grid.end[home], grid.start[out]),
            shortfall,
            wording,
            unit=unit.name,
            next=plan.scenario.names[grid.first[out]],
            gap_s=gap,
            needs_s=math.ceil(needed),
        )


def _overfull(
    plan: Plan, k: int, overnight: int, changes: list[tuple[float, int, int]]
) -> Iterator[Conflict]:
    room = plan.scenario.stations[k].depot_units
    most = held = overnight
    rows: tuple[int, ...] = ()
    when = float(plan.scenario.opens)
    for time, change, row in changes:
        held += change
        if held > most:
            most, rows, when = held, (row,), time
    if 0 < room < most:
        yield plan.conflict(
            "depot",
            rows,
            k,
            (when, when),
            most - room,
            phrase(
                "The depot at {station} holds {count} units at {start}; it has room for {room}."
            ),
            count=most,
            room=int(room),
        )
