import random

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from engine.edits.timetable.times import events_of, move_event
from engine.evaluation import evaluate
from engine.model.project import Case, Project
from engine.model.timetable import Timetable
from railplan_gui.views.graph.handle_drag import EventMove
from tests.lines import example, make_trip
from tests.shapes import SHAPES, wandering_trains

Key, Modifiers = Qt.Key, Qt.KeyboardModifier
SHIFT, CONTROL, NO_KEYS = Modifiers.ShiftModifier, Modifiers.ControlModifier, Modifiers.NoModifier
ZOOM_HINT = "Zoom in to show handles for single arrivals and departures."


def handle(desk, event):
    return QPointF(*desk.canvas.handles().events[event])


def moved_events(desk, name):
    pairs = zip(events_of(desk.trip(name)), events_of(desk.plan.trip(name)), strict=True)
    return [new - old for new, old in pairs]


@pytest.fixture
def zoomed(desk):
    desk.document.select(["U002"])
    desk.canvas.show_times(21_900, 22_500)
    return desk


@pytest.mark.parametrize(
    ("event", "seconds", "keys", "moved", "next_trip"),
    [
        (1, 20, NO_KEYS, [0, 20, 0, 0, 0, 0], 0),
        (2, -20, NO_KEYS, [0, 0, -20, 0, 0, 0], 0),
        (2, 20, SHIFT, [0, 0, 20, 20, 20, 20], 0),
        (3, 20, CONTROL, [0, 0, 0, 20, 20, 20], 20),
    ],
)
def test_handles(zoomed, event, seconds, keys, moved, next_trip):
    zoomed.drag(handle(zoomed, event), handle(zoomed, event) + zoomed.seconds(seconds), keys)
    assert moved_events(zoomed, "U002") == moved
    assert zoomed.shift_of("D002") == next_trip


def test_a_modifier_pressed_during_a_drag_acts_at_once(desk):
    desk.document.select(["U002"])
    desk.press(handle(desk, 2))
    desk.move_to(handle(desk, 2) + desk.seconds(50))
    for send, end in [(QTest.keyPress, 50), (QTest.keyRelease, 0)]:
        send(desk.canvas, Key.Key_Shift)
        assert desk.document.evaluation.timetable.trip("U002").end == desk.trip("U002").end + end


def test_a_selected_train_can_be_dragged_between_its_handles(desk):
    desk.document.select(["U002"])
    stop = (handle(desk, 1) + handle(desk, 2)) / 2
    desk.drag(stop, stop + QPointF(10, 0))
    assert len(set(moved_events(desk, "U002"))) == 1 and desk.shift_of("U002") > 0


def test_arrow_keys_nudge_the_handle_last_clicked_while_it_is_shown(desk):
    heard = []
    desk.document.announced.connect(heard.append)
    desk.click(desk.on("U002"))
    desk.click(handle(desk, 2))
    for key, keys in [(Key.Key_Right, NO_KEYS), (Key.Key_Left, NO_KEYS), (Key.Key_Right, SHIFT)]:
        desk.key(key, keys)
    assert moved_events(desk, "U002") == [0, 0, 0, 10, 10, 10]
    assert heard == [
        "The train needs 1:40 from <b>Park to 磨坊. Hold Shift to move the later stops too."
    ]
    desk.canvas.show_times(0, 86_400)
    desk.key(Key.Key_Right)
    assert moved_events(desk, "U002") == [10, 10, 10, 20, 20, 20]


def test_a_handle_stops_at_the_running_time_and_says_why(zoomed):
    zoomed.change(move_event(zoomed.document.scenario, zoomed.plan, "U002", 1, 20))
    start = handle(zoomed, 1)
    zoomed.press(start)
    zoomed.move_to(start + zoomed.seconds(-300))
    assert zoomed.canvas.note[-2:] == [
        "The train needs 1:40 from West to <b>Park.",
        "Move its departure earlier first.",
    ]
    zoomed.release(start + zoomed.seconds(-300))
    assert zoomed.document.timetable == zoomed.plan


def test_a_dwell_that_a_handle_makes_too_short_is_spelt_out(zoomed):
    zoomed.press(start := handle(zoomed, 1))
    zoomed.move_to(start + zoomed.seconds(100))
    assert zoomed.canvas.note[-1] == "U002 stands at <b>Park for 0:00; it needs 0:20."


@pytest.mark.parametrize("shape", SHAPES)
def test_no_move_of_a_handle_makes_a_train_run_too_fast(shape):
    line, rng = shape(3, 2), random.Random(0)
    plan = first = evaluate(line, wandering_trains(line, 3))
    for _ in range(30):
        trip = rng.choice(plan.timetable.trips)
        move = EventMove(plan, trip.name, rng.randrange(len(events_of(trip))))
        timetable = move.by(rng.randint(-400, 400), rng.choice([NO_KEYS, SHIFT, CONTROL]))
        before, plan = plan, evaluate(line, timetable)
        too_fast = [one.conflict_counts.get("run_time", 0) for one in (before, plan)]
        assert too_fast[1] <= too_fast[0]
    assert plan.timetable != first.timetable


def test_a_long_line_has_handles_only_when_zoomed_in(desk):
    line = example("bengaluru-purple")
    trip = make_trip(line, "U1", 0, len(line.names) - 1, 8 * 3600, dwell=30)
    desk.document.open(Project([Case("Purple", line, Timetable((trip,)))]))
    QApplication.processEvents()
    desk.plan, time = desk.document.timetable, trip.departures[9]
    place = desk.canvas.picture.places_of(trip.stations[9])[0]
    for hours in (20, 3, 1.5):
        desk.document.select(["U1"])
        desk.canvas.show_times(time - 1800 * hours, time + 1800 * hours)
        assert not desk.canvas.handles().shown.any()
        desk.hover(beside := desk.at(time, place) + QPointF(4, 0))
        assert desk.canvas.note[-1] == ZOOM_HINT
        desk.drag(beside, beside + QPointF(25, 0))
        assert np.ptp(moved_events(desk, "U1")) == 0 < desk.shift_of("U1")
        desk.document.undo_stack.undo()
    desk.canvas.show_times(time - 400, time + 400)
    desk.hover(desk.at(time + 40, place + 0.4))
    assert desk.canvas.handles().shown.all()
    assert desk.canvas.note[0].startswith("U1") and ZOOM_HINT not in desk.canvas.note


def test_a_short_bar_in_the_gantt_has_no_knob(desk):
    desk.document.select(["U002"])
    assert desk.gantt.canvas.knob() is not None
    desk.canvas.show_times(0, 86_400)
    assert desk.gantt.canvas.knob() is None
