"""The table of first and last trains."""

from collections.abc import Iterator

from engine.formats.printed.departures import public_clock
from engine.formats.printed.first_last import FIRST_LAST_TITLE, OTHER_TRAINS, FirstLastTable
from engine.model.edition import Edition
from engine.text import tr
from railplan_gui.exporting.pdf.canvas import CENTRE, SMALL, Canvas, TextStyle, height_of, paginated
from railplan_gui.exporting.pdf.document import Page
from railplan_gui.exporting.pdf.rows import PAD_PX, Cell, wrapped_row
from railplan_gui.exporting.printing.titles import banner

_WIDEST_STATION = 0.34  # As a share of the page's width.
_NARROWEST_STATION_PX = 80
_OTHERS_SHARE = 0.34  # Of the width beside the stations.
_LEAST_ROW_PX, _MOST_ROW_PX, _HEADER_PX = 17, 30, 20
_TEXT_SHARE, _LARGEST_TEXT_PX = 0.6, 14  # The share is of a row's height.


def first_last_pages(canvas: Canvas, table: FirstLastTable, edition: Edition) -> Iterator[Page]:
    if not table.rows:
        return
    widest = max(canvas.width_of(row.station, TextStyle(_LARGEST_TEXT_PX)) for row in table.rows)
    station_px = min(
        _WIDEST_STATION * canvas.width, max(_NARROWEST_STATION_PX, widest + 4 * PAD_PX)
    )
    others_px = _OTHERS_SHARE * (canvas.width - station_px) if table.has_others else 0
    time_px = (canvas.width - station_px - others_px) / max(1, 2 * len(table.headings))

    def cells(station: Cell, times: list[Cell], others: str) -> list[Cell]:
        return [station, *times, *([Cell(others, others_px, SMALL)] if others_px else [])]

    bold = SMALL._replace(px=11, bold=True)
    headings = [Cell(text, 2 * time_px, bold, CENTRE) for text in table.headings]
    ends = [Cell(text, time_px, SMALL, CENTRE) for text in (tr("First train"), tr("Last train"))]
    header = [
        cells(Cell(tr("Station"), station_px, bold), headings, tr(OTHER_TRAINS)),
        cells(Cell("", station_px, bold), ends * len(headings), ""),
    ]
    top = [banner(canvas, tr(FIRST_LAST_TITLE), "", edition)]
    top += (wrapped_row(canvas, row, _HEADER_PX, header=True, rule="") for row in header)
    room = canvas.height - height_of(top)
    # Some room is left for the rows that need a second line.
    row_px = min(_MOST_ROW_PX, max(_LEAST_ROW_PX, 0.88 * room / len(table.rows)))
    style = TextStyle(min(_LARGEST_TEXT_PX, round(_TEXT_SHARE * row_px)))
    time_style = canvas.fitted("00:00", style, time_px - 2 * PAD_PX)
    rows = []
    for station, times, others in table.rows:
        clocks = ("–" if time is None else public_clock(time) for time in times)
        shown = [Cell(clock, time_px, time_style, CENTRE) for clock in clocks]
        rows.append(
            wrapped_row(canvas, cells(Cell(station, station_px, style), shown, others), row_px)
        )
    for page in paginated(rows, room):
        yield [*top, *page]
