from dataclasses import replace
from itertools import count, permutations

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from engine.bound.journeys import PairDemand
from engine.bound.lower import lower_bounds
from engine.bound.prices import Prices, handed_over, no_prices
from engine.bound.proof import Proof
from engine.bound.reduced_line import ReducedLine
from engine.errors import InputError, NoPlanError
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.search.solver import solve
from engine.simulation.cost import unavoidable_cost
from tests.exhaustive import best_plan, sound_plans
from tests.lines import example, generated_line


def lower_bound(scenario, should_stop=None):
    return lower_bounds(scenario, should_stop).full_length


def controllable_bound(scenario):
    return lower_bound(scenario) - unavoidable_cost(scenario)


def tiny_line(far_depot=0, run=1, **parameters):
    """Its day is so short that every second of it can be tried."""
    stations = [
        Station("A", 0, run, 1, 0, 1, UNLIMITED),
        Station("B", 1, 1, 1),
        Station("C", 2, turn_tracks=1, depot_units=far_depot),
    ]
    rows = [(n % 3, 4 + n % 2, a, b, 4.0 + n) for n, (a, b) in enumerate(permutations("ABC", 2))]
    closes = 8 if far_depot else 12  # Either way, there is time for two trips each way.
    values = {
        "value_of_time_per_min": 60,
        "train_cost_per_min": 120,
        "stranded_penalty": 30,
        "min_headway_s": 3,
        "min_turnaround_s": 1,
        "depot_entry_s": 1,
        "depot_exit_s": 1,
        "dwell_reaction_s": 1,
        "dwell_per_passenger_s": 0,
    }
    periods = [Period(0, 6, 4), Period(6, closes, 6)]
    return Scenario(stations, periods, Demand.from_rows(rows), Parameters(**values | parameters))


TINY = {
    "one depot": tiny_line(),
    "two depots": tiny_line(UNLIMITED),
    "full trains": tiny_line(capacity=5),
    "crowded dwells": tiny_line(dwell_reaction_s=0.5, dwell_per_passenger_s=0.1),
    "one unit": tiny_line(1, fleet_limit=1, unit_cost_per_day=9),
    "cheap stranding": tiny_line(run=0.5, capacity=5, stranded_penalty=3),
}


def random_proofs(scenario, rng, sizes):
    """Each kind of price is left out half the time, so that it cannot hide a fault in another."""
    reduced = ReducedLine(scenario)
    both_ways = [PairDemand(reduced, direction) for direction in (0, 1)]
    for size in sizes:
        prices = Prices(
            *(rng.normal(0, size * rng.integers(2), p.shape) for p in no_prices(reduced))
        )
        yield Proof(both_ways, prices._replace(crowded=prices.crowded + 1))


def charged(proof, plans):
    """What the proof charges each plan's own departures: a sharper test than their least."""
    reduced, costs = proof.line, np.full(len(plans), proof.constant)
    for section in proof.sections():
        d, k, seconds = section.direction, section.number, np.arange(len(section.seat_rise))
        each = section.departure + handed_over(reduced, proof.prices, d, k, seconds)
        came_at = (section.seat_rise + np.roll(section.seat_rise, 1)) / 2
        for n, plan in enumerate(plans):
            clock = plan.grid.departure[plan.grid.direction == d, -1 - k if d else k]
            times = np.sort(clock).astype(int) - reduced.clock_at_zero[d, k]
            assert 0 <= times[0] <= times[-1] <= reduced.spans[d]
            assert all(np.diff(times) <= section.allowed_gap[times[:-1]])
            came = seconds[times[0] + 1 : times[-1] + 1]
            leave = times[np.searchsorted(times, came)]
            costs[n] += each[times].sum() + section.first[times[0]] + section.last[times[-1]]
            costs[n] += section.waiting[came] @ (leave - came + 0.5)
            costs[n] += section.riders[came] @ (section.seat_rise[leave] - came_at[came])
    return costs


@pytest.mark.parametrize("scenario", TINY.values(), ids=TINY)
def test_no_timetable_of_a_tiny_line_beats_the_bound_whatever_the_prices(scenario):
    plans = list(sound_plans(scenario, step=1, dwells=(1, 2), most_trips=2))
    costs = np.array([plan.figures.controllable_cost for plan in plans])
    assert 0 < controllable_bound(scenario) <= costs.min()
    for proof in random_proofs(scenario, np.random.default_rng(0), np.geomspace(0.01, 10, 6)):
        charges = charged(proof, plans)
        assert proof.bound(lambda: None) <= charges.min() + 1e-9
        assert all(charges <= costs + 1e-9)


def test_the_bound_is_close_to_the_best_timetable_of_a_tiny_line():
    scenario = TINY["one depot"]
    best = best_plan(scenario, step=1, dwells=(1,), most_trips=2)
    assert 0.85 < lower_bound(scenario) / best.figures.objective <= 1


