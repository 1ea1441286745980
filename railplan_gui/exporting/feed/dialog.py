"""The operator, and which scenarios go into the feed on which days."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCompleter, QHeaderView, QLineEdit, QWidget

from engine.errors import InputError
from engine.formats.gtfs.writing.agency import Agency, time_zones
from engine.formats.gtfs.writing.refusals import case_problems, unlocated
from engine.model.project import Case
from engine.text import phrase, tr
from railplan_gui.appearance.controls import label
from railplan_gui.editors.table.view import Table
from railplan_gui.exporting.edition import TYPED, UNDO_TEXT
from railplan_gui.exporting.feed.coordinates import CoordinatesModel
from railplan_gui.exporting.feed.scenario_days import ScenarioDays
from railplan_gui.exporting.form import ExportDialog
from railplan_gui.exporting.memory import recall, remember
from railplan_gui.project.document import Document

# The label and the hint of each of an Agency's fields.
_OF_AGENCY = {
    "agency_name": (phrase("Operator"), phrase("As passengers know it")),
    "agency_url": (phrase("Web address"), phrase("Starting with https://")),
    "timezone": (phrase("Time zone"), phrase("Type a city, and pick from the list")),
}
_COORDINATE_DIGITS = 12


class FeedDialog(ExportDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, tr("Export a GTFS feed"))
        self._document = document
        self.entries = {n: self._add_entry(recall(n), *texts) for n, texts in _OF_AGENCY.items()}
        self.line_name = self._add_entry(document.case.edition.line_name, *TYPED["line_name"])
        zones = QCompleter(list(time_zones()), self)
        zones.setFilterMode(Qt.MatchFlag.MatchContains)
        zones.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.entries["timezone"].setCompleter(zones)
        self.scenarios = ScenarioDays(document.project)
        self.form.addRow(self.scenarios)
        self.coordinates = self._add_coordinates() if unlocated([document.case]) else None
        self.lay_out()
        self.scenarios.edited.connect(self._check)
        document.changed.connect(self._check)
        self._check()

    def agency(self) -> Agency:
        return Agency(**{name: entry.text().strip() for name, entry in self.entries.items()})

    def cases(self) -> dict[int, Case]:
        """The ticked scenarios as typed, by position. A date at fault raises InputError."""
        project, typed, cases = self._document.project, self.line_name.text().strip(), {}
        for position, edition in self.scenarios.editions().items():
            case = project.cases[position]
            # An empty field must not wipe out a name that it never showed.
            name = typed if typed or position == project.current else case.edition.line_name
            cases[position] = replace(case, edition=replace(edition, line_name=name))
        return cases

    def accept(self) -> None:
        for name, entry in self.entries.items():
            remember(name, entry.text())
        project = self._document.project
        for position, case in self.cases().items():
            project = project.with_case(case, position)
        self._document.edit_project(tr(UNDO_TEXT), project)
        super().accept()

    def _add_entry(self, text: str, title: str, hint: str) -> QLineEdit:
        entry = QLineEdit(text, placeholderText=tr(hint))
        entry.textChanged.connect(self._check)
        self.form.addRow(tr(title), entry)
        return entry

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
        faults, cases = [problem.message for problem in self.agency().problems()], []
        try:
            cases = list(self.cases().values())
        except InputError as error:
            faults.append(str(error))
        if not faults:  # Looking through the timetables takes too long for every key.
            faults += (problem.message for problem in case_problems(cases))
        for name in unlocated(cases):
            faults.append(tr("{station} needs a latitude and a longitude.", station=name))
        public = sum(not trip.empty for case in cases for trip in case.timetable)
        ready = tr("The feed will hold {count:,} trips.", count=public)
        self.show_status(faults[0] if faults else ready, ready=not faults)
