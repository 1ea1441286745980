"""Starting the window, and what goes wrong outside any one command of it."""

import sys
import threading

import pytest
from PySide6.QtWidgets import QApplication

from engine import failures
from railplan_gui import app
from railplan_gui.jobs import Job
from railplan_gui.project.workspace import Workspace
from railplan_gui.window import startup
from railplan_gui.window.crashes import CrashReporter


def test_a_window_that_cannot_start_says_so_and_exits_with_3(monkeypatch, message_boxes, capsys):
    monkeypatch.setattr(app, "missing_libraries_message", str)
    monkeypatch.setattr(startup, "run", lambda _: {}["theme"])
    monkeypatch.setattr(QApplication, "platformName", lambda: "cocoa")
    assert app.main([]) == 3
    (shown,) = message_boxes.shown
    assert "KeyError: 'theme'" in shown and str(failures.report_folder()) in shown
    assert capsys.readouterr().err == f"{shown}\n"


@pytest.mark.parametrize(("name", "for_qt"), [("西安.xlsx", "西安.xlsx"), ("a\udcff", "a?")])
def test_qt_is_given_every_argument_of_the_process(monkeypatch, name, for_qt):
    def application(arguments):
        raise SystemExit(arguments)

    monkeypatch.setattr(sys, "argv", ["__main__.py", name])
    monkeypatch.setattr(sys, "orig_argv", ["python", "-P", "-m", "railplan_gui", name])
    monkeypatch.setattr(startup, "_Application", application)
    with pytest.raises(SystemExit) as given:
        startup.run(name)
    assert given.value.code == ["__main__.py", for_qt, "-P", "-m", "railplan_gui"]


def test_an_error_on_any_thread_is_shown_and_saved(monkeypatch, message_boxes, qtbot):
    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    workspace = Workspace()
    CrashReporter(workspace.recovery).install()
    thread = threading.Thread(target=lambda: 1 / 0)
    thread.start()
    thread.join()
    qtbot.waitUntil(lambda: bool(message_boxes.shown))
    assert str(failures.report_folder()) in message_boxes.shown[0]


def test_a_job_has_the_stack_to_compile_and_reports_even_a_panic(qtbot):
    class Panic(BaseException):
        pass

    def work(*_):
        raise Panic

    job = Job(work)
    assert job.stackSize() >= 8 * 2**20
    with qtbot.waitSignal(job.failed) as failed:
        job.begin()
    assert isinstance(failed.args[0], Panic)
