"""A small dialog that asks for the few values that an action needs."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QGridLayout, QLineEdit, QWidget

from engine.errors import InputError
from engine.model.fields import Field
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.table import notation


class Prompt(QDialog):
    """`apply` is called with the values in order. If it refuses them, the dialog says why."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        explanation: str,
        questions: Sequence[tuple[Field, Any]],
        apply: Callable[..., None],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._fields, self._apply = [field for field, _ in questions], apply
        self.lines = [_input(field, value) for field, value in questions]
        self.refusal = label(role="bad", wrap=True)
        grid = QGridLayout(self)
        grid.setSizeConstraint(grid.SizeConstraint.SetFixedSize)
        grid.setColumnMinimumWidth(1, 200)
        grid.addWidget(label(explanation, wrap=True), 0, 0, 1, 3)
        for row, (field, line) in enumerate(zip(self._fields, self.lines, strict=True), 1):
            line.setToolTip(plain_tooltip(tr(field.help)))
            line.setAccessibleName(tr(field.label))
            grid.addWidget(label(tr(field.label)), row, 0)
            grid.addWidget(line, row, 1)
            grid.addWidget(label(field.unit and tr(field.unit)), row, 2)
        buttons = QDialogButtonBox()
        buttons.addButton(title, buttons.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), buttons.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        for widget in (self.refusal, buttons):
            grid.addWidget(widget, grid.rowCount(), 0, 1, 3)
        if isinstance(self.lines[0], QLineEdit):
            self.lines[0].selectAll()

    def accept(self) -> None:
        try:
            self._apply(*map(self._value, self._fields, self.lines))
        except InputError as error:
            self.refusal.setText(error.problems[0].message)
        else:
            super().accept()

    def _value(self, field: Field, line: QLineEdit | QComboBox) -> Any:
        if isinstance(line, QComboBox):
            return line.currentData()
        line.setFocus()  # If this one is refused, it is where the user must look.
        return notation.parse(field, line.text())


def _input(field: Field, value: Any) -> QLineEdit | QComboBox:
    if field.kind != "choice":
        return QLineEdit(notation.write(field, value))
    box = QComboBox()
    for key, text in field.choices:
        box.addItem(tr(text), key)
    box.setCurrentIndex(box.findData(value))
    return box
