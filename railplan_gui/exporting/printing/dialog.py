"""Choosing what goes into the PDF."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from engine.errors import InputError
from engine.evaluation import Evaluation
from engine.formats.printed.printout import PAPER_SIZES, PARTS, Printout
from engine.text import tr
from railplan_gui.appearance.controls import button
from railplan_gui.exporting.edition import UNDO_TEXT, EditionFields
from railplan_gui.exporting.form import ExportDialog
from railplan_gui.project.document import Document

_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class PrintDialog(ExportDialog):
    def __init__(self, parent: QWidget, document: Document, evaluation: Evaluation) -> None:
        super().__init__(parent, tr("Export pages to print"))
        self.setMinimumWidth(560)
        self._document, self._evaluation = document, evaluation
        self.parts = self._add_parts()
        self._station_choice = QWidget()
        self.stations = self._add_stations()
        self.paper = QComboBox()
        self.paper.addItems(PAPER_SIZES)
        self.form.addRow(tr("Paper"), self.paper)
        self.fields = EditionFields(self, document.case.edition)
        self.fields.add_to(self.form)
        self.lay_out()
        self.fields.edited.connect(self._check)
        self._check()

    def printout(self) -> Printout:
        """Raises InputError while the choices are at fault."""
        parts = [name for name, box in self.parts.items() if box.isChecked()]
        stations = [item.text() for item in self._items() if item.checkState() == _TICKED]
        if not parts:
            raise InputError(tr("Choose what to print."))
        if "posters" in parts and not stations:
            raise InputError(tr("Choose the stations that get a poster."))
        return Printout(
            evaluation=self._evaluation,
            name=self._document.case.name,
            edition=self.fields.edition(),
            parts=parts,
            stations=stations,
            paper=self.paper.currentText(),
        )

    def accept(self) -> None:
        self._document.edit(tr(UNDO_TEXT), edition=self.fields.edition())
        super().accept()

    def _add_parts(self) -> dict[str, QCheckBox]:
        boxes, column = {name: QCheckBox(tr(text)) for name, text in PARTS.items()}, QVBoxLayout()
        for box in boxes.values():
            box.setChecked(True)
            box.toggled.connect(self._check)
            column.addWidget(box)
        self.form.addRow(tr("Print"), column)
        return boxes

    def _add_stations(self) -> QListWidget:
        stations, scenario = QListWidget(), self._evaluation.scenario
        for k in scenario.shape.order:
            QListWidgetItem(scenario.names[k], stations).setCheckState(_TICKED)
        stations.itemChanged.connect(self._check)
        self.tick_all = button(tr("All"), self._tick_all)
        self.tick_none = button(tr("None"), self._tick_none)
        buttons, row = QVBoxLayout(), QHBoxLayout(self._station_choice)
        buttons.addWidget(self.tick_all)
        buttons.addWidget(self.tick_none)
        buttons.addStretch()
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(stations)
        row.addLayout(buttons)
        self.form.addRow(tr("Posters for"), self._station_choice)
        return stations

    def _items(self) -> list[QListWidgetItem]:
        return [self.stations.item(row) for row in range(self.stations.count())]

    def _tick_all(self) -> None:
        for item in self._items():
            item.setCheckState(_TICKED)

    def _tick_none(self) -> None:
        for item in self._items():
            item.setCheckState(_CLEAR)

    def _check(self) -> None:
        self._station_choice.setEnabled(self.parts["posters"].isChecked())
        try:
            self.printout()
        except InputError as error:
            self.show_status(str(error), ready=False)
        else:
            advice = tr("Every page carries the name, version and dates. The scenario keeps them.")
            self.show_status(advice, ready=True)
