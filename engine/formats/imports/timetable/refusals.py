"""What a table that is no timetable seems to be, and what would be needed."""

from itertools import pairwise

import numpy as np

from engine.formats.imports.first_last import columns as first_last
from engine.formats.imports.line import section_columns, station_columns
from engine.formats.imports.line.section_columns import looks_like_sections
from engine.formats.imports.night import END_OF_NIGHT
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.grid.cells import Grid
from engine.formats.imports.timetable.grid.column_groups import is_code
from engine.formats.imports.timetable.grid.repeats import says_repeat
from engine.formats.imports.timetable.stops import reader as stops
from engine.formats.tables.columns.headers import (
    ROWS_SEARCHED,
    Header,
    Role,
    find_header,
    title_keys,
)
from engine.formats.tables.reading import Choices, NotRecognised
from engine.formats.tables.sheet import Sheet, is_blank, text_of
from engine.formats.tables.values.times import bare_number, clock_time
from engine.formats.tables.words import words
from engine.text import phrase, tr

NO_STATIONS = phrase(
    "This seems to be a grid of times that names no stations. Put their names in a column beside "
    "the times, or in a row above them."
)
DEPARTURES = phrase(
    "These seem to be departures by station, not trips: nothing says which times belong to one "
    "train. A column of train numbers is needed, or a column or row of times for each train."
)
_RUNNING_TIMES = phrase(
    "This seems to be a list of stations with their running times or distances, which can be "
    "imported as stations. A timetable needs each train's times of day."
)
_SECTIONS = phrase(
    "This seems to be a table of sections, which can be imported as sections. A timetable needs "
    "each train's times of day."
)
_TRIP_ENDS = phrase(
    "This seems to list trips from one station to another. A row is needed for each stop, with "
    "its trip, station, arrival and departure."
)
_FIRST_LAST = phrase(
    "These seem to be first and last trains, which can be imported as such. A timetable needs the "
    "trains between them too."
)
_HEADWAYS = phrase(
    "This seems to be a table of headways, which can be imported as a service plan or as periods. "
    "A timetable needs each train's times at the stations."
)
_NEEDED = phrase(
    "It needs columns headed trip, station, arrival and departure, or a grid of times with the "
    "stations along one side."
)

_ROWS_JUDGED = 500
_CLOCK_FACE = (
    Role("hour", "", words("hour, hours, hr, h, 時, 时, 小时, 시, 시간대, std, stunde")),
    Role("minute", "", words("minute, minutes, min, mins, 分, 分钟, 분, minuten")),
)
_HEADWAY_WORDS = words("headway, interval, frequency, 间隔, 行车间隔, 運転間隔, 배차간격, takt")
_FIRST_WORDS = words("first, first train, 首班车, 首班, 初電, 첫차")


def no_timetable(sheet: Sheet, grid: Grid | None, seems: str = "") -> NotRecognised:
    seems = seems or other_table(sheet) or (grid and _by_its_cells(grid)) or _NEEDED
    return NotRecognised(sheet.problem(f"{tr('No timetable was found.')} {tr(seems)}"))


def other_table(sheet: Sheet) -> str:
    """What the table is, if its header leaves no doubt that it is no timetable; else empty."""
    choices = Choices()
    calls = find_header(sheet, (*stops.ROLES, *_CLOCK_FACE), choices)
    if calls.has("trip", "arrival", "departure") and not (calls.has("station") or calls.rivals):
        ends = find_header(sheet, section_columns.ROLES, choices)
        return _TRIP_ENDS if ends.has("from", "to") and not has_trains(sheet, calls) else ""
    if calls.has("trip"):
        return ""
    if calls.has("hour", "minute") or (
        calls.has("station", "departure") and _is_board(sheet, calls)
    ):
        return DEPARTURES
    promises = find_header(sheet, first_last.ROLES, choices)
    if promises.has("first", "last") and not has_trains(sheet, promises):
        return _FIRST_LAST
    line = find_header(sheet, station_columns.ROLES, choices)
    if not line.columns or has_trains(sheet, line):
        return ""
    if looks_like_sections(sheet):
        return _SECTIONS
    return _RUNNING_TIMES if line.has("station") and len(line.columns) > 1 else ""


def _is_board(sheet: Sheet, header: Header) -> bool:
    """Whether it lists departures by station: trips would take the stations in one order."""
    rows = range(header.row + 1, min(len(sheet.rows), header.row + _ROWS_JUDGED))
    if any(vocabulary.marker_of(cell) for row in rows for cell in sheet.rows[row]):
        return False
    names = [sheet.cell(row, header.columns["station"]) for row in rows]
    steps = set(pairwise(name for name in names if not is_blank(name)))
    stays = sum(here == there for here, there in steps)
    is_jumbled = 2 * stays > len(set(names)) or len(steps) > 3 * len(set(names))
    return is_jumbled and not has_trains(sheet, header)


def has_trains(sheet: Sheet, header: Header, least: int = 1) -> bool:
    """Whether other columns have times, or numbers under what could be a train's name."""
    rows = range(header.row + 1, min(len(sheet.rows), header.row + ROWS_SEARCHED))

    def is_train(column: int) -> bool:
        title = text_of(sheet.cell(header.row, column))
        is_named = is_code(title) or len(title.encode()) < 2
        cells = (sheet.cell(row, column) for row in rows)
        return any(clock_time(cell) or (is_named and bare_number(cell)) for cell in cells)

    width = min(max((len(sheet.rows[row]) for row in rows), default=0), ROWS_SEARCHED)
    return sum(is_train(k) for k in range(width) if k not in header.columns.values()) >= least


def _by_its_cells(grid: Grid) -> str:
    """What the table seems to be, going by its cells; empty if nothing fits."""
    sheet = grid.sheet
    rows = [[cell for cell in row if not is_blank(cell)] for _, row in sheet.top(ROWS_SEARCHED)]
    titles = {word for row in rows[:5] for cell in row for word in title_keys(text_of(cell), "s")}
    if titles.intersection(_FIRST_WORDS):
        return _FIRST_LAST
    if titles.intersection(_HEADWAY_WORDS) or any(map(says_repeat, grid.values)):
        return _HEADWAYS
    hours = [bare_number(row[0]) for row in rows]
    by_hour = sum(a is not None and 4 <= a < 25 and b == a + 1 for a, b in pairwise(hours))
    minutes = [n for row in rows for cell in row[1:] if (n := bare_number(cell)) is not None]
    if by_hour >= max(2, len(rows) / 2) and max(minutes, default=0) < 60:
        return DEPARTURES
    calls = find_header(sheet, stops.ROLES, Choices())
    if calls.has("departure") and not calls.has("trip") and grid.timed.any(axis=0).sum() < 3:
        return DEPARTURES
    if grid.style is None and 0 < grid.times.max(initial=0) < END_OF_NIGHT:
        return _RUNNING_TIMES
    rows_timed = np.flatnonzero(grid.timed.any(axis=1))
    is_grid = min(len(rows_timed), grid.timed.any(axis=0).sum()) > 1
    texts = {grid.values[k] for k in grid.codes[rows_timed][grid.written[rows_timed]]}
    is_bare = sum(not vocabulary.marker_of(text) for text in texts) < 2
    return NO_STATIONS if is_grid and is_bare and grid.style is None else ""
