from PySide6.QtCore import Qt

from engine.model.line import Period
from railplan_gui.editors.demand.page import DemandEditor
from railplan_gui.editors.periods import PeriodsEditor
from railplan_gui.editors.stations.page import StationsEditor
from tests.lines import shuttle_timetable

HOUR = 3600


def test_from_an_empty_project_to_a_plan_by_the_buttons_offered(work, blank):
    user = work(StationsEditor, blank)
    user.press("Add stations…")
    assert "below 2" in user.answer("1")
    assert not user.answer("3")
    for name in ("West", "Middle", "East"):
        user.keys(name)
    user.type(1, 1, "1,5")
    user.keys("3")
    user.press("Running times…")
    assert not user.answer("60")
    user.press("Set up the terminals")
    assert user.advice == "3 stations over 3.0 km. Up is from West to East."

    user = work(PeriodsEditor, blank)
    user.press("Make hourly periods…")
    assert not user.answer("6:00", "8:00")

    user = work(DemandEditor, blank)
    user.press("Add an interval for each period")
    user.type(0, 2, "400")
    assert blank.scenario.demand.total == 400
    blank.edit("", timetable=shuttle_timetable(blank.scenario))
    assert (blank.evaluation.figures.carried, blank.evaluation.conflicts) == (400, ())


def test_renaming_carries_demand_and_timetable_and_refuses_a_twin(work, planned):
    user, figures = work(StationsEditor, planned), planned.evaluation.figures
    user.type(1, 0, "Park")
    assert planned.evaluation.figures == figures
    user.keys("Park")
    assert user.look(2, 0)[:2] == ("Park", "There is already a station “Park”.")
    assert user.scenario.names[:3] == ("S0", "Park", "S2")


def test_of_a_name_pasted_twice_the_first_is_taken(work, blank):
    user = work(StationsEditor, blank)
    user.paste("A\t0\nB\t1\nA\t2")
    assert user.scenario.names[:2] == ("A", "B")
    assert "already" in user.look(2, 0).fault
    assert user.scenario.stations[2].km == 2


def test_insert_move_and_delete_and_undo_them_all(work, planned):
    user, first = work(StationsEditor, planned), planned.project
    user.click(2, 1)
    user.use(user.editor.insert)
    user.keys("New")
    assert planned.timetable.trips[0].stations == ("S0", "S1", "New", "S2", "S3", "S4")
    user.click(2, 0)
    user.use(user.editor.down)
    user.use(user.editor.down)
    assert user.scenario.names == ("S0", "S1", "S2", "S3", "New", "S4")
    user.click_row(1)
    user.key(Qt.Key.Key_Delete)
    assert "passengers were removed" in user.heard[-1]
    assert planned.evaluation.timetable.trips[0].stations == ("S0", "S2", "S3", "New", "S4")
    planned.undo_stack.setIndex(0)
    assert planned.project == first
    assert user.look(1, 0).text == "S1"


def test_deleting_every_station_brings_back_the_empty_state(work, planned):
    user = work(StationsEditor, planned)
    user.click(0, 0)
    user.key(Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    user.use(user.editor.delete)
    assert user.editor.empty.isVisible()
    assert "no longer fits" in user.heard[-1]


def test_a_speed_fills_only_the_selected_sections(work, planned):
    user, before = work(StationsEditor, planned), planned.scenario.stations
    user.select((1, 0), (2, 0))
    user.use(user.editor.fill)
    assert not user.answer("3.6", "0")
    changed = [k for k, station in enumerate(user.scenario.stations) if station != before[k]]
    assert changed == [1]
    assert user.scenario.stations[1].run_down_s == round(1000 * (before[2].km - before[1].km))


def test_periods_are_typed_split_ticked_merged_added_and_deleted(work, planned):
    user = work(PeriodsEditor, planned)

    def hours():
        return [(p.start / HOUR, p.end / HOUR) for p in user.scenario.periods]

    user.type(0, 1, "6:30")
    assert hours() == [(6, 6.5), (6.5, 8)]
    user.use(user.editor.split)
    assert "Choose a time" in user.answer("9:00")
    assert not user.answer("7:00")
    assert hours() == [(6, 6.5), (6.5, 7), (7, 8)]
    peak = user.scenario.periods[2].peak
    user.click(2, 3)
    assert user.scenario.periods[2].peak is not peak
    user.key(Qt.Key.Key_Space)
    assert user.scenario.periods[2].peak is peak
    assert not user.editor.merge.isEnabled()
    user.select((0, 0), (1, 0))
    user.use(user.editor.merge)
    user.use(user.editor.add)
    assert hours() == [(6, 7), (7, 8), (8, 9)]
    user.click(0, 0)
    user.use(user.editor.delete)
    assert hours() == [(7, 8), (8, 9)]


def test_periods_are_pasted_and_a_time_after_midnight_is_explained(work, blank):
    user = work(PeriodsEditor, blank)
    user.paste("start\tend\tmax_headway_s\tpeak\n22:00\t23:00\t300\tyes\n23:00\t0:30\t600\tno")
    assert user.scenario.periods[0] == Period(22 * HOUR, 23 * HOUR, 300, True)
    assert "24:30" in user.look(1, 1).fault


def test_a_station_shows_the_lines_times_in_grey_until_it_has_its_own(work, planned):
    planned.edit("", scenario=planned.scenario.with_parameters(depot_exit_s=200))
    user = work(StationsEditor, planned)
    column = user.table.source.names.index("depot_exit_s")
    at_depot, elsewhere = user.look(0, column), user.look(1, column)
    assert (at_depot.text, at_depot.muted) == ("200", True)
    assert (elsewhere.text, elsewhere.shaded) == ("", True)
    user.type(0, column, "200")
    assert (user.scenario.stations[0].depot_exit_s, user.look(0, column).muted) == (200, False)
    assert user.advice == "This counts only at a station with depot places."
    user.click(0, column)
    user.key(Qt.Key.Key_Delete)
    assert user.scenario.stations[0].depot_exit_s is None


def test_reversing_the_line_is_one_step_that_keeps_the_plan(work, planned):
    user, trips = work(StationsEditor, planned), planned.timetable
    user.use(user.editor.reverse)
    assert user.scenario.names == ("S4", "S3", "S2", "S1", "S0")
    assert (planned.evaluation.timetable, user.steps) == (trips, 1)


def test_a_load_ceiling_is_typed_and_shown_as_a_percentage(work, planned):
    user = work(PeriodsEditor, planned)
    user.type(0, 4, "80")
    assert user.scenario.periods[0].max_load == 0.8
    assert [(user.look(row, 4).text, user.look(row, 4).muted) for row in (0, 1)] == [
        ("80%", False),
        ("100%", True),
    ]
    user.type(1, 4, "120%")
    assert user.look(1, 4).fault == "Load ceiling: 120 is above 100."
