"""Synthetic tables of stations and sections, laid out as operators publish them."""

import datetime as dt

import pytest

from engine import InputError, load_scenario
from engine.cli.main import main
from engine.formats.imports.kinds import kind_of
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from tests.lines import WORKED_EXAMPLE
from tests.tables import faults, write_csv, write_xlsx

PERIODS = "start,end,max_headway_s\n06:00,09:00,600"
LINE = [("A", 0, 120), ("B", 1.4, 90), ("C", 2.5, 150), ("D", 4.5, 0)]


def load(tmp_path, stations, ends="A,C"):
    write_csv(tmp_path / "stations.csv", stations)
    write_csv(tmp_path / "periods.csv", PERIODS)
    write_csv(
        tmp_path / "demand.csv", f"start,end,origin,destination,passengers\n6:00,9:00,{ends},9"
    )
    notes = []
    return load_scenario(tmp_path, notify=notes.append), [
        n for n in notes if "Check" in n and "No depots" not in n
    ]


def track(scenario):
    return [(s.name, s.km, s.run_up_s) for s in scenario.stations]


def test_sections_as_a_scenarios_stations(tmp_path):
    text = "区间,运行时间/s,站间距/km\n甲站->乙站,120,1.4\n乙站->丙站,95,1.1"
    scenario, checks = load(tmp_path, text, "甲站,丙站")
    assert track(scenario) == [("甲站", 0, 120), ("乙站", 1.4, 95), ("丙站", 2.5, 0)]
    assert (scenario.sections, checks) == ((), [])
    assert kind_of(Book(tmp_path / "stations.csv"), (), ReadMonitor()) == "sections"


def test_korean_titles(tmp_path):
    text = "역명,소요시간,역간거리(km)\n가람,0:00,0\n나루,2:00,1.2\n다솜,1:30,0.9"
    scenario, _ = load(tmp_path, text, "가람,다솜")
    assert track(scenario) == [("가람", 0, 120), ("나루", 1.2, 90), ("다솜", 2.1, 0)]


@pytest.mark.parametrize(
    "text",
    [
        "From,To,Distance,Run time\nA,B,1.4,120\nB,C,1.1,90\nC,D,2,150\nTotal,,4.5,360",
        "Station,km,Run time\nA → B,1.4,120\nB → C,1.1,90\nC → D,2,150",
        "Nr,Abschnitt,Länge (m),Fahrzeit\n1,A - B,1400,2:00\n2,B - C,1100,1:30\n3,C - D,2000,2:30",
        "구간,거리,소요시간\nB~C,1.1,90\nA~B,1.4,120\nC~D,2,150",
        "駅名,駅間キロ,所要時間(分)\nA,-,-\nB,1.4,2\nC,1.1,1.5\nD,2.0,2.5",
        "车站名称,中心里程,区间运行时间(s)\nA,K0+000,120\nB,K1+400,90\nC,K2+500,150\nD,K4+500,",
        "Station,Spacing,Run time\nA\n,1.4,120\nB\n,1.1,90\nC\n,2,150\nD",
        "车站/区间,运行时间/s,站间距\nA\nA->B,120,1.4\nB\nB->C,90,1.1\nC\nC->D,150,2\nD",
        "Station,Next station,Distance,Run time\nA,B,1.4,120\nB,C,1.1,90\nC,D,2,150",
        "Station,Next station,km,Minutes\nA,B,0,2\nB,C,1.4,1.5\nC,D,2.5,2.5\nD,,4.5,",
        "Station,Distance,Run time\nA,0,0\nB,1.4,120\nC,1.1,90\nD,2,150",
        "Line,Station,km,Run time\nRed,A,0,120\nRed,B,1.4,90\nPink,C,2.5,150\nPink,D,4.5,",
    ],
)
def test_the_same_line_however_it_is_laid_out(tmp_path, text):
    scenario, checks = load(tmp_path, text)
    assert (track(scenario), checks) == (LINE, [])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Station,Chainage,Run time\nA,0,120\nB,1400,90\nC,2500,150\nD,4500,", "as metres"),
        ("Section,Length,Run time\nA-B,1400,120\nB-C,1100,90\nC-D,2000,150", "as metres"),
        ("Station,km,Run time\nA,0,2\nB,1.4,1.5\nC,2.5,2.5\nD,4.5,", "as minutes"),
        ("Station,km,Travel time\nA,0,0\nB,1.4,120\nC,2.5,210\nD,4.5,360", "from the first"),
    ],
)
def test_a_measure_that_the_title_leaves_open_is_said(tmp_path, text, said):
    scenario, (check,) = load(tmp_path, text)
    assert track(scenario) == LINE and said in check


@pytest.mark.parametrize(
    ("kind", "header", "one", "other"),
    [
        ("periods", "start,end,max_headway_s", ["6:00,9:00,300"], ["6:00,9:00,600"]),
        ("first-last", "station,towards,first", ["West,East,5:30"], ["West,East,6:00"]),
        ("service", "start,end,headway_s", *[["6:00,7:00,600", "7:00,8:00,300"]] * 2),
    ],
)
def test_the_other_tables_may_hold_several_seasons(tmp_path, capsys, kind, header, one, other):
    rows = [f"Season,{header}", *(f"Summer,{r}" for r in one), *(f"Winter,{r}" for r in other)]
    command = ["import", kind, str(write_csv(tmp_path / "t.csv", "\n".join(rows)))]
    command += ["--out", str(tmp_path / "o.csv"), "--scenario", str(WORKED_EXAMPLE)]
    assert main(command) == 2
    assert "Summer, Winter" in capsys.readouterr().err
    assert main([*command, "--day", "Winter"]) == 0
    assert len((tmp_path / "o.csv").read_text().splitlines()) == 1 + len(other)


