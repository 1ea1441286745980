from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from engine.edits.line.stations import rewrite_stations
from engine.edits.timetable.links import links_of
from engine.edits.timetable.times import shift_trips
from engine.edits.timetable.trips import pin_trips
from engine.model.project import Case, Project
from engine.model.timetable import Timetable
from railplan_gui.project.document import Focus
from railplan_gui.views.turnarounds.lanes import Lane

SHIFT, LEFT = Qt.KeyboardModifier.ShiftModifier, Qt.MouseButton.LeftButton


@pytest.fixture
def gantt(desk):
    desk.canvas = desk.gantt.canvas
    return desk


def bar(desk, name, unit=None):
    trip, units = desk.trip(name), desk.canvas.units
    lane = len(units) if unit == "new" else units.index(unit or trip.unit)
    return desk.at((trip.start + trip.end) / 2, lane)


def test_the_gantt_shares_times_and_selection_with_the_graph(gantt):
    gantt.wheel(bar(gantt, "D002"), 2)
    gantt.click(bar(gantt, "D002"))
    assert gantt.document.selection == {"D002"} and len(gantt.graph.canvas.handles().events) == 6
    assert gantt.canvas.scales.x(23_000) == pytest.approx(gantt.graph.canvas.scales.x(23_000))


def test_dragging_along_a_row_shifts_the_trip(gantt):
    gantt.drag(bar(gantt, "D002"), bar(gantt, "D002") + gantt.seconds(60))
    assert gantt.shift_of("D002") == 60


def test_dragging_to_another_row_moves_the_trip_and_the_rows_hold_still(gantt):
    scales, start, end = gantt.canvas.scales, bar(gantt, "U002"), bar(gantt, "U002", "new")
    gantt.press(start)
    gantt.move_to(end)
    assert gantt.canvas.note[0] == "Give U002 to unit 4" and gantt.canvas.scales == scales
    gantt.release(end)
    assert [gantt.trip(name).unit for name in ("U002", "D002")] == ["4", "2"]
    assert gantt.canvas.units == list("1234")


def test_with_shift_two_units_exchange_the_rest_of_their_day(gantt):
    gantt.drag(bar(gantt, "U005"), bar(gantt, "U005", "3"), SHIFT)
    units = [gantt.trip(name).unit for name in ("D002", "U005", "D005", "U006")]
    assert units == ["2", "3", "3", "2"]


def test_dragging_the_knob_relinks_and_an_impossible_link_says_why(gantt):
    gantt.click(bar(gantt, "D001"))
    gantt.press(gantt.canvas.knob())
    gantt.move_to(bar(gantt, "D003"))
    assert gantt.canvas.note == ["D001 ends at West, and D003 does not start there."]
    gantt.release(bar(gantt, "D003"))
    assert gantt.document.timetable is gantt.plan
    gantt.drag(gantt.canvas.knob(), bar(gantt, "U005"))
    assert {("D001", "U005"), ("D002", "U004")} <= links_of(gantt.document.timetable)


def test_turnarounds_show_a_lane_a_track_with_slack_and_overflow(desk):
    desk.canvas = canvas = desk.turns.canvas
    assert canvas.picture.lanes == [
        Lane(3, 0),
        Lane(3, None),
        Lane(0, 0),
        Lane(0, 1),
        Lane(0, None),
    ]
    desk.change(shift_trips(desk.plan, ["D002"], 300))
    arrival = desk.trip("U002").end
    desk.hover(desk.at(arrival + 60, 0))
    assert canvas.note == [
        "U002 → D002",
        "At East 06:12:00–06:19:00",
        "Turns in 7:00, with 5:00 to spare",
    ]
    [overflow] = [one for one in canvas.picture.bars if one.overflows]
    assert (overflow.stay.start, overflow.lane) == (desk.trip("U003").end, 1)
    desk.hover(QPointF(0, 0))
    point = desk.at(overflow.stay.start + 8, 1)
    assert canvas.grab().toImage().pixelColor(point.toPoint()) == canvas.colours.conflict
    desk.click(desk.at(arrival + 400, 0))
    assert desk.document.selection == {"D002"}


