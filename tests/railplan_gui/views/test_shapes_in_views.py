import random
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from engine.edits.timetable.links import links_of
from engine.edits.timetable.times import events_of, shift_trips
from engine.model.line import FirstLast
from engine.model.project import Case, Project
from engine.model.shape import DOWN, UP
from railplan_gui.views.turnarounds.lanes import Lane
from tests.plans_on_shapes import PROJECTS, SEVEN, branches, express, ring
from tests.shapes import SHAPES, mixed_line, wandering_trains

Key, LEFT, SHIFT = Qt.Key, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier


def show(desk, project):
    desk.document.open(project)
    desk.plan = desk.document.timetable
    QApplication.processEvents()
    return desk.canvas.picture


def places(desk, station):
    """Bottom to top."""
    return desk.canvas.picture.places_of(station)


def between(desk, name, stop):
    """Halfway along the section after one of the trip's stops."""
    trip, picture, index = desk.trip(name), desk.canvas.picture, desk.document.scenario.index
    row, (here, there) = desk.document.timetable.index[name], trip.stations[stop : stop + 2]
    place = (
        picture.trips.departure[row, index[here]] + picture.trips.arrival[row, index[there]]
    ) / 2
    return desk.at((trip.departures[stop] + trip.arrivals[stop + 1]) / 2, place)


def changed_near(before, after, point):
    area = QRectF(point - QPointF(4, 4), point + QPointF(4, 4)).toRect()
    return before.copy(area) != after.copy(area)


def choices(box):
    return [box.itemText(k) for k in range(box.count())]


def test_a_train_is_picked_on_its_branch_and_lights_up_on_the_trunk(desk):
    show(desk, branches())
    plain = desk.canvas.grab().toImage()
    desk.hover(between(desk, "U2", 6))
    assert desk.canvas.note[0].startswith("U2")
    assert changed_near(plain, desk.canvas.grab().toImage(), between(desk, "U2", 1))
    assert not changed_near(plain, desk.canvas.grab().toImage(), between(desk, "U1", 1))
    desk.drag(between(desk, "U2", 6), between(desk, "U2", 6) + desk.seconds(60))
    assert desk.shift_of("U2") == 60


def test_a_junctions_two_handles_lie_on_the_trunk_and_on_the_branch(desk):
    show(desk, branches())
    desk.document.select(["U2"])
    desk.canvas.show_times(desk.trip("U2").start, desk.trip("U2").end)
    arrival, departure = desk.canvas.handles().events[9:11]
    assert [arrival[1], departure[1]] == [desk.canvas.scales.y(p) for p in places(desk, "Fork")]
    desk.drag(QPointF(*departure), QPointF(*departure) + desk.seconds(40), SHIFT)
    assert desk.trip("U2").departures[5] - desk.plan.trip("U2").departures[5] in range(35, 46)


def test_branches_are_coloured_by_route_unless_the_planner_chose(desk):
    show(desk, branches())
    assert {key.text for key in desk.canvas.legend.entries[:2]} == {
        "Harbour–Northgate",
        "Harbour–Airport",
    }
    show(desk, express())
    assert [key.text for key in desk.canvas.legend.entries[:3]] == ["Up", "Down", "Up express"]
    desk.graph.colour_box.setCurrentText("Load")
    show(desk, branches())
    assert desk.graph.colour_box.currentText() == "Load"


def test_promises_and_conflicts_stand_where_their_trains_are_drawn(desk):
    show(desk, branches())
    desk.change(first_last=[FirstLast("Fork", end, SEVEN) for end in ("Northgate", "Airport")])
    assert [train.place for train in desk.canvas.picture.promised] == places(desk, "Fork")
    picture = show(desk, ring())
    (bottom, top), lap = places(desk, "R01"), desk.trip("U1")
    assert picture.places_of("R01", ["U1"], lap.start) == [bottom]
    assert picture.places_of("R01", ["U1", "U2"], lap.end) == [bottom, top]


def test_laps_that_run_on_are_dragged_as_one_train(desk):
    show(desk, ring())
    desk.drag(between(desk, "U2", 3), between(desk, "U2", 3) + desk.seconds(60))
    assert desk.shift_of("U1") == desk.shift_of("U2") == pytest.approx(60, abs=5)
    assert desk.shift_of("D1") == 0


