from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QApplication

from engine.search.sweep import SWEEPABLE
from railplan_gui.study.dialog import StudyDialog
from railplan_gui.study.trade_offs import merged_labels
from railplan_gui.study.value_range import evenly_spaced

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def study(window):
    window.commands.search.study.trigger()
    return window.findChild(StudyDialog)


def choose(study, name, first, last, runs):
    chooser = study.range
    chooser.parameter.setCurrentIndex(chooser.parameter.findData(name))
    chooser.first.setValue(first)
    chooser.last.setValue(last)
    chooser.runs.setValue(runs)


def test_a_click_on_the_trade_off_opens_that_plan(study, document, qtbot, finish_jobs):
    choose(study, "operator_weight", 0.1, 0.9, 3)
    qtbot.mouseClick(study.run, LEFT)
    finish_jobs()
    assert [point.value for point in study.points] == [0.1, 0.5, 0.9]
    assert all(plot.plot.plotItem.items for plot in study.plots.values())
    study.grab()  # The plot finds its range when it is painted.
    plot = study.trade_off.plot
    place = plot.mapFromScene(study.trade_off.scene_position(study.trade_off.runs[0]))
    qtbot.mouseClick(plot.viewport(), LEFT, pos=place)
    assert document.case.name == "Weight on operating cost 0.1"
    assert document.scenario.parameters.operator_weight == 0.1
    assert document.timetable == study.points[0].solution.timetable
    assert document.project.cases[0].name == "Base"


def test_the_table_is_copied_with_its_refusals(study, qtbot, finish_jobs):
    choose(study, "fleet_limit", 0, 30, 2)
    qtbot.mouseClick(study.run, LEFT)
    finish_jobs()
    qtbot.mouseClick(study.copy, LEFT)
    header, refused, solved = (r.split("\t") for r in QApplication.clipboard().text().splitlines())
    assert (header[0], len(header)) == ("Fleet limit (units)", len(solved))
    assert refused[1] == study.points[0].refusal
    figures = study.points[1].solution.evaluation.figures
    assert float(solved[header.index("Operating cost")]) == pytest.approx(figures.operating_cost)


@pytest.mark.parametrize("end", [lambda study: study.stop.click(), lambda study: study.close()])
def test_a_study_can_be_stopped(end, study, document, finish_jobs):
    document.edit("Search for long", options=replace(document.case.options, moves=10**11))
    study.run.click()
    end(study)
    finish_jobs()
    assert study.points == ()
    assert not study.run.isHidden()


def test_every_parameter_has_a_valid_range_suggested(study):
    for position, (name, field) in enumerate(SWEEPABLE.items()):
        study.range.parameter.setCurrentIndex(position)
        assert len({field.checked(value) for value in study.range.values}) > 1, name
    choose(study, "epsilon", 0.1, 0.9, 9)
    assert study.range.options.method == "paper"
    assert study.range.values == [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]


@given(st.integers(0, 200), st.integers(0, 200), st.integers(2, 50))
def test_whole_values_span_the_range_without_repeats(first, last, runs):
    values = evenly_spaced(SWEEPABLE["fleet_limit"], first, last, runs)
    assert (values[0], values[-1]) == (first, last)
    assert len(set(values)) == len(values) == min(runs, abs(last - first) + 1)


def test_margins_are_studied_in_percent(study):
    choose(study, "run_margin", 0, 5, 3)
    assert study.range.values == [0, 0.025, 0.05]
    assert study.note.text().endswith("0  ·  2.5  ·  5")


def test_a_study_that_the_proof_does_not_cover_has_no_column_of_gaps(study, document, finish_jobs):
    choose(study, "train_cost_per_km", 1, 2, 2)
    study.run.click()
    finish_jobs()
    study.copy.click()
    header = QApplication.clipboard().text().splitlines()[0].split("\t")
    assert "Train-hours" in header and "Proven gap (%)" not in header
    assert "cannot prove how near the best" in study.note.text()
    study.table.selectRow(0)
    study.open_plan.click()
    assert document.scenario.parameters.train_cost_per_km == 1


@pytest.mark.parametrize(
    ("points", "labels"),
    [
        ([(0, 100), (50, 50), (100, 0)], ["1", "2", "3"]),
        ([(0, 100), (95, 9), (98, 3), (100, 0)], ["1", "2–4"]),
        ([(0, 100), (0, 50), (100, 50)], ["1", "2", "3"]),
        ([(7, 7), (7, 7)], ["1–2"]),
        ([(7, 7)], ["1"]),
    ],
)
def test_points_of_a_trade_off_that_lie_together_share_a_label(points, labels):
    places = [QPointF(*point) for point in points]
    merged = merged_labels(places, [str(k) for k in range(1, len(points) + 1)])
    assert [text for _, text in merged] == labels
    assert [place for place, _ in merged] == [places[int(text[0]) - 1] for text in labels]