def test_one_turning_station_can_be_chosen(desk):
    box = desk.turns.station_box
    assert [box.itemText(k) for k in range(box.count())] == [
        "Overview",
        "West",
        "磨坊",
        "East",
    ]
    for lanes in ([Lane(0, 0), Lane(0, 1), Lane(0, None)], [Lane(2, 0), Lane(2, None)]):
        QTest.keyClick(box, Qt.Key.Key_Down)
        assert desk.turns.canvas.picture.lanes == lanes
        assert not desk.turns.grab().isNull()


def stations_with_lanes(desk):
    names = desk.document.scenario.names
    return list(dict.fromkeys(names[lane.station] for lane in desk.turns.canvas.picture.lanes))


def test_the_overview_leaves_out_a_station_where_no_train_turns(desk):
    assert stations_with_lanes(desk) == ["East", "West"]
    there_and_back = [desk.trip("U001"), desk.trip("D001")]
    desk.change(Timetable(there_and_back))
    assert stations_with_lanes(desk) == ["East"]  # At West it only leaves and enters the depot.
    desk.change(Timetable(there_and_back[:1]))
    assert "West" in stations_with_lanes(desk)  # With no turn at all, the view is not left empty.


def test_the_overview_has_a_station_where_trains_from_the_depot_find_no_track(desk):
    first = desk.trip("U001")
    others = [replace(first.shifted(k), name=f"X{k}", duty=f"X{k}", unit=f"X{k}") for k in (1, 2)]
    desk.change(Timetable([first, desk.trip("D001"), *others]))
    assert stations_with_lanes(desk) == ["East", "West"]


def test_the_chosen_station_outlasts_edits_and_follows_a_conflict(desk):
    box, document = desk.turns.station_box, desk.document
    QTest.keyClick(box, Qt.Key.Key_Down)
    desk.change(shift_trips(desk.plan, ["U002"], 100))
    assert (box.currentText(), stations_with_lanes(desk)) == ("West", ["West"])
    document.focus_requested.emit(Focus(22_000, 22_100, "East"))
    assert (box.currentText(), stations_with_lanes(desk)) == ("East", ["East"])
    *others, last = document.scenario.stations
    renamed = rewrite_stations(document.case, [*others, replace(last, name="Quay")]).case
    document.edit_project("Rename", document.project.with_case(renamed))
    assert (box.currentText(), stations_with_lanes(desk)) == ("Overview", ["Quay", "West"])


def sentences(desk):
    model = desk.conflicts.model
    return [model.index(row).data() for row in range(model.rowCount())]


def test_conflicts_are_sentences_that_can_be_filtered(desk):
    assert desk.conflicts.message.text().startswith("No conflicts.")
    desk.change(shift_trips(shift_trips(desk.plan, ["U004"], 40), ["U001"], -30))
    assert len(sentences(desk)) == 2
    desk.conflicts.rule_box.setCurrentText("Turnaround (1)")
    assert sentences(desk) == ["U004 turns at East in 1:20; it needs 2:00."]
    desk.conflicts.rule_box.setCurrentText("Fleet (0)")
    assert not sentences(desk) and desk.conflicts.message.isVisible()


def test_a_click_on_a_conflict_takes_every_view_there(desk):
    desk.change(shift_trips(desk.plan, ["U004"], 40))
    view, canvases = desk.conflicts.view, [v.canvas for v in (desk.graph, desk.gantt, desk.turns)]
    for _ in range(2):  # Also when it is the one chosen already.
        for canvas in canvases:
            canvas.show_times(0, 600)
        desk.canvas.show_places(0, 1)
        QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(0)).center())
        assert desk.document.selection == {"U004", "D004"}
        assert all(c.scales.start < desk.trip("U004").end < c.scales.end for c in canvases)
        assert desk.canvas.scales.rect.contains(desk.at(desk.trip("U004").end, 3))


