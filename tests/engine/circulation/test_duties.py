from dataclasses import replace
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.circulation.duties import build_duties, circulate
from engine.circulation.roster import overnight_stock
from engine.evaluation import evaluate
from engine.model.fields import UNLIMITED
from engine.model.timetable import Timetable
from tests.lines import example, make_trip, operated_line, shuttle_timetable, worked_timetable

SIX = 6 * 3600
WORKED = example("worked")


def line_with(tracks, depot=UNLIMITED, **parameters):
    """A depot and plenty of tracks at West; East as given."""
    west, market, east = WORKED.stations
    stations = (
        replace(west, turn_tracks=9),
        market,
        replace(east, turn_tracks=tracks, depot_units=depot),
    )
    return replace(WORKED, stations=stations).with_parameters(**parameters)


def at_east(arrivals, departures):
    ups = [make_trip(WORKED, f"U{i}", 0, 2, SIX + t - 330) for i, t in enumerate(arrivals)]
    downs = [make_trip(WORKED, f"D{i}", 2, 0, SIX + t) for i, t in enumerate(departures)]
    return Timetable(ups + downs)


def turns_at_east(line, timetable):
    evaluation = evaluate(line, timetable)
    names = [trip.name for trip in timetable]
    return {
        (names[s.arriving], names[s.leaving]) for s in evaluation.roster.turns if s.station == 2
    }


def test_the_worked_example_gets_its_own_duties_back():
    bare = Timetable([replace(trip, duty="", unit="") for trip in worked_timetable()])
    assert build_duties(WORKED, bare) == worked_timetable()


def test_trains_leave_in_the_order_in_which_they_came():
    line = line_with(2)
    built = build_duties(line, at_east([400, 600], [800, 1000]))
    assert turns_at_east(line, built) == {("U0", "D0"), ("U1", "D1")}


def test_with_one_track_the_earlier_train_goes_to_the_depot_and_comes_out_again():
    line = line_with(1)
    built = build_duties(line, at_east([400, 600], [800, 1000]))
    assert turns_at_east(line, built) == {("U1", "D0")}
    assert built.trip("U0").unit == built.trip("D1").unit
    assert overnight_stock(built, evaluate(line, built).roster) == {"West": 2}


def test_without_a_depot_a_turn_that_is_too_quick_is_still_made_and_shown():
    line = line_with(2, depot=0)
    counts = evaluate(line, build_duties(line, at_east([400], [500]))).conflict_counts
    assert counts.get("turnaround") == 1 and "circulation" not in counts


def test_no_turn_is_made_where_the_depot_is_quicker():
    line = line_with(2, min_turnaround_s=500)
    assert turns_at_east(line, build_duties(line, at_east([400], [1000]))) == set()


def test_an_empty_timetable_stays_empty():
    assert build_duties(WORKED, Timetable()) == Timetable()


def test_a_line_needs_no_periods_yet():
    assert build_duties(replace(WORKED, periods=()), worked_timetable()) == worked_timetable()


def faults(line, timetable):
    counts = evaluate(line, timetable).conflict_counts
    return {rule: n for rule, n in counts.items() if rule not in ("service_span", "max_headway")}


def with_station(line, k, **values):
    stations = list(line.stations)
    stations[k] = replace(stations[k], **values)
    return replace(line, stations=stations)


def test_a_turn_without_its_margin_is_made_only_where_there_is_no_depot():
    timetable = at_east([400], [540])
    line = line_with(2, turn_margin_s=30)
    assert faults(line, build_duties(line, timetable)) == {}
    line = line_with(2, depot=0, turn_margin_s=30)
    assert faults(line, build_duties(line, timetable)) == {"margin": 1}


def test_too_few_tracks_are_shown_as_such_however_often():
    line = line_with(1, depot=0)
    timetable = at_east(range(400, 1800, 200), range(700, 2100, 200))
    assert faults(line, build_duties(line, timetable)) == {"turn_tracks": 6}


def test_a_depot_or_a_fleet_that_is_too_small_is_shown_as_such():
    timetable = at_east([400, 600, 800], [600, 800, 1000])
    line = with_station(line_with(2), 0, depot_units=2)
    assert faults(line, build_duties(line, timetable)) == {"depot": 1}
    line = line_with(2, fleet_limit=2)
    assert faults(line, build_duties(line, timetable)) == {"fleet": 1}


def test_a_dearer_turn_is_made_to_keep_the_depot_headway():
    timetable = at_east([400, 600], [1500, 1700])
    line = line_with(2, min_turnaround_s=500)
    assert turns_at_east(line, build_duties(line, timetable)) == set()
    line = with_station(line, 2, depot_headway_s=201)
    assert len(turns_at_east(line, build_duties(line, timetable))) == 1


