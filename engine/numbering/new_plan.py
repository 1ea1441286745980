"""The train numbers of a plan that takes the place of another."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from engine.model.numbering import Numbering
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.timetable import NameSource, Timetable, Trip
from engine.numbering.counterparts import counterparts, unchanged_trips
from engine.numbering.scheme import planners_numbers, scheme_numbers
from engine.numbering.series import follows_scheme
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
    pinned = {now: was.name for now, was in inherited.items() if plan.trip(now).pinned}
    plan = with_matching_units(case.scenario, plan, case.numbering, pinned)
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


def with_matching_units(
    scenario: Scenario, plan: Timetable, numbering: Numbering | None, numbers: Mapping[str, str]
) -> Timetable:
    """The plan with its units' names exchanged so that they match the `numbers` that trips keep.

    A search names its units afresh, so a pinned 1901 would otherwise be run by any unit but 19.
    Where two such trips disagree, the earlier one decides.
    """
    if not (numbering and numbering.unit_digits and numbers):
        return plan
    names = {trip.unit: trip.unit for trip in plan}  # By a unit's name in the plan: its new one.
    settled: set[str] = set()
    for trip in plan:
        if trip.name not in numbers or trip.unit in settled:
            continue
        for unit, name in names.items():
            matching = replace(trip, name=numbers[trip.name], unit=name)
            if unit not in settled and follows_scheme(scenario, matching, numbering):
                names[unit], names[trip.unit] = names[trip.unit], name
                settled.add(trip.unit)
                break
    return plan.with_trips(replace(t, unit=names[t.unit]) for t in plan if names[t.unit] != t.unit)


def _note_on(lost: list[str]) -> str:
    if not lost:
        return ""
    return tr(
        "Typed or imported train numbers that the new plan does not keep: {count:,} ({numbers}). "
        "Pin a trip to keep it with its number.",
        count=len(lost),
        numbers=", ".join(lost[:_MOST_NAMED]) + "…" * (len(lost) > _MOST_NAMED),
    )
