"""The label that the project's costs are shown with."""

from dataclasses import replace

from PySide6.QtWidgets import QHBoxLayout, QLineEdit

from engine.model.project import LONGEST_CURRENCY
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.project.document import Document
from railplan_gui.project.listener import Listener


class CurrencyField(Listener):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.entry = QLineEdit(maxLength=LONGEST_CURRENCY, placeholderText=tr("none"))
        self.entry.setFixedWidth(12 * self.fontMetrics().horizontalAdvance("0"))
        self.entry.editingFinished.connect(self._store)
        tip = tr("Shown with the costs of every scenario, such as ₹ or EUR. Nothing is converted.")
        self.setToolTip(plain_tooltip(tip))
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 0, 4, 6)
        row.addWidget(label(tr("Currency of the costs")))
        row.addWidget(self.entry)
        row.addStretch()

    def refresh(self) -> None:
        self.entry.setText(self.document.currency)

    def _store(self) -> None:
        project = replace(self.document.project, currency=self.entry.text())
        self.document.edit_project(tr("Change the currency"), project)
