"""A scenario as the search's kernels read it.

Everything is in the order of travel: position 0 is where a direction starts, so position p of one
direction is `mirror(line, p)` of the other. Costs are weighted, and times are whole seconds.
"""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints, Records
from engine.circulation.duties import quickest_turn
from engine.compiled import inlined
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.track import DOWN, UP
from engine.search.draft.groups import Groups, destination_groups
from engine.search.routes import Route
from engine.simulation.arrivals import Arrivals, arrivals_of
from engine.simulation.cost import both_ways, running_times, shortest_dwells, unavoidable_cost
from engine.simulation.grid import lay_out

STOP = np.dtype(
    [
        ("run", "f8"),  # To the next position.
        ("dwell", "f8"),  # The least that a passing train stands.
        ("hold", "f8"),  # How long a trip that starts or ends here holds platform and track.
        ("turn", "f8"),
        ("room", "f8"),  # In the depot; 0 if there is none.
        ("tracks", "i8"),
        ("offset", "i8"),  # From leaving position 0 to leaving here, in an empty train.
        ("group", "i8"),  # The group of destinations that this one is in.
        ("end", "i8"),  # Its index in `Line.ends`, if trips may start or end here.
    ]
)
PERIOD = np.dtype([("start", "f8"), ("end", "f8"), ("longest", "f8")])


class Rules(NamedTuple):
    opens: float
    closes: float
    capacity: float
    headway: float
    tightest: float  # The least of the periods' longest headways.
    clearance: float
    reaction: float
    per_passenger: float
    depot_entry: float
    depot_exit: float
    fleet: float
    # Every section is served from this long after opening until this long before closing. The
    # rules alone would let one train each way count as a day's service.
    lead: float
    regular: bool
    most_trips: int  # In one direction.


class Costs(NamedTuple):
    passenger_second: float
    train_second: float
    turn: float
    duty: float  # On top of the turn that every trip is charged.
    unit: float
    base: float  # Brings the sum to the controllable cost.
    trip: float  # Of a full trip with its turn.


class Line(NamedTuple):
    rules: Rules
    costs: Costs
    stops: Records  # [direction, position]
    periods: Records
    period_at: Ints  # By second since opening.
    ends: Ints  # The stations where trips may start or end.
    allowed: Flags  # [direction, first position, last position]
    pins: Floats  # [pinned trip, arrival or departure, position]
    arrivals: Arrivals
    groups: Groups


def describe(
    scenario: Scenario,
    routes: Collection[Route],
    *,
    regular: bool = False,
    kept: Sequence[Trip] = (),
) -> Line:
    """`routes` may be run at will. `kept` are the trips of a warm start, which may have others."""
    count = len(scenario.stations)
    allowed = np.zeros((2, count, count), bool)
    for low, high in routes:
        allowed[UP, low, high] = allowed[DOWN, count - 1 - high, count - 1 - low] = True
    kept_ends = {scenario.index[trip.stations[i]] for trip in kept for i in (0, -1)}
    ends = np.array(sorted({0, count - 1, *kept_ends, *(k for route in routes for k in route)}))
    stops = _stops(scenario, ends)
    periods = np.array(
        [(p.start, p.end, math.floor(p.max_headway_s)) for p in scenario.periods], PERIOD
    )
    seconds = np.arange(scenario.opens, scenario.closes + 1)
    return Line(
        _rules(scenario, stops, regular, len(ends)),
        _costs(scenario, stops),
        stops,
        periods,
        np.searchsorted(periods["end"][:-1], seconds, side="right").astype(np.int64),
        ends.astype(np.int64),
        allowed,
        _pins(scenario, [trip for trip in kept if trip.pinned]),
        arrivals_of(scenario),
        destination_groups(scenario, ends),
    )


def with_dwells(line: Line, dwells: Floats) -> Line:
    """The line with other shortest dwells, by direction and position."""
    stops = line.stops.copy()
    stops["dwell"] = dwells
    stops["offset"] = _offsets(stops)
    return line._replace(stops=stops)


