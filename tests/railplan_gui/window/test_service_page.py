import math
import random
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from engine import build_timetable
from engine.comparison.differences import input_rows
from engine.edits.line import stations
from engine.edits.timetable.times import shift_trips
from engine.model.options import SearchOptions
from engine.model.project import Case, Project
from engine.model.service import Band, ServicePlan
from engine.search.solution import BandError
from railplan_gui.editors.table.exchange import copy_cells
from railplan_gui.service.model import END, HEADWAY_COLUMN, LOAD, LOCKED, ROUTES, TRIPS, UNITS
from railplan_gui.service.route_picker import RoutePicker
from railplan_gui.study.dialog import StudyDialog
from tests.lines import generated_line
from tests.railplan_gui.editors.conftest import Planner

H, LEFT = 3600, Qt.MouseButton.LeftButton
TYPED = ServicePlan((Band(6 * H, 7 * H, 480), Band(7 * H, 9 * H, 300)))
BUILT = "The timetable is built from this service plan."


class ServicePlanner(Planner):
    @property
    def status(self):
        return self.editor.status.label.text()

    @property
    def bands(self):
        return self.document.case.service.bands

    def point(self, time, headway):
        chart = self.editor.chart
        lane = chart.picture.lane(chart.area, 0)
        return QPoint(round(lane.x(time)), round(lane.y(chart.picture.capacity * H / headway)))

    def drag(self, start, end, key=None):
        chart = self.editor.chart
        QTest.mousePress(chart, LEFT, pos=start)
        QTest.mouseMove(chart, end)
        if key:
            self.key(key)
        QTest.mouseRelease(chart, LEFT, pos=end)


@pytest.fixture
def project():
    line = generated_line(3, 4, 3, [0, 1, -1], capacity=1000, min_headway_s=120)
    return Project((Case("Base", line, options=SearchOptions(headways="pattern", moves=40)),))


@pytest.fixture
def empty_page(window, qtbot):
    window.project_view.show_page("service")
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    yield ServicePlanner(window.project_view.pages["service"].content)
    QApplication.clipboard().clear()


@pytest.fixture
def page(empty_page, workspace, document, finish_jobs):
    workspace.builder.edit("Type", TYPED)
    finish_jobs()
    document.undo_stack.clear()
    return empty_page


def move_a_trip(document):
    name = document.timetable.trips[10].name
    document.edit("Move", timetable=shift_trips(document.timetable, [name], 20))
    return document.timetable.trip(name)


def reopen(window, workspace, path, finish_jobs):
    workspace.save(path)
    window.commands.files.open(str(path))
    finish_jobs()


@pytest.mark.parametrize("start", ["One band for the day", "Bands from the periods", "Optimise"])
def test_each_way_to_start_gives_bands_and_their_timetable_in_one_step(
    empty_page, start, window, document, finish_jobs
):
    empty_page.press(start)
    finish_jobs()
    assert document.timetable == build_timetable(document.scenario, document.case.service).timetable
    assert (empty_page.steps, empty_page.status, window.project_view.page) == (1, BUILT, "service")


def test_a_bands_results_are_copied_as_numbers(page):
    model = page.editor.table.source
    model.results = [(7936.2, *result[1:]) for result in model.results]
    copy_cells(model, [(0, TRIPS)], headings=False)
    assert (page.look(0, TRIPS).text, QApplication.clipboard().text()) == ("7,936", "7936\n")


def test_an_edit_and_its_timetable_are_one_undo_step(page, document, finish_jobs, message_boxes):
    before = document.project
    assert page.look(0, TRIPS).text == "16"
    page.type(0, HEADWAY_COLUMN, "3:45")
    finish_jobs()
    assert (page.bands[0].headway_s, page.steps) == (225, 1)
    figures = document.evaluation.figures
    serving = [trip for trip in document.timetable if not trip.empty]
    assert int(page.look(0, TRIPS).text) == sum(trip.start < 7 * H for trip in serving) >= 30
    up, down = (next(t for t in serving if t.stations[0] == end) for end in ("S0", "S3"))
    turns = 2 * document.scenario.parameters.min_turnaround_s
    round_trip = up.end - up.start + down.end - down.start + turns
    assert int(page.look(0, UNITS).text) == math.ceil(round_trip / 225) <= figures.units
    assert max(int(page.look(row, LOAD).text) for row in (0, 1)) == round(figures.max_load)
    assert f"{figures.controllable_cost:,.0f} (" in page.editor.overview.figures.text()
    document.undo_stack.undo()
    assert (document.project, page.status, message_boxes.shown) == (before, BUILT, [])


