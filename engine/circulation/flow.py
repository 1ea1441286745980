"""The circulation as a least-cost flow of trains through the day, with side constraints.

Each trip that runs takes one train from a turn, a run-on or a depot, and hands it on to another.
"""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Ints
from engine.circulation import breaches
from engine.circulation.levels import Change, keep_level
from engine.circulation.parking import add_parking
from engine.circulation.programme import Programme
from engine.circulation.run_ons import LineUse, RunOn
from engine.circulation.turning import TurnChoices, add_turns
from engine.model.shape import DOWN, UP
from engine.network.network import Network
from engine.simulation.grid import TimeGrid
from engine.simulation.work import KM_TOLERANCE, running_s, trip_km


class TripLinks(NamedTuple):
    runs: Flags  # By trip: whether it runs. Only an optional one may not.
    following: dict[int, int]  # The next trip of the same duty.


class LinkOptions(NamedTuple):
    """What the caller of `circulate` asks for."""

    no_turns_at: Collection[int]  # Stations.
    joins_settled: bool  # Passenger trips run on as they do in the grid, if that can be done.
    spaced: bool  # Optional runs keep clear of each other, and not only of the other trips.
    parting_cost: float  # Added for each depot move that the grid's duties do not have.


def choose_links(
    network: Network, grid: TimeGrid, optional: Flags, options: LinkOptions
) -> TripLinks:
    """The cheapest links that break no rule, or else the cheapest of those that break least."""
    use = LineUse(network, grid, optional, options.spaced)
    run_ons, clashes = list(use.run_ons()), list(use.clashes())
    for lenient in (False, True):
        flow = _TrainFlow(Programme(lenient), network, grid, optional)
        flow.add_run_ons(run_ons, clashes, options.joins_settled)
        flow.add_passing_tracks(use)
        for k in np.union1d(grid.first, grid.last).tolist():
            flow.add_station(k, k not in options.no_turns_at, options.parting_cost)
        if links := flow.solve():
            return links
    # The solver gave up. Each trip as a duty of its own is always possible.
    return TripLinks(~optional, {})


