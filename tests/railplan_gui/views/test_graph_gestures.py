import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from engine.edits.timetable.times import shift_trips

Key, Modifiers = Qt.Key, Qt.KeyboardModifier
SHIFT, CONTROL, NO_KEYS = Modifiers.ShiftModifier, Modifiers.ControlModifier, Modifiers.NoModifier
RIGHT = Qt.MouseButton.RightButton


def empty(desk):
    return desk.at(21_650, 2.5)


def test_hover_shows_trip_unit_times_and_load(desk):
    desk.hover(desk.on("U002"))
    note = "\n".join(desk.canvas.note)
    for part in ["U002", "Unit 2", "West 06:06:00", "East 06:12:00", "Load 180 of 300 (60%)"]:
        assert part in note
    desk.hover(empty(desk))
    assert not desk.canvas.note


def test_pointing_at_the_axis_names_the_nearest_station(desk):
    desk.hover(QPointF(5, desk.canvas.scales.y(1.2)))
    assert desk.canvas.note == ["<b>Park"]


def test_click_selects_and_highlights_the_duty(desk):
    before = desk.graph.grab().toImage()
    desk.click(desk.on("U002") + QPointF(3, 0))
    picture, trips = desk.canvas.picture, desk.plan.trips
    assert desk.document.selection == {"U002"}
    highlighted = picture.duties_of(picture.flags(["U002"]))
    assert highlighted.tolist() == [trip.duty == desk.trip("U002").duty for trip in trips]
    assert desk.graph.grab().toImage() != before
    desk.click(desk.on("D002"), CONTROL)
    assert desk.document.selection == {"U002", "D002"}
    desk.click(desk.on("U002"), CONTROL)
    assert desk.document.selection == {"D002"}
    desk.click(empty(desk))
    assert not desk.document.selection and not desk.document.undo_stack.count()


def test_a_rubber_band_selects_the_trains_that_pass_through_it(desk):
    desk.drag(desk.at(21_550, 0.1), desk.at(22_100, 0.4), SHIFT)
    assert desk.document.selection == {"U001", "U002"}
    desk.drag(desk.at(22_000, 2.9), desk.at(22_150, 2.6), SHIFT | CONTROL)
    assert desk.document.selection == {"U001", "U002", "D001"}


def test_dragging_a_train_shifts_it_as_one_undo_step(desk):
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(62))
    assert desk.document.timetable == shift_trips(desk.plan, ["U002"], 60)
    assert desk.document.undo_stack.count() == 1
    desk.document.undo_stack.undo()
    assert desk.document.timetable is desk.plan


def test_dragging_moves_the_whole_selection_and_with_ctrl_the_rest_of_the_duty(desk):
    desk.document.select(["U002", "U003"])
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(-60))
    assert [desk.shift_of(name) for name in ("U002", "U003", "D002")] == [-60, -60, 0]
    desk.drag(desk.on("D001"), desk.on("D001") + desk.seconds(50), CONTROL)
    assert [desk.shift_of(name) for name in ("U001", "D001", "U004", "D004")] == [0, 50, 50, 50]


def test_conflicts_loads_and_cost_follow_a_drag_while_the_axes_hold_still(desk, qtbot):
    frames = [view.canvas.scales for view in (desk.graph, desk.gantt)]
    cost = desk.document.evaluation.figures.objective
    desk.press(desk.on("U002"))
    desk.move_to(desk.on("U002") + desk.seconds(100))
    desk.wheel(desk.on("U002"), 3)
    live = desk.document.evaluation
    assert live.conflict_counts == {"turnaround": 1} and live.figures.max_load == pytest.approx(230)
    assert desk.canvas.note == [
        "U002 leaves West",
        "06:06:00 → 06:07:40  (+1:40)",
        f"Cost {round(live.figures.objective - cost):+,}",
        "Conflicts 0 → 1",
    ]
    qtbot.waitUntil(lambda: desk.conflicts.model.rowCount() == 1)
    assert min(bar.slack or 0 for bar in desk.turns.canvas.picture.bars) == -100
    desk.move_to(desk.on("U002") + QPointF(-3000, 900))
    assert [view.canvas.scales for view in (desk.graph, desk.gantt)] == frames
    assert desk.document.timetable is desk.plan


@pytest.mark.parametrize("way_out", ["escape", "back to the start", "focus lost"])
def test_a_drag_given_up_changes_nothing(desk, way_out):
    desk.change(shift_trips(desk.plan, ["U002"], -3))  # Off the snap's multiples.
    plan, start = desk.document.timetable, desk.on("U002")
    end = start + desk.seconds(100)
    desk.press(start)
    desk.move_to(end)
    if way_out == "escape":
        desk.key(Key.Key_Escape)
    elif way_out == "focus lost":
        desk.graph.snap_box.setFocus()
    else:
        end = start + QPointF(1, 0)
    desk.move_to(end)
    desk.release(end)
    assert desk.document.timetable is plan is desk.document.evaluation.timetable
    assert desk.document.undo_stack.count() == 1


