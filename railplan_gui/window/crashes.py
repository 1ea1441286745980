"""What happens on an error that nobody expected."""

import math
import sys
import threading
import time
import traceback
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from engine.errors import RailplanError
from engine.failures import save_report
from engine.text import tr
from railplan_gui.appearance.messages import show_error
from railplan_gui.project.recovery import Recovery

_QUIET_S = 10  # The same error is shown again only after so long without it.


class CrashReporter(QObject):
    _raised = Signal(object)

    def __init__(self, recovery: Recovery) -> None:
        super().__init__(recovery)
        self._recovery = recovery
        self._showing = False
        self._last_seen: dict[str, float] = {}
        # Queued, because no dialog may open in the middle of painting, or on a worker.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        """Take over the errors that nothing else catches, on every thread."""
        sys.excepthook = self.report
        threading.excepthook = lambda raised: self.report(
            raised.exc_type, raised.exc_value or raised.exc_type(), raised.exc_traceback
        )

    def report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        sys.__excepthook__(kind, error, trace)
        self._raised.emit(error)

    def _show(self, error: BaseException) -> None:
        details = "".join(traceback.format_exception(error))
        # An error in painting or hovering comes back at once, and would never let the user go.
        repeated = time.monotonic() - self._last_seen.get(details, -math.inf) < _QUIET_S
        if not (self._showing or repeated):
            self._showing = True
            try:
                self._tell(error, details)
            finally:
                self._showing = False
        self._last_seen[details] = time.monotonic()

    def _tell(self, error: BaseException, details: str) -> None:
        if isinstance(error, RailplanError):
            show_error(QApplication.activeWindow(), str(error))
        else:
            self._recovery.save()
            text = tr(
                "Something went wrong that Railplan did not expect. Your work is still here: "
                "save it, and carry on. The details help if you report the fault."
            )
            if path := save_report(error):
                text += "\n\n" + tr("They are saved in {path}", path=path)
            show_error(QApplication.activeWindow(), text, details)
