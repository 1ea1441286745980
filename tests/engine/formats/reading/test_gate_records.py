"""Synthetic records from fare gates: journeys and taps."""

import datetime as dt
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.cli.main import main
from engine.errors import InputError
from engine.formats.tables.reading import Question
from engine.model.clock import format_clock
from tests.lines import example
from tests.tables import demand_in, faults, write_csv, write_xlsx

CARD = "6200481234567"
JOURNEYS = [
    ("07:01:10", "West", "East"),
    ("07:14:59", "West", "East"),
    ("18:15:00", "East", "West"),
]
COUNTED = {("07:00", "07:15", "West", "East"): 2, ("18:15", "18:30", "East", "West"): 1}
STAMPS = {
    "iso": "%Y-%m-%dT%H:%M:%S.250",
    "local zone": "%Y-%m-%d %H:%M:%S-05:00",
    "american": "%m/%d/%Y %I:%M:%S %p",
    "european": "%d.%m.%Y %H:%M",
    "packed": "%Y%m%d%H%M%S",
    "month's name": "%d-%b-%Y %H:%M:%S",
    "chinese": "%Y年%m月%d日 %H:%M:%S",
    "no date": "%H:%M:%S",
}


def moment(clock, day=2):
    return dt.datetime.fromisoformat(f"2030-01-{day:02} {clock}")


@pytest.mark.parametrize("form", STAMPS)
def test_timestamps_in_any_form(tmp_path, form):
    rows = [[a, moment(time).strftime(STAMPS[form]), b, 2.5] for time, a, b in JOURNEYS]
    path = write_csv(
        tmp_path / "j.csv", [["Entry station", "Entry time", "Exit station", "Fare"], *rows]
    )
    assert demand_in(path)[0] == COUNTED


def test_a_workbook_of_journeys_in_hours(tmp_path):
    rows = [[moment(time), a, b] for time, a, b in [*JOURNEYS, ("00:00:00", "West", "East")]]
    path = write_xlsx(tmp_path / "j.xlsx", {"J": [["tap in time", "from", "to"], *rows]})
    hours = {key[0]: n for key, n in demand_in(path, interval_s=3600)[0].items()}
    assert hours == {"07:00": 2, "18:00": 1, "24:00": 1}


def test_unix_times_are_utc(tmp_path):
    rows = [
        [int(moment(t).replace(tzinfo=dt.UTC).timestamp()) - 9 * 3600, a, b] for t, a, b in JOURNEYS
    ]
    path = write_csv(tmp_path / "j.csv", [["timestamp", "from", "to"], *rows])
    assert "utc" in demand_in(path, day="mean")[1].doubts
    assert demand_in(path, utc_offset_s=9 * 3600)[0] == COUNTED


def test_day_types_and_unfinished_journeys(tmp_path):
    text = """downo,daytype,StartStn,EndStation,EntTime,EntTimeHHMM,ExTime,EXTimeHHMM,FFare
        2,Mon,West,East,421,07:01,430,07:10,160
        2,Mon,Unstarted,East,0,00:00,430,07:10,400
        2,Mon,West,Unfinished,422,07:02,0,00:00,400
        3,Tue,West,East,423,07:03,433,07:13,160
        3,Tue,West,East,424,07:04,433,07:13,160"""
    totals, reading = demand_in(write_csv(tmp_path / "j.csv", text), day="mean")
    assert totals == {("07:00", "07:15", "West", "East"): 1.5}
    assert any(note.startswith("2 rows") for note in reading.notes)


def test_the_small_hours_end_the_day_before(tmp_path):
    times = [moment("00:10", 2), moment("08:01", 2), moment("00:20", 3), moment("09:01", 3)]
    path = write_csv(
        tmp_path / "j.csv", [["entry time", "from", "to"], *([t, "A", "B"] for t in times)]
    )
    with pytest.raises(Question, match="2030-01-02, 2030-01-03"):
        demand_in(path)
    totals, reading = demand_in(path, day="2030-01-02")
    assert [key[0] for key in totals] == ["08:00", "24:15"]
    assert any(note.startswith("1 records from before 04:00") for note in reading.notes)


