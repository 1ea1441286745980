"""How long one delay takes to appear on the graph, and how long 500 random days take.

    python -m tests.benchmarks.stress
    python -m tests.benchmarks.stress SCENARIO TIMETABLE

The first form optimises a plan for Bengaluru's Purple Line. With no screen, set
QT_QPA_PLATFORM=offscreen or run it under xvfb-run.
"""

import statistics
import sys
import tempfile
import time

from PySide6.QtCore import QEventLoop, QSettings
from PySide6.QtWidgets import QApplication

from engine import StressOptions, load_scenario, load_timetable, solve, stress_test
from engine.model.project import Case, Project
from engine.model.stress import Delay
from engine.stress.late_running import late_running_of
from railplan_gui.jobs import running_jobs
from railplan_gui.window.controller import WindowController

DELAY_TARGET_MS, DAYS_TARGET_S = 100, 5


def timed(work):
    """Wall-clock and processor seconds."""
    wall, processor = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - wall, time.process_time() - processor


def measure_delays(scenario, timetable):
    """From the menu's action until the graph has been painted, for trips all through the day."""
    controller = WindowController()
    controller.workspace.document.start_pricing()
    controller.workspace.open(Project((Case("Benchmark", scenario, timetable),)))
    controller.window.showNormal()
    controller.window.resize(1600, 900)
    page, times = controller.window.project_view.graph_page, []
    for trip in timetable.trips[:: max(1, len(timetable) // 20)]:

        def draw(trip=trip):
            page.what_if.ask(Delay(trip.name, trip.stations[(len(trip.stations) - 1) // 2], 300))
            while running_jobs():
                QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            QApplication.processEvents()

        page.what_if.close()
        late_running_of.cache_clear()  # As for the first delay on a plan.
        page.graph.canvas.fit()
        for _ in range(3):
            QApplication.processEvents()
        times.append(timed(draw))
    wall, processor = (1000 * statistics.median(clock) for clock in zip(*times, strict=True))
    print(f"One delay: median {wall:.0f} ms, processor {processor:.0f} (target: {DELAY_TARGET_MS})")
    controller.window.close()


def main(scenario="bengaluru-purple", timetable=None):
    scenario = load_scenario(scenario)
    timetable = load_timetable(timetable, scenario) if timetable else solve(scenario).timetable
    print(f"{len(timetable):,} trips, {len(scenario.stations)} stations")
    stress_test(scenario, timetable)  # Compiles, or loads what is compiled.
    wall, processor = timed(lambda: stress_test(scenario, timetable, StressOptions(days=500)))
    print(f"500 days: {wall:.1f} s, processor {processor:.1f} (target: {DAYS_TARGET_S})")
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        measure_delays(scenario, timetable)


if __name__ == "__main__":
    application = QApplication([])
    main(*sys.argv[1:])
