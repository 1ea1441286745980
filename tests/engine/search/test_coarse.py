"""The coarse model, held to the pricing of whole days, and the search that uses it."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import (
    Band,
    FirstLast,
    NoPlanError,
    SearchOptions,
    ServicePlan,
    build_timetable,
    solve,
)
from engine.search.operation.railway import railway_of
from engine.search.service.building.pricing import PatternPricer
from engine.search.service.coarse.annealer import CoarseAnnealer
from engine.search.service.coarse.demand import DemandByCell
from engine.search.service.coarse.line import coarse_line
from engine.search.service.fluid.banding import Granularity
from engine.search.service.pattern import OneWayBand, is_in_order
from tests.lines import crowded_middle, example

H = 3600
WHOLE, MIDDLE = (0, 12), (4, 8)
PATTERN = SearchOptions(headways="pattern", moves=300)
seeds = st.integers(0, 10**6)


def cost(solution):
    return solution.evaluation.figures.controllable_cost


def annealer_for(scenario, routes, pattern, bands=6):
    railway = railway_of(scenario)
    line = coarse_line(railway, DemandByCell(railway), routes)
    return CoarseAnnealer(railway, line, routes, Granularity(bands, 15), pattern), PatternPricer(
        railway
    )


def annealed(seed, fleet, moves=3000):
    band = OneWayBand(6 * H + 600, 13 * H + 1800, 300, (WHOLE, MIDDLE))
    scenario = crowded_middle().with_parameters(fleet_limit=fleet)
    annealer, pricer = annealer_for(scenario, (WHOLE, MIDDLE), ((band,), (band,)))
    rng = np.random.default_rng(seed)
    return annealer, pricer, annealer.anneal(800.0, moves, rng, in_hand_s=10)


@given(seeds, st.integers(6, 12))
def test_moves_keep_a_plan_well_formed_and_its_price_as_if_worked_out_afresh(seed, fleet):
    annealer, _, score = annealed(seed, fleet)
    pattern = annealer.pattern()
    assert is_in_order(pattern) and all(len(bands) <= 6 for bands in pattern)
    assert all(band.headway % 15 == 0 and band.headway >= 120 for way in pattern for band in way)
    afresh = annealer.anneal(800.0, 0, np.random.default_rng(0), in_hand_s=10)
    assert afresh.cost == pytest.approx(score.cost, rel=1e-6)
    assert afresh.violation == pytest.approx(score.violation, abs=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_a_plan_that_the_model_accepts_runs_as_a_whole_day_at_nearly_its_price(seed):
    annealer, pricer, score = annealed(seed, 8, moves=15_000)
    day = pricer.price(annealer.pattern()).day
    assert score.violation == day.violation == 0 and day.units <= 8
    assert score.cost == pytest.approx(day.cost, rel=0.03)


@pytest.mark.parametrize(("cycle", "headway"), [(2, 195), (3, 240), (1, 420)])
def test_queues_that_last_for_hours_are_priced_as_on_the_whole_line(cycle, headway):
    routes = ((0, 36), (14, 23))
    turns = (routes[0],) * (cycle - 1) + (routes[1],) if cycle > 1 else routes[:1]
    start = 5 * H + 2400
    up = OneWayBand(start, 23 * H + 900, headway, turns)
    down = OneWayBand(start + 1500 % (headway * cycle), 23 * H + 900, headway, turns)
    annealer, pricer = annealer_for(
        example("bengaluru-purple"), routes[: 1 + (cycle > 1)], ((up,), (down,))
    )
    score = annealer.anneal(0.0, 0, np.random.default_rng(0))
    assert score.cost == pytest.approx(pricer.price(annealer.pattern()).day.cost, rel=0.015)


def test_a_few_short_trips_are_found_where_units_are_scarce():
    line = example("bengaluru-purple").with_parameters(fleet_limit=35)
    solution = solve(line, replace(PATTERN, short_turns=True, moves=600))
    assert cost(solution) < 865_000 and solution.evaluation.figures.headway_changes <= 20
    assert build_timetable(line, solution.service).timetable == solution.timetable


def test_the_same_seed_gives_the_same_plan():
    line, options = crowded_middle().with_parameters(fleet_limit=7), replace(PATTERN, moves=60)
    one, again = (solve(line, replace(options, short_turns=True)) for _ in range(2))
    assert one.timetable == again.timetable


def test_stopping_a_coarse_search_returns_a_plan():
    line, steps = crowded_middle().with_parameters(fleet_limit=7), []
    options = replace(PATTERN, short_turns=True, moves=10**6)
    solution = solve(line, options, progress=steps.append, should_stop=lambda: len(steps) > 0)
    assert solution.cancelled and not solution.evaluation.conflicts


@pytest.mark.parametrize("headways", ["pattern", "free"])
def test_short_turns_rescue_a_fleet_that_is_too_small_for_the_load_ceiling(headways):
    line = crowded_middle(hours=4).with_parameters(fleet_limit=10)
    line = replace(line, periods=[replace(period, max_load=0.9) for period in line.periods])
    options = SearchOptions(headways=headways, moves=40)
    with pytest.raises(NoPlanError):
        solve(line, options, should_stop=lambda: True)
    evaluation = solve(line, replace(options, short_turns=True)).evaluation
    assert not evaluation.conflicts and evaluation.figures.units <= 10


def test_routes_share_their_dwells_where_the_busiest_section_is_not_the_timed_one():
    line = crowded_middle().with_parameters(dwell_per_passenger_s=0.15, min_headway_s=90)
    line = replace(line, first_last=[FirstLast("S6", "S12", 6 * H, None)])
    routes = (("S0", "S12"), ("S0", "S12"), ("S4", "S8"))
    built = build_timetable(line, ServicePlan((Band(6 * H + 600, 13 * H + 2400, 210, routes),)))
    assert built.evaluation.figures.headway_changes <= 6
