from dataclasses import replace
from pathlib import Path

import pytest

from engine import Band, ServicePlan, load_service_plan, load_timetable
from engine.formats.project_file import write_project
from engine.formats.sources import load_case
from engine.model.project import Case, Project
from engine.search import solver
from tests.lines import WORKED_EXAMPLE, example
from tests.tables import write_csv

WORKED = str(WORKED_EXAMPLE)
PATTERN = ("--headways", "pattern", "--moves", "50")


def service_file(headway):
    return str(write_csv(Path("service.csv"), f"start,end,headway\n6:00,6:45,{headway}"))


def test_build_runs_the_headway_asked_for_and_passes_on_what_it_assumed(railplan):
    code, report = railplan("build", WORKED, service_file(10), "--out", "day.xlsx", "--json")
    assert (code, report["conflicts"], report["service"][0]["headway_s"]) == (0, {}, 600)
    assert any(note.startswith("Check:") for note in report["notes"])
    case = load_case("day.xlsx")
    ups = [t.start for t in case.timetable if t.stations[0] == "West" and not t.empty]
    assert ups == [21_600, 22_200, 22_800, 23_400]  # The next would end after the day does.
    assert case.service == ServicePlan([Band(21_600, 24_300, 600)])
    code, text = railplan("build", "day.xlsx", "day.xlsx", "--out", "day.xlsx")
    assert code == 0 and "06:00-06:45  every 10:00" in text
    assert railplan("export", "day.xlsx", "day.xlsx", "--out", "copy.xlsx")[0] == 0
    assert load_case("copy.xlsx").service == case.service


def test_build_keeps_a_pinned_trip(railplan):
    railplan("build", WORKED, service_file(600), "--out", "day.csv")
    trip = load_timetable("day.csv").trips[2]
    pin = ("--start", "day.csv", "--pin", trip.name)
    assert railplan("build", WORKED, service_file(540), "--out", "new.csv", *pin)[0] == 0
    assert trip.departures in [each.departures for each in load_timetable("new.csv")]


def test_a_band_that_cannot_run_is_named_and_bad_input_is_told_apart(railplan):
    code, report = railplan("build", WORKED, service_file("45 s"), "--out", "day.csv", "--json")
    assert code == 1 and "06:00-06:45 cannot run" in report["error"]
    assert report["band"]["headway_s"] == 45
    code, report = railplan("build", WORKED, service_file("x"), "--out", "day.csv", "--json")
    assert code == 2 and list(report) == ["error"] and "cell C2" in report["error"]
    code, text = railplan("build", WORKED, service_file(600), "--out", "./service.csv")
    assert code == 2 and "same file" in text and not Path("day.csv").exists()


@pytest.mark.parametrize(
    ("line", "out", "flags"),
    [("xian-1", "bands.csv", ()), (WORKED, "bands.xlsx", ("--short-turns",))],
)
def test_the_plan_that_solve_writes_builds_to_the_same_timetable(railplan, line, out, flags):
    limits = ("--bands", "3", "--headway-step", "60", "--max-routes", "2", *flags)
    code, text = railplan("solve", line, *PATTERN, *limits, "--out", "a.csv", "--service-out", out)
    assert code == 0 and "Service plan" in text and f"Wrote a.csv and {out}." in text
    assert ("Regularity costs at most" in text) != ("without empty runs" in text)
    assert railplan("build", line, out, "--out", "b.csv")[0] == 0
    assert Path("a.csv").read_text() == Path("b.csv").read_text()
    bands = load_service_plan(out, load_case(line).scenario).bands
    assert sum(b.runs("up") for b in bands) <= 3 and not any(b.headway_s % 60 for b in bands)


def test_locked_bands_are_kept_from_a_file_and_from_a_project(railplan):
    locked = Band(21_600, 22_800, 410, locked=True)
    write_csv(Path("s.csv"), "start,end,headway_s,locked\n6:00,6:20,410,yes")
    project = Project([Case("A", example("worked"), service=ServicePlan([locked]))])
    write_project(project, "a.railplan")
    for source in [(WORKED, "--service", "s.csv"), ("a.railplan",)]:
        _, report = railplan("solve", *source, *PATTERN, "--out", "a.csv", "--json")
        kept = [replace(Band(**band), direction="both") for band in report["service"]]
        assert locked in kept


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--service-out", "s.csv"), "needs --headways pattern"),
        (("--bands", "4"), "needs --headways pattern"),
        ((*PATTERN, "--method", "paper", "--service-out", "s.csv"), "needs --method anneal"),
        ((*PATTERN, "--service-out", "s.txt"), ".csv or .xlsx"),
        ((*PATTERN, "--service-out", "nowhere/s.csv"), "s.csv"),
        ((*PATTERN, "--service-out", "a.csv"), "same file"),
        ((*PATTERN, "--service", "gone.csv"), "gone.csv"),
        ((*PATTERN, "--bands", "0"), "below 1"),
    ],
)
def test_solve_refuses_before_it_searches(railplan, monkeypatch, flags, cause):
    monkeypatch.delattr(solver, "solve")
    code, text = railplan("solve", WORKED, "--out", "a.csv", *flags)
    assert code == 2 and cause in text


def test_a_study_of_the_headway_step_searches_service_plans(railplan):
    study = ("--vary", "headway_step=60,1200", "--moves", "50", "--json")
    fine, coarse = railplan("sweep", WORKED, *study, "--set", "train_cost_per_min=0.01")[1][
        "points"
    ]
    assert fine["trips"] > coarse["trips"]


def test_import_writes_the_clean_table(railplan):
    code, text = railplan(
        "import", "service", service_file(5), "--scenario", WORKED, "--out", "s.csv"
    )
    assert code == 0 and "Check:" in text
    assert Path("s.csv").read_text().split()[1] == "06:00,06:45,300,West,East"
