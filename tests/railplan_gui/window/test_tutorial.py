import pytest

from engine import evaluate, load_scenario, load_timetable
from engine.formats.project_file import read_project
from tests.tutorial import DOCS, follow, follow_second_part, write_purple_feed


def test_the_tutorial_leads_from_a_workbook_to_an_exported_timetable(
    launch, tmp_path, message_boxes, monkeypatch
):
    monkeypatch.setattr("engine.search.task._DEFAULT_PATTERN_MOVES", 200)
    controller = launch()
    document, conflicts = controller.workspace.document, {}
    for picture, _ in follow(controller.window, document, tmp_path):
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
    assert growth.numbering and growth.edition.version == "1"
    assert (tmp_path / "Harbour pages.pdf").read_bytes().startswith(b"%PDF")


def test_the_second_part_leads_from_a_feed_to_the_report(
    launch, tmp_path, message_boxes, monkeypatch
):
    monkeypatch.setattr("engine.search.task._DEFAULT_PATTERN_MOVES", 50)
    controller, report = launch(), tmp_path / "Report.pdf"
    for picture, _ in follow_second_part(
        controller.window, write_purple_feed(tmp_path / "f.zip"), report
    ):
        assert (DOCS / "images" / f"{picture}.png").is_file()
    today, new = (
        evaluate(c.scenario, c.timetable) for c in controller.workspace.document.project.cases
    )
    assert today.scenario.demand.total == load_scenario("bengaluru-purple").demand.total
    assert new.figures.units <= today.figures.units < 40 and not new.conflicts
    assert new.figures.train_km <= today.figures.train_km + 1e-6
    assert report.read_bytes().startswith(b"%PDF") and message_boxes.shown == []
