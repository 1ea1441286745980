"""What a study found, as a table: Tables 7 and 8 of the paper in one."""

import textwrap
from collections.abc import Sequence

from PySide6.QtCore import Qt

from engine.search.sweep import COLUMNS, SweepPoint, table
from engine.text import tr
from railplan_gui.appearance.figures import exact
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.panels.report_table import ReportTable

_DECIMALS = {"mean_wait_min": 2, "above_best_percent": 2, "gap_percent": 2, "seconds": 1}


class StudyTable(ReportTable):
    def __init__(self) -> None:
        super().__init__()
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setColumnCount(len(COLUMNS))
        self.show_points(tr(COLUMNS["value"]), ())

    def show_points(self, parameter: str, points: Sequence[SweepPoint]) -> None:
        self.clear()
        self.clearSpans()
        titles = [parameter if key == "value" else tr(text) for key, text in COLUMNS.items()]
        self.setHorizontalHeaderLabels(
            [textwrap.fill(t, 14, break_long_words=False) for t in titles]
        )
        self.setRowCount(len(points))
        for row, figures in enumerate(table(points)):
            for column, (key, number) in enumerate(figures.items()):
                if number is not None:
                    text = f"{number:,.{_DECIMALS.get(key, 0)}f}"
                    item = self.put(row, column, exact(number) if key == "value" else text)
                    item.setData(Qt.ItemDataRole.UserRole, self._copied(number))
        self.resizeColumnsToContents()
        for row, point in enumerate(points):
            if point.refusal:
                item = self.put(row, 1, " ".join(point.refusal.split()), right=False)
                item.setToolTip(plain_tooltip(point.refusal))
                self.setSpan(row, 1, 1, len(COLUMNS) - 1)

    def _copied(self, number: float) -> str:
        """As the user's spreadsheet reads numbers."""
        return f"{number:.10g}".replace(".", self.locale().decimalPoint())