@pytest.mark.parametrize(("text", "shown"), [("4", "4:00"), ("210", "3:30"), ("2,5", "2:30")])
def test_a_bare_headway_is_read_in_the_only_unit_that_makes_sense(page, finish_jobs, text, shown):
    page.type(0, HEADWAY_COLUMN, text)
    page.type(1, HEADWAY_COLUMN, "45")
    finish_jobs()
    assert page.look(0, HEADWAY_COLUMN).text == shown
    assert "minutes or seconds" in page.look(1, HEADWAY_COLUMN).fault


def test_dragging_moves_a_shared_edge_by_minutes_and_a_top_by_steps(page, finish_jobs):
    edge, later = page.point(7 * H, 900), page.point(7.5 * H + 10, 900)
    page.drag(edge, later, Qt.Key.Key_Escape)
    page.drag(edge, edge)
    assert page.steps == 0
    page.drag(edge, later)
    finish_jobs()
    page.drag(page.point(8 * H, 300), page.point(8 * H, 362))
    finish_jobs()
    assert page.bands == (Band(6 * H, 27_000, 480), Band(27_000, 9 * H, 360))
    for _ in range(2):
        QTest.keyClick(page.editor.chart, Qt.Key.Key_Up)
    finish_jobs()
    assert (page.bands[1].headway_s, page.steps, page.status) == (330, 3, BUILT)


def test_bands_are_split_joined_added_and_deleted(page, finish_jobs):
    tools = page.editor.band_tools
    page.click_row(1)
    page.use(tools.split)
    assert "between 07:00 and 09:00" in page.answer("10:00")
    page.answer("08:00")
    page.type(1, END, "8:15")
    assert [band.start for band in page.bands] == [6 * H, 7 * H, 8.25 * H]
    page.select((1, 0), (2, 0))
    page.use(tools.join)
    assert page.bands == TYPED.bands
    page.use(tools.add)
    page.answer("07:30", "08:00", "4:00")
    assert [band.headway_s for band in page.bands] == [480, 300, 240, 300]
    page.use(tools.delete)
    finish_jobs()
    assert ([band.end for band in page.bands], page.status) == ([7 * H, 8 * H, 9 * H], BUILT)


def test_routes_are_picked_and_the_table_survives_a_spreadsheet(page, document, finish_jobs):
    page.click(1, ROUTES)
    page.use(page.editor.band_tools.routes)
    picker = page.editor.findChild(RoutePicker)
    picker.rows[0].count.setValue(2)
    QTest.mouseClick(picker.add, LEFT)
    QTest.keyClick(picker, Qt.Key.Key_Return)
    finish_jobs()
    assert page.look(1, ROUTES).text == "2 × whole line, 1 × S1 – S3"
    assert any(len(trip.stations) == 3 and not trip.empty for trip in document.timetable)
    before = document.case
    page.use(page.editor.copy)
    text = QApplication.clipboard().text()
    page.use(page.editor.band_tools.delete)
    assert page.bands == ()
    QApplication.clipboard().setText(text)
    page.press("Paste")
    finish_jobs()
    assert document.case == before


def test_an_edit_that_cannot_run_is_kept_and_marked(page, document, finish_jobs):
    good = document.timetable
    page.type(1, HEADWAY_COLUMN, "1:30")
    finish_jobs()
    assert (page.bands[1].headway_s, document.timetable) == (90, good)
    assert "07:00-09:00 cannot run" in page.status and "out of date" in page.status
    assert page.look(1, HEADWAY_COLUMN).fault and page.editor.chart.picture.faulty == {1}
    assert page.look(1, TRIPS).text == "–"
    page.type(1, HEADWAY_COLUMN, "6:00")
    finish_jobs()
    assert page.status == BUILT and not page.editor.chart.picture.faulty


