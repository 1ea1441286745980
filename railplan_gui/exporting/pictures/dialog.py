"""Choosing the format, paper and hours of a picture."""

import math

from PySide6.QtWidgets import QComboBox, QLineEdit, QSpinBox, QWidget

from engine.errors import InputError
from engine.model.clock import format_clock, parse_clock
from engine.model.project import Case
from engine.text import phrase, tr
from railplan_gui.exporting.form import ExportDialog
from railplan_gui.exporting.pdf.document import PAPERS
from railplan_gui.exporting.pictures.writing import Pages

FORMATS = {
    ".pdf": phrase("PDF document"),
    ".svg": phrase("SVG drawing"),
    ".png": phrase("PNG picture"),
}

_HOUR = 3600


class PictureDialog(ExportDialog):
    def __init__(self, parent: QWidget, title: str, case: Case) -> None:
        super().__init__(parent, title)
        self.setMinimumWidth(380)
        opens = min(case.scenario.opens, *(trip.start for trip in case.timetable))
        closes = max(case.scenario.closes, *(trip.end for trip in case.timetable))
        self.format, self.paper = QComboBox(), QComboBox()
        for suffix, name in FORMATS.items():
            self.format.addItem(tr(name), suffix)
        self.paper.addItems(list(PAPERS))
        self.start = QLineEdit(format_clock(opens // _HOUR * _HOUR))
        self.end = QLineEdit(format_clock(math.ceil(closes / _HOUR) * _HOUR))
        self.hours = QSpinBox(minimum=1, maximum=48, value=Pages.hours_a_page)
        self.form.addRow(tr("Format"), self.format)
        self.form.addRow(tr("Paper"), self.paper)
        self.form.addRow(tr("From"), self.start)
        self.form.addRow(tr("To"), self.end)
        self.form.addRow(tr("Hours on a page"), self.hours)
        self.lay_out()
        self.format.currentIndexChanged.connect(self._check)
        self.start.textChanged.connect(self._check)
        self.end.textChanged.connect(self._check)
        self.hours.valueChanged.connect(self._check)
        self._check()

    def pages(self) -> Pages:
        start, end = parse_clock(self.start.text()), parse_clock(self.end.text())
        if end <= start:
            raise InputError(tr("The end must be after the start. Half past midnight is 24:30."))
        suffix, paper = self.format.currentData(), self.paper.currentText()
        return Pages(suffix, start, end, paper, self.hours.value())

    def _check(self) -> None:
        self.hours.setEnabled(self.format.currentData() == ".pdf")
        try:
            count = len(self.pages().spans())
        except InputError as error:
            self.show_status(str(error), ready=False)
        else:
            self.show_status(tr("Pages: {count}", count=count), ready=True)
