"""Rules about turning trains."""

import math
from collections import defaultdict
from collections.abc import Iterator

from engine.circulation.roster import Stay
from engine.conflicts.conflict import Conflict, Plan
from engine.text import phrase


def turnaround(plan: Plan) -> Iterator[Conflict]:
    needed, direction = plan.scenario.parameters.min_turnaround_s, plan.grid.direction
    for station, start, end, arriving, leaving in plan.roster.stays:
        if arriving is None or leaving is None or direction[arriving] == direction[leaving]:
            continue
        if end - start < needed:
            yield plan.conflict(
                "turnaround",
                (arriving, leaving),
                station,
                (start, end),
                needed - (end - start),
                phrase("{trip} turns at {station} in {takes_s}; it needs {needs_s}.")
                if end >= start
                else phrase(
                    "{other} leaves {station} {takes_s} before its train, {trip}, arrives."
                ),
                takes_s=abs(end - start),
                needs_s=math.ceil(needed),
            )


def turn_tracks(plan: Plan) -> Iterator[Conflict]:
    by_station: dict[int, list[Stay]] = defaultdict(list)
    for stay in plan.roster.stays:
        if stay.start < stay.end or (stay.start == stay.end and None in stay[3:]):
            by_station[stay.station].append(stay)
    for k, stays in by_station.items():
        tracks = plan.scenario.stations[k].turn_tracks
        present: list[Stay] = []
        for stay in stays:
            present = [other for other in present if other.end > stay.start]
            # A stay of no length takes no track, but may still meet too many trains.
            if stay.start < stay.end:
                present.append(stay)
            if len(present) > tracks:
                yield _overflow(plan, stay, [other for other in present if other is not stay])


def _overflow(plan: Plan, stay: Stay, others: list[Stay]) -> Conflict:
    tracks = plan.scenario.stations[stay.station].turn_tracks
    rows = (row for one in (stay, *others) for row in one[3:] if row is not None)
    freed = min(one.end for one in (stay, *others))
    return plan.conflict(
        "turn_tracks",
        tuple(rows),
        stay.station,
        (stay.start, freed),
        len(others) + 1 - tracks,
        phrase(
            "{trip} finds no free track at {station} at {start}: {count} trains are there, with "
            "room for {tracks}."
        )
        if tracks
        else phrase("{trip} starts or ends at {station}, where trains cannot turn."),
        count=len(others) + 1,
        tracks=tracks,
    )
