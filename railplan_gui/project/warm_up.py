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

_POLL_S = 0.05


class WarmUp(QObject):
    """Compiles what the window itself calls, so that a saved plan shows early; then the search.

    It is then `done`, and goes on to late running, for which no search should wait.
    """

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
        job.reported.connect(self._note)
        job.failed.connect(self._fail)
        job.begin()

    def wait(self, should_stop: Callable[[], bool]) -> bool:
        """For workers. Unlike waiting for numba's own lock, this can be stopped."""
        while not self._done.wait(_POLL_S):
            if should_stop():
                return False
        return True

    def _note(self, ready: str) -> None:
        if ready == "pricing":
            self._document.start_pricing()
        else:
            self._done.set()
            self.finished.emit()

    def _fail(self, error: Exception) -> None:
        self._note("search")
        self._note("pricing")
        raise error


def _compile(report: Callable[[str], None], should_stop: Callable[[], bool]) -> None:
    from engine.circulation.duties import build_duties
    from engine.evaluation import evaluate

    stations = [
        Station(name, km, run_up_s=60, run_down_s=60, turn_tracks=1, depot_units=1)
        for km, name in enumerate("ABC")
    ]
    demand = Demand.from_rows([(0, 600, "A", "C", 1.0)])
    scenario = Scenario(tuple(stations), (Period(0, 600),), demand)
    up = Trip("1", ("A", "B", "C"), (0, 60, 150), (0, 90, 150))
    down = Trip("2", ("C", "B", "A"), (300, 360, 450), (300, 390, 450))
    plan = evaluate(scenario, build_duties(scenario, Timetable((up, down))))
    report("pricing")
    if not should_stop():
        from engine.search.solver import warm_up

        warm_up()
    report("search")
    if not should_stop():
        from engine.stress.days import stress_test

        stress_test(scenario, plan.timetable)
