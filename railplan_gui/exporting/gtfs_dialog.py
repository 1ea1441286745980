"""Asking for what a GTFS feed needs and a plan does not know."""

import datetime as dt

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QCheckBox, QCompleter, QHBoxLayout, QHeaderView, QLineEdit, QWidget

from engine.formats.gtfs.publication import Publication, time_zones, unlocated
from engine.text import phrase, tr
from railplan_gui.appearance.controls import label
from railplan_gui.editors.table.view import Table
from railplan_gui.exporting.coordinates import CoordinatesModel
from railplan_gui.exporting.form import ExportDialog
from railplan_gui.exporting.memory import recall, remember
from railplan_gui.project.document import Document

# The label and the hint of each of a Publication's fields that is typed.
_TYPED = {
    "agency_name": (phrase("Operator"), phrase("As passengers know it")),
    "agency_url": (phrase("Web address"), phrase("Starting with https://")),
    "timezone": (phrase("Time zone"), phrase("Type a city, and pick from the list")),
    "route_name": (phrase("Line's name"), phrase("Optional: by default from its stations")),
    "start_date": (phrase("First date"), phrase("YYYY-MM-DD")),
    "end_date": (phrase("Last date"), phrase("YYYY-MM-DD")),
}
_COORDINATE_DIGITS = 12
_REMEMBERED = ("agency_name", "agency_url", "timezone")


class GtfsDialog(ExportDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, tr("Export a GTFS feed"))
        self.setMinimumWidth(560)
        self._document = document
        self.entries: dict[str, QLineEdit] = {}
        for name, (title, hint) in _TYPED.items():
            entry = self.entries[name] = QLineEdit(recall(name), placeholderText=tr(hint))
            entry.textChanged.connect(self._check)
            self.form.addRow(tr(title), entry)
        zones = QCompleter(list(time_zones()), self)
        zones.setFilterMode(Qt.MatchFlag.MatchContains)
        zones.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.entries["timezone"].setCompleter(zones)
        self.days = self._add_days()
        self.coordinates = self._add_coordinates() if unlocated(document.scenario) else None
        self.lay_out()
        document.changed.connect(self._check)
        self._check()

    def publication(self) -> Publication:
        texts = {name: entry.text().strip() for name, entry in self.entries.items()}
        return Publication(
            agency_name=texts["agency_name"],
            agency_url=texts["agency_url"],
            timezone=texts["timezone"],
            route_name=texts["route_name"],
            start_date=_date(texts["start_date"]),
            end_date=_date(texts["end_date"]),
            weekdays=frozenset(day for day, box in enumerate(self.days) if box.isChecked()),
        )

    def accept(self) -> None:
        for name in _REMEMBERED:
            remember(name, self.entries[name].text())
        super().accept()

    def _add_days(self) -> list[QCheckBox]:
        names = (QLocale().dayName(day, QLocale.FormatType.ShortFormat) for day in range(1, 8))
        boxes, row = [QCheckBox(name) for name in names], QHBoxLayout()
        for box in boxes:
            box.setChecked(True)
            box.toggled.connect(self._check)
            row.addWidget(box)
        self.form.addRow(tr("Runs on"), row)
        return boxes

    def _add_coordinates(self) -> Table:
        model = CoordinatesModel(self._document)
        table = Table(model, [_COORDINATE_DIGITS])
        model.refresh()
        self._document.changed.connect(model.refresh)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        advice = tr("Type or paste where each station is, in degrees. The scenario keeps them.")
        self.form.addRow(label(advice, wrap=True))
        self.form.addRow(table)
        return table

    def _check(self) -> None:
        faults = [problem.message for problem in self.publication().problems()]
        if names := unlocated(self._document.scenario):
            faults.append(tr("{station} needs a latitude and a longitude.", station=names[0]))
        public = sum(not trip.empty for trip in self._document.timetable)
        ready = tr("The feed will hold {count:,} trips.", count=public)
        self.show_status(faults[0] if faults else ready, ready=not faults)


def _date(text: str) -> dt.date | None:
    try:
        return dt.date.fromisoformat(text)
    except ValueError:
        return None
