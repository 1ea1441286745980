from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from engine.edits.demand import Interval, matrix_of
from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.project import Case, Project
from engine.model.scenario import Scenario
from railplan_gui.editors.demand.page import DemandEditor
from railplan_gui.project.document import Document

PEAK, MORNING = Interval(7 * 3600, 8 * 3600), Interval(6 * 3600, 10 * 3600)
ROWS = [(*PEAK, "A", "B", 100), (*PEAK, "B", "C", 50), (*MORNING, "A", "B", 20)]


def line(rows, names="ABC"):
    scenario = Scenario(map(Station, names), [Period(*MORNING)], Demand.from_rows(rows))
    return Document(Project([Case("Test", scenario)]))


@pytest.fixture
def user(work):
    return work(DemandEditor, line(ROWS))


def click_profile(user, hour):
    plot = user.editor.profile
    place = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(hour * 3600, 50)))
    QTest.mouseClick(plot.viewport(), Qt.MouseButton.LeftButton, pos=place)


def test_the_whole_day_shows_totals_and_heat(user):
    model = user.table.source
    assert [model.row_heading(k).detail for k in range(3)] == ["120", "50", "0"]
    assert [model.column_heading(k).detail for k in range(3)] == ["0", "120", "50"]
    assert 1 == user.look(0, 1).heat > user.look(1, 2).heat > user.look(1, 0).heat == 0
    user.click(0, 1)
    assert "Passengers from A to B: 120." in user.advice


def test_clicks_on_the_profile_go_through_overlapping_intervals(user):
    seen = []
    for _ in range(3):
        click_profile(user, 7.5)
        seen.append((user.editor.chooser.currentText(), user.look(0, 1).text))
    assert seen == [("07:00–08:00", "100"), ("06:00–10:00", "20"), ("Whole day", "120")]


def test_typing_changes_only_the_interval_shown(user):
    user.use(user.editor.later)
    user.type(0, 1, "25")
    assert list(user.scenario.demand.passengers) == [100, 50, 25]
    user.type(0, 1, "-1")
    assert "below 0" in user.look(0, 1).fault
    user.use(user.editor.later)
    assert user.look(0, 1)[:2] == ("100", "")


@pytest.mark.parametrize(
    "text",
    [
        "0\t1\t2\n3\t-\t4\n5\t6\t\n",
        "\tc\ta \tB\tTotal\nB\t4\t3\t\t7\nA\t2\t\t1\t3\nC\t\t5\t6\t11\nTotal\t6\t8\t7\t21",
        "A\tB\tC\n0\t1\t2\n3\t0\t4\n5\t6\t0",
        "C\t5\t6\t0\nA\t0\t1\t2\nB\t3\t0\t4",
    ],
)
def test_a_matrix_is_pasted_with_or_without_its_names(user, text):
    click_profile(user, 7.5)
    user.click(0, 0)
    user.paste(text)
    assert matrix_of(user.scenario, PEAK).tolist() == [[0, 1, 2], [3, 0, 4], [5, 6, 0]]
    assert (user.steps, user.heard) == (1, ["Cells pasted: 9. Rows were read as origins."])


def test_stations_with_numbers_for_names_are_matched_round_an_empty_corner(work):
    user = work(DemandEditor, line([], "12"))
    user.paste("\t2\t1\n1\t7\t0\n2\t0\t9")
    assert matrix_of(user.scenario, None).tolist() == [[0, 7], [9, 0]]


def test_unknown_names_in_a_paste_are_named(user):
    user.click(0, 0)
    user.paste("\tB\tZoo\nA\t7\t8")
    assert user.heard[-1].endswith("Not recognised, and left out: Zoo.")
    assert user.look(0, 1).text == "7"


def test_a_copied_matrix_pastes_back_with_no_change(user):
    user.use(user.editor.copy)
    assert (
        QApplication.clipboard().text().startswith("Origin \\ Destination\tA\tB\tC\nA\t0\t120\t0")
    )
    user.use(user.editor.paste)
    assert user.steps == 0


def test_cells_show_whole_people_and_keep_their_fractions(work):
    fractions = [[0, 0.3, 1234.5678], [0.7, 0, 0], [0.5, 12.25, 0]]
    rows = [(*PEAK, "ABC"[o], "ABC"[d], n) for (o, d), n in np.ndenumerate(fractions) if n]
    user = work(DemandEditor, line(rows))
    shown = [[user.look(row, column).text for column in range(3)] for row in range(3)]
    assert shown == [["", "<1", "1,235"], ["1", "", "0"], ["<1", "12", ""]]
    assert not user.look(0, 1).muted and user.look(1, 2).muted
    user.click(0, 1)
    assert "Passengers from A to B: <1." in user.advice
    user.key(Qt.Key.Key_F2)
    assert user.table.focusWidget().text() == "0.3"
    user.key(Qt.Key.Key_Return)
    user.select((0, 1), (0, 2))
    assert (user.copy().text(), user.steps) == ("0.3\t1234.5678\n", 0)
    user.type(1, 2, "5")
    fractions[1][2] = 5
    assert matrix_of(user.scenario, PEAK).tolist() == fractions


def test_scaling_the_selection_then_everything(user):
    click_profile(user, 7.5)
    user.select((0, 0), (0, 2))
    user.editor.scale.selection[0].trigger()
    assert user.scenario.demand.passengers == pytest.approx([110, 50, 20])
    assert user.heard == ["The day's demand went from 170 to 180 passengers."]
    user.editor.scale.everything[-1].trigger()
    assert not user.answer("-50%")
    assert user.scenario.demand.passengers == pytest.approx([55, 25, 10])


def test_an_interval_is_added_retimed_and_deleted(user):
    user.editor.add.trigger()
    assert "already" in user.answer("7:00", "8:00")
    assert not user.answer("9:30", "10:30")
    user.type(2, 0, "60")
    assert "30 passengers outside the service day" in user.advice
    user.editor.retime.trigger()
    assert not user.answer("9:00", "10:00")
    assert (user.editor.chooser.currentText(), user.look(2, 0).text) == ("09:00–10:00", "60")
    user.editor.delete.trigger()
    assert (user.editor.interval, list(user.scenario.demand.rows())) == (None, ROWS)


def test_demand_for_a_missing_station_is_named_and_can_be_removed(work):
    user = work(DemandEditor, line([*ROWS, (*PEAK, "A", "Zoo", 9)]))
    assert "“Zoo”" in user.advice
    user.press("Remove that demand")
    assert list(user.scenario.demand.rows()) == ROWS


def test_without_stations_it_says_that_they_come_first(work, blank):
    user = work(DemandEditor, blank)
    assert user.editor.empty.title.text() == "The stations come first"
    user.paste("5")
    assert user.steps == 0


def test_a_long_line_fits_the_window_and_a_long_list_of_intervals_is_cut(work):
    document = line([], [f"S{k}" for k in range(100)])
    start = np.arange(5000)
    demand = Demand(document.scenario.names, start, start + 60, start % 100, start % 7, start)
    document.edit("", scenario=replace(document.scenario, demand=demand))
    user = work(DemandEditor, document)
    user.use(user.editor.fit)
    last = user.table.visualRect(user.table.source.index(99, 99))
    assert user.table.viewport().rect().contains(last)
    user.editor.show_interval(Interval(4000, 4060))
    assert user.editor.chooser.count() < 1100
    user.use(user.editor.later)
    assert user.editor.interval == (4001, 4061)
