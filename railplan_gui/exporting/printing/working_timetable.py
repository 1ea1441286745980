"""A direction's working timetable, with as many trains on a page as fit."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from engine.formats.printed.working_timetable import EMPTY, TRIP, Row, Rule, WorkingTimetable
from engine.text import tr
from railplan_gui.exporting.pdf.canvas import (
    INK,
    MUTED,
    NOTE,
    RULE,
    Block,
    Canvas,
    height_of,
    paginated,
    space,
    stacked,
)
from railplan_gui.exporting.pdf.document import Page
from railplan_gui.exporting.pdf.rows import Cell, table_row
from railplan_gui.exporting.printing.times import TimeColumns, time_columns
from railplan_gui.exporting.printing.titles import title

_EVENT_PX, _GAP_PX = 32, 14
_LEAST_SHARED_ROW_PX = 12  # Tables share a page only if their rows can be this high.
_RULES: dict[Rule, str] = {"none": "", "station": RULE, "branch": INK}


def timetable_pages(canvas: Canvas, table: WorkingTimetable) -> Iterator[Page]:
    """A short line has several tables on a page, and a long one's table goes on overleaf."""
    if not table.trips:
        return
    heading = title(canvas, table.title)
    key = [canvas.paragraph("     ".join(table.key), NOTE)] if table.key else []
    room, label_rows = canvas.height - height_of([heading, *key]), len(table.head) + len(table.foot)
    labels = table.head | table.foot
    rows = label_rows + len(table.rows)
    tables_a_page = max(1, room // (rows * _LEAST_SHARED_ROW_PX + _GAP_PX))
    columns = time_columns(
        canvas,
        row_px=(room / tables_a_page - _GAP_PX - 1) / rows,
        names=[*(row.station for row in table.rows), *map(tr, labels)],
        headings=(text for texts in labels.values() for text in texts),
        trips=table.trips,
        reserved_px=_EVENT_PX,
    )
    breaks = table.page_breaks(int((room - _GAP_PX) / columns.row_px) - label_rows)
    parts = [
        stacked([*_part(columns, table, table.rows[top:bottom], batch), space(_GAP_PX)])
        for batch in columns.batches
        for top, bottom in pairwise([0, *breaks, len(table.rows)])
    ]
    for page in paginated(parts, room):
        yield [heading, *page, *key]


def _part(
    columns: TimeColumns, table: WorkingTimetable, rows: Sequence[Row], batch: slice
) -> Iterator[Block]:
    canvas, trips = columns.canvas, table.trips[batch]

    def labelled(labels: dict[str, list[str]]) -> Iterator[Block]:
        for label, texts in labels.items():
            # Of all these texts, only the word that marks an empty run is ours to translate.
            shown = [tr(text) if label == EMPTY and text else text for text in texts[batch]]
            cells = [columns.name_cell(tr(label)), Cell("", _EVENT_PX, columns.style)]
            for text, trip in zip(shown, trips, strict=True):
                cells.append(columns.text_cell(text, trip, bold=label == TRIP))
            if any(shown):
                yield table_row(canvas, cells, columns.row_px, header=True, rule="")

    yield from labelled(table.head)
    for row in rows:
        event = Cell(tr(row.event), _EVENT_PX, columns.style._replace(colour=MUTED))
        times = (
            columns.time_cell(entry, trip, faint=row.rule == "none")
            for entry, trip in zip(row.entries[batch], trips, strict=True)
        )
        cells = [columns.name_cell(row.station), event, *times]
        yield table_row(canvas, cells, columns.row_px, rule=_RULES[row.rule])
    yield from labelled(table.foot)
