"""The columns of fare gates' records, and whether a table holds such records."""

from dataclasses import replace

from engine.formats.imports.checks.card_numbers import CARD
from engine.formats.imports.demand.counts.passages import PASSAGE, passage_column
from engine.formats.imports.demand.titles import (
    DESTINATION,
    ORIGIN,
    PASSENGERS,
    STATION,
    SURE_COUNT_WORDS,
    count_candidates,
    first_cells,
    take_time_column,
)
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.tables.columns.headers import Header, Role, find_header, title_keys
from engine.formats.tables.reading import NO_HEADER, Choices
from engine.formats.tables.sheet import Cell, Sheet, text_of
from engine.formats.tables.values.times import ROUND_TIME_S, bare_number, clock_time
from engine.formats.tables.words import words
from engine.text import phrase

_ENTRY_TIMES = words(
    "ent time hhmm, entry time, ent time, entry date time, entry timestamp, entered, entered at, "
    "tap in time, tap on time, touch on time, check in time, time in, in time, boarding time, "
    "board time, origin time, 进站时间, 进站时刻, 入站时间, 上车时间, 進站時間, 入場時刻, "
    "入場日時, 入場時間, 乗車時刻, 乗車日時, 승차시간, 승차일시, 승차시각"
)
_TIMES = words(
    "timestamp, date time, tap time, transaction time, transaction date time, txn time, deal date, "
    "deal time, start time, departure time, time, start, 交易时间, 刷卡时间, 交易時間, 时间, 時間, "
    "時刻, 日時, 거래일시, 시간, zeit"
)
_FIRST_UNIX_TIME = 1e9  # In 2001.
TIME = Role("time", phrase("Time of entry"), (*_ENTRY_TIMES, *_TIMES), "time")
_DAY = replace(DAY_ROLE, words=(*words("entry date, ent date, 进站日期"), *DAY_ROLE.words))
_TAP = replace(
    PASSAGE, words=(*PASSAGE.words, *words("status, deal type, transaction type, 交易类型"))
)
_PARTY = replace(PASSENGERS, words=SURE_COUNT_WORDS)  # Where one row stands for several people.

JOURNEY_ROLES = (ORIGIN, DESTINATION, TIME, _DAY, CARD, _PARTY)
TAP_ROLES = (CARD, STATION, replace(TIME, label=phrase("Time"), words=_TIMES), _TAP, _DAY)


def journeys_header(sheet: Sheet, choices: Choices) -> Header:
    header = find_header(sheet, JOURNEY_ROLES, choices)
    if header.has("origin", "destination"):
        take_time_column(sheet, header, "time", choices)
    return header


def taps_header(sheet: Sheet, choices: Choices) -> Header:
    header = find_header(sheet, TAP_ROLES, choices)
    if "passage" not in choices.columns and (column := passage_column(sheet, header)) is not None:
        header.columns["passage"] = column
    if header.has("station", "card"):
        take_time_column(sheet, header, "time", choices)
    return header


def holds_journeys(sheet: Sheet, header: Header, table: Header) -> bool:
    """Whether each row is one journey. `table` is the header as that of a table of demand."""
    if not header.has("origin", "destination", "time"):
        return False
    if header.has("card") or header.row == NO_HEADER:
        return True
    title = text_of(sheet.cell(header.row, header.columns["time"]))
    is_entry = any(word in _ENTRY_TIMES for word in title_keys(title))
    is_odd = _has_odd_times(sheet, header)
    if header.has("passengers"):
        return is_odd and not table.has("end")
    return is_odd or (is_entry and not count_candidates(sheet, header))


def holds_taps(sheet: Sheet, header: Header) -> bool:
    if not header.has("station", "time"):
        return False
    return header.has("card") or (header.has("passage") and _has_odd_times(sheet, header))


def _has_odd_times(sheet: Sheet, header: Header) -> bool:
    """Whether many times are not round, as those of journeys are and of intervals are not."""

    def is_odd(cell: Cell) -> bool:
        return (
            bool((clock_time(cell) or 0) % ROUND_TIME_S)
            or (bare_number(cell) or 0) > _FIRST_UNIX_TIME
        )

    cells = first_cells(sheet, header, header.columns["time"])
    return sum(map(is_odd, cells)) > len(cells) / 3
