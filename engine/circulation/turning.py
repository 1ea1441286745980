"""The trains that turn at a station: how soon they can leave, and who takes which."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.circulation import breaches
from engine.circulation.levels import Change, keep_level
from engine.circulation.programme import Programme
from engine.network.network import Network
from engine.simulation.grid import TimeGrid


class TurnChoices(NamedTuple):
    """Trips that arrive one way and leave the other, in order, and whether each of them turns."""

    arriving: Ints
    leaving: Ints
    turns_in: Ints  # The variable of each arriving trip.
    turns_out: Ints  # The variable of each leaving trip.

    def links(self, chosen: Flags) -> Iterator[tuple[int, int]]:
        """The trains leave in the order that they came, which evens out their layovers."""
        came, left = self.arriving[chosen[self.turns_in]], self.leaving[chosen[self.turns_out]]
        return zip(came.tolist(), left.tolist(), strict=True)

    def track_holds(self, grid: TimeGrid) -> list[Change]:
        return [
            Change(grid.end[self.arriving], self.turns_in, 1),
            Change(grid.start[self.leaving], self.turns_out, -1),
        ]


def add_turns(
    programme: Programme, network: Network, grid: TimeGrid, arriving: Ints, leaving: Ints
) -> TurnChoices:
    k, unit = grid.first[leaving[0]], network.unit
    came, left = grid.end[arriving], grid.start[leaving]
    least_s, planned_s = network.turning.turnaround_s[k], network.turning.planned_turnaround_s[k]
    # The layovers add up to the departure times less the arrival times, whoever takes which.
    middle = (came[0] + left[-1]) / 2
    turns_in = programme.variables(
        len(came),
        cost=unit.cost_per_running_s * least_s + unit.cost_per_duty_s * (middle - came),
        idle_s=middle - came,
    )
    turns_out = programme.variables(
        len(left), cost=unit.cost_per_duty_s * (left - middle), idle_s=left - middle
    )
    as_many = programme.rows(1, 0, 0)
    programme.add(as_many, turns_in)
    programme.add(as_many, turns_out, -1)

    def wait_until(ready: Floats, breach: float | None = None) -> None:
        changes = [Change(ready, turns_in, 1), Change(left, turns_out, -1)]
        keep_level(programme, changes, low=0, breach=breach)

    earliest = np.maximum.accumulate(earliest_follow_on(grid, arriving))
    planned = np.maximum(came + planned_s, earliest)
    # A train that is short of time at a depot goes in, and another comes out.
    if network.depots.is_depot[k] or not programme.lenient:
        wait_until(planned)
    else:
        wait_until(earliest)
        wait_until(planned, breaches.NO_MARGIN)
        if planned_s > np.ceil(least_s):
            wait_until(came + least_s, breaches.QUICK_TURN)
    longest_s = network.depots.longest_layover_s[k]
    # At a plain line's terminal, the trains behind always want the track well before.
    if left[-1] - came[0] > longest_s and not (
        grid.shape.is_plain and k in (0, len(network.names) - 1)
    ):
        overdue = [Change(came + longest_s, turns_in, 1), Change(left, turns_out, -1)]
        keep_level(programme, overdue, high=0)
    return TurnChoices(arriving, leaving, turns_in, turns_out)


def earliest_follow_on(grid: TimeGrid, rows: Ints | int) -> Floats:
    """The earliest that a trip can leave and still count as the next of these trips' train.

    Even where rules may be broken, it must leave after the trip before is halfway.
    """
    halfway = np.maximum((grid.start[rows] + grid.end[rows]) / 2, grid.start[rows])
    return halfway + 0.5  # Strictly after, as times are whole seconds.
