"""Synthetic timetables in the layouts that operators publish."""

import datetime as dt
from dataclasses import replace

import pytest

from engine.errors import InputError
from engine.formats.tables.reading import Question
from engine.model.line import Period
from tests.lines import example
from tests.tables import faults, trips_in, turned, write_csv, write_xlsx

UP = ["West 06:00, Market 06:02, East 06:05", "West 06:10, Market 06:12, East 06:15"]
DOWN = ["East 06:20, Market 06:23, West 06:25", "East 06:30, Market 06:33, West 06:35"]
DWELLING = [
    "West 06:00, Market 06:02/06:03, East 06:05",
    "West 06:10, Market 06:12/06:13, East 06:15",
]

GRIDS = {
    "no header": (UP, "West,6:00,6:10\nMarket,6:02,6:12\nEast,6:05,6:15"),
    "titles and notes": (
        UP,
        """Line 1 working timetable
        Valid from 1 May,,

        Station,U1,U2
        West,6:00,6:10
        Market,6:02,6:12

        East,6:05,6:15
        Running time,0:05,0:05

        Note: no service on 25 December""",
    ),
    "codes and distances beside the names": (
        UP,
        """No,Code,Station,km,101,103
        1,L01,West,0,6:00,6:10
        2,L02,Market,1.5,6:02,6:12
        3,L03,East,4.25,6:05,6:15""",
    ),
    "marker column": (
        DWELLING,
        """Train,,1,2
        West,dep,6:00,6:10
        Market,arr,6:02,6:12
        Platform,,1,2
        Market,dep,6:03,6:13
        East,arr,6:05,6:15""",
    ),
    "one-letter markers under merged names": (
        DWELLING,
        "West,d,6:00,6:10\nMarket,a,6:02,6:12\n,d,6:03,6:13\nEast,a,6:05,6:15",
    ),
    "markers in the names": (
        DWELLING,
        "West,6:00,6:10\nMarket arr.,6:02,6:12\nMarket (dep),6:03,6:13\nEast,6:05,6:15",
    ),
    "two lines a station without markers": (
        DWELLING,
        "West,,\n,6:00,6:10\nMarket,6:02,6:12\n,6:03,6:13\nEast,6:05,6:15\n,,",
    ),
    "arrival and departure side by side": (
        DWELLING,
        """Train,101,,103,
        Station,arr,dep,arr,dep
        West,,6:00,,6:10
        Market,6:02,6:03,6:12,6:13
        East,6:05,,6:15,""",
    ),
    "both times in one cell": (
        DWELLING,
        "West,6:00,6:10\nMarket,6:02/6:03,6:12 6:13\nEast,6:05,6:15",
    ),
    "times such as 602": (
        UP,
        """Train No.,,101,103
        West,dep,600,610
        Market,dep,602,612
        Platform,,1,2
        East,arr,605,615""",
    ),
    "times such as 0602, under bare train numbers": (
        UP,
        ",1001,1003\nWest,0600,0610\nMarket,0602,0612\nEast,0605,0615",
    ),
    "times such as 602, under an unknown word for train": (
        UP,
        "Kurs,1001,1003\nWest,600,610\nMarket,602,612\nEast,605,615",
    ),
    "times such as 6.02": (
        UP,
        "Station,km,A,B\nWest,0,6.00,6.10\nMarket,1.5,6.02,6.12\nEast,4.25,6.05,6.15",
    ),
    "times such as 60200": (UP, "West,60000,61000\nMarket,60200,61200\nEast,60500,61500"),
    "times such as 06 02": (UP, "West,06 00,06 10\nMarket,06 02,06 12\nEast,06 05,06 15"),
    "twelve-hour clock": (UP, "West,6:00 AM,6:10a\nMarket,6:02 AM,6:12a\nEast,6:05 AM,6:15a"),
    "day fractions": (
        UP,
        "West,0.25,0.256944444\nMarket,0.251388889,0.258333333\nEast,0.253472222,0.260416667",
    ),
    "a change of number on the way": (
        DWELLING,
        """Train,,1,3
        West,dep,6:00,6:10
        Market,arr,6:02,6:12
        Train,,501,503
        Market,dep,6:03,6:13
        Closed
        East,arr,6:05,6:15""",
    ),
    "stacked blocks": (
        UP,
        "Train,1\nWest,6:00\nMarket,6:02\nEast,6:05\n\nTrain,2\nWest,6:10\nMarket,6:12\nEast,6:15",
    ),
    "stacked with nothing between": (
        UP,
        "West,6:00\nMarket,6:02\nEast,6:05\nWest,6:10\nMarket,6:12\nEast,6:15",
    ),
    "both directions stacked": (
        UP + DOWN,
        """Eastbound
        West,6:00,6:10
        Market,6:02,6:12
        East,6:05,6:15

        Westbound
        East,6:20,6:30
        Market,6:23,6:33
        West,6:25,6:35""",
    ),
    "both directions side by side": (
        UP + DOWN,
        """Station,U1,U2,,Station,D1,D2
        West,6:00,6:10,,East,6:20,6:30
        Market,6:02,6:12,,Market,6:23,6:33
        East,6:05,6:15,,West,6:25,6:35""",
    ),
    "read down on the left and up on the right": (
        UP + DOWN,
        """U1,U2,Station,D1,D2
        6:00,6:10,West,6:25,6:35
        6:02,6:12,Market,6:23,6:33
        6:05,6:15,East,6:20,6:30""",
    ),
    "out and back in one column": (
        UP + DOWN,
        """West,6:00,6:10
        Market,6:02,6:12
        East,6:05,6:15
        East,6:20,6:30
        Market,6:23,6:33
        West,6:25,6:35""",
    ),
    "short trips and their signs": (
        ["West 06:00, Market 06:02", "Market 06:12, East 06:15", "West 06:20, Market 06:22"],
        "West,6:00,…,6:20\nMarket,6:02,6:12,6:22\nEast,--,6:15,to depot",
    ),
    "zeros where a train does not call": (
        ["West 06:00, Market 06:02", "Market 06:12, East 06:15"],
        "West,06:00:00,00:00:00\nMarket,06:02:00,06:12:00\nEast,00:00:00,06:15:00",
    ),
    "past midnight": (
        [UP[0], "West 23:58, Market 24:00, East 24:03", "West 24:10, Market 24:12, East 24:15"],
        "West,6:00,23:58,0:10\nMarket,6:02,0:00,0:12\nEast,6:05,24:03,0:15",
    ),
}


