"""Making the kernels' `Line` from a scenario's network."""

import math
from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Flags, Floats, Ints, Records
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.network.network import Network, network_of
from engine.network.seconds import whole_seconds
from engine.network.track import DOWN, UP
from engine.search.draft.groups import destination_groups
from engine.search.draft.line import PERIOD, PROMISE, STOP, Costs, Limits, Line
from engine.search.draft.runs import Run, pinned_times
from engine.search.routes import Route
from engine.simulation.arrivals import arrivals_of
from engine.simulation.cost import unavoidable_cost

# A depot that is only to feed the line may send a unit out for each of the day's two peaks. More
# would be short turns by another name.
_FEEDING_DUTIES_PER_UNIT = 2
_LEAD_IN_ROUND_TRIPS = 1.25
_TRAINS_THAT_MAY_BE_SKIPPED = 4


def describe(
    scenario: Scenario,
    routes: Collection[Route],
    *,
    kept: Sequence[Run] = (),
    no_turns_at: Collection[int] = (),
    outside_day: bool = False,
    regular: bool = False,
) -> Line:
    """`routes` may be run at will. `kept` are the runs of a warm start, which may have others."""
    network, count = network_of(scenario), len(scenario.stations)
    ends = _ends(network, routes, kept)
    stops = _running_line(network, ends)
    _set_turns_and_depots(stops, network, scenario.parameters.operator_weight, no_turns_at)
    day = network.day
    periods = np.zeros(len(day.starts), PERIOD)
    periods["start"], periods["end"], periods["max_load"] = day.starts, day.ends, day.max_load
    periods["longest"] = np.floor(day.max_headway_s)
    limits = _limits(network, stops, len(ends))._replace(outside_day=outside_day, regular=regular)
    line = Line(
        limits=limits,
        costs=_costs(scenario, network, stops),
        stops=stops,
        dwells=stops["dwell"].copy(),
        periods=periods,
        period_at=day.period_at(np.arange(day.opens, day.closes + 1)).astype(np.int64),
        promises=_promises(network),
        ends=ends,
        allowed=_allowed(count, routes),
        pins=pinned_times(kept, count),
        arrivals=arrivals_of(scenario),
        groups=destination_groups(scenario, ends),
    )
    return with_lead(line, limits.lead)


def with_dwells(line: Line, dwells: Floats) -> Line:
    """The line with other least dwells, by direction and position."""
    stops = line.stops.copy()
    stops["dwell"] = dwells
    stops["offset"] = _offsets(stops)
    return line._replace(stops=stops, dwells=stops["dwell"].copy())


def with_later_starts(line: Line) -> Line:
    """The line with a looser `lead`: a direction may skip a few trains that nobody would use."""
    longest = line.periods["longest"].max()
    return with_lead(line, line.limits.lead + _TRAINS_THAT_MAY_BE_SKIPPED * longest)


def with_limits(line: Line, **limits: float | bool) -> Line:
    return line._replace(limits=line.limits._replace(**limits))  # type: ignore[arg-type]


def with_lead(line: Line, lead: float) -> Line:
    stops, promises = line.stops.copy(), line.promises
    stops["first_due"] = line.limits.opens + lead
    at = promises["direction"], promises["position"]
    np.minimum.at(stops["first_due"], at, promises["first"])
    np.logical_or.at(stops["promised"], at, promises["first"] < np.inf)
    return with_limits(line._replace(stops=stops), lead=float(lead))


def _ends(network: Network, routes: Collection[Route], kept: Sequence[Run]) -> Ints:
    ends = {0, len(network.names) - 1, *(k for route in routes for k in route)}
    ends |= {k for run in kept for k in run.ends}
    # A last train may have to stop carrying passengers where its promise ends.
    ends |= {promise.towards for promise in network.day.promises if promise.last > -math.inf}
    return np.array(sorted(ends), np.int64)


def _allowed(count: int, routes: Collection[Route]) -> Flags:
    allowed = np.zeros((2, count, count), bool)
    for low, high in routes:
        allowed[UP, low, high] = allowed[DOWN, count - 1 - high, count - 1 - low] = True
    return allowed


def _both_ways(by_station: ArrayLike) -> Floats:
    return np.array([by_station, np.flip(by_station)])


def _running_line(network: Network, ends: Ints) -> Records:
    count, sections, platforms = len(network.names), network.sections, network.platforms
    stops, positions = np.zeros((2, count), STOP), np.arange(count)
    for direction, route in enumerate([sections.route(0, count - 1), sections.route(count - 1, 0)]):
        stops["run"][direction, :-1] = sections.planned_run_s[direction, route.sections]
        stops["km"][direction, 1:] = np.cumsum(sections.km[route.sections])
        group_ends = np.flatnonzero(np.isin(route.stations, ends))[1:]
        stops["group"][direction] = np.searchsorted(group_ends, positions)
    stops["running"] = np.cumsum(stops["run"], axis=1) - stops["run"]
    stops["dwell"] = _both_ways(whole_seconds(platforms.planned_dwell_s(0)) * platforms.through)
    stops["longest_dwell"] = _both_ways(np.floor(platforms.max_dwell_s))
    stops["platform_hold"] = _both_ways(platforms.min_dwell_s)
    stops["offset"] = _offsets(stops)
    stops["end"] = _both_ways(np.searchsorted(ends, positions))
    return stops


