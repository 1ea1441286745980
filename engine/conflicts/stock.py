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
        extra = tuple(unit.first_trip for unit in units[int(limit) :])
        yield plan.conflict(
            "fleet",
            rows=extra,
            station=None,
            span=(plan.grid.start[extra[0]], plan.grid.end[extra[-1]]),
            shortfall=len(extra),
            wording=phrase("The plan uses {count} units; the fleet has {limit}."),
            count=len(units),
            limit=int(limit),
        )


def train_km(plan: Plan) -> Iterator[Conflict]:
    km, limit = float(trip_km(plan.network, plan.grid).sum()), plan.network.train_km_limit
    if km > limit + KM_TOLERANCE:
        yield plan.conflict(
            "train_km",
            rows=(),
            station=None,
            span=(plan.network.day.opens, plan.network.day.closes),
            shortfall=km - limit,
            wording=phrase("The trains run {km:,.1f} km in all; the limit is {limit:,.1f} km."),
            km=km,
            limit=limit,
        )


def _duty_links(plan: Plan, duty: Duty) -> Iterator[Conflict]:
    grid, trips = plan.grid, plan.timetable.trips
    row = next((row for row in duty.trips if trips[row].unit != duty.unit), None)
    if row is not None:
        yield plan.conflict(
            "circulation",
            rows=(duty.first_trip, row),
            station=grid.first[row],
            span=(grid.start[row], grid.end[row]),
            shortfall=1,
            wording=phrase("{trip} and {other} are in duty {duty} but have different units."),
            duty=duty.name,
        )
    for before, after in pairwise(duty.trips):
        if trips[before].stations[-1] != trips[after].stations[0]:
            yield plan.conflict(
                "circulation",
                rows=(before, after),
                station=grid.last[before],
                span=(grid.end[before], grid.start[after]),
                shortfall=1,
                wording=phrase(
                    "{trip} ends at {station}, but its train next runs {other} from {next}."
                ),
                next=trips[after].stations[0],
            )


def _duty_ends(plan: Plan, duty: Duty, unit: Unit) -> Iterator[Conflict]:
    grid, depots = plan.grid, plan.network.depots
    first_trip, last_trip = duty.first_trip, duty.last_trip
    origin, destination = grid.first[first_trip], grid.last[last_trip]
    if not (depots.is_depot[origin] or (depots.is_stabling[origin] and duty is unit.duties[0])):
        row, k, time = first_trip, origin, grid.start[first_trip]
        wording = (
            phrase("{trip} takes a stabled train at {station}, but unit {unit} has run before.")
            if depots.is_stabling[k]
            else phrase("{trip} has no train: none turns for it at {station}, which has no depot.")
        )
    elif not (
        depots.is_depot[destination]
        or (depots.is_stabling[destination] and duty is unit.duties[-1])
    ):
        row, k, time = last_trip, destination, grid.end[last_trip]
        wording = (
            phrase("{trip} stables its train at {station}, but unit {unit} runs again that day.")
            if depots.is_stabling[k]
            else phrase("{trip} leaves its train at {station}, which has no depot.")
        )
    else:
        return
    yield plan.conflict(
        "circulation",
        rows=(row,),
        station=k,
        span=(time, time),
        shortfall=1,
        wording=wording,
        unit=unit.name,
    )


def _unit_links(plan: Plan, unit: Unit) -> Iterator[Conflict]:
    grid, depots = plan.grid, plan.network.depots
    for earlier, later in pairwise(unit.duties):
        last_trip, first_trip = earlier.last_trip, later.first_trip
        gap = grid.start[first_trip] - grid.end[last_trip]
        needed = depots.in_and_out_s[grid.last[last_trip]]
        shortfall = needed - gap
        if grid.last[last_trip] != grid.first[first_trip]:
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
            rows=(last_trip, first_trip),
            station=grid.last[last_trip],
            span=(grid.end[last_trip], grid.start[first_trip]),
            shortfall=shortfall,
            wording=wording,
            unit=unit.name,
            next=plan.network.names[grid.first[first_trip]],
            gap_s=gap,
            needs_s=math.ceil(needed),
        )
