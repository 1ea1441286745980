"""The table of stations."""

from collections.abc import Collection
from dataclasses import replace
from itertools import accumulate
from typing import Any

from engine.errors import InputError
from engine.formats.imports.values import is_nothing, number_for
from engine.formats.tables.headers import Role, find_header
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.records import Records
from engine.formats.tables.sheet import Cell, Sheet, usable_text
from engine.formats.tables.words import words
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.text import phrase, tr

STATION_WORDS = words(
    "station, station name, stop name, stop, stations, stops, location, timing point, 车站, 站名, "
    "车站名称, 车站名, 站点, 站点名称, 車站, 車站名稱, 駅名, 駅, 停車駅, 역명, 역사명, 역, 정거장, "
    "bahnhof, haltestelle, estación, estação, gare, station id, station code, stop id, stop code"
)
KM_WORDS = words(
    "km, chainage, position, cumulative distance, distance, kilometre, kilometer, mileage, 里程, "
    "累计里程, 中心里程, 公里标, 公里, 距离, 累計キロ, 営業キロ, キロ程, 누계거리"
)
SPACING_WORDS = words(
    "spacing, section length, distance to next, distance from previous, interstation distance, "
    "站间距, 站间距离, 站距, 区间长度, 駅間距離, 역간거리"
)

_FIELDS = fields_of(Station)
_RUNNING_TIMES = {"run_up_s", "run_down_s"}
_RUN = "run, run time, running time, travel time, 运行时间, 区间运行时间, 运行时分, 区间运行时分"
# A station's own value of the parameter of the same name.
OWN_TIME_WORDS = {
    "min_turnaround_s": (
        "min turnaround, minimum turnaround, shortest turnaround, min turnaround time, "
        "minimum turnaround time, turnaround time, turnback time, turnaround, 最小折返时间, "
        "最短折返时间, 折返时间, 折返时分"
    ),
    "depot_entry_s": (
        "depot entry, depot entry time, run into the depot, pull-in time, 入段时间, 入库时间, "
        "回段时间, 入场时间"
    ),
    "depot_exit_s": (
        "depot exit, depot exit time, run out of the depot, pull-out time, 出段时间, 出库时间, "
        "出场时间"
    ),
    "depot_headway_s": "depot headway, depot interval, 出入段间隔, 出入库间隔, 出段间隔",
}


def _one_way(english: str, chinese: str) -> tuple[str, ...]:
    ways = [(run, english if run.isascii() else chinese) for run in words(_RUN)]
    return tuple(word for run, way in ways for word in (run + way, way + run))


def _role(name: str, synonyms: tuple[str, ...], unit: str = "") -> Role:
    return Role(name, _FIELDS[name].label, synonyms, unit=unit)


RUN_UP_WORDS = (*_one_way("up", "上行"), *words(_RUN))
RUN_DOWN_WORDS = _one_way("down", "下行")

ROLES = (
    Role("station", phrase("Station"), (*STATION_WORDS, "name", "名称"), "name"),
    _role("km", KM_WORDS, "km"),
    Role("spacing", phrase("Distance between stations"), SPACING_WORDS, unit="km"),
    _role("run_up_s", RUN_UP_WORDS, "s"),
    _role("run_down_s", RUN_DOWN_WORDS, "s"),
    _role(
        "min_dwell_s",
        words(
            "min dwell, minimum dwell, shortest dwell, min dwell time, minimum dwell time, dwell, "
            "dwell time, 最小停站时间, 最短停站时间, 停站时间, 停站时分, 停车时间"
        ),
        "s",
    ),
    _role(
        "turn_tracks",
        words(
            "turn tracks, turning tracks, turnback tracks, turnaround tracks, reversing tracks, "
            "折返线, 折返线数, 折返线数量, 折返轨, 折返股道, 折返股道数"
        ),
    ),
    _role(
        "depot_units",
        words(
            "depot units, depot places, depot capacity, depot, stabling, 车辆段容量, 车辆段, "
            "车场容量, 停车列位, 存车数"
        ),
    ),
    _role("lat", words("lat, latitude, stop lat, 纬度, 緯度")),
    _role("lon", words("lon, longitude, lng, long, stop lon, 经度, 経度, 經度")),
    _role(
        "stabling_units",
        words(
            "stabling units, stabling places, stabling capacity, stabled trains, overnight "
            "stabling, overnight trains, stabling, 正线存车, 正线存车数, 过夜存车, 过夜存车数, "
            "过夜车数, 过夜停放, 存车位, 存车线, 存车数"
        ),
    ),
    *(_role(name, words(synonyms), "s") for name, synonyms in OWN_TIME_WORDS.items()),
    _role(
        "passing_tracks",
        words(
            "passing tracks, passing track, passing loops, passing loop, overtaking tracks, loops, "
            "越行线, 越行线数, 越行股道, 待避线, 待避线数, 避让线, 待避線, 越行線, 대피선"
        ),
    ),
)


