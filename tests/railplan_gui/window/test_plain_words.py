"""What a planner reads has no name from the code, no optimiser's jargon and no part of a person."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtWidgets import QDialog, QLabel

from engine import SearchOptions, StressOptions, Timetable, write_timetable
from engine.model.demand import Demand
from engine.model.project import Case, Project
from engine.model.service import Band, ServicePlan
from engine.model.stress import Delay
from engine.wording.figures import CONTROLLABLE_COST_NOTE
from railplan_gui.exporting.form import ExportDialog
from railplan_gui.panels.project_view import PAGES
from railplan_gui.study.dialog import StudyDialog
from tests.lines import generated_line, shuttle_timetable
from tests.window_texts import cells_in, texts_in

H = 3600
FAULTS = {
    "a name from the code": r"(?<![\w/])[a-z]+(_[a-z]+)+\b",
    "jargon": r"(?i:temperature|anneal|converge|cooling|epsilon|objective)|\bMoves\b|\bZ[123]\b",
    "part of a person": r"\d\.\d+ (passengers|people|journeys)",
}
COUNTS_OF_PEOPLE = r"Passengers carried|Stranded(?! cost)|Left behind|Highest load(?!,)|Journeys"


def faults_in(texts):
    return {(kind, text) for kind in FAULTS for text in texts if re.search(FAULTS[kind], text)}


def check(root):
    """Returns the texts, so that a test can tell that the walk has reached them."""
    texts = texts_in(root)
    assert faults_in(texts) == set()
    people = [text for headings, text in cells_in(root) if re.search(COUNTS_OF_PEOPLE, headings)]
    assert [text for text in people if re.search(r"\d\.\d+(?![\d%])", text)] == []
    return texts


def explains_controllable_cost(root):
    shown = [label.text() for label in root.findChildren(QLabel) if label.isVisible()]
    return CONTROLLABLE_COST_NOTE in shown


@pytest.fixture
def project():
    """Two scenarios with conflicts, and fractions of people who are carried, stranded or early."""
    line = generated_line(3, stations=4, hours=2, depots=[0, -1], capacity=100)
    rows = [(5 * H, 8 * H, "S0", "S3", 2000.7), (6 * H, 8 * H, "S2", "S1", 33.3)]
    line = replace(line, demand=Demand.from_rows([*rows, (6 * H, 7 * H, "S1", "S1", 2.5)]))
    base = Case(
        "Base",
        line,
        shuttle_timetable(line),
        SearchOptions(moves=20),
        service=ServicePlan((Band(6 * H, 8 * H, 300),)),
        stress=StressOptions(days=3),
    )
    other = replace(
        base,
        name="Other",
        scenario=line.with_parameters(capacity=90, min_turnaround_s=900),
        timetable=Timetable(base.timetable.trips[1:]),
        options=SearchOptions(moves=30, method="paper", start_temperature=9000),
    )
    return Project((base, other), current=1)


def test_every_page_is_in_plain_words(window, document, finish_jobs):
    view, texts = window.project_view, set()
    trip = document.timetable.trips[0]
    view.graph_page.what_if.ask(Delay(trip.name, trip.stations[0], 300))
    view.show_page("compare")
    view.pages["compare"].content.tester.run.click()
    finish_jobs()
    for name in PAGES:
        view.show_page(name)
        finish_jobs()
        texts |= check(view.pages[name])
    assert {"Punctuality", "Shortest headway", "passengers an hour", "Number of days"} <= texts
    assert "Passengers carried" in check(window)
    people = (view.side.summary.values[key].text() for key in ("carried", "stranded", "max_load"))
    assert "." not in "".join(people)


def test_the_dialogs_are_in_plain_words(
    window, document, typed, tmp_path, finish_jobs, monkeypatch
):
    document.switch_to(0)
    commands = window.commands
    write_timetable(document.evaluation, tmp_path / "plan.csv")
    (tmp_path / "demand.csv").write_text("From,To,Start,End,Passengers\nS0,S1,6:00,7:00,10.5\n")
    typed += [tmp_path / "plan.csv", tmp_path / "demand.csv"]
    for command in [commands.files.import_] * 2 + [commands.plan.numbers, commands.help.shortcuts]:
        command.trigger()
        finish_jobs()
        (dialog,) = filter(QDialog.isVisible, window.findChildren(QDialog))
        assert len(check(dialog)) > 3
        dialog.close()
    exports = []
    monkeypatch.setattr(ExportDialog, "exec", lambda dialog: exports.append(check(dialog)))
    for entry in window.exports.actions():
        entry.trigger()
    assert len(exports) >= 4


def test_a_search_and_a_study_are_in_plain_words(window, document, finish_jobs):
    document.switch_to(0)
    window.commands.search.optimise.trigger()
    finish_jobs()
    panel = window.project_view.side.run
    panel.show_plot.click()
    assert "Best so far" in check(panel) and explains_controllable_cost(panel)
    window.commands.search.study.trigger()
    study = window.findChild(StudyDialog)
    study.range.runs.setValue(2)
    study.run.click()
    finish_jobs()
    assert "Mean wait (min)" in check(study) and explains_controllable_cost(study)


def test_controllable_cost_is_explained_in_sight_wherever_it_stands(window, finish_jobs):
    view, explained = window.project_view, {}
    for name, part in {**view.pages, "summary": view.side.summary}.items():
        view.show_page(name if name in PAGES else "graph")
        finish_jobs()
        labels = [label.text() for label in part.findChildren(QLabel) if label.isVisible()]
        if re.search("(?i)controllable", " ".join([*labels, *dict(cells_in(part))])):
            explained[name] = explains_controllable_cost(part)
    assert explained == {"service": True, "compare": True, "summary": True}


def test_no_message_in_the_source_counts_parts_of_people():
    """The walks above meet only a few of the engine's errors and notes."""
    root, fraction = Path(__file__).parents[3], r"\.[1-9]f\} (passengers|people|journeys)"
    paths = (path for top in ("engine", "railplan_gui") for path in (root / top).rglob("*.py"))
    assert [path.name for path in paths if re.search(fraction, path.read_text("utf-8"))] == []