def _offsets(stops: Records) -> Floats:
    return np.cumsum(stops["run"] + stops["dwell"], axis=1) - stops["run"]


def _set_turns_and_depots(
    stops: Records, network: Network, weight: float, no_turns_at: Collection[int]
) -> None:
    turning, depots, unit = network.turning, network.depots, network.unit
    running, on_duty = unit.cost_per_running_s, unit.cost_per_duty_s
    turn, via_depot = turning.planned_turnaround_s, depots.in_and_out_s
    turn_cost = running * turning.turnaround_s + on_duty * turn
    duty_cost = (running + on_duty) * via_depot - turn_cost
    barred = np.isin(np.arange(len(turn)), list(no_turns_at))
    no_turn = barred | (depots.is_stabling & (turning.tracks == 0))
    no_turn |= depots.is_depot & (depots.places == np.inf) & (via_depot < turn) & (duty_cost < 0)
    longest_turn = np.maximum(turn + duty_cost / on_duty, via_depot) if on_duty else turn + np.inf
    through_depot = np.where(no_turn, np.ceil(via_depot), np.minimum(turn, np.ceil(via_depot)))
    columns = {
        "tracks": turning.tracks,
        "track_hold": depots.track_hold_s,
        "turn": np.where(no_turn, np.inf, turn),
        "longest_turn": np.where(depots.is_depot, longest_turn, np.inf),
        "quickest_return": np.where(depots.is_depot, through_depot, turn),
        "places": depots.places,
        "is_depot": depots.is_depot,
        "entry": depots.entry_s,
        "exit": depots.exit_s,
        "depot_headway": depots.headway_s,
        "duties_per_unit": np.where(barred, _FEEDING_DUTIES_PER_UNIT, MAX_TRIPS),
        "turn_cost": weight * turn_cost,
        "duty_cost": weight * duty_cost,
    }
    for name, by_station in columns.items():
        stops[name] = _both_ways(by_station)


def _promises(network: Network) -> Records:
    last = len(network.names) - 1
    rows = [
        (way, *(last - k if way == DOWN else k for k in (station, towards)), earliest, latest)
        for station, towards, way, earliest, latest in network.day.promises
    ]
    return np.array(rows, PROMISE)


def _limits(network: Network, stops: Records, ends: int) -> Limits:
    day, platforms = network.day, network.platforms
    headway = max(1, math.ceil(network.sections.min_headway_s))
    one_way = stops["offset"][:, -1]
    round_trip = one_way.sum() + network.turning.planned_turnaround_s[[0, -1]].sum()
    # Short trips on separate stretches can run side by side.
    most_trips = ((day.closes - day.opens + 2 * round_trip) // headway + 2) * min(2, ends - 1)
    return Limits(
        opens=float(day.opens),
        closes=float(day.closes),
        capacity=network.unit.capacity,
        headway=float(headway),
        tightest=float(math.floor(day.max_headway_s.min())),
        lowest_ceiling=float(day.max_load.min()),
        clearance=platforms.clearance_s,
        reaction=platforms.reaction_s,
        per_passenger=platforms.planned_per_passenger_s,
        fleet=float(network.fleet_limit),
        train_km=float(network.train_km_limit),
        lead=float(_LEAD_IN_ROUND_TRIPS * round_trip + day.max_headway_s.max()),
        outside_day=False,
        regular=False,
        most_trips=int(min(most_trips, MAX_TRIPS // 2)),
    )


def _costs(scenario: Scenario, network: Network, stops: Records) -> Costs:
    rates, unit = scenario.parameters, network.unit
    operator, passengers = rates.operator_weight, 1 - rates.operator_weight
    everyone = float(arrivals_of(scenario).totals[:, -1].sum())
    terminals = stops[:, -1]
    trip = (
        unit.cost_per_running_s * stops["run"].sum(axis=1)
        + unit.cost_per_duty_s * terminals["offset"]
        + unit.cost_per_km * terminals["km"]
    )
    return Costs(
        passenger_second=passengers * rates.value_of_time_per_min / 60,
        running_second=operator * unit.cost_per_running_s,
        duty_second=operator * unit.cost_per_duty_s,
        km=operator * unit.cost_per_km,
        unit=operator * unit.cost_per_day,
        base=passengers * rates.stranded_penalty * everyone - unavoidable_cost(scenario),
        trip=float(np.mean(operator * trip + terminals["turn_cost"])),
    )
