"""One delay on the graph, the page of many days, a margin's study, and Compare."""

from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtWidgets import QFileDialog, QMenu

from engine import InputError, SearchOptions, StressOptions, Timetable, stress_test
from engine.model.project import Case, DemandDay, Project
from engine.model.stress import Delay
from railplan_gui.study.dialog import StudyDialog
from tests.plans_on_shapes import PROJECTS
from tests.stressed import shuttle

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
SCENARIO, PLAN = shuttle()
ROUGH = StressOptions(dwell_delay_share=0.5, dwell_delay_s=40, days=20)


@pytest.fixture
def project():
    return Project([Case("Base", SCENARIO, PLAN, SearchOptions(moves=200), stress=ROUGH)])


@pytest.fixture
def what_if(window):
    return window.project_view.graph_page.what_if


@pytest.fixture
def canvas(window):
    return window.project_view.graph_page.graph.canvas


def page_of(window, name):
    window.project_view.show_page(name)
    return window.project_view.pages[name].content


def point_of(canvas, time, station):
    return QPointF(canvas.scales.x(time), canvas.scales.y(canvas.picture.places_of(station)[0]))


def click_row(qtbot, table, row):
    qtbot.mouseClick(table.viewport(), LEFT, pos=table.visualItemRect(table.item(row, 0)).center())


def test_a_right_click_shows_the_delay_and_leaves_the_plan(
    what_if, canvas, document, qtbot, finish_jobs
):
    leaves, before = PLAN.trip("U1").departures[1], canvas.grab().toImage()
    qtbot.mouseClick(canvas.viewport(), RIGHT, pos=point_of(canvas, leaves, "B").toPoint())
    menu = canvas.findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly)[-1]
    qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(what_if.here).center())
    finish_jobs()
    assert what_if.delay == ("U1", "B", 300)
    assert "recovers at 06:21" in what_if.bar.summary.text()
    assert what_if.steps.table.rowCount() == 6
    note = canvas.note_at(point_of(canvas, PLAN.trip("D1").start + 230, "D"))
    assert "D1 waits at D for its train, U1, to turn." in note
    assert (document.timetable, document.undo_stack.count()) == (PLAN, 0)
    qtbot.keyClick(canvas, Qt.Key.Key_Escape)
    qtbot.waitUntil(lambda: canvas.grab().toImage() == before)


def test_the_delay_follows_its_controls_and_the_plan(what_if, canvas, document, finish_jobs):
    what_if.ask(Delay("U1", "B", 300))
    what_if.bar.minutes.setValue(2)
    finish_jobs()
    assert what_if.knock_on.figures.delay_min == (110 + 30) / 60
    document.edit("Turn later", timetable=PLAN.with_trips([PLAN.trip("D1").shifted(60)]))
    finish_jobs()
    assert what_if.knock_on.figures.delay_min == 110 / 60
    document.edit("Delete", timetable=Timetable(PLAN.trips[1:]))
    assert (what_if.delay, canvas.layer, what_if.bar.isVisible()) == (None, None, False)


@pytest.mark.parametrize("how", [{"new_plan": True}, {"renamed": {"U1": "U2", "U2": "U1"}}])
def test_the_delay_stays_on_its_train_when_names_change(how, what_if, document, finish_jobs):
    what_if.ask(Delay("U1", "B", 300))
    swapped = {"U1": "U2", "U2": "U1"}
    trips = [replace(trip, name=swapped.get(trip.name, trip.name)) for trip in PLAN]
    document.edit("Swap", timetable=Timetable(trips), **how)
    finish_jobs()
    assert what_if.knock_on.delays == (what_if.bar.delay,) == (("U2", "B", 300),)
    document.undo_stack.undo()
    finish_jobs()
    assert what_if.knock_on.delays == (("U1", "B", 300),)


def test_on_a_plan_with_conflicts_only_the_delays_own_part_is_shown(what_if, document, finish_jobs):
    document.edit("Too soon", timetable=PLAN.with_trips([PLAN.trip("D8").shifted(-150)]))
    what_if.ask(Delay("U1", "B", 300))
    finish_jobs()
    assert "Delay there in all: 10.7 min" in what_if.bar.summary.text()
    assert "by up to 1:30" in what_if.bar.warning.text()


@pytest.mark.parametrize("shaped", PROJECTS)
def test_every_shape_is_drawn_late(shaped, workspace, window, what_if, canvas, press, finish_jobs):
    workspace.open(shaped())
    first = workspace.document.timetable.trips[0]
    workspace.document.select([first.name])
    canvas.setFocus()
    press(window, "L")
    finish_jobs()
    assert what_if.delay == (first.name, first.stations[0], 300)
    assert what_if.knock_on.delayed.sum() >= 2
    assert canvas.layer and not canvas.grab().isNull()
    page = page_of(window, "stress")
    page.runner.run.click()
    finish_jobs()
    page.tabs.setCurrentWidget(page.heat_map)
    assert np.nanmax(page.heat_map.image.image) > 0 < page.grab().width()


def test_many_days_lead_to_the_graph(window, document, canvas, qtbot, finish_jobs):
    page = page_of(window, "stress")
    qtbot.mouseClick(page.runner.run, LEFT)
    finish_jobs()
    assert page.result.days == stress_test(SCENARIO, PLAN, ROUGH).days
    assert page.spread.bars.opts["height"].sum() == 20
    page.tabs.setCurrentWidget(page.turns)
    click_row(qtbot, page.turns, 0)
    turn = page.result.fragile_turns[0].turn
    assert (window.project_view.page, document.selection) == (
        "graph",
        {turn.arriving, turn.leaving},
    )
    assert canvas.scales.start < turn.arrival < canvas.scales.end
    page_of(window, "stress").tabs.setCurrentWidget(page.heat_map)
    page.grab()
    view = page.heat_map.plot.viewport()
    qtbot.mouseClick(view, LEFT, pos=view.rect().center() - QPoint(40, 40))
    assert window.project_view.page == "graph"


