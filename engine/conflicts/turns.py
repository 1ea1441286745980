"""Rules about turning trains."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from engine.circulation.roster import Stay
from engine.conflicts.conflict import Conflict, Plan
from engine.text import phrase


def turnaround(plan: Plan) -> Iterator[Conflict]:
    """The turnaround, and its margin."""
    least = plan.network.turning.turnaround_s.tolist()
    planned = plan.network.turning.planned_turnaround_s.tolist()
    for station, start, end, arriving, leaving in plan.roster.stays:
        if arriving is None or leaving is None or end - start >= planned[station]:
            continue
        rule, needed = "turnaround", least[station]
        if end < start:
            wording = phrase(
                "{other} leaves {station} {takes_s} before its train, {trip}, arrives."
            )
        elif end - start < needed:
            wording = phrase("{trip} turns at {station} in {takes_s}; it needs {needs_s}.")
        else:
            rule, needed = "margin", planned[station]
            wording = phrase(
                "{trip} turns at {station} in {takes_s}; with the turning margin it needs "
                "{needs_s}."
            )
        yield plan.conflict(
            rule,
            rows=(arriving, leaving),
            station=station,
            span=(start, end),
            shortfall=needed - (end - start),
            wording=wording,
            takes_s=abs(end - start),
            needs_s=math.ceil(needed),
        )


def turn_tracks(plan: Plan) -> Iterator[Conflict]:
    by_station: dict[int, list[Stay]] = defaultdict(list)
    for stay in plan.roster.stays:
        if stay.start < stay.end or (stay.start == stay.end and not stay.is_turn):
            by_station[stay.station].append(stay)
    for k, stays in by_station.items():
        starts, ends = np.array([s.start for s in stays]), np.array([s.end for s in stays])
        # A track freed at some time can be taken at that time.
        held = np.arange(1, len(stays) + 1) - np.searchsorted(np.sort(ends), starts, "right")
        for i in np.flatnonzero(held > plan.network.turning.tracks[k]).tolist():
            others = np.flatnonzero(ends[:i] > starts[i]).tolist()
            yield _overflow(plan, stays[i], [stays[other] for other in others])


def _overflow(plan: Plan, stay: Stay, others: list[Stay]) -> Conflict:
    tracks = int(plan.network.turning.tracks[stay.station])
    rows = (row for one in (stay, *others) for row in one.trips)
    freed = min(one.end for one in (stay, *others))
    return plan.conflict(
        "turn_tracks",
        rows=tuple(rows),
        station=stay.station,
        span=(stay.start, freed),
        shortfall=len(others) + 1 - tracks,
        wording=phrase(
            "{trip} finds no free track at {station} at {start}: {count} trains are there, with "
            "room for {tracks}."
        )
        if tracks
        else phrase("{trip} starts or ends at {station}, where trains cannot turn."),
        count=len(others) + 1,
        tracks=tracks,
    )