@pytest.mark.parametrize("name", GRIDS)
def test_trains_as_columns(tmp_path, name):
    expected, text = GRIDS[name]
    for path in (write_csv(tmp_path / "t.csv", text), write_xlsx(tmp_path / "t.xlsx", {"T": text})):
        trips, reading = trips_in(path)
        assert list(trips.values()) == expected
        assert reading.found.layout == "columns"


@pytest.mark.parametrize("name", GRIDS)
def test_trains_as_rows(tmp_path, name):
    expected, text = GRIDS[name]
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", turned(text)))
    assert list(trips.values()) == expected
    assert reading.found.layout == "rows"


@pytest.mark.parametrize("name", GRIDS)
def test_a_scenario_changes_nothing(tmp_path, name):
    expected, text = GRIDS[name]
    scenario = replace(example("worked"), periods=[Period(5 * 3600, 25 * 3600)])
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text), scenario)
    assert list(trips.values()) == expected


def test_trains_as_rows_in_stacked_blocks(tmp_path):
    text = """Eastbound
    Train,Duty,West,Market,East,Notes
    U1,7,6:00,6:02,6:05,first train
    U2,8,6:10,6:12,6:15,school days

    Westbound
    Train,Duty,East,Market,West,Notes
    D1,7,6:20,6:23,6:25,
    D2,8,6:30,6:33,6:35,"""
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text))
    assert trips == dict(zip(["U1", "U2", "D1", "D2"], UP + DOWN, strict=True))


def test_japanese_sheet_with_origins_passes_and_a_junction(tmp_path):
    text = """始発,,西町,西町,中央
    行先,,東町,北口,東町
    乗り入れ,,,,
    西町,発,5:30,5:40,
    中央,着,5:32,5:42,
    中央,発,5:33,,5:53
    公園前,〃,5:35,||,レ
    東町,着,5:37,||,5:56
    中央,発,,5:43,
    北口,着,,5:47,

    (平日　東町方面)"""
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text, "cp932"))
    assert list(trips.values()) == [
        "西町 05:30, 中央 05:32/05:33, 公園前 05:35, 東町 05:37",
        "西町 05:40, 中央 05:42/05:43, 北口 05:47",
        "中央 05:53, 東町 05:56",
    ]


