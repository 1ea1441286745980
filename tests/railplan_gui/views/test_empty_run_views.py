from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from engine.edits.timetable.times import shift_trips
from engine.edits.timetable.trips import set_empty
from engine.model.line import FirstLast
from engine.model.timetable import Timetable
from railplan_gui.views.graph.links import links_of
from railplan_gui.views.plotting.scales import dashes
from tests.lines import make_trip

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


@pytest.fixture
def dawn(desk):
    """An empty run that enters service at 磨坊, and a train that is stabled there."""
    line = desk.document.scenario
    stations = list(line.stations)
    stations[2] = replace(stations[2], stabling_units=1)
    stations[3] = replace(stations[3], min_turnaround_s=150)
    desk.plan = Timetable(
        [
            make_trip(line, "E1", 0, 2, 21_370, 0, duty="1", unit="1", empty=True),
            make_trip(line, "U1", 2, 3, 21_600, duty="1", unit="1"),
            make_trip(line, "D1", 3, 0, 22_000, duty="1", unit="1"),
            make_trip(line, "D2", 2, 0, 21_700, duty="2", unit="2"),
        ]
    )
    desk.change(
        stations=stations,
        parameters=replace(line.parameters, turn_margin_s=33),
        first_last=[
            FirstLast("磨坊", "East", 21_600, None),
            FirstLast("磨坊", "West", 21_660, None),
        ],
    )
    desk.canvas.show_times(21_000, 23_000)
    desk.turns.canvas.show_times(21_000, 23_000)
    return desk


def choose(desk, point, menu, text):
    desk.click(point, button=RIGHT)
    popup = QApplication.activePopupWidget()
    popup.setActiveAction(menu.menuAction())
    [entry] = [one for one in menu.actions() if one.text() == text]
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())


@given(st.integers(1, 300))
def test_dashes_cover_the_same_share_however_short_the_sections(sections):
    points = np.linspace([10, 0], [110, 700], sections + 1)
    drawn = dashes(np.hstack([points[:-1], points[1:]]), QRectF(0, 0, 200, 700), 4, 3)
    assert abs(drawn[:, 3] - drawn[:, 1]).sum() == pytest.approx(400)


@pytest.mark.parametrize("colouring", ["Direction", "Unit", "Load"])
def test_an_empty_run_is_dashed_in_every_colouring(dawn, colouring):
    dawn.graph.colour_box.setCurrentText(colouring)

    def gaps():
        """How many points along the first section have no ink near them."""
        image, ground = dawn.canvas.grab().toImage(), dawn.at(21_100, 0.5).toPoint()
        shade = image.pixelColor(ground).lightness()
        points = (dawn.at(21_370 + s, s / 100).toPoint() for s in range(10, 90))
        return sum(
            all(
                abs(image.pixelColor(p.x() + dx, p.y()).lightness() - shade) < 15
                for dx in (-1, 0, 1)
            )
            for p in points
        )

    assert gaps() > 10
    assert "Empty run" in [key.text for key in dawn.canvas.legend.entries]
    dawn.change(set_empty(dawn.plan, ["E1"], False))
    assert gaps() == 0
    assert "Empty run" not in [key.text for key in dawn.canvas.legend.entries]


def test_in_the_gantt_an_empty_run_is_hollow_and_joins_its_trip(dawn):
    dawn.canvas = canvas = dawn.gantt.canvas
    image = canvas.grab().toImage()
    colours = [image.pixelColor(dawn.at(time, -0.2).toPoint()) for time in (21_390, 21_585)]
    assert colours == [canvas.colours.background, canvas.colours.series(0)]


@pytest.mark.parametrize("view", ["graph", "gantt"])
def test_an_exported_legend_explains_empty_runs_and_stabling(dawn, view, tmp_path):
    svg = QSvgGenerator()
    svg.setFileName(str(tmp_path / "page.svg"))
    with QPainter(svg) as painter:
        getattr(dawn, view).paint_page(painter, QRectF(0, 0, 1200, 800), 21_000, 23_000)
    texts = {(node.text or "").strip() for node in ElementTree.parse(tmp_path / "page.svg").iter()}
    assert {"Empty run", "Stabling", "E1"} <= texts


def test_a_run_on_is_one_line_and_stabling_is_no_depot(dawn):
    evaluation, picture, every = dawn.document.evaluation, dawn.canvas.picture, np.ones(4, bool)
    assert [21_570, 2, 21_600, 2] in picture.trips.lines(every).ends.tolist()
    links = links_of(evaluation, picture.trips, dawn.canvas.scales, every)
    assert (len(links.turns), len(links.depot_runs)) == (3, 3)
    assert links.stabled.tolist() == [list(dawn.at(21_700, 2).toTuple())]
    assert picture.names.marks == {0: ["square"], 2: ["ring"]}


def test_notes_name_empty_runs_run_ons_and_stabling(dawn):
    dawn.hover(dawn.at(21_460, 0.9))
    assert dawn.canvas.note[0] == "E1 · Empty run · Unit 1 · Duty 1"
    assert dawn.canvas.note[2:4] == ["Passes <b>Park at 05:57:50", "Runs on into U1"]
    dawn.hover(dawn.at(21_750, 1.5))
    assert "Starts from stabling at 磨坊" in dawn.canvas.note