def test_a_suggestion_is_offered(page, finish_jobs, monkeypatch):
    like = ServicePlan((Band(6 * H, 9 * H, 360),))

    def build(scenario, service, start):
        if service != like:
            raise BandError("It cannot run.", service.bands[0], like)
        return build_timetable(scenario, service, start=start)

    monkeypatch.setattr("engine.search.service.building.builder.build_timetable", build)
    page.type(0, HEADWAY_COLUMN, "7:00")
    finish_jobs()
    page.press("Use the suggestion")
    finish_jobs()
    assert (page.bands, page.status) == (like.bands, BUILT)


def test_changes_by_hand_are_never_discarded_unasked(page, document, finish_jobs, message_boxes):
    move_a_trip(document)
    by_hand = document.project
    page.type(0, HEADWAY_COLUMN, "7:00")
    finish_jobs()
    assert "changed by hand since the timetable was built: 1." in message_boxes.shown[0]
    assert document.project == by_hand  # Cancelled.
    message_boxes.answers += ["Keep the timetable", "Rebuild"]
    for headway in ("7:00", "6:00"):
        page.type(0, HEADWAY_COLUMN, headway)
        finish_jobs()
    assert document.timetable == by_hand.case.timetable and "out of date" in page.status
    page.press("Rebuild the timetable")
    finish_jobs()
    assert (page.status, len(message_boxes.shown)) == (BUILT, 3)
    document.undo_stack.setIndex(0)
    page.type(0, HEADWAY_COLUMN, "5:00")
    finish_jobs()
    assert (page.status, len(message_boxes.shown)) == (BUILT, 3)


def test_a_pinned_trip_stays_with_no_question(page, document, finish_jobs, message_boxes):
    trip = replace(move_a_trip(document), pinned=True)
    document.edit("Pin", timetable=document.timetable.with_trips([trip]))
    page.type(1, HEADWAY_COLUMN, "6:00")
    finish_jobs()
    assert [t.departures for t in document.timetable if t.pinned] == [trip.departures]
    assert (page.status, message_boxes.shown) == (BUILT, [])


@pytest.mark.parametrize("by_hand", [False, True])
def test_a_reopened_project_still_knows_its_changes_by_hand(
    page, window, workspace, document, finish_jobs, message_boxes, tmp_path, by_hand
):
    if by_hand:
        move_a_trip(document)
    reopen(window, workspace, tmp_path / "a.railplan", finish_jobs)
    document.edit("Slower", scenario=document.scenario.with_parameters(run_margin=0.1))
    window.commands.search.optimise.trigger()
    finish_jobs()
    assert [text.splitlines()[0] for text in message_boxes.shown] == [
        "Trips that differ from what the service plan gives: 1."
    ] * by_hand
    assert (workspace.optimiser.solution is None) == by_hand


def test_a_free_plan_is_not_replaced_unasked(page, window, document, finish_jobs, message_boxes):
    document.edit("Free", options=replace(document.case.options, headways="free"))
    window.commands.search.optimise.trigger()
    finish_jobs()
    assert page.bands == TYPED.bands and "not one that this service plan gives" in page.status
    free = document.timetable
    window.commands.service.rebuild.trigger()
    finish_jobs()
    assert (document.timetable, len(message_boxes.shown)) == (free, 1)


def test_a_changed_line_leaves_the_timetable_out_of_date(
    page, window, document, press, finish_jobs, message_boxes
):
    change = stations.insert_station(document.case, 2)
    document.edit_project("Insert", document.project.with_case(change.case))
    finish_jobs()
    assert page.status.endswith("out of date: the scenario has changed since it was built.")
    press(window, "Ctrl+B")
    finish_jobs()
    assert (page.status, message_boxes.shown) == (BUILT, [])


def test_an_undo_during_the_build_is_not_overtaken(page, workspace, document, finish_jobs):
    before = document.project
    workspace.builder.edit("Type", ServicePlan((Band(6 * H, 9 * H, 420),)))
    document.undo_stack.undo()
    finish_jobs()
    assert document.project == before and document.undo_stack.canRedo()


