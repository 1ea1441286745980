from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.conflicts.causes import causes_of
from engine.edits.easing.rules import rules_from
from engine.edits.timetable.trips import delete_trips
from engine.evaluation import evaluate
from engine.model.line import FirstLast
from tests.lines import generated_line, operated_line, shuttle_timetable
from tests.shapes import SHAPES, regular_day, roomy


def stricter(scenario):
    """In every rule that can be eased."""
    slower = {"run_up_s": 400, "run_down_s": 400}
    stations = [
        replace(
            s,
            min_dwell_s=50,
            turn_tracks=min(1, s.turn_tracks),
            depot_units=min(1, s.depot_units),
            **({} if scenario.sections else slower),
        )
        for s in scenario.stations
    ]
    periods = [replace(p, max_headway_s=200, max_load=0.01) for p in scenario.periods]
    periods[0] = replace(periods[0], start=periods[0].start + 600)
    sections = [replace(section, **slower) for section in scenario.sections]
    promises = [FirstLast(*scenario.names[:2], periods[0].start, periods[-1].end)]
    return replace(
        scenario, stations=stations, periods=periods, sections=sections, first_last=promises
    ).with_parameters(
        min_headway_s=1000,
        platform_clearance_s=900,
        min_turnaround_s=900,
        dwell_per_passenger_s=2,
        max_dwell_s=40,
        run_margin=0.5,
        turn_margin_s=600,
        depot_headway_s=2000,
        fleet_limit=1,
        train_km_limit=1,
    )


@pytest.mark.parametrize("shaped_line", [*SHAPES, generated_line, operated_line])
@settings(max_examples=4)
@given(seed=st.integers(0, 10_000))
def test_a_day_that_runs_keeps_the_rules_taken_from_it(shaped_line, seed):
    scenario = roomy(shaped_line(seed, hours=2))
    timetable = regular_day(scenario, headway=600)
    eased = rules_from(stricter(scenario), timetable)
    assert not set(evaluate(eased, timetable).conflict_counts) - {"circulation"}
    assert eased.demand == scenario.demand


def shuttle():
    scenario = roomy(generated_line(1, stations=6, hours=3, depots=[0, -1]))
    timetable = shuttle_timetable(scenario)
    return rules_from(scenario, timetable), timetable


def test_rules_that_are_kept_do_not_change():
    scenario, timetable = shuttle()
    assert rules_from(scenario, timetable) is scenario


def test_trains_under_a_minute_apart_stay_a_conflict():
    scenario, timetable = shuttle()
    close = timetable.with_trips([timetable.trip("U005").shifted(-270)])
    eased = rules_from(scenario, close)
    assert eased.parameters.min_headway_s == scenario.parameters.min_headway_s
    assert "min_headway" in evaluate(eased, close).conflict_counts


def test_one_gap_along_the_line_is_one_cause_and_so_is_one_dwell_all_day():
    scenario, timetable = shuttle()
    stations = list(scenario.stations)
    stations[2] = replace(stations[2], min_dwell_s=50)
    periods = [replace(period, max_headway_s=400) for period in scenario.periods]
    strict = replace(scenario, stations=stations, periods=periods)
    conflicts = evaluate(strict, delete_trips(timetable, {"U005"})).conflicts
    causes = causes_of(conflicts)
    assert sorted(map(id, conflicts)) == sorted(id(c) for one in causes for c in one.conflicts)
    gap, dwell = ([c for c in causes if c.worst.rule == r] for r in ("max_headway", "dwell"))
    assert [(cause.trips, cause.extent) for cause in gap] == [(("U004", "U006"), "at 5 stations")]
    assert [cause.extent for cause in dwell] == [f"{len(timetable) - 1} times"]
