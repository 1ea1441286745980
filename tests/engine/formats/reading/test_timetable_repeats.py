"""Synthetic timetables that say “then every 10 minutes”."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import InputError
from engine.model.clock import format_clock
from tests.tables import faults, rows_of, trips_in, turned, write_csv, write_xlsx

BOTH_WAYS = pytest.mark.parametrize("way", [rows_of, turned])


def trip(minute):
    times = (format_clock(60 * (minute + k)) for k in (0, 3, 6))
    return "Alder {}, Birch {}, Cedar {}".format(*times)


def sheet(words, last="22:00,22:03,22:06"):
    first = ["Alder,6:30,6:40", "Birch,6:33,6:43", "Cedar,6:36,6:46"]
    rows = zip(first, words.split(","), last.split(","), strict=True)
    return "\n".join(["Station", *map(",".join, rows)])


@BOTH_WAYS
@pytest.mark.parametrize(
    "words",
    [
        "then every,10 minutes,until",
        "and every,10,mins until",
        ",Then every ten minutes until,",
        "alle,10,Min.",
        "この間,10分,間隔",
        "每10分钟一班,,",
        ",10분 간격,",
    ],
)
def test_the_gap_is_filled(tmp_path, way, words):
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", way(sheet(words))))
    assert list(trips.values()) == [trip(minute) for minute in range(390, 1321, 10)]
    assert "91 trips are filled in, from 06:50 to 21:50" in reading.notes[0]
    assert not reading.doubts


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(2, 60), st.integers(2, 17), st.integers(300, 1380))
def test_any_headway_from_any_time(tmp_path_factory, headway, count, start):
    count = min(count, max(2, (1560 - start) // headway))
    minutes = [start + k * headway for k in range(count + 1)]
    first, last = (
        [format_clock((m + k) * 60 % 86400) for k in (0, 3, 6)] for m in minutes[::count]
    )
    rows = [["Alder", "Birch", "Cedar"], first, [f"then every {headway} minutes until"], last]
    trips, _ = trips_in(write_csv(tmp_path_factory.getbasetemp() / "repeats.csv", rows))
    assert list(trips.values()) == list(map(trip, minutes))


def test_a_merged_phrase_among_bare_numbers(tmp_path):
    text = "Alder,630,then every 10 minutes,700\nBirch,633,,703\nCedar,636,,706"
    trips, _ = trips_in(write_xlsx(tmp_path / "t.xlsx", {"T": text}, ["C1:C3"]))
    assert list(trips.values()) == [trip(minute) for minute in (390, 400, 410, 420)]


@BOTH_WAYS
def test_branches_in_turn_and_two_phrases(tmp_path, way):
    text = """Train,1,2,,3,4,,5
    Alder,6:00,6:05,then,6:30,6:35,and every,7:15
    Birch,6:03,6:08,every 10,6:33,6:38,20 minutes,7:18
    Cedar,6:06,,minutes,6:36,,until,
    Oak,,6:12,,,6:42,,7:22"""
    trips = trips_in(write_csv(tmp_path / "t.csv", way(text)))[0].values()
    assert [t[6:11] for t in trips if "Cedar" in t] == ["06:00", "06:10", "06:20", "06:30"]
    assert [t[6:11] for t in trips if "Oak" in t] == [
        *("06:05", "06:15", "06:25", "06:35", "06:55", "07:15")
    ]


@BOTH_WAYS
@pytest.mark.parametrize("mark", ["", ":", "xx:"])
def test_these_minutes_past_each_hour(tmp_path, way, mark):
    text = """Alder,6:10,then at these,#25,#55,,8:55
    Birch,6:13,minutes past,#28,#58,until,8:58
    Cedar,6:16,each hour,#31,#01,,9:01""".replace("#", mark)
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", way(text)))
    assert list(trips.values()) == [trip(minute) for minute in (370, *range(385, 536, 30))]
    assert not reading.doubts


def test_a_mistyped_minute_is_refused_at_its_cell(tmp_path):
    text = "Alder,6:10,then at these,2S,8:25\nBirch,6:13,minutes past,28,8:28\nCedar,6:16,,31,8:31"
    with pytest.raises(InputError) as error:
        trips_in(write_csv(tmp_path / "t.csv", text))
    assert faults(error) == {"D1": "“2S” is not a minute past the hour."}


def test_the_latest_train_may_come_first(tmp_path):
    rows = [row[::-1] for row in rows_of(sheet("then every,10 minutes,until"))[1:]]
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", rows))
    assert list(trips.values()) == [trip(minute) for minute in range(390, 1321, 10)]


def test_a_headway_and_then_minutes_past_the_hour(tmp_path):
    text = """Alder,6:30,then every,9:00,then at these,15,45,,22:15
    Birch,6:33,10 minutes,9:03,minutes past,18,48,until,22:18
    Cedar,6:36,until,9:06,each hour,21,51,,22:21"""
    minutes = *range(390, 541, 10), *range(555, 1336, 30)
    assert list(trips_in(write_csv(tmp_path / "t.csv", text))[0].values()) == [*map(trip, minutes)]


def test_the_same_minutes_past_each_hour(tmp_path):
    path = write_csv(tmp_path / "t.csv", sheet("and at the same,minutes past,", "8:40,8:43,8:46"))
    assert list(trips_in(path)[0].values()) == list(map(trip, (390, 400, 450, 460, 510, 520)))


def test_stacked_directions_each_with_a_phrase_that_gives_its_end(tmp_path):
    text = """Alder,6:00,then every 30 minutes until 7:00\nBirch,6:03,

    Birch,6:10,then hourly\nAlder,6:13,until 7:10"""
    trips = trips_in(write_csv(tmp_path / "t.csv", text))[0].values()
    assert [trip[:11] for trip in trips] == [
        *("Alder 06:00", "Birch 06:10", "Alder 06:30", "Alder 07:00", "Birch 07:10")
    ]


@pytest.mark.parametrize(
    ("words", "minutes"), [("every 6-8 minutes", (407, 414)), ("every 10 minutes", (410,))]
)
def test_a_headway_that_does_not_work_out_is_doubted(tmp_path, words, minutes):
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", sheet(f",{words},", "7:01,7:04,7:07")))
    assert list(trips.values()) == list(map(trip, (390, 400, *minutes, 421)))
    assert "D3" in reading.doubts["filled"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (sheet("then at,frequent intervals,until"), "does not say how often"),
        (sheet("then every,10 minutes,", ",,"), "does not say until when"),
    ],
)
def test_a_phrase_that_cannot_be_filled_in_is_refused(tmp_path, text, cause):
    with pytest.raises(InputError) as error:
        trips_in(write_csv(tmp_path / "t.csv", text))
    assert cause in faults(error)["D2"]


def test_a_phrase_in_a_footnote_is_pointed_out(tmp_path):
    text = sheet(",,") + "\n\nTrains run every 10 minutes in between."
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", text))
    assert len(trips) == 3 and "No trips are filled in" in reading.doubts["filled"]
