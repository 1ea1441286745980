from functools import cache

import pytest
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog

from engine.model.options import SearchOptions
from engine.model.project import Case, Project
from engine.search.solver import warm_up
from railplan_gui.appearance.language import apply_language
from railplan_gui.window.controller import WindowController
from tests.lines import generated_line, shuttle_timetable


@cache
def warm_up_once():
    warm_up()


@pytest.fixture
def launch(qapp, qtbot, finish_jobs, monkeypatch):
    """Starts the application as `railplan-gui [source]` does, and waits until it is at rest."""
    controllers = []
    monkeypatch.setattr("engine.search.solver.warm_up", warm_up_once)
    # Styling every widget is slow, and the look has tests of its own.
    monkeypatch.setattr("railplan_gui.window.controller.apply_theme", lambda name: None)

    def start(source=None):
        controller = WindowController()
        controllers.append(controller)
        controller.start(source and str(source))
        controller.window.showNormal()
        controller.window.resize(1366, 768)
        qtbot.waitUntil(lambda: controller.workspace.warm_up.done, timeout=600_000)
        finish_jobs()
        return controller

    yield start
    for controller in controllers:
        controller.workspace.shut_down()
    finish_jobs()
    for controller in controllers:
        controller.window.deleteLater()
        controller.workspace.deleteLater()
        controller.deleteLater()
    apply_language("en")


@pytest.fixture
def press(qtbot):
    """Types a shortcut. With no window manager, nothing gives the focus back after a dialog."""

    def keys(window, sequence):
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        QTest.keySequence(window, QKeySequence(sequence))

    return keys


@pytest.fixture
def project():
    """A small synthetic line with a timetable, and a search that is soon over."""
    line = generated_line(3, stations=4, hours=2, depots=[0, -1], capacity=1000)
    return Project((Case("Base", line, shuttle_timetable(line), SearchOptions(moves=300)),))


@pytest.fixture
def controller(launch, project):
    started = launch()
    started.workspace.open(project)
    return started


@pytest.fixture
def window(controller):
    return controller.window


@pytest.fixture
def workspace(controller):
    return controller.workspace


@pytest.fixture
def document(workspace):
    return workspace.document


@pytest.fixture(autouse=True)
def typed(monkeypatch):
    """What the user types into the next file and name dialogs. With nothing left, they cancel."""
    answers = []

    def answer(*args, **kwargs):
        return (str(answers.pop(0)), "accepted") if answers else ("", "")

    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, answer)
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *args: answer()[0])
    monkeypatch.setattr(QInputDialog, "getText", answer)
    return answers


@pytest.fixture(autouse=True)
def _modal_dialogs_are_cancelled(monkeypatch):
    """Unless a test answers it, such a dialog would wait for ever."""
    monkeypatch.setattr(QDialog, "exec", lambda dialog: QDialog.DialogCode.Rejected.value)
