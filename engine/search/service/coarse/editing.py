"""What the moves on a coarse plan are made of. Each keeps a direction's edges in order."""

import numpy as np

from engine.compiled import inlined, subroutine
from engine.model.limits import LATEST_TIME
from engine.search.annealing.moves.draws import coin
from engine.search.service.coarse.records import CoarsePlan

SPARE_ROWS = 3  # Beyond the most bands: the day's end, and a new band with the rest of the one cut.


@subroutine
def band_at(plan: CoarsePlan, way: int, time: int) -> int:
    i = 0
    while i + 1 < plan.counts[way] and plan.bands[way, i + 1].edge <= time:
        i += 1
    return i


@subroutine
def shift_bands(plan: CoarsePlan, way: int, since: int, until: int, seconds: int) -> None:
    """Shift the bands whose middles lie between two times, with their edges and their trains."""
    bands, low, high = plan.bands[way], plan.counts[way], -1
    for i in range(plan.counts[way]):
        if since <= (bands[i].edge + bands[i + 1].edge) // 2 < until:
            bands[i].anchor += seconds
            low, high = min(low, i), i + 1
    for i in range(low, high + 1):
        bands[i].edge += seconds
    _drop_squeezed(plan, way)


@subroutine
def move_edge(plan: CoarsePlan, way: int, edge: int, seconds: int) -> None:
    """Edge i is where band i starts. Edges that it passes move with it."""
    bands = plan.bands[way]
    time = bands[edge].edge = bands[edge].edge + seconds
    for i in range(plan.counts[way] + 1):
        bands[i].edge = min(bands[i].edge, time) if i < edge else max(bands[i].edge, time)
    _drop_squeezed(plan, way)


@subroutine
def remove_band(plan: CoarsePlan, way: int, i: int, to_earlier: bool) -> None:
    """A neighbour takes its time: the earlier or the later one, where there is a choice."""
    bands, count = plan.bands[way], plan.counts[way]
    if count == 1:
        return
    if i == 0 or not (to_earlier or i == count - 1):
        bands[i + 1].edge = min(bands[i].edge, bands[i + 1].edge)
    for j in range(i, count):
        bands[j] = bands[j + 1]
    plan.counts[way] = count - 1


@subroutine
def lay_band(
    plan: CoarsePlan, way: int, span: tuple[int, int], anchor: int, headway: int, cycle: int
) -> None:
    """Put a band on top of the others, within the day. If they are then too many, brief ones go."""
    bands, count = plan.bands[way], plan.counts[way]
    start, end = max(span[0], bands[0].edge), min(span[1], bands[count].edge)
    if start >= end:
        return
    i = band_at(plan, way, start)
    for j in range(count, i - 1, -1):
        bands[j + 2] = bands[j]
    plan.counts[way], new = count + 2, bands[i + 1]
    new.edge, new.anchor, new.headway, new.cycle = start, anchor, headway, cycle
    for j in range(i + 2, count + 2):
        bands[j].edge = max(bands[j].edge, end)
    _drop_squeezed(plan, way)
    while plan.counts[way] > len(bands) - SPARE_ROWS:
        remove_band(plan, way, _some_brief_band(plan, way, start), coin())


@subroutine
def copy_plan(source: CoarsePlan, target: CoarsePlan) -> None:
    for way in range(2):
        target.counts[way] = source.counts[way]
        for i in range(source.counts[way] + 1):
            target.bands[way, i] = source.bands[way, i]


@subroutine
def differs(one: CoarsePlan, other: CoarsePlan, way: int) -> bool:
    for i in range(one.counts[way] + 1):
        a, b = one.bands[way, i], other.bands[way, i]
        if a.edge != b.edge or a.anchor != b.anchor or a.headway != b.headway or a.cycle != b.cycle:
            return True
    return one.counts[way] != other.counts[way]


@subroutine
def _drop_squeezed(plan: CoarsePlan, way: int) -> None:
    for band in plan.bands[way, : plan.counts[way] + 1]:
        band.edge = min(max(band.edge, 0), LATEST_TIME)
    for i in range(plan.counts[way] - 1, -1, -1):
        if plan.bands[way, i].edge >= plan.bands[way, i + 1].edge:
            remove_band(plan, way, i, True)


@inlined
def _some_brief_band(plan: CoarsePlan, way: int, spared_edge: int) -> int:
    bands, briefest, least = plan.bands[way], 0, np.inf
    for i in range(plan.counts[way]):
        lasts = (bands[i + 1].edge - bands[i].edge) * np.random.random()
        if lasts < least and bands[i].edge != spared_edge:
            briefest, least = i, lasts
    return briefest
