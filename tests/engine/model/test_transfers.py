"""What branches, rings and passed stations ask of a scenario."""

from dataclasses import replace

import pytest

from engine.edits.promises.crowds import largest_crowds
from engine.model import completeness
from engine.model.demand import Demand
from tests.shapes import FORK, LOOP, OVERTAKING

OPENS, CLOSES = FORK.opens, FORK.closes


def with_rows(line, *rows):
    return replace(line, demand=Demand.from_rows(rows))


def test_second_legs_after_closing_are_told():
    line = with_rows(FORK, (CLOSES - 1000, CLOSES + 1000, "C", "D", 200))
    outside, late = line.left_out_notes()
    assert outside.startswith("100 passengers outside")
    assert late.startswith("22 passengers would change")  # Those of the last 100 + 120 s.
    assert not with_rows(FORK, (CLOSES - 1000, CLOSES, "A", "D", 200)).left_out_notes()


def test_an_unfinished_line_still_has_its_notes_and_problems():
    line = with_rows(FORK, (OPENS, CLOSES, "C", "D", 9), (OPENS, CLOSES, "C", "X", 9))
    for unfinished in (line, replace(line, periods=()), replace(line, sections=line.sections[:2])):
        assert unfinished.problems
        assert len(unfinished.left_out_notes()) <= 1


@pytest.mark.parametrize(
    ("line", "journey", "cells"), [(FORK, "AD", 2 * 12), (FORK, "CD", 4 * 12), (LOOP, "AD", 2 * 24)]
)
def test_the_size_limit_counts_second_legs_and_both_ways_round(monkeypatch, line, journey, cells):
    for limit in (cells, cells - 1):
        monkeypatch.setattr(completeness, "MAX_DEMAND_CELLS", limit)
        problems = with_rows(line, (OPENS, OPENS + 600, *journey, 9)).problems
        assert [problem.table for problem in problems] == ["demand"] * (limit < cells)


@pytest.mark.parametrize(("line", "too_much_s"), [(LOOP, 100), (OVERTAKING, 200)])
def test_the_stop_loss_must_leave_time_to_run(line, too_much_s):
    assert not line.with_parameters(stop_loss_s=too_much_s - 1).problems
    [problem] = line.with_parameters(stop_loss_s=too_much_s).problems
    assert (problem.table, problem.column) == ("parameters", "stop_loss_s")


def test_crowds_are_counted_where_people_change_and_the_way_that_they_go():
    fork = largest_crowds(with_rows(FORK, (OPENS, OPENS + 600, "C", "D", 60)), 300, 1000)
    assert fork.tolist() == [[0, 30, 0, 30], [0, 30, 30, 0]]
    loop = largest_crowds(with_rows(LOOP, (OPENS, OPENS + 600, "D", "A", 60)), 300, 1000)
    assert loop.tolist() == [[30, 0, 0, 30], [0, 0, 0, 0]]
