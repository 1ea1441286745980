from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QToolButton

from engine.edits.metro_defaults import metro_scenario
from engine.model.line import Section
from engine.model.options import SearchOptions
from engine.model.project import Case, Project
from railplan_gui.editors.first_last import FirstLastEditor
from railplan_gui.editors.settings.page import SettingsEditor
from railplan_gui.editors.station_dialog import StationDialog
from railplan_gui.editors.stations.model import LENGTH, SECTION
from railplan_gui.editors.stations.page import StationsEditor
from railplan_gui.editors.stations.positions import positions_of
from railplan_gui.project.document import Document
from tests.lines import example
from tests.shapes import SHAPES


def opened(scenario, **options):
    return Document(Project([Case("Test", scenario, options=SearchOptions(**options))]))


def press_tool(user, action):
    (tool,) = (b for b in user.editor.findChildren(QToolButton) if b.defaultAction() is action)
    QTest.mouseClick(tool, Qt.MouseButton.LeftButton)


def click_in_diagram(user, row):
    diagram = user.editor.diagram
    QTest.mouseClick(diagram, Qt.MouseButton.LeftButton, pos=diagram.point_of(row).toPoint())


def promised(user):
    return [row.station + row.towards for row in user.scenario.first_last]


@pytest.fixture
def user(work):
    """In a new project, with four stations pasted."""
    planner = work(StationsEditor, opened(metro_scenario()))
    planner.paste("A\t0\t60\t60\nB\t1\t60\t60\nC\t2\t60\t60\nD\t3")
    return planner


def test_a_branch_is_added_typed_timed_and_removed(user):
    tools, plain = user.editor.shape_tools, user.scenario
    click_in_diagram(user, 2)
    assert (user.table.selected_rows(), tools.unbranch.isEnabled()) == ([2], False)
    press_tool(user, tools.branch)
    assert not user.answer("2")
    user.paste("E\t2,5\nF\t0,5")
    assert user.look(4, SECTION).text == "C → E"
    assert user.look(4, LENGTH + 1).fault == "The running time from C to E is missing."
    user.click(0, 0)
    user.press("Running times…")
    assert not user.answer("30")
    assert user.scenario.sections[2:] == (
        Section("C", "D", 1, 60, 60),
        Section("C", "E", 2.5, 300, 300),
        Section("E", "F", 0.5, 60, 60),
    )
    assert (promised(user), user.steps) == (["AD", "AF", "DA", "FA"], 4)
    assert "Remove them first" in tools.close.toolTip()
    click_in_diagram(user, 5)
    press_tool(user, tools.unbranch)
    assert user.scenario == plain


def test_a_ring_is_closed_and_opened_with_its_promises(user):
    tools, plain = user.editor.shape_tools, user.scenario
    press_tool(user, tools.close)
    for text in ("1.5", "90", "95"):
        user.keys(text)
        user.key(Qt.Key.Key_Right)
    assert user.scenario.sections[-1] == Section("D", "A", 1.5, 90, 95)
    user.press("Set up the depot")
    assert user.advice == "A ring of 4 stations and 4.5 km. Up is from A to B and on round."
    assert promised(user) == ["AC", "AD"]
    user.click(1, 0)
    press_tool(user, tools.open)
    assert (user.scenario.names, promised(user)) == (tuple("CDAB"), ["CB", "BC"])
    user.document.undo_stack.setIndex(1)
    assert user.scenario == plain


@pytest.mark.parametrize(
    ("answer", "lengths"), [("Distances", [1.7, 2, 3]), ("Lengths", [7, 9, 12])]
)
def test_rising_kilometres_pasted_as_lengths_get_a_question(work, message_boxes, answer, lengths):
    user = work(StationsEditor, opened(example("branches")))
    message_boxes.answers.append(answer)
    user.click(10, 0)
    user.paste("Station\tDistance\nStadium\t7\nLakeside\t9\nAirport\t12")
    assert ([section.km for section in user.scenario.sections[9:]], user.steps) == (lengths, 1)


@pytest.mark.parametrize("name", ["branches", "ring"])
def test_the_copied_table_pastes_back_with_no_change(work, name):
    user = work(StationsEditor, opened(example(name)))
    user.use(user.editor.copy)
    user.use(user.editor.paste)
    assert (user.steps, user.table.source.refused) == (0, {})


def test_sections_that_do_not_join_up_can_be_mended(work):
    line = example("branches")
    document = opened(replace(line, sections=line.sections[:-1]), short_turns=True)
    assert work(FirstLastEditor, document).editor.empty.isVisible()
    assert work(SettingsEditor, document, "routes").editor.empty.isVisible()
    user = work(StationsEditor, document)
    assert user.advice == "No section joins Airport to the rest of the line."
    user.type(0, 0, "Port")
    user.press("Join the stations in a row")
    assert (user.scenario.sections, user.scenario.stations[1].km) == ((), 1)


@pytest.mark.parametrize("line", SHAPES)
def test_no_two_stations_share_a_place_in_the_diagram(line):
    for shape in (line(seed).shape for seed in range(20)):
        assert len(set(positions_of(shape).values())) == shape.stations


def test_short_routes_are_those_that_need_no_reversing(work):
    model = work(
        SettingsEditor, opened(example("branches"), short_turns=True), "routes"
    ).table.source
    assert list(model.routes) == [("Harbour", "Fork"), ("Fork", "Northgate"), ("Fork", "Airport")]


def test_the_calls_of_expresses_are_given_or_left_to_the_optimiser(work):
    document = opened(example("express"), express=True)
    calls = work(SettingsEditor, document, "options").editor.parent().calls
    assert calls.label.text() == "The optimiser chooses where expresses call."
    calls.choose.trigger()
    dialog = calls.findChild(StationDialog)
    dialog.list.item(4).setCheckState(Qt.CheckState.Checked)
    dialog.confirm.click()
    assert document.case.options.calls == ("S05",)
    document.edit("", scenario=document.scenario.with_parameters(stop_loss_s=0))
    assert calls.label.text().startswith("Expresses call at S05. “Time saved by passing” is 0")
    document.edit("", options=SearchOptions())
    assert not calls.isVisible()
