"""How a table of entries and exits is laid out.

A count has a station, a time and a passage: in or out. Each of the three is either in a column of
its own or in the titles of the columns of counts, and the passage may also head the whole sheet.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from engine.formats.imports.demand.counts.passages import (
    ENTRY,
    EXIT,
    NEITHER,
    PASSAGE,
    passage_column,
    passage_in_title,
    passage_of,
    split_passage,
)
from engine.formats.imports.demand.titles import (
    PASSENGERS,
    STATION,
    When,
    count_candidates,
    first_cells,
    holds_numbers,
    is_no_count,
    period_in,
    take_time_column,
)
from engine.formats.imports.intervals import END, START
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.tables.columns.headers import ROWS_SEARCHED, Header, Role, find_header
from engine.formats.tables.reading import NO_HEADER, Choices
from engine.formats.tables.sheet import Cell, Sheet, is_blank, text_of
from engine.formats.tables.values.times import bare_number, clock_time, interval_in
from engine.formats.tables.words import is_total, key, words
from engine.text import phrase

SIDES = (
    Role(
        "entries", phrase("Entries"), words("entries, entry, in, on, 进站, 승차"), unit="passengers"
    ),
    Role("exits", phrase("Exits"), words("exits, exit, out, off, 出站, 하차"), unit="passengers"),
)
ROLES = (STATION, *SIDES, START, END, DAY_ROLE, PASSAGE, PASSENGERS)

_KEYS = ("station", "start", "end", "day", "passage")


class CountColumn(NamedTuple):
    """A column of counts, with as much as its titles say."""

    column: int
    passage: int = NEITHER
    when: When | None = None
    station: str = ""

    @property
    def subject(self) -> tuple[int, When | None, str]:
        return self.passage, self.when, self.station


@dataclass(frozen=True)
class CountsLayout:
    """Where a sheet has its counts, and what says which station, time and passage each is of.

    The `header` has the columns that say what a row is about. `passage` is the whole sheet's.
    """

    header: Header
    counted: list[CountColumn]
    passage: int

    @property
    def is_whole(self) -> bool:
        """Whether it has both entries and exits."""
        titled = {each.passage for each in self.counted}
        return self.header.has("passage") or titled >= {ENTRY, EXIT}


def counts_layout(sheet: Sheet, choices: Choices) -> CountsLayout | None:
    """The sheet's layout; None unless it has a station for each of its counts."""
    header = _header(sheet, choices)
    if not sheet.rows or (header.row == NO_HEADER and not header.columns):
        return None
    if "passage" not in choices.columns:
        header.columns.pop("passage", None)
        if (column := passage_column(sheet, header)) is not None:
            header.columns["passage"] = column
    take_time_column(sheet, header, "start", choices)
    keys = replace(
        header, columns={r: k for r, k in header.columns.items() if r in _KEYS}, rivals=[]
    )
    titled = [] if header.row == NO_HEADER else _titled_counts(sheet, keys)
    if not keys.has("station") and not keys.has("start") and "station" not in choices.columns:
        _take_names(sheet, keys, titled)
    if keys.has("station"):
        counted = _beside_stations(sheet, header, keys, titled, choices)
    else:
        counted = _under_stations(sheet, keys, titled)
    if not counted:
        return None
    above = (cell for row, cells in sheet.top(ROWS_SEARCHED) if row < header.row for cell in cells)
    said = (p for text in (sheet.name, *above) if (p := passage_in_title(text)) != NEITHER)
    return CountsLayout(keys, counted, next(said, NEITHER))


def _header(sheet: Sheet, choices: Choices) -> Header:
    """The header, which is the lower row if there are two rows of titles."""
    header = find_header(sheet, ROLES, choices)
    if not (header.has("station") or header.has("start")):  # It may be a heading, such as Entries.
        keyed = find_header(sheet, (STATION, START), choices)
        if keyed.columns:
            header = find_header(sheet, ROLES, replace(choices, header_row=keyed.row))
    for role in {"start", "end"} & header.columns.keys() - choices.columns.keys():
        if header.row != NO_HEADER and period_in(
            split_passage(sheet.cell(header.row, header.columns[role]))[1]
        ):
            del header.columns[role]  # Such as 07-08시간대.
    if choices.header_row is None and header.row == NO_HEADER and not header.columns:
        timed = (r for r, row in sheet.top(10) if sum(bool(interval_in(c)) for c in row) > 1)
        header = Header(next(timed, NO_HEADER))
    if header.row == NO_HEADER or header.row + 1 >= len(sheet.rows):
        return header
    below = sheet.rows[header.row + 1]
    keys = [k for role, k in header.columns.items() if role in ("station", "start")] or [0]
    spans_both = all(sheet.cell(header.row + 1, k) in ("", sheet.cell(header.row, k)) for k in keys)
    titles = [cell for cell in below if key(text_of(cell)) and bare_number(cell) is None]
    if spans_both and sum(cell not in sheet.rows[header.row] for cell in titles) > 1:
        header.row += 1
    return header


