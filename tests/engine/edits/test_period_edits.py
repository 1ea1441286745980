from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits import periods as edits
from engine.errors import InputError
from engine.model.completeness import period_problems
from engine.model.line import Period

DAY = (Period(100, 200, 300), Period(200, 400, 120, True), Period(400, 500, 600))


def spans(periods):
    return [(period.start, period.end) for period in periods]


@st.composite
def days(draw):
    times = sorted(draw(st.sets(st.integers(0, 160), min_size=3, max_size=9)))
    return tuple(
        Period(900 * a, 900 * b, draw(st.integers(60, 900)), draw(st.booleans()))
        for a, b in pairwise(times)
    )


@given(days(), st.data())
def test_every_edit_keeps_the_periods_touching(day, data):
    row = data.draw(st.integers(0, len(day) - 1))
    inside = data.draw(st.integers(day[row].start + 1, day[row].end - 1))
    for changed in [
        edits.split_period(day, row, inside),
        edits.merge_periods(day, range(row, len(day))),
        edits.delete_periods(day, [row]),
        edits.append_period(day),
        edits.set_values(day, {row: {"start": inside}}),
        edits.set_values(day, {row: {"end": inside}}),
        edits.hourly_periods(day[0].start, day[-1].end, 600, day),
    ]:
        assert not list(period_problems(changed))
    assert edits.merge_periods(edits.split_period(day, row, inside), range(row, row + 2)) == day


def test_a_merged_period_is_as_strict_as_its_parts():
    assert edits.merge_periods(DAY, range(2)) == (Period(100, 400, 120, True), DAY[2])


@pytest.mark.parametrize("time", [200, 400])
def test_a_split_must_lie_inside_the_period(time):
    with pytest.raises(InputError, match="Choose a time after"):
        edits.split_period(DAY, 1, time)


def test_deleting_shortens_the_day_only_at_its_ends():
    assert spans(edits.delete_periods(DAY, [1])) == [(100, 400), (400, 500)]
    assert spans(edits.delete_periods(DAY, [0, 2])) == [(200, 400)]
    assert edits.delete_periods(DAY, [0, 1, 2]) == ()


def test_a_gap_that_was_pasted_is_left_for_the_user_to_see():
    changed = edits.set_values(DAY, {0: {"end": 150}, 1: {"start": 200}})
    assert spans(changed)[:2] == [(100, 150), (200, 400)]


def test_a_column_of_starts_makes_a_day():
    changed = edits.set_values((), {0: {"start": 1000}, 1: {"start": 9000}})
    assert spans(changed) == [(1000, 9000), (9000, 12_600)]


def test_hourly_periods_fall_on_the_clock_and_keep_known_limits():
    hours = edits.hourly_periods(1800, 8000, 900, [Period(0, 3600, 240, True)])
    assert hours == (
        Period(1800, 3600, 240, True),
        Period(3600, 7200, 900),
        Period(7200, 8000, 900),
    )
    with pytest.raises(InputError, match="24:30"):
        edits.hourly_periods(6 * 3600, 1800, 600)


def test_load_ceilings_survive_splitting_and_merging_keeps_the_lowest():
    day = (Period(0, 3600, max_load=0.8), Period(3600, 7200), Period(7200, 9000, max_load=0.6))
    assert [p.max_load for p in edits.split_period(day, 0, 60)] == [0.8, 0.8, None, 0.6]
    assert [p.max_load for p in edits.merge_periods(day, range(3))] == [0.6]
    assert [p.max_load for p in edits.hourly_periods(0, 10_800, 600, day)] == [0.8, None, 0.6]
    assert edits.append_period(day)[-1].max_load == 0.6
