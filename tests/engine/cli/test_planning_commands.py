import csv
import json
from dataclasses import replace

import pytest

from engine.formats.clean_csv import write_scenario_folder
from engine.formats.sources import load_timetable
from engine.search import solver
from tests.awkward import operated_plan
from tests.lines import WORKED_EXAMPLE

WORKED, TIMETABLE = str(WORKED_EXAMPLE), str(WORKED_EXAMPLE / "timetable.csv")
EXPECTED = json.loads((WORKED_EXAMPLE / "expected.json").read_text())
FIGURES = [name for name in EXPECTED if "conflicts" not in name]


def test_check_matches_the_worked_example(railplan):
    code, report = railplan("check", WORKED, TIMETABLE, "--json")
    assert (code, report["conflicts"]) == (0, {})
    assert [report[name] for name in FIGURES] == pytest.approx([EXPECTED[name] for name in FIGURES])


def test_check_reports_an_operators_figures_after_the_others(railplan):
    scenario, timetable = operated_plan()
    write_scenario_folder(scenario, "line", timetable)
    code, text = railplan("check", "line", "line/timetable.csv")
    assert code == 0 and "5 (1 empty)" in text and "40.3 km/h" in text
    keys = list(report := railplan("check", "line", "line/timetable.csv", "--json")[1])
    assert keys[13:19] == [
        *("units", "conflicts", "conflict_list", "overnight_units", "demand_left_out"),
        "empty_trips",
    ]
    assert (report["train_km"], report["empty_km"]) == (24, 3.5)


def test_set_takes_a_margin_as_a_share_or_a_percentage(railplan):
    share, percent, bare = (
        railplan("check", WORKED, TIMETABLE, "--json", "--set", f"run_margin={text}")
        for text in ("0.04", "4%", "4")
    )
    assert share == percent and "margin" in share[1]["conflicts"]
    assert bare[0] == 2 and "write 4% or 0.04" in bare[1]["error"]


def test_no_gap_is_given_where_none_is_proven(railplan, monkeypatch):
    solve = solver.solve
    monkeypatch.setattr(solver, "solve", lambda *a, **k: replace(solve(*a, **k), bounds=None))
    search = (WORKED, "--method", "paper")
    _, report = railplan("solve", *search, "--out", "plan.csv", "--json")
    assert [report[key] for key in ("lower_bound", "gap", "full_length_lower_bound")] == [None] * 3
    assert "No gap is given" in railplan("solve", *search, "--out", "plan.csv")[1]
    study = ("sweep", *search, "--vary", "dwell_margin=0%:2%:1%")
    points = railplan(*study, "--json")[1]["points"]
    assert [(p["value"], p["gap_percent"]) for p in points] == [
        (0, None),
        (0.01, None),
        (0.02, None),
    ]
    gaps = next(line for line in railplan(*study)[1].splitlines() if "Proven gap" in line)
    assert gaps.split()[-3:] == ["-"] * 3


def test_check_exits_with_1_and_names_the_conflicts(railplan):
    code, text = railplan("check", WORKED, TIMETABLE, "--set", "min_turnaround_s=160")
    assert code == 1 and "U1 turns at East in 2:30; it needs 2:40." in text
    code, report = railplan("check", WORKED, TIMETABLE, "--set", "fleet_limit=1", "--json")
    assert (code, report["conflicts"]) == (1, {"fleet": 1})
    assert report["conflict_list"][0]["shortfall"] == 1


@pytest.mark.parametrize("out", ["plan.csv", "plan.xlsx"])
@pytest.mark.parametrize("method", ["anneal", "paper"])
def test_what_solve_writes_checks_out_at_the_same_figures(railplan, out, method):
    code, solved = railplan(
        "solve", WORKED, "--out", out, "--method", method, "--moves", "300", "--json"
    )
    assert code == 0 and solved["lower_bound"] <= solved["objective"]
    code, checked = railplan("check", WORKED, out, "--json")
    assert code == 0 and all(checked[name] == solved[name] for name in FIGURES)


def test_solve_takes_an_example_by_name_and_prints_a_summary(railplan):
    code, text = railplan(
        "solve", "xian-1", "--out", "plan.csv", "--method", "paper", "--seed", "3"
    )
    assert code == 0
    assert "Mean wait" in text and "No plan can be more than" in text and "200 moves" in text


def test_solve_keeps_a_pinned_trip_of_its_start(railplan):
    code, _ = railplan(
        "solve", WORKED, "--out", "p.csv", "--start", TIMETABLE, "--pin", "U3", "--moves", "500"
    )
    assert code == 0
    assert (
        load_timetable("p.csv").trip("U3").departures
        == load_timetable(TIMETABLE).trip("U3").departures
    )


def test_an_impossible_scenario_exits_with_1_and_writes_nothing(railplan, tmp_path):
    code, report = railplan(
        "solve", WORKED, "--out", "p.csv", "--set", "min_headway_s=2000", "--json"
    )
    assert code == 1 and "minimum headway" in report["error"]
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--set", "capacty=5"], "Did you mean capacity?"),
        (["--set", "capacity"], "NAME=VALUE"),
        (["--set", "capacity=many"], "not a number"),
        (["--method", "magic"], "not one of anneal, paper"),
        (["--seed", "-1"], "below 0"),
        (["--moves", "5", "--seconds", "5"], "not both"),
        (["--route", "West", "Mars"], "Mars"),
        (["--pin", "U1"], "--start"),
        (["--start", TIMETABLE, "--pin", "U9"], "no trip U9"),
        (["--out", "plan.txt"], "plan.txt"),
        (["--out", "missing/plan.csv"], "plan.csv"),
    ],
)
def test_bad_input_exits_with_2_and_its_cause(railplan, arguments, cause):
    code, text = railplan("solve", WORKED, "--out", "plan.csv", *arguments)
    assert code == 2 and cause in text and "Traceback" not in text


def test_sweep_takes_a_range_or_a_list(railplan, tmp_path):
    code, report = railplan(
        "sweep", WORKED, "--vary", "operator_weight=0.1:0.3:0.1", "--moves", "99", "--json"
    )
    assert code == 0 and [point["value"] for point in report["points"]] == [0.1, 0.2, 0.3]
    code, text = railplan(
        "sweep", WORKED, "--vary", "fleet_limit=0,unlimited", "--moves", "99", "--out", "t.csv"
    )
    assert code == 0 and "fleet_limit=0: The fleet is too small" in text
    with (tmp_path / "t.csv").open(encoding="utf-8") as file:
        assert [row["value"] for row in csv.DictReader(file)] == ["0", "unlimited"]


@pytest.mark.parametrize(
    "vary",
    ["capacity", "capacity=1:2", "capacity=1:9:0", "capacity=9:1:1", "x=1", "fleet_limit=3,"],
)
def test_a_bad_sweep_is_refused(railplan, vary):
    assert railplan("sweep", WORKED, "--vary", vary)[0] == 2
