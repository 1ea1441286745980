"""Choosing a timetable's empty runs.

They are offered, on free paths, wherever a train is left over or lacking. The circulation picks
among them as if they could not be in each other's way. Those picked are then given paths one after
another, and the circulation picks again. If that loses anything, more are offered.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.circulation.duties import circulate
from engine.edits.completion.free_paths import FreePaths
from engine.edits.completion.movements import (
    Movement,
    TripEnd,
    duty_ends,
    movements_at,
    neighbours,
    runs_of,
)
from engine.edits.repair.paths import EARLIER, LATER
from engine.edits.timetable.names import fresh_names
from engine.evaluation import Evaluation, evaluate
from engine.model.fields import UNLIMITED
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable, Trip
from engine.network.network import network_of
from engine.simulation.grid import lay_out

_ROUNDS = 4
_MOST_OFFERED = 2500
_FEW_TRIPS = 60  # Up to so many, runs are offered at both ends of every trip.
# A unit outweighs any distance, and a kilometre all the rest. That only sends a train to the depot
# rather than have it stand for over half an hour or so.
_PRICES = {
    "unit_cost_per_day": 1e9,
    "train_cost_per_km": 1,
    "train_cost_per_min": 6e-4,
    "duty_cost_per_min": 1e-4,
}
_PARTING_KM = 0.02  # What it is worth to keep a turn that the timetable came with.
STOCK_RULES = {"circulation", "depot"}
_LINK_RULES = {*STOCK_RULES, "turn_tracks", "turnaround", "depot_headway"}

Offer = tuple[Movement, list[Trip]]


class Faults(NamedTuple):
    """What is wrong with a plan. Less is better, and the fields count in this order."""

    trains_out_of_place: int
    conflicts: int
    units: int
    empty_km: float

    @property
    def effort(self) -> tuple[int, float]:
        return self.units, self.empty_km


def with_depots_everywhere(scenario: Scenario, timetable: Timetable) -> Timetable:
    """The timetable with duties that start where a train is lacking and end where one is spare."""
    stations = tuple(
        replace(s, depot_units=UNLIMITED, turn_tracks=s.turn_tracks or 1) for s in scenario.stations
    )
    anywhere = _without_depot_headways(replace(scenario, stations=stations))
    no_tracks = [k for k, station in enumerate(scenario.stations) if not station.turn_tracks]
    return circulate(
        anywhere.with_parameters(fleet_limit=UNLIMITED, **_PRICES), timetable, no_turns_at=no_tracks
    )


class RunChoice:
    """The search for one timetable's empty runs. A loose end is where a duty starts or ends."""

    def __init__(self, scenario: Scenario, given: Timetable) -> None:
        self._scenario, self._network = scenario, network_of(scenario)
        self._priced = scenario.with_parameters(**_PRICES)
        linked = with_depots_everywhere(scenario, given)
        self._plan = evaluate(scenario, linked)
        self._loose = duty_ends(self._plan.grid)
        has_duties = all(trip.duty for trip in given)
        self._trips = given if has_duties else linked
        self._parting_km = _PARTING_KM * (has_duties and Assumed.UNITS not in given.assumed)
        self._names = fresh_names(given.index, "?0")
        self._joined: dict[str, Trip] = {}  # By the name of an empty run.
        self._ends = sorted(self._loose)
        if self._parting_km:
            self._also_offer_at(sorted(duty_ends(lay_out(scenario, given))))
        if len(given) <= _FEW_TRIPS:
            self._also_offer_at(
                TripEnd(row, sign) for row in range(len(given)) for sign in (LATER, EARLIER)
            )

    def best(self, progress: Callable[[float], object] | None) -> Evaluation:
        plans: list[Evaluation] = []
        kept: list[Trip] = []
        for done in range(_ROUNDS):
            if progress:
                progress(done / _ROUNDS)
            offers = list(self._offers(kept))
            ideal = self._circulate([*kept, *_all_runs(offers)], spaced=False)
            kept = [run for run in kept if run.name in ideal.index]
            pool = [*kept, *self._one_after_another(offers, ideal, kept)]
            plans.append(evaluate(self._scenario, self._circulate(pool, spaced=True)))
            kept = [run for run in pool if run.name in plans[-1].timetable.index]
            troubled = list(self._troubled_ends(plans[-1]))
            faults, of_ideal = faults_of(plans[-1]), faults_of(evaluate(self._scenario, ideal))
            nothing_lost = faults.effort <= of_ideal.effort and not troubled
            if nothing_lost or faults in map(faults_of, plans[:-1]):
                break
            self._also_offer_at(neighbours(self._plan.grid, troubled or self._loose))
        return min(plans, key=faults_of)

    def _also_offer_at(self, ends: Iterable[TripEnd]) -> None:
        self._ends = list(dict.fromkeys([*self._ends, *ends]))

    def _circulate(self, runs: Sequence[Trip], *, spaced: bool) -> Timetable:
        line = self._priced if spaced else _without_depot_headways(self._priced)
        return circulate(
            line, self._trips, optional=runs, spaced=spaced, parting_cost=self._parting_km
        )

    def _paths(self, runs: Sequence[Trip]) -> FreePaths:
        joins = []
        # A run gets a duty with the trip that it joins, so that their stop holds the platform.
        for run in runs:
            if trip := self._joined.get(run.name):
                joins += [replace(one, duty=f"+{trip.name}") for one in (trip, run)]
        traffic = self._plan.timetable.with_trips([*runs, *joins])
        return FreePaths(self._network, lay_out(self._scenario, traffic))

    def _runs(self, paths: FreePaths | None, movement: Movement) -> list[Trip]:
        runs = runs_of(self._network, paths, movement, self._names)
        if runs and movement.joined:
            self._joined[runs[0].name] = movement.joined
        return runs

    def _offers(self, kept: Sequence[Trip]) -> Iterator[Offer]:
        paths = self._paths(kept)
        room = min(_MOST_OFFERED, MAX_TRIPS - len(self._trips) - len(kept))
        for end in self._ends:
            movements = list(movements_at(self._plan, end, self._loose))
            offers = [
                (movement, runs) for movement in movements if (runs := self._runs(paths, movement))
            ]
            if not offers and end in self._loose:  # A train in the way is less wrong than none.
                offers = [(movement, self._runs(None, movement)) for movement in movements]
            if (room := room - len(_all_runs(offers))) < 0:
                return
            yield from offers

    def _one_after_another(
        self, offers: Sequence[Offer], ideal: Timetable, kept: Sequence[Trip]
    ) -> list[Trip]:
        """The runs that were picked, each clear of those before it. The most pressed go first."""

        def urgency(offer: Offer) -> tuple[bool, bool, int]:
            movement, _ = offer
            to_depot = bool(self._network.depots.places[movement.far_end])
            return movement.joined is None, to_depot, movement.sign * movement.time

        placed: list[Trip] = []
        picked = [
            (one, runs) for one, runs in offers if any(run.name in ideal.index for run in runs)
        ]
        for movement, runs in sorted(picked, key=urgency):
            moved = self._clear_of([*kept, *placed], movement) or runs
            placed += [new for old, new in zip(runs, moved, strict=True) if old.name in ideal.index]
        return placed

    def _clear_of(self, others: Sequence[Trip], movement: Movement) -> list[Trip]:
        """The movement's runs on a free path, and a depot headway from the others at its depot."""
        paths, sign = self._paths(others), movement.sign
        k = movement.far_end
        headway_s = int(np.ceil(self._network.depots.headway_s[k]))

        def at_depot(trip: Trip) -> float:
            """When it is there, on the clock that runs by the movement's sign; else NaN."""
            end, time = (-1, trip.end) if sign == LATER else (0, trip.start)
            return sign * time if trip.stations[end] == self._network.names[k] else np.nan

        own = (self._plan.timetable.trips[end.row] for end in self._loose if end.sign == sign)
        taken = np.array([at_depot(trip) for trip in (*own, *others)])
        first = runs = self._runs(paths, movement)
        while runs and (close := taken[np.abs(taken - at_depot(runs[-1])) < headway_s]).size:
            wait_s = int(close.max() + headway_s - at_depot(runs[-1]))
            begins = runs[0].start if sign == LATER else runs[0].end
            runs = self._runs(paths, movement._replace(time=begins + sign * wait_s))
        return runs or first

    def _troubled_ends(self, plan: Evaluation) -> Iterator[TripEnd]:
        """The ends of the given trips in and beside conflicts that other empty runs may clear."""
        index, trips = self._plan.timetable.index, plan.timetable.trips
        unmendable = {(c.rule, c.trips) for c in self._plan.conflicts if c.rule not in _LINK_RULES}
        names = {
            name
            for conflict in plan.conflicts
            if (conflict.rule, conflict.trips) not in unmendable
            for name in conflict.trips
        }
        for duty in plan.roster.duties:
            own = [trips[row].name for row in duty.trips]
            near = np.convolve([name in names for name in own], np.ones(3))[1:-1]
            for name in (name for name, hit in zip(own, near, strict=True) if hit):
                if name in index:
                    yield from (TripEnd(index[name], sign) for sign in (LATER, EARLIER))


def _without_depot_headways(scenario: Scenario) -> Scenario:
    stations = tuple(replace(station, depot_headway_s=0) for station in scenario.stations)
    return replace(scenario, stations=stations)


def _all_runs(offers: Iterable[Offer]) -> list[Trip]:
    return [run for _, runs in offers for run in runs]


def faults_of(plan: Evaluation) -> Faults:
    out_of_place = sum(c.shortfall for c in plan.conflicts if c.rule in STOCK_RULES)
    clashes = len({(conflict.rule, conflict.trips) for conflict in plan.conflicts})
    return Faults(int(out_of_place), clashes, plan.figures.units, round(plan.figures.empty_km, 3))
