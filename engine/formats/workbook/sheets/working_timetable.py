"""The sheets Up and Down: trains as columns, stations down the side.

Their names and labels are not translated, because they are read back in any language.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from engine.formats.printed.working_timetable import (
    TRIP,
    YES,
    Entry,
    Kind,
    Row,
    Rule,
    working_timetable,
)
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Style, Workbook, Worksheet, as_empty_run, as_time, width_of
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_SHEET_NAMES = {UP: "Up", DOWN: "Down"}
_PINNED = "Pinned"

_LABEL_COLUMNS = 2
_ROW_POINTS = 13.5
_USUAL_SCALE, _SMALLEST_SCALE = 0.8, 0.6
_WIDEST_NAME = 32  # A longer one is set smaller, and leaves the page to the trains.
_BORDERS: dict[Rule, int] = {"none": 0, "station": 1, "branch": 6}  # XlsxWriter's: thin, double.
_SIGN = replace(cells.TIME, font_color="#8C959F")
_STYLES: dict[Kind, Style] = {
    "time": cells.TIME,
    "passing": replace(cells.TIME, italic=True, font_color="#1F5FA8"),
    "overtaken": replace(cells.TIME, bold=True),
    "elsewhere": _SIGN,
    "other_branch": _SIGN,
}


class _Paging(NamedTuple):
    rows_a_page: int
    scale: float
    landscape: bool


def add_working_timetable(book: Workbook, evaluation: "Evaluation", direction: int) -> None:
    table = working_timetable(evaluation, direction)
    trips, head = table.trips, dict(table.head)
    if any(trip.pinned for trip in trips):
        head[_PINNED] = [YES if trip.pinned else "" for trip in trips]
    row_count = len(head) + len(table.rows) + len(table.foot)
    paging = _paging(row_count)
    sheet = book.add_sheet(
        _SHEET_NAMES[direction], table.title, landscape=paging.landscape, key=table.key
    )
    page, last_column = sheet.page, _LABEL_COLUMNS + len(trips) - 1
    names = [*(row.station for row in table.rows), *head, *table.foot]
    page.set_default_row(_ROW_POINTS)
    page.set_column(0, 0, min(width_of(names), _WIDEST_NAME))
    page.set_column(1, 1, 4.5)
    width = width_of((text for texts in head.values() for text in texts), least=8)
    page.set_column(_LABEL_COLUMNS, last_column + 1, width)
    page.freeze_panes(len(head), _LABEL_COLUMNS)
    page.repeat_rows(0, len(head) - 1)
    page.repeat_columns(0, _LABEL_COLUMNS - 1)
    page.set_print_scale(math.floor(100 * paging.scale))
    breaks = table.page_breaks(paging.rows_a_page - len(head))
    page.set_h_pagebreaks([len(head) + row for row in breaks])

    _add_labels(sheet, head, trips)
    for row in table.rows:
        _add_times(sheet, row, trips)
    _add_labels(sheet, table.foot, trips)
    if not trips:
        sheet.keep_off_paper()
    elif table.key:  # On paper it is in every page's footer instead.
        page.print_area(0, 0, row_count - 1, last_column)
        sheet.add_row([], [])
        for text in table.key:
            sheet.add_row([text], [cells.NOTE])


def _add_labels(sheet: Worksheet, labels: dict[str, list[str]], trips: Sequence[Trip]) -> None:
    for number, (label, texts) in enumerate(labels.items(), 1):
        style = replace(cells.HEADER, bold=label == TRIP, bottom=int(number == len(labels)))
        side, tinted = replace(style, bold=True, align="left"), as_empty_run(style)
        styles = [tinted if trip.empty else style for trip in trips]
        sheet.add_row([label, None, *texts], [side, side, *styles])


def _add_times(sheet: Worksheet, row: Row, trips: Sequence[Trip]) -> None:
    side = replace(cells.TEXT, bottom=_BORDERS[row.rule])
    styles = [
        replace(side, shrink=True, bold=True),
        replace(side, font_color=cells.GREY),
        *(_style(e.kind, row.rule, t.empty) for e, t in zip(row.entries, trips, strict=True)),
    ]
    sheet.add_row([row.station, row.event, *map(_value, row.entries)], styles)


def _value(entry: Entry) -> float | str:
    """A passing time is text, since a number's format would not come back when it is read."""
    return entry.text if entry.time is None or entry.kind == "passing" else as_time(entry.time)


@cache
def _style(kind: Kind, rule: Rule, empty: bool) -> Style:
    style = replace(_STYLES[kind], bottom=_BORDERS[rule])
    if kind == "time" and rule == "none":  # An arrival counts for less than its departure.
        style = replace(style, font_color=cells.GREY)
    return as_empty_run(style) if empty else style


def _paging(rows: int) -> _Paging:
    """So that a whole trip fits on a page if it can."""
    height = rows * _ROW_POINTS
    if height * _USUAL_SCALE <= cells.LANDSCAPE_POINTS:
        return _Paging(rows, min(1, cells.LANDSCAPE_POINTS / height), landscape=True)
    if height * _SMALLEST_SCALE <= cells.PORTRAIT_POINTS:
        return _Paging(rows, min(_USUAL_SCALE, cells.PORTRAIT_POINTS / height), landscape=False)
    rows_a_page = int(cells.PORTRAIT_POINTS / _SMALLEST_SCALE / _ROW_POINTS)
    return _Paging(rows_a_page, _SMALLEST_SCALE, landscape=False)
