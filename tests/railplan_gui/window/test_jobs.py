import threading
import time

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.errors import InputError
from railplan_gui.appearance.messages import ask, plain_tooltip, show_error
from railplan_gui.dialogs.progress import ProgressDialog
from railplan_gui.jobs import run_job


@pytest.fixture
def parent(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    return widget


def until_stopped(report, should_stop):
    report(0.25)
    while not should_stop():
        time.sleep(0.005)


def refuse(report, should_stop):
    raise InputError("No depot.")


def test_work_runs_on_a_worker_and_its_result_arrives_on_the_window_thread(parent, finish_jobs):
    seen = []
    run_job(
        parent,
        "Work",
        lambda report, stop: threading.get_ident(),
        lambda worker: seen.extend([worker, threading.get_ident()]),
    )
    finish_jobs()
    assert seen[0] != seen[1] == threading.get_ident()


def test_a_refusal_is_shown_unless_the_caller_takes_it(parent, finish_jobs, message_boxes):
    results, errors = [], []
    run_job(parent, "Work", refuse, results.append)
    run_job(parent, "Work", refuse, results.append, errors.append)
    finish_jobs()
    assert (results, message_boxes.shown, len(errors)) == ([], ["No depot."], 1)


def test_a_bug_in_the_work_reaches_the_exception_hook(parent, finish_jobs, qtbot):
    with qtbot.captureExceptions() as raised:
        run_job(parent, "Work", lambda report, stop: 1 / 0, print)
        finish_jobs()
    assert [kind for kind, *_ in raised] == [ZeroDivisionError]


def test_slow_work_shows_its_progress_and_can_be_cancelled(parent, finish_jobs, qtbot):
    results = []
    run_job(parent, "Work", until_stopped, results.append)
    dialog = parent.findChild(ProgressDialog)
    qtbot.waitUntil(lambda: dialog.isVisible() and dialog.bar.value() == 250)
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    finish_jobs()
    assert results == []


def test_a_job_stops_when_its_parent_goes(finish_jobs):
    results, parent = [], QWidget()
    run_job(parent, "Work", until_stopped, results.append)
    parent.deleteLater()
    finish_jobs()
    assert results == []


def test_a_question_gives_the_position_of_the_answer(parent, message_boxes):
    message_boxes.answers = ["Add"]
    assert ask(parent, "Replace or add?", ["Replace", "Add"]) == 1
    assert ask(parent, "Replace or add?", ["Replace", "Add"]) is None


def test_a_long_error_is_cut_short(parent, message_boxes):
    show_error(parent, "\n".join(map(str, range(30))))
    assert message_boxes.shown[0].splitlines() == [*"01234567", "…"]


def test_tooltips_keep_markup_as_text():
    assert "&lt;b&gt;" in plain_tooltip("<b>")