class _TrainFlow:
    """The programme as it is put together. A trip that runs gets a train, and hands it on."""

    def __init__(
        self, programme: Programme, network: Network, grid: TimeGrid, optional: Flags
    ) -> None:
        self._programme, self._network, self._grid = programme, network, grid
        self._turns: list[TurnChoices] = []
        self._run_ons: dict[tuple[int, int], int] = {}
        self._runs = self._add_trips(optional)
        self._gets_train = programme.rows(len(optional), 0, 0)
        self._hands_on = programme.rows(len(optional), 0, 0)
        programme.add(self._gets_train, self._runs, -1)
        programme.add(self._hands_on, self._runs, -1)
        self._fleet = programme.soft_rows(1, breaches.EXTRA_UNIT, high=network.fleet_limit)

    def add_run_ons(
        self, run_ons: list[RunOn], clashes: list[tuple[int, int]], settled: bool
    ) -> None:
        programme = self._programme
        offered = [run_on for run_on in run_ons if run_on.is_valid or self._may_be_invalid(run_on)]
        arriving, leaving = (
            np.array([run_on.trips for run_on in offered], np.int64).reshape(-1, 2).T
        )
        stands_s = self._grid.start[leaving] - self._grid.end[arriving]
        joins = programme.variables(
            len(offered),
            cost=self._network.unit.cost_per_duty_s * stands_s,
            idle_s=stands_s,
            breach=[0 if run_on.is_valid else breaches.BAD_JOIN for run_on in offered],
            last_resort=[settled * self._changes_journeys(run_on) for run_on in offered],
        )
        programme.add(self._hands_on[arriving], joins)
        programme.add(self._gets_train[leaving], joins)
        self._run_ons = {
            run_on.trips: join for run_on, join in zip(offered, joins.tolist(), strict=True)
        }

        too_close = {*clashes, *(run_on.trips for run_on in run_ons if run_on.is_needed)}
        pairs = sorted({(min(pair), max(pair)) for pair in too_close})
        rows = self._add_exclusions(self._runs[np.array(pairs, np.int64)])
        for row, pair in zip(rows.tolist(), pairs, strict=True):
            if pair in self._run_ons:
                programme.add(row, self._run_ons[pair], -1)
        blocking = [
            (self._run_ons[run_on.trips], run)
            for run_on in offered
            for run in self._runs[run_on.blocked_runs]
        ]
        self._add_exclusions(np.array(blocking, np.int64))

    def add_passing_tracks(self, use: LineUse) -> None:
        for holds, tracks in use.passing_track_holds(self._runs, self._run_ons):
            keep_level(self._programme, holds, high=tracks, breach=breaches.CLASH)

    def add_station(self, k: int, may_turn: bool, parting_cost: float) -> None:
        programme, network, grid = self._programme, self._network, self._grid
        arriving, leaving = np.flatnonzero(grid.last == k), np.flatnonzero(grid.first == k)
        arriving = arriving[np.argsort(grid.end[arriving], kind="stable")]
        track_holds: list[Change] = []
        for direction in (UP, DOWN):
            came = arriving[grid.direction[arriving] == direction]
            left = leaving[grid.direction[leaving] != direction]
            if may_turn and len(came) and len(left):
                turns = add_turns(programme, network, grid, came, left)
                programme.add(self._hands_on[came], turns.turns_in)
                programme.add(self._gets_train[left], turns.turns_out)
                track_holds += turns.track_holds(grid)
                self._turns.append(turns)
        if network.depots.places[k] or programme.lenient:
            parking = add_parking(programme, network, grid, k, arriving, leaving, parting_cost)
            programme.add(self._hands_on[arriving], parking.goes_in)
            programme.add(self._gets_train[leaving], parking.comes_out)
            programme.add(self._fleet, parking.overnight)
            track_holds += parking.track_holds
        if track_holds:
            tracks = network.turning.tracks[k]
            keep_level(programme, track_holds, high=tracks, breach=breaches.CLASH)

    def solve(self) -> TripLinks | None:
        chosen = self._programme.solve()
        if chosen is None:
            return None
        following = dict(pair for pair, join in self._run_ons.items() if chosen[join])
        for turns in self._turns:
            following.update(turns.links(chosen))
        return TripLinks(chosen[self._runs], following)

    def _add_trips(self, optional: Flags) -> Ints:
        programme, grid, unit = self._programme, self._grid, self._network.unit
        km, lasts_s = trip_km(self._network, grid), grid.end - grid.start
        cost = (
            unit.cost_per_running_s * running_s(grid)
            + unit.cost_per_km * km
            + unit.cost_per_duty_s * lasts_s
        )
        runs = programme.variables(
            len(optional), low=~optional, cost=cost * optional, idle_s=lasts_s * optional
        )
        if optional.any():
            spare_km = max(0, self._network.train_km_limit - km[~optional].sum()) + KM_TOLERANCE
            longest_km = km[optional].max() or 1
            row = programme.soft_rows(1, breaches.EXTRA_RUN, high=spare_km / longest_km)
            programme.add(row, runs[optional], km[optional] / longest_km)
        return runs

    def _add_exclusions(self, pairs: Ints) -> Ints:
        """Rows that allow at most one of each pair of variables."""
        rows = self._programme.soft_rows(len(pairs), breaches.CLASH, high=1)
        self._programme.add(rows.repeat(2), pairs.ravel())
        return rows

    def _may_be_invalid(self, run_on: RunOn) -> bool:
        """Where the train could go into a depot, an invalid join would hide why it does not."""
        at_depot = self._network.depots.is_depot[self._grid.last[run_on.arriving]]
        return self._programme.lenient and (run_on.is_needed or not at_depot)

    def _changes_journeys(self, run_on: RunOn) -> int:
        """1 for a new join of passenger trips, and -1 for keeping one.

        People stay aboard there, so both making and parting it change loads and dwells.
        """
        grid, arriving, leaving = self._grid, run_on.arriving, run_on.leaving
        if grid.empty[arriving] or grid.empty[leaving]:
            return 0
        return -1 if grid.runs_on_into[arriving] == leaving else int(not run_on.is_needed)
