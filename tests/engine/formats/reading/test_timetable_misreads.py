"""Synthetic timetables that look like something they are not."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.cli.main import main
from engine.errors import InputError
from engine.formats.tables.reading import NotRecognised
from engine.model.line import Period
from tests.lines import example
from tests.tables import faults, rows_of, trips_in, turned, write_csv, write_xlsx

BOTH_WAYS = pytest.mark.parametrize("way", [rows_of, turned])


def starts(trips):
    return [trip.split()[1].rstrip(",") for trip in trips.values()]


@BOTH_WAYS
@pytest.mark.parametrize(
    "heading", [",AM,AM,PM,PM", ",a.m.,,p.m.,", "AM/PM,am,am,pm,pm", ",午前,,午後,", ",A,A,P,P"]
)
def test_a_row_says_morning_or_afternoon(tmp_path, way, heading):
    text = f"""Train,101,103,105,107\n{heading}
    Alder,6:30,9:15,1:30,6:45\nBirch,6:33,9:18,1:33,6:48\nCedar,6:36,9:21,1:36,6:51"""
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", way(text)))
    assert starts(trips) == ["06:30", "09:15", "13:30", "18:45"]
    assert trips["105"] == "Alder 13:30, Birch 13:33, Cedar 13:36"
    assert not reading.doubts


def test_trains_that_run_over_noon_one_o_clock_and_midnight(tmp_path):
    text = """,AM,AM,PM,PM,PM,AM
    Alder,6:00,11:58,12:58,6:00,11:58,12:30\nBirch,6:03,12:01,1:01,6:03,12:01,12:33"""
    assert list(trips_in(write_csv(tmp_path / "t.csv", text))[0].values())[1:] == [
        "Alder 11:58, Birch 12:01",
        "Alder 12:58, Birch 13:01",
        "Alder 18:00, Birch 18:03",
        "Alder 23:58, Birch 24:01",
        "Alder 24:30, Birch 24:33",
    ]


@BOTH_WAYS
def test_the_twelve_hour_clock_shows_by_the_order_of_the_trains(tmp_path, way):
    text = "Alder,6:30,12:30,1:30,11:45,12:10,1:05\nBirch,6:33,12:33,1:33,11:48,12:13,1:08"
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", way(text)))
    assert starts(trips) == ["06:30", "12:30", "13:30", "23:45", "24:10", "25:05"]
    assert "is read as 13:30" in reading.doubts["clock"]


def test_am_and_pm_in_cells_of_their_own(tmp_path):
    text = "Alder,,Birch,\n6:30,AM,6:33,AM\n11:58,AM,12:01,PM\n6:30,PM,6:33,PM"
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text))
    assert starts(trips) == ["06:30", "11:58", "18:30"]


@BOTH_WAYS
def test_headings_am_and_pm_between_the_trains(tmp_path, way):
    text = "Alder,Birch,Cedar\nAM\n6:30,6:33,6:36\n7:30,7:33,7:36\nPM\n6:40,6:43,6:46"
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", way(text)))
    assert starts(trips) == ["06:30", "07:30", "18:40"]


def test_am_and_pm_only_where_they_change(tmp_path):
    text = "Alder,Birch\n6:30 AM,6:33\n7:30,7:33\n12:30 PM,12:33\n1:30,1:33\n7:00 PM,7:03"
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text))
    assert starts(trips) == ["06:30", "07:30", "12:30", "13:30", "19:00"]
    assert trips["T005"] == "Alder 19:00, Birch 19:03"


def test_stops_on_the_twelve_hour_clock(tmp_path):
    text = "trip,station,time,half\n1,A,6:30,AM\n1,B,6:33,AM\n2,A,1:30,PM\n2,B,1:33,PM"
    assert starts(trips_in(write_csv(tmp_path / "t.csv", text))[0]) == ["06:30", "13:30"]
    _, reading = trips_in(write_csv(tmp_path / "t.csv", [row[:3] for row in rows_of(text)]))
    assert "after midnight" in reading.doubts["clock"]


def test_footnote_letters_and_phrases_are_pointed_out(tmp_path):
    text = "Alder,6:00,6:10\nBirch,D6:03,6:13f\nCedar,6:06,6:16\nConnecting bus,6:10,6:20"
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", text))
    assert "Birch 06:03" in trips["T001"] and "D6:03, 6:13f" in reading.notes[0]
    assert "Connecting bus" in reading.doubts["stations"]


SHUFFLED = ["1,Alder,07:00,07:00", "1,Birch,07:02,07:03", "1,Cedar,07:05,07:05"]
SHUFFLED += ["2,Alder,08:00,08:00", "2,Birch,08:02,08:03", "2,Cedar,08:05,08:05"]
SHUFFLED += ["3,Cedar,23:58,23:58", "3,Birch,00:01,00:01"]


@settings(max_examples=30, deadline=None, derandomize=True)
@given(st.permutations(SHUFFLED))
def test_the_order_of_the_rows_means_nothing(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "shuffled.csv"
    assert trips_in(write_csv(path, "\n".join(["trip,station,arrival,departure", *rows])))[0] == {
        "1": "Alder 07:00, Birch 07:02/07:03, Cedar 07:05",
        "2": "Alder 08:00, Birch 08:02/08:03, Cedar 08:05",
        "3": "Cedar 23:58, Birch 24:01",
    }


def test_a_mistyped_time_does_not_reorder_the_line(tmp_path):
    text = "trip,station,time\n1,A,7:00\n1,B,17:02\n1,C,7:05\n2,A,8:00\n2,B,8:02\n2,C,8:05"
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", text))
    assert trips["1"] == "A 07:00, B 17:02, C 07:05"
    assert "C3" in reading.doubts["motion"]


@BOTH_WAYS
@pytest.mark.parametrize("label", ["全程运行时间", "Reisedauer", "Elapsed"])
@pytest.mark.parametrize("place", [1, 4])
def test_a_row_of_journey_times_is_no_station(tmp_path, way, label, place):
    lines = ["车次,101,103", "甲站,6:30:00,6:40:00", "乙站,6:33:00,6:43:00", "丙站,6:36:00,6:46:00"]
    lines.insert(place, f"{label},0:06:00,0:06:00")
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", way("\n".join(lines))))
    assert trips["101"] == "甲站 06:30, 乙站 06:33, 丙站 06:36"


def test_a_column_of_minutes_from_the_start_is_no_train(tmp_path):
    text = "Station,Elapsed,1,2\nAlder,0:00,6:00,6:10\nBirch,0:03,6:03,6:13\nCedar,0:06,6:06,6:16"
    assert list(trips_in(write_csv(tmp_path / "t.csv", text))[0]) == ["1", "2"]


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_a_train_that_leaves_at_midnight_is_one(tmp_path, order):
    trains = [("Birch", "0:00", "0:03"), ("Birch", "23:50", "23:53")]
    rows = list(zip(("Destination", "Alder", "Birch"), *(trains[k] for k in order), strict=True))
    assert len(trips_in(write_csv(tmp_path / "t.csv", rows))[0]) == 2


def test_utc_is_said_and_can_be_made_local(tmp_path):
    text = """trip,station,arrival,departure\n1,Alder,,2030-01-01T23:00:00Z
    1,Birch,2030-01-01T23:02:00Z,2030-01-01T23:02:30Z\n1,Cedar,2030-01-01T23:05:00Z,"""
    path = write_csv(tmp_path / "t.csv", text)
    assert "UTC" in trips_in(path)[1].doubts["utc"]
    out = tmp_path / "o.csv"
    assert (
        main(["import", "timetable", str(path), "--out", str(out), "--utc-offset", "+08:00"]) == 0
    )
    trips, reading = trips_in(out)
    assert trips == {"1": "Alder 07:00, Birch 07:02/07:02:30, Cedar 07:05"}
    assert not reading.doubts


@BOTH_WAYS
@pytest.mark.parametrize("word", ["CLOSED", "Bypass", "kein Halt"])
def test_a_word_for_no_call(tmp_path, way, word):
    text = f"Alder,Birch,Cedar\n4:00 AM,{word},4:06 AM\n5:00 AM,5:03 AM,5:06 AM"
    assert list(trips_in(write_csv(tmp_path / "t.csv", way(text)))[0].values()) == [
        "Alder 04:00, Cedar 04:06",
        "Alder 05:00, Birch 05:03, Cedar 05:06",
    ]


@BOTH_WAYS
@pytest.mark.parametrize(
    "text",
    [
        "6:00,6:03,6:06\n6:10,6:13,6:16\n6:20,6:23,6:26",
        "U1,U2,U3\n6:00,6:10,6:20\n6:03,6:13,6:23\n6:06,6:16,6:26",
        "Station,U1,U2,U3\n,6:00,6:10,6:20\n,6:03,6:13,6:23\n,6:06,6:16,6:26",
        "Train,U1,U2\n,6:00,6:02\n,6:03,6:05\n,6:06,6:08",
        ",101,103\n,6:00,6:02\n,6:03,6:05\n,6:06,6:08",
        "Train,101,103\n,6:00,6:10\n,6:03,6:13\n,6:06,6:16",
        ",U1,U2\ndep,6:00,6:10\narr,6:03,6:13\ndep,6:04,6:14\narr,6:06,6:16",
        "Local,Express,Local,Express\n6:00,6:10,6:20,6:30\n6:03,6:12,6:23,6:32",
        "Early,Morning,Midday,Late\n6:00,9:00,12:00,18:00\n6:03,9:03,12:03,18:03",
    ],
)
def test_a_grid_without_its_stations_is_refused(tmp_path, way, text):
    with pytest.raises(NotRecognised, match="names no stations"):
        trips_in(write_csv(tmp_path / "t.csv", way(text)))


def test_codes_on_one_side_only_are_doubted_until_the_layout_is_chosen(tmp_path):
    path = write_csv(tmp_path / "t.csv", "S1,6:00,6:20\nS2,6:03,6:23\nS3,6:06,6:26")
    assert "layout" in trips_in(path)[1].doubts
    trips, reading = trips_in(path, layout="columns")
    assert (trips["T001"], reading.doubts) == ("S1 06:00, S2 06:03, S3 06:06", {})


def test_a_station_that_lost_its_name_is_pointed_out(tmp_path):
    text = "Alder,6:00,6:10\nBirch,6:03,6:13\n,6:06,6:16\nDamson,6:09,6:19"
    assert "Cell A3" in trips_in(write_csv(tmp_path / "t.csv", text))[1].doubts["unnamed"]
    more = "".join(f"\n{name},6:1{k},6:2{k}" for k, name in enumerate(("Elm", "Fir", "Oak", "Yew")))
    with pytest.raises(InputError) as error:
        trips_in(write_csv(tmp_path / "t.csv", text.replace("Damson", "") + more))
    assert faults(error) == {"A4": "These times have no station."}


@pytest.mark.parametrize(
    ("text", "seems"),
    [
        ("station,direction,hour,minute\nAlder,north,6,00\nAlder,north,6,10", "departures by"),
        ("station,time\nAlder,6:00\nAlder,6:10\nBirch,6:03\nBirch,6:13", "departures by"),
        ("Alder 平日\n5,30,45\n6,00,15,30,45\n7,00,10,20\n8,05,15", "departures by"),
        ("역명,소요시간,거리\nAlder,0:00,0\nBirch,2:00,1.2\nCedar,1:30,2.1", "list of stations"),
        ("Station,Run time\nAlder,0:00\nBirch,0:02\nCedar,0:05", "list of stations"),
        ("Halt,Dauer\nAlder,0:00\nBirch,2:00\nCedar,1:30\nDamson,2:10", "list of stations"),
        ("A,5:00\nB,9:10\nC,12:20\nD,17:00", "over an hour"),
        ("Train,From,To,Departure,Arrival\n1,A,C,6:00,6:20\n2,C,A,6:30,6:50", "list trips"),
        ("card,entry time,exit time\nc1,7:01,7:05\nc2,7:03,7:11", "would be called"),
        ("A,6:00,6:10\nB,5:43,5:53\nC,5:46,5:56\nD,5:39,5:49\nE,5:42,5:52", "backwards"),
        ("from,to,km,run\nAlder,Birch,1,2:00\nBirch,Cedar,2,2:30", "table of sections"),
        ("Station,First train,Last train\nAlder,5:30,23:00\nBirch,5:33,23:03", "first and last"),
    ],
)
def test_a_refusal_says_what_the_table_seems_to_be(tmp_path, text, seems):
    for path in (write_csv(tmp_path / "t.csv", text), write_xlsx(tmp_path / "t.xlsx", {"T": text})):
        with pytest.raises(NotRecognised, match=seems):
            trips_in(path)


def test_speeds_that_the_line_cannot_have_are_doubted(tmp_path):
    scenario = replace(example("worked"), periods=[Period(5 * 3600, 25 * 3600)])
    path = write_csv(tmp_path / "t.csv", "West,6:00:00\nMarket,6:00:02\nEast,6:00:05")
    assert "km/h" in trips_in(path, scenario)[1].doubts["motion"]
