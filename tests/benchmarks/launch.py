"""Time from starting `railplan-gui` to a usable window. The target is 3 s.

    python -m tests.benchmarks.launch [--runs N] [--cold]

It uses a real screen if there is one (QT_QPA_PLATFORM=offscreen if not). `--cold` adds a first
launch with no compiled kernels, to show how long the window is ever left waiting meanwhile.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

_TICK_MS = 5
_COLUMNS = {
    "window": "window usable",
    "window cpu": "its CPU time",
    "plan": "plan drawn",
    "plan cpu": "its CPU time",
    "optimiser": "optimiser ready",
    "pause": "longest pause",
}


def watch(started, folder, source):
    """Runs in the launched process: the real command, with a timer that looks at its window."""
    from PySide6.QtCore import QSettings, QTimer
    from PySide6.QtWidgets import QApplication

    from railplan_gui.app import main
    from railplan_gui.window.controller import WindowController

    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
    times, ticks, start = {}, [], WindowController.start

    def look(controller):
        workspace, window = controller.workspace, controller.window
        reached = {
            "window": window.windowHandle().isExposed() and (workspace.is_open or not source),
            "plan": workspace.document.evaluation is not None,
            "optimiser": workspace.warm_up.done,
        }
        for name, now in reached.items():
            if now and name not in times:
                window.repaint()
                times[name] = time.time() - started
                times[f"{name} cpu"] = time.process_time()
        if "window" in times:
            ticks.append(time.time())
        if {"window", "optimiser"} <= times.keys():
            QApplication.exit()

    def start_watched(controller, source):
        start(controller, source)
        timer = QTimer(controller, interval=_TICK_MS)
        timer.timeout.connect(lambda: look(controller))
        timer.start()

    WindowController.start = start_watched
    main([source] if source else [])
    times["pause"] = max((b - a for a, b in pairwise(ticks)), default=0)
    print(json.dumps(times))


def launch(folder, source, **environment):
    code = f"from tests.benchmarks.launch import watch; watch(*{(time.time(), folder, source)!r})"
    output = subprocess.check_output([sys.executable, "-c", code], env=os.environ | environment)
    return json.loads(output.splitlines()[-1])


def write_plans(folder):
    from engine.formats.project_file import write_project
    from engine.model.options import SearchOptions
    from engine.model.project import Case, Project
    from engine.search.solver import solve
    from tests.lines import example, shuttle_timetable

    purple = example("bengaluru-purple")
    dense = shuttle_timetable(purple, headway=60, dwell=30)
    close_following = purple.with_parameters(min_headway_s=45, platform_clearance_s=0)
    plans = [
        ("", purple, solve(purple, SearchOptions(moves=2000)).timetable),
        ("", close_following, dense),
        (", all too close", purple, dense),  # A conflict for each trip at each station.
    ]
    for number, (remark, scenario, timetable) in enumerate(plans):
        path = Path(folder, f"{number}.railplan")
        write_project(Project((Case("Purple", scenario, timetable),)), path)
        yield f"Purple, {len(timetable):,} trips{remark}", str(path)


def report(name, runs):
    medians = [
        f"{statistics.median(run[key] for run in runs):.2f}" if key in runs[0] else "-"
        for key in _COLUMNS
    ]
    print(f"{name:<36}" + "".join(f"{text:>17}" for text in medians), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--cold", action="store_true")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        plans = dict(write_plans(folder))
        print(f"{'median, s':<36}" + "".join(f"{title:>17}" for title in _COLUMNS.values()))
        for name, source in {
            "Start page": "",
            "Purple example": "bengaluru-purple",
            **plans,
        }.items():
            report(name, [launch(folder, source) for _ in range(args.runs)])
        if args.cold:
            name, source = next(iter(plans.items()))
            cache = str(Path(folder, "kernels"))
            report(f"{name}, first launch", [launch(folder, source, NUMBA_CACHE_DIR=cache)])


if __name__ == "__main__":
    main()
