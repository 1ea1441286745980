from dataclasses import replace

import pytest

from engine.bound.coverage import proof_covers
from engine.bound.lower import lower_bounds
from engine.model.line import FirstLast
from tests.lines import example

LINE = example("worked")


def at_east(**values):
    return replace(LINE, stations=(*LINE.stations[:2], replace(LINE.stations[2], **values)))


def with_ceiling(share):
    return replace(LINE, periods=[replace(period, max_load=share) for period in LINE.periods])


@pytest.mark.parametrize(
    "line",
    [
        LINE.with_parameters(run_margin=0.01),
        LINE.with_parameters(train_cost_per_km=1),
        at_east(min_turnaround_s=LINE.parameters.min_turnaround_s - 1),
        at_east(stabling_units=1),
        with_ceiling(0.99),
        replace(LINE, first_last=[FirstLast("West", "East", LINE.opens)]),
    ],
)
def test_no_bound_is_claimed_under_an_operators_rules(line):
    assert lower_bounds(line) is None


@pytest.mark.parametrize(
    "line",
    [
        at_east(min_turnaround_s=LINE.parameters.min_turnaround_s),
        at_east(stabling_units=1, depot_units=1),
        with_ceiling(1),
        replace(LINE, first_last=[FirstLast("West", "East")]),
    ],
)
def test_a_setting_that_changes_nothing_keeps_the_bound(line):
    assert proof_covers(line)
