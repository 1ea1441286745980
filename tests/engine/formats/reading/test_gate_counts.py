"""Synthetic entries and exits, in operators' layouts, and the estimate from them."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.cli.main import main
from engine.errors import InputError
from engine.estimation.fit import GateCounts, estimate
from engine.estimation.journeys import journeys_between
from engine.evaluation import evaluate
from engine.formats.imports.demand.reader import read_demand
from engine.formats.sources import load_scenario
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, NotRecognised, Question, Reading
from engine.formats.workbook import write_workbook
from tests.gate_counts import counts_of, load_error, mean_km
from tests.lines import example, worked_timetable
from tests.shapes import branched_line, ring_line
from tests.tables import demand_in, write_csv, write_xlsx

LONG = """start,end,station,entries,exits
    7:00,8:00,West,90,20
    7:00,8:00,Mile End,30,40
    7:00,8:00,East,25,70
    8:00,9:00,West,50,45
    8:00,9:00,Mile End,20,35
    8:00,9:00,East,55,60"""
ENTRIES = "West,90,50\nMile End,30,20\nEast,25,55"
EXITS = "West,20,45\nMile End,40,35\nEast,70,60"
PAIRS = "West,90,20,50,45\nMile End,30,40,20,35\nEast,25,70,55,60"
ACROSS = "7:00,90,20,30,40,25,70\n8:00,50,45,20,35,55,60"


def prefixed(prefix, rows):
    return "\n".join(f"{prefix},{row}" for row in rows.splitlines())


def retitled(header):
    return "\n".join([header, *LONG.splitlines()[1:]])


LAYOUTS = {
    "coded titles": retitled("from,to,PT_CODE,TOTAL_TAP_IN_VOLUME,TOTAL_TAP_OUT_VOLUME"),
    "camel case": retitled("Start,End,Station,EntryTapCount,ExitTapCount"),
    "chinese": retitled("开始时间,结束时间,车站名称,进站量,出站量"),
    "german": retitled("start,end,Haltestelle,Einsteiger,Aussteiger"),
    "a row for each passage": "tap,time,loc,count\n"
    + "\n".join(
        f"{way},{row.split(',')[0]},{row.split(',')[2]},{row.split(',')[k]}"
        for way, k in (("on", 3), ("off", 4))
        for row in LONG.splitlines()[1:]
    ),
    "periods across": "수송일자,승하차구분,역명,07-08시간대,08-09시간대\n"
    f"{prefixed('2030-01-02,승차', ENTRIES)}\n{prefixed('2030-01-02,하차', EXITS)}",
    "both in each title": "지하철역,07시-08시 승차인원,07시-08시 하차인원,08시-09시 승차인원,"
    f"08시-09시 하차인원\n{PAIRS}",
    "periods over passages": "Station,07:00:00~07:59:59,,08:00:00~08:59:59,\n"
    f",In,Out,In,Out\n{PAIRS}",
    "passages over periods": "Station,Entries,,Exits,\n,07:00,08:00,07:00,08:00\n"
    "West,90,50,20,45\nMile End,30,20,40,35\nEast,25,55,70,60",
    "two blocks": f"Entries\nStation,7,8\n{ENTRIES}\n\nExits\nStation,7,8\n{EXITS}",
    "stations across": """hour,direction,West,Mile End,East,Network
        7,entries,90,30,25,145
        7,exits,20,40,70,130
        8,entries,50,20,55,125
        8,exits,45,35,60,140""",
    "stations in titles": "time,West in,West out,Mile End in,Mile End out,East in,East out\n"
    f"{ACROSS}",
    "stations over passages": "time,West,,Mile End,,East,\n"
    f",Entries,Exits,Entries,Exits,Entries,Exits\n{ACROSS}",
    "a row of units": retitled("start,end,station,entries,exits\n,,,-,-"),
    "titles in groups": retitled("Details,,,Values,\nstart,end,station,entries,exits"),
    "a total among the stations": f"{LONG}\n7:00,8:00,Line 1,145,130\n8:00,9:00,Line 1,125,140",
}


@pytest.fixture
def expected(tmp_path):
    return pytest.approx(demand_in(write_csv(tmp_path / "long.csv", LONG))[0], abs=1e-3)


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_estimate(tmp_path, expected, name):
    text = LAYOUTS[name]
    for path in (write_csv(tmp_path / "c.csv", text), write_xlsx(tmp_path / "c.xlsx", {"C": text})):
        assert demand_in(path)[0] == expected


def test_a_sheet_for_entries_and_one_for_exits(tmp_path, expected):
    def sheet(rows):
        totalled = (f"{r},{sum(map(int, r.split(',')[1:]))}" for r in rows.splitlines())
        return "Autumn counts\nNLC,Station,0700-0800,0800-0900,Total\n" + prefixed(
            501, "\n".join(totalled)
        )

    sheets = {"Cover": "Notes", "Station_Entries": sheet(ENTRIES), "Station_Exits": sheet(EXITS)}
    assert demand_in(write_xlsx(tmp_path / "c.xlsx", sheets))[0] == expected


def test_counts_of_a_whole_day_are_spread(tmp_path):
    path = write_csv(tmp_path / "c.csv", "Station,Entries,Exits\nA,10,20\nB,20,10")
    assert read_demand(Book(path), Reading(), ReadMonitor()).estimated
    totals, _ = demand_in(path, span=(6 * 3600, 8 * 3600))
    assert totals == pytest.approx(
        {("06:00", "08:00", "A", "B"): 10, ("06:00", "08:00", "B", "A"): 20}
    )


@pytest.mark.parametrize(
    ("text", "seems"),
    [
        ("station,hour,entries\nA,7,5\nB,7,6", "entries by station, but no exits"),
        (
            "Date;Hour;Station;Ridership\n2030-01-02;7;A;5".replace(";", ","),
            "not whether in or out",
        ),
        ("date,A,B,C\n2030-01-02,5,6,7", "not whether in or out"),
    ],
)
def test_half_the_counts_are_refused(tmp_path, text, seems):
    with pytest.raises(NotRecognised, match=f"{seems}.*both entries and exits are needed"):
        demand_in(write_csv(tmp_path / "c.csv", text))


def test_readings_of_counters_are_refused(tmp_path):
    text = "station,time,entries,exits\nA,04:00,7412345,2512345\n"
    text += "A,08:00,7412399,2512377\nB,04:00,6000000,5000000"
    with pytest.raises(InputError, match="readings of the gates' counters"):
        demand_in(write_csv(tmp_path / "c.csv", text))


def test_a_mean_journey_that_cannot_be(tmp_path):
    path = write_csv(tmp_path / "c.csv", LONG.replace("Mile End", "Market"))
    with pytest.raises(Question, match="The nearest is"):
        demand_in(path, example("worked"), mean_km=50)
    assert "To fit the mean journey" in demand_in(path, mean_km=50)[1].doubts["distances"]


@pytest.mark.parametrize("name", ["bengaluru-purple", "xian-1", "branches", "ring", "express"])
def test_the_loads_of_an_estimate_are_near_the_true_ones(tmp_path, name):
    scenario = load_scenario(name)
    km = mean_km(scenario, scenario.demand)
    book = Book(write_csv(tmp_path / "c.csv", counts_of(scenario)))
    demand = read_demand(book, Reading(Choices(mean_km=km), scenario), ReadMonitor())
    assert demand.estimated
    assert mean_km(scenario, demand) == pytest.approx(km, rel=0.01)
    assert load_error(scenario, demand) < 0.1


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.sampled_from([branched_line, ring_line]), st.integers(0, 1000))
def test_any_counts_keep_their_entries(make_line, seed):
    line, rng = make_line(seed), np.random.default_rng(seed)
    size, start = len(line.names), np.array([0, 900, 1800, 7200])
    entries, exits = rng.integers(0, 50, (2, 4, size)) * rng.integers(0, 2, (2, 4, size)) + np.eye(
        4, size
    )
    journeys = journeys_between(line, np.arange(size), np.zeros(size))
    trips = estimate(GateCounts(start, start + 900, entries, exits), journeys).passengers
    assert trips.sum(axis=2) == pytest.approx(entries)
    assert not trips[:, range(size), range(size)].any()


def test_passengers_leave_only_after_their_journey(tmp_path):
    text = "start,end,station,in,out\n7:00,7:10,A,10,0\n7:00,7:10,B,0,0\n7:00,7:10,C,0,0\n"
    text += "7:10,7:20,B,0,10\n8:00,8:10,A,10,0\n8:10,8:20,C,0,10"
    totals, _ = demand_in(write_csv(tmp_path / "c.csv", text))
    assert totals["07:00", "07:10", "A", "B"] == pytest.approx(10, abs=0.01)
    assert totals["08:00", "08:10", "A", "C"] == pytest.approx(10, abs=0.01)


def test_an_estimate_stays_one_in_every_file(tmp_path, capsys):
    counts, out = (
        write_csv(tmp_path / "c.csv", LONG.replace("Mile End", "Market")),
        tmp_path / "d.csv",
    )
    assert main(["import", "demand", str(counts), "--out", str(out)]) == 0
    assert "An estimate of 270 passengers" in capsys.readouterr().out
    scenario = replace(example("worked"), demand=read_demand(Book(out), Reading(), ReadMonitor()))
    assert "is an estimate" in scenario.demand_notes()[0]
    write_workbook(evaluate(scenario, worked_timetable()), tmp_path / "p.xlsx")
    assert load_scenario(tmp_path / "p.xlsx").demand == scenario.demand


def test_a_station_that_the_first_interval_lacks_keeps_its_place(tmp_path):
    text = "hour,station,in,out\n5,P,9,1\n5,R,1,9\n6,P,9,1\n6,Q,4,4\n6,R,1,9"
    _, reading = demand_in(write_csv(tmp_path / "c.csv", text))
    assert "from P to R" in reading.doubts["distances"]
