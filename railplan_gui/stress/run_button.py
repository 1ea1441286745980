"""The button that runs a stress test, which gives way to its progress and Stop."""

from collections.abc import Callable

from PySide6.QtWidgets import QHBoxLayout, QWidget

from engine.text import tr
from railplan_gui.appearance.controls import Role, button
from railplan_gui.dialogs.progress import ProgressBar
from railplan_gui.stress.runs import StressRuns


class RunButton(QWidget):
    def __init__(
        self, runs: StressRuns, text: str, start: Callable[[], object], role: Role = ""
    ) -> None:
        super().__init__()
        self._runs = runs
        self.run, self.bar = button(text, start, role), ProgressBar()
        self.stop = button(tr("Stop"), runs.stop)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for part in (self.run, self.bar, self.stop):
            row.addWidget(part)
        runs.progressed.connect(self.bar.show_share)
        runs.changed.connect(self._show_state)
        self._show_state()

    def _show_state(self) -> None:
        running = self._runs.running
        # A widget that is hidden or disabled passes its focus on, perhaps into a box of numbers.
        had_focus = self.run.hasFocus() or self.stop.hasFocus()
        (self.stop if running else self.run).show()
        if had_focus:
            (self.stop if running else self.run).setFocus()
        (self.run if running else self.stop).hide()
        self.bar.setVisible(running)
        if not running:
            self.bar.show_busy()
