from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import Demand, Parameters, Period, Scenario, SearchOptions, Station, evaluate, solve
from engine.bound.claims import Bounds
from engine.bound.lower import lower_bounds
from engine.model.fields import UNLIMITED
from tests.exhaustive import best_plan
from tests.lines import example, generated_line, shuttle_timetable, worked_timetable


def tiny_line(depot, **parameters):
    """Most people stay between A and B, and trains can turn at all three stations."""
    stations = [
        Station(name, k, run, run, 0, 1, UNLIMITED if k == depot else 0)
        for k, (name, run) in enumerate(zip("ABC", (1, 2, 0), strict=True))
    ]
    journeys = {"AB": 40, "BA": 30, "AC": 1, "CB": 2}
    values = {
        "value_of_time_per_min": 60,
        "train_cost_per_min": 300,
        "stranded_penalty": 12,
        "min_headway_s": 3,
        "min_turnaround_s": 1,
        "depot_entry_s": 1,
        "depot_exit_s": 1,
        "dwell_reaction_s": 0,
        "dwell_per_passenger_s": 0,
    }
    demand = Demand.from_rows((0, 7, a, b, people) for (a, b), people in journeys.items())
    return Scenario(stations, [Period(0, 9, 9)], demand, Parameters(**values | parameters))


@pytest.mark.parametrize(
    "line",
    [tiny_line(0), tiny_line(1), tiny_line(0, capacity=9), tiny_line(1, stranded_penalty=2)],
    ids=["end depot", "middle depot", "full trains", "cheap stranding"],
)
def test_no_timetable_with_short_trips_beats_the_bound_on_any_plan(line):
    best = best_plan(line, [(0, 1), (1, 2), (0, 2)], step=1, dwells=[0], most_trips=2)
    assert 0.3 < lower_bounds(line).any_plan / best.figures.objective <= 1


@given(
    st.integers(0, 10**6),
    st.sampled_from([None, [2], [0, 3]]),
    st.sampled_from([{}, {"stranded_penalty": 2}, {"min_turnaround_s": 0}, {"operator_weight": 0}]),
)
def test_no_plan_of_the_search_for_short_turns_beats_its_bound(seed, depots, parameters):
    line = generated_line(seed, stations=6, depots=depots, **parameters)
    solution = solve(line, SearchOptions(moves=1000, short_turns=True))
    assert 0 <= solution.lower_bound <= solution.evaluation.figures.objective


def test_a_line_that_cannot_be_run_short_has_one_bound():
    bounds = lower_bounds(example("xian-1"))
    assert bounds.any_plan == bounds.full_length


def test_the_sentence_is_rounded_to_stay_true_and_says_which_plans_it_covers():
    def sentence(plan, *shares):
        figures = plan.figures
        bounds = Bounds(*(figures.objective - s * figures.controllable_cost for s in shares))
        return bounds.sentence(plan)

    line = generated_line(3)
    full = evaluate(line, shuttle_timetable(line))
    assert sentence(full, 0.0201, 0.0201) == "No plan can be more than 2.1% better."
    assert sentence(full, 0.2, 0.02) == "No plan without short turns can be more than 2.0% better."
    short = replace(full, timetable=worked_timetable(), scenario=example("worked"))
    assert sentence(short, 0.2, 0.02) == "No plan can be more than 20.0% better."
    assert "at least 9.0% better than any without" in sentence(short, 0.2, -0.1)
