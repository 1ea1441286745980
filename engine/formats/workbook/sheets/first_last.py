"""The sheet of the first and last trains that the timetable runs."""

from dataclasses import replace
from typing import TYPE_CHECKING

from engine.formats.printed.departures import public_time
from engine.formats.printed.first_last import FIRST_LAST_TITLE, OTHER_TRAINS, first_and_last
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Workbook, as_time, width_of
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_TIME = replace(cells.TIME, num_format="hh:mm", bottom=1)
_STATION = replace(cells.TEXT, bold=True, bottom=1, shrink=True)
_OTHERS = replace(cells.WRAPPED, bottom=1)
_WIDEST_NAME, _OTHERS_WIDTH, _TIME_WIDTH = 40, 38, 10
_HEADING_POINTS = 42


def add_first_and_last(book: Workbook, evaluation: "Evaluation") -> None:
    table = first_and_last(evaluation)
    # Not under its full title, by which a reader would take it for the trains that are promised.
    sheet = book.add_sheet(tr("Service hours"), tr(FIRST_LAST_TITLE))
    page, time_columns = sheet.page, 2 * len(table.headings)
    others = [tr(OTHER_TRAINS)] if table.has_others else []
    station = min(_WIDEST_NAME, width_of(row.station for row in table.rows))
    sheet.set_widths([station, *[_TIME_WIDTH] * time_columns, *[_OTHERS_WIDTH] * len(others)])
    page.hide_gridlines(2)
    page.freeze_panes(2, 1)
    page.repeat_rows(0, 1)
    headings = [text for heading in table.headings for text in (heading, None)]
    headers = [
        cells.SIDE_HEADER,
        *[cells.HEADER] * time_columns,
        *[cells.SIDE_HEADER] * len(others),
    ]
    upper = [replace(style, bottom=0) for style in headers]
    for column in range(1, 1 + time_columns, 2):
        page.merge_range(0, column, 0, column + 1, "", book.format(upper[column]))
    sheet.add_row([tr("Station"), *headings, *others], upper, points=_HEADING_POINTS)
    ends = [tr("First train"), tr("Last train")] * len(table.headings)
    sheet.add_row([None, *ends, *[None] * len(others)], headers)
    styles = [_STATION, *[_TIME] * time_columns, *[_OTHERS] * len(others)]
    for row in table.rows:
        times = (None if time is None else as_time(public_time(time)) for time in row.times)
        sheet.add_wrapped_row([row.station, *times, *[row.others] * len(others)], styles)
    if not table.rows:
        sheet.keep_off_paper()