journeys = st.lists(
    st.tuples(st.integers(0, 5), st.integers(0, 3000), st.permutations("PQR")),
    min_size=1,
    max_size=15,
)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(
    journeys,
    st.sampled_from([("in", "out"), ("地铁入站", "地铁出站"), (1, 0), (0, 1), ()]),
    st.randoms(),
)
def test_taps_give_the_journeys_that_made_them(tmp_path_factory, journeys, marks, random):
    rows, expected = [], Counter()
    for hour, (card, second, (a, b, _)) in enumerate(journeys, 6):
        time = hour * 3600 + second
        for station, later, mark in [(a, 0, marks[:1]), (b, 500, marks[1:])]:
            rows.append(
                [f"c{card}", moment("00:00") + dt.timedelta(0, time + later), station, *mark]
            )
        expected[format_clock(time // 900 * 900), format_clock(time // 900 * 900 + 900), a, b] += 1
    random.shuffle(rows)
    header = ["card_no", "time", "station", *["status"] * bool(marks)]
    path = write_csv(tmp_path_factory.mktemp("taps") / "t.csv", [header, *rows])
    assert demand_in(path)[0] == expected


def test_unpaired_taps_are_counted(tmp_path):
    text = """card,time,station,kind
        a,07:01,West,entry
        a,07:05,Market,entry
        a,07:20,East,exit
        b,07:30,East,exit
        c,08:01,West,entry
        c,17:01,East,exit
        ,09:01,West,entry
        ,09:09,East,exit
        d,09:30,Depot Road,bus"""
    totals, reading = demand_in(write_csv(tmp_path / "t.csv", text), example("worked"))
    assert totals == {("07:00", "07:15", "Market", "East"): 1}
    assert "Unpaired taps, which are left out: 6." in reading.notes


def test_taps_without_cards_are_estimated(tmp_path):
    text = "time,station,in/out\n07:01,A,in\n07:02,A,in\n07:08,B,out\n07:09,B,out"
    totals, reading = demand_in(write_csv(tmp_path / "t.csv", text))
    assert totals == pytest.approx({("07:00", "07:15", "A", "B"): 2})
    assert "mean_km" in reading.doubts


@pytest.mark.parametrize(
    ("row", "flags"),
    [
        (f"{CARD},West,07:01:10,East", []),
        (f"x,{CARD},07:01:10,East", []),
        (f"x,West,{CARD}x,East", []),
        (f"{CARD},West,07:01:10,East", ["--column", "origin=card"]),
        (f"{CARD},West,07:01:10,East", ["--layout", "long", "--column", "passengers=A"]),
        (f"{CARD},West,07:01:10,East", ["--layout", "long", "--column", "origin=A"]),
        (f"{CARD},West,07:01:10,East", ["--header-row", "2", "--column", "origin=x1"]),
        (f"{CARD},West,07:01:10,East", ["--layout", "counts"]),
    ],
)
def test_no_card_is_shown_or_written(tmp_path, capsys, row, flags):
    path = write_csv(
        tmp_path / "j.csv", f"card,from,entry time,to\n{row}\n{CARD}1,West,07:01:10,East"
    )
    out = write_csv(tmp_path / "o.csv", "")
    main(["import", "demand", str(path), "--out", str(out), *flags])
    said = "".join(capsys.readouterr())
    assert said
    assert CARD not in said + out.read_text()


def test_a_bad_time_is_refused_at_its_cell(tmp_path):
    path = write_csv(tmp_path / "j.csv", "card,from,entry time,to\na,A,07:01:10,B\nb,A,07:71:10,B")
    with pytest.raises(InputError) as error:
        demand_in(path)
    assert list(faults(error)) == ["C3"]


def test_timestamps_that_lost_their_format_and_cards_written_in_two_ways(tmp_path):
    text = "card,time,station,tap\n12 34,47497.293,A,in\n１２３４,47497.3,B,out\n5,47498.3,A,in"
    totals, _ = demand_in(write_csv(tmp_path / "t.csv", text), day="2030-01-14")
    assert totals == {("07:00", "07:15", "A", "B"): 1}
