"""The commands on branches, a ring and expresses."""

import pytest

from engine import Band, NoPlanError, ServicePlan, evaluate
from engine.cli.reports.plan import print_bands
from engine.formats.clean_csv import write_scenario_folder
from engine.search import solver
from tests.shapes import SHAPES, wandering_trains


@pytest.mark.parametrize("shape", SHAPES)
def test_a_plan_is_priced_the_same_from_its_tables_and_its_workbook(railplan, shape):
    scenario = shape(2, hours=1)
    timetable = wandering_trains(scenario, 2)
    write_scenario_folder(scenario, "line", timetable)
    assert railplan("export", "line", "line/timetable.csv", "--out", "plan.xlsx")[0] == 0
    expected = evaluate(scenario, timetable)
    for files in (["line", "line/timetable.csv"], ["plan.xlsx", "plan.xlsx"]):
        _, report = railplan("check", *files, "--json")
        assert report["objective"] == pytest.approx(expected.figures.objective)
        assert report["conflicts"] == expected.conflict_counts


@pytest.mark.parametrize(
    ("flags", "express", "calls"),
    [
        ([], False, ()),
        (["--express"], True, ()),
        (["--calls", "s03; S09"], True, ("S03", "S09")),
        (["--calls", "non-stop"], True, ("S01", "S17")),
    ],
)
def test_the_flags_of_expresses_reach_the_search(railplan, monkeypatch, flags, express, calls):
    asked = []

    def solve(_scenario, options, **_):
        asked.append((options.express, options.calls))
        raise NoPlanError

    monkeypatch.setattr(solver, "solve", solve)
    railplan("solve", "express", "--out", "plan.csv", *flags)
    assert asked == [(express, calls)]


@pytest.mark.parametrize(
    ("calls", "cause"), [("S03;S9x", "“S9x” is not"), ("", "needs the"), (";", "needs the")]
)
def test_calls_that_are_no_stations_are_refused(railplan, calls, cause):
    code, text = railplan("solve", "express", "--out", "plan.csv", "--calls", calls)
    assert code == 2 and "--calls" in text and cause in text


def test_the_summary_spells_out_laps_and_calls(capsys):
    routes = [("A", "A"), ("A", "B", "C", "D"), ("A", "A", "D")]
    print_bands(ServicePlan([Band(0, 600, 300, routes)]))
    assert "lap from A, A - D (calls at B; C), A - D (non-stop)" in capsys.readouterr().out
