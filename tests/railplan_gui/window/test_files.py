import os

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from engine.formats.project_file import read_project, write_project
from railplan_gui import preferences


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    how = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(QPointF(9, 9), how, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0))
        QApplication.sendEvent(window, event)
    assert event.dropAction() == Qt.DropAction.CopyAction
    QApplication.processEvents()


@pytest.fixture
def saved(project, tmp_path):
    write_project(project, tmp_path / "Red & blue.railplan")
    return tmp_path / "Red & blue.railplan"


def test_saved_work_opens_again_from_the_start_page(
    window, document, typed, tmp_path, qtbot, press, finish_jobs
):
    document.edit("Rename", name="高峰 <b>")
    edited = document.project
    assert window.isWindowModified()
    typed.append(tmp_path / "plan v1.2")
    press(window, "Ctrl+S")
    assert not window.isWindowModified()
    assert preferences.recent_files() == [tmp_path / "plan v1.2.railplan"]
    window.commands.files.close.trigger()
    (link,) = [link for link in window.start_page.recent if link.isVisible()]
    qtbot.mouseClick(link, Qt.MouseButton.LeftButton)
    finish_jobs()
    assert document.project == edited
    assert not document.undo_stack.canUndo()


@pytest.mark.parametrize(
    ("answers", "closes", "name"),
    [([], False, "Base"), (["Don't save"], True, "Base"), (["Save"], True, "New")],
)
def test_closing_asks_about_unsaved_work(answers, closes, name, launch, saved, message_boxes):
    controller = launch(saved)
    controller.workspace.document.edit("Rename", name="New")
    message_boxes.answers = list(answers)
    assert controller.window.close() == closes
    assert read_project(saved).case.name == name


def test_the_window_stays_if_the_save_is_cancelled_or_fails(
    window, document, typed, tmp_path, message_boxes
):
    document.edit("Rename", name="New")
    message_boxes.answers = ["Save"]
    assert not window.close()
    (tmp_path / "file").touch()
    typed.append(tmp_path / "file" / "plan.railplan")
    message_boxes.answers = ["Save"]
    assert not window.close()
    assert "plan.railplan" in message_boxes.shown[-1]
    assert window.isWindowModified()


def test_a_damaged_file_is_refused_and_the_work_stays(
    window, document, saved, message_boxes, finish_jobs
):
    saved.write_bytes(saved.read_bytes()[:100])
    before = document.project
    window.commands.files.open(str(saved))
    finish_jobs()
    assert saved.name in message_boxes.shown[0]
    assert document.project is before


def test_a_file_saved_elsewhere_is_not_replaced_unasked(launch, saved, message_boxes):
    controller = launch(saved)
    controller.workspace.document.edit("Rename", name="Mine")
    os.utime(saved, (1, 1))
    controller.window.commands.files.save.trigger()
    assert read_project(saved).case.name == "Base"
    message_boxes.answers = ["Replace the file"]
    controller.window.commands.files.save.trigger()
    assert read_project(saved).case.name == "Mine"


def test_reopening_the_open_file_keeps_what_was_saved_on_the_way(
    launch, saved, message_boxes, finish_jobs
):
    controller = launch(saved)
    controller.workspace.document.edit("Rename", name="Newer")
    message_boxes.answers = ["Save"]
    controller.open(str(saved))
    finish_jobs()
    assert controller.workspace.document.case.name == "Newer"


def test_a_dropped_project_opens_and_a_dropped_table_is_imported(
    window, workspace, saved, tmp_path, finish_jobs, monkeypatch
):
    imported = []
    monkeypatch.setattr(
        "railplan_gui.importing.wizard.start_import", lambda _, __, path: imported.append(path)
    )
    drop(window, saved)
    finish_jobs()
    drop(window, tmp_path / "demand.csv")
    assert (workspace.path, imported) == (saved, [tmp_path / "demand.csv"])


def test_the_layout_is_remembered(launch, window, project):
    window.project_view.graph_page.setSizes([1, 1])
    state = window.project_view.graph_page.saveState()
    window.close()
    assert launch().window.project_view.graph_page.saveState() == state


def test_recent_files_are_few_newest_first_and_listed_once(tmp_path):
    paths = [tmp_path / f"a, {k}.railplan" for k in range(12)]
    preferences.remember_file(paths[0])
    assert preferences.recent_files() == paths[:1]
    for path in [*paths, paths[9]]:
        preferences.remember_file(path)
    assert preferences.recent_files() == [paths[k] for k in (9, 11, 10, 8, 7, 6, 5, 4)]
