"""The wizard's controls. Each shows what was detected, and signals only what the user picks."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem

from engine.text import tr


class Picker(QComboBox):
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__(placeholderText=tr("Choose…"), maxVisibleItems=16)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(12)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.values: list[Any] = []
        self.activated.connect(self._pick)

    def offer(self, options: Iterable[tuple[Any, str]], current: Any) -> None:
        """`options` are values with their labels. None is shown if `current` is not among them."""
        pairs = list(options)
        self.clear()
        self.values = [value for value, _ in pairs]
        self.addItems([label for _, label in pairs])
        self.setCurrentIndex(self.values.index(current) if current in self.values else -1)
        self.view().setMinimumWidth(min(500, self.view().sizeHintForColumn(0) + 30))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the form must not change how the file is read.

    def _pick(self, position: int) -> None:
        self.picked.emit(self.values[position])


class TickList(QListWidget):
    """A click takes that row alone; its tick box adds it to the others."""

    picked = Signal(object)

    def __init__(self, tooltip: str, rows_in_sight: int) -> None:
        super().__init__()
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setToolTip(tooltip)
        self.values: list[str] = []
        self._rows_in_sight = rows_in_sight
        self._ticked = False
        self.itemPressed.connect(self._press)
        self.itemChanged.connect(self._tick)
        self.itemClicked.connect(self._click)

    def offer(self, labels: Mapping[str, str], chosen: Collection[str]) -> None:
        """`labels` are by value."""
        self.blockSignals(True)
        if [item.text() for item in self._items()] != list(labels.values()):
            self.clear()
            self.addItems(list(labels.values()))
        self.values = list(labels)
        for item, value in zip(self._items(), labels, strict=True):
            on = value in chosen
            item.setCheckState(Qt.CheckState.Checked if on else Qt.CheckState.Unchecked)
        self.blockSignals(False)
        self.ensurePolished()  # The style sheet pads the rows.
        rows = min(len(labels), self._rows_in_sight)
        self.setFixedHeight(max(0, self.sizeHintForRow(0)) * rows + 2 * self.frameWidth() + 2)

    def _items(self) -> list[QListWidgetItem]:
        return [self.item(row) for row in range(self.count())]

    def _press(self) -> None:
        self._ticked = False

    def _tick(self) -> None:
        self._ticked = True
        ticked = (item for item in self._items() if item.checkState() == Qt.CheckState.Checked)
        self.picked.emit(tuple(self.values[self.row(item)] for item in ticked))

    def _click(self, item: QListWidgetItem) -> None:
        if not self._ticked:
            self.picked.emit((self.values[self.row(item)],))
