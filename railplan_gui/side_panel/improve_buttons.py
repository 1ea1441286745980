"""The two ways to improve on the timetable on screen, shown whenever they can be taken."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.appearance.messages import plain_tooltip


class ImproveButtons(QWidget):
    def __init__(self, improve: QAction, fewest_km: QAction) -> None:
        super().__init__()
        self.best = button(improve.iconText(), improve.trigger)
        self.fewest_km = button(fewest_km.iconText(), fewest_km.trigger, "link")
        self.best.setToolTip(plain_tooltip(improve.toolTip()))
        self.fewest_km.setToolTip(plain_tooltip(fewest_km.toolTip()))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(9, 6, 9, 4)
        layout.setSpacing(2)
        layout.addWidget(label(tr("If this is today's timetable:"), "muted", wrap=True))
        layout.addWidget(self.best)
        layout.addWidget(self.fewest_km, alignment=Qt.AlignmentFlag.AlignHCenter)
        improve.enabledChanged.connect(self.setVisible)
        self.setHidden(not improve.isEnabled())
