"""Find a table's header row, and what each column holds, under any of its usual names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

from engine.formats.tables.reading import NO_COLUMN, NO_HEADER, Choices
from engine.formats.tables.sheet import Sheet, is_blank, text_of
from engine.formats.tables.values.numbers import UNITS
from engine.formats.tables.values.times import bare_number, clock_time, interval_in
from engine.formats.tables.words import key, plain, split_camel_case
from engine.text import tr

ROWS_SEARCHED = 60  # For a header, from the top of the sheet.
ROWS_SAMPLED = 5  # Under a title, to see what its column holds.

_MOST_COLUMNS = 300
_BRACKETS = re.compile(r"[(\[【][^)\]】]*[)\]】]")
_TOKEN = re.compile(r"[a-z0-9]+|[^\W_a-z0-9]+")
_FILLERS = re.compile(
    r"(?<![a-z])(stations?|stops?|names?|complex|pt|the|of|at|in)(?![a-z])|车站|站点|站名(?![称稱])|名称|名稱|站$|역$|駅$"
)
_CODES = re.compile(r"(?<![a-z])(id|code|no|number|nlc)(?![a-z])|编号|编码|代码")


@dataclass(frozen=True)
class Role:
    """A column that a table may have."""

    name: str  # As clean files and `--column` call it.
    label: str  # As the window and messages call it. It serves as a heading too.
    words: tuple[str, ...]  # The keys of its usual headings, from the surest on.
    kind: Literal["name", "time", "number"] = "number"
    unit: str = ""  # A key of UNITS.
    marks_records: bool = False  # Whether a row of totals never has a station or a time here.

    def ranks(self) -> dict[str, int]:
        """The place of each heading's key, counted from the surest."""
        headings = (*self.words, *filter(None, map(key, (self.label, tr(self.label)))))
        return {word: rank for rank, word in reversed(list(enumerate(headings)))}


# By a role's unit and then by a heading's key: the roles, each with the heading's rank.
_Headings = dict[str, dict[str, list[tuple[Role, int]]]]


class TitleKeys(NamedTuple):
    """The keys that a title may stand for, from the literal to the loosest."""

    literal: str
    bare: str  # Without brackets and unit, as are all that follow.
    latin: str  # A title in two languages is tried in each.
    other_script: str
    without_fillers: str  # Such as "station" and "name".
    without_codes: str  # Such as "id" and "no".


@dataclass
class Header:
    """A table's row of titles, and what was found in it."""

    row: int = NO_HEADER
    columns: dict[str, int] = field(default_factory=dict)  # By the role's name.
    units: dict[str, str] = field(default_factory=dict)  # As the titles state them, likewise.
    rivals: list[int] = field(default_factory=list)  # Columns that repeat the title of one in use.
    guessed: list[str] = field(default_factory=list)  # Roles given by a column's cells alone.

    def has(self, *roles: str) -> bool:
        return all(role in self.columns for role in roles)


def find_header(sheet: Sheet, roles: Sequence[Role], choices: Choices) -> Header:
    """The row that names most of the roles. It has no columns if none does."""
    if choices.header_row is None:
        rows = [row for row, _ in sheet.top(ROWS_SEARCHED)]
    else:
        rows = [choices.header_row] if 0 <= choices.header_row < len(sheet.rows) else []
    headings = _headings_of(roles)
    headers = (_match(sheet, row, headings) for row in rows)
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
def title_keys(title: str, unit: str = "") -> TitleKeys:
    text = plain(split_camel_case(title))
    bare = _BRACKETS.sub(" ", text)
    if unit and (stated := stated_unit(bare, unit)):
        bare = bare[: bare.rindex(stated)]
    return TitleKeys(
        literal=key(text),
        bare=key(bare),
        latin=key(re.sub(r"[^\0-\u024f]", "", bare)),
        other_script=key(re.sub(r"[\0-\u024f]", "", bare)),
        without_fillers=key(_FILLERS.sub("", bare.strip())),
        without_codes=key(_FILLERS.sub("", _CODES.sub("", bare).strip())),
    )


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


def _headings_of(roles: Sequence[Role]) -> _Headings:
    headings: _Headings = {}
    for role in roles:
        for word, rank in role.ranks().items():
            headings.setdefault(role.unit, {}).setdefault(word, []).append((role, rank))
    return headings


def _roles_named(titles: Sequence[str], headings: _Headings) -> dict[Role, tuple[int, int]]:
    """The roles that a column's titles may name, each with how loosely, and the heading's rank."""
    named: dict[Role, tuple[int, int]] = {}
    for unit, by_key in headings.items():
        keys = [k for title in titles for k in title_keys(title, unit)]
        for looseness, word in enumerate(keys):
            for role, rank in by_key.get(word, ()):
                named.setdefault(role, (looseness, rank))
    return named


def _match(sheet: Sheet, row: int, headings: _Headings) -> Header:
    """The row as a header. The surest match of a role and a column is taken first."""
    offers = []
    for column in range(min(len(sheet.rows[row]), _MOST_COLUMNS)):
        titles = [title for title in titles_of(sheet, row, column) if title]
        for role, doubt in _roles_named(titles, headings).items():
            is_unlikely = _holds_another_kind(sheet, row, column, role)
            offers.append((is_unlikely, *doubt, column, role.name))
    header = Header(row)
    for *_, column, name in sorted(offers):
        if column in header.columns.values():
            continue
        first = header.columns.setdefault(name, column)
        if first != column and key(sheet.cell(row, first)) == key(sheet.cell(row, column)):
            header.rivals.append(column)
    header.rivals = [column for column in header.rivals if column not in header.columns.values()]
    return header


def _holds_another_kind(sheet: Sheet, row: int, column: int, role: Role) -> bool:
    """Whether its cells belie its title: From may head times in one file, stations in another."""
    cells = sheet.cells_below(row, column, ROWS_SAMPLED)
    timed = any(clock_time(cell) is not None or interval_in(cell) for cell in cells)
    if role.kind == "name":
        return timed
    return bool(cells) and not timed and all(bare_number(cell) is None for cell in cells)
