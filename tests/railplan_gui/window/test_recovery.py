import subprocess
import sys
from pathlib import Path

import pytest

from engine.errors import InputError
from engine.formats.project_file import write_project
from railplan_gui.preferences import data_folder
from railplan_gui.project.recovery import abandoned_copies
from railplan_gui.window.crashes import CrashReporter

# Edits a project, waits for the autosave, and dies without tidying up.
DOOMED = """
import os, sys, time
from pathlib import Path
from PySide6.QtCore import QCoreApplication, QSettings
from engine.formats.project_file import read_project
from railplan_gui.project.workspace import Workspace

QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[1])
application, workspace, path = QCoreApplication(), Workspace(), Path(sys.argv[2])
workspace.open(read_project(path), path)
workspace.document.edit("Rename", name="Unsaved")
while not workspace.recovery.copy.path.exists():
    application.processEvents()
    time.sleep(0.02)
os._exit(9)
"""


def copies():
    return list((data_folder() / "recovery").glob("*.railplan"))


@pytest.fixture
def autosaved(workspace, document, finish_jobs):
    document.edit("Rename", name="Unsaved")
    workspace.recovery.save()
    finish_jobs()
    assert len(copies()) == 1
    return workspace.recovery.copy


def test_work_is_recovered_after_a_kill(launch, project, tmp_path, message_boxes):
    path = tmp_path / "plan.railplan"
    write_project(project, path)
    command = [sys.executable, "-c", DOOMED, data_folder().parent, path]
    assert subprocess.run(command, cwd=Path(__file__).parents[3], timeout=120).returncode == 9
    message_boxes.answers = ["Recover"]
    workspace = launch().workspace
    assert workspace.document.case.name == "Unsaved"
    assert workspace.document.timetable == project.case.timetable
    assert (workspace.path, workspace.modified, len(copies())) == (path, True, 1)
    workspace.save(path)
    assert copies() == []


def test_a_second_window_leaves_a_live_window_its_copy(autosaved, launch, message_boxes):
    launch().window.close()
    assert (message_boxes.shown, copies()) == ([], [autosaved.path])


@pytest.mark.parametrize(("answers", "left"), [([], 1), (["Discard"], 0)])
def test_a_copy_is_kept_until_it_is_discarded(answers, left, autosaved, window, message_boxes):
    autosaved.release()
    message_boxes.answers = list(answers)
    assert not window.commands.files.offer_recovery()
    assert len(list(abandoned_copies())) == left


def test_a_damaged_copy_gives_a_message(autosaved, window, message_boxes):
    autosaved.path.write_bytes(b"broken")
    autosaved.release()
    message_boxes.answers = ["Recover"]
    assert not window.commands.files.offer_recovery()
    assert autosaved.path.name in message_boxes.shown[1]


def test_no_copy_is_left_by_closing(autosaved, window, message_boxes):
    message_boxes.answers = ["Don't save"]
    window.close()
    assert list(autosaved.path.parent.iterdir()) == []


def test_no_copy_is_left_once_everything_is_undone(autosaved, document):
    document.undo_stack.undo()
    assert copies() == []


def test_a_failed_autosave_is_announced(workspace, document, monkeypatch, qtbot):
    def full_disk(project, path):
        raise InputError("The disk is full.")

    monkeypatch.setattr("railplan_gui.project.recovery.write_project", full_disk)
    document.edit("Rename", name="Unsaved")
    with qtbot.waitSignal(document.announced) as said:
        workspace.recovery.save()
    assert "The disk is full." in said.args[0]


def test_an_unexpected_error_shows_a_dialog_and_keeps_the_work(
    workspace, document, message_boxes, qtbot, finish_jobs
):
    document.edit("Rename", name="Unsaved")
    reporter = CrashReporter(workspace.recovery)
    for _ in range(3):
        reporter.report(KeyError, KeyError("U001"), None)
    qtbot.waitUntil(lambda: bool(message_boxes.shown))
    finish_jobs()
    assert len(message_boxes.shown) == 1
    assert "Your work is still here" in message_boxes.shown[0]
    assert workspace.recovery.copy.read() == document.project
