"""Synthetic feeds of lines with branches, rings and expresses, and of shapes beyond the model."""

import datetime as dt

import pytest

from engine.cli.main import main
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line
from engine.formats.sources import load_case
from tests.feeds import KM_OF_LATITUDE, feed_tables, stop_times, trips, write_feed

SIX = 6 * 3600


def links(line):
    return {s.from_station[-1] + s.to_station[-1] for s in line.scenario.sections}


def letters(names):
    return "".join(name[-1] for name in names)


def broken(line):
    return set(evaluate(line.scenario, line.timetable).conflict_counts)


@pytest.fixture
def routes(tmp_path):
    """A feed from each route's trips, as their direction_id and their stops."""

    def feed(**patterns):
        rows = [(route, *trip.split(":")) for route, own in patterns.items() for trip in own]
        tables = feed_tables(
            trips(**{f"T{n}": stops for n, (_, _, stops) in enumerate(rows)}),
            routes=["route_id,route_type", *(f"{route},1" for route in patterns)],
            trips=["route_id,service_id,trip_id,direction_id"]
            + [f"{route},week,T{n},{way}" for n, (route, way, _) in enumerate(rows)],
        )
        return write_feed(tmp_path / "feed.zip", tables)

    return feed


def line_of(path, *routes, **options):
    return read_line(Feed(path), routes, dt.date(2030, 1, 7), **options)


def test_every_terminal_of_a_branched_line_gets_its_tracks(read):
    line = read(trips(U1="ABCD", D1="DCBA", U2="ABCEF", D2="FECBA"))
    assert links(line) == {"AB", "BC", "CD", "CE", "EF"}
    assert [s.km for s in line.scenario.sections if s.to_station[-1] == "E"] == [pytest.approx(2)]
    assert {s.name[-1]: s.turn_tracks for s in line.scenario.stations if s.turn_tracks} == {
        "A": 2,
        "D": 2,
        "F": 2,
    }
    assert (len(line.timetable), broken(line)) == (4, set())


def test_each_direction_may_have_its_own_route(routes, tmp_path):
    path, out = routes(R=[":ABCD", ":ABCD"], R2=[":DCBA"]), tmp_path / "line"
    flags = ["--route", "R", "--route", "R2", "--date", "2030-01-07", "--out", str(out)]
    assert main(["import", "gtfs", str(path), *flags]) == 0
    assert [letters(t.stations) for t in load_case(out).timetable] == ["ABCD", "ABCD", "DCBA"]
    assert not (out / "sections.csv").exists()


def test_the_first_route_says_which_way_is_up(routes):
    path = routes(R=["0:ABC", "1:CBA"], S=["1:ABD", "0:DBA"] * 3)
    assert links(line_of(path, "R", "S")) == {"AB", "BC", "BD"}
    assert links(line_of(path, "S", "R")) == {"BA", "CB", "DB"}


def test_a_route_that_does_not_run_that_day_is_named(routes):
    assert line_of(routes(R=["0:AB"], S=[]), "R", "S").notes[0].startswith("Route S does not run")


def test_a_ring_run_one_way(read):
    line = read(trips(**{f"U{n}": "ABCDEA" for n in range(5)}))
    assert links(line) == {"AB", "BC", "CD", "DE", "EA"}
    assert [letters(trip.stations) for trip in line.timetable] == ["ABCDEA"] * 5
    assert broken(line) == {"service_span"}


def test_a_trip_that_goes_round_again_is_cut_into_laps_that_run_on(read):
    listed = ["route_id,service_id,trip_id,block_id", "R,week,U,7", "R,week,D,8"]
    line = read(trips(U="BCDABCDABC", D="BADCB"), trips=listed)
    laps = [trip for trip in line.timetable if trip.duty == "7"]
    assert [(t.name, letters(t.stations)) for t in laps] == [
        ("U", "BCDAB"),
        ("U-2", "BCDAB"),
        ("U-3", "BC"),
    ]
    assert (laps[1].start - laps[0].end, line.scenario.stations[0].min_dwell_s) == (30, 30)
    assert not broken(line) & {"dwell", "turnaround", "run_time", "platform"}


def test_a_lap_may_end_at_another_platform(read):
    stops = [*feed_tables({})["stops"], "a,Station A,10.0001,20"]
    assert links(read(trips(U="ABCDa"), stops=stops)) == {"AB", "BC", "CD", "DA"}


