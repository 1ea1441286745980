"""Rules about one trip, and about the first and last of the day."""

import math
from collections.abc import Iterator

import numpy as np

from engine.conflicts.conflict import Conflict, Plan
from engine.model.clock import format_clock
from engine.network.track import DOWN, UP
from engine.text import phrase

# Passenger counts are fractions, so the dwell that they need is compared with a margin.
DWELL_MARGIN_S = 1e-6


def service_day(plan: Plan) -> Iterator[Conflict]:
    grid, opens, closes = plan.grid, plan.scenario.opens, plan.scenario.closes
    for row in np.flatnonzero((grid.start < opens) | (grid.end > closes)).tolist():
        if grid.start[row] < opens:
            station, span = grid.first[row], (grid.start[row], opens)
            wording = phrase("{trip} leaves {station} at {start}, before service starts at {end}.")
        else:
            station, span = grid.last[row], (closes, grid.end[row])
            wording = phrase("{trip} reaches {station} at {end}, after service ends at {start}.")
        yield plan.conflict("service_day", (row,), station, span, span[1] - span[0], wording)


def run_time(plan: Plan) -> Iterator[Conflict]:
    grid, sections = plan.grid, plan.scenario.stations[:-1]
    enters, leaves = grid.sections
    needs = np.array([[s.run_up_s for s in sections], [s.run_down_s for s in sections]])
    for row, section in np.argwhere(leaves - enters < needs[grid.direction]).tolist():
        direction = grid.direction[row]
        takes, needed = leaves[row, section] - enters[row, section], needs[direction, section]
        yield plan.conflict(
            "run_time",
            (row,),
            section + direction,
            (enters[row, section], leaves[row, section]),
            needed - takes,
            phrase("{trip} runs from {station} to {next} in {takes_s}; it needs {needs_s}."),
            next=plan.scenario.names[section + 1 - direction],
            takes_s=takes,
            needs_s=math.ceil(needed),
        )


def dwell(plan: Plan) -> Iterator[Conflict]:
    grid, rates = plan.grid, plan.scenario.parameters
    people = plan.flow.boarding + plan.flow.alighting
    shortest = np.array([station.min_dwell_s for station in plan.scenario.stations])
    needs = np.maximum(shortest, rates.dwell_reaction_s + rates.dwell_per_passenger_s * people)
    stands = grid.departure - grid.arrival
    for row, k in np.argwhere(grid.between_ends & (stands < needs - DWELL_MARGIN_S)).tolist():
        yield plan.conflict(
            "dwell",
            (row,),
            k,
            (grid.arrival[row, k], grid.departure[row, k]),
            needs[row, k] - stands[row, k],
            phrase(
                "{trip} stands at {station} for {takes_s}; with {people:,.0f} passengers getting "
                "on and off it needs {needs_s}."
            )
            if needs[row, k] > shortest[k]
            else phrase("{trip} stands at {station} for {takes_s}; it needs {needs_s}."),
            takes_s=stands[row, k],
            needs_s=math.ceil(needs[row, k] - DWELL_MARGIN_S),
            people=people[row, k],
        )


def service_span(plan: Plan) -> Iterator[Conflict]:
    grid, scenario = plan.grid, plan.scenario
    day = (scenario.opens, scenario.closes)
    if not len(grid.first):
        yield plan.conflict("service_span", (), None, day, 1, phrase("No train runs all day."))
    else:
        due = scenario.opens + scenario.periods[0].max_headway_s
        if grid.start[0] > due:
            wording = phrase("The first train, {trip}, leaves at {end}; one must leave by {start}.")
            span = (due, grid.start[0])
            yield plan.conflict("service_span", (0,), grid.first[0], span, span[1] - due, wording)
        due, row = scenario.closes - scenario.periods[-1].max_headway_s, int(grid.end.argmax())
        if grid.end[row] < due:
            yield plan.conflict(
                "service_span",
                (row,),
                grid.last[row],
                (grid.end[row], due),
                due - grid.end[row],
                phrase("The last train, {trip}, arrives at {start}; one must run until {due}."),
                due=format_clock(due),
            )
    runs = ~np.isnan(grid.sections[0])
    unserved = np.argwhere([~runs[grid.direction == way].any(axis=0) for way in (UP, DOWN)])
    for direction, section in unserved[:1].tolist():
        yield plan.conflict(
            "service_span",
            (),
            section + direction,
            day,
            len(unserved),
            phrase("No train runs from {station} to {next}."),
            next=scenario.names[section + 1 - direction],
        )