def _titled_counts(sheet: Sheet, keys: Header) -> list[CountColumn]:
    """Every column of numbers. What is neither passage nor period in its titles is a name."""
    counted: list[CountColumn] = []
    above = sheet.rows[keys.row - 1] if keys.row else ()
    is_grouped = len({text_of(cell) for cell in above} - {""}) > 1
    group: Cell = ""
    for column, own in enumerate(sheet.rows[keys.row]):
        if is_grouped and not is_blank(cell := sheet.cell(keys.row - 1, column)):
            group = "" if column in keys.columns.values() else cell
        is_empty = all(text_of(cell) in "-–—" for cell in first_cells(sheet, keys, column))
        if column in keys.columns.values() or is_blank(own):
            continue
        if not (is_empty or holds_numbers(sheet, keys, column)):
            continue
        found = CountColumn(column)
        for title in (group, own):
            passage, rest = (
                (NEITHER, text_of(title)) if keys.has("passage") else split_passage(title)
            )
            when = period_in(rest if passage != NEITHER else title)
            found = CountColumn(
                column,
                found.passage if passage == NEITHER else passage,
                when or found.when,
                rest or ("" if keys.has("station") else found.station),
            )
        if not is_total(own) and not is_total(group):
            counted.append(found)
    return counted


def _take_names(sheet: Sheet, keys: Header, titled: list[CountColumn]) -> None:
    """Beside periods or passages, the one column of names holds the stations."""
    if keys.row == NO_HEADER or sum(bool(each.when) or not each.station for each in titled) < 2:
        return
    left = set(range(titled[0].column)) - {*keys.columns.values()}
    named = [
        k for k in left if (cells := first_cells(sheet, keys, k)) and all(map(_is_name, cells))
    ]
    if len(named) == 1:
        keys.columns["station"] = named[0]


def _is_name(cell: Cell) -> bool:
    return (
        any(map(str.isalpha, text_of(cell))) and clock_time(cell) is None and not interval_in(cell)
    )


def _beside_stations(
    sheet: Sheet, header: Header, keys: Header, titled: list[CountColumn], choices: Choices
) -> list[CountColumn]:
    """The columns of counts, where a column names the stations."""
    periods = [each._replace(station="") for each in titled if each.when]
    names = {text_of(cell) for cell in first_cells(sheet, keys, keys.columns["station"])}
    if sum(each.station in names for each in titled) > 1:  # A matrix.
        return []
    is_chosen = any(choices.columns.get(role.name, -1) >= 0 for role in (*SIDES, PASSENGERS))
    if len(periods) > len(titled) / 3 and not is_chosen and not keys.has("start"):
        return periods
    sides = []
    for passage, role in enumerate(SIDES):
        if role.name in choices.columns:
            sides += [CountColumn(choices.columns[role.name], passage)] * header.has(role.name)
        else:
            taken = choices.columns.values()
            sides += [
                each
                for each in titled
                if each.passage == passage and not each.station and each.column not in taken
            ]
    if sides and not keys.has("passage"):
        return sides
    columns = [header.columns["passengers"]] if header.has("passengers") else []
    return [CountColumn(column) for column in columns or count_candidates(sheet, keys)]


def _under_stations(sheet: Sheet, keys: Header, titled: list[CountColumn]) -> list[CountColumn]:
    """The columns of counts, where their titles name the stations."""
    if not any(map(keys.has, ("start", "day", "passage"))):
        return []
    counted = [
        each._replace(when=None)
        for each in titled
        if each.station and not _is_no_station(each.station)
    ]
    names = {each.station for each in counted}
    others = (
        set(range(len(sheet.rows[keys.row])))
        - {each.column for each in titled}
        - {*keys.columns.values()}
    )
    if any(text_of(cell) in names for k in others for cell in first_cells(sheet, keys, k)):
        return []  # A matrix for each period.
    return counted if len(names) > 1 else []


def _is_no_station(title: str) -> bool:
    """Whether a title names no station. Unlike “Mile End”, such a title is one word."""
    return (is_no_count(title) and " " not in title) or passage_of(title) != NEITHER
