"""The figures of many days: a table from the best day to the worst, and one figure's histogram."""

from collections.abc import Mapping

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QHeaderView, QVBoxLayout, QWidget

from engine.arrays import Floats, Ints
from engine.stress.result import DayFigures, StressResult
from engine.stress.wording import STRESS_FIGURES, spread_of
from engine.text import tr
from engine.wording.figures import with_unit
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.panels.report_table import ReportTable
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.plot import Plot

_MOST_BARS = 30
_GAP_SHARE, _HEADROOM = 0.08, 1.08
_NARROWEST_COLUMN_PX = 84


class FiguresTable(ReportTable):
    """A table with a row for each of the stress test's figures."""

    def __init__(self) -> None:
        super().__init__()
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.verticalHeader().show()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setRowCount(len(STRESS_FIGURES))
        self.setVerticalHeaderLabels([tr(figure.label) for figure in STRESS_FIGURES.values()])
        for row, figure in enumerate(STRESS_FIGURES.values()):
            if heading := self.verticalHeaderItem(row):
                heading.setToolTip(plain_tooltip(tr(figure.help)))

    def show_columns(self, columns: Mapping[str, DayFigures]) -> None:
        self.setColumnCount(len(columns))
        self.setHorizontalHeaderLabels(list(columns))
        for column, day in enumerate(columns.values()):
            for row, (key, figure) in enumerate(STRESS_FIGURES.items()):
                value = getattr(day, key)
                self.put(row, column, figure.text(value), round(value, figure.decimals))
        self.resizeColumnsToContents()
        for column in range(len(columns)):
            self.setColumnWidth(column, max(_NARROWEST_COLUMN_PX, self.columnWidth(column)))


class SpreadView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._days: tuple[DayFigures, ...] = ()
        self.table, self.plot = FiguresTable(), Plot(AmountAxis("bottom"), AmountAxis("left"))
        self.bars = pg.BarGraphItem(x0=[], x1=[], height=[], pen=pg.mkPen(None))
        self.plot.addItem(self.bars)
        self.plot.setMouseEnabled(False, False)
        self.plot.restyled.connect(self._draw)
        self.table.currentCellChanged.connect(self._draw)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addWidget(self.plot, 1)

    def show_result(self, result: StressResult) -> None:
        self._days, table = result.days, self.table
        table.show_columns(spread_of(result))
        rows = table.verticalHeader().length() + table.horizontalHeader().sizeHint().height()
        table.setFixedHeight(rows + table.horizontalScrollBar().sizeHint().height() + 4)
        table.selectRow(max(0, table.currentRow()))
        self._draw()

    def _draw(self) -> None:
        if not self._days:
            return
        key, figure = list(STRESS_FIGURES.items())[max(0, self.table.currentRow())]
        counts, edges = _histogram([getattr(day, key) for day in self._days])
        gap = _GAP_SHARE * (edges[1] - edges[0])
        brush = self.plot.colours.series(0)
        self.bars.setOpts(x0=edges[:-1], x1=edges[1:] - gap, height=counts, brush=brush)
        self.plot.setRange(
            xRange=edges[[0, -1]], yRange=(0, _HEADROOM * counts.max()), padding=0.01
        )
        self.plot.set_titles(
            bottom=with_unit(tr(figure.label), figure.unit), left=tr("Number of days")
        )


def _histogram(figures: list[float]) -> tuple[Ints, Floats]:
    """The days in each bar, and the bars' edges.

    A count's bars each hold as many of its possible values, or they would look like a comb.
    """
    values = np.round(figures, 3)
    distinct = np.unique(values)
    step = np.diff(distinct).min() if len(distinct) > 1 else 1
    span = distinct[-1] - distinct[0] + step
    width = step * np.ceil(span / step / _MOST_BARS)
    edges = distinct[0] - step / 2 + width * np.arange(np.ceil(span / width) + 1)
    return np.histogram(values, edges)
