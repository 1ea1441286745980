"""The rows of the conflict list. Only those in sight are ever put into words."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from engine.conflicts.conflict import RULES, Conflict
from engine.model.clock import format_clock
from engine.text import tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_PADDING_PX = 5
_SENTENCE_LETTERS = 125  # A long sentence with a long station name.


class ConflictModel(QAbstractListModel):
    conflicts: Sequence[Conflict] = ()

    def show(self, conflicts: Sequence[Conflict]) -> None:
        self.beginResetModel()
        self.conflicts = conflicts
        self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.conflicts)

    def data(self, index: Index, role: int = Role.DisplayRole) -> str | None:
        if role == Role.DisplayRole:
            return self.conflicts[index.row()].sentence
        if role == Role.ToolTipRole:
            return plain_tooltip(self.conflicts[index.row()].sentence)
        return None


class ConflictDelegate(QStyledItemDelegate):
    """The time and the rule, over the sentence. All rows are one height, which keeps them quick."""

    def __init__(self, view: QListView, model: ConflictModel) -> None:
        super().__init__(view)
        self._view, self._model = view, model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        metrics, width = self._view.fontMetrics(), self._view.viewport().width()
        lines = min(4, 1 + _SENTENCE_LETTERS * metrics.averageCharWidth() // max(width, 1))
        return QSize(1, (lines + 1) * metrics.lineSpacing() + 2 * _PADDING_PX)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        conflict, colours = self._model.conflicts[index.row()], Colours.of(self._view.palette())
        box = option.rect.adjusted(2 * _PADDING_PX, _PADDING_PX, -_PADDING_PX, -1)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.faded(colours.accent, 0.2))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(option.rect, colours.faded(colours.text, 0.05))
        painter.setPen(colours.grid)
        painter.drawLine(option.rect.bottomLeft(), option.rect.bottomRight())
        painter.setPen(colours.conflict)
        painter.setFont(label_font(bold=True))
        time = format_clock(conflict.start, seconds=True)
        painter.drawText(box, Qt.TextFlag.TextSingleLine, f"{time} · {tr(RULES[conflict.rule])}")
        painter.setPen(colours.text)
        painter.setFont(self._view.font())
        box.adjust(0, self._view.fontMetrics().lineSpacing(), 0, 0)
        painter.drawText(box, Qt.TextFlag.TextWordWrap, conflict.sentence)
        painter.restore()
