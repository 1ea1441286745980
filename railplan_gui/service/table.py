"""The bands' table, in which the arrow of a cell of routes opens the picker."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent

from railplan_gui.editors.table.painting import arrow_box
from railplan_gui.editors.table.view import Table
from railplan_gui.service.model import ROUTES, BandsModel


class BandTable(Table):
    routes_wanted = Signal()

    def __init__(self, source: BandsModel) -> None:
        super().__init__(source, (8, 8, 12, 7, 30, 5, 4, 8, 8))
        self.stretched, self.deletes_rows = (ROUTES,), True

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        index = self.indexAt(place := event.position().toPoint())
        on_arrow = index.column() == ROUTES and arrow_box(self.visualRect(index)).contains(place)
        if on_arrow and event.button() == Qt.MouseButton.LeftButton:
            self.routes_wanted.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.indexAt(event.position().toPoint()).column() == ROUTES:
            self.routes_wanted.emit()
        else:
            super().mouseDoubleClickEvent(event)