def test_a_result_goes_with_a_change_of_rate_and_returns_with_undo(
    window, document, qtbot, finish_jobs
):
    page = page_of(window, "stress")
    page.runner.run.click()
    finish_jobs()
    result, box = page.result, page.rates.boxes["dwell_delay_share"]
    box.selectAll()
    qtbot.keyClicks(box, "12.5\r")
    assert (document.case.stress.dwell_delay_share, page.result) == (0.125, None)
    document.undo_stack.undo()
    assert (box.value(), page.result) == (50, result)
    page.defaults.click()
    assert "assumptions" in page.assumed.text()


def test_stop_keeps_the_days_so_far(window, workspace, document, qtbot, finish_jobs):
    document.edit("Long", stress=replace(ROUGH, days=10_000))
    page = page_of(window, "stress")
    with qtbot.waitSignal(workspace.stress.progressed):
        page.runner.run.click()
    qtbot.mouseClick(page.runner.stop, LEFT)
    finish_jobs()
    assert 0 < len(page.result.days) < 10_000
    assert "stopped early" in page.headline.text()


def test_observed_days_have_their_own_figures(window, document, finish_jobs):
    busy = replace(SCENARIO.demand, passengers=3 * SCENARIO.demand.passengers)
    document.edit("Days", days=(DemandDay("Usual", SCENARIO.demand), DemandDay("Fair", busy)))
    page = page_of(window, "stress")
    page.runner.run.click()
    finish_jobs()
    assert [page.observed.horizontalHeaderItem(k).text() for k in (0, 1)] == ["Usual", "Fair"]
    page.rates.observed.click()
    page.runner.run.click()
    finish_jobs()
    assert page.result.observed == ()


def test_days_are_added_from_files_and_their_mean_is_offered(
    window, document, message_boxes, monkeypatch, tmp_path, finish_jobs
):
    files = [tmp_path / "Monday.csv", tmp_path / "Tuesday.csv"]
    for file, count in zip(files, (100, 300), strict=True):
        file.write_text(f"start,end,origin,destination,passengers\n06:00,06:30,A,D,{count}\n")
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (list(map(str, files)), ""))
    days = page_of(window, "stress").rates.days
    for answer, total in [("Use them only for the test", 1500), ("Plan for their mean too", 200)]:
        message_boxes.answers.append(answer)
        days.add.click()
        finish_jobs()
        assert [day.name for day in document.case.days] == ["Monday", "Tuesday"]
        assert document.scenario.demand.total == total
    files[0].write_text("start,end,origin,destination,passengers\n06:00,06:30,A,Z,1\n")
    days.add.click()
    finish_jobs()
    assert "Monday.csv" in message_boxes.shown[-1]
    days.remove.click()
    assert document.case.days == ()


def test_a_margins_study_opens_a_plan_with_its_result(window, document, qtbot, finish_jobs):
    page = page_of(window, "stress")
    page.margins.click()
    study = window.findChild(StudyDialog)
    study.range.last.setValue(40)
    study.range.runs.setValue(2)
    study.run.click()
    finish_jobs()
    tight, slack = (point.stress.mean.punctuality_percent for point in study.points)
    assert tight < slack
    assert study.tabs.currentWidget() is study.margins
    study.grab()
    units = study.margins.plots[1]
    place = units.plot.mapFromScene(units.scene_position(units.runs[1]))
    qtbot.mouseClick(units.plot.viewport(), LEFT, pos=place)
    assert (document.scenario.parameters.run_margin, document.case.stress) == (0.4, ROUGH)
    assert page_of(window, "stress").result is study.points[1].stress


def test_compare_and_the_report_test_each_plan_on_the_same_days(
    window, workspace, project, typed, tmp_path, finish_jobs
):
    renamed = Timetable([replace(trip, name=f"X{trip.name}") for trip in PLAN])
    other = Case("Other", SCENARIO, renamed, stress=StressOptions(seed=9))
    workspace.open(replace(project, cases=(project.case, other)))
    page = page_of(window, "compare")
    page.tester.run.click()
    finish_jobs()
    table, share = page.table, stress_test(SCENARIO, PLAN, ROUGH).mean.punctuality_percent
    row = [table.verticalHeaderItem(k).text() for k in range(table.rowCount())].index("Punctuality")
    assert [table.item(row, k).text() for k in range(3)] == [f"{share:.1f}%"] * 2 + ["="]
    typed.append(tmp_path / "report.xlsx")
    page.workbook.click()
    finish_jobs()
    rows = {
        row[0]: row[1:3] for row in openpyxl.load_workbook(tmp_path / "report.xlsx").active.values
    }
    assert rows["Punctuality (%)"] == pytest.approx((share, share), abs=0.05)


def test_a_refusal_is_shown_on_both_pages_until_the_project_changes(
    window, document, finish_jobs, monkeypatch
):
    def refuse(*arguments):
        raise InputError("These days cannot be run.")

    monkeypatch.setattr("railplan_gui.stress.runs.run_trials", refuse)
    compare = page_of(window, "compare")
    compare.tester.run.click()
    finish_jobs()
    assert compare.hint.text() == "These days cannot be run."
    assert page_of(window, "stress").message.text() == "These days cannot be run."
    document.edit("Fewer days", stress=replace(ROUGH, days=2))
    assert page_of(window, "stress").message.text().startswith("Run the stress test")
