"""Saying what Repair changed."""

from collections.abc import Mapping

from engine.edits.repair.change import only_in, retimed
from engine.edits.timetable.rebuild import describe_links
from engine.evaluation import Evaluation
from engine.model.clock import format_duration
from engine.text import phrase, tr

_NAMED = 4


def describe_repair(before: Evaluation, after: Evaluation, renamed: Mapping[str, str]) -> str:
    """Trips that are about to be `renamed` go by their new numbers."""
    old, new = before.timetable, after.timetable
    if not before.conflicts:
        return tr("There are no conflicts to repair.")
    if old is new:
        return tr("Repair changed nothing.")
    counts = {"before": len(before.conflicts), "after": len(after.conflicts)}
    sentences = [tr("Conflicts: {before:,} → {after:,}.", **counts)]
    if shifts := retimed(old, new):
        trip = max(shifts, key=shifts.__getitem__)
        most = {"trip": renamed.get(trip, trip), "shift": format_duration(shifts[trip])}
        sentences.append(
            tr("Moved {trip} by up to {shift}.", **most)
            if len(shifts) == 1
            else tr("Moved {count:,} trips by up to {shift} ({trip}).", count=len(shifts), **most)
        )
    added = [trip.renamed(renamed.get(trip.name, trip.name)) for trip in only_in(new, old)]
    deleted = only_in(old, new)
    for trips, empty, wording in [
        (added, False, phrase("Added in service: {trips}.")),
        (added, True, phrase("Added as empty runs, to bring trains into place: {trips}.")),
        (deleted, False, phrase("Deleted {trips}, which had no trip the other way.")),
        (deleted, True, phrase("Deleted empty runs that are no longer needed: {trips}.")),
    ]:
        if names := [trip.name for trip in trips if trip.empty == empty]:
            sentences.append(tr(wording, trips=_listed(names)))
    links = describe_links(after.scenario, old, new)
    if not links and any(t.name in old.index and t.unit != old.trip(t.name).unit for t in new):
        links = [tr("Some duties went to other units.")]
    change = round(after.figures.objective - before.figures.objective)
    return " ".join([*sentences, *links, tr("Cost {change:+,}.", change=change)])


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + "…" * (len(names) > _NAMED)
