"""`railplan stress`."""

import json

import pytest

from engine import StressOptions, load_timetable
from engine.cli.main import main
from engine.formats.project_file import write_project
from engine.model.project import Case, DemandDay, Project
from tests.stressed import shuttle

SCENARIO, PLAN = shuttle()


@pytest.fixture
def stress(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, code=0, **parts):
        write_project(Project([Case("A", SCENARIO, PLAN, **parts)]), "a.railplan")
        assert main(["stress", "a.railplan", "a.railplan", *arguments]) == code
        printed = capsys.readouterr()
        return json.loads(printed.out) if "--json" in arguments else printed.out + printed.err

    return run


def test_one_delay_is_not_random_and_writes_the_day_as_run(stress):
    report = stress("--delay", "U1", "b", "300", "--seed", "5", "--out", "ran.csv", "--json")
    assert (report["delay_min"], report["late_trips"], report["days"]) == (640 / 60, 3, 1)
    assert report["assumptions"] is None
    assert [step["to"] for step in report["knock_on"]["handovers"]] == ["U1", "U2", "D1", "D2"]
    assert load_timetable("ran.csv", SCENARIO).trip("U1").end == PLAN.trip("U1").end + 290


def test_one_delay_is_told_step_by_step(stress):
    text = stress("--delay", "U1", "B", "300")
    assert "D1 waits at D for its train, U1, to turn. Up to 3:50 late." in text
    assert "The line recovers at 06:21" in text


def test_rates_come_from_the_project_and_then_from_the_flags(stress):
    saved = StressOptions(days=4, incidents_per_day=7)
    report = stress("--set", "dwell_delay_share=30%", "--seed", "2", "--json", stress=saved)
    rates = report["assumptions"]
    assert (report["days"], rates["incidents_per_day"], rates["seed"]) == (4, 7, 2)
    assert rates["dwell_delay_share"] == 0.3
    assert "assumptions" in stress("--days", "3")


def test_each_day_of_each_file_of_demand_runs_once(stress, tmp_path):
    head = "start,end,origin,destination,passengers"
    (tmp_path / "fair.csv").write_text(f"{head}\n06:00,06:30,A,D,3000\n")
    rows = "".join(f"2025-08-0{day},06:00,06:30,A,D,{100 * day}\n" for day in (4, 5))
    (tmp_path / "week.csv").write_text(f"date,{head}\n{rows}")
    report = stress("--demand", "fair.csv", "--demand", "week.csv", "--json")
    left = {name: day["left_behind"] > 0 for name, day in report["by_demand"].items()}
    assert left == {"fair": True, "2025-08-04": False, "2025-08-05": False}
    assert (report["days"], report["delay_min"]) == (3, 0)


def test_random_days_take_a_projects_observed_days(stress):
    days = (DemandDay("Monday", SCENARIO.demand),)
    assert list(stress("--days", "2", "--json", days=days)["by_demand"]) == ["Monday"]
    assert stress("--delay", "U1", "B", "0", "--json", days=days)["by_demand"] == {}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--delay U9 B 60", "no trip “U9”"),
        ("--delay U1 Z 60", "“Z” is not among the stations"),
        ("--delay U1 B soon", "“soon” is not a number"),
        ("--delay U1 B -5", "below 0"),
        ("--days 0", "below 1"),
        ("--set incident_per_day=1", "Did you mean incidents_per_day?"),
        ("--demand none.csv", "none.csv"),
        ("--out ran.txt", ".csv or .xlsx"),
    ],
)
def test_bad_input_is_explained(stress, arguments, words):
    assert words in stress(*arguments.split(), code=2)
