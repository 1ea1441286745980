"""What Railplan's own exports leave out for the eye, or add, undone before they are read."""

from dataclasses import replace

from engine.formats.edition_sheet import ASSUMED
from engine.formats.printed.working_timetable import ARRIVES, DEPARTS, RUNS_ON
from engine.formats.tables.sheet import Sheet, is_blank


def as_plain_table(sheet: Sheet) -> Sheet:
    """With a station's name beside its departures too, and without what holds no timetable."""
    rows = list(sheet.rows)
    if rows and ASSUMED in rows[0]:
        rows[0] = ["" if title == ASSUMED else title for title in rows[0]]
    for row in range(1, len(rows)):
        is_pair = sheet.cell(row, 1) == DEPARTS and sheet.cell(row - 1, 1) == ARRIVES
        if is_pair and is_blank(sheet.cell(row, 0)):
            rows[row] = (sheet.cell(row - 1, 0), *rows[row][1:])
        elif sheet.cell(row, 0) == RUNS_ON and is_blank(sheet.cell(row, 1)):
            rows[row] = ()  # It follows from the duties.
    return sheet if rows == list(sheet.rows) else replace(sheet, rows=rows)
