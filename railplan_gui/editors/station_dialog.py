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
from railplan_gui.appearance.controls import label


class StationDialog(QDialog):
    chosen = Signal(list)

    def __init__(
        self,
        parent: QWidget,
        title: str,
        explanation: str,
        names: Sequence[str],
        ticked: Collection[str],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Stations"))
        self._items = [QListWidgetItem(name, self.list) for name in names]
        for item in self._items:
            on = item.text() in ticked
            item.setCheckState(Qt.CheckState.Checked if on else Qt.CheckState.Unchecked)
        buttons = QDialogButtonBox()
        self.confirm = buttons.addButton(title, buttons.ButtonRole.AcceptRole)
        self.confirm.setDefault(True)
        buttons.addButton(tr("Cancel"), buttons.ButtonRole.RejectRole)
        buttons.addButton(tr("Tick all"), buttons.ButtonRole.ResetRole).clicked.connect(self._all)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (label(explanation, wrap=True), self.list, buttons):
            layout.addWidget(widget)
        self.resize(420, 480)
        self.list.itemChanged.connect(self._enable)
        self._enable()

    def accept(self) -> None:
        self.chosen.emit(self._ticked())
        super().accept()

    def _ticked(self) -> list[str]:
        return [item.text() for item in self._items if item.checkState() == Qt.CheckState.Checked]

    def _all(self) -> None:
        for item in self._items:
            item.setCheckState(Qt.CheckState.Checked)

    def _enable(self) -> None:
        self.confirm.setEnabled(bool(self._ticked()))
