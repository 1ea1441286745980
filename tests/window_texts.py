"""Collecting all that a window says: in widgets, tooltips, menus, tables and painted plots."""

import html
import re
from contextlib import contextmanager
from itertools import product
from unittest import mock

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QAction, QPainter
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QGraphicsTextItem,
    QGraphicsView,
    QListWidget,
    QMenu,
    QTabBar,
    QTableView,
    QTabWidget,
    QTreeWidget,
    QWidget,
)

_PROPERTIES = ("text", "title", "toolTip", "placeholderText", "accessibleName", "windowTitle")
_ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)
_MOST_ROWS = 80


def texts_in(root):
    """Of a widget and all its children, with each visible tab opened in turn."""
    with _painted_texts() as texts:
        _paint_each_tab(root)
    for menu in root.findChildren(QMenu):
        menu.aboutToShow.emit()
    for part in (root, *root.findChildren(QWidget), *root.findChildren(QAction)):
        texts += _texts_of(part)
    return {_without_markup(text).strip() for text in texts if isinstance(text, str) and text}


def cells_in(root):
    """Each visible table's cells, as (the headings of its row and column, its text)."""
    for table in filter(QTableView.isVisible, root.findChildren(QTableView)):
        model = table.model()
        for index in _indexes(model):
            row = model.headerData(index.row(), Qt.Orientation.Vertical)
            column = model.headerData(index.column(), Qt.Orientation.Horizontal)
            yield " ".join(f"{row} {column}".split()), str(index.data() or "")


@contextmanager
def _painted_texts():
    texts, draw = [], QPainter.drawText

    def record(painter, *arguments):
        texts.extend(arguments)
        return draw(painter, *arguments)

    with mock.patch.object(QPainter, "drawText", record):
        yield texts


def _paint_each_tab(root):
    QApplication.processEvents()
    root.grab()
    for tabs in filter(QTabWidget.isVisible, root.findChildren(QTabWidget)):
        current = tabs.currentIndex()
        for other in (k for k in range(tabs.count()) if k != current and tabs.isTabVisible(k)):
            tabs.setCurrentIndex(other)
            _paint_each_tab(tabs.currentWidget())
        tabs.setCurrentIndex(current)


def _texts_of(part):
    yield from map(part.property, _PROPERTIES)
    if isinstance(part, QTabBar):
        yield from (
            text(k) for text in (part.tabText, part.tabToolTip) for k in range(part.count())
        )
    elif isinstance(part, QComboBox):
        yield from map(part.itemText, range(part.count()))
    elif isinstance(part, QGraphicsView):
        yield from (
            i.toPlainText() for i in part.scene().items() if isinstance(i, QGraphicsTextItem)
        )
    elif isinstance(part, QTableView):
        yield from _texts_of_table(part.model())
    elif isinstance(part, QListWidget | QTreeWidget):
        yield from _texts_of_tree(part, QModelIndex())


def _texts_of_tree(view, parent):
    model, columns = view.model(), view.columnCount() if isinstance(view, QTreeWidget) else 1
    for row in range(model.rowCount(parent)):
        yield from (model.index(row, column, parent).data() for column in range(columns))
        yield from _texts_of_tree(view, model.index(row, 0, parent))


def _texts_of_table(model):
    sides = {Qt.Orientation.Horizontal: model.columnCount(), Qt.Orientation.Vertical: _rows(model)}
    for role in _ROLES:
        yield from (index.data(role) for index in _indexes(model))
        yield from (model.headerData(k, side, role) for side in sides for k in range(sides[side]))


def _rows(model):
    return min(model.rowCount(), _MOST_ROWS)


def _indexes(model):
    return (model.index(*cell) for cell in product(range(_rows(model)), range(model.columnCount())))


def _without_markup(text):
    return html.unescape(re.sub(r"<[^>]*>", "", text)) if text.startswith("<") else text
