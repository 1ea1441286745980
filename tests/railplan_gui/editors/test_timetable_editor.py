from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from engine.edits.timetable.times import shift_trips
from railplan_gui.editors.timetable import TimetableEditor
from railplan_gui.numbering.dialog import NumberingDialog
from railplan_gui.project.document import Document, Focus
from tests.plans_on_shapes import PROJECTS, express, ring

NUMBER, DUTY, UNIT, PINNED, EMPTY, FIRST = range(6)
LAST = FIRST + 4


@pytest.fixture
def user(work, planned):
    return work(TimetableEditor, planned)


def tick(box):
    QTest.mouseClick(box, Qt.MouseButton.LeftButton, pos=QPoint(8, box.height() // 2))


def test_a_new_first_time_shifts_the_trip_and_marks_the_conflict(user, planned):
    before = planned.timetable.trip("U002")
    user.type(1, FIRST, "6:01")
    assert planned.timetable.trip("U002") == before.shifted(-240)
    assert "U002 leaves S0 1:00 after U001; it needs 2:00." in user.look(1, FIRST).fault
    assert user.table.source.row_heading(1).alert


def test_one_arrival_can_be_moved_alone(user, planned):
    before = planned.timetable.trip("U001")
    tick(user.editor.arrivals)
    tick(user.editor.carry)
    user.type(0, FIRST + 1, "6:00:30")
    after = planned.timetable.trip("U001")
    assert (after.arrivals[1], after.departures) == (6 * 3600 + 30, before.departures)


def test_a_time_that_runs_backwards_is_refused_in_its_cell(user):
    user.type(1, FIRST + 2, "0:05")
    assert user.look(1, FIRST + 2).text == "0:05"
    assert "24:30" in user.look(1, FIRST + 2).fault
    assert user.steps == 0


def test_clearing_the_last_time_makes_a_short_trip(user, planned):
    user.click(0, LAST)
    user.key(Qt.Key.Key_Delete)
    assert planned.timetable.trip("U001").stations[-1] == "S3"
    assert user.table.source.text((0, LAST)) == ""


def test_duty_unit_and_pin_are_edited(user, planned):
    user.type(0, UNIT, "Spare")
    assert planned.timetable.trip("U001").unit == "Spare"
    user.type(0, DUTY, "3")
    assert planned.timetable.trip("U001").unit == "3"
    user.click(0, PINNED)
    assert planned.timetable.trip("U001").pinned


def test_pasted_rows_past_the_end_become_trips(user, planned):
    rows = user.table.source.shape[0]
    user.click(rows - 1, FIRST + 1)
    user.paste("\t".join(user.look(rows - 1, FIRST + k).text for k in (1, 2)) + "\n7:50\t7:53")
    new = planned.timetable.trip(f"U{rows + 1:03}")
    assert (new.stations, new.start, user.steps) == (("S1", "S2"), 7 * 3600 + 50 * 60, 1)


@pytest.mark.parametrize("arrivals", [False, True])
def test_a_copied_timetable_pastes_back_with_no_change(user, arrivals):
    user.editor.arrivals.setChecked(arrivals)
    user.use(user.editor.copy)
    user.click(3, FIRST)
    user.paste()
    assert (user.steps, user.table.source.refused) == (0, {})
    assert "left out" not in user.heard[-1]


def test_selection_is_shared_both_ways_and_turns_the_table(user, planned):
    user.select((1, FIRST), (2, FIRST))
    assert planned.selection == {"U002", "U003"}
    planned.select(["D004"])
    assert (user.editor.direction.currentIndex(), user.table.selected_rows()) == (1, [3])
    assert planned.selection == {"D004"}
    user.key(Qt.Key.Key_Delete)
    assert "D004" not in planned.timetable.index
    assert user.table.selected_rows() == []


def test_the_direction_is_chosen_while_a_trip_is_selected(user):
    user.click(0, FIRST)
    QTest.keyClick(user.editor.direction, Qt.Key.Key_Down)
    assert user.table.source.row_heading(0).title == "D001"
    assert user.table.source.column_heading(FIRST).title == "S4"


def test_it_follows_a_preview_and_a_focus(user, planned):
    planned.preview(shift_trips(planned.timetable, ["U001"], 7))
    assert user.look(0, FIRST).text == "06:00:07"
    planned.preview(None)
    assert user.look(0, FIRST).text == "06:00:00"
    planned.select(["U009"])
    planned.focus_requested.emit(Focus(0, 0, "S2"))
    assert user.table.current_cell() == (8, FIRST + 2)


def test_an_empty_project_says_how_to_get_a_timetable(work, blank):
    user = work(TimetableEditor, blank)
    assert "Optimise" in user.editor.empty.advice.text()
    user.paste("7:00\t7:05")
    assert user.steps == 0


def test_a_tick_makes_a_trip_an_empty_run_which_is_greyed(user, planned):
    user.click(1, EMPTY)
    assert planned.timetable.trip("U002").empty
    assert planned.evaluation.figures.empty_trips == 1
    assert [user.look(row, FIRST).shaded for row in range(3)] == [False, True, False]
    assert "Empty runs among them: 1." in user.advice
    user.key(Qt.Key.Key_Space)
    assert not planned.timetable.trip("U002").empty


def test_space_makes_a_call_a_pass_which_is_shown_in_brackets(work):
    user = work(TimetableEditor, document := Document(express()))
    before = document.timetable
    user.click(0, FIRST)
    assert not user.editor.call_or_pass.isEnabled()
    user.click(0, FIRST + 1)
    user.key(Qt.Key.Key_Space)
    assert (user.look(0, FIRST + 1).text, user.steps) == ("(07:02:05)", 1)
    user.use(user.editor.call_or_pass)
    assert document.timetable == before
    user.type(0, FIRST + 1, "(7:03)")
    assert document.timetable.trip("Local").passed == ("S02",)


def test_a_lap_has_its_first_station_at_both_ends(work):
    user = work(TimetableEditor, document := Document(ring()))
    source, lap = user.table.source, document.timetable.trip("U1")
    assert [source.copied_title(FIRST + k) for k in (0, 18)] == ["R01", "R01 (again)"]
    assert [source.value((0, FIRST + k)) for k in (0, 18)] == [lap.start, lap.end]


@pytest.mark.parametrize("arrivals", [False, True])
@pytest.mark.parametrize("project", PROJECTS)
def test_any_shape_pastes_back_with_no_change_and_may_be_half_typed(work, project, arrivals):
    user = work(TimetableEditor, document := Document(project()))
    user.editor.arrivals.setChecked(arrivals)
    user.use(user.editor.copy)
    user.click(1, FIRST)
    user.paste()
    assert (user.steps, user.table.source.refused) == (0, {})
    assert "left out" not in user.heard[-1]
    sections = document.scenario.all_sections[1::2]
    document.edit("", scenario=replace(document.scenario, sections=sections))
    assert "does not fit" in user.editor.empty.advice.text()


def test_a_typed_number_is_text_and_stays_selected_through_undo(user, planned):
    before = planned.timetable.trip("U002")
    user.click(1, NUMBER)
    user.paste("007")
    assert planned.timetable.trip("007") == replace(before, name="007")
    assert (planned.selection, user.table.source.row_heading(1).title) == ({"007"}, "007")
    planned.undo_stack.undo()
    assert planned.selection == {"U002"}


def test_a_blank_number_or_one_in_use_is_refused_in_its_cell(user):
    user.type(1, NUMBER, "D001")
    assert "D001 is in use, for the" in user.look(1, NUMBER).fault
    user.click(2, NUMBER)
    user.key(Qt.Key.Key_Delete)
    assert (user.look(2, NUMBER).fault, user.steps) == ("A train number cannot be blank.", 0)


def test_pasted_numbers_may_change_places_and_name_new_trips(user, planned):
    before, rows = planned.timetable, user.table.source.shape[0]
    user.click(0, NUMBER)
    user.paste("U002\nU001\n=1")
    starts = [planned.timetable.trip(name).start for name in ("U002", "U001", "=1")]
    assert (starts, user.steps) == ([before.trip(f"U00{k}").start for k in (1, 2, 3)], 1)
    user.click(rows - 1, NUMBER)
    kept = "\t".join(user.look(rows - 1, column).text for column in (NUMBER, FIRST, FIRST + 1))
    user.paste(f"Train number\tS0\tS1\n{kept}\nX1\t7:50\t7:53\n\t7:54\t7:57\nX2\t\t")
    assert [trip.name for trip in user.table.source.trips[rows:]] == ["X1", f"U{rows + 2:03}"]
    assert "Cells refused: 3." in user.heard[-1]


def set_scheme(user, prefix):
    user.use(user.editor.numbers)
    dialog = user.editor.findChildren(NumberingDialog)[-1]
    QTest.keyClicks(dialog.inputs["prefix"], prefix)
    QTest.keyClick(dialog.inputs["directions"], Qt.Key.Key_Down)
    return dialog


def test_the_scheme_is_previewed_and_set_in_one_step_and_spares_typed_numbers(user, planned):
    user.type(1, NUMBER, "P001")
    planned.select(["U003"])
    dialog, before = set_scheme(user, "P"), planned.project
    preview = dialog.preview.model()
    assert [preview.index(0, column).data() for column in (0, 1)] == ["P003", "U001"]
    assert "(1)" in dialog.keep.text() and "Typed" not in dialog.summary.text()
    dialog.keep.click()
    assert preview.index(0, 0).data() == "P001" and "among them: 1." in dialog.summary.text()
    dialog.keep.click()
    dialog.apply.click()
    assert [trip.name for trip in user.table.source.trips[:3]] == ["P003", "P001", "P005"]
    assert (planned.selection, user.steps) == ({"P005"}, 2)
    planned.undo_stack.undo()
    assert (planned.project, planned.selection) == (before, {"U003"})


def test_an_edit_renumbers_only_the_trip_that_no_longer_follows_the_scheme(user, planned):
    set_scheme(user, "P").apply.click()
    before = planned.timetable
    user.click(1, EMPTY)
    assert planned.timetable.index.keys() ^ before.index.keys() == {"P003", "E001"}
    assert planned.selection == {"E001"}


def test_a_scheme_can_be_set_before_there_is_a_timetable(blank):
    dialog = NumberingDialog(None, blank)
    QTest.keyClicks(dialog.inputs["prefix"], "P")
    assert [dialog.preview.model().index(row, 0).data() for row in (0, 1)] == ["E001", "PU001"]
    dialog.apply.click()
    assert blank.case.numbering.prefix == "P"
