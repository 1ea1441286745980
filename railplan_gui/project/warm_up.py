"""Compiling the engine's kernels in the background, so that the window never waits for numba."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from railplan_gui.jobs import Job
from railplan_gui.project.document import Document


class WarmUp(QObject):
    """First what the window itself calls, so that a saved plan shows early; then the search."""

    finished = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._done = threading.Event()

    @property
    def done(self) -> bool:
        return self._done.is_set()

    def begin(self) -> None:
        job = Job(_compile)
        job.reported.connect(self._start_pricing)
        job.succeeded.connect(self._finish)
        job.failed.connect(self._fail)
        job.begin()

    def wait(self, should_stop: Callable[[], bool]) -> bool:
        """For workers. Unlike waiting for numba's own lock, this can be stopped."""
        while not self._done.wait(0.05):
            if should_stop():
                return False
        return True

    def _start_pricing(self) -> None:
        self._document.start_pricing()

    def _finish(self) -> None:
        self._done.set()
        self.finished.emit()

    def _fail(self, error: Exception) -> None:
        self._finish()
        self._start_pricing()
        raise error


def _compile(report: Callable[[None], None], should_stop: Callable[[], bool]) -> None:
    from engine.circulation.duties import build_duties
    from engine.evaluation import evaluate

    stations = [Station(name, km, 60, 60, 0, 1, 1) for km, name in enumerate("ABC")]
    demand = Demand.from_rows([(0, 600, "A", "C", 1.0)])
    scenario = Scenario(tuple(stations), (Period(0, 600),), demand)
    up = Trip("1", ("A", "B", "C"), (0, 60, 150), (0, 90, 150))
    down = Trip("2", ("C", "B", "A"), (300, 360, 450), (300, 390, 450))
    evaluate(scenario, build_duties(scenario, Timetable((up, down))))
    report(None)
    if not should_stop():
        from engine.search.solver import warm_up

        warm_up()
