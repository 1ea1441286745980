from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.metro_defaults import (
    METRO_PARAMETERS,
    default_promises,
    for_study,
    has_default_promises,
    with_default_promises,
)
from engine.edits.promises import first_last as edits
from engine.edits.promises.crowds import largest_crowds
from engine.errors import InputError
from engine.model.clock import parse_clock as at
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import FirstLast, Period, Station
from engine.model.scenario import Scenario
from tests.lines import generated_line

# With margins, each section takes 618 s and the stop at B 20 s: 20:56 in all.
LINE = Scenario(
    [
        Station("A", 0, 600, 600, 20, 2, UNLIMITED),
        Station("B", 5, 600, 600, 20),
        Station("C", 10, 0, 0, 20, 2),
    ],
    [Period(at("05:30"), at("23:00"), 900)],
    parameters=METRO_PARAMETERS,
)


def open_from(opens, closes):
    return replace(LINE, periods=[Period(at(opens), at(closes), 900)])


def impossible(*promises):
    problems = edits.impossible_promises(replace(LINE, first_last=promises))
    return [(problem.row, problem.column) for problem in problems]


def test_the_terminals_open_on_time_and_their_last_trains_arrive_by_closing():
    assert default_promises(LINE) == (
        FirstLast("A", "C", at("05:30"), at("22:35")),
        FirstLast("C", "A", at("05:30"), at("22:35")),
    )


def test_crowds_make_the_last_train_earlier_only_in_their_direction():
    demand = Demand.from_rows([(at("22:00"), at("23:00"), "B", "C", 40_000)])
    crowded = replace(LINE, demand=demand).with_parameters(capacity=5000)
    assert largest_crowds(crowded, 900, 5000).tolist() == [[0, 5000, 5000], [0, 0, 0]]
    assert largest_crowds(crowded, 180, 5000)[0] == pytest.approx(np.array([0, 2000, 2000]))
    assert [row.last for row in default_promises(crowded)] == [at("22:20"), at("22:35")]


def test_empty_runs_have_room_between_midnight_and_48_00():
    assert default_promises(open_from("00:00", "48:00")) == (
        FirstLast("A", "C", 0, at("47:10")),
        FirstLast("C", "A", at("00:30"), at("47:35")),
    )


@pytest.mark.parametrize("scenario", [open_from("06:00", "06:15"), replace(LINE, periods=())])
def test_no_time_is_promised_without_a_day_that_a_trip_fits(scenario):
    assert default_promises(scenario) == (FirstLast("A", "C"), FirstLast("C", "A"))


def test_an_empty_table_is_never_the_default():
    assert not has_default_promises(LINE)
    assert not has_default_promises(Scenario())
    assert has_default_promises(with_default_promises(LINE))


def test_filling_in_replaces_a_pair_of_stations_and_keeps_the_other_rows():
    own = FirstLast("A", "B", at("06:00")), FirstLast("B", "A", at("07:00"))
    assert edits.fill_in(replace(LINE, first_last=own), {"B"}) == (
        own[0],
        FirstLast("B", "A", at("05:30"), at("22:45")),
        FirstLast("B", "C", at("05:30"), at("22:45")),
    )
    with pytest.raises(InputError, match="Finish the stations and the periods"):
        edits.fill_in(replace(LINE, periods=()), {"B"})


def test_a_promise_is_impossible_from_the_second_at_which_no_train_can_keep_it():
    assert not impossible(FirstLast("A", "C", at("05:30"), at("22:39:04")))
    late = FirstLast("A", "C", at("05:29:59"), at("22:39:05"))
    assert impossible(FirstLast("A", "nowhere", None, at("23:00")), late) == [
        (1, "first"),
        (1, "last"),
    ]


@given(st.integers(0, 1000))
def test_no_suggestion_is_impossible(seed):
    line = generated_line(seed, run_margin=0.05, dwell_margin=0.3)
    filled = replace(line, first_last=edits.fill_in(line, line.names))
    assert len(filled.first_last) == 2 * len(line.stations) - 2
    assert all(
        line.opens <= row.first <= min(row.last, line.opens + 1200) for row in filled.first_last
    )
    assert not filled.problems
    assert not list(edits.impossible_promises(filled))


def test_a_study_keeps_default_last_trains_possible_and_a_planners_own_as_they_are():
    default = with_default_promises(LINE)
    studied = for_study(default, "run_margin", [0, 0.5])
    assert [row.last for row in studied.first_last] == [at("22:25")] * 2
    own = replace(LINE, first_last=[FirstLast("A", "C", None, at("22:35"))])
    assert for_study(own, "run_margin", [0, 0.5]) == own


def test_a_station_just_past_the_terminal_waits_for_its_first_train():
    near = replace(LINE, stations=[replace(LINE.stations[0], run_up_s=100), *LINE.stations[1:]])
    assert [row.first for row in edits.suggested(near, {"B"})] == [at("05:33"), at("05:30")]
