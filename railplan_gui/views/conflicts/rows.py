"""The rows of the conflict list. Of a long list, only a few are ever put into words."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QRect,
    QSize,
    Qt,
)
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from engine.conflicts.causes import Cause
from engine.conflicts.conflict import RULES, Conflict
from engine.model.clock import format_clock
from engine.text import tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_PADDING_PX, _INDENT_PX = 5, 12


class ConflictRow(NamedTuple):
    """A row: a `cause` with its worst conflict, or one conflict of the open cause above it."""

    conflict: Conflict
    cause: Cause | None = None

    @property
    def can_open(self) -> bool:
        return self.cause is not None and len(self.cause.conflicts) > 1

    @property
    def sentence(self) -> str:
        return (self.cause or self.conflict).sentence


class ConflictModel(QAbstractListModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.entries: list[ConflictRow] = []
        self._open: set[Hashable] = set()
        self._day = (0, 0)

    def show(self, causes: Sequence[Cause], day: tuple[int, int]) -> None:
        """`day` is the span of the service day. A cause that was open stays so."""
        self.beginResetModel()
        self._open &= {cause.key for cause in causes if len(cause.conflicts) > 1}
        self.entries, self._day = [], day
        for cause in causes:
            self.entries.append(ConflictRow(cause.worst, cause))
            self.entries += map(ConflictRow, cause.conflicts if cause.key in self._open else ())
        self.endResetModel()

    def is_open(self, row: int) -> bool:
        cause = self.entries[row].cause
        return cause is not None and cause.key in self._open

    def set_open(self, row: int, wanted: bool) -> None:
        entry = self.entries[row]
        if not (entry.cause and entry.can_open) or wanted == self.is_open(row):
            return
        first, last = row + 1, row + len(entry.cause.conflicts)
        self._open ^= {entry.cause.key}
        if wanted:
            self.beginInsertRows(QModelIndex(), first, last)
            self.entries[first:first] = map(ConflictRow, entry.cause.conflicts)
            self.endInsertRows()
        else:
            self.beginRemoveRows(QModelIndex(), first, last)
            del self.entries[first : last + 1]
            self.endRemoveRows()

    def heading(self, row: int) -> str:
        (opens, closes), (conflict, cause) = self._day, self.entries[row]
        all_day = not conflict.trips and conflict.start <= opens and conflict.end >= closes
        start = (cause.conflicts[0] if cause else conflict).start
        when = tr("All day") if all_day else format_clock(start, seconds=True)
        heading = f"{when} · {tr(RULES[conflict.rule])}"
        if cause and self.entries[row].can_open:
            return f"{'▾' if self.is_open(row) else '▸'} {heading} ({len(cause.conflicts):,})"
        return heading

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.entries)

    def data(self, index: Index, role: int = Role.DisplayRole) -> str | None:
        if role == Role.DisplayRole:
            return self.entries[index.row()].sentence
        if role == Role.ToolTipRole:
            return plain_tooltip(self.entries[index.row()].sentence)
        return None


class ConflictDelegate(QStyledItemDelegate):
    """Draws the time and the rule over the sentence."""

    def __init__(self, view: QListView, model: ConflictModel) -> None:
        super().__init__(view)
        self._view, self._model = view, model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        metrics, entries = self._view.fontMetrics(), self._model.entries
        # The scroll bar may come only after the rows are measured.
        width = (
            self._view.contentsRect().width() - self._view.verticalScrollBar().sizeHint().width()
        )
        room = QRect(0, 0, width - 3 * _PADDING_PX, 0)
        measured = _wordiest(entries) if self._view.uniformItemSizes() else [entries[index.row()]]
        height = max(
            metrics.boundingRect(_indented(room, e), Qt.TextFlag.TextWordWrap, e.sentence).height()
            for e in measured
        )
        return QSize(1, height + metrics.lineSpacing() + 2 * _PADDING_PX)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        entry, colours = self._model.entries[index.row()], Colours.of(self._view.palette())
        box = _indented(option.rect.adjusted(2 * _PADDING_PX, _PADDING_PX, -_PADDING_PX, -1), entry)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.faded(colours.accent, 0.2))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(option.rect, colours.faded(colours.text, 0.05))
        painter.setPen(colours.grid)
        painter.drawLine(option.rect.bottomLeft(), option.rect.bottomRight())
        painter.setPen(colours.conflict)
        painter.setFont(label_font(bold=entry.cause is not None))
        painter.drawText(box, Qt.TextFlag.TextSingleLine, self._model.heading(index.row()))
        painter.setPen(colours.text)
        painter.setFont(self._view.font())
        box.adjust(0, self._view.fontMetrics().lineSpacing(), 0, 0)
        painter.drawText(box, Qt.TextFlag.TextWordWrap, entry.sentence)
        painter.restore()


def _indented(box: QRect, entry: ConflictRow) -> QRect:
    return box if entry.cause else box.adjusted(_INDENT_PX, 0, 0, 0)


def _wordiest(entries: Sequence[ConflictRow]) -> Iterable[ConflictRow]:
    """The likely longest: for each rule and kind of row, that with the longest station name."""
    by_length = sorted(entries, key=lambda entry: len(entry.conflict.station))
    return {(e.conflict.rule, e.can_open, e.cause is None): e for e in by_length}.values()
