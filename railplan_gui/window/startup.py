"""What is set once for the whole process, and the event loop."""

import os
import signal
import sys

from pyqtgraph.util.garbage_collector import GarbageCollector
from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from railplan_gui.appearance.icons import application_icon
from railplan_gui.jobs import stop_jobs
from railplan_gui.window.controller import WindowController
from railplan_gui.window.crashes import CrashReporter

_PATIENCE_AT_EXIT_MS = 3000
# The window gives up the GIL at most calls into Qt. While a worker runs Python, as numba's
# compiler does, it waits this long to get it back each time: 5 ms by default.
_SWITCH_INTERVAL_S = 0.0002


class _Application(QApplication):
    file_requested = Signal(str)  # macOS passes a double-clicked file as an event.

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self.file_requested.emit(event.file())
        return super().event(event)


def _process_arguments() -> list[str]:
    """macOS sends each argument, Python's own too, as a file to open unless Qt was given it."""
    arguments = dict.fromkeys([*sys.argv, *sys.orig_argv[1:]])
    # PySide crashes on a file name that is not valid UTF-8, as one on Linux may be.
    return [argument.encode(errors="replace").decode() for argument in arguments]


def run(source: str | None) -> int:
    application = _Application(_process_arguments())
    application.setApplicationName("Railplan")
    application.setDesktopFileName("railplan")
    application.setWindowIcon(application_icon())
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Left to itself, Python may collect garbage on a worker and free Qt objects there.
    collector = GarbageCollector()
    controller = WindowController()
    CrashReporter(controller.workspace.recovery).install()
    application.file_requested.connect(controller.open)
    controller.start(source)
    status = application.exec()
    collector.timer.stop()
    if not stop_jobs(_PATIENCE_AT_EXIT_MS):
        os._exit(status)  # A compiler cannot be interrupted, and all the user's work is safe.
    return status
