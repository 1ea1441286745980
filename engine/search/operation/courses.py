"""The courses that trains take in one direction: where they go, call and pass."""

from collections.abc import Collection, Sequence
from itertools import pairwise
from threading import Lock
from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.errors import InputError
from engine.model.shape import Path
from engine.model.timetable import Trip
from engine.network.network import network_of
from engine.search.draft.draft import NONE
from engine.search.operation.railway import Railway
from engine.search.operation.records import STEP
from engine.search.routes import Route
from engine.text import tr


class Course(NamedTuple):
    """The first five columns of a series."""

    row: int  # Of `Courses.steps`.
    first: int
    last: int
    serves_from: int
    serves_to: int


class Courses:
    def __init__(self, railway: Railway, direction: int) -> None:
        self._railway, self._direction = railway, direction
        self._stops, self._sections = (
            railway.stops[direction],
            network_of(railway.scenario).sections,
        )
        self.steps = np.zeros((8, len(self._stops)), STEP)
        self._lock = Lock()
        self.paths: list[Path] = []
        self._known: dict[tuple[Path, frozenset[int]], Course] = {}
        self._of_routes: dict[Route, Course] = {}
        self._groups: dict[frozenset[Course], Ints] = {}

    def of_route(self, route: Route) -> Course:
        if route not in self._of_routes:
            path, stations = self._railway.path(route, self._direction), self._stops["station"]
            passed = [p for p in path[1:-1] if len(route) > 2 and stations[p] not in route]
            self._of_routes[route] = self.along(path, passed)
        return self._of_routes[route]

    def along(self, path: Path, passed: Collection[int] = ()) -> Course:
        key = path, frozenset(passed)
        with self._lock:
            if key not in self._known:
                self._known[key] = self._added(path, passed)
        return self._known[key]

    def of_pinned(self, trips: Sequence[Trip]) -> Course:
        """The course of pinned trips that run on into each other, with their own times."""
        index = self._railway.scenario.index
        names = [trips[0].stations[0], *(name for trip in trips for name in trip.stations[1:])]
        path = self._railway.positions(tuple(index[name] for name in names), self._direction)
        if list(path) != sorted(set(path)):
            depot = self._railway.scenario.names[self._stops["station"][0]]
            message = tr(
                "The pinned trip {trip} runs through {depot}, where Railplan starts and ends the "
                "ring's laps. Unpin it.",
                trip=trips[0].name,
                depot=depot,
            )
            raise InputError(message)
        serving = [trip for trip in trips if not trip.empty]
        calls = {name for trip in serving for name in trip.stations if name not in trip.passed}
        course = self._added(path, [p for p, n in zip(path, names, strict=True) if n not in calls])
        leaves = np.array([time for trip in trips for time in trip.departures[:-1]])
        arrives = np.array([time for trip in trips for time in trip.arrivals[1:]])
        self.steps["run"][course.row, path[:-1]] = arrives - leaves
        self.steps["dwell"][course.row, path[1:-1]] = leaves[1:] - arrives[:-1]
        served = [p for p in path if self.steps["calls"][course.row, p]] or [path[-1]]
        return course._replace(serves_from=served[0], serves_to=served[-1])

    def groups(self, courses: frozenset[Course], overtakes: bool) -> Ints:
        """See `Traffic.groups`. Which train gets there first can change at any passing tracks."""
        if courses not in self._groups:
            calls = self.steps["calls"][[course.row for course in courses]]
            for row, course in zip(calls, courses, strict=True):
                row[: course.first] = row[course.first] and not self._railway.is_ring
            ends = np.append((calls[:, 1:] != calls[:, :-1]).any(axis=0), True)
            ends = np.flatnonzero(ends | (overtakes & (self._stops["tracks"] > 1)))
            laps = [ends, ends[ends > 0] + len(self._stops) - 1][: 1 + self._railway.is_ring]
            self._groups[courses] = np.concatenate(laps)
        return self._groups[courses]

    def _added(self, path: Path, passed: Collection[int]) -> Course:
        row = len(self.paths)
        if row == len(self.steps):
            self.steps = np.concatenate([self.steps, np.zeros_like(self.steps)], dtype=STEP)
        self.paths.append(path)
        steps, at, sections = self.steps[row], list(path), self._sections
        calls = np.array([p not in passed for p in path])
        stations = self._stops["station"][at].tolist()
        used = [sections.shape.steps[step][1] for step in pairwise(stations)]
        steps["next"] = NONE
        steps["next"][at[:-1]], steps["section"][at[:-1]], steps["calls"][at] = at[1:], used, calls
        steps["run"][at[:-1]] = sections.planned_s[
            2 - calls[1:] - calls[:-1], self._direction, used
        ]
        steps["dwell"][at[1:-1]] = (self._stops["dwell"][at] * calls)[1:-1]
        return Course(row, path[0], path[-1], path[0], path[-1])
