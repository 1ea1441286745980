"""Text styles and colours, and the blocks that pages are filled with."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextOption

INK, MUTED, RULE, TINT = "#1B2430", "#59636E", "#C9D1DA", "#EEF2F6"
NAVY, WARNING, WHITE = "#1F3A5F", "#FDF3DC", "#FFFFFF"
GOOD, BAD = "#1B5FA8", "#B4460F"  # Blue and orange, which the colour-blind can tell apart.
PLANS = ("#A9B3BF", NAVY)

LEFT, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
CENTRE = Qt.AlignmentFlag.AlignHCenter

_ONE_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip | Qt.TextFlag.TextSingleLine
_LINE_FLAGS = {side: side | _ONE_LINE for side in (LEFT, RIGHT, CENTRE)}
_SMALLEST_PX = 7


class TextStyle(NamedTuple):
    px: int
    colour: str = INK
    bold: bool = False
    italic: bool = False


TITLE, HEADING = TextStyle(20, NAVY, bold=True), TextStyle(14, NAVY, bold=True)
LEAD, BODY, SMALL, NOTE = (
    TextStyle(13, bold=True),
    TextStyle(11),
    TextStyle(10),
    TextStyle(9, MUTED),
)


class Block(NamedTuple):
    """It is never split between pages. `draw` takes the rectangle that it has been given."""

    height: float
    draw: Callable[[QRectF], object]
    keep_with_next: bool = False


class Canvas:
    """Draws on a page whose body is `width` by `height` pixels. Any name is drawn as plain text."""

    def __init__(self, painter: QPainter, width: float, height: float) -> None:
        self._painter, self.width, self.height = painter, width, height
        self._fonts: dict[TextStyle, tuple[QFont, QFontMetricsF]] = {}
        self._style: TextStyle | None = None  # That of the painter's font and pen.
        self._letters: set[str] = set()

    def line(self, box: QRectF, text: str, style: TextStyle, side: Qt.AlignmentFlag = LEFT) -> None:
        """Too long a text loses its middle, since names tend to differ at their ends."""
        if text:
            middle = Qt.TextElideMode.ElideMiddle
            shown = self._use(style).elidedText(text.replace("\n", " "), middle, box.width() + 1)
            self._letters.update(shown)
            self._painter.drawText(box, _LINE_FLAGS[side], shown)

    def wrapped(
        self, box: QRectF, text: str, style: TextStyle, side: Qt.AlignmentFlag = LEFT
    ) -> None:
        self._use(style)
        self._letters.update(text)
        self._painter.drawText(box.adjusted(0, 0, 0, style.px), text, _wrapping(side))

    def height_of(self, text: str, style: TextStyle, width: float) -> float:
        self._use(style)
        return self._painter.boundingRect(QRectF(0, 0, width, 1e4), text, _wrapping(LEFT)).height()

    def width_of(self, text: str, style: TextStyle) -> float:
        return self._use(style).horizontalAdvance(text) + 1

    def fitted(self, text: str, style: TextStyle, width: float) -> TextStyle:
        """The style, made smaller if the text is wider than `width`, but never illegible."""
        px = min(style.px, int(style.px * width / self.width_of(text, style)))
        return style._replace(px=max(px, min(style.px, _SMALLEST_PX), style.px // 2))

    def letters_without_font(self) -> list[str]:
        """Of all that have been drawn."""
        metrics = self._use(BODY)
        return sorted(
            x for x in self._letters if x.isprintable() and not metrics.inFontUcs4(ord(x))
        )

    def fill(self, box: QRectF, colour: str | QColor) -> None:
        self._painter.fillRect(box, QColor(colour))

    def rule(self, start: QPointF, end: QPointF, colour: str = RULE, width: float = 0.5) -> None:
        self._style = None
        self._painter.setPen(QPen(QColor(colour), width))
        self._painter.drawLine(start, end)

    def paragraph(self, text: str, style: TextStyle = BODY, *, bullet: bool = False) -> Block:
        indent = 12 * bullet

        def draw(box: QRectF) -> None:
            if bullet:
                self.wrapped(box, "•", style)
            self.wrapped(box.adjusted(indent, 0, 0, 0), text, style)

        return Block(self.height_of(text, style, self.width - indent) + 3, draw)

    def heading(self, text: str) -> Block:
        return Block(
            34,
            lambda box: self.line(box.adjusted(0, 11, 0, -4), text, HEADING),
            keep_with_next=True,
        )

    def boxed(self, title: str, texts: Sequence[str]) -> Block:
        """Set apart, so that it is not missed."""
        lines = [(title, BODY._replace(bold=True)), *((text, BODY) for text in texts)]
        heights = [self.height_of(text, style, self.width - 20) + 3 for text, style in lines]

        def draw(box: QRectF) -> None:
            self.fill(box.adjusted(0, 6, 0, 0), WARNING)
            top = box.top() + 13
            for (text, style), height in zip(lines, heights, strict=True):
                self.wrapped(QRectF(box.left() + 10, top, self.width - 20, height), text, style)
                top += height

        return Block(sum(heights) + 18, draw)

    def _use(self, style: TextStyle) -> QFontMetricsF:
        """Sets the painter's font and pen, and gives the font's measures."""
        if style not in self._fonts:
            font = QFont()
            font.setPixelSize(style.px)
            font.setBold(style.bold)
            font.setItalic(style.italic)
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
            self._fonts[style] = font, QFontMetricsF(font, self._painter.device())
        font, metrics = self._fonts[style]
        if style != self._style:
            self._style = style
            self._painter.setFont(font)
            self._painter.setPen(QColor(style.colour))
        return metrics


def _wrapping(side: Qt.AlignmentFlag) -> QTextOption:
    option = QTextOption(side)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    return option


def space(height: float) -> Block:
    return Block(height, lambda _: None)


def height_of(blocks: Sequence[Block]) -> float:
    return sum(block.height for block in blocks)


def draw_stacked(blocks: Sequence[Block], box: QRectF) -> None:
    top = box.top()
    for block in blocks:
        block.draw(QRectF(box.left(), top, box.width(), block.height))
        top += block.height


def stacked(blocks: Sequence[Block]) -> Block:
    """As one block, which no page break can part."""
    return Block(height_of(blocks), partial(draw_stacked, blocks))


def paginated(blocks: Sequence[Block], height: float) -> list[list[Block]]:
    """The blocks on pages of this height. The last must not be one that keeps with the next."""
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