def test_an_edit_from_elsewhere_ends_a_drag_and_is_kept(desk):
    start, edited = desk.on("U002"), shift_trips(desk.plan, ["U005"], 10)
    desk.press(start)
    desk.move_to(start + desk.seconds(100))
    desk.key(Key.Key_Delete)
    desk.change(edited)
    desk.release(start + desk.seconds(100))
    assert desk.document.timetable is edited is desk.document.evaluation.timetable


def test_a_train_dragged_over_midnight_keeps_its_shape(desk):
    desk.change(shift_trips(desk.plan, ["U002"], 86_000 - 21_960))
    desk.canvas.show_times(85_000, 88_000)
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(300))
    assert (desk.trip("U002").start, desk.trip("U002").end) == (86_300, 86_660)


def test_snap_rules_drags_and_nudges(desk):
    desk.graph.snap_box.setCurrentText("60 s")
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(-100))
    assert desk.shift_of("U002") == -120
    desk.graph.snap_box.setCurrentText("5 s")
    for key in (Key.Key_Right, Key.Key_Right, Key.Key_Right, Key.Key_Left):
        desk.key(key)
    assert desk.shift_of("U002") == -110
    assert desk.document.undo_stack.count() == 2 and desk.gantt.canvas.snap == 5


def test_keys_select(desk):
    for key, keys, selection in [
        (Key.Key_Down, NO_KEYS, {"U001"}),
        (Key.Key_Down, NO_KEYS, {"U002"}),
        (Key.Key_Up, NO_KEYS, {"U001"}),
        (Key.Key_A, CONTROL, set(desk.plan.index)),
        (Key.Key_Escape, NO_KEYS, set()),
    ]:
        desk.key(key, keys)
        assert desk.document.selection == selection


def test_dragging_empty_space_or_with_the_right_button_pans_graph_and_gantt(desk):
    start = desk.canvas.scales.start
    desk.drag(empty(desk), empty(desk) + desk.seconds(300))
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(200), button=RIGHT)
    for view in (desk.graph, desk.gantt):
        assert view.canvas.scales.start == pytest.approx(start - 500)
    assert desk.document.timetable is desk.plan and not QApplication.activePopupWidget()


def test_the_wheel_zooms_about_the_pointer_and_home_fits(desk):
    whole, point = desk.canvas.scales, desk.at(23_000, 1)
    desk.wheel(point, 2)
    zoomed = desk.canvas.scales
    assert zoomed.seconds_per_pixel < whole.seconds_per_pixel and zoomed[3:] == whole[3:]
    desk.wheel(point, 2, CONTROL)
    assert desk.canvas.scales.top < whole.top and desk.canvas.scales[:3] == zoomed[:3]
    assert desk.at(23_000, 1).toTuple() == pytest.approx(point.toTuple())
    desk.key(Key.Key_Home)
    assert desk.canvas.scales[1:] == pytest.approx(whole[1:])


def test_an_edit_leaves_the_view_where_it_is(desk):
    desk.wheel(desk.at(22_000, 0.2), 3)
    scales = desk.canvas.scales
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(50))
    desk.document.undo_stack.undo()
    assert desk.canvas.scales == scales


def test_duplicate_pin_and_delete_by_key(desk):
    desk.click(desk.on("U002"))
    desk.key(Key.Key_D, CONTROL)
    [copy] = desk.document.selection
    assert desk.trip(copy).start == desk.trip("U002").start + 180
    desk.key(Key.Key_P)
    assert desk.trip(copy).pinned and desk.canvas.trip_actions.pin.isChecked()
    desk.key(Key.Key_P)
    assert not desk.trip(copy).pinned
    desk.key(Key.Key_Delete)
    assert desk.document.timetable == desk.plan


def test_delete_pressed_elsewhere_deletes_no_trip(desk):
    desk.document.select(["U002"])
    desk.graph.snap_box.setFocus()
    QTest.keyClick(desk.windowHandle(), Key.Key_Delete)
    assert desk.document.timetable is desk.plan


def test_a_right_click_offers_the_actions_for_that_train(desk):
    desk.click(desk.on("U002"), button=RIGHT)
    menu = QApplication.activePopupWidget()
    delete = menu.actionGeometry(desk.canvas.trip_actions.delete).center()
    QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=delete)
    assert desk.plan.index.keys() - desk.document.timetable.index.keys() == {"U002"}


def test_a_double_click_adds_a_short_trip_and_a_bad_time_is_refused(desk):
    QTest.mouseDClick(
        desk.canvas.viewport(), Qt.MouseButton.LeftButton, pos=desk.at(21_660, 2.1).toPoint()
    )
    dialog = desk.canvas.findChild(QDialog)
    assert (dialog.origin.currentText(), dialog.destination.currentText()) == ("磨坊", "West")
    assert dialog.departure.text() == "06:01"
    dialog.departure.setText("soon")
    QTest.keyClick(dialog.departure, Key.Key_Return)
    assert "not a time" in dialog.refusal.text() and desk.document.timetable is desk.plan
    dialog.departure.setText("06:02:30")
    QTest.keyClick(dialog.departure, Key.Key_Return)
    trip = desk.trip(*desk.document.selection)
    assert (trip.start, trip.stations) == (21_750, ("磨坊", "<b>Park", "West"))
