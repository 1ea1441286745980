"""The table of a matrix, which names its axes and can shrink until all of it is in sight."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QVBoxLayout

from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.editors.demand.model import MatrixModel
from railplan_gui.editors.table.view import Table
from railplan_gui.views.plotting.axes import label_font

_CORNER_WIDTH_PX, _CORNER_HEIGHT_PX = 120, 44


class MatrixTable(Table):
    fitted = False

    def __init__(self, source: MatrixModel) -> None:
        super().__init__(source, (8,))
        self.column_header.least_depth = _CORNER_HEIGHT_PX
        self.row_header.least_depth = _CORNER_WIDTH_PX
        corner = QVBoxLayout(self.findChildren(QAbstractButton)[0])
        corner.setContentsMargins(6, 3, 6, 3)
        align = Qt.AlignmentFlag
        for text, where in [
            (tr("Destination →"), align.AlignRight | align.AlignTop),
            (tr("Origin ↓"), align.AlignLeft | align.AlignBottom),
        ]:
            axis = label(text)
            axis.setFont(label_font(bold=True))
            corner.addWidget(axis, alignment=where)

    def set_fitted(self, fitted: bool) -> None:
        self.fitted = fitted
        self.setShowGrid(not fitted)
        self.size_sections()

    def size_sections(self) -> None:
        if not self.fitted or not self.source.rowCount():
            super().size_sections()
            return
        across, down = self.column_header, self.row_header
        down.fit()
        for header, room, other in [(across, self.width(), down), (down, self.height(), across)]:
            fitting = (room - other.depth_px - 2 * self.frameWidth()) // self.source.rowCount()
            usual = self.row_px() if header is down else self.column_px(self.widths[-1])
            header.setDefaultSectionSize(max(header.minimumSectionSize(), min(usual, fitting)))
            header.fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.fitted:
            self.size_sections()
