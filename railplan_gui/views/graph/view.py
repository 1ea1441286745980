"""The train graph with its tools."""

from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QComboBox

from engine.edits.line.layout import known_shape
from engine.text import tr
from railplan_gui.project.document import Document
from railplan_gui.views.gestures.canvas import DEFAULT_SNAP_S
from railplan_gui.views.graph.canvas import GraphCanvas
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.panel import ViewPanel

_SNAPS_S = (1, 5, 10, 15, 30, 60)


class TrainGraph(ViewPanel):
    snap_changed = Signal(int)

    canvas: GraphCanvas

    def __init__(self, document: Document) -> None:
        super().__init__(GraphCanvas(document))
        self.canvas.setAccessibleName(tr("Train graph"))
        self.colour_box = QComboBox()
        self.colour_box.setToolTip(tr("What the colour of a train shows"))
        for colouring in Colouring:
            self.colour_box.addItem(tr(colouring.value), colouring)
        self.colour_box.currentIndexChanged.connect(self._recolour)
        self._has_branches = False
        self.snap_box = QComboBox()
        self.snap_box.setToolTip(tr("The step by which dragging and the arrow keys move a train"))
        for seconds in _SNAPS_S:
            self.snap_box.addItem(tr("{seconds} s", seconds=seconds), seconds)
        self.snap_box.setCurrentIndex(_SNAPS_S.index(DEFAULT_SNAP_S))
        self.snap_box.currentIndexChanged.connect(self._resnap)
        self.add_choice(tr("Colour"), self.colour_box)
        self.add_choice(tr("Snap"), self.snap_box)
        self.add_buttons(*self.canvas.trip_actions.buttons, self.fit_action)
        document.changed.connect(self._suit_colours)
        self._suit_colours()

    def paint_page(self, painter: QPainter, rect: QRectF, start: float, end: float) -> None:
        """Draw this span of time with axes and legend, in colours for print."""
        if self.canvas.picture:
            self.canvas.picture.paint_page(painter, rect, start, end)

    def _suit_colours(self) -> None:
        """On the trunk, only its colour tells which branch a train serves."""
        shape = known_shape(self.canvas.document.scenario)
        if shape and bool(shape.junctions) != self._has_branches:
            self._has_branches = not self._has_branches
            old, new = Colouring.DIRECTION, Colouring.ROUTE
            if not self._has_branches:
                old, new = new, old
            if self.colour_box.currentData() is old:  # Any other is the planner's own choice.
                self.colour_box.setCurrentIndex(self.colour_box.findData(new))

    def _recolour(self) -> None:
        self.canvas.colouring = self.colour_box.currentData()
        self.canvas.refresh()

    def _resnap(self) -> None:
        self.canvas.snap = self.snap_box.currentData()
        self.snap_changed.emit(self.canvas.snap)
