import re
from dataclasses import replace

import pytest

from engine import InputError, NoPlanError, Period, Scenario, SearchOptions, solve
from tests.lines import generated_line

LINE = generated_line(1, stations=7, hours=6, depots=[0], min_headway_s=120, min_turnaround_s=120)
LINE = replace(LINE, periods=[replace(period, max_headway_s=300) for period in LINE.periods])
QUICK = SearchOptions(moves=100)


def with_station(k, **values):
    stations = list(LINE.stations)
    stations[k] = replace(stations[k], **values)
    return replace(LINE, stations=stations)


@pytest.mark.parametrize(
    ("line", "cause_and_cure"),
    [
        (with_station(0, depot_units=0), "no depot. Give depot places"),
        (with_station(0, turn_tracks=0, min_dwell_s=20), "depot at S0. Give that station"),
        (with_station(6, turn_tracks=0), "cannot turn at S6.*Give it a turning track"),
        (replace(LINE, periods=[Period(21_600, 22_200)]), "round trip takes.*Lengthen the day"),
        (
            LINE.with_parameters(min_headway_s=301),
            "5:00, is under the minimum headway, 5:01. Raise",
        ),
        (
            with_station(6, turn_tracks=1).with_parameters(min_turnaround_s=301),
            "tracks at S6 cannot hold a turnaround of 5:01.*takes 2 tracks",
        ),
        (LINE.with_parameters(platform_clearance_s=400), "platform clearance.*Shorten"),
        (with_station(0, depot_units=2), r"depots are too small.*\d+ units would"),
        (LINE.with_parameters(fleet_limit=0), r"fleet is too small.*\d+ units would"),
    ],
)
@pytest.mark.parametrize("method", ["anneal", "paper"])
def test_an_impossible_scenario_is_refused_with_cause_and_cure(line, cause_and_cure, method):
    with pytest.raises(NoPlanError, match=cause_and_cure):
        solve(line, replace(QUICK, method=method))


def test_the_fleet_that_a_refusal_names_is_enough_and_one_fewer_is_not():
    with pytest.raises(NoPlanError) as refusal:
        solve(LINE.with_parameters(fleet_limit=2), QUICK)
    needed = int(re.search(r"(\d+) units would", str(refusal.value))[1])
    assert solve(LINE.with_parameters(fleet_limit=needed), QUICK).evaluation.figures.units == needed
    with pytest.raises(NoPlanError, match=f"{needed} units would"):
        solve(LINE.with_parameters(fleet_limit=needed - 1), QUICK)


def test_a_day_past_the_limit_of_trips_or_an_unfinished_scenario_is_bad_input():
    dense = replace(LINE, periods=[replace(period, max_headway_s=2) for period in LINE.periods])
    with pytest.raises(InputError, match="limit is 10,000"):
        solve(dense.with_parameters(min_headway_s=1))
    with pytest.raises(InputError, match="two stations"):
        solve(Scenario())


def test_a_depot_that_trains_cannot_reach_does_not_count_as_room():
    first, second, *others = LINE.stations
    cut_off = replace(second, depot_units=99, turn_tracks=0, min_dwell_s=20)
    line = replace(LINE, stations=[replace(first, depot_units=1), cut_off, *others])
    with pytest.raises(NoPlanError, match=r"places for 1\..*\nTrains cannot reach the depot at S1"):
        solve(line, QUICK)