def test_promised_trains_say_whether_they_are_kept(dawn):
    dawn.hover(dawn.at(21_600, 2) + QPointF(1, 11))
    assert dawn.canvas.note == [
        "First train from 磨坊 to East",
        "Promised for 06:00, and kept: U1 leaves at 06:00.",
    ]
    mark = dawn.at(21_660, 2) + QPointF(2, -11)
    dawn.hover(mark)
    assert dawn.canvas.note[1] == "Promised for 06:01, but D2 leaves at 06:01:40."
    broken = [train for train in dawn.canvas.picture.promised if not train.kept]
    assert len(broken) == dawn.document.evaluation.conflict_counts["first_last"] == 1


def test_the_whole_day_takes_in_an_earlier_empty_run(dawn):
    dawn.key(Qt.Key.Key_Home)
    dawn.change(shift_trips(dawn.plan, ["E1"], -3000))
    assert dawn.canvas.scales.start < dawn.trip("E1").start - 180


def test_a_drag_takes_the_whole_run_out_of_the_day(dawn):
    start = dawn.at(21_420, 0.5)
    dawn.drag(start, start + dawn.seconds(-200))
    assert [dawn.shift_of(name) for name in ("E1", "U1", "D1")] == [-200, -200, 0]


def test_a_drag_snaps_to_the_turn_with_its_margin(dawn):
    start = dawn.at(22_050, 2.5)
    dawn.press(start)
    dawn.move_to(start + dawn.seconds(-119))
    assert dawn.canvas.note[-1] == "The train has no time to spare at East."
    dawn.release(start + dawn.seconds(-119))
    assert dawn.trip("D1").start - dawn.trip("U1").end == 150 + 33


def test_a_run_goes_to_another_unit_whole(dawn):
    dawn.canvas = dawn.gantt.canvas
    dawn.drag(dawn.at(21_450, 0), dawn.at(21_450, 2))
    assert [dawn.trip(name).unit for name in ("E1", "U1", "D1")] == ["3", "3", "1"]


def test_the_turnaround_view_shows_the_stations_time_and_the_margin(dawn):
    dawn.canvas = canvas = dawn.turns.canvas
    [bar] = canvas.picture.bars
    dawn.hover(dawn.at(21_800, bar.lane))
    assert canvas.note[2:] == [
        "Turns in 5:00, with 1:57 to spare",
        "It needs 2:30, and a margin of 0:33",
    ]
    dawn.hover(QPointF())
    [margin] = [key.colour for key in canvas.legend.entries if key.text == "Margin"]
    assert canvas.grab().toImage().pixelColor(dawn.at(21_865, -0.36).toPoint()) == margin


def test_e_switches_the_selected_trips(dawn):
    dawn.document.select(["D1", "D2"])
    dawn.key(Qt.Key.Key_E)
    assert dawn.trip("D1").empty and dawn.trip("D2").empty
    assert dawn.canvas.trip_actions.empty_runs.switch.isChecked()
    dawn.key(Qt.Key.Key_E)
    assert dawn.document.timetable == dawn.plan


def test_the_menu_splits_a_trip_and_joins_it_again(dawn):
    actions = dawn.canvas.trip_actions.empty_runs
    choose(dawn, dawn.at(22_050, 2.5), actions.onwards, "<b>Park")
    assert (dawn.trip("E2").stations, dawn.trip("E2").empty) == (("<b>Park", "West"), True)
    dawn.document.select(["E2"])
    dawn.key(Qt.Key.Key_E)
    assert dawn.document.timetable == dawn.plan and dawn.document.selection == {"D1"}


def test_the_menu_brings_a_train_from_the_depot(dawn):
    actions = dawn.canvas.trip_actions.empty_runs
    choose(dawn, dawn.at(21_750, 1.5), actions.bring, "West (depot): 3:20, with a turn")
    assert (dawn.trip("E2").end, dawn.trip("E2").duty) == (21_700 - 120 - 33, "2")
    assert not actions.bring.menuAction().isEnabled()


def test_a_trip_added_before_opening_is_an_empty_run(dawn):
    QTest.mouseDClick(dawn.canvas.viewport(), LEFT, pos=dawn.at(21_120, 2.9).toPoint())
    dialog = dawn.canvas.findChild(QDialog)
    QTest.keyClick(dialog.departure, Qt.Key.Key_Return)
    trip = dawn.trip(*dawn.document.selection)
    assert (trip.empty, trip.start, trip.end) == (True, 21_120, 21_420)


def test_a_conflict_with_no_trip_or_station_is_listed_marked_and_found(desk):
    desk.change(parameters=replace(desk.document.scenario.parameters, train_km_limit=5))
    view, model = desk.conflicts.view, desk.conflicts.model
    [(conflict, _)] = model.entries
    assert model.heading(0) == "All day · Train-km limit"
    desk.canvas.show_places(0, 1)
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(model.index(0)).center())
    desk.hover(desk.at(23_000, desk.canvas.picture.places_of("")[0]))
    assert desk.canvas.note == ["Train-km limit", conflict.sentence]


@pytest.mark.parametrize("run_margin", [0, 0.5])
def test_a_long_sentence_is_shown_whole_in_a_short_list_or_a_long_one(desk, run_margin):
    parameters = replace(desk.document.scenario.parameters, run_margin=run_margin)
    desk.change(parameters=parameters, first_last=[FirstLast("East", "West", 21_600, None)])
    desk.conflicts.setFixedWidth(130)
    QApplication.processEvents()
    view, model = desk.conflicts.view, desk.conflicts.model
    view.setUniformItemSizes(bool(run_margin))
    view.doItemsLayout()
    assert model.entries
    for row, conflict in enumerate(model.entries):
        room = view.visualRect(model.index(row)).adjusted(10, view.fontMetrics().height(), -5, 0)
        needs = view.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, conflict.sentence)
        assert needs.height() <= room.height()
