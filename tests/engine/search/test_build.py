"""Building the day of a service plan."""

import random
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import Band, FirstLast, InputError, NoPlanError, ServicePlan, build_timetable
from engine.model.service import DIRECTIONS
from engine.search.solution import BandError
from tests.lines import crowded_middle, example, generated_line, operated_line

seeds = st.integers(0, 10**6)
H = 3600
LINE = crowded_middle(tracks=1)  # Open from 06:00 to 14:00.
FULL, SHORT = ("S0", "S12"), ("S4", "S8")
DAY = ServicePlan(
    (Band(6 * H, 7 * H, 600), Band(7 * H, 10 * H, 180, (FULL, SHORT)), Band(10 * H, 14 * H, 480))
)


def random_plan(scenario, rng):
    edges = sorted(
        rng.sample(range(scenario.opens + 1800, scenario.closes - 1200, 1800), rng.randint(0, 2))
    )
    edges = [scenario.opens, *edges, scenario.closes]
    turning = [s.name for s in scenario.stations[1:-1] if s.turn_tracks]
    full = scenario.names[0], scenario.names[-1]
    short = (full[0], rng.choice(turning)) if turning else full
    bands = []
    for start, end in pairwise(edges):
        routes = rng.choice([(), (), (full, short), (full, full, short)])
        headway = rng.choice([240, 300] if routes else [240, 300, 360, 450, 600])
        bands.append(Band(start, end, headway, routes))
    return ServicePlan(bands)


def trains_by_band(built, service):
    """By band and direction: when each passenger train passes the timing station, and the trip."""
    scenario, grid = built.evaluation.scenario, built.evaluation.grid
    found = defaultdict(list)
    for row, trip in enumerate(built.timetable):
        direction = grid.direction[row]
        station = scenario.names[service.shared_stretch(scenario)[direction]]
        if not trip.empty and station in trip.stations[:-1]:
            time = trip.departures[trip.stations.index(station)]
            for band in service.bands:
                # The joins may take up to one of the longest headways on each side.
                if band.runs(DIRECTIONS[direction]) and band.start + 600 <= time < band.end - 600:
                    found[band, direction].append((time, trip))
    return {key: sorted(trains, key=lambda one: one[0]) for key, trains in found.items()}


def assert_as_asked(built, service):
    assert not built.evaluation.conflicts
    for (band, _), trains in trains_by_band(built, service).items():
        assert set(np.diff([time for time, _ in trains])) <= {band.headway_s}
        profiles = defaultdict(set)
        for _, trip in trains:
            profiles[trip.stations].add(tuple((trip.times - trip.start).flat))
        assert all(len(times) == 1 for times in profiles.values())


@settings(max_examples=60)
@given(seeds, st.sampled_from([None, [0, -1], [2]]))
def test_a_day_has_the_headways_asked_for_or_the_refusal_names_its_band(seed, depots):
    scenario = generated_line(seed, stations=6, hours=4, depots=depots)
    service = random_plan(scenario, random.Random(seed))
    try:
        assert_as_asked(build_timetable(scenario, service), service)
    except BandError as refusal:
        assert refusal.band in service.bands and refusal.band.label in str(refusal)
        assert refusal.suggestion is None or build_timetable(scenario, refusal.suggestion).timetable


@pytest.mark.parametrize("make", [generated_line, operated_line])
def test_most_plans_for_a_line_with_two_depots_are_built(make):
    built = 0
    for seed in range(20):
        scenario = make(seed, stations=6, hours=4, depots=[0, -1])
        try:
            build_timetable(scenario, random_plan(scenario, random.Random(seed)))
            built += 1
        except BandError:
            continue
    assert built >= 17


def test_routes_repeat_in_order_and_short_trips_turn_where_they_end():
    built = build_timetable(LINE, DAY)
    assert_as_asked(built, DAY)
    for direction in (0, 1):
        lengths = [
            len(trip.stations) for _, trip in trains_by_band(built, DAY)[DAY.bands[1], direction]
        ]
        assert len(lengths) > 50 and {*pairwise(lengths)} == {
            (13, 5),
            (5, 13),
        }
    turns = [stay for stay in built.evaluation.roster.turns if stay.station in (4, 8)]
    assert len(turns) > 45 and 0 < built.evaluation.figures.empty_trips < 16


def test_the_gap_at_a_join_lies_between_the_two_headways():
    service = ServicePlan(
        (Band(6 * H, 7 * H + 100, 600), Band(7 * H + 100, 9 * H, 210), Band(9 * H, 14 * H, 540))
    )
    starts = [
        t.start
        for t in build_timetable(LINE, service).timetable
        if t.stations[0] == "S0" and not t.empty
    ]
    assert all(210 <= gap <= 600 for gap in np.diff(starts)) and 9 * H in starts


def test_trips_outside_the_day_are_left_out_or_run_empty_and_the_planner_is_told():
    built = build_timetable(LINE, ServicePlan((Band(5 * H, 15 * H, 600),)))
    serving = [trip for trip in built.timetable if not trip.empty]
    assert min(trip.start for trip in serving) >= 6 * H and max(t.end for t in serving) <= 14 * H
    assert any(len(trip.stations) < 13 for trip in serving)
    assert [note.split()[1:3] for note in built.notes[:2]] == [["left", "out"], ["that", "run"]]


