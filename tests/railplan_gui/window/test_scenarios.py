from dataclasses import replace

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QApplication

from engine.comparison.rows import ComparedRow, RowGroup, compared, plan_rows
from engine.model.timetable import Assumed, Timetable
from engine.wording.figures import FIGURES
from railplan_gui.compare.table import CompareTable
from railplan_gui.side_panel.summary import Summary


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
    window.project_view.show_page("compare")
    return window.project_view.pages["compare"].content


def rows_of(table):
    return {
        table.verticalHeaderItem(row).text(): [
            item.text() for c in range(table.columnCount()) if (item := table.item(row, c))
        ]
        for row in range(table.rowCount())
    }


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


@pytest.mark.parametrize(("locale", "mark"), [("en_US", "."), ("de_DE", ",")])
def test_figures_are_copied_as_numbers(compare, document, monkeypatch, locale, mark):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(locale))
    compare.table.copy_all()
    lines = (line.split("\t") for line in QApplication.clipboard().text().splitlines())
    copied, figures = {label: cells for label, *cells in lines}, document.evaluation.figures
    assert copied["Train capacity (passengers)"] == ["1000", "1200", "200"]
    assert copied["Operating cost"][1] == str(round(figures.operating_cost))
    assert copied["Mean wait (min)"][1] == f"{round(figures.mean_wait_min, 2):g}".replace(".", mark)
    assert (copied["Trips"][2], copied["Journeys in the demand"][2]) == ("-2", "0")


def test_one_cell_is_copied_without_headings(compare, qtbot):
    compare.table.setCurrentCell(
        list(rows_of(compare.table)).index("Train capacity (passengers)"), 1
    )
    qtbot.keyClick(compare.table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QApplication.clipboard().text() == "1200\n"


def test_scenarios_are_hidden_and_shown_but_never_the_baseline(compare, scenarios, typed, qtbot):
    typed.append("Third")
    scenarios.duplicate.trigger()
    menu, table = compare.shown.menu(), compare.table

    def choose(position):
        menu.aboutToShow.emit()
        menu.actions()[position].trigger()
        return [table.horizontalHeaderItem(c).text() for c in range(1, table.columnCount(), 2)]

    assert choose(1) == ["Third"]
    assert (compare.shown.text(), menu.actions()[0].isEnabled()) == (
        "Scenarios shown: 2 of 3",
        False,
    )
    assert choose(2) == [] and not compare.pdf.isEnabled()
    assert choose(-1) == ["=Fewer <b>", "Third"]
    choose(1)
    qtbot.keyClick(compare.baseline, Qt.Key.Key_Down)
    assert (table.horizontalHeaderItem(0).text(), table.columnCount()) == ("=Fewer <b>", 5)


def test_a_guessed_fleet_is_marked(compare, document):
    assert "*" not in compare.notes.text()
    trips = document.timetable.trips[1:]
    document.edit("Import", timetable=Timetable(trips).assuming(Assumed.UNITS))
    rows = rows_of(compare.table)
    assert [text.startswith("*") for text in rows["Units"]] == [False, True, True]
    assert "*" not in "".join(rows["Train-km"])
    assert compare.notes.text().startswith("* “=Fewer <b>”: the timetable does not say")


def test_the_currency_is_typed_once_and_shown_with_costs(window, compare, document, qtbot):
    window.project_view.show_page("settings")
    settings = window.project_view.pages["settings"].content
    qtbot.keyClicks(settings.currency.entry, "EUR\r")
    model = settings.parameters.table.source
    assert "EUR per km" in [model.text((row, 2)) for row in range(model.shape[0])]
    window.project_view.show_page("compare")
    assert {"Operating cost (EUR)", "Train-km"} < set(rows_of(compare.table))
    assert window.findChild(Summary).values["objective"].text().endswith(" EUR")
    window.commands.scenarios.delete.trigger()
    assert document.currency == "EUR"
    document.undo_stack.setIndex(document.undo_stack.index() - 2)
    assert document.currency == ""


def test_the_report_is_written_from_compare(compare, typed, tmp_path, finish_jobs):
    typed.extend([tmp_path / "case", tmp_path / "case"])
    for button in (compare.pdf, compare.workbook):
        button.click()
        finish_jobs()
    assert (tmp_path / "case.pdf").read_bytes().startswith(b"%PDF")
    summary = load_workbook(tmp_path / "case.xlsx")["Summary"]
    texts = [cell.value for cell in summary["A"] if cell.value]
    assert texts[0] == "“=Fewer <b>” compared with “Base”"
    assert any("rules differ (Train capacity)" in text for text in texts)


def test_the_overlay_follows_the_project(window, document, compare, scenarios, qtbot):
    qtbot.mouseClick(compare.overlay, Qt.MouseButton.LeftButton)
    assert (document.overlay.name, window.project_view.page) == ("Base", "graph")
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
    verdicts = {row.label: row.cells[1].verdict for row in plan_rows([document.evaluation, other])}
    assert (verdicts["Operating cost"], verdicts["Weighted total"]) == (1, 0)


def test_a_tiny_fall_is_neither_shown_nor_copied_as_minus_zero(qtbot):
    table, waits = CompareTable(), FIGURES["train_hours"]
    qtbot.addWidget(table)
    rows = [
        ComparedRow("Cost", "", compared([1_000_000, 999_990], FIGURES["operating_cost"])),
        ComparedRow("Wait", "", compared([0.0, -0.04], waits), decimals=waits.decimals),
    ]
    table.show_groups(["A", "B"], [RowGroup("Plan", rows)])
    assert rows_of(table)["Cost"] == ["1,000,000", "999,990", "−10"]
    assert rows_of(table)["Wait"] == ["0.0", "0.0", "="]
    table.copy_all()
    assert QApplication.clipboard().text().splitlines()[-1] == "Wait\t0\t0\t0"


def test_a_new_scenario_is_scrolled_into_the_comparison(compare, scenarios, typed):
    typed.extend(f"Scenario with a long name {number}" for number in range(6))
    for _ in range(6):
        scenarios.duplicate.trigger()
    table, last = compare.table, compare.table.columnCount() - 1
    assert table.horizontalScrollBar().value() > 0
    assert 0 <= table.columnViewportPosition(last) < table.viewport().width()
