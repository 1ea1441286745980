from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from engine.comparison.rows import plan_rows
from engine.model.timetable import Timetable


def names(document):
    return [case.name for case in document.project.cases]


@pytest.fixture
def scenarios(window, typed):
    """The commands, after Base has been duplicated."""
    typed.append("=Fewer <b>")
    window.commands.scenarios.duplicate.trigger()
    return window.commands.scenarios


@pytest.fixture
def compare(window, document, scenarios):
    scenario = document.scenario.with_parameters(capacity=1200)
    document.edit("Cut", scenario=scenario, timetable=Timetable(document.timetable.trips[2:]))
    window.workbench.show_page("compare")
    return window.workbench.pages["compare"].content


def rows_of(table):
    texts = [
        [item.text() for c in range(table.columnCount()) if (item := table.item(row, c))]
        for row in range(table.rowCount())
    ]
    return {label: values for label, *values in texts}


def test_duplicate_rename_and_delete_are_undone(document, scenarios, typed, project):
    assert (names(document), document.project.current) == (["Base", "=Fewer <b>"], 1)
    typed.append(" Winter ")
    scenarios.rename.trigger()
    document.switch_to(0)
    scenarios.delete.trigger()
    assert names(document) == ["Winter"]
    assert not scenarios.delete.isEnabled()
    document.undo_stack.setIndex(0)
    assert document.project == project


def test_a_name_that_is_taken_or_blank_is_asked_for_again(
    document, scenarios, typed, message_boxes
):
    typed.extend(["Base", "  ", "Spring"])
    scenarios.rename.trigger()
    assert (names(document), len(message_boxes.shown)) == (["Base", "Spring"], 2)


def test_switching_is_no_edit_and_undo_returns_to_what_was_edited(
    window, document, scenarios, qtbot
):
    document.edit("Cut", timetable=Timetable())
    document.undo_stack.setClean()
    qtbot.keyClick(window.tool_bar.scenarios, Qt.Key.Key_Up)
    assert (document.case.name, window.isWindowModified()) == ("Base", False)
    document.undo_stack.undo()
    assert window.tool_bar.scenarios.currentText() == "=Fewer <b>"


def test_the_comparison_gives_each_difference(compare, project):
    rows, trips = rows_of(compare.table), len(project.case.timetable)
    assert rows["Trips"] == [str(trips), str(trips - 2), f"−2  (−{2 / trips:.1%})"]
    assert rows["Train capacity (passengers)"] == ["1,000", "1,200", "+200  (+20.0%)"]
    assert rows["Journeys in the demand"][2] == "="
    assert "Fare (per km)" not in rows


def test_the_comparison_follows_its_baseline_and_edits(compare, document, qtbot):
    qtbot.keyClick(compare.baseline, Qt.Key.Key_Down)
    assert rows_of(compare.table)["Trips"][2].startswith("+2")
    document.edit("Clear", timetable=Timetable())
    assert rows_of(compare.table)["Trips"][0] == "–"


def test_a_copied_name_is_no_formula(compare):
    compare.table.copy_all()
    assert QApplication.clipboard().text().splitlines()[0] == "\tBase\t'=Fewer <b>\tDifference"


def test_the_overlay_follows_the_project(window, document, compare, scenarios, qtbot):
    qtbot.mouseClick(compare.overlay, Qt.MouseButton.LeftButton)
    assert (document.overlay.name, window.workbench.page) == ("Base", "graph")
    document.switch_to(0)
    assert document.overlay is document.project.cases[1]
    changed = replace(document.overlay, timetable=document.timetable)
    document.edit_project("Optimise", document.project.with_case(changed, 1))
    assert document.overlay is changed
    scenarios.delete.trigger()
    assert document.overlay is None


def test_totals_under_different_weights_are_not_called_better(document):
    scenario = document.scenario.with_parameters(operator_weight=0.95)
    other, _ = document.price(scenario, Timetable(document.timetable.trips[2:]))
    verdicts = {
        row.label: row.cells[1].verdict for row in plan_rows([document.evaluation, other], 0)
    }
    assert (verdicts["Operating cost"], verdicts["Objective"]) == (1, 0)
