"""The train numbers of a plan that takes the place of another."""

from dataclasses import replace
from typing import NamedTuple

from engine.model.numbering import Numbering
from engine.model.project import Case
from engine.model.timetable import NameSource, Timetable, Trip
from engine.numbering.counterparts import counterparts, unchanged_trips
from engine.numbering.scheme import planners_numbers, scheme_numbers
from engine.text import tr

_MOST_NAMED = 4


class NumberedPlan(NamedTuple):
    timetable: Timetable
    note: str  # Names the typed and imported numbers that no trip has any more. Often empty.


def numbered_plan(case: Case, plan: Timetable) -> NumberedPlan:
    """`plan`, made to replace the timetable of `case`, with the numbers that it is to have there.

    Pinned trips keep theirs. An imported number stays with a trip that runs as before, and a typed
    one also passes to the train that corresponds. The others follow the scheme, if there is one.
    """
    old = case.timetable
    own = planners_numbers(case.scenario, old, case.numbering)
    typed = {trip.name for trip in old if trip.name_source is NameSource.TYPED}
    heirs = counterparts(old, plan, typed, one_each=True) | {
        was: now
        for was, now in unchanged_trips(old, plan).items()
        if was in own or plan.trip(now).pinned
    }
    inherited = {now: old.trip(was) for was, now in heirs.items()}
    reserved = {*heirs, *typed}
    # Without a scheme, a trip keeps the name that it came with unless that is spoken for.
    as_named = set() if case.numbering else plan.index.keys() - inherited.keys() - reserved
    numbering, keep = case.numbering or Numbering(), {*inherited, *as_named}
    numbers = scheme_numbers(case.scenario, plan, numbering, keep, reserved | as_named)

    def numbered(trip: Trip) -> Trip:
        if was := inherited.get(trip.name):
            return replace(trip, name=was.name, name_source=was.name_source)
        if trip.name in numbers:
            return replace(trip, name=numbers[trip.name], name_source=NameSource.AUTOMATIC)
        return trip

    if inherited or numbers:
        plan = replace(plan, trips=tuple(map(numbered, plan)))
    lost = [name for name in old.index if name in own and name not in heirs.keys() | as_named]
    return NumberedPlan(plan, _note_on(lost))


def _note_on(lost: list[str]) -> str:
    if not lost:
        return ""
    return tr(
        "Typed or imported train numbers that the new plan does not keep: {count:,} ({numbers}). "
        "Pin a trip to keep it with its number.",
        count=len(lost),
        numbers=", ".join(lost[:_MOST_NAMED]) + "…" * (len(lost) > _MOST_NAMED),
    )
