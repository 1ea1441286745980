"""Choosing the setting that a study varies and the values to try."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSpinBox, QWidget

from engine.edits.line.layout import length_km
from engine.model.fields import UNLIMITED, Field, fields_of
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.search.sweep import SWEEPABLE
from engine.text import tr
from engine.wording.figures import setting_label
from engine.wording.shares import is_share, shown_field, shown_value, stored_value
from railplan_gui.appearance.controls import label
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.appearance.number_box import NumberBox
from railplan_gui.project.document import Document

_MOST_RUNS, _USUAL_RUNS = 50, 5
_TIGHTEST_LIMIT = 0.6  # A limit is tried down to this share of what the plan uses.
_METHOD = fields_of(SearchOptions)["method"]
_METHOD_OF_GROUP = {
    fields_of(SearchOptions)["epsilon"].group: "paper",
    fields_of(SearchOptions)["bands"].group: "anneal",
}


class _Range(NamedTuple):
    """The first and last value to try, in the unit that is shown, and how many values."""

    first: float
    last: float
    runs: int = _USUAL_RUNS


def evenly_spaced(field: Field, first: float, last: float, runs: int) -> list[float]:
    """The values to try, without the repeats that rounding to whole numbers makes."""
    values = (first + (last - first) * k / (runs - 1) for k in range(runs))
    rounded = (round(v) if field.kind == "whole" else float(f"{v:.6g}") for v in values)
    return list(dict.fromkeys(min(field.high, max(field.low, value)) for value in rounded))


def _km_at_longest_headways(scenario: Scenario) -> float:
    each_way = sum(
        (period.end - period.start) / period.max_headway_s for period in scenario.periods
    )
    return 2 * each_way * length_km(scenario)


class StudyRange(QWidget):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.parameter, self.method = QComboBox(maxVisibleItems=30), QComboBox()
        for name, field in SWEEPABLE.items():
            self.parameter.addItem(setting_label(field), name)
        for value, text in _METHOD.choices:
            self.method.addItem(tr(text), value)
        self.first, self.last = NumberBox(), NumberBox()
        self.runs = QSpinBox(minimum=2, maximum=_MOST_RUNS)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for text, widget in [
            (tr("Setting"), self.parameter),
            (tr("From"), self.first),
            (tr("To"), self.last),
            (tr("Number of values"), self.runs),
            (tr(_METHOD.label), self.method),
        ]:
            widget.setAccessibleName(text)
            layout.addWidget(label(text, "muted"))
            layout.addWidget(widget)
            layout.addSpacing(4)
        for box in (self.first, self.last):
            box.setFixedWidth(96)
            box.setStepType(box.StepType.AdaptiveDecimalStepType)
        for number in (self.first, self.last, self.runs):
            number.valueChanged.connect(self.changed)
        self.parameter.currentIndexChanged.connect(self.suggest)
        self.suggest()

    @property
    def name(self) -> str:
        return self.parameter.currentData()

    @property
    def values(self) -> list[float]:
        field = SWEEPABLE[self.name]
        shown = evenly_spaced(
            shown_field(field), self.first.value(), self.last.value(), self.runs.value()
        )
        return [stored_value(field, value) for value in shown]

    @property
    def options(self) -> SearchOptions:
        options = replace(self._document.case.options, method=self.method.currentData())
        return (
            replace(options, short_turns=False, express=False)
            if options.method == "paper"
            else options
        )

    def suggest(self) -> None:
        """Fill in a range round the scenario's own value."""
        field = SWEEPABLE[self.name]
        self.parameter.setToolTip(plain_tooltip(tr(field.help)))
        first, last, runs = self._suggested(field)
        for box, value in [(self.first, first), (self.last, last)]:
            box.setDecimals(0 if field.kind == "whole" else 6)
            box.setRange(shown_field(field).low, shown_field(field).high)
            box.setValue(value)
        self.runs.setValue(runs)
        method = _METHOD_OF_GROUP.get(field.group, self._document.case.options.method)
        self.method.setCurrentIndex(self.method.findData(method))
        self.method.setEnabled(field.group not in _METHOD_OF_GROUP)
        self.changed.emit()

    def _suggested(self, field: Field) -> _Range:
        case, plan = self._document.case, self._document.evaluation
        owner = case.scenario.parameters if self.name in fields_of(Parameters) else case.options
        value = getattr(owner, self.name)
        if is_share(field):
            return _Range(0, 2 * shown_value(field, value) or 10)
        if self.name == "turn_margin_s":
            return _Range(0, 2 * value or 120)
        if self.name == "headway_step":
            return _Range(15, 60, runs=4)
        if field.high == 1:
            return _Range(0.1, 0.9, runs=9)
        if value == UNLIMITED and self.name == "max_dwell_s":
            return _Range(60, 180)
        if value == UNLIMITED and self.name == "train_km_limit":
            km = plan.figures.train_km if plan else 2 * _km_at_longest_headways(case.scenario)
            return _Range(_TIGHTEST_LIMIT * round(km), round(km))
        if value == UNLIMITED:
            units = plan.figures.units if plan else 2 * len(case.scenario.stations)
            return _Range(_TIGHTEST_LIMIT * units, units)
        return _Range(0.5 * value, 1.5 * value) if value else _Range(0, 100)
