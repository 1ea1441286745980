"""Rules about the physical trains: their duties, how many there are and how far they run."""

import math
from collections.abc import Iterator
from itertools import pairwise

from engine.circulation.roster import Duty, Unit
from engine.conflicts.conflict import Conflict, Plan
from engine.simulation.work import KM_TOLERANCE, trip_km
from engine.text import phrase


def circulation(plan: Plan) -> Iterator[Conflict]:
    for unit in plan.roster.units:
        for duty in unit.duties:
            yield from _duty_links(plan, duty)
            yield from _duty_ends(plan, duty, unit)
        yield from _unit_links(plan, unit)


def fleet(plan: Plan) -> Iterator[Conflict]:
    units, limit = plan.roster.units, plan.network.fleet_limit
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


def train_km(plan: Plan) -> Iterator[Conflict]:
    km, limit = float(trip_km(plan.network, plan.grid).sum()), plan.network.train_km_limit
    if km > limit + KM_TOLERANCE:
        yield plan.conflict(
            "train_km",
            (),
            None,
            (plan.network.day.opens, plan.network.day.closes),
            km - limit,
            phrase("The trains run {km:,.1f} km in all; the limit is {limit:,.1f} km."),
            km=km,
            limit=limit,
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
            yield plan.conflict(
                "circulation",
                (before, after),
                grid.last[before],
                (grid.end[before], grid.start[after]),
                1,
                phrase("{trip} ends at {station}, but its train next runs {other} from {next}."),
                next=trips[after].stations[0],
            )


def _duty_ends(plan: Plan, duty: Duty, unit: Unit) -> Iterator[Conflict]:
    grid, depots = plan.grid, plan.network.depots
    out, home = duty.trips[0], duty.trips[-1]
    origin, destination = grid.first[out], grid.last[home]
    if not (depots.is_depot[origin] or (depots.is_stabling[origin] and duty is unit.duties[0])):
        row, k, time = out, origin, grid.start[out]
        wording = (
            phrase("{trip} takes a stabled train at {station}, but unit {unit} has run before.")
            if depots.is_stabling[k]
            else phrase("{trip} has no train: none turns for it at {station}, which has no depot.")
        )
    elif not (
        depots.is_depot[destination]
        or (depots.is_stabling[destination] and duty is unit.duties[-1])
    ):
        row, k, time = home, destination, grid.end[home]
        wording = (
            phrase("{trip} stables its train at {station}, but unit {unit} runs again that day.")
            if depots.is_stabling[k]
            else phrase("{trip} leaves its train at {station}, which has no depot.")
        )
    else:
        return
    yield plan.conflict("circulation", (row,), k, (time, time), 1, wording, unit=unit.name)


def _unit_links(plan: Plan, unit: Unit) -> Iterator[Conflict]:
    grid, depots = plan.grid, plan.network.depots
    for earlier, later in pairwise(unit.duties):
        home, out = earlier.trips[-1], later.trips[0]
        gap = grid.start[out] - grid.end[home]
        needed = depots.in_and_out_s[grid.last[home]]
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
            next=plan.network.names[grid.first[out]],
            gap_s=gap,
            needs_s=math.ceil(needed),
        )
