from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits import demand as edits
from engine.edits.demand import Interval
from engine.errors import InputError
from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.scenario import Scenario

EARLY, LONG = Interval(0, 3600), Interval(0, 7200)
SPANS = st.sampled_from([EARLY, LONG, Interval(1800, 5400)])
COUNTS = st.sampled_from([0, 0.1, 3, 250.5])
ROWS = st.lists(
    st.tuples(SPANS, st.sampled_from("ABCX"), st.sampled_from("ABC"), COUNTS), max_size=20
).map(lambda rows: [(*span, *rest) for span, *rest in rows])


def line(rows):
    return Scenario([Station(name) for name in "ABC"], [Period(0, 7200)], Demand.from_rows(rows))


@given(ROWS, st.none() | SPANS, st.lists(COUNTS, min_size=9, max_size=9))
def test_a_matrix_reads_back_as_it_was_set_and_nothing_else_changes(rows, interval, counts):
    before, matrix = line(rows), np.reshape(counts, (3, 3)).astype(float)
    after = replace(before, demand=edits.set_matrix(before, interval, matrix))
    assert edits.matrix_of(after, interval) == pytest.approx(matrix)
    untouched = [
        [r for r in s.demand.rows() if r[2] == "X" or interval not in (None, r[:2])]
        for s in (before, after)
    ]
    assert untouched[0] == untouched[1]


@given(ROWS, st.none() | SPANS)
def test_edits_that_change_nothing_change_nothing(rows, interval):
    scenario = line(rows)
    same = edits.set_matrix(scenario, interval, edits.matrix_of(scenario, interval))
    assert same == edits.scale_demand(scenario, 0) == scenario.demand


@given(ROWS, st.sampled_from([2, 600]))
def test_the_intervals_and_the_profile_each_add_up_to_the_day(rows, most_steps):
    scenario = line([(*EARLY, "A", "B", 5), *rows])
    intervals = edits.intervals_of(scenario.demand)
    matrices = sum(edits.matrix_of(scenario, intervals.at(i)) for i in range(len(intervals.start)))
    assert matrices == pytest.approx(edits.matrix_of(scenario, None))
    edges, rates = intervals.profile(most_steps)
    assert len(rates) <= most_steps
    assert rates @ np.diff(edges) / 3600 == pytest.approx(scenario.demand.total)


def test_overlapping_intervals_add_up_in_the_profile():
    intervals = edits.intervals_of(line([(*LONG, "A", "B", 100), (*EARLY, "B", "A", 10)]).demand)
    assert [list(part) for part in intervals.profile(10)] == [[0, 3600, 7200], [60, 50]]
    assert intervals.holding(100) == [EARLY, LONG]
    assert intervals.holding(3600) == [LONG]


def test_a_days_total_keeps_its_shape_and_a_new_pair_takes_the_lines():
    scenario = line([(*EARLY, "A", "B", 30), (*LONG, "A", "B", 10)])
    matrix = np.zeros((3, 3))
    matrix[0, 1], matrix[2, 0] = 80, 4
    assert list(edits.set_matrix(scenario, None, matrix).rows()) == [
        (*EARLY, "A", "B", 60),
        (*LONG, "A", "B", 20),
        (*EARLY, "C", "A", 3),
        (*LONG, "C", "A", 1),
    ]


def test_scaling_reaches_only_the_cells_and_interval_chosen():
    scenario = line([(*EARLY, "A", "B", 10), (*EARLY, "B", "A", 10), (*LONG, "A", "B", 10)])
    cells = np.zeros((3, 3), bool)
    cells[0, 1] = True
    assert list(edits.scale_demand(scenario, 50, EARLY, cells).passengers) == [15, 10, 10]
    assert list(edits.scale_demand(scenario, 50, None, cells).passengers) == [15, 10, 15]
    assert list(edits.scale_demand(scenario, 20).passengers) == [12, 12, 12]


def test_intervals_are_added_moved_and_deleted():
    demand = edits.add_intervals(line([(*EARLY, "A", "B", 10)]), [LONG])
    assert list(edits.intervals_of(demand).passengers) == [10, 0]
    moved = edits.retime_interval(demand, EARLY, Interval(60, 120))
    assert list(edits.delete_interval(moved, LONG).rows()) == [(60, 120, "A", "B", 10)]
    with pytest.raises(InputError, match="already an interval 00:00–02:00"):
        edits.retime_interval(demand, EARLY, LONG)
    with pytest.raises(InputError, match="must end after"):
        edits.add_intervals(line([]), [Interval(60, 60)])
