"""Rules about the service as a whole: its span, and the first and last trains promised."""

import math
from collections.abc import Iterator

import numpy as np

from engine.arrays import Ints
from engine.conflicts.conflict import Conflict, Plan
from engine.model.clock import format_clock
from engine.model.shape import DOWN, UP
from engine.network.day import Promise
from engine.simulation.aboard import calls_later
from engine.simulation.grid import TimeGrid
from engine.text import phrase


def service_span(plan: Plan) -> Iterator[Conflict]:
    grid, day, sections = plan.grid, plan.network.day, plan.network.sections
    whole_day, rows = (day.opens, day.closes), np.flatnonzero(~grid.empty)
    if len(rows):
        yield from _span_ends(plan, rows)
    else:
        wording = (
            phrase("Every train of the day runs empty.")
            if len(grid.empty)
            else phrase("No train runs all day.")
        )
        yield plan.conflict(
            "service_span", rows=(), station=None, span=whole_day, shortfall=1, wording=wording
        )
    unused = np.isnan(grid.boarding_times)
    unserved = np.argwhere([unused[grid.direction == way].all(axis=0) for way in (UP, DOWN)])
    if len(unserved):  # One conflict names the first such section, and counts them all.
        direction, section = unserved[0].tolist()
        yield plan.conflict(
            "service_span",
            rows=(),
            station=sections.origin[direction, section],
            span=whole_day,
            shortfall=len(unserved),
            wording=phrase("No train takes passengers from {station} to {next}."),
            next=plan.network.names[sections.destination[direction, section]],
        )


def first_last(plan: Plan) -> Iterator[Conflict]:
    for promise in plan.network.day.promises:
        rows = trips_serving(plan.grid, promise)
        if not len(rows):
            yield from _no_train(plan, promise)
            continue
        times = plan.grid.departure[rows, promise.station]
        if times.min() > promise.first:
            wording = phrase(
                "The first train from {station} to {towards}, {trip}, leaves at {end}; one is "
                "promised by {start}."
            )
            yield _missed(plan, promise, rows[times.argmin()], promise.first, wording)
        if times.max() < promise.last:
            wording = phrase(
                "The last train from {station} to {towards}, {trip}, leaves at {start}; one is "
                "promised at {end} or later."
            )
            yield _missed(plan, promise, rows[times.argmax()], promise.last, wording)


def trips_serving(grid: TimeGrid, promise: Promise) -> Ints:
    """The trips that take passengers from the promise's station to where it promises."""
    boards = grid.takes_up[:, promise.station] & (grid.direction == promise.direction)
    calls = grid.sets_down[:, promise.towards]
    if grid.shape.is_ring:
        ahead = grid.sections_to(promise.towards) > grid.sections_to(promise.station)
        calls = calls & (ahead | (grid.last == promise.towards))
    return np.flatnonzero(boards & (calls | calls_later(grid, promise.towards)))


def _span_ends(plan: Plan, rows: Ints) -> Iterator[Conflict]:
    grid, day = plan.grid, plan.network.day
    due, row = day.first_departure_due, rows[grid.start[rows].argmin()]
    if grid.start[row] > due:
        wording = phrase("The first train, {trip}, leaves at {end}; one must leave by {start}.")
        span = (due, grid.start[row])
        yield plan.conflict(
            "service_span",
            rows=(row,),
            station=grid.first[row],
            span=span,
            shortfall=span[1] - due,
            wording=wording,
        )
    due, row = day.last_arrival_due, rows[grid.end[rows].argmax()]
    if grid.end[row] < due:
        yield plan.conflict(
            "service_span",
            rows=(row,),
            station=grid.last[row],
            span=(grid.end[row], due),
            shortfall=due - grid.end[row],
            wording=phrase("The last train, {trip}, arrives at {start}; one must run until {due}."),
            due=format_clock(due),
        )


def _missed(plan: Plan, promise: Promise, row: int, due: float, wording: str) -> Conflict:
    leaves, towards = plan.grid.departure[row, promise.station], plan.network.names[promise.towards]
    span, shortfall = (due, leaves), abs(leaves - due)
    return plan.conflict(
        "first_last",
        rows=(row,),
        station=promise.station,
        span=span,
        shortfall=shortfall,
        wording=wording,
        towards=towards,
    )


def _no_train(plan: Plan, promise: Promise) -> Iterator[Conflict]:
    wording = (
        phrase("No train goes from {station} to {towards}; one is promised for {start}.")
        if plan.grid.shape.path(promise.station, promise.towards)
        else phrase(
            "A train from {station} to {towards} is promised for {start}, but none can go there "
            "without reversing. Promise one towards the junction instead."
        )
    )
    for due in filter(math.isfinite, (promise.first, promise.last)):
        yield plan.conflict(
            "first_last",
            rows=(),
            station=promise.station,
            span=(due, due),
            shortfall=1,
            wording=wording,
            towards=plan.network.names[promise.towards],
        )
