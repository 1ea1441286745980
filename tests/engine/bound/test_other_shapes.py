from dataclasses import replace

import pytest

from engine.bound.claims import Bounds, proof_covers_plan
from engine.bound.coverage import proof_covers
from engine.bound.lower import lower_bounds
from engine.evaluation import evaluate
from tests.lines import generated_line, shuttle_timetable
from tests.shapes import FORK, LOOP, OVERTAKING


@pytest.mark.parametrize("line", [FORK, LOOP, OVERTAKING])
def test_nothing_is_claimed_beyond_a_straight_line(line):
    assert lower_bounds(line) is None


def test_nothing_is_claimed_while_the_sections_make_no_line():
    assert not proof_covers(replace(FORK, sections=FORK.sections[1:]))


@pytest.mark.parametrize("seed", [1, 2])
def test_a_straight_line_has_the_same_bounds_from_a_sections_table(seed):
    line = generated_line(seed, stations=4, hours=2, depots=[0])
    stations = [replace(line.stations[k], km=0, run_up_s=0, run_down_s=0) for k in (2, 0, 3, 1)]
    listed = replace(line, stations=stations, sections=line.all_sections[::-1])
    assert lower_bounds(listed) == pytest.approx(lower_bounds(line))


def test_nothing_is_claimed_for_a_plan_that_passes_a_station():
    line = generated_line(1, stations=3)
    timetable = shuttle_timetable(line)
    plan = evaluate(line, timetable.with_trips([replace(timetable.trips[0], passed=("S1",))]))
    assert proof_covers_plan(evaluate(line, timetable))
    assert not proof_covers_plan(plan)
    assert "%" not in Bounds(1, 2).sentence(plan) + Bounds(1, 2).regularity_sentence(plan)
