"""What surrounds a view: a small row of tools and the legend, above its drawing area."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from engine.text import tr
from railplan_gui.appearance.controls import action
from railplan_gui.views.gestures.canvas import GestureCanvas


class ViewPanel(QWidget):
    def __init__(self, canvas: GestureCanvas) -> None:
        super().__init__()
        self.canvas = canvas
        tip = tr("Show the whole day (Home)")
        self.fit_action = action(self, tr("Zoom to fit"), canvas.fit, "", "zoom-fit", tip)
        self._tools = QHBoxLayout()
        self._tools.setContentsMargins(6, 2, 6, 2)
        self._tools.setSpacing(4)
        # The legend takes the whole height of the tools, which has room for two rows of entries.
        canvas.legend.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self._tools.addWidget(canvas.legend, stretch=1)
        self._column = layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(self._tools)
        layout.addWidget(canvas, stretch=1)
        self.setFocusProxy(canvas)

    def add_bar(self, bar: QWidget) -> None:
        """Put it between the tools and the drawing area."""
        self._column.insertWidget(self._column.indexOf(self.canvas), bar)

    def add_choice(self, title: str, box: QWidget) -> None:
        label = QLabel(title)
        label.setBuddy(box)
        label.setToolTip(box.toolTip())
        box.setAccessibleName(title)
        self._tools.addWidget(label)
        self._tools.addWidget(box)
        self._tools.addSpacing(6)

    def add_buttons(self, *actions: QAction) -> None:
        for each in actions:
            button = QToolButton()
            button.setDefaultAction(each)
            button.setAutoRaise(True)
            button.setIconSize(QSize(18, 18))
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # The arrow keys stay with the view.
            self._tools.addWidget(button)
