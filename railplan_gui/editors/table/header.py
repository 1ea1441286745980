"""Headings that wrap long names, carry a unit or total, and turn upright in narrow columns."""

import math
from heapq import nlargest

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFontMetrics, QPainter
from PySide6.QtWidgets import QHeaderView

from railplan_gui.editors.table.model import Heading, TableModel
from railplan_gui.editors.table.painting import Span
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours

_MOST_LINES, _PADDING_PX = 3, 4
_UPRIGHT_BELOW_PX, _UPRIGHT_HEIGHT_PX, _WIDEST_PX = 44, 84, 190
_SMALLEST_FONT_PX = 9
_FIRST_ASIAN = "\u2e80"  # The Chinese, Japanese and Korean characters start here.
_NAMES_MEASURED = 20
_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine


def _wrap(text: str, metrics: QFontMetrics, width: int) -> list[str]:
    """A few lines, each cut short if it must be. Names without spaces break anywhere if Asian."""
    lines = [""]
    for word in text.split():
        pieces = list(word) if max(word) >= _FIRST_ASIAN else [word]
        for k, piece in enumerate(pieces):
            longer = f"{lines[-1]}{'' if k else ' '}{piece}".lstrip()
            if lines[-1] and len(lines) < _MOST_LINES and metrics.horizontalAdvance(longer) > width:
                lines.append(piece)
            else:
                lines[-1] = longer
    return [metrics.elidedText(line, Qt.TextElideMode.ElideRight, width) for line in lines]


def _widest(metrics: QFontMetrics, texts: set[str]) -> int:
    """Of thousands, measuring the longest few is near enough."""
    return max(map(metrics.horizontalAdvance, nlargest(_NAMES_MEASURED, texts, key=len)), default=0)


class TableHeader(QHeaderView):
    def __init__(self, orientation: Qt.Orientation, source: TableModel) -> None:
        super().__init__(orientation)
        self._source = source
        self._across = orientation == Qt.Orientation.Horizontal
        self.depth_px = self.least_depth = 0  # The height of column headings, or rows' width.
        self.setSectionsClickable(True)
        self.setMinimumSectionSize(3)

    def fit(self) -> None:
        """Take as much room as the headings need."""
        metrics, count = QFontMetrics(label_font()), self._source.shape[self._across]
        headings = [self._source.heading(k, self.orientation()) for k in range(count)]
        if self._across and count and self.sectionSize(0) >= _UPRIGHT_BELOW_PX:
            lines = [len(self._lines(h, self.sectionSize(k))) for k, h in enumerate(headings)]
            depth = max(lines) * metrics.height() + 2 * _PADDING_PX
        else:
            titles = _widest(metrics, {heading.title for heading in headings})
            details = _widest(metrics, {heading.detail for heading in headings})
            most = _UPRIGHT_HEIGHT_PX if self._across else _WIDEST_PX
            depth = min(titles, most) + 5 * _PADDING_PX + (details and details + 3 * _PADDING_PX)
        depth = max(depth, self.least_depth)
        if depth != self.depth_px:
            self.depth_px = depth
            self.geometriesChanged.emit()

    def spans_between(self, first_px: int, last_px: int) -> list[Span]:
        first, last = self.logicalIndexAt(first_px), self.logicalIndexAt(last_px)
        shown = range(first, self.count() if last < 0 else last + 1) if first >= 0 else ()
        return [Span(k, self.sectionViewportPosition(k), self.sectionSize(k)) for k in shown]

    def sizeHint(self) -> QSize:
        return QSize(self.depth_px, self.depth_px)

    def sectionSizeFromContents(self, section: int) -> QSize:
        return QSize(self.defaultSectionSize(), self.defaultSectionSize())

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        palette = self.palette()
        current = self.selectionModel().currentIndex()
        lit = section == (current.column() if self._across else current.row())
        painter.fillRect(rect, palette.midlight() if lit else palette.window())
        painter.setPen(palette.mid().color())
        if not self._across or rect.width() >= _SMALLEST_FONT_PX:
            painter.drawLine(rect.topRight(), rect.bottomRight())
        if self._across or rect.height() >= _SMALLEST_FONT_PX:
            painter.drawLine(rect.bottomLeft(), rect.bottomRight())
        if not self._across:
            self._paint_along(painter, rect, section)
        elif rect.width() >= _UPRIGHT_BELOW_PX:
            self._paint_stacked(painter, rect, self._source.column_heading(section))
        else:
            painter.save()
            painter.translate(rect.topLeft())
            painter.rotate(90)
            self._paint_along(
                painter, QRect(0, -rect.width(), rect.height(), rect.width()), section
            )
            painter.restore()

    def _lines(self, heading: Heading, width: int) -> list[str]:
        lines = _wrap(heading.title, QFontMetrics(label_font()), width - _PADDING_PX)
        return [*lines, heading.detail] if heading.detail else lines

    def _paint_stacked(self, painter: QPainter, rect: QRect, heading: Heading) -> None:
        painter.setFont(label_font())
        height, lines = painter.fontMetrics().height(), self._lines(heading, rect.width())
        for k, line in enumerate(lines):
            is_detail = bool(heading.detail) and k == len(lines) - 1
            top = rect.bottom() - _PADDING_PX - height if is_detail else _PADDING_PX + k * height
            self._set_ink(painter, muted=is_detail)
            box = QRect(rect.left(), top, rect.width(), height)
            painter.drawText(box, _LINE | Qt.AlignmentFlag.AlignHCenter, line)

    def _paint_along(self, painter: QPainter, rect: QRect, section: int) -> None:
        if rect.height() >= _SMALLEST_FONT_PX:
            self._paint_line(painter, rect, self._source.heading(section, self.orientation()))
            return
        # Too thin for a line of text: a few sections share the name of the middle one.
        group = math.ceil((_SMALLEST_FONT_PX + 2) / rect.height()) | 1  # Odd, to have a middle.
        middle, spare = section // group * group + group // 2, group // 2 * rect.height()
        if middle + group // 2 < self.count():
            ahead = (middle - section) * rect.height() * (-1 if self._across else 1)
            name = Heading(self._source.heading(middle, self.orientation()).title)
            painter.setClipRect(rect)
            self._paint_line(painter, rect.adjusted(0, ahead - spare, 0, ahead + spare), name)

    def _paint_line(self, painter: QPainter, rect: QRect, heading: Heading) -> None:
        font = label_font()
        font.setPixelSize(min(font.pixelSize(), max(_SMALLEST_FONT_PX, rect.height() - 2)))
        painter.setFont(font)
        metrics, inside = painter.fontMetrics(), rect.adjusted(6, -3, -6, 3)
        self._set_ink(painter, muted=True)
        painter.drawText(inside, _LINE | Qt.AlignmentFlag.AlignRight, heading.detail)
        room = inside.width() - metrics.horizontalAdvance(heading.detail and f" {heading.detail}")
        self._set_ink(painter, muted=False)
        if heading.alert:
            painter.setPen(Colours.of(self.palette()).conflict)
            painter.drawText(inside, _LINE | Qt.AlignmentFlag.AlignRight, "!")
        title = metrics.elidedText(heading.title, Qt.TextElideMode.ElideRight, room)
        painter.drawText(inside, _LINE, title)

    def _set_ink(self, painter: QPainter, *, muted: bool) -> None:
        palette = self.palette()
        painter.setPen((palette.placeholderText() if muted else palette.windowText()).color())
