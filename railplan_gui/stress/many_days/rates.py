"""The form for the rates of random days. They belong to the scenario, so edits can be undone."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from engine.model.fields import fields_of
from engine.model.stress import StressOptions
from engine.text import tr
from engine.wording.figures import setting_label
from engine.wording.shares import shown_field, shown_value, stored_value
from railplan_gui.appearance.controls import label
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.appearance.number_box import NumberBox
from railplan_gui.project.document import Document
from railplan_gui.stress.many_days.observed import ObservedDays

_FIELDS = fields_of(StressOptions)
_BOX_PX = 84


class RatesForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.boxes: dict[str, NumberBox] = {}
        self.observed = QCheckBox()
        self.observed.clicked.connect(self._use_observed)
        self.days = ObservedDays(document)
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(4)
        for name, field in _FIELDS.items():
            tip = plain_tooltip(tr(field.help))
            if field.kind == "flag":
                self.observed.setToolTip(tip)
                form.addRow(self.observed)
                form.addRow(self.days)
                continue
            self.boxes[name] = box = NumberBox()
            box.setObjectName(name)
            box.setKeyboardTracking(False)
            box.setDecimals(0 if field.kind == "whole" else 2)
            box.setRange(shown_field(field).low, shown_field(field).high)
            box.setFixedWidth(_BOX_PX)
            box.valueChanged.connect(self._edit)
            title = label(setting_label(field))
            title.setBuddy(box)
            for part in (title, box):
                part.setToolTip(tip)
            form.addRow(title, box)

    def refresh(self) -> None:
        options, days = self._document.case.stress, self._document.case.days
        for name, box in self.boxes.items():
            box.blockSignals(True)
            box.setValue(shown_value(_FIELDS[name], getattr(options, name)))
            box.blockSignals(False)
        self.observed.setText(f"{tr(_FIELDS['observed_days'].label)} ({len(days)})")
        self.observed.setChecked(bool(days) and options.observed_days)
        self.observed.setEnabled(bool(days))
        self.days.refresh()
        for name in ("day_spread", "station_spread"):
            self.boxes[name].setEnabled(not self.observed.isChecked())

    def _edit(self, shown: float) -> None:
        name = self.sender().objectName()
        self._set(name, stored_value(_FIELDS[name], shown))

    def _use_observed(self, wanted: bool) -> None:
        self._set("observed_days", wanted)

    def _set(self, name: str, value: object) -> None:
        options = replace(self._document.case.stress, **{name: value})  # type: ignore[arg-type]
        self._document.edit(
            tr("Change the stress test"), merge_key=("stress", name), stress=options
        )
