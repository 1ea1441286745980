from pathlib import Path

import pytest

from engine import evaluate, load_timetable, write_timetable
from engine.formats.project_file import write_project
from engine.model.project import Case, Project
from tests.lines import generated_line, shuttle_timetable
from tests.shapes import roomy

LINE = roomy(generated_line(3, stations=5, hours=3, depots=[0, -1]))
SOLVE = ("solve", "line.railplan", "--moves", "2000")


@pytest.fixture
def today(railplan):
    write_project(Project((Case("Line", LINE),)), Path("line.railplan"))
    plan = evaluate(LINE, shuttle_timetable(LINE, headway=480))
    write_timetable(plan, Path("today.csv"))
    return plan.figures


def test_like_writes_a_plan_within_todays_limits(railplan, today):
    flags = ("--like", "today.csv", "--set", "operator_weight=0.01", "--out", "new.csv", "--json")
    code, report = railplan(*SOLVE, *flags)
    plan, like = evaluate(LINE, load_timetable("new.csv")), report["like"]
    assert code == 0 and like["new"] and not plan.conflicts
    assert plan.figures.units <= today.units == like["fleet_limit"] == like["today"]["units"]
    assert plan.figures.train_km <= today.train_km + 1e-6
    assert like["first_last"][0]["first"] == LINE.opens


def test_fewest_km_sets_its_figures_beside_todays(railplan, today):
    code, said = railplan(*SOLVE, "--like", "today.csv", "--fewest-km", "--out", "new.csv")
    plan = evaluate(LINE, load_timetable("new.csv")).figures
    assert code == 0 and f"Train-km: {plan.train_km:,.0f} (today {today.train_km:,.0f})" in said
    assert plan.train_km < today.train_km and plan.wait_min <= today.wait_min


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--fewest-km", "--out", "new.csv"), "needs --like"),
        (("--like", "today.csv", "--start", "today.csv", "--out", "new.csv"), "not both"),
        (("--like", "today.csv", "--out", "today.csv"), "same file"),
    ],
)
def test_flags_that_do_not_go_together_are_refused(railplan, today, flags, cause):
    code, said = railplan(*SOLVE, *flags)
    assert code == 2 and cause in said
    assert evaluate(LINE, load_timetable("today.csv")).figures == today
