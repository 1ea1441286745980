"""Every window test gets its own settings, answers its own message boxes and leaves no thread."""

import gc
import threading

import pytest
from PySide6.QtCore import QEvent, QSettings
from PySide6.QtWidgets import QMenu, QMessageBox

from engine.text import set_translator
from railplan_gui.jobs import running_jobs, stop_jobs


class MessageBoxes:
    """`shown` lists the text of each box. `answers` names the buttons to press; else Esc is."""

    def __init__(self):
        self.shown, self.answers = [], []

    def answer(self, box):
        self.shown.append(box.text())
        buttons = {button.text(): button for button in box.buttons()}
        (buttons[self.answers.pop(0)] if self.answers else box.escapeButton()).click()
        return box.result()


@pytest.fixture(autouse=True)
def message_boxes(monkeypatch):
    boxes = MessageBoxes()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: boxes.answer(box))
    return boxes


@pytest.fixture(autouse=True)
def _own_folders(tmp_path_factory):
    """Recovery files are kept beside the settings, so this moves both."""
    folder = tmp_path_factory.mktemp("settings")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))


@pytest.fixture(autouse=True)
def _nothing_left_behind(qapp, message_boxes):
    threads, windows = set(threading.enumerate()), set(qapp.topLevelWidgets())
    gc.disable()  # As in the application: a worker must not be the one to free Qt objects.
    yield
    leaked = [job for job in running_jobs() if job.isRunning() and not job.stopping]
    assert stop_jobs(120_000)
    # pyqtgraph's menus have no parent. Thousands would wait for a full collection, and slow Qt.
    for widget in set(qapp.topLevelWidgets()) - windows:
        if isinstance(widget, QMenu) and not widget.parent():
            widget.deleteLater()
    qapp.processEvents()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    set_translator(str)
    gc.collect(0)
    gc.enable()
    assert not leaked, "The test left a job running."
    assert not [t for t in set(threading.enumerate()) - threads if not t.daemon]


@pytest.fixture
def finish_jobs(qtbot):
    """Call it to wait until every job has ended and delivered its outcome."""
    return lambda: qtbot.waitUntil(lambda: not running_jobs(), timeout=300_000)
