"""What stands at the top of a page: a plain title for staff, a banner for passengers."""

from PySide6.QtCore import QRectF

from engine.formats.printed.imprint import SEPARATOR, stated_validity
from engine.model.edition import Edition
from railplan_gui.exporting.pdf.canvas import NAVY, WHITE, Block, Canvas, TextStyle

_TITLE, _TITLE_PX = TextStyle(17, NAVY, bold=True), 32
_NAME, _SUBTITLE = TextStyle(38, WHITE, bold=True), TextStyle(23, WHITE, bold=True)
_EDITION = TextStyle(14, WHITE)
_PAD_PX, _GAP_PX, _LINE_SPACING = 16, 10, 1.4


def title(canvas: Canvas, text: str) -> Block:
    style = canvas.fitted(text, _TITLE, canvas.width)
    return Block(_TITLE_PX, lambda box: canvas.line(box.adjusted(0, 0, 0, -8), text, style))


def banner(canvas: Canvas, name: str, subtitle: str, edition: Edition) -> Block:
    """Its last line has the line's name, the days and the dates, as far as they are set."""
    facts = SEPARATOR.join(filter(None, (edition.line_name, stated_validity(edition))))
    width = canvas.width - 2 * _PAD_PX
    wanted = [(name, _NAME), (subtitle, _SUBTITLE), (facts, _EDITION)]
    lines = [(text, canvas.fitted(text, style, width)) for text, style in wanted if text]

    def draw(box: QRectF) -> None:
        canvas.fill(box.adjusted(0, 0, 0, -_GAP_PX), NAVY)
        top = box.top() + _PAD_PX / 2
        for text, style in lines:
            height = _LINE_SPACING * style.px
            canvas.line(QRectF(box.left() + _PAD_PX, top, width, height), text, style)
            top += height

    return Block(_LINE_SPACING * sum(style.px for _, style in lines) + _PAD_PX + _GAP_PX, draw)