def test_a_stated_unit_is_kept_and_its_speed_doubted(tmp_path):
    scenario, (check,) = load(tmp_path, "station,km,run_up_s\nA,0,2\nB,1,2\nC,2,")
    assert scenario.stations[0].run_up_s == 2 and "1,800 km/h" in check


def test_positions_in_a_table_of_sections_are_doubted(tmp_path):
    _, (check,) = load(tmp_path, "From,To,km,Run\nA,B,1.4,120\nB,C,2.5,90\nC,D,4.5,150")
    assert "distance from the start" in check


def test_a_line_that_names_no_depot_gets_one_at_each_end(tmp_path):
    load(tmp_path, "Section,km,Run\nA->B,1,60\nB->C,1,60")
    notes = []
    stations = load_scenario(tmp_path, notify=notes.append).stations
    assert [(s.turn_tracks, bool(s.depot_units)) for s in stations] == [(2, 1), (0, 0), (2, 1)]
    assert any(note.startswith("Check:") and "assumed at A, C" in note for note in notes)


def test_names_with_dashes_of_their_own(tmp_path):
    text = "Section,km,Run\nA-Saint-Paul,1,60\nSaint-Paul-C,1,60"
    assert load(tmp_path, text)[0].names == ("A", "Saint-Paul", "C")
    text = "Station,km,Run\nA,0,60\nSaint-Paul,1,60\nMont-Royal,2,60\nC,3,"
    assert load(tmp_path, text)[0].names == ("A", "Saint-Paul", "Mont-Royal", "C")
    with pytest.raises(InputError) as error:
        load(tmp_path, "Section,km,Run\nA->B,1,60\nB->C,1,60\nDepot,1,60")
    assert "does not name two stations" in faults(error)["A4"]


def test_sections_with_a_branch_stay_sections(tmp_path, capsys):
    scenario, _ = load(tmp_path, "Section,km,Run\nA->B,1,60\nB->C,1,60\nB->D,2,90")
    assert (scenario.names, len(scenario.sections)) == (tuple("ABCD"), 3)
    command = [str(tmp_path / "stations.csv"), "--out", str(tmp_path / "o.csv")]
    assert main(["import", "stations", *command]) == 2
    assert "Import them as sections" in capsys.readouterr().err
    assert main(["import", "sections", *command]) == 0
    assert (tmp_path / "o.csv").read_text().splitlines()[-1] == "B,D,2,90,90"


@pytest.mark.parametrize(
    ("kind", "text", "part"),
    [
        (
            "stations",
            "연번,호선,역명,소요시간,역간거리(km),호선별누계(km)\n1,1,P,0:00,0,0\n2,1,Q,1:00,0.8,0.8\n"
            "3,2,A,0:00,0,0\n4,2,B,2:00,1.4,1.4",
            "2",
        ),
        (
            "stations",
            "When,Station,km,Run\nPeak,A,0,150\nPeak,B,1.4,\nLate,A,0,120\nLate,B,1.4,",
            "Late",
        ),
        (
            "sections",
            "When,Section,km,Run\nPeak,A-B,1.4,150\nPeak,B-C,1,90\nLate,A-B,1.4,120\nLate,B-C,1,80",
            "Late",
        ),
    ],
)
def test_a_table_of_several_lines_or_periods_is_a_question(tmp_path, capsys, kind, text, part):
    command = ["import", kind, str(write_csv(tmp_path / "t.csv", text))]
    command += ["--out", str(tmp_path / "o.csv")]
    assert main(command) == 2
    assert "Choose which to read" in capsys.readouterr().err
    assert main([*command, "--day", part]) == 0
    first = (tmp_path / "o.csv").read_text().splitlines()[1]
    assert first.startswith("A,") and ",120,120" in first


@pytest.mark.parametrize(
    ("run", "dwell", "checks"),
    [(dt.time(1, 0), 30, 1), (60, dt.time(0, 30), 1), (dt.time(0, 1), dt.time(0, 0, 30), 0)],
)
def test_minutes_and_seconds_typed_into_a_spreadsheet(tmp_path, run, dwell, checks):
    stations = [["station", "km", "run_up_s", "min_dwell_s"], ["A", 0, run, dwell], ["B", 1, 0, 30]]
    demand = "start,end,origin,destination,passengers\n6:00,9:00,A,B,9"
    sheets, notes = {"stations": stations, "periods": PERIODS, "demand": demand}, []
    first = load_scenario(write_xlsx(tmp_path / "s.xlsx", sheets), notify=notes.append).stations[0]
    assert (first.run_up_s, first.min_dwell_s) == (60, 30)
    assert (
        sum(note.startswith("Check:") and "hours and minutes" in note for note in notes) == checks
    )