def test_a_ring_is_measured_along_its_shape(read):
    corners = dict(zip("ABCD", [(0, 0), (1, 0), (1, 2), (0, 2)], strict=True))
    points = [(0, 0.5), *corners.values(), (0, 0.5)]
    degrees = [f"{y / KM_OF_LATITUDE + 0.1},{x / KM_OF_LATITUDE}" for y, x in points]
    line = read(
        trips(U="ABCDA"),
        stops=["stop_id,stop_lat,stop_lon", *map("{},{}".format, "ABCD", degrees[1:])],
        shapes=["shape_id,shape_pt_sequence,shape_pt_lat,shape_pt_lon"]
        + [f"s,{k},{point}" for k, point in enumerate(degrees)],
        trips=["route_id,service_id,trip_id,shape_id", "R,week,U,s"],
    )
    assert [s.km for s in line.scenario.sections] == pytest.approx([1, 2, 1, 2], abs=1e-3)
    assert "along the route's shape" in line.notes[0]


def test_namesakes_on_two_branches_stay_apart(read):
    stops = feed_tables({})["stops"]
    stops[4], stops[7] = "D,Mill Road,10.03,20", "G,Mill Road,10.03,20.005"
    line = read(trips(U1="ABCDE", D1="EDCBA", U2="ABFGH", D2="HGFBA"), stops=stops)
    assert {"Mill Road (D)", "Mill Road (G)"} < set(line.scenario.names)


def test_a_trip_that_goes_out_and_back_is_one_each_way(read):
    rows = ["trip_id,start_time,end_time,headway_secs", "U,07:00:00,07:20:00,600"]
    line = read(trips(U="ABCBA"), frequencies=rows)
    starts = [(letters(trip.stations), trip.start - 7 * 3600) for trip in line.timetable]
    assert starts == [("ABC", 0), ("CBA", 300), ("ABC", 600), ("CBA", 900)]


@pytest.mark.parametrize(("time", "passes_at"), [("7:01:50", 110), ("", 100)])
def test_a_stop_where_nobody_gets_on_or_off_is_passed(read, time, passes_at):
    header = feed_tables({})["stop_times"][0] + ",pickup_type,drop_off_type"
    express = ["X,7:00:00,,A,1,,0,1", f"X,{time},,B,2,,1,1", "X,7:03:20,,C,3,,1,0"]
    line = read({"U": [], "X": []}, stop_times=[header, *stop_times("U", "ABC"), *express])
    trip = line.timetable.trip("X")
    assert (letters(trip.passed), trip.departures[1] - trip.start) == ("B", passes_at)
    assert [s.run_up_s for s in line.scenario.stations] == [120, 120, 0]
    assert line.scenario.stations[1].min_dwell_s == 30
    assert "run_time" not in broken(line)


def test_a_station_where_no_train_calls_is_pointed_out(read):
    header = feed_tables({})["stop_times"][0] + ",pickup_type,drop_off_type"
    rows = [f"{row},{shut},{shut}" for row, shut in zip(stop_times("U", "ABC"), "010", strict=True)]
    notes = read({"U": []}, stop_times=[header, *rows]).notes
    assert any(note.startswith("No train calls at Station B") for note in notes)


def test_a_few_odd_trips_are_left_out_and_named(read):
    usual = {f"U{n}": "ABCD" for n in range(10)}
    line = read(trips(**usual, odd="ABFD"))
    assert (set(line.timetable.index), line.scenario.sections) == (set(usual), ())
    assert "two routes between Station B and Station D" in line.notes[0]
    assert line.notes[0].endswith("left out (1): odd.")


def test_a_route_that_was_asked_for_is_never_an_oddity(routes):
    path = routes(R=["0:ABC"] * 20, S=["0:EF"])
    with pytest.raises(InputError, match=r"(?s)Choose fewer.*Station E and Station F share no"):
        line_of(path, "R", "S")
    assert len(line_of(path, "R", "S", leave_out_misfits=True).timetable) == 20


def test_the_command_offers_to_read_the_part_that_fits(routes, tmp_path, capsys):
    path, out = routes(R=["0:ABCD", "0:ABCD", "0:ABFD"]), tmp_path / "line"
    command = ["import", "gtfs", str(path), "--route=R", "--date=2030-01-07", f"--out={out}"]
    assert (main(command), out.exists()) == (2, False)
    assert "--leave-out-misfits" in capsys.readouterr().err
    assert main([*command, "--leave-out-misfits"]) == 0
    assert "left out (1): T2." in capsys.readouterr().out
