"""Asking for the line's name and the timetable's version, dates and days."""

from collections.abc import Iterable

from PySide6.QtCore import QLocale, QObject, Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QLineEdit, QWidget

from engine.errors import InputError
from engine.model.edition import WEEKDAYS, Edition
from engine.text import phrase, tr
from railplan_gui.appearance.controls import label
from railplan_gui.exporting.form import ExportDialog
from railplan_gui.project.document import Document

# The label and the hint of each of an Edition's fields that is typed.
TYPED = {
    "line_name": (phrase("Line's name"), phrase("Optional: by default from its stations")),
    "version": (phrase("Version"), phrase("Optional")),
    "start_date": (phrase("First date"), phrase("YYYY-MM-DD")),
    "end_date": (phrase("Last date"), phrase("YYYY-MM-DD")),
}
UNDO_TEXT = phrase("Set name, version and dates")


def day_names() -> list[str]:
    """Short, from Monday on."""
    short = QLocale.FormatType.ShortFormat
    return [QLocale().dayName(day + 1, short) for day in range(len(WEEKDAYS))]


class EditionFields(QObject):
    """The widgets for one scenario's edition, which a dialog lays out as it likes."""

    edited = Signal()

    def __init__(self, parent: QWidget, edition: Edition, typed: Iterable[str] = TYPED) -> None:
        super().__init__(parent)
        texts = edition.as_texts()
        self.entries = {
            name: QLineEdit(texts[name], placeholderText=tr(TYPED[name][1])) for name in typed
        }
        self.days = [QCheckBox(name) for name in day_names()]
        for entry in self.entries.values():
            entry.textChanged.connect(self.edited)
        for day, box in enumerate(self.days):
            box.setChecked(day in edition.weekdays)
            box.toggled.connect(self.edited)

    def add_to(self, form: QFormLayout) -> None:
        for name, entry in self.entries.items():
            form.addRow(tr(TYPED[name][0]), entry)
        row = QHBoxLayout()
        for box in self.days:
            row.addWidget(box)
        form.addRow(tr("Runs on"), row)

    def edition(self) -> Edition:
        """Raises InputError while what is typed is at fault."""
        days = frozenset(day for day, box in enumerate(self.days) if box.isChecked())
        texts = {name: entry.text() for name, entry in self.entries.items()}
        return Edition(weekdays=days).with_texts(**texts)


class EditionDialog(ExportDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, tr("Name, version and dates"))
        self.setMinimumWidth(560)
        self._document = document
        self.export_button.setText(tr("OK"))
        advice = tr(
            "These stand on every printed page of “{name}”, and go into its GTFS feed.",
            name=document.case.name,
        )
        self.form.addRow(label(advice, wrap=True))
        self.fields = EditionFields(self, document.case.edition)
        self.fields.add_to(self.form)
        self.lay_out()
        self.fields.edited.connect(self._check)

    def accept(self) -> None:
        self._document.edit(tr(UNDO_TEXT), edition=self.fields.edition())
        super().accept()

    def _check(self) -> None:
        try:
            self.fields.edition()
        except InputError as error:
            self.show_status(str(error), ready=False)
        else:
            self.show_status("", ready=True)
