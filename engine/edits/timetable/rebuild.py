"""Rebuilding a timetable's duties for its times, and saying what that changed."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import NamedTuple

from engine.circulation.duties import build_duties
from engine.circulation.roster import roster_of
from engine.edits.timetable.links import links_of
from engine.edits.timetable.names import inherited_names
from engine.evaluation import evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import phrase, tr


class Revision(NamedTuple):
    """A timetable after Repair or a rebuild of its duties, with what to tell the planner."""

    timetable: Timetable
    report: str  # What was changed.
    trouble: str = ""  # What Repair could not clear, and why.
    held_back: bool = False  # Repair might do more if the trips just moved could move too.
    renamed: Mapping[str, str] = MappingProxyType({})  # The trips that the scheme renumbered.


def rebuild_duties(scenario: Scenario, timetable: Timetable) -> Revision:
    rebuilt = with_old_names(build_duties(scenario, timetable), timetable)
    before, after = evaluate(scenario, timetable), evaluate(scenario, rebuilt)
    was, now = (
        (len(plan.conflicts), plan.figures.units, plan.figures.duties) for plan in (before, after)
    )
    counts = {"before": len(before.conflicts), "after": len(after.conflicts)}
    cheaper = round(after.figures.operating_cost) < round(before.figures.operating_cost)
    if now == was and not cheaper and all(trip.duty and trip.unit for trip in timetable):
        return Revision(timetable, tr("Nothing changed: these times allow no better duties."))
    conflicts = tr("Conflicts: {before:,} → {after:,}.", **counts)
    sentences = [tr("Duties rebuilt."), *describe_links(scenario, timetable, rebuilt), conflicts]
    return Revision(rebuilt, " ".join(sentences))


def describe_links(scenario: Scenario, before: Timetable, after: Timetable) -> list[str]:
    old, new = roster_of(scenario, before), roster_of(scenario, after)
    sentences = []
    if turns := turns_changed(before, after):
        sentences.append(tr("Turns changed: {count:,}.", count=turns))
    for wording, was, now in [
        (phrase("Duties: {before:,} → {after:,}."), len(old.duties), len(new.duties)),
        (phrase("Units: {before:,} → {after:,}."), len(old.units), len(new.units)),
    ]:
        if was != now:
            sentences.append(tr(wording, before=was, after=now))
    return sentences


def turns_changed(before: Timetable, after: Timetable) -> int:
    """How many arriving trains do something else next."""
    return len({arriving for arriving, _ in links_of(before) ^ links_of(after)})


def with_old_names(rebuilt: Timetable, old: Timetable) -> Timetable:
    """Each duty and unit named after the old one that it shares most trips with."""
    duties, units = (_renaming(rebuilt, old, label) for label in ("duty", "unit"))
    return rebuilt.with_trips(
        replace(trip, duty=duties[trip.duty], unit=units[trip.unit])
        for trip in rebuilt
        if (trip.duty, trip.unit) != (duties[trip.duty], units[trip.unit])
    )


def _renaming(rebuilt: Timetable, old: Timetable, label: str) -> dict[str, str]:
    was = {trip.name: getattr(trip, label) for trip in old}
    groups = defaultdict(list)
    for trip in rebuilt:
        groups[getattr(trip, label)].append(was.get(trip.name, ""))
    return dict(zip(groups, inherited_names(list(groups.values()), was.values()), strict=True))
