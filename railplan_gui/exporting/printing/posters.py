"""A departure poster: hours down the side and minutes across, as large as the page allows."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from engine.formats.printed.imprint import SEPARATOR
from engine.formats.printed.posters import Hour, Mark, Poster
from engine.model.edition import Edition
from engine.text import phrase, tr
from railplan_gui.exporting.pdf.canvas import (
    BAD,
    CENTRE,
    INK,
    NAVY,
    SMALL,
    TINT,
    WHITE,
    Block,
    Canvas,
    TextStyle,
    height_of,
    paginated,
    space,
)
from railplan_gui.exporting.pdf.document import Page
from railplan_gui.exporting.pdf.rows import PAD_PX, Cell, wrapped_row
from railplan_gui.exporting.printing.titles import banner

_HOUR_PX, _PAD_PX, _GAP_PX = 50, 8, 8
_TEXT_SIZES_PX = range(26, 9, -1)
_LEAST_UNBROKEN_PX = 16
_LINE_SPACING, _MOST_LINE_SPACING = 1.45, 2.2
_SIGN_SHARE, _SPACE_SHARE = 0.62, 0.42  # Of the size of the minutes.
_KEY = TextStyle(13)
_RIDES, _EXPRESS_RIDES = phrase("Minutes to: {stations}"), phrase("By express: {stations}")
_MOST_RIDE_TIMES = 0.15  # Of the page's height. A longer list is left out.


class _Grid(NamedTuple):
    """The sizes of the minutes, in pixels, and how many stand on a line."""

    text_px: int
    cell_px: float
    line_px: float
    abreast: int


def poster_pages(canvas: Canvas, poster: Poster, edition: Edition) -> Iterator[Page]:
    """One page, unless even the smallest type cannot hold the trains and their key."""
    top = banner(canvas, poster.platform.station, poster.towards, edition)
    notes, room = list(_notes(canvas, poster)), canvas.height - top.height
    grid = _grid(canvas, poster, room - height_of(notes) - 1)
    hours = [_hour(canvas, hour, grid, tinted=k % 2 == 0) for k, hour in enumerate(poster.hours)]
    for page in paginated([*hours, *notes], room):
        yield [top, *page]


def _grid(canvas: Canvas, poster: Poster, room: float) -> _Grid:
    """The largest type that fits, and that keeps each hour on one line if any legible type does."""
    width, most = canvas.width - _HOUR_PX - _PAD_PX, max(len(h.minutes) for h in poster.hours)
    fitting = []
    for px in _TEXT_SIZES_PX:
        needed = _width(canvas, list(poster.key), px)
        abreast = math.floor(width / needed)
        lines = sum(math.ceil(len(hour.minutes) / abreast) for hour in poster.hours)
        line_px = min(_MOST_LINE_SPACING * px, max(_LINE_SPACING * px, room / lines))
        grid = _Grid(px, min(width / min(abreast, most), 1.5 * needed), line_px, abreast)
        if _LINE_SPACING * px * lines <= room:
            fitting.append(grid)
    unbroken = (g for g in fitting if g.abreast >= most and g.text_px >= _LEAST_UNBROKEN_PX)
    return next(unbroken, fitting[0] if fitting else grid)


def _width(canvas: Canvas, marks: Sequence[Mark], px: int) -> float:
    """Of the minutes with the widest of these marks, and the space after them."""
    signs = max(canvas.width_of(mark.sign, _sign_style(px)) for mark in marks)
    return canvas.width_of("00", TextStyle(px)) + signs + _SPACE_SHARE * px


def _sign_style(px: int) -> TextStyle:
    return TextStyle(round(_SIGN_SHARE * px), BAD, bold=True)


def _hour(canvas: Canvas, hour: Hour, grid: _Grid, *, tinted: bool) -> Block:
    def draw(box: QRectF) -> None:
        if tinted:
            canvas.fill(box, TINT)
        side = QRectF(box.left(), box.top(), _HOUR_PX, box.height())
        canvas.fill(side, NAVY)
        canvas.rule(side.bottomLeft(), side.bottomRight(), WHITE)
        canvas.line(side, hour.label, TextStyle(grid.text_px, WHITE, bold=True), CENTRE)
        for number, (minute, mark) in enumerate(hour.minutes):
            line, column = divmod(number, grid.abreast)
            left, top = (
                side.right() + _PAD_PX + column * grid.cell_px,
                box.top() + line * grid.line_px,
            )
            _draw_minute(
                canvas, QRectF(left, top, grid.cell_px, grid.line_px), minute, mark, grid.text_px
            )

    return Block(grid.line_px * math.ceil(len(hour.minutes) / grid.abreast), draw)


def _draw_minute(canvas: Canvas, box: QRectF, minute: str, mark: Mark, px: int) -> None:
    """An express is white on black, which shows without colour too."""
    width = canvas.width_of(minute, TextStyle(px))
    if mark.is_express:
        canvas.fill(QRectF(box.left() - 2, box.center().y() - 0.6 * px, width + 3, 1.2 * px), INK)
    canvas.line(box, minute, TextStyle(px, WHITE if mark.is_express else INK))
    canvas.line(box.adjusted(width + 1, -0.4 * px, px, 0), mark.sign, _sign_style(px))


def _notes(canvas: Canvas, poster: Poster) -> Iterator[Block]:
    yield space(_GAP_PX)
    if len(poster.key) == 1 and not any(mark.sign for mark in poster.key):
        yield from (canvas.paragraph(meaning, _KEY) for meaning in poster.key.values())
    else:
        yield from _key(canvas, poster.key)
    yield space(_GAP_PX)
    ends = tr("First train {first}, last train {last}", first=poster.first, last=poster.last)
    yield canvas.paragraph(ends, _KEY._replace(bold=True))
    lists = [(_RIDES, poster.ride_minutes), (_EXPRESS_RIDES, poster.express_minutes)]
    rides = [canvas.paragraph(tr(text, stations=_listed(own)), SMALL) for text, own in lists if own]
    if height_of(rides) <= _MOST_RIDE_TIMES * canvas.height:
        yield from rides


def _listed(minutes: dict[str, int]) -> str:
    """No-break spaces keep each name on one line with its minutes."""
    return SEPARATOR.join(f"{name} ({own})".replace(" ", "\xa0") for name, own in minutes.items())


def _key(canvas: Canvas, key: dict[Mark, str]) -> Iterator[Block]:
    style = _KEY._replace(colour=BAD, bold=True)
    signs = {mark: mark.sign or tr("No mark") for mark in key}
    width = max(canvas.width_of(sign, style) for sign in signs.values()) + 3 * PAD_PX
    for mark, meaning in key.items():
        sign = Cell(signs[mark], width, style if mark.sign else _KEY, CENTRE)
        if mark.is_express:
            sign = sign._replace(style=style._replace(colour=WHITE), fill=INK)
        yield wrapped_row(canvas, [sign, Cell(meaning, canvas.width - width, _KEY)], 0, rule=WHITE)
