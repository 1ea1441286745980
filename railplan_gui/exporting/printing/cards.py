"""A driver's card: the unit's trips, and under them its times at every station."""

from collections.abc import Iterator, Sequence

from engine.formats.printed.cards import CARD_COLUMNS, Card, CardTrip, station_times
from engine.model.clock import format_clock, format_duration
from engine.model.scenario import Scenario
from engine.model.shape import UP
from engine.text import tr
from railplan_gui.exporting.pdf.canvas import (
    BODY,
    LEFT,
    MUTED,
    NOTE,
    RIGHT,
    SMALL,
    Block,
    Canvas,
    height_of,
    paginated,
    space,
    stacked,
)
from railplan_gui.exporting.pdf.document import Page
from railplan_gui.exporting.pdf.rows import Cell, table_row, wrapped_row
from railplan_gui.exporting.printing.times import EMPTY_RUN_FILL, LEAST_ROW_PX, time_columns
from railplan_gui.exporting.printing.titles import title

_BOLD = BODY._replace(bold=True)
_ROW_PX, _GAP_PX = 19, 10
# By column of CARD_COLUMNS.
_SHARES = (0.1, 0.2, 0.1, 0.2, 0.1, 0.21, 0.09)
_SIDES = (LEFT, LEFT, LEFT, LEFT, LEFT, LEFT, RIGHT)
_STYLES = (_BOLD, BODY, _BOLD, BODY, BODY, BODY, BODY)


def card_pages(canvas: Canvas, card: Card, scenario: Scenario) -> Iterator[Page]:
    heading = title(canvas, tr("Driver's card: {unit}", unit=card.title))
    continued, room = title(canvas, card.continued_title), canvas.height - heading.height
    titles = [
        Cell(tr(text), share * canvas.width, SMALL._replace(colour=MUTED), side)
        for text, share, side in zip(CARD_COLUMNS, _SHARES, _SIDES, strict=True)
    ]
    header = table_row(canvas, titles, _ROW_PX)
    *full, last = ([header, *p] for p in paginated(list(_duties(canvas, card)), room - _ROW_PX))
    trips = [row for duty in card.duties for row in duty.trips]
    times = _times(canvas, scenario, trips, room, room_left=room - height_of(last))
    for number, page in enumerate([*full, *paginated([*last, *times], room)]):
        yield [continued if number else heading, *page]


def _duties(canvas: Canvas, card: Card) -> Iterator[Block]:
    for duty in card.duties:
        yield wrapped_row(canvas, [Cell(duty.heading, canvas.width, _BOLD)], _ROW_PX, header=True)
        yield from (_trip(canvas, row) for row in duty.trips)


def _trip(canvas: Canvas, row: CardTrip) -> Block:
    trip, fill = row.trip, EMPTY_RUN_FILL if row.trip.empty else ""
    departs, arrives = (format_clock(time, seconds=True) for time in (trip.start, trip.end))
    layover = "" if row.layover_s is None else format_duration(row.layover_s)
    texts = (trip.name, trip.stations[0], departs, trip.stations[-1], arrives, row.then, layover)
    cells = [
        Cell(text, share * canvas.width, style, side, fill)
        for text, share, style, side in zip(texts, _SHARES, _STYLES, _SIDES, strict=True)
    ]
    if not row.remark:
        return wrapped_row(canvas, cells, _ROW_PX)
    indent = cells[0]._replace(text="")
    remark = Cell(row.remark, canvas.width - indent.width, SMALL._replace(italic=True), fill=fill)
    first = wrapped_row(canvas, cells, _ROW_PX, rule="")
    return stacked([first, wrapped_row(canvas, [indent, remark], 0)])


def _times(
    canvas: Canvas, scenario: Scenario, trips: Sequence[CardTrip], room: float, room_left: float
) -> Iterator[Block]:
    """The rows shrink if that gets them into the `room_left` under the list of trips."""
    advice = tr(
        "Departure times, and the arrival where a trip ends. Read a column the way its arrow "
        "points."
    )
    if any(row.trip.passed for row in trips):
        advice += " " + tr("A time such as 6/12:30 is where the train passes without calling.")
    note = stacked([space(_GAP_PX), canvas.paragraph(advice, NOTE)])
    table = station_times(scenario, trips)
    headings = [f"{row.trip.name} {'↓' if row.direction == UP else '↑'}" for row in trips]
    row_px = (room_left - note.height - _GAP_PX - 1) / (len(table) + 1)
    if row_px < LEAST_ROW_PX:
        row_px = (room - note.height - _GAP_PX - 1) / (len(table) + 1)
    columns = time_columns(
        canvas,
        row_px=row_px,
        names=[tr("Station"), *(name for name, _ in table)],
        headings=headings,
        trips=[row.trip for row in trips],
    )
    rows_a_page = int((room - note.height - _GAP_PX) / columns.row_px) - 1
    yield note._replace(keep_with_next=True)
    for batch in columns.batches:
        own = [row.trip for row in trips[batch]]
        titles = [columns.name_cell(tr("Station"))]
        titles += (
            columns.text_cell(*pair, bold=True) for pair in zip(headings[batch], own, strict=True)
        )
        rows = [
            [columns.name_cell(name, bold=False), *map(columns.time_cell, entries[batch], own)]
            for name, entries in table
            if any(entry.text for entry in entries[batch])
        ]
        for top in range(0, len(rows), rows_a_page):
            header = table_row(canvas, titles, columns.row_px, header=True)
            body = (table_row(canvas, r, columns.row_px) for r in rows[top : top + rows_a_page])
            yield stacked([header, *body, space(_GAP_PX)])
