"""The plotting widget that every graph and chart is built on."""

import html

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QFrame

from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours

_SOLID = Qt.PenStyle.SolidLine


class Plot(pg.PlotWidget):
    """Follows the window's theme. Whoever adds coloured items redraws them on `restyled`."""

    restyled = Signal()

    def __init__(
        self,
        bottom: pg.AxisItem | None = None,
        left: pg.AxisItem | None = None,
        view_box: pg.ViewBox | None = None,
    ) -> None:
        axes = {side: axis for side, axis in [("bottom", bottom), ("left", left)] if axis}
        super().__init__(axisItems=axes, viewBox=view_box, enableMenu=False)
        self.message = ""
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.plotItem.hideButtons()
        self.plotItem.layout.setContentsMargins(4, 8, 12, 2)
        for side in ("bottom", "left"):
            self.getAxis(side).setTickFont(label_font())
            self.getAxis(side).enableAutoSIPrefix(False)
        self._restyle()

    @property
    def colours(self) -> Colours:
        return Colours.of(self.palette())

    def pen(self, colour: QColor | str, width: float = 1, style: Qt.PenStyle = _SOLID) -> QPen:
        """pyqtgraph counts widths in device pixels, so its own pens fade on a dense screen."""
        return pg.mkPen(colour, width=width * self.devicePixelRatioF(), style=style)

    def set_titles(self, *, bottom: str = "", left: str = "") -> None:
        """The titles of the axes, as plain text."""
        for side, title in [("bottom", bottom), ("left", left)]:
            axis = self.getAxis(side)
            axis.setLabel(html.escape(title), color=self.colours.muted.name())
            axis.showLabel(bool(title))

    def set_message(self, text: str) -> None:
        """Show plain text in place of the plot, to say why it is empty. "" shows the plot again."""
        if text != self.message:
            self.message = text
            self.setInteractive(not text)
            self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.message:
            super().paintEvent(event)
            return
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.rect(), self.colours.background)
            painter.setPen(self.colours.muted)
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(24, 0, -24, 0), flags, self.message)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        # The palette is also set while pyqtgraph builds the widget, before there are any axes.
        if event.type() == QEvent.Type.PaletteChange and vars(self).get("plotItem"):
            self._restyle()
            self.restyled.emit()

    def _restyle(self) -> None:
        colours = self.colours
        self.setBackground(colours.background)
        for side in ("bottom", "left"):
            axis = self.getAxis(side)
            axis.setPen(colours.faded(colours.text, 0.35))
            axis.setTextPen(colours.muted)
