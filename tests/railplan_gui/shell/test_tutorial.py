import pytest

from engine import evaluate, load_timetable
from engine.formats.project_file import read_project
from tests.tutorial import DOCS, follow


def test_the_tutorial_leads_from_a_workbook_to_an_exported_timetable(
    launch, tmp_path, message_boxes, monkeypatch
):
    monkeypatch.setattr("engine.search.task._DEFAULT_PATTERN_MOVES", 200)
    shell = launch()
    document, conflicts = shell.workspace.document, {}
    for picture, _ in follow(shell.window, document, tmp_path):
        assert (DOCS / "images" / f"{picture}.png").is_file()
        conflicts[picture] = document.evaluation and len(document.evaluation.conflicts) > 0
    assert conflicts == {"import": None, "plan": False, "service": False, "conflict": True}
    assert message_boxes.shown == []
    base, growth = read_project(tmp_path / "Harbour.railplan").cases
    assert base.service.bands and growth.service.bands != base.service.bands
    repaired = evaluate(base.scenario, base.timetable)
    assert not repaired.conflicts and repaired.figures.stranded < 1
    assert growth.scenario.demand.total == pytest.approx(1.2 * 91_400)
    assert load_timetable(tmp_path / "Harbour timetable.xlsx") == growth.timetable
