"""Plain service plans to start from."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product

from engine.edits.service.band_demand import busiest_load
from engine.model.line import Period
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan, up_path, whole_line
from engine.model.shape import DOWN, UP, Path
from engine.network.network import Network, network_of

_ROUND_HEADWAY_S = 30  # Headways are multiples of this.
_ROUND_EDGE_S = 900  # And a period is cut so far, or a multiple of it, from its ends.
_SHORTEST_PART_S = 3600
_CHOICES = 4


def one_band(scenario: Scenario, spare_s: int = 0) -> ServicePlan:
    """The whole day at the headway that its busiest period needs."""
    headway = min(band.headway_s for band in _needed_bands(scenario, spare_s))
    return ServicePlan((Band(scenario.opens, scenario.closes, headway),))


def bands_by_period(scenario: Scenario, spare_s: int = 0) -> ServicePlan:
    """Periods in a row that need the same headway share a band."""
    bands: list[Band] = []
    for band in _needed_bands(scenario, spare_s):
        if bands and bands[-1].headway_s == band.headway_s:
            bands[-1] = replace(bands[-1], end=band.end)
        else:
            bands.append(band)
    return ServicePlan(tuple(bands))


def choices(plan: Callable[[Scenario, int], ServicePlan], scenario: Scenario) -> list[ServicePlan]:
    """The plan, and then the same with more and more to spare under the periods' limits.

    Whether a headway right at its limit can run takes a build to tell: dwells differ between bands.
    """
    return list(dict.fromkeys(plan(scenario, n * _ROUND_HEADWAY_S) for n in range(_CHOICES)))


def _needed_bands(scenario: Scenario, spare_s: int) -> Iterator[Band]:
    """Through the day, the longest round headway that carries the demand and keeps the limits."""
    scenario.require_complete()
    routes = [up_path(scenario, route) or () for route in whole_line(scenario)]
    stretch = ServicePlan((Band(scenario.opens, scenario.closes, 1),)).shared_stretch(scenario)
    network, load = network_of(scenario), busiest_load(scenario, stretch, routes)
    shortest = _ROUND_HEADWAY_S * math.ceil(network.sections.min_headway_s / _ROUND_HEADWAY_S)
    (before_s, after_s), headways_apart = (
        _reach_s(network, routes, stretch),
        _most_headways_apart(routes),
    )
    for period in scenario.periods:
        busiest = load.highest(period.start, period.end).max()
        for start, end in _parts(period, before_s, after_s):
            # Its trains are on the line in neighbouring periods too, whose limits then hold.
            overlapping = [
                p for p in scenario.periods if start - before_s < p.end and p.start < end + after_s
            ]
            longest = min(other.max_headway_s for other in overlapping) / headways_apart
            room = network.unit.capacity * min(other.max_load or 1 for other in overlapping)
            needed = 3600 * room / max(busiest, 1e-9)
            rounded = min(needed, longest - spare_s) // _ROUND_HEADWAY_S * _ROUND_HEADWAY_S
            yield Band(start, end, max(1, int(min(max(rounded, shortest), longest))))


def _reach_s(
    network: Network, routes: Sequence[Path], stretch: tuple[int, int]
) -> tuple[float, float]:
    """How long before and after its time in a band a train may be running."""
    sections = network.sections
    before_s = after_s = 0.0
    for route, direction in product(routes, (UP, DOWN)):
        path = route if direction == UP else route[::-1]
        runs_s = sections.planned_run_s[direction, sections.along(path).sections]
        place = path.index(stretch[direction]) if stretch[direction] in path else 0
        before_s, after_s = max(before_s, runs_s[:place].sum()), max(after_s, runs_s[place:].sum())
    return before_s, after_s


def _parts(period: Period, before_s: float, after_s: float) -> Iterable[tuple[int, int]]:
    """A long period's middle, whose trains meet no other period, is parted from its ends."""
    first = period.start + math.ceil(before_s / _ROUND_EDGE_S) * _ROUND_EDGE_S
    last = period.end - math.ceil(after_s / _ROUND_EDGE_S) * _ROUND_EDGE_S
    middle = {first, last} if last - first >= _SHORTEST_PART_S else set()
    return pairwise(sorted({period.start, *middle, period.end}))


def _most_headways_apart(routes: Sequence[Path]) -> int:
    """The most headways between two trains on any section, as they take the routes in order."""
    users: dict[tuple[int, int], list[int]] = {}
    for place, path in enumerate(routes):
        for section in pairwise(path):
            users.setdefault(section, []).append(place)
    return max(b - a for at in users.values() for a, b in pairwise([*at, at[0] + len(routes)]))
