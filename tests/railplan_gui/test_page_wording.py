"""All that a planner can read on the pages: no name from the code, and no part of a person."""

import re
from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QWidget

from engine.edits.timetable.times import move_event
from engine.errors import InputError
from engine.model.options import SearchOptions
from engine.model.project import Case, Project
from railplan_gui.charts.chart import Chart
from railplan_gui.charts.headways import HeadwayChart
from railplan_gui.charts.loads import LoadChart
from railplan_gui.charts.units import UnitsChart
from railplan_gui.charts.waiting import WaitingChart
from railplan_gui.editors.demand.page import DemandEditor
from railplan_gui.editors.first_last import FirstLastEditor
from railplan_gui.editors.periods import PeriodsEditor
from railplan_gui.editors.settings.page import SettingsEditor
from railplan_gui.editors.stations.page import StationsEditor
from railplan_gui.editors.table.view import Table
from railplan_gui.editors.timetable import TimetableEditor
from railplan_gui.project.document import Document
from railplan_gui.views.conflicts.view import ConflictList
from railplan_gui.views.gantt.view import Gantt
from railplan_gui.views.gestures.canvas import GestureCanvas
from railplan_gui.views.graph.view import TrainGraph
from railplan_gui.views.plotting.legend import Legend
from railplan_gui.views.plotting.plot import Plot
from railplan_gui.views.turnarounds.view import TurnaroundView
from tests.lines import example, shuttle_timetable

EDITORS = StationsEditor, PeriodsEditor, FirstLastEditor, DemandEditor, SettingsEditor
CHARTS = HeadwayChart, LoadChart, WaitingChart, UnitsChart
PAGES = *EDITORS, TimetableEditor, TrainGraph, Gantt, TurnaroundView, *CHARTS

NAME_FROM_THE_CODE = re.compile(
    r"[a-z]_[a-z]|temperature|anneal|\{\w+|\b(?-i:nan|inf|None)\b", re.I
)
PART_OF_A_PERSON = re.compile(
    r"\d\.\d+ (passengers|people|in all)"
    r"|(passengers from|load|behind|stranded|selected|full)\D*\d\.\d",
    re.I,
)


@cache
def purple():
    """Its demand has fractions and begins before the day, and its timetable breaks many rules."""
    line = example("purple-operated")
    demand = replace(line.demand, passengers=line.demand.passengers * 0.37)
    line = replace(line, demand=demand, periods=line.periods[1:])
    trips = shuttle_timetable(line, headway=3000, dwell=20)
    late = move_event(line, trips, "U003", 2, 40)
    options = SearchOptions(headways="pattern", short_turns=True, express=True)
    return Case("Purple", line, late, options)


def texts_of(page):
    for widget in [page, *page.findChildren(QWidget)]:
        yield from (widget.toolTip(), widget.accessibleName())
        match widget:
            case QLabel() | QAbstractButton():
                yield widget.text()
            case QComboBox():
                yield from map(widget.itemText, range(widget.count()))
            case Legend():
                yield from (entry.text for entry in widget.entries)
            case Table():
                yield from texts_of_table(widget, page)
            case Plot():
                yield from texts_of_plot(widget, page)
    for action in page.findChildren(QAction):
        yield from (action.text(), action.toolTip())


def texts_of_table(table, page):
    """Its headings, cells and advice, and what it says to entries that make no sense."""
    model = table.source
    rows, columns = model.shape
    for orientation, count in zip(Qt.Orientation, (columns, rows), strict=True):
        for section in range(count):
            heading = model.heading(section, orientation)
            yield from (heading.title, heading.detail, heading.help)
    for cell in product(range(rows if columns < 6 else 2), range(columns)):
        yield from (model.look(cell).text, model.tooltip(cell))
        table.go_to(cell)
        yield from (label.text() for label in page.findChildren(QLabel))
        for nonsense in ("?", "-1", "1e30") if model.editable(cell) else ():
            try:
                model.parse(cell, nonsense, "")
            except InputError as refusal:
                yield str(refusal)


def texts_of_plot(plot, page):
    """Its titles, and what it says wherever the pointer is."""
    yield plot.message
    yield from (plot.getAxis(side).labelText for side in ("left", "bottom"))
    for x, y in product(np.linspace(0, plot.width(), 12), np.linspace(0, plot.height(), 12)):
        if isinstance(plot, GestureCanvas):
            yield from plot.note_at(QPointF(x, y))
        elif isinstance(page, Chart):
            place = plot.getViewBox().mapSceneToView(QPointF(x, y))
            yield page.hit(page.document.evaluation, plot, place).text


def faults_in(texts):
    said = {text for text in texts if text}
    assert len(said) > 3
    return [t for t in said if NAME_FROM_THE_CODE.search(t) or PART_OF_A_PERSON.search(t)]


@pytest.fixture
def shown(qtbot):
    def show(kind, *arguments):
        page = kind(Document(Project([purple()])), *arguments)
        qtbot.addWidget(page)
        page.resize(1000, 600)
        page.show()
        return page

    return show


@pytest.mark.parametrize("kind", PAGES)
def test_a_page_speaks_the_planners_language(shown, kind):
    assert not faults_in(texts_of(shown(kind)))


def test_so_do_the_options_of_the_papers_method(shown):
    page = shown(SettingsEditor)
    page.options.document.edit("", options=SearchOptions(method="paper"))
    assert not faults_in(texts_of(page.options))


def test_so_does_the_conflict_list(shown):
    page = shown(ConflictList, QAction())
    conflicts = page.document.evaluation.conflicts
    headings = map(page.model.heading, range(page.model.rowCount()))
    assert len({conflict.rule for conflict in conflicts}) > 4
    assert not faults_in([*texts_of(page), *headings, *(one.sentence for one in conflicts)])


def test_the_demand_has_only_whole_people_in_its_cells_and_totals(shown):
    page = shown(DemandEditor)
    page.later.trigger()
    model = page.table.source
    stations = range(model.rowCount())
    texts = {model.look(cell).text for cell in product(stations, stations)}
    texts |= {model.heading(k, side).detail for k, side in product(stations, Qt.Orientation)}
    assert "<1" in texts and all(re.fullmatch(r"<1|[\d,]*", text) for text in texts)
