"""Rules about one trip: its hours, running times, stops and load."""

import math
from collections.abc import Iterator

import numpy as np

from engine.conflicts.conflict import Conflict, Plan, cells_where
from engine.network.seconds import TOLERANCE_S, whole_seconds
from engine.simulation.grid import NO_TRIP
from engine.text import phrase

# Loads are sums of fractions, so a train that is filled exactly may seem a hair over.
LOAD_TOLERANCE = 1e-3


def service_day(plan: Plan) -> Iterator[Conflict]:
    grid, opens, closes = plan.grid, plan.network.day.opens, plan.network.day.closes
    for row in np.flatnonzero(((grid.start < opens) | (grid.end > closes)) & ~grid.empty).tolist():
        if grid.start[row] < opens:
            station, span = grid.first[row], (grid.start[row], opens)
            wording = phrase("{trip} leaves {station} at {start}, before service starts at {end}.")
        else:
            station, span = grid.last[row], (closes, grid.end[row])
            wording = phrase("{trip} reaches {station} at {end}, after service ends at {start}.")
        yield plan.conflict(
            "service_day",
            rows=(row,),
            station=station,
            span=span,
            shortfall=span[1] - span[0],
            wording=wording,
        )


def run_time(plan: Plan) -> Iterator[Conflict]:
    """The running time, and its margin."""
    grid, sections = plan.grid, plan.network.sections
    enters, leaves = grid.sections
    planned = sections.planned_run_s[grid.direction]
    if grid.passes.any():
        planned = sections.planned_s[
            grid.passed_ends, grid.direction[:, None], range(len(sections))
        ]
    for row, section in cells_where(leaves - enters < planned):
        at, takes = (grid.direction[row], section), leaves[row, section] - enters[row, section]
        fastest = sections.fastest_s[grid.passed_ends[row, section]][at]
        if takes < fastest:
            rule, needed = "run_time", fastest
            wording = phrase(
                "{trip} runs from {station} to {next} in {takes_s}; it needs {needs_s}."
            )
        else:
            rule, needed = "margin", planned[row, section]
            wording = phrase(
                "{trip} runs from {station} to {next} in {takes_s}; with the running margin it "
                "needs {needs_s}."
            )
        yield plan.conflict(
            rule,
            rows=(row,),
            station=sections.origin[at],
            span=(enters[row, section], leaves[row, section]),
            shortfall=needed - takes,
            wording=wording,
            next=plan.network.names[sections.destination[at]],
            takes_s=takes,
            needs_s=math.ceil(needed),
        )


def dwell(plan: Plan) -> Iterator[Conflict]:
    """The shortest dwell, and its margin."""
    grid, platforms = plan.grid, plan.network.platforms
    people = grid.people_at_stops(plan.flow.boarding, plan.flow.alighting)
    planned = platforms.planned_dwell_s(people) * grid.opens_doors
    too_short = cells_where(grid.dwell < planned - TOLERANCE_S)
    if not too_short:
        return
    least = platforms.dwell_s(people) * grid.opens_doors
    for row, k in too_short:
        rule, stands, needed = "dwell", grid.dwell[row, k], least[row, k]
        if stands >= needed - TOLERANCE_S:
            rule, needed = "margin", planned[row, k]
            wording = phrase(
                "{trip} stands at {station} for {takes_s}; with the dwell margin on its "
                "{people:,.0f} passengers it needs {needs_s}."
            )
        elif stands < 0:
            wording = phrase("{trip} leaves {station} {takes_s} before its train arrives.")
        elif needed > platforms.min_dwell_s[k]:
            wording = phrase(
                "{trip} stands at {station} for {takes_s}; with {people:,.0f} passengers getting "
                "on and off it needs {needs_s}."
            )
        else:
            wording = phrase("{trip} stands at {station} for {takes_s}; it needs {needs_s}.")
        yield plan.conflict(
            rule,
            rows=_trips_at_stop(plan, row, k),
            station=k,
            span=(grid.departure[row, k] - stands, grid.departure[row, k]),
            shortfall=needed - stands,
            wording=wording,
            takes_s=abs(stands),
            needs_s=int(whole_seconds(needed)),
            people=people[row, k],
        )


def max_dwell(plan: Plan) -> Iterator[Conflict]:
    grid, longest = plan.grid, plan.network.platforms.max_dwell_s
    for row, k in cells_where(grid.dwell > longest):
        rows, stands = _trips_at_stop(plan, row, k), grid.dwell[row, k]
        if not any(grid.empty[one] for one in rows):
            yield plan.conflict(
                "max_dwell",
                rows=rows,
                station=k,
                span=(grid.departure[row, k] - stands, grid.departure[row, k]),
                shortfall=stands - longest[k],
                wording=phrase(
                    "{trip} stands at {station} for {takes_s}; the longest dwell allowed is "
                    "{allowed_s}."
                ),
                takes_s=stands,
                allowed_s=math.floor(longest[k]),
            )


def max_load(plan: Plan) -> Iterator[Conflict]:
    """One conflict a trip, where it is furthest over the ceiling."""
    grid, day, load = plan.grid, plan.network.day, plan.flow.load
    rows = np.unique(np.flatnonzero(load > day.max_load.min()) // load.shape[1])
    allowed = day.max_load[day.period_at(grid.departure[rows])]
    excess = load[rows] - allowed
    for i in np.flatnonzero(excess.max(axis=1) > LOAD_TOLERANCE).tolist():
        row, k = rows[i], int(excess[i].argmax())
        yield plan.conflict(
            "max_load",
            rows=(row,),
            station=k,
            span=(grid.departure[row, k], grid.departure[row, k]),
            shortfall=excess[i, k],
            wording=phrase(
                "{trip} leaves {station} at {start} with {people:,} passengers; the load ceiling "
                "is {allowed:,}."
            ),
            people=math.ceil(load[row, k] - LOAD_TOLERANCE),
            allowed=math.floor(allowed[i, k] + LOAD_TOLERANCE),
        )


def _trips_at_stop(plan: Plan, row: int, k: int) -> tuple[int, ...]:
    """The trip that leaves and, at a join, the one that runs on into it."""
    arriving = plan.grid.runs_on_from[row]
    return (row, arriving) if k == plan.grid.first[row] and arriving != NO_TRIP else (row,)
