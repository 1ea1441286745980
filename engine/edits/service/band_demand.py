"""The demand that a service plan must carry, on the clock of its bands."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.edits.line.layout import stations_beyond
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.shape import DOWN, UP, Path, Shape, shape_of
from engine.network.network import Network, network_of

STEP_S = 300
_STEPS = LATEST_TIME // STEP_S


class BusiestLoad(NamedTuple):
    """`per_hour` is [direction, step of STEP_S from midnight]."""

    per_hour: Floats

    def highest(self, start: float, end: float) -> Floats:
        """The most passengers an hour between two times, by direction."""
        steps = self.per_hour[:, int(start // STEP_S) : math.ceil(end / STEP_S)]
        return np.max(steps, axis=1, initial=0)


class _Rides(NamedTuple):
    """The demand of one direction, with a row for each leg of a journey."""

    origin: Ints
    destination: Ints
    start: Floats
    end: Floats
    per_hour: Floats


def busiest_load(
    scenario: Scenario, stretch: tuple[int, int] | None = None, routes: Sequence[Path] = ()
) -> BusiestLoad:
    """Passengers an hour on the busiest section.

    Each counts at the time when their train passes the start of the shared `stretch`. With a
    cycle of `routes`, it is what the fullest of them carries, as if all the trains were as full.
    """
    network, per_hour = network_of(scenario), []
    stretch = stretch or ServicePlan().shared_stretch(scenario)
    for direction, timed_at in zip((UP, DOWN), stretch, strict=True):
        rides = _rides(scenario, network, direction)
        loads = [
            _loads(scenario, network, direction, timed_at, rides._replace(per_hour=rates))
            for rates in _by_route(rides, routes, scenario.shape)
        ]
        per_hour.append(np.max(loads, axis=(0, 2)).round(6).clip(0))
    return BusiestLoad(np.array(per_hour))


def _rides(scenario: Scenario, network: Network, direction: int) -> _Rides:
    demand, count = scenario.demand, len(scenario.stations)
    origin, destination = demand.positions(scenario.names)
    day = scenario.opens, scenario.closes
    start, end = (np.clip(time, *day).astype(float) for time in (demand.start, demand.end))
    rides = _Rides(
        origin, destination, start, end, demand.passengers * 3600 / (demand.end - demand.start)
    )
    if scenario.shape.is_plain:
        ahead = destination > origin if direction == UP else destination < origin
        return _Rides._make(column[ahead] for column in rides)
    pairs, pair = np.unique(origin * count + destination, return_inverse=True)
    # A journey on a line with several junctions may have more than one leg in a direction.
    legs = [
        [leg for leg in network.journeys.legs(a, b) if leg.direction == direction] if a != b else []
        for a, b in (divmod(one, count) for one in pairs.tolist())
    ]
    parts = [[column[:0] for column in rides]]
    for nth in range(max(map(len, legs), default=0)):
        nth_legs = (one[nth] if nth < len(one) else None for one in legs)
        table = [
            (leg.origin, leg.destination, leg.later_s) if leg else (0, 0, 0) for leg in nth_legs
        ]
        boards, alights, later_s = np.array(table)[pair].T
        columns = (
            boards.astype(int),
            alights.astype(int),
            start + later_s,
            end + later_s,
            rides.per_hour,
        )
        parts.append([column[boards != alights] for column in columns])
    return _Rides(*map(np.concatenate, zip(*parts, strict=True)))


def _by_route(rides: _Rides, routes: Sequence[Path], shape: Shape) -> Iterator[Floats]:
    """Passengers take the first train that goes their way, so such routes share them evenly."""
    if len(routes) < 2:
        yield rides.per_hour
        return
    calls = np.array([np.isin(np.arange(shape.stations), path) for path in routes])
    serves = calls[:, rides.origin] & calls[:, rides.destination]
    yield from serves * (rides.per_hour * len(routes) / serves.sum(axis=0).clip(1))


def _loads(
    scenario: Scenario, network: Network, direction: int, timed_at: int, rides: _Rides
) -> Floats:
    """[step, section]: passengers an hour, on the clock of the station `timed_at`."""
    shape, sections = scenario.shape, network.sections
    dwell_s = np.array([station.min_dwell_s for station in scenario.stations])
    section_s = sections.planned_run_s[direction] + dwell_s[sections.destination[direction]]
    if lap := shape.path(timed_at, timed_at, direction):
        section_s = section_s[sections.along(lap).sections]
        rides = _unrolled(rides, lap, section_s)
        shape, direction, timed_at = shape_of(len(lap)), UP, 0
    before = _stations_before(shape) ^ (direction == DOWN)
    lead_s = (before[timed_at].astype(int) - before) @ section_s
    changes = np.zeros((_STEPS + 2) * shape.stations)
    for times, change in [(rides.start, rides.per_hour), (rides.end, -rides.per_hour)]:
        step, late = np.divmod(np.clip((times - lead_s[rides.origin]) / STEP_S, 0, _STEPS), 1)
        for at, share in [(step.astype(int), 1 - late), (step.astype(int) + 1, late)]:
            for station, boards in [(rides.origin, 1), (rides.destination, -1)]:
                weights = boards * change * share
                changes += np.bincount(at * shape.stations + station, weights, len(changes))
    # On board over a section are those who got on, and not off, on the side that trains come from.
    return changes.reshape(-1, shape.stations).cumsum(axis=0)[:_STEPS] @ before


def _stations_before(shape: Shape) -> Flags:
    """[station, section]: whether it lies on the side of the section that up trains come from."""
    before = np.zeros((shape.stations, len(shape.links)), bool)
    for section, (start, end) in enumerate(shape.links):
        before[range(end) if shape.is_plain else stations_beyond(shape, end, start), section] = True
    return before


def _unrolled(rides: _Rides, lap: Path, section_s: Floats) -> _Rides:
    """The rides by places along the lap. One that passes its end goes on in the next lap."""
    place, last = np.argsort(lap[:-1]), len(lap) - 1
    origin, destination = place[rides.origin], place[rides.destination]
    over = destination < origin
    later_s = section_s[::-1].cumsum()[::-1][origin]
    to_end = rides._replace(origin=origin, destination=np.where(over, last, destination))
    onward = _Rides(
        0 * origin, destination, rides.start + later_s, rides.end + later_s, rides.per_hour
    )
    return _Rides(*(np.concatenate([a, b[over]]) for a, b in zip(to_end, onward, strict=True)))
