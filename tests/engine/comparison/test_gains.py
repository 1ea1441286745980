import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.comparison.gains import gains_of, hours_of
from engine.comparison.waits import waits_of
from engine.evaluation import evaluate
from tests.lines import generated_line
from tests.reports import every, leaving_at, plain_line
from tests.shapes import branched_line, express_line, mixed_line, ring_line, wandering_trains

LINES = st.sampled_from([generated_line, branched_line, ring_line, express_line, mixed_line])


def gains(line, before, after):
    return gains_of(evaluate(line, before), evaluate(line, after))


@given(LINES, st.integers(0, 999), st.sampled_from([20, 2000]))
def test_the_hours_add_up_to_each_stations_own_figures(make, seed, capacity):
    line = make(seed, capacity=capacity)
    plan = evaluate(line, wandering_trains(line, seed))
    waits = waits_of(plan, hours_of(plan))
    for name, table in waits._asdict().items():
        expected = getattr(plan.flow, name).sum(axis=0)
        assert table.sum(axis=1) == pytest.approx(expected, rel=1e-6, abs=1e-2), name


def test_one_hour_gains_and_the_next_loses():
    line = plain_line()
    found = gains(line, every(line, 10), leaving_at(line, [*range(0, 60, 5), 60, 80, 100, 120]))
    assert found.change_s[0, :2] == pytest.approx([-150, 300])
    assert np.isnan(found.change_s[1:]).all()
    assert found.shares == pytest.approx((0.5, 0.5))
    assert found.saved_min[0, :2] == pytest.approx([1500, -3000])


def test_a_wait_counts_in_the_hour_in_which_the_passenger_came():
    line = plain_line(capacity=2000)
    plan = evaluate(line, leaving_at(line, [120]))
    assert waits_of(plan, range(6, 8)).mean_s[0] == pytest.approx([5400, 1800])


def test_a_shorter_wait_is_no_gain_where_more_get_no_train():
    line = plain_line()
    found = gains(line, every(line, 10), every(line, 5, until=90))
    assert found.change_s[0, 1] == pytest.approx(-150)
    assert found.more_stranded[0].tolist() == [False, True, False]
    assert found.shares == pytest.approx((0.5, 0.5))


def test_getting_a_train_at_all_is_a_gain():
    line = plain_line()
    assert gains(line, every(line, 10, until=60), every(line, 10)).shares == pytest.approx((0.5, 0))


@given(LINES, st.integers(0, 999), st.integers(1, 6))
def test_stations_that_share_a_row_lose_no_passengers(make, seed, most):
    line = make(seed)
    found = gains(line, wandering_trains(line, seed), wandering_trains(line, seed + 1))
    rows = found.in_rows(most)
    assert len(rows.stations) <= most
    assert rows.passengers.sum(axis=0) == pytest.approx(found.passengers.sum(axis=0))
