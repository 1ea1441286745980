from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from engine.edits.timetable.times import shift_trips
from engine.evaluation import evaluate
from engine.model.project import Case, Project
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from railplan_gui.charts import series
from railplan_gui.charts.headways import HeadwayChart
from railplan_gui.charts.loads import LoadChart
from railplan_gui.charts.units import UnitsChart
from railplan_gui.charts.waiting import LEFT_BEHIND, WaitingChart
from railplan_gui.project.document import Document, Focus
from tests.lines import generated_line, make_trip, shuttle_timetable

CHARTS = [HeadwayChart, LoadChart, WaitingChart, UnitsChart]
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def document():
    scenario = generated_line(1, stations=5, hours=2, capacity=2, min_headway_s=120, fleet_limit=9)
    return Document(Project([Case("Test", scenario, shuttle_timetable(scenario))]))


@pytest.fixture
def opened(qtbot, document):
    def open_chart(kind):
        chart = kind(document)
        qtbot.addWidget(chart)
        chart.resize(900, 500)
        with qtbot.waitExposed(chart):
            chart.show()
        chart.grab()
        return chart

    return open_chart


def pixel(plot, x, y):
    return plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(x, y)))


def click(plot, x, y):
    QTest.mouseClick(plot.viewport(), LEFT, pos=pixel(plot, x, y))


@given(st.integers(0, 1000))
def test_the_series_agree_with_the_evaluation(seed):
    scenario = generated_line(seed)
    plan = evaluate(scenario, shuttle_timetable(scenario))
    for station in range(len(scenario.stations)):
        assert set(series.headways(plan, station, DOWN).gaps) == {300}
    waits = series.mean_wait_min(plan) * plan.flow.carried
    assert waits.sum() == pytest.approx(plan.figures.wait_min)
    assert series.left_behind(plan).sum() == pytest.approx(plan.flow.left_behind.sum())
    assert series.units_out(plan).counts.max() == plan.figures.units
    fullest = max(np.nanmax(series.load_map(plan, way).loads) for way in (UP, DOWN))
    assert fullest == plan.figures.max_load


def test_a_train_that_ends_at_a_station_does_not_shorten_its_headway(document):
    short = make_trip(document.scenario, "short", 0, 2, 6 * 3600 + 150)
    plan = evaluate(document.scenario, document.timetable.with_trips([short]))
    assert series.headways(plan, 1, UP).gaps.min() < 300
    assert series.headways(plan, 2, UP).gaps.min() == 300


def test_a_headway_is_clicked_and_its_conflict_marked(opened, document):
    chart = opened(HeadwayChart)
    click(chart.plot, document.timetable.trip("U002").departures[2], 5)
    assert document.selection == {"U002"}
    assert len(chart.selected.data) == 1
    assert set(chart.shortest.getData()[1]) == {2}
    before = chart.plot.viewRange()
    document.preview(shift_trips(document.timetable, ["U002"], -240))
    assert list(chart.broken.getData()[1]) == [1]
    assert chart.plot.viewRange() == before
    QTest.keyClick(chart.station, Qt.Key.Key_Up)
    assert chart.curves[UP].getData()[0][1] == document.timetable.trip("U003").departures[1]


def test_the_load_under_the_pointer_is_that_trains(opened, document):
    chart, trip = opened(LoadChart), document.timetable.trip("D003")
    QTest.keyClick(chart.direction, Qt.Key.Key_Down)
    place = (trip.departures[1] + 100, 2.5)
    load = document.evaluation.flow.load[document.timetable.index["D003"], 3]
    text = chart.hit(document.evaluation, chart.plot, QPointF(*place)).text
    assert text.startswith("D003 leaves S3") and f"with {load:.0f} passengers" in text
    drawn = chart.plot.grab().toImage().pixelColor(pixel(chart.plot, *place))
    meant = chart.plot.colours.heat_map().map(load / 2, "qcolor")
    assert drawn.getRgb() == pytest.approx(meant.getRgb(), abs=3)
    click(chart.plot, *place)
    assert document.selection == {"D003"}
    document.select(["U002"])
    document.focus_requested.emit(Focus(trip.start, trip.end))
    assert chart.direction.currentIndex() == UP


def test_a_click_on_a_station_selects_the_trips_that_leave_people_there(opened, document):
    chart, plan = opened(WaitingChart), document.evaluation
    click(chart.plots[LEFT_BEHIND], 1, 1.2)
    full = {
        t.name for t, left in zip(plan.timetable, plan.flow.left_behind, strict=True) if left[1]
    }
    assert document.selection == {name for name in full if name[0] == "U"} != set()
    assert chart.legend.entries[-1].text == "By the selected trips"


def test_units_show_the_fleet_limit_and_a_click_selects_those_running(opened, document):
    chart = opened(UnitsChart)
    assert chart.limit.isVisible() and chart.limit.value() == 9 < chart.plot.viewRange()[1][1]
    click(chart.plot, 6 * 3600 + 400, 1)
    assert document.selection == {"U001", "U002"}


