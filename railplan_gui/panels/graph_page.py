"""The train graph, above the views that share its day."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget

from engine.text import tr
from railplan_gui.project.document import Document
from railplan_gui.stress.one_delay.what_if import WhatIf
from railplan_gui.views.gantt.view import Gantt
from railplan_gui.views.graph.view import TrainGraph
from railplan_gui.views.turnarounds.view import TurnaroundView


class GraphPage(QSplitter):
    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical, handleWidth=1)
        self.graph = TrainGraph(document)
        self.gantt = Gantt(document)
        self.gantt.share_time_axis(self.graph)
        self.turnarounds = TurnaroundView(document)
        self.below = QTabWidget()
        self.below.addTab(self.gantt, tr("Units"))
        self.below.addTab(self.turnarounds, tr("Turnarounds"))
        self.what_if = WhatIf(self.graph, self.below)
        self.addWidget(self.graph)
        self.addWidget(self.below)
        self.setChildrenCollapsible(False)
        self.setSizes([7000, 3000])
