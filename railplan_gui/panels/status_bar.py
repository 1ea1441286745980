"""The last thing that was done, and a notice while the optimiser is being compiled."""

from PySide6.QtWidgets import QStatusBar

from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.dialogs.progress import ProgressBar
from railplan_gui.project.workspace import Workspace


class StatusBar(QStatusBar):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(sizeGripEnabled=False)
        self.setContentsMargins(6, 0, 10, 0)
        self.last = label(role="muted")
        self.last.setMinimumWidth(1)
        self.addWidget(self.last, 1)
        self.warming = label(
            tr("Preparing the optimiser. The first time, this takes a minute or so."), "muted"
        )
        busy = ProgressBar()
        busy.setFixedWidth(80)
        for widget in (self.warming, busy):
            self.addPermanentWidget(widget)
            widget.setVisible(not workspace.warm_up.done)
            workspace.warm_up.finished.connect(widget.hide)
        workspace.document.announced.connect(self._say)
        workspace.document.changed.connect(self.last.clear)

    def _say(self, text: str) -> None:
        self.last.setText(" ".join(text.split()))
