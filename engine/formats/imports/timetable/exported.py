"""What Railplan's own exports leave out for the eye, or add, undone before they are read."""

from dataclasses import replace

from engine.formats.edition_sheet import assumed_title
from engine.formats.printed.working_timetable import ARRIVES, DEPARTS, RUNS_ON
from engine.formats.tables.sheet import Row, Sheet, is_blank


def as_plain_table(sheet: Sheet) -> Sheet:
    """The sheet with a station's name beside its departures too, and without what is no time."""
    changed: dict[int, Row] = {}
    if title := assumed_title(sheet):
        row, column = title
        changed[row] = ["" if k == column else cell for k, cell in enumerate(sheet.rows[row])]
    marked = (k for k, cells in enumerate(sheet.rows) if DEPARTS in cells or RUNS_ON in cells)
    for row in filter(None, marked):
        is_pair = sheet.cell(row, 1) == DEPARTS and sheet.cell(row - 1, 1) == ARRIVES
        if is_pair and is_blank(sheet.cell(row, 0)):
            changed[row] = (sheet.cell(row - 1, 0), *sheet.rows[row][1:])
        elif sheet.cell(row, 0) == RUNS_ON and is_blank(sheet.cell(row, 1)):
            changed[row] = ()  # It follows from the duties.
    if not changed:
        return sheet
    return replace(sheet, rows=[changed.get(k, cells) for k, cells in enumerate(sheet.rows)])