def read_stations(sheet: Sheet, reading: Reading) -> tuple[tuple[Station, ...], Records]:
    """Only the names are needed here; a scenario's `problems` say what else is missing."""
    return _read(sheet, reading, sectioned=bool(reading.scenario.sections))


def _read(
    sheet: Sheet, reading: Reading, *, sectioned: bool
) -> tuple[tuple[Station, ...], Records]:
    header = find_header(sheet, ROLES, reading.choices)
    records = Records(sheet, header, ROLES, reading, names_suffice=True)
    records.require("station")
    if not len(records):
        raise InputError(records.header_problem(tr("There are no stations under the header.")))
    names = records.each("station", _name, "")
    numbers = {
        name: _numbers(records, name, needed=name == "km" and not sectioned)
        for name in _FIELDS
        if name != "name"
    }
    if not sectioned:
        _settle_sections(numbers, records)
    elif any(any(numbers[name]) for name in ("km", *_RUNNING_TIMES)) or records.has("spacing"):
        reading.note(tr("Distances and running times are taken from the sections, not from here."))
    reading.raise_problems()
    stations = [
        Station(name, **{f: values[k] for f, values in numbers.items() if values[k] is not None})
        for k, name in enumerate(names)
    ]
    try:
        return Scenario(tuple(stations)).stations, records
    except InputError as error:
        problems = list(error.problems)
        if names[0] == names[-1] and len(set(names)) == len(names) - 1 > 2:
            message = tr("For a ring, list each station once, and join them in a sections table.")
            problems.append(replace(problems[-1], message=message))
        raise InputError(*map(records.located, problems)) from None


def given_fields(records: Records) -> set[str]:
    """The fields of a station that the table's columns settle."""
    given = {"name", *filter(records.has, _FIELDS)}
    if records.has("spacing"):
        given.add("km")
    return given | _RUNNING_TIMES if given & _RUNNING_TIMES else given


def note_missing_columns(absent: Collection[str], reading: Reading) -> None:
    if names := [name for name in ("min_dwell_s", "turn_tracks", "depot_units") if name in absent]:
        reading.note(tr("These columns are missing and taken as 0: {names}.", names=listed(names)))


def read_whole_stations(
    sheet: Sheet, reading: Reading, *, sectioned: bool = False
) -> tuple[tuple[Station, ...], Records]:
    """As `read_stations`, where nothing but the table says what the stations are like.

    A `sectioned` line has its distances and running times in a table of their own.
    """
    stations, records = _read(sheet, reading, sectioned=sectioned)
    note_missing_columns(_FIELDS.keys() - given_fields(records), reading)
    return stations, records


def _name(cell: Cell) -> str:
    if name := usable_text(cell):
        return name
    raise InputError(tr("The station has no name."))


def _numbers(records: Records, role: str, *, needed: bool = False) -> list[Any]:
    """None where a cell is left empty, which a `needed` one must not be."""
    field, parse = _FIELDS.get(role, _FIELDS["km"]), records.number_parser(role)

    def value(cell: Cell) -> Any:
        return None if is_nothing(cell) and not needed else number_for(field, cell, parse)

    return records.each(role, value, None)


def _settle_sections(numbers: dict[str, list[Any]], records: Records) -> None:
    if records.has("spacing") and not records.has("km"):
        lengths = _by_section(_numbers(records, "spacing"), records, "spacing")
        numbers["km"] = [0, *(round(km, 6) for km in accumulate(x or 0 for x in lengths))]
    for role, other in [("run_up_s", "run_down_s"), ("run_down_s", "run_up_s")]:
        if records.has(role):
            numbers[role] = _by_section(numbers[role], records, role)
            if not records.has(other):
                numbers[other] = numbers[role]
                records.reading.note(tr("The same running times are used in both directions."))


def _by_section(values: list[Any], records: Records, role: str) -> list[Any]:
    """Each section's value on the row of the station where it starts."""
    if len(values) < 2 or values[0] or not all(values[1:]):
        return values
    records.reading.note(
        tr("“{title}” is read as measured from the station before.", title=records.title(role))
    )
    return [*values[1:], None]
