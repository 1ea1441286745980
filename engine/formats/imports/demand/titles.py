"""The columns of demand's tables, and what their titles say."""

import re

from engine.formats.imports.demand.matrix.axes import DESTINATION_WORDS, ORIGIN_WORDS
from engine.formats.imports.intervals import END, START
from engine.formats.imports.line.station_columns import STATION_CODE_WORDS, STATION_NAME_WORDS
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.tables.columns.headers import ROWS_SEARCHED, Header, Role
from engine.formats.tables.reading import NO_HEADER, Choices
from engine.formats.tables.sheet import Cell, Sheet, is_blank, text_of
from engine.formats.tables.values.times import (
    TimeStyle,
    bare_number,
    clock_time,
    date_of,
    interval_in,
    interval_within,
    time_in,
)
from engine.formats.tables.words import key, plain, split_camel_case, words
from engine.text import phrase

When = tuple[int, int | None]  # A start, and an end if one is given.

ORIGIN = Role("origin", phrase("Origin"), ORIGIN_WORDS, "name")
DESTINATION = Role("destination", phrase("Destination"), DESTINATION_WORDS, "name")
STATION = Role(
    "station",
    phrase("Station"),
    (
        *STATION_NAME_WORDS,
        *words("station complex, loc, 지하철역"),
        *STATION_CODE_WORDS,
        *words("pt code, 车站编号, 역번호"),
    ),
    "name",
)
PASSENGERS = Role(
    "passengers",
    phrase("Passengers"),
    words(
        "passengers, passenger count, number passengers, pax, journeys, trips, trip count, "
        "ridership, riders, demand, flow, volume, count, persons, people, average ridership, "
        "estimated average ridership, average trips, avg trips, number of riders, total "
        "passengers, total trips, total, value, 客流, 客流量, 人数, 乘客数, 乘客人数, 乘客, "
        "客运量, 人次, od量, 需求, 運量, 人數, 人員, 승객수, 총승객수, 인원"
    ),
    unit="passengers",
)
# A total or a value may also be that of a fare or a distance.
SURE_COUNT_WORDS = tuple(word for word in PASSENGERS.words if word not in ("total", "value"))
ENDS = (ORIGIN.name, DESTINATION.name)
ESTIMATED = Role("estimated", phrase("Is an estimate"), words("estimated"), "name")
ROLES = (ORIGIN, DESTINATION, PASSENGERS, START, END, DAY_ROLE, ESTIMATED)

_MONTH = r"\b(year|month|yearmonth|yyyymm)\b|^[年月]$|年月$|月份|年份|사용월|년월|연월"
_NO_COUNT = re.compile(
    r"\b(fares?|price|cost|amount|revenue|km|miles?|distance|duration|minutes?|mins?|seconds|time"
    r"|hour|week|weekday|day|date|quarter|id|no|nr|code|nlc|line|route|zone|type|lat|latitude|lon"
    r"|lng|longitude|share|percent|rank|index|row|sequence|scenario|load|direction)\b|%"
    r"|票价|票價|票种|金额|距离|里程|时长|编号|序号|线路|運賃|距離|番号|요금|거리|연번|번호|호선|일자"
)
_LENGTH = re.compile(r"duration|travel|journey|run|ride|wait|mean|average|avg|时长|用时|所要|소요")
_ROWS_JUDGED = 20
_MOSTLY = 0.8


def spaced(title: Cell) -> str:
    """A title as lower-case words, however they were joined."""
    return re.sub(r"[_\s]+", " ", plain(split_camel_case(text_of(title))))


def is_month(title: Cell) -> bool:
    return bool(re.search(_MONTH, spaced(title)))


def is_no_count(title: Cell) -> bool:
    """Whether numbers under this title are something other than passengers."""
    text = spaced(title)
    counts = any(word in SURE_COUNT_WORDS for word in re.findall(r"\w+", text))
    return not counts and (is_month(title) or bool(_NO_COUNT.search(text)))


def first_cells(sheet: Sheet, header: Header, column: int) -> list[Cell]:
    """The first few cells under a column's title that are not empty."""
    rows = [row for row, _ in sheet.top(ROWS_SEARCHED + _ROWS_JUDGED) if row > header.row]
    cells = (sheet.cell(row, column) for row in rows[:_ROWS_JUDGED])
    return [cell for cell in cells if not is_blank(cell)]


def holds_numbers(sheet: Sheet, header: Header, column: int) -> bool:
    cells = first_cells(sheet, header, column)
    texts = [text for cell in cells if (text := key(text_of(cell)))]
    numbers = sum(text[0].isdigit() and sum(map(str.isalpha, text)) < 2 for text in texts)
    return numbers > len(texts) / 2 and not any(date_of(c) or ":" in text_of(c) for c in cells)


def count_candidates(sheet: Sheet, header: Header) -> list[int]:
    """The unused columns that could hold the passengers."""
    return [
        column
        for column, title in enumerate(sheet.rows[header.row] if header.row != NO_HEADER else ())
        if column not in header.columns.values() and not is_blank(title)
        if not is_no_count(title) and holds_numbers(sheet, header, column)
    ]


def take_count_column(sheet: Sheet, header: Header, choices: Choices) -> None:
    """Give the passengers the one column that can hold them, whatever it is called."""
    if header.has("passengers") or "passengers" in choices.columns:
        return
    if len(candidates := count_candidates(sheet, header)) == 1:
        header.columns["passengers"] = candidates[0]
        header.guessed.append("passengers")


def take_time_column(sheet: Sheet, header: Header, role: str, choices: Choices) -> None:
    """Give the role the first column of times. One time throughout is when the table was made."""
    if header.has(role) or role in choices.columns or header.row == NO_HEADER:
        return
    rows = range(header.row + 1, len(sheet.rows))
    sample = [*rows[:_ROWS_JUDGED], *rows[:: len(rows) // _ROWS_JUDGED + 1]]
    for column, title in enumerate(sheet.rows[header.row]):
        if column in header.columns.values() or period_in(title) or _LENGTH.search(spaced(title)):
            continue
        cells = {sheet.cell(row, column) for row in sample} - {""}
        timed = sum(
            clock_time(c) is not None or (":" in str(c) and bool(interval_in(c))) for c in cells
        )
        if timed > max(1, _MOSTLY * len(cells)):
            header.columns[role] = column
            header.guessed.append(role)
            return


def period_in(title: Cell) -> When | None:
    """The period that a title names: an interval, an hour or a time."""
    if interval := interval_within(title):
        return interval
    if date_of(title):
        return None
    text = text_of(title).lower().removesuffix("h")
    packed = len(text) > 2 and text.isdecimal() and int(text) % 100 % 5 == 0
    start = time_in(
        title if bare_number(text) is None else text, TimeStyle.HHMM if packed else TimeStyle.HOURS
    )
    is_day_fraction = isinstance(title, float) and title % 0.25
    start = time_in(title, TimeStyle.DAY_FRACTION) if is_day_fraction else start
    return None if start is None else (start, None)
