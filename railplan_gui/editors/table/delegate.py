"""Drawing a cell and editing it in place."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QAbstractItemModel, QEvent, QPoint, QRect, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from engine.text import tr
from railplan_gui.editors.table.model import Index, Look, Role, cell_of
from railplan_gui.views.colours import Colours

if TYPE_CHECKING:
    from railplan_gui.editors.table.view import Table

_LEFT = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextSingleLine
_RIGHT = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight | Qt.TextFlag.TextSingleLine
_SELECTED, _CURRENT = QStyle.StateFlag.State_Selected, QStyle.StateFlag.State_HasFocus
_ELIDE = Qt.TextElideMode.ElideRight
_HEAT_STEPS = 32
_PADDING_PX, _TICK_PX, _NARROWEST_TEXT_PX = 6, 14, 34


class CellDelegate(QStyledItemDelegate):
    """Asks the model once for a cell's look; Qt's own delegate would ask it seven times."""

    def __init__(self, table: "Table") -> None:
        super().__init__(table)
        self._table, self._source = table, table.source
        self.restyle()

    def restyle(self) -> None:
        colours = Colours.of(self._table.palette())
        self._text, self._muted, self._accent = colours.text, colours.muted, colours.accent
        self._red, self._pink = colours.conflict, colours.faded(colours.conflict, 0.14)
        self._band, self._base = colours.faded(colours.text, 0.05), colours.background
        self._selection = QColor(colours.accent)
        self._selection.setAlpha(60)
        steps = range(_HEAT_STEPS + 1)
        strongest = 0.6 if colours.dark else 0.9
        self._heat = [colours.faded(colours.series(1), strongest * k / _HEAT_STEPS) for k in steps]

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        look, rect, state = self._source.look(cell_of(index)), option.rect, option.state
        if look.fault:
            painter.fillRect(rect, self._pink)
        elif look.heat:
            painter.fillRect(rect, self._heat[round(look.heat * _HEAT_STEPS)])
        elif look.shaded:
            painter.fillRect(rect, self._band)
        elif state & _SELECTED:  # Over the style's own fill, on which our text cannot be read.
            painter.fillRect(rect, self._base)
        if state & _SELECTED:
            painter.fillRect(rect, self._selection)
        if look.text and rect.width() >= _NARROWEST_TEXT_PX:
            self._paint_text(painter, rect, look)
        if look.tick is not None:
            self._paint_tick(painter, _tick_box(rect), look.tick)
        if look.fault:
            # A corner mark, so that a fault is not told by colour alone.
            corner = rect.topLeft()
            painter.setPen(self._red)
            painter.setBrush(self._red)
            painter.drawPolygon([corner, corner + QPoint(6, 0), corner + QPoint(0, 6)])
        if state & _CURRENT:
            painter.setPen(QPen(self._accent, 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(rect.adjusted(1, 1, -1, -1))

    def _paint_text(self, painter: QPainter, rect: QRect, look: Look) -> None:
        font = self._table.font()
        font.setBold(look.bold)
        painter.setFont(font)
        painter.setPen(self._red if look.fault else self._muted if look.muted else self._text)
        inside = rect.adjusted(_PADDING_PX, 0, -_PADDING_PX, 0)
        text = painter.fontMetrics().elidedText(look.text, _ELIDE, inside.width())
        painter.drawText(inside, _LEFT if look.left else _RIGHT, text)

    def _paint_tick(self, painter: QPainter, box: QRect, ticked: bool) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(self._accent if ticked else self._muted)
        painter.setBrush(self._accent if ticked else self._base)
        painter.drawRoundedRect(box.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
        if ticked:
            painter.setPen(QPen(self._base, 2))
            painter.drawPolyline([box.topLeft() + QPoint(*p) for p in [(4, 7), (6, 10), (10, 4)]])
        painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        field = self._source.field(cell_of(index))
        if field.kind == "choice":
            box = QComboBox(parent)
            box.addItems([tr(label) for _, label in field.choices])
            box.activated.connect(self._chosen)
            return box
        line = QLineEdit(parent)
        line.setFrame(False)
        if field.kind != "text":
            line.setAlignment(Qt.AlignmentFlag.AlignRight)
        return line

    def _chosen(self) -> None:
        box = self.sender()
        self.commitData.emit(box)
        self.closeEditor.emit(box, self.EndEditHint.NoHint)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QComboBox):
            editor.setCurrentText(index.data(Role.EditRole))
        # A result that arrives from the optimiser must not wipe what is being typed.
        elif isinstance(editor, QLineEdit) and not editor.isModified():
            editor.setText(index.data(Role.EditRole))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QComboBox):
            model.setData(index, editor.currentText())
        elif isinstance(editor, QLineEdit):
            model.setData(index, editor.text())

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        """Cells of a matrix fitted to the window are too small to type in."""
        least = QRect(0, 0, 64, editor.fontMetrics().height() + 4)
        editor.setGeometry(option.rect.united(least.translated(option.rect.topLeft())))

    def editorEvent(
        self, event: QEvent, model: QAbstractItemModel, option: QStyleOptionViewItem, index: Index
    ) -> bool:
        cell = cell_of(index)
        if not self._source.editable(cell) or self._source.field(cell).kind != "flag":
            return False
        if isinstance(event, QMouseEvent):
            toggled = (
                event.type() == QEvent.Type.MouseButtonRelease
                and event.button() == Qt.MouseButton.LeftButton
                and _tick_box(option.rect)
                .adjusted(-4, -4, 4, 4)
                .contains(event.position().toPoint())
            )
        else:
            toggled = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
        if toggled:
            model.setData(index, self._source.field(cell).format(not self._source.value(cell)))
        return toggled


def _tick_box(cell: QRect) -> QRect:
    box = QRect(0, 0, _TICK_PX, _TICK_PX)
    box.moveCenter(cell.center())
    return box
