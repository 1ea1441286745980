import shutil

import pytest

from engine.errors import InputError
from engine.formats.sources import load_case, load_project, load_timetable
from engine.formats.tables.monitor import Cancelled
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from tests.lines import WORKED_EXAMPLE, example, worked_timetable
from tests.tables import write_csv, write_xlsx


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(WORKED_EXAMPLE, tmp_path / "line")


def problems_of(source):
    with pytest.raises(InputError) as error:
        load_case(source)
    return {(p.file, p.cell): p.message for p in error.value.problems}


def test_a_clean_folder_needs_no_comment():
    notes = []
    case = load_case(WORKED_EXAMPLE, notes.append)
    assert (case.scenario, case.timetable, notes) == (example("worked"), worked_timetable(), [])


def test_an_example_by_name_with_progress():
    shares = []
    project = load_project("xian-1", shares.append)
    assert (project.case.name, project.case.scenario) == ("Xi'an Line 1", example("xian-1"))
    assert shares == sorted(shares)
    assert shares[-1] > 0.9


def test_reading_can_be_cancelled():
    with pytest.raises(Cancelled):
        load_project("xian-1", should_stop=lambda: True)


def test_a_chinese_workbook_with_other_units(tmp_path):
    sheets = {
        "说明": "某线",
        "车站": """一号线车站表
            序号,站名,站间距（米）,区间运行时间（分）,,停站时间,折返线,车辆段
            ,,,上行,下行,,,
            1,西门,,,,30,2,不限
            2,钟楼,1200,2,2.5,0:45,,
            3,东门,1500,3,3,30,2,—
            合计,,2700,5,5.5""",
        "时段": "时段,最大行车间隔(min),高峰\n06:00-23:00,5,是\n23:00-00:30,10,否\n00:30-01:00,15,",
        "客流": "时段,起点,终点,人数\n0:00-0:30,西门,东 门,8",
        "参数": "参数,取值,单位\n列车定员,1460,人\n最小折返时间,3,分钟",
    }
    notes = []
    scenario = load_case(write_xlsx(tmp_path / "线.xlsx", sheets), notes.append).scenario
    assert scenario.stations == (
        Station("西门", 0, 120, 150, 30, 2, UNLIMITED),
        Station("钟楼", 1.2, 180, 180, 45),
        Station("东门", 2.7, 0, 0, 30, 2),
    )
    assert scenario.periods == (
        Period(21_600, 82_800, 300, True),
        Period(82_800, 88_200, 600),
        Period(88_200, 90_000, 900),
    )
    assert list(scenario.demand.rows()) == [(86_400, 88_200, "西门", "东门", 8)]
    assert (scenario.parameters.capacity, scenario.parameters.min_turnaround_s) == (1460, 180)
    assert any("Shortest headway = 180 s" in note for note in notes)


def test_the_faults_of_all_tables_come_at_once_with_their_cells(folder):
    write_csv(folder / "stations.csv", "Line\nstation,km,run_up_s\nWest,0,120\nMarket,2,\nEast,2,")
    write_csv(folder / "periods.csv", "start,end,max_headway_s\n6:00,7:00,600\n7:30,8:00,600")
    write_csv(folder / "demand.csv", "hour,origin,destination,passengers\n6,West,Eats,1")
    write_csv(folder / "parameters.csv", "name,value\ncapcity,9\nfleet_limit,2.5\nFleet limit,3")
    problems = problems_of(folder)
    assert "Is it capacity?" in problems["parameters.csv", "A2"]
    assert "more than once" in problems["parameters.csv", "A4"]
    assert problems.keys() == {
        ("stations.csv", "C4"),
        ("stations.csv", "B5"),
        ("periods.csv", "A3"),
        ("demand.csv", "C2"),
        *(("parameters.csv", cell) for cell in ("A2", "B3", "A4")),
    }


@pytest.mark.parametrize(
    ("stations", "cell", "message"),
    [
        ("station,run_up_s\nWest,1\nMarket,1\nEast,", "A1", "needs a column headed “km”"),
        ("station,km,km,run_up_s\nWest,0,0,1\nEast,1,1,", "C1", "Two columns"),
        ("station,km,run_up_s\nWest,0,1\nWest,1,", "A3", "already a station"),
        ("station,km,run_up_s\nWest,0,1\nMarket,1,1\nEast", "B4", "a number is needed"),
        ("station,km,run_up_s,lat\nWest,0,1,91\nEast,1,,0", "D2", "above 90"),
    ],
)
def test_a_faulty_table_of_stations(folder, stations, cell, message):
    write_csv(folder / "stations.csv", stations)
    problems = problems_of(folder)
    assert list(problems) == [("stations.csv", cell)]
    assert message in problems["stations.csv", cell]


def test_what_is_no_scenario(folder):
    assert "xian-1" in problems_of("xian")["xian", ""]
    assert "not a scenario" in problems_of(folder / "stations.csv")["stations.csv", ""]
    (folder / "periods.csv").unlink()
    assert "periods.csv" in problems_of(folder)[str(folder), ""]


def test_an_unreadable_timetable_does_not_keep_the_scenario_shut(folder):
    write_csv(folder / "timetable.csv", "trip,station,departure\n1,West,6:00\n1,Harbour,6:05")
    notes = []
    case = load_case(folder, notes.append)
    assert (case.scenario, len(case.timetable)) == (example("worked"), 0)
    assert "Harbour" in notes[0]


@pytest.mark.parametrize("units", ["", "Unit,9,9\n"])
def test_missing_duties_are_built(tmp_path, units):
    text = f"Trip,U,D\n{units}West,6:00,6:25\nMarket,6:02,6:23\nEast,6:05,6:20"
    up, down = load_timetable(write_csv(tmp_path / "t.csv", text), example("worked"))
    assert up.duty == down.duty == "1"
    assert up.unit == down.unit == ("9" if units else "1")
