"""A row of a table."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt

from railplan_gui.exporting.pdf.canvas import LEFT, RULE, TINT, Block, Canvas, TextStyle

PAD_PX = 4


class Cell(NamedTuple):
    """`width` is in pixels. `fill` is a colour behind the text, or empty."""

    text: str
    width: float
    style: TextStyle
    side: Qt.AlignmentFlag = LEFT
    fill: str = ""


def table_row(
    canvas: Canvas, cells: Sequence[Cell], height: float, *, header: bool = False, rule: str = RULE
) -> Block:
    """`rule` is the colour of the line under it, or empty. A `header` stays with the next row."""

    def draw(box: QRectF) -> None:
        box = QRectF(box.left(), box.top(), sum(cell.width for cell in cells), box.height())
        if header:
            canvas.fill(box, TINT)
        left = box.left()
        for text, width, style, side, fill in cells:
            place = QRectF(left, box.top(), width, height)
            if fill:
                canvas.fill(place, fill)
            canvas.line(place.adjusted(PAD_PX, 0, -PAD_PX, 0), text, style, side)
            left += width
        if rule:
            canvas.rule(box.bottomLeft(), box.bottomRight(), rule)

    return Block(height, draw, keep_with_next=header)


def wrapped_row(
    canvas: Canvas, cells: Sequence[Cell], least: float, *, header: bool = False, rule: str = RULE
) -> Block:
    """As high as its longest text needs, so that no name is cut short."""
    heights = [canvas.height_of(c.text, c.style, c.width - 2 * PAD_PX) for c in cells]
    height = max(least, max(heights) + PAD_PX)
    background = table_row(
        canvas, [c._replace(text="") for c in cells], height, header=header, rule=rule
    )

    def draw(box: QRectF) -> None:
        background.draw(box)
        left = box.left()
        for cell, own in zip(cells, heights, strict=True):
            place = QRectF(left + PAD_PX, box.center().y() - own / 2, cell.width - 2 * PAD_PX, own)
            canvas.wrapped(place, cell.text, cell.style, cell.side)
            left += cell.width

    return background._replace(draw=draw)
