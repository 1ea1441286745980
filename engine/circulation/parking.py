"""The trains that enter and leave a station's depot, or are stabled there."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.circulation import breaches
from engine.circulation.levels import Change, keep_level
from engine.circulation.programme import Programme
from engine.network.network import Network
from engine.simulation.grid import TimeGrid


class Parking(NamedTuple):
    """Variables: whether each arrival ends a duty, and each departure starts one."""

    goes_in: Ints
    comes_out: Ints
    overnight: Ints  # One variable: the units that start the day here.
    track_holds: list[Change]


def add_parking(
    programme: Programme,
    network: Network,
    grid: TimeGrid,
    k: int,
    arriving: Ints,
    leaving: Ints,
    parting_cost: float,
) -> Parking:
    """The moves at station `k`. Where it has no depot or stabling, each is a breach."""
    depots, unit = network.depots, network.unit
    came, left = grid.end[arriving], grid.start[leaving]
    entry_s, exit_s, hold_s = depots.entry_s[k], depots.exit_s[k], depots.track_hold_s[k]
    rate = unit.cost_per_running_s + unit.cost_per_duty_s
    breach = 0 if depots.places[k] else breaches.NO_DEPOT * len(grid.first)
    entry_cost = rate * entry_s + parting_cost * ~grid.ends_duty[arriving]
    exit_cost = rate * exit_s + parting_cost * (grid.duty[leaving] != leaving)
    goes_in = programme.variables(len(came), cost=entry_cost, breach=breach)
    comes_out = programme.variables(len(left), cost=exit_cost, duties=1, breach=breach)
    overnight = programme.variables(1, high=len(left), cost=unit.cost_per_day, units=1)

    same_at_night = programme.soft_rows(1, breaches.UNEVEN_STOCK, 0, 0)
    programme.add(same_at_night, goes_in)
    programme.add(same_at_night, comes_out, -1)
    if depots.is_stabling[k]:
        each_its_own_unit = programme.rows(1, 0, 0)
        programme.add(each_its_own_unit, comes_out)
        programme.add(each_its_own_unit, overnight, -1)
    stock = [
        Change(np.array([-np.inf]), overnight, 1),
        Change(came + entry_s, goes_in, 1),
        Change(left - exit_s, comes_out, -1),
    ]
    _keep_stock(programme, stock, depots.places[k] or np.inf)
    for times, moves in [(came, goes_in), (left, comes_out)]:
        _keep_apart(programme, times, moves, depots.headway_s[k])

    holds = [*_lasting(came, goes_in, hold_s), *_lasting(left - hold_s, comes_out, hold_s)]
    return Parking(goes_in, comes_out, overnight, holds if hold_s else [])


def _keep_stock(programme: Programme, stock: list[Change], places: float) -> None:
    if not programme.lenient or places == np.inf:
        keep_level(programme, stock, low=0, high=places)
        return
    # A place that is lacking counts once, however often it is needed.
    extra = programme.excesses(1, breaches.EXTRA_PLACE)
    keep_level(programme, stock, low=0)
    keep_level(programme, [*stock, Change(np.array([-np.inf]), extra, -1)], high=places)


def _keep_apart(programme: Programme, times: Floats, moves: Ints, headway_s: float) -> None:
    """Keep the depot's headway between those of the moves that are made."""
    close = np.flatnonzero(np.diff(times) < headway_s)
    if len(close):
        close = np.union1d(close, close + 1)
        changes = _lasting(times[close], moves[close], headway_s)
        keep_level(programme, changes, high=1, breach=breaches.CLASH)


def _lasting(times: Floats, variables: Ints, seconds: float) -> list[Change]:
    return [Change(times, variables, 1), Change(times + seconds, variables, -1)]
