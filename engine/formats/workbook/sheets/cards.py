"""The sheet of duties, on which each unit has a page to hand to its driver."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.formats.printed.cards import CARD_COLUMNS, Card, CardTrip, cards_of
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Workbook, Worksheet, as_empty_run, as_time, width_of
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_ROW_POINTS = 17
_ROOM_FOR_A_TRIP = 4 * _ROW_POINTS  # With its remark, and its duty's heading.
_WIDEST_NAME = 26
_TIME_WIDTH = 10
_NAME = replace(cells.TEXT, shrink=True)
_STYLES = (
    *(replace(cells.TEXT, bold=True), _NAME, replace(cells.TIME, bold=True), _NAME, cells.TIME),
    *(cells.TEXT, replace(cells.TIME, num_format="[m]:ss")),
)
_DUTY = replace(cells.TEXT, bold=True, bg_color="#EEF2F6", bottom=1)
_REMARK = replace(cells.NOTE, italic=True, indent=1, bottom=1)


def add_cards(book: Workbook, evaluation: "Evaluation") -> None:
    cards = cards_of(evaluation)
    sheet = book.add_sheet(tr("Duties"), tr("Driver's card"))
    sheet.page.hide_gridlines(2)
    sheet.set_widths(_widths([row for card in cards for duty in card.duties for row in duty.trips]))
    tops = [top for card in cards for top in _add_card(sheet, card)]
    sheet.page.set_h_pagebreaks(tops[1:])
    if not cards:
        sheet.keep_off_paper()


def _widths(rows: Sequence[CardTrip]) -> list[float]:
    ends = (row.trip.stations[end] for row in rows for end in (0, -1))
    station = min(_WIDEST_NAME, width_of(ends, least=16))
    trip, then = width_of(row.trip.name for row in rows), width_of(row.then for row in rows)
    return [trip, station, _TIME_WIDTH, station, _TIME_WIDTH, then, _TIME_WIDTH]


def _add_card(sheet: Worksheet, card: Card) -> list[int]:
    """Gives the rows at which its pages start."""
    tops = [sheet.rows]
    _add_title(sheet, card.title)
    for duty in card.duties:
        for number, row in enumerate(duty.trips):
            if sheet.points_from(tops[-1]) + _ROOM_FOR_A_TRIP > cells.PORTRAIT_POINTS:
                tops.append(sheet.rows)
                _add_title(sheet, card.continued_title)
            if number == 0:
                sheet.add_paragraph(duty.heading, _DUTY, least_points=_ROW_POINTS)
            _add_trip(sheet, row)
    return tops


def _add_title(sheet: Worksheet, title: str) -> None:
    sheet.add_paragraph(title, cells.TITLE, least_points=2 * _ROW_POINTS)
    headers = [replace(cells.HEADER, align=style.align) for style in _STYLES]
    sheet.add_row(map(tr, CARD_COLUMNS), headers, points=_ROW_POINTS)


def _add_trip(sheet: Worksheet, row: CardTrip) -> None:
    trip = row.trip
    values = [
        *(trip.name, trip.stations[0], as_time(trip.start), trip.stations[-1], as_time(trip.end)),
        *(row.then, None if row.layover_s is None else as_time(row.layover_s)),
    ]
    styles = [replace(style, bottom=int(not row.remark)) for style in _STYLES]
    sheet.add_row(values, map(as_empty_run, styles) if trip.empty else styles, points=_ROW_POINTS)
    if row.remark:
        sheet.add_paragraph(row.remark, as_empty_run(_REMARK) if trip.empty else _REMARK)
