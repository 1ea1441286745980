import random
import subprocess
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QMenu

from engine.edits.demand import scale_demand
from engine.edits.periods import append_period
from engine.formats.sources import load_timetable
from engine.model.demand import Demand
from railplan_gui.app import main
from railplan_gui.panels.project_view import PAGES
from railplan_gui.project.cases import blank_project

LEFT = Qt.MouseButton.LeftButton


def entries(menu):
    """Every enabled action that a user can reach."""
    for entry in menu.actions():
        if entry.isEnabled() and isinstance(inner := entry.menu(), QMenu):
            inner.aboutToShow.emit()
            yield from entries(inner)
        elif entry.isEnabled() and not entry.isSeparator():
            yield entry


def test_from_the_start_page_to_an_exported_timetable(
    launch, typed, tmp_path, qtbot, press, finish_jobs
):
    controller = launch()
    window, document = controller.window, controller.workspace.document
    qtbot.mouseClick(window.start_page.examples["xian-1"], LEFT)
    finish_jobs()
    assert window.windowTitle().startswith("Xi'an Line 1")
    document.edit("A short search", options=replace(document.case.options, method="paper"))
    press(window, "F5")
    finish_jobs()
    assert window.project_view.graph_page.graph.isVisible()
    assert window.project_view.side.summary.verdict.text() == "No conflicts"
    typed.append(tmp_path / "plan.xlsx")
    press(window, "Ctrl+E")
    finish_jobs()
    assert len(document.timetable) > 100
    assert load_timetable(tmp_path / "plan.xlsx") == document.timetable


@pytest.mark.parametrize("project", [None, blank_project()], ids=["start page", "empty project"])
def test_every_action_is_safe_with_nothing_to_work_on(
    project, launch, finish_jobs, message_boxes, tmp_path, monkeypatch
):
    for page in ("tutorial.md", "window.md"):
        (tmp_path / page).write_text("# Page")
    monkeypatch.setattr("railplan_gui.dialogs.manual.docs_folder", lambda: tmp_path)
    controller = launch()
    window, commands = controller.window, controller.window.commands
    controller.workspace.open(project)
    rebuilding = commands.view.languages.actions()
    tried = [entry for entry in entries(window.menuBar()) if entry not in rebuilding]
    for entry in tried:
        window.show()
        controller.workspace.open(project)
        entry.trigger()
        finish_jobs()
        for dialog in window.findChildren(QDialog):
            dialog.close()
        assert not controller.workspace.modified, entry.text()
    assert (commands.search.optimise in tried) == (project is not None)
    assert len(message_boxes.shown) == (project is not None)  # Optimise says what is missing.


def test_ctrl_with_a_page_key_turns_the_page_from_inside_a_table(window, press):
    window.project_view.show_page("stations")
    for keys, page in [("Ctrl+PgDown", "periods"), ("Ctrl+PgUp", "stations")]:
        press(window, keys)
        assert window.project_view.page == page


def test_no_two_actions_share_a_shortcut(window, document):
    document.select([document.timetable.trips[0].name])
    menus = window.findChildren(QMenu)
    actions = {entry for menu in menus for entry in menu.actions()}
    keys = Counter(key.toString() for entry in actions for key in entry.shortcuts())
    assert max(keys.values()) == 1


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_all_undone_give_back_the_first_project(
    seed, window, document, project, typed, qtbot, finish_jobs
):
    rng, commands = random.Random(seed), window.commands

    def on_some_trips(action):
        names = list(document.timetable.index)
        document.select(rng.sample(names, min(2, len(names))))
        action.trigger()

    def named(action):
        typed.append(f"Scenario {rng.random()}")
        action.trigger()

    def nudge():
        document.select(list(document.timetable.index)[:1])
        qtbot.keyClick(window.project_view.graph_page.graph.canvas, Qt.Key.Key_Right)

    def change(**tables):
        document.edit("Edit", scenario=replace(document.scenario, **tables))

    steps = [
        *(lambda action=action: on_some_trips(action) for action in commands.plan.editing[1:]),
        *(action.trigger for action in commands.plan.mending),
        lambda: named(commands.scenarios.duplicate),
        lambda: named(commands.scenarios.rename),
        lambda: change(demand=scale_demand(document.scenario, 10)),
        lambda: change(periods=append_period(document.scenario.periods)),
        lambda: change(stations=document.scenario.stations[:-1]),
        nudge,
        commands.scenarios.delete.trigger,
        commands.scenarios.next.trigger,
        commands.search.reoptimise.trigger,
        commands.history.undo.trigger,
        window.tool_bar.short_turns.click,
    ]
    for step in rng.sample(steps * 2, 2 * len(steps)):
        window.project_view.show_page(rng.choice(list(PAGES)))
        step()
        finish_jobs()
    last, count = document.project, document.undo_stack.index()
    assert count > 10
    for _ in range(count):
        commands.history.undo.trigger()
    assert document.project == project
    assert not window.isWindowModified()
    for _ in range(count):
        commands.history.redo.trigger()
    assert document.project.cases == last.cases


def test_the_window_fits_a_small_screen_on_every_page(window):
    for page in PAGES:
        window.project_view.show_page(page)
    smallest = window.minimumSizeHint()
    assert smallest.width() <= 1280
    assert smallest.height() <= 680


def test_the_window_starts_without_the_slow_libraries():
    code = "import sys, railplan_gui.window.startup; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=Path(__file__).parents[3])
    assert not {"numba", "pandas", "openpyxl", "scipy"} & set(loaded.decode().split())


def test_missing_system_libraries_are_named_instead_of_a_crash(monkeypatch, capsys):
    monkeypatch.setattr("railplan_gui.app.missing_libraries_message", lambda: "Install libegl1.")
    assert main([]) == 3
    assert capsys.readouterr().err == "Install libegl1.\n"


def test_a_timetable_imported_from_the_start_page_is_shown_on_the_graph(launch, project):
    controller = launch()
    controller.workspace.document.edit_project("Import", project)
    assert controller.window.project_view.graph_page.isVisible()


def test_the_summary_says_what_demand_is_not_counted(window, document):
    notes = window.project_view.side.summary.demand_notes
    early = Demand.from_rows([(0, 600, "S0", "S1", 12.0)])
    document.edit("Early", scenario=replace(document.scenario, demand=early))
    assert notes.text() == "12 passengers outside the service day are left out."
    document.edit("None", scenario=replace(document.scenario, demand=Demand()))
    assert "no demand" in notes.text()
