"""Saying what Repair changed, and what it could not clear and why."""

from collections import defaultdict
from collections.abc import Collection

from engine.conflicts.conflict import Conflict
from engine.edits.rebuild import describe_links
from engine.evaluation import Evaluation
from engine.model.clock import format_duration
from engine.model.timetable import Timetable
from engine.text import phrase, tr

STOCK_RULES = ("depot", "fleet")  # They count units, so no shift satisfies them.
_NAMED = 4

_JUST_MOVED = phrase(
    "A trip that you have just moved was kept as it is. Repair again to let it move too."
)
_PINNED = phrase("Pinned trips keep their times. Unpin them to let Repair move them.")
_STOCK = phrase(
    "Shifts cannot make up for too few units or depot places. Change the limit, delete trips, or "
    "Re-optimise."
)
_ROUTES = phrase(
    "Shifts cannot change where trips start and end. Add or delete trips, give the station a depot "
    "or turning tracks, or Re-optimise."
)
_NO_ROOM = phrase(
    "No shifts were found that clear this and break nothing else. Add or delete a trip here, or "
    "Re-optimise."
)


def retimed(before: Timetable, after: Timetable) -> dict[str, int]:
    """The trips of both whose times differ, each with its largest shift in seconds."""
    pairs = ((trip, before.trip(trip.name)) for trip in after if trip.name in before.index)
    shifts = {
        new.name: int(abs(new.times - old.times).max()) for new, old in pairs if new is not old
    }
    return {name: seconds for name, seconds in shifts.items() if seconds}


def describe_repair(before: Evaluation, after: Evaluation) -> str:
    old, new = before.timetable, after.timetable
    if not before.conflicts:
        return tr("There are no conflicts to repair.")
    if old is new:
        return tr("Repair changed nothing.")
    counts = {"before": len(before.conflicts), "after": len(after.conflicts)}
    sentences = [tr("Conflicts: {before:,} → {after:,}.", **counts)]
    if shifts := retimed(old, new):
        trip = max(shifts, key=shifts.__getitem__)
        most = {"trip": trip, "shift": format_duration(shifts[trip])}
        sentences.append(
            tr("Moved {trip} by up to {shift}.", **most)
            if len(shifts) == 1
            else tr("Moved {count:,} trips by up to {shift} ({trip}).", count=len(shifts), **most)
        )
    if added := [trip.name for trip in new if trip.name not in old.index]:
        sentences.append(tr("Added {trips}, to bring a train back.", trips=_listed(added)))
    if deleted := [trip.name for trip in old if trip.name not in new.index]:
        sentences.append(
            tr("Deleted {trips}, which had no trip the other way.", trips=_listed(deleted))
        )
    links = describe_links(after.scenario, old, new)
    if not links and any(t.name in old.index and t.unit != old.trip(t.name).unit for t in new):
        links = [tr("Some duties went to other units.")]
    change = round(after.figures.objective - before.figures.objective)
    return " ".join([*sentences, *links, tr("Cost {change:+,}.", change=change)])


def explain_remaining(
    plan: Evaluation, pinned: Collection[str], just_moved: Collection[str]
) -> tuple[str, bool]:
    """A paragraph for each cause, and whether the trips just moved are one of the causes."""
    by_cause = defaultdict(list)
    for conflict in plan.conflicts:
        by_cause[_cause(plan, conflict, pinned, just_moved)].append(conflict)
    paragraphs = []
    for cause, conflicts in by_cause.items():
        example = {"conflict": conflicts[0].sentence, "count": len(conflicts)}
        what = (
            tr("Not cleared: {conflict}", **example)
            if len(conflicts) == 1
            else tr("{count:,} not cleared, such as: {conflict}", **example)
        )
        paragraphs.append(f"{what} {tr(cause)}")
    return "\n\n".join(paragraphs), _JUST_MOVED in by_cause


def _cause(
    plan: Evaluation, conflict: Conflict, pinned: Collection[str], just_moved: Collection[str]
) -> str:
    scenario, rule = plan.scenario, conflict.rule
    unbalanced = rule == "depot" and conflict.start == scenario.closes and not conflict.trips
    no_tracks = (
        rule == "turn_tracks"
        and not scenario.stations[scenario.index[conflict.station]].turn_tracks
    )
    if (
        unbalanced
        or no_tracks
        or rule == "circulation"
        or (rule == "service_span" and not conflict.trips)
    ):
        return _ROUTES
    if rule in STOCK_RULES:
        return _STOCK
    # The trip just moved may be in the way of a cure without being in the conflict itself.
    if just_moved and not all(name in pinned for name in conflict.trips):
        return _JUST_MOVED
    return _PINNED if any(name in pinned for name in conflict.trips) else _NO_ROOM


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + "…" * (len(names) > _NAMED)