@pytest.mark.parametrize(
    "labels",
    [("西町", "中央着", "中央発", "東町"), ("西町発", "中央(着)", "中央（発）", "東町 着")],
)
def test_japanese_markers_joined_to_the_names(tmp_path, labels):
    rows = list(zip(labels, ["5:30", "5:32", "5:33", "5:37"], strict=True))
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", rows))
    assert list(trips.values()) == ["西町 05:30, 中央 05:32/05:33, 東町 05:37"]


def test_a_name_that_ends_like_a_marker_is_kept(tmp_path):
    text = "车次,1001\n南开,6:00\nTerminal A,6:02\n新发,6:04\n西站,6:06\n东站,6:08"
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", text))
    assert trips == {"1001": "南开 06:00, Terminal A 06:02, 新发 06:04, 西站 06:06, 东站 06:08"}


def test_korean_sheet_with_a_column_of_day_types(tmp_path):
    text = """요일별,역명,구분,1001,1003
    평일(상),서문,출발,5:30:00,5:40:00
    평일(상),시청,도착,5:32:00,5:42:00
    평일(상),시청,출발,5:32:30,5:42:30
    평일(상),동문,도착,5:35:00,5:45:00
    휴일(상),서문,출발,6:30:00,6:40:00
    휴일(상),시청,도착,6:32:00,6:42:00
    휴일(상),시청,출발,6:32:30,6:42:30
    휴일(상),동문,도착,6:35:00,6:45:00"""
    path = write_csv(tmp_path / "t.csv", text, "cp949")
    with pytest.raises(Question, match="평일, 휴일"):
        trips_in(path)
    assert trips_in(path, day="휴일")[0]["1003"] == "서문 06:40, 시청 06:42/06:42:30, 동문 06:45"


def test_chinese_sheet_with_merged_cells_and_excel_times(tmp_path):
    rows = [
        ["一号线时刻表"],
        ["车次", "西门", "", "钟楼", "", "东门", ""],
        ["", "到", "发", "到", "发", "到", "发"],
        ["0101", "", dt.time(23, 58), dt.time(0, 0), dt.time(0, 0, 30), dt.timedelta(1, 180), ""],
    ]
    merged = ["A1:G1", "A2:A3", "B2:C2", "D2:E2", "F2:G2"]
    trips, _ = trips_in(write_xlsx(tmp_path / "t.xlsx", {"表": rows}, merged))
    assert trips == {"101": "西门 23:58, 钟楼 24:00/24:00:30, 东门 24:03"}


def test_half_minutes(tmp_path):
    trips, _ = trips_in(write_csv(tmp_path / "t.csv", "West,0600\nMarket,0602½\nEast,0605¼"))
    assert list(trips.values()) == ["West 06:00, Market 06:02:30, East 06:05:15"]


def test_blocks_for_other_days_are_a_question(tmp_path):
    text = "Mondays to Fridays\nWest,6:00\nEast,6:05\n\nSundays\nWest,8:00\nEast,8:05"
    path = write_csv(tmp_path / "t.csv", text)
    with pytest.raises(Question):
        trips_in(path)
    assert list(trips_in(path, day="sundays")[0].values()) == ["West 08:00, East 08:05"]


