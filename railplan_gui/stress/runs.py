"""The stress tests that have been run. A result holds for as long as all that went into it does."""

from collections import deque
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal

from engine.errors import RailplanError
from engine.stress.result import StressResult
from engine.stress.trials import Trial, run_trials
from railplan_gui.jobs import Job
from railplan_gui.project.document import Document

_MOST_KEPT = 40


class StressRuns(QObject):
    changed = Signal()  # A run has begun, is stopping, or has ended.
    progressed = Signal(object)  # The share that is done.

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._known: deque[tuple[Trial, StressResult]] = deque(maxlen=_MOST_KEPT)
        self._job: Job | None = None
        self._trials: Sequence[Trial] = ()
        self.refusal = ""  # Why the last run failed, until the project changes.
        document.opened.connect(self.stop)
        document.changed.connect(self._forget_refusal)

    @property
    def running(self) -> bool:
        return self._job is not None

    def of(self, trial: Trial, *, whole: bool = False) -> StressResult | None:
        """The known result of a trial. With `whole`, one that was stopped early does not count."""
        results = (result for known, result in self._known if known == trial)
        return next((result for result in results if not (whole and result.stopped)), None)

    def add(self, trial: Trial, result: StressResult) -> None:
        self._known.appendleft((trial, result))

    def start(self, trials: Sequence[Trial]) -> None:
        if self._job:
            return
        self._trials = [trial for trial in trials if not self.of(trial, whole=True)]
        self._job, self.refusal = Job(partial(run_trials, self._trials)), ""
        self._job.reported.connect(self.progressed)
        self._job.succeeded.connect(self._succeed)
        self._job.failed.connect(self._fail)
        self._job.begin()
        self.changed.emit()

    def stop(self) -> None:
        if self._job:
            self._job.stop()
            self.changed.emit()

    def _forget_refusal(self) -> None:
        self.refusal = ""

    def _succeed(self, results: list[StressResult]) -> None:
        self._job = None
        self._known.extendleft(zip(self._trials, results, strict=False))
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        self._job, self.refusal = None, str(error)
        self.changed.emit()
        if not isinstance(error, RailplanError):
            raise error
