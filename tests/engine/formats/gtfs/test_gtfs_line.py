import pytest

from engine.evaluation import evaluate
from engine.model.clock import parse_clock
from engine.model.fields import UNLIMITED
from tests.feeds import KM_OF_LATITUDE, stop_times, trips

FREQUENCIES = "trip_id,start_time,end_time,headway_secs"


def letters(line):
    return "".join(name[-1] for name in line.scenario.names)


def km(line):
    return pytest.approx([station.km for station in line.scenario.stations], abs=2e-3)


def north(kilometres):
    return 10 + kilometres / KM_OF_LATITUDE


def test_direction_0_is_up(read):
    assert letters(read(trips(D1="ABC", D2="ABC", U1="CBA"))) == "CBA"


def test_a_route_for_one_direction_is_pointed_out(read):
    one_way, both = read(trips(U1="ABC")), read(trips(U1="ABC", D1="CBA"))
    assert ["go one way" in " ".join(line.notes) for line in (one_way, both)] == [True, False]
    assert not one_way.scenario.problems


def test_no_trip_need_run_the_whole_line(read):
    line = read(trips(U1="BCD", U2="ABC", D1="FEDC", U3="CD"))
    assert (letters(line), len(line.timetable)) == ("ABCDEF", 4)


def test_trips_that_cannot_be_read_are_counted_and_named(read):
    line = read(
        trips(U1="ABCDE", D1="EDCBA", U5="A")
        | {"U6": ["U6,,,A,1,", "U6,7:00:00,,B,2,"], "U7": stop_times("U7", "AB", 48 * 3600)}
    )
    assert (letters(line), set(line.timetable.index)) == ("ABCDE", {"U1", "D1"})
    assert line.notes[:3] == (
        "Left out for calling at fewer than two stations (1): U5.",
        "Left out for having no time at the first or last stop (1): U6.",
        "Left out for running later than 48:00 (1): U7.",
    )


def test_the_stopping_trains_make_the_line_even_if_expresses_are_more(read):
    assert letters(read(trips(U1="ACE", U2="ACE", U3="ACE", D1="EDCBA"))) == "ABCDE"


def test_platforms_belong_to_their_parent_station(read):
    stops = ["stop_id,stop_name,stop_lat,stop_lon,parent_station"]
    for k, name in enumerate("ABC"):
        stops += [
            f"{name},{name},{north(k)},20,",
            *(f"{name}{p},Platform {p},,,{name}" for p in "12"),
        ]
    line = read(trips(U1=["A1", "B1", "B2", "C1"], D1=["C2", "B2", "A2"]), stops=stops)
    assert line.scenario.names == ("A", "B", "C")
    assert line.scenario.stations[1].lat == north(1)
    up = line.timetable.trip("U1")
    assert up.departures[1] - up.arrivals[1] == 180


def test_facing_stops_are_one_station_but_distant_namesakes_are_two(read):
    stops = [
        "stop_id,stop_name,stop_lat,stop_lon",
        *(f"{s},Western,{north(k)},20" for s, k in [("A", 0), ("a", 0.3), ("C", 2), ("c", 2)]),
        f"B,Park northbound,{north(1)},20",
        f"b,Park southbound,{north(1.05)},20",
    ]
    line = read(trips(U1="ABC", D1="cba"), stops=stops)
    assert line.scenario.names == ("Western (A)", "Park northbound", "Western (C)")
    assert len(line.timetable) == 2


@pytest.mark.parametrize(
    ("unit", "name"), [(1, "kilometres"), (1e-3, "metres"), (1.609344, "miles"), (3.048e-4, "feet")]
)
def test_the_unit_of_distance_is_detected(read, unit, name):
    line = read({"U1": stop_times("U1", "ABC", km=[km / unit for km in (5, 6.1, 7.5)])})
    assert km(line) == [0, 1.1, 2.5]
    assert f"in {name}." in line.notes[0]


def test_distances_that_fit_no_unit_give_way_to_straight_lines(read):
    assert km(read({"U1": stop_times("U1", "ABC", km=[0, 50, 100])})) == [0, 1, 2]


