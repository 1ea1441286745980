"""Editing a cell in place."""

from PySide6.QtCore import QAbstractItemModel, QEvent, QMargins, QObject, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from engine.text import tr
from railplan_gui.editors.table.keys import ENTER, TAB, Key, Modifiers, keystroke
from railplan_gui.editors.table.model import Index, Role, TableModel, cell_of
from railplan_gui.editors.table.painting import tick_box

_UP_AND_DOWN = (Key.Key_Up, Key.Key_Down, Key.Key_PageUp, Key.Key_PageDown)
_NARROWEST_EDITOR_PX, _TICK_REACH_PX = 64, 4


class CellDelegate(QStyledItemDelegate):
    picked = Signal()  # One of a cell's suggestions, which ends the typing.
    finished = Signal(Key, Modifiers)  # The typing has been ended by this key.

    def __init__(self, source: TableModel) -> None:
        super().__init__(source)
        self._source, self._choosing = source, (0, 0)
        # As in a spreadsheet, Left and Right leave a cell that is typed over, but not after F2.
        self.typing_over = False

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            key, modifiers = keystroke(event)
            if key == Key.Key_F2:
                self.typing_over = not self.typing_over
                return True
            if key in (*ENTER, *TAB) or (isinstance(editor, QLineEdit) and self._leaves(key)):
                self.finished.emit(key, modifiers)
                return True
        return super().eventFilter(editor, event)

    def _leaves(self, key: Key) -> bool:
        return key in _UP_AND_DOWN or (self.typing_over and key in (Key.Key_Left, Key.Key_Right))

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        field = self._source.field(cell_of(index))
        if field.kind == "choice":
            box = QComboBox(parent)
            box.addItems([tr(label) for _, label in field.choices])
            self._choosing = cell_of(index)
            box.activated.connect(self._chosen)
            return box
        if suggestions := self._source.suggestions(cell_of(index)):
            box = QComboBox(parent, editable=True, maxVisibleItems=20)
            box.setInsertPolicy(box.InsertPolicy.NoInsert)
            box.addItems(suggestions)
            box.activated.connect(self.picked)
            return box
        line = QLineEdit(parent)
        line.setFrame(False)
        if field.kind != "text":
            line.setAlignment(Qt.AlignmentFlag.AlignRight)
        return line

    def _chosen(self) -> None:
        """The list closes first, because a choice may change which rows the table has."""
        box = self.sender()
        assert isinstance(box, QComboBox)
        self.closeEditor.emit(box, self.EndEditHint.NoHint)
        self._source.enter({self._choosing: box.currentText()})

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        line = line_of(editor)
        # A result that arrives from the optimiser must not wipe what is being typed.
        if line and line.isModified():
            return
        text = index.data(Role.EditRole)
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findText(text))
        if line:
            line.setText(text)
            line.selectAll()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if line := line_of(editor):
            model.setData(index, line.text())

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        """Cells of a matrix fitted to the window are too small to type in."""
        least = QRect(0, 0, _NARROWEST_EDITOR_PX, editor.fontMetrics().height() + 4)
        editor.setGeometry(option.rect.united(least.translated(option.rect.topLeft())))

    def editorEvent(
        self, event: QEvent, model: QAbstractItemModel, option: QStyleOptionViewItem, index: Index
    ) -> bool:
        cell = cell_of(index)
        if not self._source.editable(cell) or self._source.field(cell).kind != "flag":
            return False
        if isinstance(event, QMouseEvent):
            target = tick_box(option.rect).marginsAdded(QMargins() + _TICK_REACH_PX)
            toggled = (
                event.type() == QEvent.Type.MouseButtonRelease
                and event.button() == Qt.MouseButton.LeftButton
                and target.contains(event.position().toPoint())
            )
        else:
            toggled = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
        if toggled:
            model.setData(index, self._source.field(cell).format(not self._source.value(cell)))
        return toggled


def line_of(editor: QWidget | None) -> QLineEdit | None:
    """Where an editor holds typed text. A list of fixed choices has none."""
    line = editor.lineEdit() if isinstance(editor, QComboBox) else editor
    return line if isinstance(line, QLineEdit) else None