def test_a_lap_is_added_either_way_round_and_linked_in_the_gantt(desk):
    show(desk, ring())
    desk.canvas.trip_actions.add_near(SEVEN + 2880, 4)
    dialog = desk.canvas.findChild(QDialog)
    assert dialog.destination.currentText() == "R01 (a full lap)"
    QTest.keyClick(dialog.direction, Key.Key_Down)
    QTest.keyClick(dialog.departure, Key.Key_Return)
    QApplication.processEvents()
    lap = desk.trip("D2")
    assert lap.stations == desk.trip("D1").stations
    desk.canvas = desk.gantt.canvas
    desk.document.select(["D1"])
    desk.drag(desk.canvas.knob(), desk.at(lap.start + 300, desk.canvas.units.index(lap.unit)))
    assert ("D1", "D2") in links_of(desk.document.timetable)
    assert desk.document.undo_stack.undoText() == "Run D1 on into D2"


def test_a_new_trip_is_offered_only_the_ends_that_it_can_reach(desk):
    show(desk, branches())
    desk.canvas.trip_actions.add_near(SEVEN, desk.document.scenario.index["Lakeside"])
    dialog = desk.canvas.findChild(QDialog)
    assert (dialog.origin.currentText(), choices(dialog.destination)) == (
        "Airport",
        ["Harbour", "Fork"],
    )
    assert not dialog.direction.isVisible()
    dialog.origin.setCurrentText("Harbour")
    assert choices(dialog.destination) == ["Fork", "Northgate", "Airport"]
    dialog.reject()


def test_a_click_on_a_stop_makes_the_train_pass_or_call_in_one_step(desk):
    show(desk, express())
    desk.document.select(["Fast"])
    desk.canvas.show_times(desk.trip("Fast").start - 300, desk.trip("Fast").start + 900)
    switch = QPointF(*desk.canvas.handles().call_marks[1])
    desk.hover(switch)
    assert desk.canvas.note[0] == "Click to make Fast call at S03"
    assert "Overtakes Local at S05" in desk.canvas.note
    desk.click(switch)
    assert "S03" not in desk.trip("Fast").passed
    assert desk.trip("Fast").end == desk.plan.trip("Fast").end + 80
    assert (desk.document.undo_stack.count(), desk.document.selection) == (1, {"Fast"})
    desk.click(QPointF(*desk.canvas.handles().call_marks[1]))
    assert desk.document.timetable == desk.plan


def test_a_double_click_on_a_stop_only_selects_its_train(desk):
    show(desk, express())
    at_stop = desk.at(desk.trip("Fast").departures[11], places(desk, "S12")[0])
    corner = desk.canvas.viewport().mapTo(desk, at_stop.toPoint())
    QTest.mouseDClick(desk.windowHandle(), LEFT, pos=corner)
    assert (desk.document.selection, desk.document.undo_stack.count()) == ({"Fast"}, 0)


def test_a_plain_line_has_no_call_marks_until_the_keyboard_makes_an_express(desk):
    desk.click(desk.on("U002"))
    assert not len(desk.canvas.handles().call_marks)
    desk.click(QPointF(*desk.canvas.handles().events[1]))
    desk.key(Key.Key_Space)
    assert desk.trip("U002").passed == ("<b>Park",)
    assert events_of(desk.trip("U002"))[1] == events_of(desk.trip("U002"))[2]
    assert len(desk.canvas.handles().call_marks) == 2


def test_the_menu_switches_a_station_for_all_selected_trips(desk):
    show(desk, express())
    desk.document.select(["Fast", "Local"])
    for passing in ([], ["Local", "Fast"]):
        desk.key(Key.Key_Space)
        menu = QApplication.activePopupWidget()
        assert menu.actions()[0].isChecked() == bool(passing)
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[0]).center())
        assert [trip.name for trip in desk.document.timetable if "S02" in trip.passed] == passing
    assert desk.document.undo_stack.count() == 2


