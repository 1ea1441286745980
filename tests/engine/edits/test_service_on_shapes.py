from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.metro_defaults import default_promises, for_study, with_default_promises
from engine.edits.promises import first_last
from engine.edits.service.band_demand import busiest_load
from engine.edits.service.first_bands import bands_by_period, choices, one_band
from engine.edits.service.route_text import read_cycle, write_cycle
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.clock import parse_clock as at
from engine.model.demand import Demand
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.scenario import Scenario
from engine.model.service import cycle_of, up_path
from engine.model.timetable import Timetable
from tests.lines import example, make_trip
from tests.shapes import SHAPES, branched_line

SEEDS, LINES, H = st.integers(0, 1000), st.sampled_from(SHAPES), 3600


def line_of(*links, rows=()):
    """Every section takes ten minutes, and trains do not stand."""
    names = dict.fromkeys("".join(links))
    return Scenario(
        [Station(name, turn_tracks=2, depot_units=9) for name in names],
        [Period(6 * H, 12 * H, 1200)],
        Demand.from_rows([(8 * H, 9 * H, *row) for row in rows]),
        sections=[Section(*link, 5, 600, 600) for link in links],
    ).with_parameters(dwell_reaction_s=0, dwell_per_passenger_s=0, transfer_s=300)


Y, RING = ("AB", "BC", "BD"), ("AB", "BC", "CD", "DE", "EA")


def test_first_and_last_trains_of_branches_are_apart_on_the_trunk():
    assert default_promises(line_of(*Y)) == (
        FirstLast("A", "C", at("06:00"), at("11:35")),
        FirstLast("A", "D", at("06:06"), at("11:20")),
        FirstLast("C", "A", at("06:00"), at("11:35")),
        FirstLast("D", "A", at("06:06"), at("11:20")),
    )


def test_a_ring_promises_laps_from_its_depot_both_ways():
    promises = [FirstLast("A", end, at("06:00"), at("11:05")) for end in "CD"]
    assert list(default_promises(line_of(*RING))) == promises
    unfinished = replace(line_of(*RING), periods=())
    assert default_promises(unfinished) == (FirstLast("A", "C"), FirstLast("A", "D"))


def test_no_train_can_be_promised_from_one_branch_to_another():
    line = replace(line_of(*Y), first_last=[FirstLast("C", "D", 7 * H)])
    (problem,) = first_last.impossible_promises(line)
    assert problem.message == "No train runs from C to D: passengers change at B."


@given(SEEDS, LINES)
def test_no_suggestion_is_impossible_on_any_shape(seed, line):
    line = line(seed, hours=3, run_margin=0.05)
    filled = replace(line, first_last=first_last.fill_in(line, line.names))
    assert {row.station for row in filled.first_last} == {*line.names}
    assert all(line.opens <= row.first <= row.last for row in filled.first_last)
    assert not (filled.problems or list(first_last.impossible_promises(filled)))
    gaps = [
        min(abs(one.first - other.first), abs(one.last - other.last))
        for one, other in combinations(default_promises(line), 2)
        if one.station == other.station
    ]
    assert gaps or not line.shape.junctions
    assert line.shape.is_ring or all(gap >= 300 for gap in gaps)
    default = with_default_promises(line)
    assert len(for_study(default, "run_margin", [0, 0.2]).first_last) == len(default.first_last)


@given(SEEDS)
def test_trains_that_leave_just_as_promised_keep_clear_of_each_other(seed):
    line = with_default_promises(branched_line(seed, hours=3))
    ends = [(line.index[row.station], line.index[row.towards], row) for row in line.first_last]
    times = [(a, b, time) for a, b, row in ends for time in (row.first, row.last)]
    trips = [make_trip(line, f"T{n}", *one) for n, one in enumerate(times)]
    broken = evaluate(line, Timetable(trips)).conflict_counts
    assert not {"min_headway", "platform", "first_last", "service_day"} & {*broken}


@pytest.mark.parametrize(("links", "second"), [(Y, "06:08"), (RING, "06:10")])
def test_promised_trains_leave_and_enter_a_depot_its_headway_apart(links, second):
    line = line_of(*links).with_parameters(depot_headway_s=450)
    one, other = (row for row in default_promises(line) if row.station == "A")
    assert (one.first, other.first) == (at("06:00"), at(second))
    assert one.last - other.last >= 450