def test_optimise_keeps_a_locked_band_and_says_what_regularity_costs(
    page, window, document, finish_jobs
):
    built = document.timetable
    page.click(0, LOCKED)
    assert page.bands[0].locked and document.timetable is built
    window.commands.search.optimise.trigger()
    finish_jobs()
    assert replace(TYPED.bands[0], locked=True) in page.bands
    assert (page.steps, page.status) == (2, BUILT)
    assert window.project_view.side.summary.gap.text().startswith("Regularity costs at most")


def test_new_projects_and_examples_look_for_a_service_plan(
    window, workspace, document, finish_jobs, tmp_path
):
    window.commands.files.new.trigger()
    assert document.case.options.headways == "pattern"
    window.commands.files.open("xian-1")
    finish_jobs()
    assert document.case.options.headways == "pattern" and not workspace.modified
    document.edit("Free", options=SearchOptions())
    reopen(window, workspace, tmp_path / "a.railplan", finish_jobs)
    assert document.case.options.headways == "free"


def test_copies_studies_and_the_comparison_carry_the_service_plan(
    page, window, workspace, document, typed, finish_jobs
):
    typed.append("Copy")
    window.commands.scenarios.duplicate.trigger()
    page.type(0, HEADWAY_COLUMN, "7:00")
    finish_jobs()
    rows = {row.label.strip(): row.cells for row in input_rows(document.project.cases)}
    assert [cell.value for cell in rows["Headway, 06:00-07:00"]] == ["8:00", "7:00"]
    page.click(1, LOCKED)
    locked = page.bands[1]
    window.commands.search.study.trigger()
    study = window.findChild(StudyDialog)
    study.run.click()
    finish_jobs()
    study.table.cellDoubleClicked.emit(0, 0)
    finish_jobs()
    assert (document.case.service, page.status) == (study.points[0].solution.service, BUILT)
    assert locked.locked and locked in page.bands


@pytest.mark.parametrize("seed", range(3))
def test_random_edits_all_undone_give_back_the_first_project(
    page, workspace, document, finish_jobs, message_boxes, seed
):
    rng, first = random.Random(seed), document.project
    texts = ["", "5", "7:20", "0:01", "48:00", "Up", "down", "yes", "S1-S3, 2 x whole line", "=1"]
    tools, shown_as_built = page.editor.band_tools, []
    for step in range(30):
        cell = rng.randrange(len(page.bands) + 1), rng.randrange(TRIPS)
        page.table.select_rows(sorted({rng.randrange(len(page.bands) or 1) for _ in "ab"}))
        if step % 10 == 9:  # Random edits alone may never get back to a plan that can run.
            workspace.builder.edit("Mend", ServicePlan((Band(6 * H, 9 * H, 400 + step),)))
            finish_jobs()
        elif rng.random() < 0.6:
            page.table.source.enter({cell: rng.choice(texts)})
        else:
            rng.choice([tools.by_direction, tools.join, tools.delete, tools.more]).trigger()
        page.editor.chart.repaint()
        if rng.random() < 0.5:
            finish_jobs()
        if page.status == BUILT and page.bands:
            shown_as_built.append(document.case)
    finish_jobs()
    assert len(shown_as_built) >= 3
    for case in shown_as_built:
        assert case.timetable == build_timetable(case.scenario, case.service).timetable
    assert all("overlap" in text for text in message_boxes.shown)
    document.undo_stack.setIndex(0)
    assert (document.project, page.status) == (first, BUILT)


@pytest.mark.parametrize(("headways", "kept"), [((10, 20, 300, 480), 300), ((10, 20), 10)])
def test_a_start_settles_on_the_first_plan_that_can_run_or_else_the_very_first(
    empty_page, workspace, document, finish_jobs, headways, kept
):
    plans = [ServicePlan((Band(6 * H, 9 * H, headway),)) for headway in headways]
    workspace.builder.start_with("Start", plans)
    finish_jobs()
    assert (empty_page.bands[0].headway_s, empty_page.steps) == (kept, 1)
    assert (empty_page.status == BUILT) == (len(document.timetable) > 0) == (kept == 300)