def with_later_starts(line: Line) -> Line:
    """The line with a looser `lead`: a direction may skip a few trains that nobody would use."""
    lead = line.rules.lead + 4 * line.periods["longest"].max()
    return line._replace(rules=line.rules._replace(lead=float(lead)))


@inlined
def mirror(line: Line, position: int) -> int:
    return line.stops.shape[1] - 1 - position


@inlined
def period_of(line: Line, time: float) -> int:
    rules = line.rules
    return line.period_at[np.int64(min(max(time, rules.opens), rules.closes) - rules.opens)]


def _stops(scenario: Scenario, ends: Ints) -> Records:
    stations = scenario.stations
    stops = np.zeros((2, len(stations)), STOP)
    stops["run"][:, :-1] = np.ceil(running_times(scenario))
    stops["dwell"][:, 1:-1] = np.ceil(shortest_dwells(scenario))[:, 1:-1]
    stops["hold"] = both_ways([s.min_dwell_s for s in stations])
    stops["turn"] = both_ways([quickest_turn(scenario.parameters, s) for s in stations])
    stops["room"] = both_ways([s.depot_units for s in stations])
    stops["tracks"] = both_ways([s.turn_tracks for s in stations])
    stops["offset"] = _offsets(stops)
    positions = np.arange(len(stations))
    stops["end"] = both_ways(np.searchsorted(ends, positions).tolist())
    for direction, in_order in ((UP, ends), (DOWN, len(stations) - 1 - ends[::-1])):
        stops["group"][direction] = np.searchsorted(in_order[1:], positions)
    return stops


def _offsets(stops: Records) -> Floats:
    return np.cumsum(stops["run"] + stops["dwell"], axis=1) - stops["run"]


def _rules(scenario: Scenario, stops: Records, regular: bool, ends: int) -> Rules:
    rates = scenario.parameters
    headway = max(1, math.ceil(rates.min_headway_s))
    longest = max(period.max_headway_s for period in scenario.periods)
    round_trip = stops["offset"][:, -1].sum() + 2 * rates.min_turnaround_s
    # Short trips on separate stretches can run side by side.
    most_trips = ((scenario.closes - scenario.opens) // headway + 2) * min(2, ends - 1)
    return Rules(
        float(scenario.opens),
        float(scenario.closes),
        rates.capacity,
        float(headway),
        float(math.floor(min(period.max_headway_s for period in scenario.periods))),
        rates.platform_clearance_s,
        rates.dwell_reaction_s,
        rates.dwell_per_passenger_s,
        rates.depot_entry_s,
        rates.depot_exit_s,
        float(rates.fleet_limit),
        float(1.25 * round_trip + longest),
        regular,
        min(most_trips, MAX_TRIPS // 2),
    )


def _costs(scenario: Scenario, stops: Records) -> Costs:
    rates = scenario.parameters
    operator, passengers = rates.operator_weight, 1 - rates.operator_weight
    train_second = operator * rates.train_cost_per_min / 60
    everyone = float(arrivals_of(scenario).totals[:, -1].sum())
    return Costs(
        passengers * rates.value_of_time_per_min / 60,
        train_second,
        train_second * rates.min_turnaround_s,
        train_second * (rates.depot_entry_s + rates.depot_exit_s - rates.min_turnaround_s),
        operator * rates.unit_cost_per_day,
        passengers * rates.stranded_penalty * everyone - unavoidable_cost(scenario),
        train_second * float(stops["run"].sum() / 2 + rates.min_turnaround_s),
    )


def _pins(scenario: Scenario, pinned: Sequence[Trip]) -> Floats:
    grid = lay_out(scenario, Timetable(tuple(pinned)))
    times = np.stack([grid.arrival, grid.departure], axis=1)
    times[grid.direction == DOWN] = times[grid.direction == DOWN, :, ::-1]
    return times
