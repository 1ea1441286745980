"""The rows of the conflict list. Of a long list, only a few are ever put into words."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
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


class ConflictModel(QAbstractListModel):
    conflicts: Sequence[Conflict] = ()
    _day = (0, 0)

    def show(self, conflicts: Sequence[Conflict], day: tuple[int, int]) -> None:
        """`day` is the span of the service day."""
        self.beginResetModel()
        self.conflicts, self._day = conflicts, day
        self.endResetModel()

    def heading(self, conflict: Conflict) -> str:
        opens, closes = self._day
        all_day = not conflict.trips and conflict.start <= opens and conflict.end >= closes
        when = tr("All day") if all_day else format_clock(conflict.start, seconds=True)
        return f"{when} · {tr(RULES[conflict.rule])}"

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.conflicts)

    def data(self, index: Index, role: int = Role.DisplayRole) -> str | None:
        if role == Role.DisplayRole:
            return self.conflicts[index.row()].sentence
        if role == Role.ToolTipRole:
            return plain_tooltip(self.conflicts[index.row()].sentence)
        return None


class ConflictDelegate(QStyledItemDelegate):
    """Draws the time and the rule over the sentence."""

    def __init__(self, view: QListView, model: ConflictModel) -> None:
        super().__init__(view)
        self._view, self._model = view, model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        metrics, conflicts = self._view.fontMetrics(), self._model.conflicts
        # The scroll bar may come only after the rows are measured.
        width = (
            self._view.contentsRect().width() - self._view.verticalScrollBar().sizeHint().width()
        )
        room = QRect(0, 0, width - 3 * _PADDING_PX, 0)
        measured = (
            _wordiest(conflicts) if self._view.uniformItemSizes() else [conflicts[index.row()]]
        )
        height = max(
            metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, conflict.sentence).height()
            for conflict in measured
        )
        return QSize(1, height + metrics.lineSpacing() + 2 * _PADDING_PX)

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
        painter.drawText(box, Qt.TextFlag.TextSingleLine, self._model.heading(conflict))
        painter.setPen(colours.text)
        painter.setFont(self._view.font())
        box.adjust(0, self._view.fontMetrics().lineSpacing(), 0, 0)
        painter.drawText(box, Qt.TextFlag.TextWordWrap, conflict.sentence)
        painter.restore()


def _wordiest(conflicts: Sequence[Conflict]) -> Iterable[Conflict]:
    """Of each rule, the conflict at the station with the longest name."""
    by_length = sorted(conflicts, key=lambda conflict: len(conflict.station))
    return {conflict.rule: conflict for conflict in by_length}.values()
