"""The columns of a service plan, and how it differs from a table of periods."""

from pathlib import Path
from typing import Literal

from engine.formats.clean_columns import SERVICE_FIELDS
from engine.formats.imports.intervals import END, START
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.imports.periods import columns as period_columns
from engine.formats.imports.sheets import named
from engine.formats.tables.columns.headers import ROWS_SAMPLED, Header, Role, find_header
from engine.formats.tables.reading import Choices
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.times import bare_number, clock_time
from engine.formats.tables.words import key, words
from engine.text import phrase


def _role(name: str, synonyms: str, *, marks_records: bool = False) -> Role:
    return Role(
        name, SERVICE_FIELDS[name].label, words(synonyms), "name", marks_records=marks_records
    )


ROLES = (
    Role(
        "start",
        phrase("Start"),
        (*START.words, *words("band, hours, 运营时段")),
        "time",
        marks_records=True,
    ),
    END,
    Role(
        "headway_s",
        SERVICE_FIELDS["headway_s"].label,
        words(
            "headway, every, train interval, service interval, interval, frequency, 行车间隔, "
            "发车间隔, 列车间隔, 运行间隔, 间隔, 间隔时间, 班距, 行車間隔, 發車間隔, 間隔, "
            "運転間隔, 배차간격"
        ),
        unit="s",
    ),
    _role(
        "from",
        "from, from station, start station, first station, origin, route from, between, 起点站, "
        "起点, 始发站, 起始站, 交路起点, 从, 起點站, 起點",
        marks_records=True,
    ),
    _role(
        "to",
        "to, to station, end station, last station, destination, route to, terminus, and, 终点站, "
        "终点, 终到站, 折返站, 交路终点, 到, 至, 終點站, 終點",
    ),
    Role(
        "route",
        phrase("Route, in one cell"),
        words("route, routes, 交路, 运行交路, 列车交路, 运行区间, 运行区段, 区间, 区段"),
        "name",
        marks_records=True,
    ),
    _role("direction", "direction, dir, 方向, 运行方向, 行车方向, 上下行, 行别"),
    _role("locked", "locked, lock, fixed, 锁定, 固定, 鎖定"),
    _role(
        "calls",
        "calls, calls at, calling at, calling points, stops, stops at, stopping at, stopping "
        "pattern, express stops, 停站, 停靠站, 停车站, 经停站, 停站方案, 快车停站, 停車駅",
    ),
    DAY_ROLE,
)


def service_header(sheet: Sheet, choices: Choices) -> Header:
    """The header, with From and To taken as times or as stations by the cells under them."""
    header = find_header(sheet, ROLES, choices)
    for station, time in (("from", "start"), ("to", "end")):
        if not header.has(station) or station in choices.columns:
            continue
        cells = sheet.cells_below(header.row, header.columns[station], ROWS_SAMPLED)
        if any(clock_time(cell) is not None for cell in cells) and not any(
            isinstance(cell, str) and cell.strip()[-1].isalpha() for cell in cells
        ):
            header.columns.setdefault(time, header.columns.pop(station))
        elif not header.has(time) and cells and None not in map(bare_number, cells):
            header.columns[time] = header.columns.pop(station)
    if header.has("from", "to") and "route" not in choices.columns:
        header.columns.pop("route", None)  # It is then only the route's name.
    return header


def is_service_plan(sheet: Sheet) -> bool:
    """Whether the sheet gives headways by route, as only a service plan does."""
    header = service_header(sheet, Choices())
    return header.has("start", "headway_s", "from", "to")


def table_of_headways(sheet: Sheet) -> Literal["service", "periods"] | None:
    """Which of the two tables with times and a headway this is; None if nothing tells."""
    service = service_header(sheet, Choices())
    limits = find_header(sheet, period_columns.ROLES, Choices())
    timed = service.has("start", "headway_s")
    if is_service_plan(sheet):
        return "service"
    if not limits.has("start", "max_headway_s"):
        return "service" if timed else None
    if not timed:
        return "periods"  # Its headway is called the longest.
    for table in ("service", "periods"):
        if named(table, [sheet.name, Path(sheet.file).stem]):
            return table
    if limits.has("peak") or limits.has("max_load"):
        return "periods"
    title = key(sheet.cell(service.row, service.columns["headway_s"]))
    has_own_columns = any(map(service.has, ("route", "calls", "direction", "locked")))
    return "service" if has_own_columns or title == key("headway_s") else None
