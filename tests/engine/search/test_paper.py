"""The paper's method, and the three checks that its published results allow."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import SearchOptions, evaluate, solve
from engine.model.demand import Demand
from engine.model.timetable import Timetable
from engine.search.paper.method import temperatures
from engine.search.sweep import sweep, table
from tests.lines import example, generated_line, make_trip

PAPER = SearchOptions(method="paper")


@pytest.fixture(scope="module")
def by_weight():
    """From most weight on the operator to most on the passengers."""
    return table(sweep(example("xian-1"), PAPER, "operator_weight", [0.9, 0.5, 0.1]))


def test_the_default_schedule_is_twenty_levels_of_ten_moves():
    levels = temperatures(PAPER)
    assert (len(levels), levels[0]) == (20, 7600)
    assert levels[-2] > 3000 >= levels[-1]
    assert solve(generated_line(1), PAPER).statistics.moves == 200


@given(st.integers(0, 10**6))
def test_plans_have_no_conflict(seed):
    line = generated_line(seed)
    assert not evaluate(line, solve(line, replace(PAPER, seed=seed)).timetable).conflicts


def test_the_options_set_the_schedule():
    options = replace(
        PAPER, start_temperature=100, end_temperature=25, cooling=0.5, moves_per_level=4
    )
    history = solve(generated_line(1), options).statistics.history
    assert [step.temperature for step in history[:-1]] == [100] * 4 + [50] * 4 + [25] * 4


@pytest.mark.parametrize(("epsilon", "added", "removed"), [(0, 200, 0), (1, 0, 200)])
def test_epsilon_is_the_chance_of_removing(epsilon, added, removed):
    counts = solve(generated_line(1), replace(PAPER, epsilon=epsilon)).statistics
    assert (counts.added, counts.removed) == (added, removed)


def test_the_start_fills_the_peaks_and_spaces_each_period_evenly():
    timetable = solve(example("xian-1"), replace(PAPER, moves=0)).timetable
    starts = np.array([trip.start for trip in timetable if trip.name.startswith("U")])
    assert np.count_nonzero(starts // 3600 == 8) == 20
    assert np.ptp(np.diff(starts[starts // 3600 == 13])) <= 1


def test_turns_and_depot_runs_add_up_as_in_table_8(by_weight):
    for row in by_weight:
        assert row["turns_at_last"] == row["trips"] / 2
        assert row["turns_at_first"] + row["depot_runs"] / 2 == row["trips"] / 2


def test_more_weight_on_passengers_gives_more_trips_less_waiting_and_a_higher_z3(by_weight):
    for less, more in pairwise(by_weight):
        assert more["trips"] > less["trips"]
        assert more["wait_min"] < less["wait_min"]
        assert more["operating_cost"] > less["operating_cost"]


@pytest.mark.parametrize(("trips", "turns", "z3"), [(382, 341, 5.168e5), (624, 595, 8.400e5)])
def test_operating_cost_is_within_one_and_a_half_percent_of_the_published(trips, turns, z3):
    line, duties = replace(example("xian-1"), demand=Demand()), trips - turns
    runs = [
        make_trip(line, str(i), *(0, 18)[:: (-1) ** i], line.opens + i, duty=str(i % duties))
        for i in range(trips)
    ]
    assert evaluate(line, Timetable(runs)).figures.operating_cost == pytest.approx(z3, rel=0.015)
