"""The columns of a table of sections, and how to tell one from other tables."""

from dataclasses import replace

from engine.formats.imports.line import station_columns
from engine.formats.imports.line.station_columns import RUN_DOWN_WORDS, RUN_UP_WORDS, SPACING_WORDS
from engine.formats.imports.station_pairs import are_sections
from engine.formats.tables.columns.headers import Header, Role, find_header
from engine.formats.tables.reading import Choices
from engine.formats.tables.sheet import Cell, Sheet
from engine.formats.tables.words import words
from engine.model.fields import fields_of
from engine.model.limits import MAX_STATIONS
from engine.model.line import Section
from engine.text import phrase

_FIELDS = fields_of(Section)
_FROM = (
    "from, from station, start station, start, origin, first station, station a, station 1, 起点, "
    "起点站, 起始站, 起始车站, 始发站, 发站, 区间起点, 起點, 起點站, 起点駅, "
    "発駅, 출발역, von, de, "
    "시작역, 기점, from stop, von bahnhof"
)
_TO = (
    "to, to station, end station, end, destination, next station, second station, station b, "
    "station 2, 终点, 终点站, 终止站, 终止车站, 终到站, 到站, 下一站, 区间终点, 終點, 終點站, "
    "終点駅, 着駅, 도착역, nach, bis, à, 종료역, 종점, to stop, nach bahnhof"
)
_BOTH = (
    "section, segment, link, stretch, between, from to, block section, abschnitt, strecke, 区间, "
    "区间名称, 区段, 區間, 区間, 駅間, 구간"
)
_LENGTH = (
    "km, length, distance, 长度, 距离, 区间距离, 里程, 公里, 長度, 距離, 거리, länge, entfernung, "
    "営業キロ, miles"
)

ROLES = (
    Role("from", _FIELDS["from_station"].label, words(_FROM), "name"),
    Role("to", _FIELDS["to_station"].label, words(_TO), "name"),
    Role("section", phrase("Both stations"), words(_BOTH), "name"),
    Role("km", _FIELDS["km"].label, (*words(_LENGTH), *SPACING_WORDS), unit="km"),
    Role("run_up_s", _FIELDS["run_up_s"].label, RUN_UP_WORDS, unit="s"),
    Role("run_down_s", _FIELDS["run_down_s"].label, RUN_DOWN_WORDS, unit="s"),
)


def looks_like_sections(sheet: Sheet) -> bool:
    header = sections_header(sheet, Choices())
    is_timed = header.has("run_up_s") or header.has("run_down_s")
    stations = find_header(sheet, station_columns.ROLES, Choices()).columns.get("station")
    if in_one_cell(header):
        cells = _below(sheet, header, header.columns["section"])
        return (is_timed and stations is None) or (
            stations in (None, header.columns["section"]) and are_sections(cells)
        )
    # A table of stations may say which one comes next.
    return header.has("from", "to") and is_timed and stations in (None, *header.columns.values())


def in_one_cell(header: Header) -> bool:
    return header.has("section") and not header.has("from", "to")


def sections_header(sheet: Sheet, choices: Choices) -> Header:
    """The header. A column whose cells each name two stations is found whatever its title."""
    header = find_header(sheet, ROLES, choices)
    if header.has("to") and not header.has("from") and "from" not in choices.columns:
        here = find_header(sheet, station_columns.ROLES, Choices()).columns.get("station")
        if here is not None and _leads_on(sheet, header, here):
            header.columns["from"] = here
    if header.has("from", "to") and "section" not in choices.columns:
        header.columns.pop("section", None)  # It only names them.
    elif header.columns and not choices.columns.keys() & {"section", "from", "to"}:
        columns = range(len(sheet.rows[header.row]))
        for column in (k for k in columns if are_sections(_below(sheet, header, k))):
            others = {role: k for role, k in header.columns.items() if k != column}
            return replace(header, columns=others | {"section": column})
    return header


def _leads_on(sheet: Sheet, header: Header, here: int) -> bool:
    """Whether each row names the next station, and the last one has no row of its own."""
    own, following = (_below(sheet, header, k) for k in (here, header.columns["to"]))
    return bool(own) and own[1:] == following[:-1] and len(own) == len(following)


def _below(sheet: Sheet, header: Header, column: int) -> list[Cell]:
    return sheet.cells_below(header.row, column, 2 * MAX_STATIONS)
