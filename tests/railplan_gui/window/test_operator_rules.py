"""What the panels say of first and last trains, margins, stabling and empty runs."""

from dataclasses import replace

from PySide6.QtCore import Qt

from engine.comparison.differences import input_rows
from engine.comparison.rows import plan_rows
from engine.edits.timetable.trips import set_empty
from engine.model.line import FirstLast
from engine.model.project import Case
from railplan_gui.side_panel.steps import STEPS


def change(document, **tables):
    document.edit("Edit", scenario=replace(document.scenario, **tables))


def test_the_first_example_is_the_one_with_an_operators_rules(launch, qtbot, finish_jobs):
    controller = launch()
    card = next(iter(controller.window.start_page.examples.values()))
    qtbot.mouseClick(card, Qt.MouseButton.LeftButton)
    finish_jobs()
    assert controller.window.commands.files.examples.actions()[0].data() == "purple-operated"
    note = controller.window.project_view.side.checklist.notes["first_last"]
    assert note.text().startswith("First trains leave at 05:00. Last trains leave at 22:45–23:30.")


def test_a_new_projects_checklist_asks_about_its_defaults(window, document, project, qtbot):
    window.commands.files.new.trigger()
    checklist, line = window.project_view.side.checklist, project.case.scenario
    assert "3% on running" in checklist.notes["margins"].text()
    change(document, stations=line.stations)
    change(document, periods=line.periods)
    assert (
        checklist.notes["first_last"]
        .text()
        .startswith("First trains leave at 06:00. Last trains leave at 07:")
    )
    qtbot.mouseClick(checklist.links["first_last"], Qt.MouseButton.LeftButton)
    assert window.project_view.page == "first_last"


def test_a_plan_can_do_without_promises_but_not_with_an_impossible_one(project):
    line, status = project.case.scenario, STEPS["first_last"].status
    assert status(project.case)[1:] == (False, True)
    too_early = replace(line, first_last=[FirstLast("S0", "S3", 0)])
    assert status(Case("Early", too_early))[1:] == (False, False)


def test_the_summary_says_why_there_is_no_gap_and_offers_no_proof(window, document):
    summary = window.project_view.side.summary
    document.edit("Quick", scenario=document.scenario.with_parameters(dwell_per_passenger_s=0))
    assert (summary.prove.isVisible(), summary.no_proof.isVisible()) == (True, False)
    document.edit("Cost", scenario=document.scenario.with_parameters(train_cost_per_km=1))
    assert (summary.prove.isVisible(), summary.no_proof.isVisible()) == (False, True)


def test_the_summary_counts_empty_runs_and_tells_stabling_from_depots(window, document):
    summary, (first, *rest) = window.project_view.side.summary, document.scenario.stations
    units = document.evaluation.figures.units
    assert summary.overnight.text().endswith(f"{units} in the depot at S0")
    change(document, stations=[replace(first, depot_units=0, stabling_units=units), *rest])
    assert summary.overnight.text().endswith(f"{units} stabled at S0")
    assert "Units stabled at S0" in [row.label for row in plan_rows([document.evaluation])]
    document.edit("Empty", timetable=set_empty(document.timetable, ["U001"], True))
    assert summary.values["empty_trips"].text() == f"1, over {rest[-1].km:.0f} km"


def test_the_comparison_names_the_cells_that_differ(project):
    base = replace(project.case.scenario, first_last=[FirstLast("S0", "S3", 21_600)])
    other = replace(
        base.with_parameters(run_margin=0.04),
        stations=[replace(base.stations[0], min_turnaround_s=150), *base.stations[1:]],
        periods=[replace(base.periods[0], max_load=0.8), *base.periods[1:]],
        first_last=[FirstLast("S0", "S3", 21_900)],
    )
    rows = input_rows([Case("Base", base), Case("Other", other)])
    shown = {row.label.strip(): [cell.value for cell in row.cells] for row in rows}
    assert shown["Shortest turnaround (s), S0"] == ["not set", "150"]
    assert shown["Load ceiling (%), 06:00–07:00"] == ["not set", "80"]
    assert shown["First train, S0 → S3"] == ["06:00", "06:05"]
    assert shown["Running margin (%)"] == ["0", "4"]
