"""A small dialog for ticking some of the line's stations."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from engine.text import tr
from railplan_gui.appearance.controls import button, label


class StationDialog(QDialog):
    chosen = Signal(list)

    def __init__(
        self,
        parent: QWidget,
        title: str,
        explanation: str,
        names: Sequence[str],
        ticked: Collection[str] | None = None,
    ) -> None:
        """Unless it is given some that are `ticked` to begin with, it needs at least one."""
        super().__init__(parent)
        self._needs_one = ticked is None
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Stations"))
        self._items = [QListWidgetItem(name, self.list) for name in names]
        self._tick(ticked or ())
        buttons = QDialogButtonBox()
        self.confirm = buttons.addButton(title, buttons.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), buttons.ButtonRole.RejectRole)
        buttons.addButton(button(tr("Tick all"), self._all), buttons.ButtonRole.ResetRole)
        buttons.addButton(button(tr("Untick all"), self._none), buttons.ButtonRole.ResetRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (label(explanation, wrap=True), self.list, buttons):
            layout.addWidget(widget)
        self.confirm.setDefault(True)
        self.resize(420, 480)
        self.list.itemChanged.connect(self._enable)
        self._enable()

    def accept(self) -> None:
        self.chosen.emit(self._ticked())
        super().accept()

    def _ticked(self) -> list[str]:
        return [item.text() for item in self._items if item.checkState() == Qt.CheckState.Checked]

    def _all(self) -> None:
        self._tick({item.text() for item in self._items})

    def _none(self) -> None:
        self._tick(())

    def _tick(self, names: Collection[str]) -> None:
        for item in self._items:
            state = Qt.CheckState.Checked if item.text() in names else Qt.CheckState.Unchecked
            item.setCheckState(state)

    def _enable(self) -> None:
        self.confirm.setEnabled(bool(self._ticked()) or not self._needs_one)