def test_trains_as_rows_with_a_day_for_each(tmp_path):
    text = "Train,Runs,West,East\n1,Weekday,6:00,6:05\n2,Sunday,8:00,8:05\n3,Weekday,9:00,9:05"
    path = write_csv(tmp_path / "t.csv", text)
    with pytest.raises(Question):
        trips_in(path)
    assert list(trips_in(path, day="weekday")[0]) == ["1", "3"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("From,A1,B1,C1\nWest,0,1204,310\nMarket,815,0,2230\nEast,45,1710,0", "No timetable"),
        ("start,end,o,d,pax\n6:00,7:00,A,B,1\n6:00,7:00,A,C,2\n6:00,7:00,B,C,3", "No timetable"),
        ("station,km,run_up_s\nWest,0,120\nMarket,2,180\nEast,5,", "No timetable"),
        ("trip,duty,arrival,departure\nU1,1,,6:00\nU1,1,6:05,\nD1,1,,6:10", "headed “station”"),
    ],
)
def test_other_tables_are_no_timetable(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        trips_in(write_csv(tmp_path / "t.csv", text))


def test_labels_that_could_be_either_are_a_doubt_that_a_layout_settles(tmp_path):
    path = write_csv(tmp_path / "t.csv", ",T1,T2\nS1,6:00,6:10\nS2,6:02,6:12")
    trips, reading = trips_in(path)
    assert trips["T1"] == "S1 06:00, S2 06:02"
    assert "layout" in reading.doubts
    assert trips_in(path, layout="rows")[0]["S1"] == "T1 06:00, T2 06:10"


def test_every_mistyped_time_is_reported_at_its_cell(tmp_path):
    text = "Station,U1,U2,U3\nWest,6:00,6:7O,6:20\nMarket,late,6:12,6:22\nEast,6:05,6:15,625"
    with pytest.raises(InputError) as error:
        trips_in(write_csv(tmp_path / "t.csv", text))
    assert faults(error).keys() == {"C2", "B3", "D4"}


def test_what_is_left_out_is_told(tmp_path):
    text = "trip,station,time\nU1,West,6:00\nU1,Market,6:02\nU3,West,6:20\n"
    path = write_csv(tmp_path / "t.csv", text + "U2,West,6:10\nU2,East,6:14\nU2,Market,6:16")
    with pytest.raises(InputError, match=r"cell C5: U2 goes from East to Market.*reverse"):
        trips_in(path, example("worked"))
    trips, reading = trips_in(path, example("worked"), leave_out_misfits=True)
    assert list(trips) == ["U1"]
    assert [note[-8:] for note in reading.notes] == ["(1): U3.", "(1): U2."]


STOPS = {
    "synonyms": """Train No,Stop name,Arr.,Dep.
        1,West,,6:00
        1,Market,6:02,6:03
        1,East,6:05,
        2,West,,6:10
        2,MARKET ,6:12,6:13
        2,East,6:15,""",
    "trip named once": """车次,站名,到达时间,出发时间
        1,West,--,6:00
        ,Market,6:02,6:03
        ,East,6:05,--
        2,West,--,6:10
        ,Market,6:12,6:13
        ,East,6:15,--""",
    "sorted by station, with zeros": """역사명,열차코드,열차도착시간,열차출발시간,출발역,도착역
        East,1,6:05,00:00:00,West,East
        East,2,6:15,00:00:00,West,East
        Market,1,6:02,6:03,West,East
        Market,2,6:12,6:13,West,East
        West,1,00:00:00,6:00,West,East
        West,2,00:00:00,6:10,West,East""",
    "with a sequence": """trip_id,arrival_time,departure_time,stop_id,stop_sequence
        1,6:02,6:03,Market,2
        1,6:00,6:00,West,1
        1,6:05,6:05,East,10
        2,6:10,6:10,West,1
        2,6:12,6:13,Market,2
        2,6:15,6:15,East,10""",
    "an event a row": """train,station,event,time
        1,West,dep,6:00
        1,Market,arr,6:02
        1,Market,dep,6:03
        1,East,arr,6:05
        2,West,dep,6:10
        2,Market,arr,6:12
        2,Market,dep,6:13
        2,East,arr,6:15""",
}


@pytest.mark.parametrize("name", STOPS)
def test_a_row_a_stop(tmp_path, name):
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", STOPS[name]))
    assert trips == {"1": DWELLING[0], "2": DWELLING[1]}
    assert reading.found.layout == "stops"


def test_a_time_that_runs_backwards_is_kept_and_told(tmp_path):
    text = "trip,station,arrival,departure\n1,West,,6:00\n1,Market,5:59,6:03\n1,East,6:05,"
    trips, reading = trips_in(write_csv(tmp_path / "t.csv", text))
    assert trips == {"1": "West 06:00, Market 05:59/06:03, East 06:05"}
    assert "D3" in reading.notes[0]


def test_two_sheets_that_spell_a_station_differently(tmp_path):
    sheets = {"out": "West,6:00\nEast,6:05", "back": "East (City),6:20\nWest,6:25"}
    path = write_xlsx(tmp_path / "t.xlsx", sheets)
    assert len(trips_in(path)[0]) == 1
    trips, _ = trips_in(path, sheets=("1", "BACK"))
    assert list(trips.values()) == ["West 06:00, East 06:05", "East 06:20, West 06:25"]
