"""How long the editors and charts take, in CPU time: python -m tests.benchmarks.editors

Each figure is the median of several runs and includes painting a 1600×900 widget.
"""

import os
import statistics
import tempfile
import time
from dataclasses import replace
from itertools import count

import numpy as np
import shiboken6
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

from engine.edits.service.first_bands import bands_by_period
from engine.edits.timetable.times import shift_trips
from engine.model.demand import Demand
from engine.model.project import Case, Project
from railplan_gui.appearance.theme import apply_theme
from railplan_gui.charts.headways import HeadwayChart
from railplan_gui.charts.loads import LoadChart
from railplan_gui.charts.units import UnitsChart
from railplan_gui.charts.waiting import WaitingChart
from railplan_gui.editors.demand.page import DemandEditor
from railplan_gui.editors.timetable import TimetableEditor
from railplan_gui.project.document import Document
from railplan_gui.service.model import HEADWAY_COLUMN
from railplan_gui.window.controller import WindowController
from tests.lines import example, generated_line, shuttle_timetable
from tests.tutorial import settle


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


def service_edit():
    """From typing a headway until the whole window shows the new timetable."""
    controller = WindowController()
    controller.start("bengaluru-purple")
    QApplication.processEvents()
    window, document = shown(controller.window), controller.workspace.document
    settle()
    window.project_view.show_page("service")
    controller.workspace.builder.edit("Type", bands_by_period(document.scenario))
    settle()
    model, headways = window.project_view.pages["service"].content.table.source, count(215, 5)
    print(f"An edit to a service plan of the Purple Line, {len(document.timetable):,} trips")

    def step():
        before = document.timetable
        model.enter({(2, HEADWAY_COLUMN): f"{next(headways)}"})
        settle()
        assert document.timetable != before

    report("build and show, on Service", step, 9)
    window.project_view.show_page("graph")
    report("build and show, on Graph", step, 9)
    controller.workspace.shut_down()
    window.hide()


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
    shiboken6.delete(editor)  # Or Qt would go on laying it out while Python collects it.


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    apply_theme("light")
    drag(300)
    drag(65)
    large_demand()
    with tempfile.TemporaryDirectory() as folder:  # Not the user's preferences and recovery copies.
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        service_edit()
