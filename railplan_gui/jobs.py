"""Slow work, kept off the window's thread."""

from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QDeadlineTimer, QObject, QThread, QTimer, Signal
from PySide6.QtWidgets import QWidget

from engine.errors import RailplanError
from railplan_gui.appearance.messages import show_error
from railplan_gui.dialogs.progress import ProgressDialog

Result = TypeVar("Result")
Work = Callable[[Callable[[Any], None], Callable[[], bool]], Result]

_DIALOG_DELAY_MS = 400
# What Python gives its own threads on macOS. A QThread gets 512 KB there, too little to compile.
_STACK_BYTES = 16 * 2**20

# Destroying a running QThread aborts the program, so no job belongs to a widget.
_running: set["Job"] = set()


class Job(QThread):
    """Runs `work(report, should_stop)`. Its signals arrive on the window's thread."""

    reported = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)  # The exception.

    def __init__(self, work: Work[Any]) -> None:
        super().__init__()
        self.setStackSize(_STACK_BYTES)
        self.stopping = False
        self._work = work
        self._result: Any = None
        self._error: BaseException | None = None
        self.finished.connect(self._deliver)

    def begin(self) -> None:
        _running.add(self)
        self.start()

    def stop(self) -> None:
        self.stopping = True

    def run(self) -> None:
        try:
            self._result = self._work(self._report, lambda: self.stopping)
        except BaseException as error:  # noqa: BLE001 - it is handed to the window's thread
            self._error = error

    def _report(self, progress: object) -> None:
        self.reported.emit(progress)

    def _deliver(self) -> None:
        self.wait()
        _running.discard(self)
        if self._error is None:
            self.succeeded.emit(self._result)
        else:
            self.failed.emit(self._error)
        self.deleteLater()


def running_jobs() -> list[Job]:
    """The jobs whose outcome has not been delivered yet."""
    return list(_running)


def stop_jobs(patience_ms: int) -> bool:
    """Ask every job to stop, and say whether they all did in time."""
    deadline = QDeadlineTimer(patience_ms)
    for job in _running:
        job.stop()
    return all(job.wait(deadline) for job in _running)


def show_failure(parent: QWidget | None, error: Exception) -> None:
    """Show a refusal as a message. Anything else is a bug, and goes to the exception hook."""
    if not isinstance(error, RailplanError):
        raise error
    show_error(parent, str(error))


def run_job(
    parent: QWidget,
    title: str,
    work: Work[Result],
    on_done: Callable[[Result], object],
    on_error: Callable[[RailplanError], object] | None = None,
) -> Job:
    """Run `work(report, should_stop)` behind a progress dialog that appears if it takes a while.

    `report` takes the share done, from 0 to 1. A RailplanError is shown as a message unless there
    is an `on_error`. Neither callback is called once the job is cancelled or `parent` is gone.
    """
    job = Job(work)
    _Supervisor(parent, title, job, on_done, on_error)
    job.begin()
    return job


class _Supervisor(QObject):
    """Shows a job's progress dialog, and passes on its outcome unless it was cancelled."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        job: Job,
        on_done: Callable[[Any], object],
        on_error: Callable[[RailplanError], object] | None,
    ) -> None:
        super().__init__(parent)
        self._parent, self._job, self._on_done, self._on_error = parent, job, on_done, on_error
        self._dialog = ProgressDialog(parent, title)
        self._dialog.rejected.connect(self._cancel)
        self._delay = QTimer(self, singleShot=True, interval=_DIALOG_DELAY_MS)
        self._delay.timeout.connect(self._dialog.show)
        self._delay.start()
        self.destroyed.connect(job.stop)
        job.reported.connect(self._dialog.bar.show_share)
        job.succeeded.connect(self._succeed)
        job.failed.connect(self._fail)

    def _cancel(self) -> None:
        self._delay.stop()
        self._job.stop()

    def _succeed(self, result: object) -> None:
        if self._finish():
            self._on_done(result)

    def _fail(self, error: Exception) -> None:
        if not self._finish():
            return
        if self._on_error and isinstance(error, RailplanError):
            self._on_error(error)
        else:
            show_failure(self._parent, error)

    def _finish(self) -> bool:
        """Remove the dialog, and say whether the outcome is still wanted."""
        self._delay.stop()
        self._dialog.hide()
        self._dialog.deleteLater()
        self.deleteLater()
        return not self._job.stopping
