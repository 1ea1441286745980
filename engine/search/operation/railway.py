"""A scenario's network as the kernels of this package read it."""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from engine.arrays import Floats, Ints, Records
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP, Path, shared_stations
from engine.network.network import Network, network_of
from engine.network.seconds import whole_seconds
from engine.search.draft.line import PROMISE, Costs, Limits
from engine.search.draft.stock import ARRIVING, LEAVING
from engine.search.draft.terms import costs_of, limits_of, periods_of, places_of
from engine.search.operation.layout import layout_of
from engine.search.operation.records import STOP, Direction
from engine.search.operation.stock import Layout
from engine.search.routes import Route, opening_of, through_routes, up_path_of, usable_depots
from engine.simulation.arrivals import arrivals_of, stations_by_position


@dataclass(frozen=True, eq=False)
class Railway:
    scenario: Scenario
    costs: Costs
    directions: tuple[Direction, Direction]
    layout: Layout
    whole: tuple[Route, ...]  # The routes that together make the whole line.
    _paths: dict[tuple[Route, int], Path] = field(default_factory=dict)
    _references: dict[frozenset[Route], tuple[int, int] | None] = field(default_factory=dict)

    @property
    def limits(self) -> Limits:
        return self.layout.limits

    @property
    def stops(self) -> Records:
        """[direction, position]"""
        return self.layout.stops

    @property
    def places(self) -> Records:
        """The turning tracks and the depot of each station."""
        return self.layout.places

    @property
    def periods(self) -> Records:
        return self.directions[UP].periods

    @property
    def is_ring(self) -> bool:
        return self.scenario.shape.is_ring

    def with_limits(self, **limits: float | bool) -> "Railway":
        changed = self.limits._replace(**limits)  # type: ignore[arg-type]
        up, down = (one._replace(limits=changed) for one in self.directions)
        return replace(self, directions=(up, down), layout=self.layout._replace(limits=changed))

    def positions(self, stations: Path, direction: int) -> Path:
        """The positions of stations in the order of travel.

        They rise, but past a ring's opening.
        """
        at = self.layout.positions[direction]
        return (*at[LEAVING, stations[:-1]].tolist(), int(at[ARRIVING, stations[-1]]))

    def path(self, route: Route, direction: int) -> Path:
        """A route's positions. Every lap of a ring starts at the depot, wherever it is timed."""
        key = route[0], route[-1]
        if (key, direction) not in self._paths:
            stations = up_path_of(self.scenario, self.whole[0] if key[0] == key[1] else key)
            self._paths[key, direction] = self.positions(stations[:: 1 - 2 * direction], direction)
        return self._paths[key, direction]

    def references(self, routes: Iterable[Route]) -> tuple[int, int] | None:
        """Each direction's position at which these routes are timed; None if they share none."""
        key = frozenset(routes)
        if key not in self._references:
            shared = shared_stations(
                up_path_of(self.scenario, r) for r in sorted(key) or self.whole
            )
            at, fewest = (
                self.layout.positions[:, LEAVING],
                1 if self.scenario.shape.junctions else 2,
            )
            self._references[key] = (
                (int(at[UP, shared[0]]), int(at[DOWN, shared[-1]]))
                if len(shared) >= fewest
                else None
            )
        return self._references[key]

    def least_time(self, route: Route, direction: int) -> float:
        """The least time that a route takes from end to end, calling everywhere."""
        path, stops = self.path(route, direction), self.stops[direction]
        return float(np.ptp(stops["offset"][[path[0], path[-1]]]) - stops["dwell"][path[-1]])


def railway_of(
    scenario: Scenario, routes: Collection[Route] = (), ends: Collection[int] | None = None
) -> Railway:
    """A ring is opened where none of `routes` runs through.

    With `ends`, trains turn and are parked only there, and empty runs make stops. The day can then
    be handed to the search by trips.
    """
    network, shape, weight = (
        network_of(scenario),
        scenario.shape,
        scenario.parameters.operator_weight,
    )
    cut = opening_of(scenario, routes) * shape.is_ring
    whole = ((cut, cut),) if shape.is_ring else through_routes(scenario)
    stations = stations_by_position(shape)
    turned = [int(np.argmax(way == cut)) * shape.is_ring for way in stations]
    stations = np.array([np.roll(way, -by) for way, by in zip(stations, turned, strict=True)])
    stops = _stops(network, stations[:, : shape.stations + shape.is_ring])
    places = places_of(network, weight)
    for name in ("tracks", "places", "is_depot") if ends is not None else ():
        places[name][np.setdiff1d(np.arange(shape.stations), list(ends or ()))] = 0

    paths = [up_path_of(scenario, route) for route in whole]
    trips = np.array([[_trip(network, path, way) for way in (UP, DOWN)] for path in paths])
    turns = network.turning.planned_turnaround_s
    round_trip = max(
        trip[:, 1].max() if shape.is_ring else trip[:, 1].sum() + turns[[*route]].sum()
        for trip, route in zip(trips, whole, strict=True)
    )
    limits = limits_of(network, round_trip, 2)._replace(outside_day=True)
    turn_cost = np.mean([places["turn_cost"][[*route]] for route in whole]) * (not shape.is_ring)
    running_s, lasts_s, km = trips.mean(axis=(0, 1))
    layout = layout_of(network, limits, stops, places, usable_depots(scenario), ends is not None)
    up, down = (_direction(scenario, layout, way, turned[way]) for way in (UP, DOWN))
    costs = costs_of(scenario, running_s, lasts_s, km, turn_cost)
    return Railway(scenario, costs, (up, down), layout, whole)


