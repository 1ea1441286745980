"""The columns of a table of stations, under their usual names."""

from engine.formats.tables.columns.headers import Role
from engine.formats.tables.words import words
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.text import phrase

RUNNING_TIMES = ("run_up_s", "run_down_s")
STATION_NAME_WORDS = words(
    "station, station name, stop name, stop, stations, stops, location, timing point, 车站, 站名, "
    "车站名称, 车站名, 站点, 站点名称, 車站, 車站名稱, 駅名, 駅, 停車駅, 역명, 역사명, 역, 정거장, "
    "bahnhof, haltestelle, estación, estação, gare"
)
STATION_CODE_WORDS = words("station id, station code, stop id, stop code")
STATION_WORDS = (*STATION_NAME_WORDS, *STATION_CODE_WORDS)
KM_WORDS = words(
    "km, chainage, position, cumulative distance, distance, kilometre, kilometer, mileage, 里程, "
    "累计里程, 中心里程, 公里标, 公里, 距离, 累計キロ, 営業キロ, キロ程, "
    "누계거리, 호선별누계, 누계, 누적거리, "
    "거리, 距離, 累計里程, 累计距离, cumulative km, distance from start, milepost, miles, "
    "kilometrierung, streckenkilometer, entfernung"
)
EITHER_DISTANCE = words("distance, 距离, 距離, 거리, entfernung")
SPACING_WORDS = words(
    "spacing, section length, distance to next, distance from previous, interstation distance, "
    "站间距, 站间距离, 站距, 区间长度, 駅間距離, 역간거리, 駅間キロ, 站間距, 站間距離, 区间距离, "
    "구간거리, inter distance, distance between stations, distance from previous station, "
    "distance to next station, stationsabstand, abstand"
)
LINE_WORDS = words(
    "line, line name, line no, linie, 线路, 线路名称, 路線, 路線名, 線名, 호선, 선명, 노선, 노선명"
)

_FIELDS = fields_of(Station)
_RUN = (
    "run, run time, running time, travel time, 运行时间, 区间运行时间, 运行时分, 区间运行时分, "
    "journey time, sectional running time, srt, time to next, time from previous, fahrzeit, "
    "fahrtzeit, 行驶时间, 運行時間, 行駛時間, 所要時間, 所要時分, 運転時分, 運転時間, 소요시간, "
    "운행시간, 운전시분, 역간소요시간"
)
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


def _one_way(ways: str) -> tuple[str, ...]:
    pairs = ((run, way) for run in (*words(_RUN), "运行") for way in words(ways))
    return tuple(word for run, way in pairs for word in (run + way, way + run))


def _role(name: str, synonyms: tuple[str, ...], unit: str = "") -> Role:
    return Role(name, _FIELDS[name].label, synonyms, unit=unit)


RUN_UP_WORDS = (*_one_way("up, 上行, 上り, 상행, hin"), *words(_RUN), *words("minutes, mins"))
RUN_DOWN_WORDS = _one_way("down, dn, 下行, 下り, 하행, rück")

ROLES = (
    Role(
        "station",
        phrase("Station"),
        (*STATION_WORDS, *words("name, 名称, 车站/区间, station/section")),
        "name",
    ),
    _role("km", KM_WORDS, "km"),
    Role("spacing", phrase("Distance between stations"), SPACING_WORDS, unit="km"),
    _role("run_up_s", RUN_UP_WORDS, "s"),
    _role("run_down_s", RUN_DOWN_WORDS, "s"),
    _role(
        "min_dwell_s",
        words(
            "min dwell, minimum dwell, shortest dwell, min dwell time, minimum dwell time, dwell, "
            "dwell time, 最小停站时间, 最短停站时间, 停站时间, 停站时分, 停车时间, "
            "停站時間, 停車時間, 停車時分, 정차시간, haltezeit, halt time"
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
    _role("lat", words("lat, latitude, stop lat, 纬度, 緯度, 위도")),
    _role("lon", words("lon, longitude, lng, long, stop lon, 经度, 経度, 經度, 경도")),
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