def test_the_overtaken_train_stands_on_the_passing_track(desk):
    assert show(desk, express()).names.marks[4] == ["loop"]
    turns, box = desk.turns.canvas, desk.turns.station_box
    assert [lane for lane in turns.picture.lanes if lane.station == 4] == [
        Lane(4, 1, UP),
        Lane(4, 1, DOWN),
    ]
    box.setCurrentText("S05")
    box.activated.emit(box.currentIndex())
    picture = turns.picture
    assert [(picture.lanes[bar.lane].title, picture.note(bar)[::2]) for bar in picture.bars] == [
        ("Up passing track", ["Local", "Overtaken by Fast at S05"]),
        ("Up platform", ["Fast"]),
    ]
    third = replace(desk.trip("Local").shifted(100), name="Third", duty="3", unit="3")
    desk.change(desk.plan.with_trips([third]))
    [overflow] = [bar for bar in turns.picture.bars if bar.overflows]
    assert turns.picture.note(overflow)[-1] == "No free track"


def test_a_rings_home_shows_the_trains_that_join_run_on_and_leave(desk):
    show(desk, ring())
    picture = desk.turns.canvas.picture
    up = [bar for bar in picture.bars if picture.lanes[bar.lane] == Lane(0, 0, UP)]
    assert [picture.note(bar)[0] for bar in up] == ["Depot → U1", "U1 → U2", "U2 → Depot"]


def test_every_terminal_has_its_lanes_in_the_order_of_the_graph(desk):
    show(desk, branches())
    names, lanes = desk.document.scenario.names, desk.turns.canvas.picture.lanes
    stations = [names[lane.station] for lane in lanes if lane.track is None]
    assert stations == ["Airport", "Northgate", "Harbour"]


def test_an_exported_graph_repeats_the_junction_and_names_a_train_on_both_sides(desk, tmp_path):
    show(desk, branches())
    svg = QSvgGenerator()
    svg.setFileName(str(tmp_path / "graph.svg"))
    with QPainter(svg) as painter:
        desk.graph.paint_page(painter, QRectF(0, 0, 1200, 800), SEVEN, SEVEN + 3600)
    texts = [(node.text or "").strip() for node in ElementTree.parse(tmp_path / "graph.svg").iter()]
    assert [texts.count(text) for text in ("Fork", "U1", "U2")] == [2, 1, 2]


@pytest.mark.parametrize("project", PROJECTS)
def test_a_half_typed_line_leaves_a_message_in_every_view(desk, project):
    show(desk, project())
    scenario = desk.document.scenario
    desk.document.set_overlay(Case("Later", timetable=shift_trips(desk.plan, desk.plan.index, 90)))
    desk.document.select([desk.plan.trips[0].name])
    desk.change(sections=scenario.all_sections[1::2])
    for view in (desk.graph, desk.gantt, desk.turns):
        desk.canvas = view.canvas
        desk.click(QPointF(300, 40))
        desk.key(Key.Key_Space)
        assert "does not fit" in view.canvas.message and not view.grab().isNull()
    assert not desk.canvas.trip_actions.add.isEnabled()
    desk.document.undo_stack.undo()
    assert desk.graph.canvas.picture and not desk.grab().isNull()


@pytest.mark.parametrize("shape", [*SHAPES, mixed_line])
def test_random_gestures_on_any_shape_all_undo(desk, shape):
    line, rng = shape(3, 2), random.Random(1)
    show(desk, Project([Case("Test", line, wandering_trains(line, 3))]))
    first = desk.document.project
    desk.graph.colour_box.setCurrentText("Route")
    for _ in range(15):
        desk.canvas = desk.graph.canvas
        trip = rng.choice(desk.document.timetable.trips)
        start = between(desk, trip.name, rng.randrange(len(trip.stations) - 1))
        desk.hover(start)
        desk.drag(start, start + QPointF(rng.uniform(-60, 60), 0))
        desk.canvas.show_times(trip.start - 200, trip.start + 600)
        for point in [*desk.canvas.handles().call_marks][:1]:
            desk.click(QPointF(*point))
        desk.canvas.fit()
        desk.key(rng.choice([Key.Key_E, Key.Key_Left, Key.Key_P]))
        assert desk.document.evaluation.timetable is desk.document.timetable
    assert desk.document.undo_stack.count() > 10
    desk.document.undo_stack.setIndex(0)
    assert desk.document.project == first