def _stops(network: Network, stations: Ints) -> Records:
    shape, platforms, sections = network.sections.shape, network.platforms, network.sections
    stops = np.zeros(stations.shape, STOP)
    stops["station"], stops["tracks"] = stations, (platforms.tracks * platforms.through)[stations]
    stops["dwell"] = (whole_seconds(platforms.planned_dwell_s(0)) * platforms.through)[stations]
    stops["longest_dwell"] = np.floor(platforms.max_dwell_s)[stations]
    stops["hold"] = platforms.min_dwell_s[stations]
    for direction, way in enumerate(stops):
        order = way["station"].tolist()
        steps = [
            (p, order.index(k, p + 1), shape.steps[order[p], k][1])
            for p in range(len(order) - 1)
            for k in shape.onward[direction][order[p]]
        ]
        found = {0 if shape.is_ring else order.index((shape.trunk or shape.order)[-direction])}
        while len(found) < len(order):
            for p, q, section in (s for s in steps if (s[0] in found) != (s[1] in found)):
                known, new, sign = (p, q, 1) if p in found else (q, p, -1)
                takes = sections.planned_run_s[direction, section] + way["dwell"][q]
                way["offset"][new] = way["offset"][known] + sign * takes
                way["km"][new] = way["km"][known] + sign * sections.km[section]
                found.add(new)
    return stops


def _trip(network: Network, path: Path, direction: int) -> Floats:
    """A path's running time, its time with the least dwells, and its length."""
    sections = network.sections
    used = [sections.shape.steps[step][1] for step in pairwise(path)]
    running = sections.planned_run_s[direction, used].sum()
    dwells = whole_seconds(network.platforms.planned_dwell_s(0))[[*path[1:-1]]].sum()
    return np.array([running, running + dwells, sections.km[used].sum()], float)


def _direction(scenario: Scenario, layout: Layout, direction: int, turned: int) -> Direction:
    """A ring's positions are `turned` by so many against those of the demand."""
    day, rates, arrivals = network_of(scenario).day, scenario.parameters, arrivals_of(scenario)
    stops, count, is_ring = layout.stops[direction], len(scenario.stations), scenario.shape.is_ring
    km = np.append(stops["km"], stops["km"][1:] + stops["km"][-1])
    totals, worth = arrivals.totals[direction], np.zeros(arrivals.totals.shape[2])
    stops["furthest"] = np.arange(len(stops))
    for p in range(count):
        own = (p + turned) % count
        row = stops["row"][p] = arrivals.row[own] + own - p
        ahead = np.arange(p + 1, p + count if is_ring else count)
        stops["furthest"][p] = ahead[totals[-1, row + ahead] > 0].max(initial=p)
        worth[row + ahead] = rates.stranded_penalty - rates.fare_per_km * (km[ahead] - km[p])
    at = layout.positions[direction]
    promises = [
        (way, p, towards + count * (towards <= p), first, last)
        for station, to, way, first, last in day.promises
        if way == direction and (first < math.inf or last > -math.inf)
        for p, towards in [(at[LEAVING, station], at[ARRIVING, to])]
    ]
    passengers = 1 - rates.operator_weight
    return Direction(
        limits=layout.limits,
        stops=stops,
        is_ring=is_ring,
        promises=np.array(promises, PROMISE),
        periods=periods_of(network_of(scenario)),
        period_at=day.period_at(np.arange(day.opens, day.closes + 1)).astype(np.int64),
        times=arrivals.times,
        slot=arrivals.slot,
        totals=totals,
        worth=passengers * worth,
        passenger_second=passengers * rates.value_of_time_per_min / 60,
    )
