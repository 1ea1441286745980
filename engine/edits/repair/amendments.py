"""The sets of trips that Repair tries: the timetable's own, and those with a few more or fewer."""

import math
from collections.abc import Callable, Collection, Iterator

from engine.edits.repair.change import ADDITION_S, only_in
from engine.edits.repair.positioning import positioning_needed, with_positioning
from engine.edits.repair.promises import with_promised_trains
from engine.edits.repair.spare_units import on_spare_units
from engine.edits.repair.withdrawal import surplus_routes, withdrawals, without_idle_runs
from engine.evaluation import Evaluation
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable

# Beyond this a timetable is unfinished rather than slightly off, and is not for Repair to fill in.
_MOST_POSITIONED = 24
_MOST_LEGS = 3  # Trips that it may take to bring one unit into place.


def amendments(
    plan: Evaluation, kept: Collection[str], to_beat: Callable[[], float]
) -> Iterator[Timetable]:
    """In order of the change for the public. None is drawn up that cannot be under `to_beat`."""
    scenario, timetable = plan.scenario, plan.timetable
    balanced = not surplus_routes(scenario, timetable)
    if balanced:
        yield timetable
    if plan.conflict_counts.keys() & {"circulation", "depot"}:
        # Where other links are enough, the planner expects no new trips.
        if to_beat() == math.inf:
            yield from _positioned(scenario, timetable, kept, empty=True)
            yield from withdrawals(scenario, timetable, kept)
        if to_beat() > ADDITION_S:
            yield from _positioned(scenario, timetable, kept, empty=False)
    if "first_last" in plan.conflict_counts and to_beat() > ADDITION_S:
        seen = {len(timetable)}
        for shifts_too in (True, False):
            extended = with_promised_trains(scenario, timetable, kept, shifts_too)
            if len(extended) not in seen:
                seen.add(len(extended))
                new = extended.index.keys() - timetable.index.keys()
                if positioning_needed(scenario, extended, {*kept, *new}):
                    yield from _positioned(scenario, extended, {*kept, *new}, empty=True)
                else:
                    yield extended
    if not balanced and to_beat() == math.inf:
        yield timetable


def _positioned(
    scenario: Scenario, timetable: Timetable, kept: Collection[str], empty: bool
) -> Iterator[Timetable]:
    """With every train brought to where it is needed: on free paths, and then without waiting."""
    start = without_idle_runs(scenario, timetable, kept) if empty else timetable
    needed = positioning_needed(scenario, start, kept)
    room = (MAX_TRIPS - len(start)) // _MOST_LEGS
    if not len(start) or len(needed) > min(_MOST_POSITIONED, room):
        return
    last = None
    for may_wait in (True, False):
        extended = start
        for positioning in needed:
            extended = with_positioning(
                scenario, extended, positioning, empty=empty, may_wait=may_wait
            )
        # A unit with no time to get there gets its trips out of order, and is no better off.
        if extended not in (last, timetable) and not positioning_needed(scenario, extended, kept):
            added = {*kept, *(trip.name for trip in only_in(extended, start))}
            yield on_spare_units(scenario, extended, added)
        last = extended
