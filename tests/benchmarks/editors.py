"""How long the editors and charts take, in CPU time: python -m tests.benchmarks.editors

Each figure is the median of several runs and includes painting a 1600×900 widget.
"""

import os
import statistics
import time
from dataclasses import replace
from itertools import count

import numpy as np
from PySide6.QtWidgets import QApplication

from engine.edits.times import shift_trips
from engine.model.demand import Demand
from engine.model.project import Case, Project
from railplan_gui.appearance.theme import apply_theme
from railplan_gui.charts.headways import HeadwayChart
from railplan_gui.charts.loads import LoadChart
from railplan_gui.charts.units import UnitsChart
from railplan_gui.charts.waiting import WaitingChart
from railplan_gui.editors.demand import DemandEditor
from railplan_gui.editors.timetable import TimetableEditor
from railplan_gui.project.document import Document
from tests.lines import example, generated_line, shuttle_timetable


def report(name, step, runs=5):
    times = []
    for _ in range(runs):
        start = time.process_time()
        step()
        QApplication.processEvents()
        QApplication.processEvents()
        times.append(time.process_time() - start)
    print(f"  {name:<34}{statistics.median(times) * 1000:8.1f} ms")


def shown(widget):
    widget.resize(1600, 900)
    widget.show()
    QApplication.processEvents()
    return widget


def drag(headway):
    scenario = example("bengaluru-purple").with_parameters(
        min_headway_s=min(150, headway), platform_clearance_s=0
    )
    document = Document(Project([Case("Purple", scenario, shuttle_timetable(scenario, headway))]))
    steps = count(1)
    print(f"A step of a drag on the Purple Line, {len(document.timetable):,} trips")

    def step():
        document.preview(shift_trips(document.timetable, ["U010"], next(steps)))

    report("pricing alone", step, 21)
    for kind in (TimetableEditor, HeadwayChart, LoadChart, WaitingChart, UnitsChart):
        view = shown(kind(document))
        report(f"with {kind.__name__}", step, 21)
        view.hide()


def large_demand(rows=500_000):
    scenario, rng = generated_line(0, stations=100, hours=2), np.random.default_rng(0)
    start = 6 * 3600 + 180 * rng.integers(0, 300, rows)
    end = start + rng.choice([180, 900, 3600], rows)
    demand = Demand(scenario.names, start, end, *rng.integers(0, 100, (2, rows)), rng.random(rows))
    document = Document(Project([Case("Large", replace(scenario, demand=demand))]))
    print(f"Synthetic demand: 100 stations, {rows:,} rows, overlapping intervals")
    editor, values = DemandEditor(document), count(1)
    report("open", lambda: shown(editor), 1)
    report(
        "type a whole day's total", lambda: editor.table.source.enter({(0, 1): f"{next(values)}"})
    )
    report("next interval", editor.later.trigger)
    report("type in an interval", lambda: editor.table.source.enter({(0, 1): f"{next(values)}"}))
    report("scale everything", editor.scale.everything[0].trigger)
    report("copy the matrix", editor.copy.trigger)
    editor.later.trigger()
    report("paste it into another interval", editor.paste.trigger, 1)
    editor.fit.trigger()
    report("next interval, all cells in sight", editor.later.trigger)
    QApplication.clipboard().clear()


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    apply_theme("light")
    drag(300)
    drag(65)
    large_demand()
