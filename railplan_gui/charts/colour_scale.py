"""The legend of a heat map: its colours, with what each end means."""

import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from railplan_gui.appearance.controls import label

_BAR_PX = (160, 12)


class ColourScale(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.low, self.high, self._bar = label(role="muted"), label(role="muted"), QWidget()
        self._colours: pg.ColorMap | None = None
        self._bar.setFixedSize(*_BAR_PX)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 12, 0)
        for part in (self.low, self._bar, self.high):
            row.addWidget(part)

    def show_scale(self, colours: pg.ColorMap, low: str, high: str) -> None:
        self._colours = colours
        self.low.setText(low)
        self.high.setText(high)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._colours:
            bar = self._bar.geometry()
            ramp = self._colours.getGradient(QPointF(bar.topLeft()), QPointF(bar.topRight()))
            with QPainter(self) as painter:
                painter.fillRect(bar, ramp)