def test_hidden_views_do_no_work_during_a_drag(desk, qtbot):
    for view in (desk.gantt, desk.turns, desk.conflicts):
        view.hide()
    qtbot.wait(10)
    end = desk.on("U002") + desk.seconds(100)
    desk.press(desk.on("U002"))
    desk.move_to(end)
    qtbot.wait(200)
    assert "lanes" not in vars(desk.gantt.canvas.picture)
    assert "bars" not in vars(desk.turns.canvas.picture)
    assert not sentences(desk)
    desk.release(end)
    assert len(sentences(desk)) == 1


def test_repair_keeps_the_trip_just_moved_even_after_undo(desk, qtbot, finish_jobs):
    assert not desk.plan_actions.repair.isEnabled()
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(40))
    desk.key(Qt.Key.Key_Escape)
    for _ in range(2):
        with qtbot.waitSignal(desk.document.announced, timeout=60_000) as said:
            desk.plan_actions.repair.trigger()
        finish_jobs()
        assert (desk.shift_of("U002"), desk.shift_of("D002")) == (40, 40)
        assert "Moved D002 by up to 0:40" in said.args[0]
        desk.document.undo_stack.undo()


@pytest.mark.parametrize(("answers", "shift"), [([], 40), (["Repair again"], 0)])
def test_the_trip_just_moved_moves_only_by_consent(
    desk, finish_jobs, message_boxes, answers, shift
):
    desk.change(pin_trips(desk.plan, ["D002"], True))
    desk.drag(desk.on("U002"), desk.on("U002") + desk.seconds(40))
    message_boxes.answers += answers
    desk.key(Qt.Key.Key_F7)
    finish_jobs()
    assert desk.shift_of("U002") == shift and desk.plan_actions.rebuild_duties.isEnabled()
    [message] = message_boxes.shown
    assert "U002 turns at East in 1:20" in message and "just moved" in message


def test_an_edit_made_during_a_repair_is_not_lost(desk, finish_jobs):
    desk.change(shift_trips(desk.plan, ["U004"], 40))
    desk.plan_actions.repair.trigger()
    desk.change(edited := shift_trips(desk.plan, ["U005"], 40))
    finish_jobs()
    assert desk.document.timetable is edited and desk.plan_actions.repair.isEnabled()


def test_rebuild_duties_says_what_it_changed(desk, qtbot, finish_jobs):
    desk.change(Timetable(replace(trip, duty="", unit="") for trip in desk.plan))
    assert desk.gantt.canvas.picture.names.texts == ["No unit", "New unit"]
    with qtbot.waitSignal(desk.document.announced, timeout=60_000) as said:
        desk.key(Qt.Key.Key_F8)
    finish_jobs()
    assert f"Units: {len(desk.plan)} → 3" in said.args[0]
    assert not desk.document.evaluation.conflicts


@pytest.mark.parametrize("kind", ["empty", "misfit"])
def test_without_a_plan_every_gesture_and_action_is_safe(desk, kind):
    case = Case("New") if kind == "empty" else Case("Other", timetable=desk.plan)
    desk.document.open(Project([case]))
    for view in (desk.graph, desk.gantt, desk.turns):
        desk.canvas = view.canvas
        assert view.canvas.message == desk.document.obstacle != ""
        desk.hover(QPointF(300, 50))
        desk.drag(QPointF(300, 50), QPointF(400, 80))
        desk.wheel(QPointF(300, 50), 1)
        for key in ["Home", "Plus", "Left", "Down", "P", "Delete", "Insert", "F7", "F8", "Escape"]:
            desk.key(Qt.Key[f"Key_{key}"] if kind == "empty" else Qt.Key.Key_Right)
        view.fit_action.trigger()
    for action in desk.actions():
        action.trigger()
    assert not desk.grab().isNull() and desk.document.case is case
