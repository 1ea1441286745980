"""Find a table's header row, and what each column holds, under any of its usual names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal

from engine.formats.tables.reading import NO_COLUMN, NO_HEADER, Choices
from engine.formats.tables.sheet import Sheet, is_blank, text_of
from engine.formats.tables.values.numbers import UNITS
from engine.formats.tables.values.times import bare_number, clock_time, interval_in
from engine.formats.tables.words import key, plain

ROWS_SEARCHED = 60

_MOST_COLUMNS = 300
_BRACKETS = re.compile(r"[(\[【][^)\]】]*[)\]】]")
_TOKEN = re.compile(r"[a-z0-9]+|[^\W_a-z0-9]+")
_FILLERS = re.compile(
    r"(?<![a-z])(stations?|stops?|names?|complex|pt|the|of|at|in)(?![a-z])|车站|站点|站名(?![称稱])|名称|名稱|站$|역$|駅$"
)
_CODES = re.compile(r"(?<![a-z])(id|code|no|number|nlc)(?![a-z])|编号|编码|代码")


@dataclass(frozen=True)
class Role:
    """A column that a table may have. Of its `words`, the earlier are the surer."""

    name: str
    label: str
    words: tuple[str, ...]
    kind: Literal["name", "time", "number"] = "number"
    unit: str = ""

    @cached_property
    def ranks(self) -> dict[str, int]:
        return {word: rank for rank, word in reversed(list(enumerate(self.words)))}


@dataclass
class Header:
    """`columns` and `units` go by the roles' names. `rivals` are repeats of a column in use."""

    row: int = NO_HEADER
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    rivals: list[int] = field(default_factory=list)
    guessed: list[str] = field(default_factory=list)  # Roles given by a column's cells alone.

    def has(self, *roles: str) -> bool:
        return all(role in self.columns for role in roles)


def find_header(sheet: Sheet, roles: Sequence[Role], choices: Choices) -> Header:
    """The row that names most of the roles. It has no columns if none does."""
    if choices.header_row is None:
        rows = [row for row, _ in sheet.top(ROWS_SEARCHED)]
    else:
        rows = [choices.header_row] if 0 <= choices.header_row < len(sheet.rows) else []
    headers = (_match(sheet, row, roles) for row in rows)
    header = max(headers, key=lambda each: len(each.columns), default=Header())
    if not header.columns and choices.header_row is None:
        header = Header()
    known = {role.name for role in roles}
    for name, column in choices.columns.items():
        if name in known and header.columns.get(name) != column:
            header.rivals = []
            header.columns = {r: c for r, c in header.columns.items() if r != name and c != column}
            if column != NO_COLUMN:
                header.columns[name] = column
    for role in roles:
        if role.unit and header.has(role.name) and header.row != NO_HEADER:
            titles = titles_of(sheet, header.row, header.columns[role.name])
            units = (stated_unit(title, role.unit) for title in titles)
            header.units[role.name] = next(filter(None, units), "")
    return header


def stated_unit(title: str, unit: str) -> str:
    """The unit that a title such as "Dwell (min)" or run_up_s ends with."""
    tokens = _TOKEN.findall(plain(title))
    return tokens[-1] if tokens and tokens[-1] in UNITS[unit] else ""


@lru_cache(maxsize=4096)
def readings_of(title: str, unit: str = "") -> tuple[str, ...]:
    """The keys that a title may stand for, from the literal to the loosest."""
    text = plain(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title))
    bare = _BRACKETS.sub(" ", text)
    if unit and (stated := stated_unit(bare, unit)):
        bare = bare[: bare.rindex(stated)]
    named = _FILLERS.sub("", bare.strip())
    # A title in two languages is tried in each.
    english, other = re.sub(r"[^\0-\u024f]", "", bare), re.sub(r"[\0-\u024f]", "", bare)
    uncoded = _FILLERS.sub("", _CODES.sub("", bare).strip())
    return tuple(key(form) for form in (text, bare, english, other, named, uncoded))


def titles_of(sheet: Sheet, row: int, column: int) -> Iterator[str]:
    """A column's title, alone and then under the group title in the row above."""
    own = sheet.cell(row, column)
    if not isinstance(own, str):
        return
    yield text_of(own)
    if row and is_blank(own):
        yield text_of(sheet.cell(row - 1, column))
    elif row:
        above = (text_of(sheet.cell(row - 1, k)) for k in range(column, -1, -1))
        group = plain(next(filter(None, above), ""))
        yield f"{_BRACKETS.sub('', group)} {own} {''.join(_BRACKETS.findall(group))}"


def _match(sheet: Sheet, row: int, roles: Sequence[Role]) -> Header:
    offers = []
    for column in range(min(len(sheet.rows[row]), _MOST_COLUMNS)):
        titles = [title for title in titles_of(sheet, row, column) if title]
        for role in roles:
            keys = [k for title in titles for k in readings_of(title, role.unit)]
            ranks = [(n, role.ranks[k]) for n, k in enumerate(keys) if k in role.ranks]
            if ranks:
                offers.append((_misfit(sheet, row, column, role), *ranks[0], column, role.name))
    header = Header(row)
    for *_, column, name in sorted(offers):
        if column in header.columns.values():
            continue
        first = header.columns.setdefault(name, column)
        if first != column and key(sheet.cell(row, first)) == key(sheet.cell(row, column)):
            header.rivals.append(column)
    header.rivals = [column for column in header.rivals if column not in header.columns.values()]
    return header


def _misfit(sheet: Sheet, row: int, column: int, role: Role) -> bool:
    """Titles such as From and Start head times in one file and stations in another."""
    below = (sheet.cell(r, column) for r in range(row + 1, min(row + 6, len(sheet.rows))))
    cells = [cell for cell in below if not is_blank(cell)]
    timed = any(clock_time(cell) is not None or interval_in(cell) for cell in cells)
    if role.kind == "name":
        return timed
    return bool(cells) and not timed and all(bare_number(cell) is None for cell in cells)
