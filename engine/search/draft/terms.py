"""A scenario's limits, costs, periods and turning places, in the form that all kernels read."""

import math
from collections.abc import Collection

import numpy as np

from engine.arrays import Records
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.network.network import Network, network_of
from engine.search.draft.line import PERIOD, STOP, Costs, Limits
from engine.simulation.arrivals import arrivals_of
from engine.simulation.cost import unavoidable_cost

# A depot that is only to feed the line may send a unit out for each of the day's two peaks. More
# would be short turns by another name.
_FEEDING_DUTIES_PER_UNIT = 2
_LEAD_IN_ROUND_TRIPS = 1.25
_TRAINS_THAT_MAY_BE_SKIPPED = 4


def later_lead(limits: Limits, periods: Records) -> float:
    """A looser `lead`, with which a direction may skip a few trains that nobody would use."""
    return float(limits.lead + _TRAINS_THAT_MAY_BE_SKIPPED * periods["longest"].max())


def periods_of(network: Network) -> Records:
    day = network.day
    periods = np.zeros(len(day.starts), PERIOD)
    periods["start"], periods["end"], periods["max_load"] = day.starts, day.ends, day.max_load
    periods["longest"] = np.floor(day.max_headway_s)
    return periods


def places_of(network: Network, weight: float, no_turns_at: Collection[int] = ()) -> Records:
    """A `STOP` for each station, with only its columns on turns and depots filled in."""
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
        "longest_turn": np.minimum(
            np.where(depots.is_depot, longest_turn, np.inf), depots.longest_layover_s
        ),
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
    places = np.zeros(len(turn), STOP)
    for name, by_station in columns.items():
        places[name] = by_station
    return places


def limits_of(network: Network, round_trip: float, ends: int) -> Limits:
    day, platforms = network.day, network.platforms
    headway = max(1, math.ceil(network.sections.min_headway_s))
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


def costs_of(
    scenario: Scenario, running_s: float, lasts_s: float, km: float, turn_cost: float
) -> Costs:
    """The figures are those of an average full trip."""
    rates, unit = scenario.parameters, network_of(scenario).unit
    operator, passengers = rates.operator_weight, 1 - rates.operator_weight
    everyone = float(arrivals_of(scenario).totals[:, -1].sum())
    trip = (
        unit.cost_per_running_s * running_s + unit.cost_per_duty_s * lasts_s + unit.cost_per_km * km
    )
    return Costs(
        passenger_second=passengers * rates.value_of_time_per_min / 60,
        running_second=operator * unit.cost_per_running_s,
        duty_second=operator * unit.cost_per_duty_s,
        km=operator * unit.cost_per_km,
        unit=operator * unit.cost_per_day,
        base=passengers * rates.stranded_penalty * everyone - unavoidable_cost(scenario),
        trip=float(operator * trip + turn_cost),
    )
