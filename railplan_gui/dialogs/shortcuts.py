"""Every shortcut, read from the menus themselves so that the list cannot go stale."""

from collections.abc import Iterator

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QMainWindow,
    QMenu,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
)

from engine.text import tr
from railplan_gui.editors.table.help import TABLE_KEYS
from railplan_gui.service.chart import GESTURES as BAND_GESTURES
from railplan_gui.views.gestures.help import GESTURES


class ShortcutsDialog(QDialog):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("Shortcuts and gestures"))
        self.resize(720, 620)
        self.tree = QTreeWidget(columnCount=2)
        self.tree.setHeaderHidden(True)
        self.tree.setRootIsDecorated(False)
        self.tree.setItemsExpandable(False)
        for title, gestures in [
            (tr("Train graph"), GESTURES),
            (tr("Tables"), TABLE_KEYS),
            (tr("Service plan"), BAND_GESTURES),
        ]:
            self._add_group(title, [(tr(how), tr(what)) for how, what in gestures])
        for entry in window.menuBar().actions():
            if isinstance(menu := entry.menu(), QMenu):
                self._add_group(entry.iconText(), list(_shortcuts(menu)))
        self.tree.expandAll()
        self.tree.resizeColumnToContents(0)
        self.tree.setColumnWidth(0, self.tree.columnWidth(0) + 20)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.tree)
        layout.addWidget(buttons)

    def _add_group(self, title: str, rows: list[tuple[str, str]]) -> None:
        group = QTreeWidgetItem(self.tree, [title])
        font = group.font(0)
        font.setBold(True)
        group.setFont(0, font)
        group.setFirstColumnSpanned(True)
        for row in rows:
            QTreeWidgetItem(group, list(row))


def _shortcuts(menu: QMenu, prefix: str = "") -> Iterator[tuple[str, str]]:
    for entry in menu.actions():
        if isinstance(inner := entry.menu(), QMenu):
            yield from _shortcuts(inner, f"{prefix}{entry.iconText()} ▸ ")
        elif not entry.shortcut().isEmpty():
            yield (
                entry.shortcut().toString(QKeySequence.SequenceFormat.NativeText),
                prefix + entry.iconText(),
            )
