"""The words and signs of printed timetables."""

import re
from functools import lru_cache

from engine.formats.imports.values import flag_of
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.values.times import DAY, TimeStyle, clock_time, time_in
from engine.formats.tables.words import key, plain, words

ARRIVAL, DEPARTURE = "arrival", "departure"

TRIP = words(
    "trip, trip id, train, train no, train number, train id, trip no, trip number, trip name, "
    "service no, headcode, 车次, 车次号, 列车车次, 班次, 車次, 列車番号, 列番, 열차번호, 열차코드, "
    "열번, zug, fahrt, trains, service"
)
DUTY = words(
    "duty, duty no, duty id, block, block id, diagram, run, run no, working, 交路, 交路号, 表号, "
    "服务号, 運用, 運用番号, 運行番号, 다이아, umlauf"
)
UNIT = words(
    "unit, unit no, unit id, vehicle, vehicle id, set, set no, trainset, rake, 车底, 车底号, 车组, "
    "车组号, 车号, 編成, 편성"
)
PINNED = words("pinned, pin, 固定, 锁定")
EMPTY = words(
    "empty, empty run, empty train, deadhead, ecs, not in service, non-revenue, 空驶, 空车, 空駛, "
    "是否空驶, 不载客, 回送, 回空, 회송, leerfahrt"
)
KIND = words("type, train type, 种别, 种类, 列车类型, 列车种类, 種別, 列車種別")
PASSES = words("pass, passes, non-stop, 通过, 通過, 不停, 통과")
ARRIVAL_WORDS = words(
    "arrival, arrival time, arr, arr time, arrive, arrives, a, an, 到达, 到达时间, 到达时刻, "
    "到站时间, 到站, 到点, 到, 到達, 抵達, 到站時間, 着, 到着, 着時刻, 到着時刻, 도착, 도착시간, "
    "도착시각, 열차도착시간, 착, ankunft, arrivée"
)
DEPARTURE_WORDS = words(
    "departure, departure time, dep, dep time, depart, departs, d, ab, lv, leave, 出发, 出发时间, "
    "出发时刻, 发车时间, 发车时刻, 离站时间, 发车, 发点, 发, 开, 出發, 離站時間, 開, 發, 発, 出発, "
    "発車, 発時刻, 発車時刻, 출발, 출발시간, 출발시각, 열차출발시간, 발, abfahrt, départ"
)
DAYS = words(
    "days, day, runs, runs on, days run, days of operation, operating days, running days, "
    "day type, date, normal days of operation, verkehrstage, "
    "verkehrt, 運転日, 曜日, 开行日, 运行日, 요일, 운행일"
)
SEASON = words(
    "season, valid, validity, dates, dates of operation, scenario, version, saison, gültigkeit, "
    "季节, 版本, 季節, 계절"
)
DIRECTION = words(
    "direction, direction id, dir, bound, richtung, 方向, 上下行, 上下, 방향, 상하구분"
)
LAP = words("lap, leg, round, 圈次")
PLATFORM = words(
    "platform, plat, pfm, track, platform id, platform code, platform name, 番線, 発番線, 着番線, "
    "発着番線, のりば, 站台, 股道, 月台, gleis, bahnsteig, 승강장"
)
# Rows that say something about each train, amid or after its stations.
ASIDES = (*PLATFORM, "line")
# Rows of times or numbers that are not a station's.
OTHER_FACTS = words(
    "headway, interval, gap, running time, run time, journey time, trip time, travel time, "
    "duration, layover, turnaround, forms, to form, formed by, runs on as, "
    "next trip, next departure, cars, "
    "no, number, km, distance, direction, route, notes, note, remarks, from, to, origin, "
    "destination, start, end, start time, end time, date, day, 序号, 间隔, 行车间隔, 运行时间, "
    "旅行时间, 全程时间, 折返时间, 里程, 方向, 备注, 始发, 终到, 始发站, 终点站, 始発, 始発駅, "
    "終着, 終着駅, 行先, 行先駅, 始発時刻, 終着時刻, 乗り入れ, 両数, 備考, 所要時間, "
    "営業キロ, 시발역, 종착역, 연번, 비고, 소요시간, 운행시간, fahrzeit, fahrtzeit, 全程运行时间, "
    "全程运行时分, 运行时分, 所要時分, total time, minutes, mins"
)

_PASSING_SIGNS = (
    *PASSES,
    *words(
        "skip, skips, skipped, closed, no stop, does not stop, not stopping, no service, bypass, "
        "bypassed, does not call, no call, kein halt, "
        "レ, ﾚ, v, l, 经由, 不停车, 不停站, 不停靠, 跳停, 甩站, 越站, 封站, 休止, 무정차"
    ),
)
_HALVES = {
    **dict.fromkeys(words("am, morning, 上午, 凌晨, 午前, 오전"), 0),
    **dict.fromkeys(words("pm, noon, afternoon, evening, 下午, 晚上, 午後, 오후"), DAY // 2),
}
_SLASHED = re.compile(r"(\d\d?)/([0-5]\d(?::[0-5]\d|[¼½¾])?)")
_PASSING_WORD = re.compile(r"^(pass(es)?|通过|通過|통과|レ)\W*|\W*(pass(es)?|通过|通過|통과|レ)$")
_SPACED = re.compile(r"(.+?)[\s_(\[（/:-]+([^\W\d_]+(?:[ _]time)?)\.?[)\]）]?", re.IGNORECASE)
_LEADING = re.compile(r"([^\W\d_]{3,})[.:]?\s+(.+)")
_JOINED = re.compile(r"(.+?)(到达|出发|到着|出発|도착|출발|[着発到发开發])")


@lru_cache(maxsize=4096)
def half_day_in(cell: Cell) -> int | None:
    """When the half of the day starts, if the cell says only AM or PM."""
    return _HALVES.get(key(cell).removesuffix("times").removesuffix("service"))


def says_yes(cell: Cell, heading: tuple[str, ...]) -> bool:
    """Whether the cell says yes, or repeats its heading's word as people do under “Empty”."""
    return key(cell) in heading or flag_of(cell)


def passing_time(cell: Cell) -> int | None:
    """A working timetable's 6/02 or 6/02:30, or a time with a word such as "pass" beside it."""
    if not isinstance(cell, str):
        return None
    if parts := _SLASHED.fullmatch(cell.strip()):
        return time_in(f"{parts[1]}:{parts[2]}", TimeStyle.DAY_FRACTION)
    rest, words_found = _PASSING_WORD.subn("", cell.strip().lower())
    return clock_time(rest) if words_found else None


def marker_of(cell: Cell) -> str:
    """ARRIVAL or DEPARTURE, if that is all that the cell says."""
    word = key(cell)
    return ARRIVAL if word in ARRIVAL_WORDS else DEPARTURE if word in DEPARTURE_WORDS else ""


def split_marker(cell: Cell) -> tuple[str, str]:
    """The station and marker that a label such as "West arr", "Dep. West" or 博多発 may hold."""
    text = text_of(cell)
    for pattern, station, marker in [(_SPACED, 1, 2), (_LEADING, 2, 1), (_JOINED, 1, 2)]:
        if (parts := pattern.fullmatch(text)) and marker_of(parts[marker]):
            return parts[station].strip(), marker_of(parts[marker])
    return text, ""


def is_sign(cell: Cell) -> bool:
    """Whether the cell is empty, or says that the train passes or does not run here."""
    if not isinstance(cell, str):
        return False
    return not key(cell) or key(cell) in _PASSING_SIGNS or plain(cell) in ("ー", "x", "n/a", "na")
