"""What another part of the window may lay over the train graph."""

from typing import Protocol

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.scales import Scales


class Layer(Protocol):
    def paint(self, painter: QPainter, scales: Scales, colours: Colours) -> None: ...

    def note_at(self, scales: Scales, point: QPointF) -> list[str]:
        """Empty leaves the pointer to the plan."""
