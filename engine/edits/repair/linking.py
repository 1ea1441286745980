"""Other ways to link the same trips, which may need smaller shifts than the present ones."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from engine.circulation.duties import build_duties
from engine.circulation.roster import roster_of
from engine.edits.links import turns_of
from engine.edits.rebuild import with_old_names
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable

_DAY_S = 86_400


def linkings(scenario: Scenario, timetable: Timetable) -> Iterator[Timetable]:
    """The present links first, and then those that differ more and more."""
    yield timetable
    seen = [_links(timetable)]
    # Allowing less time to turn links trains that shifts can then move apart, which saves units.
    # Allowing more puts another train into a cycle that has become too slow for its headway.
    rates = scenario.parameters
    turns = rates.min_turnaround_s, 0, min(rates.min_turnaround_s + rates.min_headway_s / 2, _DAY_S)
    rebuilt = (build_duties(scenario.with_parameters(min_turnaround_s=s), timetable) for s in turns)
    for linked in (_in_turn(scenario, timetable), *rebuilt):
        if _links(linked) not in seen:
            seen.append(_links(linked))
            yield with_old_names(linked, timetable)


def _links(timetable: Timetable) -> tuple[object, ...]:
    units = defaultdict(set)
    for trip in timetable:
        units[trip.unit].add(trip.name)
    return turns_of(timetable), set(map(frozenset, units.values()))


def _in_turn(scenario: Scenario, timetable: Timetable) -> Timetable:
    """The same trains turn and rest as now, but they leave each station in the order they came."""
    roster, trips = roster_of(scenario, timetable), timetable.trips
    came, left = defaultdict(list), defaultdict(list)
    for duty in roster.duties:
        for before, after in pairwise(duty.trips):
            came[trips[before].stations[:-3:-1]].append(before)
            left[trips[after].stations[:2]].append(after)
    turns = {
        before: after
        for platform, rows in came.items()
        for before, after in zip(
            sorted(rows, key=lambda row: trips[row].end), sorted(left[platform]), strict=False
        )
    }
    rests = {a.trips[-1]: b.trips[0] for unit in roster.units for a, b in pairwise(unit.duties)}
    labels: dict[int, tuple[str, str]] = {}
    for row in range(len(trips)):
        labels.setdefault(row, (str(row), str(row)))
        if row in turns:
            labels.setdefault(turns[row], labels[row])
        elif row in rests:
            labels.setdefault(rests[row], (str(rests[row]), labels[row][1]))
    return Timetable(
        tuple(replace(t, duty=labels[row][0], unit=labels[row][1]) for row, t in enumerate(trips))
    )
