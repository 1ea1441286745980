import json
from dataclasses import asdict, replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.timetable import Timetable, Trip
from tests.lines import WORKED_EXAMPLE, example, generated_line, make_trip, worked_timetable

SIX = 6 * 3600
WEST, MARKET, EAST = range(3)


def carried(rows, trips, **parameters):
    """On the three-station line. Rows and trips give their times in minutes after six."""
    demand = Demand.from_rows((SIX + 60 * a, SIX + 60 * b, *rest) for a, b, *rest in rows)
    line = replace(example("worked").with_parameters(**parameters), demand=demand)
    made = [make_trip(line, f"T{i}", a, b, SIX + 60 * t) for i, (a, b, t) in enumerate(trips)]
    return evaluate(line, Timetable(made))


def test_the_worked_example_is_priced_as_expected():
    expected = json.loads((WORKED_EXAMPLE / "expected.json").read_text())
    evaluation = evaluate(example("worked"), worked_timetable())
    figures = asdict(evaluation.figures)
    assert evaluation.conflict_counts == expected.pop("conflicts")
    del expected["first_conflicts"]
    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=1e-9)


def test_one_train_worked_out_on_paper():
    # 100 come over ten minutes and wait five on average. The ride is 2 + 0.5 + 3 minutes, 5 km.
    figures = carried([(0, 10, "West", "East", 100)], [(WEST, EAST, 10)]).figures
    assert (figures.wait_min, figures.ride_min) == pytest.approx((500, 550))
    assert figures.travel_cost == pytest.approx(0.32 * 1050 + 0.45 * 500)
    assert figures.operating_cost == pytest.approx(64 * (5 + 3 + 3))
    assert figures.controllable_cost == pytest.approx(0.5 * 64 * 11 + 0.5 * 0.32 * 500)


def test_a_full_train_takes_the_earliest_and_leaves_the_rest():
    # 20 a minute. The 06:10 takes the first six minutes' worth; the 06:20 the other four.
    result = carried([(0, 10, "West", "East", 200)], [(WEST, EAST, 10), (WEST, EAST, 20)])
    assert result.flow.boarding[:, WEST] == pytest.approx([120, 80])
    assert result.flow.left_behind[:, WEST] == pytest.approx([80, 0])
    assert result.figures.wait_min == pytest.approx(120 * 7 + 80 * 12)


def test_those_whom_no_train_takes_are_stranded_and_their_wait_is_not_counted():
    figures = carried([(0, 20, "West", "East", 100)], [(WEST, EAST, 10)]).figures
    assert (figures.carried, figures.stranded, figures.wait_min) == pytest.approx((50, 50, 250))
    assert figures.stranded_cost == pytest.approx(8000)


def test_those_whom_a_short_trip_does_not_serve_keep_their_place():
    # The short trip clears the queue for Market until 06:05. By 06:10, 100 want East and 50 Market;
    # the 120 places go to those who came by 06:08:30.
    rows = [(0, 10, "West", "East", 100), (0, 10, "West", "Market", 100)]
    flow = carried(rows, [(WEST, MARKET, 5), (WEST, EAST, 10)]).flow
    assert flow.alighting == pytest.approx(np.array([[0, 50, 0], [0, 35, 85]]))


def test_places_freed_at_a_stop_are_taken_there():
    rows = [
        (0, 10, "West", "Market", 100),
        (0, 10, "West", "East", 20),
        (0, 10, "Market", "East", 500),
    ]
    assert carried(rows, [(WEST, EAST, 10)]).flow.boarding[0] == pytest.approx([120, 100, 0])


def test_overlapping_rows_add_up_and_demand_outside_the_day_is_left_out():
    rows = [(-10, 10, "East", "West", 40), (5, 10, "East", "West", 10), (0, 9, "East", "East", 9)]
    figures = carried(rows, [(EAST, WEST, 10)]).figures
    assert (figures.carried, figures.stranded) == pytest.approx((30, 0))
    assert figures.wait_min == pytest.approx(20 * 5 + 10 * 2.5)


def test_each_unit_costs_its_daily_price():
    line, timetable = example("worked"), worked_timetable()
    priced = evaluate(line.with_parameters(unit_cost_per_day=1000), timetable).figures
    assert priced.operating_cost == pytest.approx(2816 + 2000)


@pytest.mark.parametrize("stations", [("West", "East"), ("West", "Nowhere"), ("West", "West")])
def test_a_trip_that_does_not_fit_the_line_is_named(stations):
    with pytest.raises(InputError, match="X9"):
        evaluate(example("worked"), Timetable((Trip("X9", stations, (0, 60), (0, 60)),)))


@given(st.integers(0, 10**6), st.data())
def test_passengers_are_conserved_and_no_train_is_overfull(seed, data):
    line = generated_line(seed, capacity=40)
    ends = st.lists(st.integers(0, len(line.stations) - 1), min_size=2, max_size=2, unique=True)
    runs = data.draw(st.lists(st.tuples(ends, st.integers(line.opens, line.closes)), max_size=40))
    trips = [make_trip(line, f"T{i}", *route, start) for i, (route, start) in enumerate(runs)]
    result = evaluate(line, Timetable(trips))
    figures, flow = result.figures, result.flow
    assert figures.carried + figures.stranded == pytest.approx(
        line.demand.total - sum(line.left_out)
    )
    assert flow.boarding.sum(axis=1) == pytest.approx(flow.alighting.sum(axis=1))
    assert flow.boarding.sum() == pytest.approx(figures.carried)
    assert figures.max_load <= 40 + 1e-6
    assert figures.wait_min >= -1e-6
