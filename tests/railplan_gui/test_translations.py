import runpy
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

import pytest

from engine import InputError, Timetable, evaluate, load_scenario, load_timetable, write_timetable
from engine.formats.workbook.template import write_template
from engine.model.fields import fields_of
from engine.model.line import Period
from engine.text import tr
from railplan_gui.appearance.language import CATALOGUES, apply_language
from railplan_gui.editors.table.notation import parse
from tests.lines import example, worked_timetable

SCRIPT = Path(__file__).parents[2] / "packaging" / "translate.py"
MESSAGES = {
    message.findtext("source"): message.findtext("translation")
    for message in ElementTree.parse(CATALOGUES / "railplan_zh_CN.ts").iter("message")
}


@pytest.fixture(autouse=True)
def _chinese(qapp):
    apply_language("zh_CN")
    yield
    apply_language("en")


def placeholders(text):
    return {(name, layout) for _, name, layout, _ in Formatter().parse(text) if name}


def test_the_catalogue_has_exactly_the_texts_of_the_source():
    assert set(MESSAGES) == set(runpy.run_path(str(SCRIPT))["source_texts"]())


def test_each_text_is_translated_compiled_and_keeps_its_placeholders():
    for source, translation in MESSAGES.items():
        assert translation and tr(source) == translation
        assert placeholders(translation) == placeholders(source), source


def test_conflicts_and_import_errors_are_in_chinese(tmp_path):
    line = example("worked").with_parameters(min_turnaround_s=1800)
    turn = next(c for c in evaluate(line, worked_timetable()).conflicts if c.rule == "turnaround")
    assert turn.sentence.endswith("至少需要 30:00。")
    (tmp_path / "t.csv").write_text("trip,station,arrival,departure\n1,A,,6:00\n1,B,soon,")
    with pytest.raises(InputError, match=r"单元格 C3.*“soon”不是"):
        load_timetable(tmp_path / "t.csv")


def test_workbooks_written_in_chinese_are_read_in_english(tmp_path):
    write_timetable(evaluate(example("worked"), worked_timetable()), tmp_path / "plan.xlsx")
    write_template(tmp_path / "template.xlsx")
    apply_language("en")
    assert load_scenario(tmp_path / "plan.xlsx") == example("worked")
    assert load_timetable(tmp_path / "plan.xlsx") == worked_timetable()
    assert not evaluate(load_scenario(tmp_path / "template.xlsx"), Timetable()).figures.trips


def test_yes_and_no_can_be_typed_in_chinese():
    peak = fields_of(Period)["peak"]
    assert [parse(peak, text) for text in ("是", "否", "yes")] == [True, False, True]
