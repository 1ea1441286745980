import math

import pytest

from engine import InputError, SearchOptions, evaluate, solve
from engine.search.solution import Solution, Statistics
from engine.search.sweep import COLUMNS, MAX_VALUES, SweepPoint, sweep, table
from tests import plans_on_shapes
from tests.lines import generated_line

LINE = generated_line(3, stations=6, hours=4, depots=[0])
QUICK = SearchOptions(moves=300)


def test_each_point_is_the_plan_that_solve_gives():
    steps = []
    points = sweep(LINE, QUICK, "capacity", [50, 400], progress=steps.append)
    for point, capacity in zip(points, [50, 400], strict=True):
        alone = solve(LINE.with_parameters(capacity=capacity), QUICK)
        assert point.solution.timetable == alone.timetable
    assert steps[-1] == 1
    rows = table(points)
    assert list(rows[0]) == list(COLUMNS)
    assert min(row["above_best_percent"] for row in rows) == 0


def test_a_value_without_a_plan_is_kept_with_its_reason():
    refused, solved = sweep(LINE, QUICK, "fleet_limit", [0, math.inf])
    assert "units would" in refused.refusal and solved.solution
    assert table([refused])[0] == dict.fromkeys(COLUMNS) | {"value": 0}


def test_epsilon_is_swept_with_the_papers_method():
    rows = table(sweep(LINE, SearchOptions(), "epsilon", [0, 1]))
    assert [(row["added"], row["removed"]) for row in rows] == [(200, 0), (0, 200)]


def test_a_stop_leaves_out_unfinished_points():
    endless = SearchOptions(moves=10**11)
    assert sweep(LINE, endless, "capacity", [50, 60, 70], should_stop=lambda: True) == ()


@pytest.mark.parametrize(
    ("name", "values"),
    [("colour", [1]), ("capacity", []), ("capacity", [-1]), ("capacity", [9] * (MAX_VALUES + 1))],
)
def test_a_bad_study_is_refused_before_it_starts(name, values):
    with pytest.raises(InputError):
        sweep(LINE, QUICK, name, values)


def test_turns_at_the_terminal_of_any_branch_are_not_short_turns():
    case = plans_on_shapes.branches().case
    plan = evaluate(case.scenario, case.timetable)
    solution = Solution(plan, Statistics(0, 0, 0, 0, 0, ()), False, None, False)
    (row,) = table([SweepPoint(1, case.scenario, QUICK, solution)])
    assert (row["turns_at_first"], row["turns_at_last"], row["turns_between"]) == (0, 2, 0)
