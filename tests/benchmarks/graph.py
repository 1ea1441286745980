"""Frame times of the train graph in the real window at 1600×900, and how long Repair takes.

    python -m tests.benchmarks.graph
    python -m tests.benchmarks.graph SCENARIO TIMETABLE

The second form times the frames of any plan, and nothing else.

A frame lasts from the mouse event until every visible view has been painted. With no screen, set
QT_QPA_PLATFORM=offscreen or run it under xvfb-run.
"""

import argparse
import statistics
import tempfile
import time
from dataclasses import replace

from PySide6.QtCore import QPoint, QSettings, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from engine.edits.repair.repair import repair
from engine.edits.timetable.times import shift_trips
from engine.edits.timetable.trips import copies_of, delete_trips
from engine.evaluation import evaluate
from engine.formats.sources import load_scenario, load_timetable
from engine.model.project import Case, Project
from engine.search.solver import solve
from railplan_gui.window.controller import WindowController
from tests.lines import example, shuttle_timetable

FRAMES = 60
PAN_TARGET_MS, DRAG_TARGET_MS = 16, 33


def frame_times(canvas, button, start):
    """Wall-clock and processor milliseconds for each step of a drag to the right and back."""
    viewport, times = canvas.viewport(), []
    QTest.mousePress(viewport, button, pos=start)
    for step in range(FRAMES):
        wall, processor = time.perf_counter(), time.thread_time()
        QTest.mouseMove(viewport, start + QPoint(5 + min(step, FRAMES - step), 0))
        QApplication.processEvents()
        times.append((time.perf_counter() - wall, time.thread_time() - processor))
    assert canvas.drag, "The drag did not start."
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(viewport, button, pos=start)
    return [[1000 * seconds for seconds in clock] for clock in zip(*times, strict=True)]


def report(title, times, target):
    wall, processor = times
    print(
        f"  {title:<18} median {statistics.median(wall):5.1f} ms, "
        f"90% within {statistics.quantiles(wall, n=10)[-1]:5.1f}, "
        f"processor {statistics.median(processor):5.1f} (target: {target})"
    )


def measure_window(controller, title, scenario, timetable):
    document, project_view = controller.workspace.document, controller.window.project_view
    controller.workspace.open(Project((Case("Benchmark", scenario, timetable),)))
    project_view.side.show_conflicts()
    canvas, trip = project_view.graph_page.graph.canvas, timetable.trips[len(timetable) // 3]
    empty, conflicts = sum(trip.empty for trip in timetable), len(document.evaluation.conflicts)
    print(f"{title}: {len(timetable):,} trips, {empty:,} of them empty, {conflicts:,} conflicts")
    for span in ("whole day", "three hours"):
        document.select(())
        QTest.qWait(500)
        scales, stop = canvas.scales, len(trip.stations) // 2
        km = canvas.picture.trips.departure[
            timetable.index[trip.name], scenario.index[trip.stations[stop]]
        ]
        on_train = QPoint(round(scales.x(trip.departures[stop])), round(scales.y(km)))
        pan = frame_times(canvas, Qt.MouseButton.RightButton, on_train)
        report(f"pan, {span}", pan, PAN_TARGET_MS)
        drag = frame_times(canvas, Qt.MouseButton.LeftButton, on_train)
        report(f"drag, {span}", drag, DRAG_TARGET_MS)
        canvas.show_times(trip.start - 3600, trip.start + 7200)


def measure_repair(scenario, timetable):
    trip = timetable.trips[len(timetable) // 4]
    [copy] = copies_of(scenario, timetable, [trip.name])
    busier = replace(scenario.demand, passengers=1.2 * scenario.demand.passengers)
    cases = {
        "moved 1 minute": (scenario, shift_trips(timetable, [trip.name], 60), [trip.name]),
        "moved 10 minutes": (scenario, shift_trips(timetable, [trip.name], 600), [trip.name]),
        "trip added": (scenario, timetable.with_trips([copy]), [copy.name]),
        "trip deleted": (scenario, delete_trips(timetable, [trip.name]), []),
        "demand +20%": (replace(scenario, demand=busier), timetable, []),
    }
    print("Repair")
    for title, (line, broken, kept) in cases.items():
        began = time.perf_counter()
        mended = repair(line, broken, kept).timetable
        took = time.perf_counter() - began
        before, after = (len(evaluate(line, plan).conflicts) for plan in (broken, mended))
        print(f"  {title:<18} {took:4.1f} s, conflicts {before} → {after}")


def own_plans():
    purple = example("bengaluru-purple")
    operated, branches = load_scenario("purple-operated"), example("branches")
    # Synthetic: the same line with signalling and tracks for a train every minute.
    dense = replace(
        purple.with_parameters(min_headway_s=55, platform_clearance_s=0),
        stations=[replace(station, turn_tracks=8) for station in purple.stations],
    )
    return {
        "bengaluru-purple": (purple, solve(purple).timetable),
        "purple-operated": (operated, solve(operated).timetable),
        "branches": (branches, solve(branches).timetable),
        "A train a minute": (dense, shuttle_timetable(dense, headway=59, dwell=35)),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("scenario", nargs="?")
    parser.add_argument("timetable", nargs="?")
    given = parser.parse_args()
    if given.scenario and not given.timetable:
        parser.error("name a timetable too")
    if given.scenario:
        scenario = load_scenario(given.scenario)
        plans = {given.scenario: (scenario, load_timetable(given.timetable, scenario))}
    else:
        plans = own_plans()
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        controller = WindowController()
        controller.workspace.document.start_pricing()
        controller.window.showNormal()
        controller.window.resize(1600, 900)
        for title, plan in plans.items():
            measure_window(controller, title, *plan)
        controller.window.close()
        application.processEvents()
    if not given.scenario:
        measure_repair(*plans["bengaluru-purple"])


if __name__ == "__main__":
    main()
