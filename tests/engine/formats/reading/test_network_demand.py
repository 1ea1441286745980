"""Synthetic demand of a whole network and of several days."""

from dataclasses import replace

import pytest

from engine.cli.main import main
from engine.edits.periods import hours_covering
from engine.formats.imports.merging.table_import import TableImport
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from engine.model.demand import Demand
from engine.model.line import Period
from engine.model.project import Case
from tests.lines import WORKED_EXAMPLE, example
from tests.tables import demand_in, write_csv

NETWORK = """hour,from,to,pax
    6,Airport,East,10
    6,West,Zoo,20
    6,Airport,Harbour,30
    6,Airport,Zoo,40
    6,Zoo,Market,50
    6,West,East,1"""
DAYS = """date,hour,from,to,pax
    2030-01-02,6,West,East,10
    2030-01-03,6,West,East,14
    2030-01-03,6,East,West,2"""


def run(tmp_path, capsys, text, *flags):
    path, out = write_csv(tmp_path / "n.csv", text), tmp_path / "o.csv"
    code = main(
        [
            "import",
            "demand",
            str(path),
            "--out",
            str(out),
            "--scenario",
            str(WORKED_EXAMPLE),
            *map(str, flags),
        ]
    )
    return None if code else demand_in(out)[0], "".join(capsys.readouterr())


def test_outside_stations_join_the_line(tmp_path, capsys):
    assert "--join NAME=STATION" in run(tmp_path, capsys, NETWORK)[1]
    table = write_csv(
        tmp_path / "j.csv",
        "station,joins at,minutes\nairport,Market,15\nZoo,Market,\nHarbour,West,",
    )
    flags = ["--join", "Airport=market+15", "--join", "Harbour=West", "--join", "*=Market"]
    for totals, said in (
        run(tmp_path, capsys, NETWORK, *each) for each in (flags, ["--joins", table])
    ):
        assert totals == {
            ("06:15", "07:15", "Market", "East"): 10,
            ("06:00", "07:00", "West", "Market"): 20,
            ("06:15", "07:15", "Market", "West"): 30,
            ("06:00", "07:00", "West", "East"): 1,
        }
        assert "90 passengers would join and leave the line at the same station" in said
    assert "Is it “Market”?" in run(tmp_path, capsys, NETWORK, "--join", "Zoo=Markte")[1]


def test_a_slip_is_not_swallowed_with_the_outside_stations(tmp_path, capsys):
    totals, said = run(tmp_path, capsys, NETWORK.replace("Market", "Markte"), "--join", "*=")
    assert sum(totals.values()) == 1
    assert "Check: “Markte” is read as a station outside the line" in said


def test_journeys_between_outside_stations_are_estimated_and_left_off_the_line(tmp_path):
    text = "station,in,out\nWest,0,0\nMarket,0,0\nEast,0,10\nZoo,40,0\nAirport,0,30"
    joins = {"Zoo": "Market", "Airport": "Market"}
    totals, _ = demand_in(write_csv(tmp_path / "c.csv", text), example("worked"), stations=joins)
    assert {key[2:]: n for key, n in totals.items() if n > 0.01} == pytest.approx(
        {("Market", "East"): 10}, abs=0.01
    )


def test_each_day_of_a_mean_can_be_written(tmp_path, capsys):
    totals, _ = run(tmp_path, capsys, DAYS, "--day", "mean", "--days-out", tmp_path / "days")
    assert sorted(totals.values()) == [1, 12]
    assert sum(demand_in(tmp_path / "days" / "2030-01-03.csv")[0].values()) == 16


def test_the_days_of_a_mean_are_kept_to_test_on(tmp_path):
    def imported(case, text, add, **choices):
        reading = Reading(Choices(**choices), case.scenario)
        book = Book(write_csv(tmp_path / "d.csv", text))
        return TableImport(book, case, add, reading, ReadMonitor()).demand().case

    case = imported(Case("Base", example("worked")), DAYS, False, day="mean")
    assert [(day.name, day.demand.total) for day in case.days] == [
        ("2030-01-02", 10),
        ("2030-01-03", 16),
    ]
    more = imported(case, "hour,from,to,pax\n6,West,East,5", True)
    assert [day.demand.total for day in more.days] == [15, 21]
    assert imported(case, DAYS, False, day="2030-01-02").days == ()


def test_hourly_periods_cover_the_demand():
    demand = Demand.from_rows(
        [(0, 900, "A", "B", 0), (18_900, 19_800, "A", "B", 1), (87_300, 88_200, "B", "A", 1)]
    )
    assert hours_covering(demand, ()) == (5 * 3600, 25 * 3600)
    known = Period(18_600, 23 * 3600)
    assert hours_covering(demand, [known]) == (18_600, 25 * 3600)
    assert hours_covering(Demand(), [replace(known, start=0)]) == (0, 23 * 3600)
