"""The arrangements that Repair tries. Each is an order of trains and a set of links."""

from collections.abc import Collection, Iterable, Iterator
from itertools import islice

import numpy as np

from engine.edits.repair.linking import first_in_first_out, rebuilt_links, successors
from engine.edits.timetable.rebuild import with_old_names
from engine.edits.timetable.times import shift_trips
from engine.evaluation import Evaluation
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.network import network_of

_MOST_SWAPS = 3


def nearby_arrangements(plan: Evaluation, kept: Collection[str]) -> Iterator[Timetable]:
    """The plan's trips in orders and with links that differ only round its conflicts.

    An arrangement's times only say who goes first.
    """
    for ordered in (plan.timetable, *_swaps(plan, kept)):
        if ordered is not plan.timetable:
            yield ordered
        yield from _distinct(plan.scenario, [first_in_first_out(plan.scenario, ordered)], ordered)


def rebuilt_arrangements(plan: Evaluation, kept: Collection[str]) -> Iterator[Timetable]:
    """The plan's trips with their duties built anew."""
    for ordered in (plan.timetable, *islice(_swaps(plan, kept), 1)):
        yield from _distinct(plan.scenario, rebuilt_links(plan, ordered, kept), ordered)


def _distinct(
    scenario: Scenario, relinked: Iterable[Timetable], present: Timetable
) -> Iterator[Timetable]:
    seen = [successors(scenario, present)]
    for linked in relinked:
        if (links := successors(scenario, linked)) not in seen:
            seen.append(links)
            yield with_old_names(linked, present)


def _swaps(plan: Evaluation, kept: Collection[str]) -> Iterator[Timetable]:
    """Of two trains that are too close, the one that may move could go on the other side."""
    timetable, headway = plan.timetable, network_of(plan.scenario).sections.min_headway_s
    worst: dict[frozenset[str], float] = {}
    for conflict in plan.conflicts:
        if conflict.rule in ("min_headway", "platform") and len({*conflict.trips}) > 1:
            pair = frozenset(conflict.trips)
            worst[pair] = max(worst.get(pair, 0), conflict.shortfall)
    pairs = [pair for pair in worst if not pair.issubset(kept)]
    pairs.sort(key=lambda pair: (pair.isdisjoint(kept), -worst[pair]))
    for pair in pairs[:_MOST_SWAPS]:
        moving, staying = sorted(pair, key=lambda name: (name in kept, name))
        rows = [timetable.index[staying], timetable.index[moving]]
        behind = float(np.nanmean(np.diff(plan.grid.departure[rows], axis=0)))
        side = -1 if behind > 0 or (behind == 0 and rows[1] > rows[0]) else 1
        yield shift_trips(timetable, [moving], round(side * max(headway / 2, 1) - behind))
