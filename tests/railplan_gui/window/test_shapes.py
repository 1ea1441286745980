from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from engine.comparison.differences import input_rows
from engine.edits.line import shapes
from engine.model.line import Section
from engine.model.options import SearchOptions
from engine.model.project import Case, Project
from engine.model.service import Band, ServicePlan
from engine.model.shape import UP
from engine.model.timetable import Timetable
from railplan_gui.panels.project_view import PAGES
from tests.lines import example, make_trip


def branched(*routes):
    line = example("branches")
    trips = Timetable([make_trip(line, "U1", 0, 12, line.opens)])
    return Case(
        "Base", line, trips, service=ServicePlan([Band(line.opens, line.closes, 300, routes)])
    )


def with_line(case, **tables):
    return replace(case, scenario=replace(case.scenario, **tables))


def test_no_page_minds_a_line_that_is_half_typed(window, document, finish_jobs):
    case = branched(("Harbour", "Central", "Airport"))
    sections = case.scenario.sections
    for unfinished in [
        shapes.add_branch(case, 2, UP, 1).case,
        with_line(case, sections=sections[1:]),
        with_line(case, sections=(*sections, Section("Airport", "Harbour"))),
        with_line(case, stations=case.scenario.stations[:1]),
        with_line(case, stations=()),
    ]:
        document.edit_project("Edit", Project([unfinished]))
        for page in PAGES:
            window.project_view.show_page(page)
        finish_jobs()
        assert document.evaluation is None
        assert (
            window.project_view.side.checklist.notes["stations"].text()
            == unfinished.scenario.problems[0].message
        )


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("branches", "13 stations over 19.2 km, with branches."),
        ("ring", "A ring of 18 stations and 23.2 km."),
        ("express", "17 stations over 38.4 km."),
    ],
)
def test_the_examples_open_from_the_start_page(launch, qtbot, finish_jobs, name, said):
    controller = launch()
    qtbot.mouseClick(controller.window.start_page.examples[name], Qt.MouseButton.LeftButton)
    finish_jobs()
    assert "synthetic" in controller.window.windowTitle()
    assert controller.window.project_view.side.checklist.notes["stations"].text() == said
    assert controller.workspace.document.case.options.express == (name == "express")


def test_no_gap_is_offered_on_a_line_with_branches(window, document):
    document.edit_project("Edit", Project([branched()]))
    summary = window.project_view.side.summary
    assert [part.isHidden() for part in (summary.gap, summary.prove, summary.no_proof)] == [
        True,
        True,
        False,
    ]


def test_the_comparison_names_sections_routes_and_calls_that_differ():
    base, other = branched(), branched(("Harbour", "Airport"))
    longer = replace(other.scenario.sections[0], km=1.5)
    other = with_line(other, sections=(longer, *other.scenario.sections[1:]))
    other = replace(other, options=SearchOptions(calls=("Fork",)))
    rows = {r.label.strip(): [c.value for c in r.cells] for r in input_rows([base, other])}
    assert rows["Length (km), Harbour → Old Town"] == ["1", "1.5"]
    assert rows[f"Routes, {base.service.bands[0].label}"] == [
        "1 × Northgate, 1 × Airport",
        "Airport",
    ]
    assert rows["Expresses call at"] == ["not set", "Fork"]
