"""The cells of a table that has stations down the side and a column of times for each trip."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from engine.formats.printed.working_timetable import Entry, Kind
from engine.model.timetable import Trip
from railplan_gui.exporting.pdf.canvas import CENTRE, GOOD, INK, MUTED, Canvas, TextStyle
from railplan_gui.exporting.pdf.rows import PAD_PX, Cell

EMPTY_RUN_FILL = "#EFEADF"
LEAST_ROW_PX, MOST_ROW_PX = 11, 18

_TEXT_SHARE = 0.72  # Of a row's height.
_LARGEST_TEXT_PX = 10
_WIDEST_NAME, _WIDEST_TRIP = 0.27, 0.2  # Shares of the page's width.
_WIDEST_TIME = "00:00:00"
_COLOURS: dict[Kind, str] = {"passing": GOOD, "elsewhere": MUTED, "other_branch": MUTED}


@dataclass(frozen=True)
class TimeColumns:
    """The sizes of such a table, in pixels. `batches` are the trips that stand side by side."""

    canvas: Canvas
    row_px: float
    style: TextStyle
    name_px: float
    time_px: float
    batches: Sequence[slice]

    def name_cell(self, name: str, *, bold: bool = True) -> Cell:
        room = self.name_px - 2 * PAD_PX
        style = self.canvas.fitted(name, self.style._replace(bold=bold), room)
        if self.canvas.width_of(name, style) > room + 1:  # Better light and whole than cut short.
            style = style._replace(bold=False)
        return Cell(name, self.name_px, style)

    def text_cell(self, text: str, trip: Trip, *, bold: bool = False) -> Cell:
        style = self.style._replace(bold=bold, italic=trip.empty)
        return Cell(text, self.time_px, style, CENTRE, EMPTY_RUN_FILL if trip.empty else "")

    def time_cell(self, entry: Entry, trip: Trip, *, faint: bool = False) -> Cell:
        cell = self.text_cell(entry.text, trip, bold=entry.kind == "overtaken")
        colour = _COLOURS.get(entry.kind, MUTED if faint and entry.kind == "time" else INK)
        italic = trip.empty or entry.kind == "passing"
        style = cell.style._replace(colour=colour, italic=italic)
        if style.bold:  # The columns are only as wide as an ordinary time.
            style = self.canvas.fitted(entry.text, style, self.time_px - 2 * PAD_PX)
        return cell._replace(style=style)


def time_columns(
    canvas: Canvas,
    *,
    row_px: float,
    names: Iterable[str],
    headings: Iterable[str],
    trips: Sequence[Trip],
    reserved_px: float = 0,
) -> TimeColumns:
    """`names` go down the side and `headings` over the trips. `reserved_px` lies between."""
    row_px = min(MOST_ROW_PX, max(LEAST_ROW_PX, row_px))
    style = TextStyle(min(_LARGEST_TEXT_PX, round(_TEXT_SHARE * row_px)))
    bold = style._replace(bold=True)

    def widest(texts: Iterable[str], most: float) -> float:
        needed = max(canvas.width_of(text, bold) for text in set(texts))
        return min(most * canvas.width, needed + 2 * PAD_PX)

    name_px = widest(names, _WIDEST_NAME)
    time_px = max(widest(headings, _WIDEST_TRIP), canvas.width_of(_WIDEST_TIME, style) + 2 * PAD_PX)
    room = canvas.width - name_px - reserved_px
    abreast = math.floor(room / time_px)
    batches = [slice(first, first + abreast) for first in range(0, len(trips), abreast)]
    return TimeColumns(canvas, row_px, style, name_px, room / abreast, batches)