def test_distances_follow_the_shape_unless_it_lies_elsewhere(read):
    bend = [(north(0), 20), (north(0.5), 20.00343), (north(1), 20), (north(3), 20)]
    for points, expected in [(bend, [0, 1.25, 2.25]), ([p[::-1] for p in bend], [0, 1, 2])]:
        shapes = ["shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence"]
        shapes += [f"s,{lat},{lon},{5 * k}" for k, (lat, lon) in enumerate(points)]
        listed = ["route_id,service_id,trip_id,shape_id", "R,week,U1,s"]
        assert km(read(trips(U1="ABC"), shapes=shapes, trips=listed)) == expected


def test_unknown_distances_are_owned_up_to(read):
    line = read(trips(U1="ABC"), stops=["stop_id", "A", "B", "C"])
    assert "no length for 2 sections" in line.notes[0]
    assert not line.scenario.problems


def test_blank_times_are_filled_by_distance(read):
    rows = ["U1,,6:00:00,A,1,0", "U1,,,B,5,1.0", "U1,,,C,10,2.5", "U1,6:08:00,,D,20,4.0"]
    trip = read({"U1": rows}).timetable.trip("U1")
    assert trip.arrivals == trip.departures == (21_600, 21_720, 21_900, 22_080)


@pytest.mark.parametrize("written", ["24:01:00", "00:01:00"])
def test_a_trip_runs_on_past_midnight(read, written):
    line = read({"U1": ["U1,23:59:00,23:59:00,A,1,", f"U1,{written},{written},B,2,"]})
    assert line.timetable.trip("U1").end == line.scenario.closes == parse_clock("24:01")


def test_frequencies_leave_from_their_start_and_not_at_their_end(read):
    rows = [FREQUENCIES, "U1,08:00:00,08:10:00,300", "U1,08:10:00,08:20:01,600"]
    template = ["U1,0:00:00,0:00:20,A,1,", "U1,0:02:20,0:02:40,B,2,"]
    timetable = read({"U1": template}, frequencies=rows).timetable
    starts = [parse_clock(clock) for clock in ("08:00", "08:05", "08:10", "08:20")]
    assert [(trip.start, trip.end) for trip in timetable] == [(t, t + 120) for t in starts]
    assert timetable.trips[1].name == "U1@08:05:00"


def test_blocks_are_duties_and_other_trips_get_their_own(read):
    listed = ["route_id,service_id,trip_id,block_id", "R,week,U1,1", "R,week,D1,1"]
    listed += ["R,week,U2,", "R,week,D2,"]
    line = read(trips(U1="ABC", D1="CBA", U2="ABC", D2="CBA"), trips=listed)
    assert [(t.duty, t.unit) for t in line.timetable] == [("1", "1")] * 2 + [("X1", "X1")] * 2


def test_the_derived_scenario_allows_what_the_feed_runs(read):
    patterns = {
        "U1": stop_times("U1", "ABCD", run=100, dwell=20),
        "D1": stop_times("D1", "DCBA", run=110, dwell=25),
        "U2": stop_times("U2", "ABC", run=100, dwell=20),
        "D2": stop_times("D2", "CBA", run=110, dwell=25),
    }
    rows = [FREQUENCIES, "U1,6:00:00,9:00:00,600", "D1,6:08:00,9:08:00,600"]
    rows += ["U2,7:02:30,8:00:00,600", "D2,7:13:00,8:10:00,600"]
    scenario, timetable, _ = read(patterns, frequencies=rows)
    times = [(s.run_up_s, s.run_down_s, s.min_dwell_s) for s in scenario.stations]
    assert times == [(100, 110, 0), (100, 110, 20), (100, 110, 20), (0, 0, 0)]
    assert [s.turn_tracks for s in scenario.stations] == [2, 0, 1, 2]
    assert [s.depot_units for s in scenario.stations] == [UNLIMITED, 0, 0, 0]
    assert [(p.max_headway_s, p.peak) for p in scenario.periods] == [
        (600, n == 1) for n in range(3)
    ]
    assert scenario.parameters.min_headway_s == 150
    assert evaluate(scenario, timetable).conflicts == ()