def shuttle(**parameters):
    """Two stations, 10 minutes apart. One passenger a second comes to each for 10 hours."""
    stations = [Station("A", 0, 600, 600, 0, 9, UNLIMITED), Station("B", 1, 0, 0, 0, 9, UNLIMITED)]
    demand = Demand.from_rows([(0, 36_000, a, b, 36_000.0) for a, b in ("AB", "BA")])
    values = {
        "value_of_time_per_min": 0.6,
        "train_cost_per_min": 37.5,
        "min_headway_s": 60,
        "depot_entry_s": 60,
        "depot_exit_s": 60,
        "capacity": 1000,
    }
    return Scenario(stations, [Period(0, 36_600, 900)], demand, Parameters(**values | parameters))


def shuttle_cost(gap):
    """A trip and its turn take 12 minutes and cost 450; waiting costs 0.01 a second. There are two
    directions, and each cost has half the weight.
    """
    return 36_000 / gap * (450 + 0.01 * gap**2 / 2)


def test_an_even_shuttle_is_bounded_by_the_square_root_rule():
    assert shuttle_cost(300) == 108_000  # 300 s is the root of 2 × 450 / 0.01.
    assert controllable_bound(shuttle()) == pytest.approx(108_000, rel=1e-6)


def test_full_trains_raise_the_bound_to_the_cost_of_carrying_everyone():
    assert 0.995 < controllable_bound(shuttle(capacity=150)) / shuttle_cost(150) <= 1


def test_a_small_fleet_raises_the_bound_to_the_cost_of_its_headway():
    # Three units and a round trip of 24 minutes give a train every 480 s.
    assert 0.95 < controllable_bound(shuttle(fleet_limit=3)) / shuttle_cost(480) <= 1


def test_a_single_turning_track_raises_the_bound():
    line = shuttle(min_turnaround_s=480, train_cost_per_min=25, depot_entry_s=420)
    line = replace(line, periods=[Period(0, 38_000, 900)])
    roomy, single = (
        controllable_bound(replace(line, stations=[line.stations[0], far_end]))
        for far_end in (Station("B", 1, turn_tracks=9), Station("B", 1, turn_tracks=1))
    )
    # Trips cost 450 as before, but one track turns a train only every 480 s.
    assert 2000 < single - roomy < shuttle_cost(480) - shuttle_cost(300)


def test_crowded_dwells_raise_the_bound():
    line = generated_line(26, dwell_reaction_s=30, dwell_per_passenger_s=0)
    assert lower_bound(line.with_parameters(dwell_per_passenger_s=0.1)) > lower_bound(line) + 100


EXTREMES = {
    "operator_weight": [0, 1],
    "value_of_time_per_min": [0, 5],
    "train_cost_per_min": [0],
    "stranded_penalty": [0, 2, 10_000],
    "unit_cost_per_day": [3000],
    "fleet_limit": [3],
    "capacity": [20],
    "min_headway_s": [0, 5, 100.5],
    "min_turnaround_s": [0, 400],
    "dwell_per_passenger_s": [0, 0.2],
}
extremes = st.lists(
    st.sampled_from([(name, value) for name in EXTREMES for value in EXTREMES[name]]), max_size=3
).map(dict)


@given(st.integers(0, 10**6), extremes)
def test_no_plan_of_the_search_beats_the_bound(seed, parameters):
    try:
        solution = solve(generated_line(seed, **parameters), SearchOptions(moves=1000))
    except NoPlanError:
        assume(False)
    assert 0 <= solution.lower_bound <= solution.evaluation.figures.objective


@pytest.mark.parametrize(("name", "least"), [("xian-1", 364_000), ("bengaluru-purple", 774_000)])
def test_the_examples_are_bounded_closely(name, least):
    assert least < controllable_bound(example(name)) < 1.04 * least


@pytest.mark.parametrize(
    "scenario",
    [
        replace(generated_line(1), demand=Demand()),
        replace(generated_line(1), periods=[Period(21_600, 21_660)]),
        replace(generated_line(1), periods=[Period(21_600, 30_000, 172_800)]),
        generated_line(1, stations=3, depots=[1]),
        generated_line(1, min_headway_s=86_400),
        generated_line(1, fleet_limit=0),
        generated_line(1, value_of_time_per_min=0, train_cost_per_min=0, stranded_penalty=0),
    ],
    ids=["no demand", "no time", "no limit", "no end depot", "one trip", "no fleet", "no costs"],
)
def test_the_bound_is_finite_on_odd_scenarios(scenario):
    assert 0 <= lower_bound(scenario) < np.inf


def test_stopping_returns_at_once_with_what_has_been_proved():
    scenario, asked = generated_line(12), count()
    whole = lower_bound(scenario, lambda: next(asked) < 0)
    assert whole == lower_bound(scenario)
    bounds = []
    for allowed in (0, next(asked) // 2):
        calls = count()
        bounds.append(lower_bound(scenario, lambda: next(calls) >= allowed))  # noqa: B023
        assert next(calls) == allowed + 1
    assert 0 < bounds[0] < bounds[1] < whole


def test_an_unfinished_scenario_is_refused():
    with pytest.raises(InputError):
        lower_bound(Scenario())