@pytest.mark.parametrize(
    ("name", "text", "cycle"),
    [
        ("branches", "1 × Northgate, 1 × Airport", ()),
        (
            "branches",
            "2 × Northgate, 1 × Harbour – Fork",
            (("Harbour", "Northgate"),) * 2 + (("Harbour", "Fork"),),
        ),
        (
            "branches",
            "Airport express (Central, Fork)",
            (("Harbour", "Central", "Fork", "Airport"),),
        ),
        ("ring", "lap", ()),
        ("ring", "3 × lap, 1 × R17 – R04", (("R01", "R01"),) * 3 + (("R17", "R04"),)),
        (
            "express",
            "1 × whole line, 1 × whole line express (non-stop)",
            (("S01", "S17"), ("S01", "S17", "S17")),
        ),
    ],
)
def test_routes_are_written_as_they_are_typed(name, text, cycle):
    line = example(name)
    assert read_cycle(text, line) == read_cycle(text.upper().replace("×", "x"), line) == cycle
    assert write_cycle(cycle, line) == text


def test_a_route_goes_by_a_terminal_only_if_no_other_has_it():
    assert read_cycle("whole line", line_of(*Y)) == ()
    with pytest.raises(InputError, match=r"“A” is not a route of this line. Write “C”"):
        read_cycle("C, A", line_of(*Y))
    every = "1 × E – C, 1 × F – D, 1 × E – D, 1 × F – C"
    assert write_cycle((), line_of(*Y, "EA", "FA")) == every


@given(st.lists(st.sets(st.integers(1, 4)), min_size=1, max_size=4))
def test_expresses_read_back_whatever_their_calls_are_called(stops):
    names = ["A", "Mill", "Mill, North", "Quay (old)", "express (x)", "Z"]
    line = Scenario([Station(name) for name in names])
    cycle = tuple(("A", *([names[k] for k in sorted(calls)] or ["Z"]), "Z") for calls in stops)
    assert set(read_cycle(write_cycle(cycle, line), line)) == set(cycle)


def minutes_with_load(per_hour):
    steps = np.flatnonzero(per_hour)
    return steps[0] * 5, steps[-1] * 5 + 5, per_hour.max()


def test_a_journey_between_branches_loads_both_directions():
    up, down = busiest_load(line_of(*Y, rows=[("C", "D", 600)])).per_hour
    assert minutes_with_load(down) == (490, 550, 600)  # At B, ten minutes after boarding.
    assert minutes_with_load(up) == (485, 545, 600)  # At A, before those who change come to B.


def test_a_ride_past_the_depot_goes_on_in_the_next_lap():
    line = line_of(*RING, rows=[("E", "B", 600), ("A", "B", 100)])
    up, down = busiest_load(line).per_hour
    assert (up[[440 // 5, 500 // 5, 545 // 5]].tolist(), down.max()) == ([600, 700, 600], 0)


def test_the_first_bands_allow_for_each_branch_having_every_second_train():
    quiet, busy = line_of(*Y), line_of(*Y, rows=[("A", "C", 1500), ("A", "B", 1000)])
    assert [one_band(line).bands[0].headway_s for line in (quiet, busy)] == [600, 270]


@given(SEEDS, LINES)
def test_the_first_bands_give_every_journey_a_train(seed, line):
    line = line(seed, hours=2)
    service = bands_by_period(line)
    assert service.problems(line) == ()
    paths = [up_path(line, route) for route in cycle_of(line, service.bands[0])]
    if line.shape.is_ring:
        assert [set(path) for path in paths] == [set(range(len(line.stations)))]
    else:
        assert {(path[0], path[-1]) for path in paths} == {*line.shape.through_routes}


def test_a_strict_period_reaches_only_the_trains_that_run_in_it():
    """Down trains leave C and D ten minutes before their time at B; up trains take twenty."""
    periods = [Period(6 * H, 9 * H, 1200), Period(9 * H, 10 * H, 600), Period(10 * H, 14 * H, 1200)]
    bands = bands_by_period(replace(line_of(*Y), periods=periods)).bands
    assert [(band.end, band.headway_s) for band in bands] == [
        (at("08:30"), 600),
        (at("10:15"), 300),
        (at("14:00"), 600),
    ]


def test_further_choices_of_first_bands_keep_further_below_the_limit():
    quiet, busy = line_of(*Y), line_of(*Y, rows=[("A", "C", 1500)])
    assert [plan.bands[0].headway_s for plan in choices(one_band, quiet)] == [600, 570, 540, 510]
    assert choices(one_band, busy) == [one_band(busy)]
