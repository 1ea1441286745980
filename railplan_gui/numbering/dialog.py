"""The dialog in which the scheme of train numbers is set, beside a preview of its numbers."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QSpinBox,
    QWidget,
)

from engine.errors import InputError
from engine.model.fields import Field, fields_of
from engine.model.limits import LONGEST_PREFIX
from engine.model.numbering import Numbering
from engine.model.timetable import NameSource
from engine.numbering.scheme import planners_numbers, scheme_numbers
from engine.text import tr
from railplan_gui.appearance.controls import label, set_role
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.numbering.preview import NumberPreview
from railplan_gui.project.document import Document

_Input = QLineEdit | QSpinBox | QComboBox


class NumberingDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Train numbers"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self._own = document, set[str]()
        self.inputs = self._inputs(document.case.numbering or Numbering())
        self.keep = QCheckBox()
        self.keep.setChecked(True)
        self.keep.toggled.connect(self._show_numbers)
        self.preview, self.summary = NumberPreview(), label(wrap=True)
        buttons = QDialogButtonBox()
        self.apply = buttons.addButton(tr("Number the trains"), buttons.ButtonRole.AcceptRole)
        self.apply.setDefault(True)
        buttons.addButton(tr("Cancel"), buttons.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._lay_out(buttons)
        document.changed.connect(self._follow_document)  # A search may end meanwhile.
        self._follow_document()

    def accept(self) -> None:
        numbering, document = self._numbering(), self._document
        numbers = self._numbers(numbering)
        timetable = document.timetable.renamed(numbers, NameSource.AUTOMATIC)
        title = tr("Number the trains")
        document.edit(title, renamed=numbers, numbering=numbering, timetable=timetable)
        super().accept()

    def _inputs(self, numbering: Numbering) -> dict[str, _Input]:
        inputs = {}
        for name, field in fields_of(Numbering).items():
            inputs[name] = widget = self._input(field, getattr(numbering, name))
            widget.setToolTip(plain_tooltip(tr(field.help)))
            if name == "unit_digits" and isinstance(widget, QSpinBox):
                widget.setSpecialValueText(tr("Left out"))
        return inputs

    def _input(self, field: Field, value: str | int) -> _Input:
        if field.kind == "choice":
            choice = QComboBox()
            for key, text in field.choices:
                choice.addItem(tr(text), key)
            choice.setCurrentIndex(choice.findData(value))
            choice.currentIndexChanged.connect(self._show_numbers)
            return choice
        if field.kind == "whole":
            box = QSpinBox(minimum=int(field.low), maximum=int(field.high), value=int(value))
            box.valueChanged.connect(self._show_numbers)
            return box
        line = QLineEdit(str(value), maxLength=LONGEST_PREFIX)
        line.textChanged.connect(self._show_numbers)
        return line

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        form = QFormLayout()
        for name, field in fields_of(Numbering).items():
            form.addRow(tr(field.label), self.inputs[name])
        form.addRow(self.keep)
        explanation = tr(
            "Trains are numbered in order of departure. New plans and added trips follow the same "
            "scheme. To change one train's number, type it on the Timetable page."
        )
        grid = QGridLayout(self)
        grid.setSpacing(12)
        grid.addWidget(label(explanation, wrap=True), 0, 0, 1, 2)
        grid.addLayout(form, 1, 0)
        grid.addWidget(self.preview, 1, 1)
        grid.addWidget(self.summary, 2, 0, 1, 2)
        grid.addWidget(buttons, 3, 0, 1, 2)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(1, 1)

    def _numbering(self) -> Numbering:
        return Numbering(**{name: _value(widget) for name, widget in self.inputs.items()})

    def _numbers(self, numbering: Numbering) -> dict[str, str]:
        case, keep = self._document.case, self._own if self.keep.isChecked() else ()
        return scheme_numbers(case.scenario, case.timetable, numbering, keep)

    def _follow_document(self) -> None:
        case = self._document.case
        self._own = planners_numbers(case.scenario, case.timetable, case.numbering)
        text = tr("Keep the numbers that were typed or imported ({count:,})", count=len(self._own))
        self.keep.setText(text)
        self.keep.setVisible(bool(self._own))
        self._show_numbers()

    def _show_numbers(self) -> None:
        try:
            numbering = self._numbering()
        except InputError as refusal:
            self._say(refusal.problems[0].message, refused=True)
            return
        timetable, numbers = self._document.timetable, self._numbers(numbering)
        if not len(timetable):
            self.preview.show_example(numbering)
            self._say(tr("There is no timetable yet, so these trains are only an example."))
            return
        self.preview.show_trips(self._document.scenario, timetable, numbers)
        changed = {name for name, number in numbers.items() if name != number}
        text = tr(
            "Numbers that change: {count:,} of {trips:,}.", count=len(changed), trips=len(timetable)
        )
        if replaced := len(changed & self._own):
            text += " " + tr("Typed or imported ones among them: {count:,}.", count=replaced)
        self._say(text)

    def _say(self, text: str, *, refused: bool = False) -> None:
        self.summary.setText(text)
        set_role(self.summary, "bad" if refused else "muted")
        self.apply.setEnabled(not refused)


def _value(widget: _Input) -> Any:
    if isinstance(widget, QComboBox):
        return widget.currentData()
    return widget.value() if isinstance(widget, QSpinBox) else widget.text()
