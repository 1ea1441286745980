"""The sheets Up and Down: trains as columns, stations down the side.

Their names and labels are not translated, because they are read back in any language.
"""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Book, Style, as_empty_run, as_time, width_of
from engine.network.track import DOWN, UP
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

SHEET_NAMES = {UP: "Up", DOWN: "Down"}
TRIP, DUTY, UNIT, PINNED, EMPTY = "Trip", "Duty", "Unit", "Pinned", "Empty run"
ARRIVES, DEPARTS = "arr", "dep"

_LABEL_COLUMNS = 2
_ROW_POINTS = 13.5
_PORTRAIT_POINTS, _LANDSCAPE_POINTS = 730, 485  # The height of A4 within its margins.
_SMALLEST_SCALE = 0.6
_WIDEST_NAME = 32  # A longer one is set smaller, and leaves the page to the trains.
_GREY = "#59636E"


def add_working_timetable(book: Book, evaluation: "Evaluation", direction: int) -> None:
    rows = np.flatnonzero(evaluation.grid.direction == direction)
    trips = [evaluation.timetable.trips[row] for row in rows]
    step = 1 if direction == UP else -1
    names = evaluation.scenario.names[::step]
    arrivals = evaluation.grid.arrival[rows, ::step]
    departures = evaluation.grid.departure[rows, ::step]
    # A trip has no arrival where it starts, and no departure where it ends.
    runs = ~np.isnan(arrivals[:, :-1] + arrivals[:, 1:])
    arrivals[:, 1:][~runs] = departures[:, :-1][~runs] = np.nan

    labels = {
        TRIP: [trip.name for trip in trips],
        DUTY: [trip.duty for trip in trips],
        UNIT: [trip.unit for trip in trips],
        PINNED: ["yes" if trip.pinned else "" for trip in trips],
    }
    if any(trip.empty for trip in evaluation.timetable):
        labels[EMPTY] = ["yes" if trip.empty else "" for trip in trips]
    headers = len(labels)

    def by_trip(style: Style) -> list[Style]:
        tinted = as_empty_run(style)
        return [tinted if trip.empty else style for trip in trips]

    heading = tr("Working timetable: {first} to {last}", first=names[0], last=names[-1])
    lines = headers + 2 * len(names) - 2
    lines_a_page, scale, landscape = _paging(lines)
    sheet = book.add_sheet(SHEET_NAMES[direction], heading, landscape=landscape)
    page = sheet.page
    page.set_default_row(_ROW_POINTS)
    page.set_column(0, 0, min(width_of([*names, *labels]), _WIDEST_NAME))
    page.set_column(1, 1, 4.5)
    width = width_of((text for texts in labels.values() for text in texts), least=8)
    page.set_column(_LABEL_COLUMNS, _LABEL_COLUMNS + len(trips), width)
    page.freeze_panes(headers, _LABEL_COLUMNS)
    page.repeat_rows(0, headers - 1)
    page.repeat_columns(0, _LABEL_COLUMNS - 1)
    page.set_print_scale(math.floor(100 * scale))
    # Long lines break between stations, never between an arrival and its departure.
    pairs = (lines_a_page - headers) // 2 * 2
    page.set_h_pagebreaks(list(range(headers + pairs - 1, lines - 1, pairs)))

    for label, texts in labels.items():
        style = replace(cells.HEADER, bold=label == TRIP, bottom=int(sheet.rows == headers - 1))
        side = replace(style, bold=True, align="left")
        sheet.add_row([label, None, *texts], [side, side, *by_trip(style)])
    for k, name in enumerate(names):
        events = [(ARRIVES, arrivals[:, k])] if k else []
        events += [(DEPARTS, departures[:, k])] if k < len(names) - 1 else []
        for number, (label, times) in enumerate(events):
            rule = int(number == len(events) - 1)
            styles = [
                replace(
                    cells.TEXT, bottom=rule, shrink=True, bold=not number, font_color=_GREY * number
                ),
                replace(cells.TEXT, bottom=rule, font_color=_GREY),
                *by_trip(replace(cells.TIME, bottom=rule, font_color=_GREY * (1 - rule))),
            ]
            values = [None if math.isnan(time) else as_time(time) for time in times.tolist()]
            sheet.add_row([name, label, *values], styles)


def _paging(lines: int) -> tuple[int, float, bool]:
    """Lines a page, print scale and whether landscape, so that a whole trip fits if it can."""
    height = lines * _ROW_POINTS
    if height * 0.8 <= _LANDSCAPE_POINTS:
        return lines + 2, min(1, _LANDSCAPE_POINTS / height), True
    if height * _SMALLEST_SCALE <= _PORTRAIT_POINTS:
        return lines + 2, min(0.8, _PORTRAIT_POINTS / height), False
    return int(_PORTRAIT_POINTS / _SMALLEST_SCALE / _ROW_POINTS), _SMALLEST_SCALE, False
