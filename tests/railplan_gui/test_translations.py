import runpy
from dataclasses import replace
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

import pytest

from engine import InputError, Timetable, evaluate, load_scenario, load_timetable, write_timetable
from engine.conflicts.conflict import RULES
from engine.edits.service.route_text import read_cycle, write_cycle
from engine.edits.timetable.empty_runs import switch_service
from engine.formats.sources import load_service_plan
from engine.formats.workbook.template import write_template
from engine.model.fields import fields_of
from engine.model.line import FirstLast, Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan
from engine.text import tr
from railplan_gui.appearance.language import CATALOGUES, apply_language
from railplan_gui.editors.table.notation import parse
from railplan_gui.service.model import read_headway
from tests.lines import example, generated_line, shuttle_timetable, worked_timetable

H = 3600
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


def test_an_operators_workbook_written_in_chinese_is_read_in_english(tmp_path):
    line = generated_line(1, stations=5, hours=2, depots=[0], run_margin=0.04)
    line = replace(line, first_last=(FirstLast("S0", "S4", 6 * H, 7 * H),))
    timetable = shuttle_timetable(line)
    timetable = switch_service(line, timetable, timetable.trips[0].name)
    service = ServicePlan(
        (
            Band(6 * H, 7 * H, 300, (("S0", "S4"), ("S0", "S2")), locked=True),
            Band(7 * H, 8 * H, 240, direction="up"),
            Band(7 * H, 8 * H, 360, direction="down"),
        )
    )
    path = tmp_path / "plan.xlsx"
    write_timetable(evaluate(line, timetable), path, service=service)
    apply_language("en")
    assert any(trip.empty for trip in timetable)
    assert load_scenario(path) == line
    assert load_timetable(path) == timetable
    assert load_service_plan(path, line) == service


def test_no_two_rules_or_settings_share_a_label():
    for labels in (RULES.values(), [field.label for field in fields_of(Parameters).values()]):
        assert len(set(map(tr, labels))) == len(labels)


@pytest.mark.parametrize(
    ("record", "name", "typed"),
    [
        (Period, "peak", {"是": True, "否": False, "yes": True}),
        (Period, "max_load", {"８０％": 0.8, "80％": 0.8, "80": 0.8}),
        (Parameters, "run_margin", {"４％": 0.04, "0.5％": 0.005}),
        (Parameters, "max_dwell_s", {"不限": float("inf"), "90秒": 90, "1分30秒": 90}),
        (FirstLast, "last", {"２３：１５": 23.25 * H, "23点30分": 23.5 * H, "次日0:15": 24.25 * H}),
        (Band, "direction", {"上行": "up", "下行": "down", "双向": "both", "up": "up"}),
        (Band, "locked", {"是": True, "否": False}),
    ],
)
def test_values_can_be_typed_in_chinese(record, name, typed):
    assert {text: parse(fields_of(record)[name], text) for text in typed} == typed


@pytest.mark.parametrize("text", ["3分30秒", "3分30", "３：３０", "3.5分钟", "210秒"])
def test_headways_can_be_typed_in_chinese(text):
    assert read_headway(text) == 210


@pytest.mark.parametrize(
    "text", ["2×全程，西站至五路口", "2 × 大交路、西站——五路口", "全线；全程；西站～五路口"]
)
def test_routes_can_be_typed_in_chinese(text):
    line = Scenario([Station(name) for name in ("西站", "五路口", "东站")])
    assert write_cycle(read_cycle(text, line), line) == "2 × 全程, 1 × 西站 – 五路口"