def test_promised_trains_come_on_top():
    promises = [FirstLast("S6", "S12", 6 * H), FirstLast("S12", "S0", None, 13 * H + 1500)]
    service = ServicePlan((Band(6 * H, 13 * H, 420),))
    built = build_timetable(replace(LINE, first_last=promises), service)
    assert_as_asked(built, service)
    assert any("first and last trains" in note for note in built.notes)


def test_empty_runs_bring_trains_to_a_terminal_without_a_depot():
    service = ServicePlan(
        (Band(6 * H, 8 * H, 600), Band(8 * H, 10 * H, 300), Band(10 * H, 14 * H, 600))
    )
    built = build_timetable(crowded_middle(depots=[0]), service)
    assert_as_asked(built, service)
    assert any(trip.empty and 7 * H < trip.start < 8 * H for trip in built.timetable)


def test_where_no_empty_run_fits_the_refusal_suggests_bands_that_run():
    xian = example("xian-1")
    service = ServicePlan(
        (Band(5 * H, 7 * H, 300), Band(7 * H, 9 * H, 180), Band(9 * H, 23 * H + 1200, 300))
    )
    with pytest.raises(BandError, match="must first get there") as refusal:
        build_timetable(xian, service)
    suggestion = refusal.value.suggestion
    assert_as_asked(build_timetable(xian, suggestion), suggestion)
    peak = next(band for band in suggestion.bands if band.headway_s == 180 and band.runs("up"))
    assert peak.start < 7 * H - 1200


def test_a_pinned_trip_stays_in_the_place_of_a_train():
    timetable = build_timetable(LINE, DAY).timetable
    trip = next(t for t in timetable if t.start > 11 * H and t.stations[0] == "S0")
    pinned = replace(trip.shifted(-50), pinned=True)
    again = build_timetable(LINE, DAY, start=timetable.with_trips([pinned])).timetable
    assert replace(again.trip(trip.name), duty=trip.duty, unit=trip.unit) == pinned
    assert len(again) == len(timetable)


def with_station(k, **values):
    return replace(
        LINE, stations=[replace(s, **values) if i == k else s for i, s in enumerate(LINE.stations)]
    )


@pytest.mark.parametrize(
    ("line", "peak", "reason"),
    [
        (LINE, Band(7 * H, 10 * H, 100), "1:40 is under the shortest headway, 2:00"),
        (
            with_station(12, depot_units=0, min_turnaround_s=400),
            Band(7 * H, 10 * H, 150),
            "2:30 needs 3 turning tracks at S12; it has 2",
        ),
        (LINE, Band(7 * H, 10 * H, 300, (FULL, ("S0", "S5"))), "S5, which has no turning track"),
        (LINE, Band(7 * H, 10 * H, 600, (FULL, SHORT)), r"gap of 20:00 at S\d+, .* allow 15:00"),
        (LINE, Band(7 * H, 10 * H, 960), "gap of 16:00"),
        (LINE.with_parameters(fleet_limit=10), Band(7 * H, 10 * H, 180), r"uses \d+ units"),
        (LINE.with_parameters(depot_headway_s=400), Band(7 * H, 10 * H, 130), "depot headway"),
    ],
)
def test_a_band_that_cannot_run_is_named_with_the_reason(line, peak, reason):
    with pytest.raises(NoPlanError, match=f"The band 07:00-10:00 cannot run.*{reason}"):
        build_timetable(line, ServicePlan((DAY.bands[0], peak, DAY.bands[2])))


@pytest.mark.parametrize(
    ("bands", "cause"),
    [
        ((), "at least one band"),
        ((Band(6 * H, 9 * H, 300), Band(8 * H, 14 * H, 300, direction="up")), "overlaps"),
        ((Band(9 * H, 6 * H, 300),), "must end after it starts"),
        ((Band(6 * H, 14 * H, 300, (("S0", "Mars"),)),), "not among the stations"),
        ((Band(6 * H, 14 * H, 300, (("S0", "S4"), ("S8", "S12"))),), "shares no stretch"),
        ((Band(6 * H, 14 * H, 2),), "limit is 10,000"),
    ],
)
def test_a_service_plan_that_makes_no_sense_is_bad_input(bands, cause):
    with pytest.raises(InputError, match=cause):
        build_timetable(LINE, ServicePlan(bands))


def test_a_hole_between_bands_is_refused_and_drags_no_band_from_its_time():
    service = ServicePlan((Band(6 * H, 9 * H, 300), Band(9 * H + 1800, 14 * H, 300)))
    with pytest.raises(BandError, match=r"06:00-09:00 cannot run\. No band follows it until 09:30"):
        build_timetable(LINE, service)


def test_a_band_keeps_its_round_times_after_one_at_the_longest_headway():
    service = ServicePlan(
        (Band(5 * H, 7 * H, 600), Band(7 * H, 11 * H, 240), Band(11 * H, 23 * H, 300))
    )
    timetable = build_timetable(example("bengaluru-purple"), service).timetable
    peak = [t.start for t in timetable if not t.empty and 7 * H + 600 < t.start < 10 * H]
    assert len(peak) > 80 and all((start - 7 * H) % 240 == 0 for start in peak)


def test_a_terminal_that_cannot_be_fed_in_time_is_not_blamed_on_its_stabling():
    line = with_station(12, depot_units=0, stabling_units=1).with_parameters(depot_headway_s=240)
    line = replace(line, first_last=[FirstLast("S6", "S12", 6 * H)])
    with pytest.raises(BandError) as refusal:
        build_timetable(line, ServicePlan((Band(6 * H, 14 * H, 180),)))
    assert "stabled" not in str(refusal.value)
