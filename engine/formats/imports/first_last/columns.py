"""The columns of first and last trains: one that says where to, or a pair for each direction."""

import re
from dataclasses import dataclass

from engine.formats.imports.line.station_columns import STATION_WORDS
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.tables.columns.headers import Header, Role
from engine.formats.tables.reading import NO_HEADER
from engine.formats.tables.sheet import Sheet, text_of
from engine.formats.tables.words import key, words
from engine.model.fields import fields_of
from engine.model.line import FirstLast

BY_DIRECTION = "by-direction"  # The layout that has a pair of columns for each.

_FIELDS = fields_of(FirstLast)

ROLES = (
    Role(
        "station",
        _FIELDS["station"].label,
        (*STATION_WORDS, *words("from, origin, at, 始发站, 起点站, 起点, 出发站, 上车站")),
        "name",
    ),
    Role(
        "towards",
        _FIELDS["towards"].label,
        words(
            "towards, toward, to, destination, bound for, terminus, terminal, direction, 开往, "
            "开往方向, 往, 终点站, 终到站, 终点, 目的地, 方向, 运行方向, 行车方向, 開往, 行先, 方面"
        ),
        "name",
    ),
    Role(
        "first",
        _FIELDS["first"].label,
        words(
            "first, first train, first departure, first service, first train time, earliest, "
            "首班车, 首班, 首车, 首班车时间, 首班车时刻, 首班时间, 首车时间, "
            "首班車, 頭班車, 始発, 첫차"
        ),
        "time",
    ),
    Role(
        "last",
        _FIELDS["last"].label,
        words(
            "last, last train, last departure, last service, last train time, latest, "
            "末班车, 末班, 末车, 末班车时间, 末班车时刻, 末班时间, 末车时间, "
            "末班車, 尾班車, 終電, 막차"
        ),
        "time",
    ),
    DAY_ROLE,
)
SHARED_ROLES = tuple(role for role in ROLES if role.name in ("station", "day"))  # By both ways.

_WHICH_TRAIN = re.compile(
    r"(?<![a-z])(?:(first)|last)(?:[ _](?:train|departure|service))?(?![a-z])"
    r"|(?:(首)|[末尾])(?:班[车車]?|[车車])(?:时间|时刻)?",
    re.IGNORECASE,
)


@dataclass
class DirectionColumns:
    """The columns of the trains towards one station, and the cell that says which."""

    title: str
    at: tuple[int, int]
    header: Header


def directions_in(sheet: Sheet, header: Header) -> list[DirectionColumns]:
    """The directions of a table such as a poster: “First train to East”, or First under “Up”."""
    if header.row == NO_HEADER or not header.has("station") or header.has("towards"):
        return []
    directions: list[DirectionColumns] = []
    for column, cell in enumerate(sheet.rows[header.row]):
        if not (which := _WHICH_TRAIN.search(text_of(cell))):
            continue
        rest = _WHICH_TRAIN.sub("", text_of(cell), count=1).strip(" _-–:：,/")
        title, at = (rest, (header.row, column)) if key(rest) else _above(sheet, header, column)
        if not title:
            return []
        role = "first" if which[1] or which[2] else "last"
        free = (d for d in directions if d.title == title and not d.header.has(role))
        if not (direction := next(free, None)):
            direction = DirectionColumns(title, at, Header(header.row, shared_columns(header)))
            directions.append(direction)
        direction.header.columns[role] = column
    return directions


def shared_columns(header: Header) -> dict[str, int]:
    return {role.name: header.columns[role.name] for role in SHARED_ROLES if header.has(role.name)}


def _above(sheet: Sheet, header: Header, column: int) -> tuple[str, tuple[int, int]]:
    """The title over a column, and its cell. A merged title is in the first of its cells."""
    row = header.row - 1
    for k in range(column, header.columns["station"], -1) if row >= 0 else ():
        if title := text_of(sheet.cell(row, k)):
            return title, (row, k)
    return "", (row, column)
