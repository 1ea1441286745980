"""A feed's date, picked on a calendar on which the days without trips are faint."""

import datetime as dt
from collections.abc import Sequence

from PySide6.QtCore import QDate, QRect, Qt, Signal
from PySide6.QtGui import QPainter, QTextCharFormat, QWheelEvent
from PySide6.QtWidgets import QCalendarWidget, QDateEdit

_VEIL_ALPHA = 190


class _Calendar(QCalendarWidget):
    running: frozenset[dt.date] = frozenset()

    def paintCell(self, painter: QPainter, rect: QRect, date: QDate) -> None:
        super().paintCell(painter, rect, date)
        if date.toPython() not in self.running:
            veil = self.palette().base().color()
            veil.setAlpha(_VEIL_ALPHA)
            painter.fillRect(rect, veil)


class DatePicker(QDateEdit):
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setCalendarPopup(True)
        self.setDisplayFormat("yyyy-MM-dd, dddd")
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._calendar = _Calendar()
        self._calendar.setVerticalHeaderFormat(
            QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader
        )
        for weekend in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):  # Red would look like a fault.
            self._calendar.setWeekdayTextFormat(weekend, QTextCharFormat())
        line_px = self.fontMetrics().height()
        self._calendar.setMinimumSize(20 * line_px, 15 * line_px)  # The style sheet pads its cells.
        self.setCalendarWidget(self._calendar)
        self.dateChanged.connect(self._pick)

    def offer(self, dates: Sequence[dt.date], current: dt.date | None) -> None:
        self._calendar.running = frozenset(dates)
        if current:
            first, last = min(current, *dates), max(current, *dates)
            self.blockSignals(True)
            self.setDateRange(_qt(first), _qt(last))
            self.setDate(_qt(current))
            self.blockSignals(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the form must not change how the file is read.

    def _pick(self, date: QDate) -> None:
        self.picked.emit(date.toPython())


def _qt(date: dt.date) -> QDate:
    return QDate(date.year, date.month, date.day)
