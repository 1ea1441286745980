"""The sheets Up and Down: trains as columns, stations down the side.

Their names and labels are not translated, because they are read back in any language.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Book, Sheet, Style, as_empty_run, width_of
from engine.formats.workbook.printed_order import line_title, steps_in_order, trips_in_order
from engine.formats.workbook.printed_times import KEY, Entry, Kind, columns_of
from engine.model.timetable import Trip
from engine.network.track import DOWN, UP
from engine.simulation.grid import NO_TRIP
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

SHEET_NAMES = {UP: "Up", DOWN: "Down"}
TRIP, DUTY, UNIT, PINNED, EMPTY = "Trip", "Duty", "Unit", "Pinned", "Empty run"
ARRIVES, DEPARTS = "arr", "dep"
RUNS_ON = "Runs on as"

_LABEL_COLUMNS = 2
_ROW_POINTS = 13.5
_PORTRAIT_POINTS, _LANDSCAPE_POINTS = 730, 485  # The height of A4 within its margins.
_SMALLEST_SCALE = 0.6
_WIDEST_NAME = 32  # A longer one is set smaller, and leaves the page to the trains.
_GREY = "#59636E"
_THIN, _DOUBLE = 1, 6  # XlsxWriter's borders.
_MARK = replace(cells.TIME, font_color="#8C959F")
_STYLES: dict[Kind, Style] = {
    "time": cells.TIME,
    "passing": replace(cells.TIME, italic=True, font_color="#1F5FA8"),
    "overtaken": replace(cells.TIME, bold=True),
    "elsewhere": _MARK,
    "other_branch": _MARK,
}


def add_working_timetable(book: Book, evaluation: "Evaluation", direction: int) -> None:
    scenario, every = evaluation.scenario, evaluation.timetable.trips
    rows = trips_in_order(evaluation.grid, direction)
    trips = [every[row] for row in rows]
    steps = steps_in_order(scenario, direction, trips)
    names, columns = [name for step in steps for name in step], columns_of(scenario, steps, trips)
    head = {
        TRIP: [trip.name for trip in trips],
        DUTY: [trip.duty for trip in trips],
        UNIT: [trip.unit for trip in trips],
        PINNED: ["yes" if trip.pinned else "" for trip in trips],
    }
    if any(trip.empty for trip in every):
        head[EMPTY] = ["yes" if trip.empty else "" for trip in trips]
    following = ("" if k == NO_TRIP else every[k].name for k in evaluation.grid.runs_on_into[rows])
    foot = {RUNS_ON: list(following)} if scenario.shape.is_ring else {}
    kinds = {entry.kind for column in columns for entry in column}
    key = [tr(text) for kind, text in KEY.items() if kind in kinds]

    heading = tr("Working timetable: {line}", line=line_title(scenario, direction))
    lines = len(head) + len(names) + len(foot)
    lines_a_page, scale, landscape = _paging(lines)
    sheet = book.add_sheet(SHEET_NAMES[direction], heading, landscape=landscape, key=key)
    page = sheet.page
    page.set_default_row(_ROW_POINTS)
    page.set_column(0, 0, min(width_of([*names, *head, *foot]), _WIDEST_NAME))
    page.set_column(1, 1, 4.5)
    width = width_of((text for texts in head.values() for text in texts), least=8)
    page.set_column(_LABEL_COLUMNS, _LABEL_COLUMNS + len(trips), width)
    page.freeze_panes(len(head), _LABEL_COLUMNS)
    page.repeat_rows(0, len(head) - 1)
    page.repeat_columns(0, _LABEL_COLUMNS - 1)
    page.set_print_scale(math.floor(100 * scale))
    page.set_h_pagebreaks([len(head) + k for k in _page_breaks(names, lines_a_page - len(head))])

    _add_labels(sheet, head, trips)
    _add_times(sheet, names, columns, trips)
    _add_labels(sheet, foot, trips)
    if key:  # On paper it is in every page's footer instead.
        page.print_area(0, 0, lines - 1, _LABEL_COLUMNS + len(trips) - 1)
        sheet.add_row([], [])
        for text in key:
            sheet.add_row([text], [cells.NOTE])


def _add_labels(sheet: Sheet, labels: dict[str, list[str]], trips: Sequence[Trip]) -> None:
    for number, (label, texts) in enumerate(labels.items(), 1):
        style = replace(cells.HEADER, bold=label == TRIP, bottom=int(number == len(labels)))
        side, tinted = replace(style, bold=True, align="left"), as_empty_run(style)
        styles = [tinted if trip.empty else style for trip in trips]
        sheet.add_row([label, None, *texts], [side, side, *styles])


def _add_times(
    sheet: Sheet, names: Sequence[str], columns: Sequence[Sequence[Entry]], trips: Sequence[Trip]
) -> None:
    for line, name in enumerate(names):
        arrives = line % 2 == 1
        repeated = not arrives and line > 0 and names[line - 1] == name
        if not arrives or line == len(names) - 1:
            rule = _THIN
        else:  # A double rule ends a branch.
            rule = 0 if names[line + 1] == name else _DOUBLE
        entries = [column[line] for column in columns]
        side = replace(cells.TEXT, bottom=rule, font_color=_GREY)
        styles = [
            replace(side, shrink=True, bold=not repeated, font_color=_GREY * repeated),
            side,
            *(_style(e.kind, rule, t.empty) for e, t in zip(entries, trips, strict=True)),
        ]
        values = (entry.value for entry in entries)
        sheet.add_row([name, ARRIVES if arrives else DEPARTS, *values], styles)


@cache
def _style(kind: Kind, rule: int, empty: bool) -> Style:
    style = replace(_STYLES[kind], bottom=rule)
    if kind == "time" and not rule:
        style = replace(style, font_color=_GREY)
    return as_empty_run(style) if empty else style


def _page_breaks(names: Sequence[str], room: int) -> list[int]:
    """Long lines break between stations, never between an arrival and its departure."""
    breaks = [0]
    while (line := breaks[-1] + room) < len(names):
        breaks.append(line - (names[line - 1] == names[line]))
    return breaks[1:]


def _paging(lines: int) -> tuple[int, float, bool]:
    """Lines a page, print scale and whether landscape, so that a whole trip fits if it can."""
    height = lines * _ROW_POINTS
    if height * 0.8 <= _LANDSCAPE_POINTS:
        return lines + 2, min(1, _LANDSCAPE_POINTS / height), True
    if height * _SMALLEST_SCALE <= _PORTRAIT_POINTS:
        return lines + 2, min(0.8, _PORTRAIT_POINTS / height), False
    return int(_PORTRAIT_POINTS / _SMALLEST_SCALE / _ROW_POINTS), _SMALLEST_SCALE, False