@pytest.mark.parametrize("kind", [HeadwayChart, LoadChart, UnitsChart])
def test_time_charts_follow_a_focus_pan_and_go_back_to_the_day(opened, document, kind):
    chart = opened(kind)
    day = chart.plot.viewRange()[0]
    chart.hide()
    document.focus_requested.emit(Focus(25_000, 25_100, "S1"))
    chart.show()
    assert np.mean(chart.plot.viewRange()[0]) == pytest.approx(25_050)
    document.select(["U001"])
    viewport, middle = chart.plot.viewport(), chart.plot.rect().center()
    QTest.mousePress(viewport, LEFT, pos=middle)
    for step in (30, 60):
        QTest.qWait(15)  # pyqtgraph passes over moves that come faster than this.
        QTest.mouseMove(viewport, middle + QPoint(step, 0))
    QTest.mouseRelease(viewport, LEFT, pos=middle + QPoint(60, 0))
    assert np.mean(chart.plot.viewRange()[0]) < 25_000
    assert document.selection == {"U001"}
    QTest.mouseClick(chart.whole_day, LEFT)
    assert chart.plot.viewRange()[0] == pytest.approx(day)


@pytest.mark.parametrize("kind", CHARTS)
def test_a_hidden_chart_does_nothing_until_it_is_shown(opened, document, kind):
    chart, drawn = opened(kind), []
    chart.draw = drawn.append
    chart.hide()
    for seconds in (10, 20):
        document.preview(shift_trips(document.timetable, ["U002"], seconds))
    assert not drawn
    chart.show()
    assert drawn == [document.evaluation]


@pytest.mark.parametrize("kind", CHARTS)
def test_a_chart_copes_with_one_trip_a_shorter_line_and_no_plan(opened, document, kind):
    chart = opened(kind)
    document.select(["D001"])
    document.edit("", timetable=Timetable([document.timetable.trip("D001")]))
    assert not chart.grab().isNull() and chart.caption.text()
    shorter = generated_line(2, stations=2)
    document.edit("", scenario=shorter)
    assert "does not fit" in chart.plot.message
    document.edit("", timetable=shuttle_timetable(shorter))
    assert not chart.grab().isNull() and not chart.plot.message
    document.edit("", scenario=replace(shorter, stations=()), timetable=Timetable())
    QTest.mouseClick(chart.plot.viewport(), LEFT)
    assert "no timetable yet" in chart.plot.message


def test_the_tooltip_outlasts_the_pointer_coming_to_rest(qtbot, opened):
    chart = opened(UnitsChart)
    viewport, place = chart.plot.viewport(), pixel(chart.plot, 6 * 3600 + 390, 1)
    QTest.mouseMove(viewport, place)
    rest = QHelpEvent(QEvent.Type.ToolTip, place, viewport.mapToGlobal(place))
    QApplication.sendEvent(viewport, rest)
    qtbot.wait(400)  # A tooltip that is told to hide lingers for 300 ms.
    assert QToolTip.isVisible()
    assert "on duty, 2 in passenger service, 0 running empty." in QToolTip.text()


def test_the_wheel_zooms_time_only(opened):
    chart = opened(HeadwayChart)
    plot = chart.plot
    times, minutes = plot.viewRange()
    middle, idle = plot.rect().center(), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    places = QPointF(middle), QPointF(plot.mapToGlobal(middle))
    wheel = QWheelEvent(
        *places, QPoint(), QPoint(0, 240), *idle, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(plot.viewport(), wheel)
    assert np.ptp(plot.viewRange()[0]) < np.ptp(times)
    assert plot.viewRange()[1] == minutes


def test_an_empty_run_is_a_unit_at_work_but_no_train_for_passengers(document):
    scenario, time = document.scenario, 6 * 3600 + 150
    empty = make_trip(scenario, "empty", 0, 4, time, empty=True)
    before, plan = document.evaluation, evaluate(scenario, document.timetable.with_trips([empty]))
    assert set(series.headways(plan, 1, UP).gaps) == {300}
    assert plan.timetable.index["empty"] not in series.load_map(plan, UP).rows
    assert series.units_out(plan).at(time) == series.units_out(before).at(time) + 1


def test_a_unit_is_on_duty_for_its_depots_own_times_and_a_stabled_one_for_none(document):
    first, *between, last = document.scenario.stations
    ends = replace(first, depot_units=1, depot_exit_s=400), replace(last, depot_units=0)
    line = [ends[0], *between, replace(ends[1], stabling_units=1)]
    scenario = replace(document.scenario, stations=line)
    trip = make_trip(scenario, "only", 0, 4, 7 * 3600)
    out = series.units_out(evaluate(scenario, Timetable([trip])))
    assert out.times.tolist() == [trip.start - 400, trip.end]


def test_the_load_ceiling_is_shown_with_the_trains_above_it(opened, document):
    chart, (early, late) = opened(LoadChart), document.scenario.periods
    assert (chart.ceilings.labels, len(chart.too_full.data)) == ([], 0)
    periods = replace(early, max_load=0.25), late
    document.edit("Ceiling", scenario=replace(document.scenario, periods=periods))
    assert [label.toPlainText() for label in chart.ceilings.labels] == ["≤25%"]
    assert 0 < chart.too_full.getData()[0].max() < early.end
    marked = {
        row for way in (UP, DOWN) for row in series.above_ceiling(document.evaluation, way)[0]
    }
    assert len(marked) == document.evaluation.conflict_counts["max_load"]
