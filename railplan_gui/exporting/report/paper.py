"""The report's type and colours, and the blocks that its pages are filled with."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QTextOption

INK, MUTED, RULE, TINT = "#1B2430", "#59636E", "#C9D1DA", "#EEF2F6"
NAVY, WARNING = "#1F3A5F", "#FDF3DC"
GOOD, BAD = "#1B5FA8", "#B4460F"  # Blue and orange, which the colour-blind can tell apart.
PLANS = ("#A9B3BF", NAVY)

LEFT, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
CENTRE = Qt.AlignmentFlag.AlignHCenter


class Type(NamedTuple):
    px: int
    colour: str = INK
    bold: bool = False


TITLE, HEADING = Type(20, NAVY, bold=True), Type(14, NAVY, bold=True)
LEAD, BODY, SMALL, NOTE = Type(13, bold=True), Type(11), Type(10), Type(9, MUTED)


class Block(NamedTuple):
    """It is never split between pages. `draw` takes the rectangle that it has been given."""

    height: float
    draw: Callable[[QRectF], object]
    keep_with_next: bool = False


class Paper:
    """All text is drawn as plain text, whatever a name holds."""

    def __init__(self, painter: QPainter, width: float) -> None:
        self.painter, self.width = painter, width
        self._wrapping = QTextOption()
        self._wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)

    def line(self, box: QRectF, text: str, kind: Type, side: Qt.AlignmentFlag = LEFT) -> None:
        """Too long a text loses its middle, since names tend to differ at their ends."""
        self._use(kind)
        shown = self.painter.fontMetrics().elidedText(
            text.replace("\n", " "), Qt.TextElideMode.ElideMiddle, int(box.width()) + 1
        )
        flags = side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
        self.painter.drawText(box, flags | Qt.TextFlag.TextSingleLine, shown)

    def wrapped(self, box: QRectF, text: str, kind: Type) -> None:
        self._use(kind)
        self.painter.drawText(box.adjusted(0, 0, 0, kind.px), text, self._wrapping)

    def height_of(self, text: str, kind: Type, width: float) -> float:
        self._use(kind)
        return self.painter.boundingRect(QRectF(0, 0, width, 1e4), text, self._wrapping).height()

    def width_of(self, text: str, kind: Type) -> float:
        self._use(kind)
        return self.painter.fontMetrics().horizontalAdvance(text) + 1

    def fill(self, box: QRectF, colour: str | QColor) -> None:
        self.painter.fillRect(box, QColor(colour))

    def rule(self, start: QPointF, end: QPointF, colour: str = RULE, width: float = 0.5) -> None:
        self.painter.setPen(QPen(QColor(colour), width))
        self.painter.drawLine(start, end)

    def paragraph(self, text: str, kind: Type = BODY, *, bullet: bool = False) -> Block:
        indent = 12 * bullet

        def draw(box: QRectF) -> None:
            if bullet:
                self.wrapped(box, "•", kind)
            self.wrapped(box.adjusted(indent, 0, 0, 0), text, kind)

        return Block(self.height_of(text, kind, self.width - indent) + 3, draw)

    def heading(self, text: str) -> Block:
        return Block(34, lambda box: self.line(box.adjusted(0, 11, 0, -4), text, HEADING), True)

    def boxed(self, title: str, texts: Sequence[str]) -> Block:
        """Set apart, so that it is not missed."""
        lines = [(title, BODY._replace(bold=True)), *((text, BODY) for text in texts)]
        heights = [self.height_of(text, kind, self.width - 20) + 3 for text, kind in lines]

        def draw(box: QRectF) -> None:
            self.fill(box.adjusted(0, 6, 0, 0), WARNING)
            top = box.top() + 13
            for (text, kind), height in zip(lines, heights, strict=True):
                self.wrapped(QRectF(box.left() + 10, top, self.width - 20, height), text, kind)
                top += height

        return Block(sum(heights) + 18, draw)

    def _use(self, kind: Type) -> None:
        font = QFont()
        font.setPixelSize(kind.px)
        font.setBold(kind.bold)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self.painter.setFont(font)
        self.painter.setPen(QColor(kind.colour))


def space(height: float) -> Block:
    return Block(height, lambda _: None)


def height_of(blocks: Sequence[Block]) -> float:
    return sum(block.height for block in blocks)


def paginated(blocks: Sequence[Block], height: float) -> list[list[Block]]:
    pages: list[list[Block]] = [[]]
    together: list[Block] = []
    for block in blocks:
        together.append(block)
        if not block.keep_with_next:
            if pages[-1] and height_of([*pages[-1], *together]) > height:
                pages.append([])
            pages[-1] += together
            together = []
    return pages
