"""A timetable's service in a few lines: its own service plan, or bands read off its trips."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.comparison.headway_groups import MOST_GROUPS, HeadwayGroup, headway_groups
from engine.model.clock import format_clock
from engine.model.service import DIRECTIONS, ServicePlan
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_DIRECTION_TITLES = (phrase("Up, at {station}"), phrase("Down, at {station}"))
_MOST_ROUTES = 6
_MOST_GIVEN_BANDS = MOST_GROUPS + 2  # Each way. More would not fit the page.
_EVEN_S = 10  # Dwells that follow the loads move an even service's trains by about this much.
_MOST_TRAINS_SHARE = 0.95
_EXTRA_TRAINS_SHARE = 0.1  # First and last trains come on top of a service plan's bands.


class ShownBand(NamedTuple):
    """The two headways are equal where the service is even, and None for a lone train."""

    start: float
    end: float
    shortest_s: float | None
    longest_s: float | None
    trains: int
    routes: str  # How many of the trains run each, if there are several in the day.

    @property
    def span(self) -> str:
        start, end = (format_clock(time // 60 * 60) for time in (self.start, self.end))
        return f"{start}–{end}"

    @property
    def every(self) -> str:
        gaps = (gap for gap in (self.shortest_s, self.longest_s) if gap is not None)
        text = "–".join(dict.fromkeys(map(_minutes, gaps)))
        return tr("{minutes} min", minutes=text) if text else "–"


class DirectionBands(NamedTuple):
    title: str
    bands: list[ShownBand]


class ShownService(NamedTuple):
    """It `is_given` by the plan's own service plan, or else was read off the timetable."""

    is_given: bool
    ways: list[DirectionBands]
    other_trips: int  # With passengers, and in none of the bands.

    @property
    def source(self) -> str:
        source = (
            tr("These are the bands of its service plan.")
            if self.is_given
            else tr("These bands are read off the timetable.")
        )
        others = tr("Trips not in these bands: {count:,}.", count=self.other_trips)
        return f"{source} {others}" if self.other_trips else source


class _StationDepartures(NamedTuple):
    station: str
    times: Floats
    routes: list[str]


def shown_services(
    plans: "Sequence[tuple[Evaluation, ServicePlan]]",
) -> tuple[list[ShownService], dict[str, str]]:
    """Each plan's service, and short names for the most used routes, if there are several.

    A service plan that its timetable does not keep to, as after edits by hand, is passed over.
    """
    given = [plan if _keeps_to(evaluation, plan) else None for evaluation, plan in plans]
    leaving = [_both_ways(e, plan) for (e, _), plan in zip(plans, given, strict=True)]
    counts = Counter(route for ways in leaving for way in ways for route in way.routes)
    common = counts.most_common(_MOST_ROUTES) if len(counts) > 1 else []
    short_names = {route: tr("R{number}", number=k) for k, (route, _) in enumerate(common, 1)}
    services = []
    for (evaluation, _), plan, ways in zip(plans, given, leaving, strict=True):
        shown = [
            _direction_bands(way, direction, plan, short_names)
            for direction, way in enumerate(ways)
        ]
        listed = sum(band.trains for way in shown for band in way.bands)
        others = evaluation.figures.trips - evaluation.figures.empty_trips - listed
        services.append(ShownService(bool(plan), [way for way in shown if way.bands], others))
    return services, short_names


def _both_ways(evaluation: "Evaluation", plan: ServicePlan | None) -> list[_StationDepartures]:
    if plan:
        stations = plan.shared_stretch(evaluation.scenario)
    else:
        stations = _busiest_station(evaluation, UP), _busiest_station(evaluation, DOWN)
    return [_departures(evaluation, direction, k) for direction, k in enumerate(stations)]


def _direction_bands(
    leaving: _StationDepartures,
    direction: int,
    plan: ServicePlan | None,
    short_names: dict[str, str],
) -> DirectionBands:
    order, bands = [*short_names.values(), tr("other")] if short_names else [], []
    groups = (
        _groups_of_plan(plan, direction, leaving.times) if plan else headway_groups(leaving.times)
    )
    for start, end, trains, gaps in groups:
        counts = Counter(short_names.get(route, tr("other")) for route in leaving.routes[trains])
        mix = ", ".join(f"{counts[name]} × {name}" for name in order if counts[name])
        bands.append(ShownBand(start, end, *_headways(gaps), counts.total(), mix))
    return DirectionBands(tr(_DIRECTION_TITLES[direction], station=leaving.station), bands)


def _minutes(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes}:{rest:02}" if rest else str(minutes)


def _headways(gaps: Floats) -> tuple[float | None, float | None]:
    if not len(gaps):
        return None, None
    if np.ptp(gaps) <= _EVEN_S:
        return (usual := round(float(np.median(gaps)))), usual
    return float(gaps.min()), float(gaps.max())


def _route(trip: Trip, direction: int) -> str:
    """The name of a trip's route, which is the same both ways."""
    first, *_, last = trip.stations[:: 1 if direction == UP else -1]
    route = tr("lap from {station}", station=first) if first == last else f"{first} – {last}"
    return tr("{route}, express", route=route) if trip.passed else route


def _busiest_station(evaluation: "Evaluation", direction: int) -> int:
    """Of the stations that nearly all trains leave, the one where most start: gaps are even."""
    grid = evaluation.grid
    rows = (grid.direction == direction) & ~grid.empty
    trains = grid.takes_up[rows].sum(axis=0)
    starts = np.bincount(grid.first[rows], minlength=len(trains))
    order = grid.shape.order[:: 1 if direction == UP else -1]
    busy = (k for k in order if trains[k] >= _MOST_TRAINS_SHARE * trains.max())
    return max(busy, key=lambda k: starts[k])


def _departures(evaluation: "Evaluation", direction: int, station: int) -> _StationDepartures:
    grid = evaluation.grid
    times = grid.sets_out[:, station]
    rows = np.flatnonzero((grid.direction == direction) & ~grid.empty & ~np.isnan(times))
    rows = rows[np.argsort(times[rows], kind="stable")]
    routes = [_route(evaluation.timetable.trips[row], direction) for row in rows.tolist()]
    return _StationDepartures(evaluation.scenario.names[station], times[rows], routes)


def _groups_of_plan(plan: ServicePlan, direction: int, times: Floats) -> Iterator[HeadwayGroup]:
    for band in sorted(plan.bands, key=lambda band: band.start):
        if band.runs(DIRECTIONS[direction]):
            trains = slice(*np.searchsorted(times + _EVEN_S, [band.start, band.end]))
            yield HeadwayGroup(band.start, band.end, trains, np.array([band.headway_s], float))


def _keeps_to(evaluation: "Evaluation", plan: ServicePlan) -> bool:
    if not plan.bands or plan.problems(evaluation.scenario):
        return False
    for direction, station in enumerate(plan.shared_stretch(evaluation.scenario)):
        times = _departures(evaluation, direction, station).times
        bands, inside = list(_groups_of_plan(plan, direction, times)), 0
        for start, end, trains, (headway_s,) in bands:
            own = times[trains]  # The last may be the next band's first, run early to keep clear.
            if abs(len(own) - (end - start) / headway_s) >= 2:
                return False
            if (np.abs(np.diff(own[:-1]) - headway_s) > _EVEN_S).any():
                return False
            inside += len(own)
        extras = len(times) - inside
        if len(bands) > _MOST_GIVEN_BANDS or extras > max(2, _EXTRA_TRAINS_SHARE * len(times)):
            return False
    return True
