"""Adding the empty runs: the fewest units, then the least empty distance, and no trip retimed."""

from collections.abc import Callable
from dataclasses import replace

from engine.edits.completion.choice import RunChoice, faults_of
from engine.edits.timetable.links import links_of
from engine.edits.timetable.names import fresh_names
from engine.edits.timetable.rebuild import Revision, turns_changed, with_old_names
from engine.edits.timetable.trips import delete_trips
from engine.evaluation import evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable
from engine.text import tr


def add_empty_runs(
    scenario: Scenario, timetable: Timetable, progress: Callable[[float], object] | None = None
) -> Revision:
    """The completed timetable, or the same if none is better. If `progress` raises, it stops.

    Empty runs that were added before, and are not pinned, are planned anew.
    """
    before = evaluate(scenario, timetable)
    added_before = Assumed.EMPTY_RUNS in timetable.assumed
    given = delete_trips(
        timetable, {t.name for t in timetable if t.empty and added_before and not t.pinned}
    )
    after = RunChoice(scenario, given).best(progress) if len(given) else before
    if faults_of(after) >= faults_of(before) and all(trip.duty and trip.unit for trip in timetable):
        return Revision(timetable, tr("No empty run would save a unit or clear a conflict."))
    completed = _named(after.timetable, given)
    # Numbers that Railplan gave would only leave gaps.
    if Assumed.UNITS not in timetable.assumed or not all(t.duty.isdecimal() for t in timetable):
        completed = with_old_names(completed, timetable)
    added = [trip for trip in completed if trip.name not in given.index]
    completed = replace(completed, assumed=timetable.assumed - {Assumed.EMPTY_RUNS})
    if added:
        completed = completed.assuming(Assumed.EMPTY_RUNS)
    if after.figures.units != before.figures.units or turns_changed(given, completed) > len(added):
        completed = completed.assuming(Assumed.UNITS)
    report = tr(
        "Empty runs: {count:,}, of {km:,.1f} km in all. Units: {units:,}.",
        count=after.figures.empty_trips,
        km=after.figures.empty_km,
        units=after.figures.units,
    )
    if before.figures.units != after.figures.units and all(trip.unit for trip in timetable):
        report += " " + tr("Before, there were {units:,}.", units=before.figures.units)
    if Assumed.UNITS not in timetable.assumed and (lost := links_of(given) - links_of(completed)):
        report += " " + tr("Turns changed: {count:,}.", count=len(lost))
    return Revision(completed, report)


def _named(completed: Timetable, given: Timetable) -> Timetable:
    names = fresh_names(given.index, "E000")
    trips = (t if t.name in given.index else t.renamed(next(names)) for t in completed)
    return replace(completed, trips=tuple(trips))
