"""Who gains and who loses, as a map of stations and hours."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from engine.comparison.gains import NOTICED_S, Gains
from engine.text import phrase, tr
from railplan_gui.exporting.pdf.canvas import (
    BAD,
    CENTRE,
    GOOD,
    INK,
    NOTE,
    RIGHT,
    TINT,
    Block,
    Canvas,
    TextStyle,
)
from railplan_gui.exporting.report.charts import hour_labels, key

_LEAST_ROW_PX, _MOST_ROW_PX = 10, 18
_FEWEST_ROWS = 12
_HOURS_PX, _KEY_PX = 16, 20
_STEPS_S = (NOTICED_S, 60, 120)
_SHADES = {-1: ("#CFE2F5", "#7FB0E0", GOOD), 1: ("#FBDDC4", "#F0A068", BAD)}
_LABEL = TextStyle(8)
_SHARED_ROWS = phrase("Neighbouring stations share a row. The report as a workbook has each.")
_NOTE = phrase(
    "The change in the mean wait, in seconds, by where and when passengers come. Blue is shorter "
    "and orange longer. A × is where more get no train, and a blank where one of the plans carries "
    "nobody. Time on the train is not in it."
)


def gains_map(canvas: Canvas, gains: Gains, room: float) -> Iterator[Block]:
    """A long line's neighbouring stations share a row, so that it fits the `room`."""
    note = canvas.paragraph(f"{tr(_NOTE)} {tr(_SHARED_ROWS)}", NOTE)
    room = math.floor(room - _HOURS_PX - _KEY_PX - note.height) - 1
    shown = gains.in_rows(max(_FEWEST_ROWS, int(room // _LEAST_ROW_PX)))
    row_px = float(np.clip(room / len(shown.stations), _LEAST_ROW_PX, _MOST_ROW_PX))
    yield Block(
        _HOURS_PX + row_px * len(shown.stations),
        partial(_draw, canvas, shown, row_px),
        keep_with_next=True,
    )
    entries = [
        *zip(_SHADES[-1][::-1], (f"−{step} {tr('s')}" for step in _STEPS_S[::-1]), strict=True),
        (TINT, "0"),
        *zip(_SHADES[1], (f"+{step} {tr('s')}" for step in _STEPS_S), strict=True),
    ]
    yield Block(_KEY_PX, partial(key, canvas, entries), keep_with_next=True)
    yield note if len(shown.stations) < len(gains.stations) else canvas.paragraph(tr(_NOTE), NOTE)


def _draw(canvas: Canvas, gains: Gains, row_px: float, box: QRectF) -> None:
    names_px = min(
        0.36 * box.width(), max(canvas.width_of(name, _LABEL) for name in gains.stations)
    )
    cells = box.adjusted(names_px + 6, _HOURS_PX, 0, 0)
    column = cells.width() / len(gains.hours)
    hour_labels(canvas, gains.hours, QRectF(cells.left(), box.top(), cells.width(), _HOURS_PX))
    for row, name in enumerate(gains.stations):
        top = cells.top() + row * row_px
        canvas.line(QRectF(box.left(), top, names_px, row_px), name, _LABEL, RIGHT)
        for k, change_s in enumerate(gains.change_s[row].round().tolist()):
            cell = QRectF(cells.left() + k * column, top, column - 0.6, row_px - 0.6)
            text, colour = "", INK
            if abs(change_s) >= NOTICED_S:
                step = sum(abs(change_s) >= least for least in _STEPS_S)
                canvas.fill(cell, _SHADES[1 if change_s > 0 else -1][step - 1])
                text = f"{change_s:+.0f}".replace("-", "−")
                colour = "white" if step == len(_STEPS_S) else INK
            elif not np.isnan(change_s):
                canvas.fill(cell, TINT)
            if gains.more_stranded[row, k]:
                canvas.line(cell, "×", TextStyle(10, colour, bold=True), CENTRE)
            elif text and canvas.width_of(text, TextStyle(7)) <= cell.width() + 1:
                canvas.line(cell.adjusted(-2, 0, 2, 0), text, TextStyle(7, colour), CENTRE)
        if row and not gains.follows_on[row]:  # Another branch starts.
            canvas.rule(QPointF(box.left(), top), QPointF(box.right(), top), INK)