def test_a_long_layover_is_spent_in_the_depot_if_time_on_duty_is_dear():
    # The depot takes 4 minutes more than a turn, at 64 each, and saves 4 minutes on duty.
    timetable = at_east([400], [1000])
    for rate, turns in [(63, {("U0", "D0")}), (65, set())]:
        line = line_with(2, duty_cost_per_min=rate)
        assert turns_at_east(line, build_duties(line, timetable)) == turns


def test_no_train_turns_where_the_caller_forbids_it():
    line = line_with(2)
    assert turns_at_east(line, circulate(line, at_east([400], [800]), no_turns_at=[2])) == set()


def test_a_stabled_unit_runs_the_first_train_and_another_takes_its_place():
    line = with_station(line_with(1, depot=0), 2, stabling_units=1)
    built = build_duties(line, at_east([400, 1400], [100, 800]))
    assert faults(line, built) == {}
    assert turns_at_east(line, built) == {("U0", "D1")}
    assert overnight_stock(built, evaluate(line, built).roster) == {"West": 1, "East": 1}


OPENING_AT_MARKET = Timetable(
    [make_trip(WORKED, "first", 1, 2, SIX), make_trip(WORKED, "back", 2, 0, SIX + 400)]
)
EMPTY_RUNS = [
    make_trip(WORKED, "early", 0, 1, SIX - 400, empty=True),
    make_trip(WORKED, "in time", 0, 1, SIX - 150, empty=True),
    make_trip(WORKED, "idle", 0, 2, SIX + 900, empty=True),
]


def test_only_the_empty_run_that_serves_best_is_run_and_it_runs_on_into_service():
    line = line_with(1, depot=0)
    built = circulate(line, OPENING_AT_MARKET, optional=EMPTY_RUNS)
    assert [(t.name, t.duty) for t in built] == [("in time", "1"), ("first", "1"), ("back", "1")]
    assert faults(line, built) == {}


def test_an_empty_run_that_is_needed_is_run_even_beyond_the_train_km_limit():
    line = line_with(1, depot=0, train_km_limit=9)
    assert faults(line, circulate(line, OPENING_AT_MARKET, optional=EMPTY_RUNS)) == {"train_km": 1}


@pytest.mark.parametrize(
    ("depot", "stands", "duty", "joined"),
    [(0, 90, "", True), (5, 90, "", False), (5, 90, "7", True), (5, 30, "", True)],
)
def test_passenger_trips_are_joined_where_they_are_or_must_be(depot, stands, duty, joined):
    line = with_station(line_with(2), 1, depot_units=depot)
    trips = [
        make_trip(line, "A", 0, 1, SIX, duty=duty),
        make_trip(line, "B", 1, 2, SIX + 120 + stands, duty=duty),
        make_trip(line, "C", 2, 0, SIX + 900),
    ]
    built = build_duties(line, Timetable(trips))
    assert (built.trip("A").duty == built.trip("B").duty) == joined
    assert faults(line, built) == {}


@pytest.mark.parametrize("seed", range(12))
def test_a_valid_circulation_is_never_made_invalid_or_dearer(seed):
    line = operated_line(seed, depots=[0], turn_margin_s=0, depot_headway_s=0)
    stations = [replace(s, min_turnaround_s=None, turn_tracks=9) for s in line.stations]
    line = replace(line, stations=stations)
    given_plan = evaluate(line, shuttle_timetable(line, headway=400))
    built = evaluate(line, build_duties(line, given_plan.timetable))
    assert built.conflict_counts == given_plan.conflict_counts
    assert built.figures.operating_cost <= given_plan.figures.operating_cost + 1e-6
    assert build_duties(line, built.timetable) == built.timetable


moments = st.lists(st.integers(2, 12), min_size=1, max_size=3, unique=True)


@given(moments, moments, st.integers(1, 2))
def test_no_other_pairing_turns_more_trains(arrivals, departures, tracks):
    line = line_with(tracks)
    timetable = at_east(
        [200 * t for t in sorted(arrivals)], [200 * t + 100 for t in sorted(departures)]
    )
    ups, downs = ([t for t in timetable if t.name[0] == way] for way in "UD")
    most = 0
    for partners in set(permutations([*downs, *[None] * len(ups)], len(ups))):
        links = [(a, b) for a, b in zip(ups, partners, strict=True) if b and b.start >= a.end + 120]
        labelled = timetable.with_trips(
            replace(trip, duty=a.name, unit=a.name) for a, b in links for trip in (a, b)
        )
        if "turn_tracks" not in evaluate(line, labelled).conflict_counts:
            most = max(most, len(links))
    built = build_duties(line, timetable)
    assert len(turns_at_east(line, built)) == most
    assert not {"turn_tracks", "turnaround", "circulation"} & set(
        evaluate(line, built).conflict_counts
    )
