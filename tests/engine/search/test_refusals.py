import re
from dataclasses import replace

import pytest

from engine import (
    FirstLast,
    InputError,
    NoPlanError,
    Period,
    Scenario,
    SearchOptions,
    evaluate,
    solve,
)
from engine.model.clock import parse_clock
from engine.search import solver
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


def value_named(line, pattern, options=QUICK, **more):
    with pytest.raises(NoPlanError, match=pattern) as refusal:
        solve(line, options, **more)
    return re.search(pattern, str(refusal.value))[1]


@pytest.mark.parametrize(
    ("name", "value", "pattern"),
    [
        (
            "train_km_limit",
            300,
            r"“Train-km limit” leaves no plan at 300. There is one at ([\d,]+)",
        ),
        ("max_dwell_s", 12, r"“Longest dwell” leaves no plan at 12 s. There is one at (\d+) s"),
        (
            "turn_margin_s",
            3000,
            r"“Turning margin” leaves no plan at 3,000 s. There is one at (\d+) s",
        ),
    ],
)
def test_the_setting_that_binds_is_named_with_a_value_that_works(name, value, pattern):
    line = LINE.with_parameters(run_margin=0.05, dwell_margin=0.2, fleet_limit=40)
    works = float(value_named(line.with_parameters(**{name: value}), pattern).replace(",", ""))
    assert solve(line.with_parameters(**{name: works}), QUICK).timetable


@pytest.mark.parametrize("headways", ["free", "pattern"])
def test_a_last_train_that_cannot_arrive_in_time_is_named_with_one_that_can(headways):
    promises = [FirstLast("S6", "S0", LINE.opens), FirstLast("S0", "S6", None, LINE.closes - 60)]
    options = replace(QUICK, headways=headways)
    works = value_named(
        replace(LINE, first_last=promises),
        r"last train from S0 towards S6 as late as 11:59.*with (\S+)\.$",
        options,
    )
    promises[1] = replace(promises[1], last=parse_clock(works))
    assert solve(replace(LINE, first_last=promises), options).timetable
    assert promises[1].last > LINE.closes - 1500


def test_a_load_ceiling_that_no_headway_can_keep_is_named():
    low = replace(LINE, periods=[replace(period, max_load=0.01) for period in LINE.periods])
    works = int(value_named(low, r"load ceiling of 1% leaves no plan.*under (\d+)%")) / 100
    assert solve(
        replace(low, periods=[replace(p, max_load=works) for p in low.periods]), QUICK
    ).timetable


def test_a_depot_too_small_for_the_pinned_trips_is_not_blamed_on_their_dwells():
    busy = LINE.with_parameters(operator_weight=0.01)
    timetable = solve(busy, SearchOptions(headways="pattern", moves=100)).timetable
    start = timetable.with_trips(replace(t, pinned=True) for t in timetable.trips[40:80])
    units = evaluate(busy, timetable).figures.units
    small = replace(with_station(0, depot_units=units - 3), parameters=busy.parameters)
    assert solve(small, QUICK).timetable
    places = int(
        value_named(small, r"depots are too small.*Give the depot at S0 (\d+) places", start=start)
    )
    enough = replace(with_station(0, depot_units=places), parameters=busy.parameters)
    assert solve(enough, QUICK, start=start).timetable


def test_two_rules_that_each_leave_no_plan_are_both_named():
    with pytest.raises(
        NoPlanError, match=r"Change them all:\n.*Longest dwell.*\n.*fleet is too small"
    ):
        solve(LINE.with_parameters(max_dwell_s=12, fleet_limit=2), QUICK)


def test_a_train_km_limit_that_only_the_first_plan_breaks_is_not_refused(monkeypatch):
    km = solve(LINE, QUICK).evaluation.figures.train_km
    first_stage = solver.first_stage

    def running_too_far(scenario, *others):
        roomy = scenario.parameters.train_km_limit > 1.1 * km
        return first_stage(scenario, *others) if roomy else None

    monkeypatch.setattr(solver, "first_stage", running_too_far)
    limited = LINE.with_parameters(train_km_limit=1.05 * km)
    plan = solve(limited, QUICK).evaluation
    assert plan.scenario == limited and not plan.conflicts


def test_a_fleet_that_is_too_small_for_the_load_ceiling_says_so():
    periods = [replace(period, max_load=0.9) for period in LINE.periods]
    with pytest.raises(NoPlanError, match="higher load ceiling"):
        solve(replace(LINE, periods=periods).with_parameters(fleet_limit=2), QUICK)
