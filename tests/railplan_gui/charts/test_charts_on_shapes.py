from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF

from engine.evaluation import evaluate
from engine.model.shape import DOWN, UP
from railplan_gui.charts import series
from railplan_gui.charts.headways import HeadwayChart
from railplan_gui.charts.loads import LoadChart
from railplan_gui.charts.units import UnitsChart
from railplan_gui.charts.waiting import WaitingChart
from railplan_gui.project.document import Document
from tests.plans_on_shapes import PROJECTS, branches, express, ring


def opened(qtbot, kind, project):
    chart = kind(Document(project))
    qtbot.addWidget(chart)
    with qtbot.waitExposed(chart):
        chart.show()
    return chart


def priced(project):
    return evaluate(project.case.scenario, project.case.timetable)


@pytest.mark.parametrize("project", PROJECTS)
@pytest.mark.parametrize("kind", [HeadwayChart, LoadChart, WaitingChart, UnitsChart])
def test_a_chart_draws_each_shape_and_says_when_the_line_is_half_typed(qtbot, kind, project):
    chart = opened(qtbot, kind, project())
    document = chart.document
    document.select(document.timetable.index)
    assert chart.caption.text() and not chart.grab().isNull()
    loose = replace(document.scenario, sections=document.scenario.all_sections[1::2])
    document.edit("", scenario=loose)
    assert "does not fit" in chart.plot.message


@pytest.mark.parametrize("project", PROJECTS)
def test_the_map_of_loads_holds_the_fullest_train(project):
    plan = priced(project())
    loads = np.array([series.load_map(plan, way).loads for way in (UP, DOWN)])
    assert np.nanmax(loads) == pytest.approx(plan.figures.max_load)


def test_loads_and_waits_on_a_branch_are_the_branchs_own(qtbot):
    loads, waiting = (opened(qtbot, kind, branches()) for kind in (LoadChart, WaitingChart))
    plan = loads.document.evaluation
    time = plan.timetable.trip("U2").end
    texts = [loads.hit(plan, loads.plot, QPointF(time, tick + 0.5)).text for tick in (5, 9, 10)]
    assert [text[:14] for text in texts] == ["U1 leaves Fork", "", "U2 leaves Fork"]
    texts = [waiting.hit(plan, waiting.plot, QPointF(0, tick)).text for tick in (9, 10, 11)]
    assert [text.split("\n")[0] for text in texts] == ["Northgate", "", "Stadium"]


def test_headways_at_a_junction_are_shown_for_each_branch_too(qtbot):
    chart = opened(qtbot, HeadwayChart, branches())
    for place, gaps in [("Fork", [5]), ("Fork, via Stadium", [])]:
        chart.station.setCurrentText(place)
        chart.invalidate()
        assert chart.curves[UP].getData()[1].tolist() == gaps


def test_a_train_that_passes_is_no_train_for_that_stations_headway():
    plan = priced(express())
    assert [len(series.headways(plan, k, UP).gaps) for k in (1, 8, 16)] == [0, 1, 1]


def test_laps_count_at_their_first_station_as_they_leave():
    plan = priced(ring())
    assert series.headways(plan, 0, UP).times.tolist() == [plan.timetable.trip("U2").start]
