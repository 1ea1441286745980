"""The days on which trains run, as timetables write them: Mon-Fri, SX, Sa/So, 土休日, Daily."""

import re
from functools import lru_cache

from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.words import key, plain, split_camel_case, words

Days = frozenset[int]  # Monday is 0.

EVERY_DAY, _HOLIDAY = frozenset(range(7)), 7
_WORKING = EVERY_DAY - {5, 6}
_SINGLE = (
    "monday, mondays, mon, mo, m, montag, montags, 周一, 星期一, 月曜, 月曜日, 月, 월요일, 월",
    "tuesday, tuesdays, tue, tues, tu, t, di, dienstag, 周二, 星期二, 火曜, 火曜日, 火, 화요일, 화",
    "wednesday, wednesdays, wed, we, w, mi, mittwoch, 周三, 星期三, 水曜, 水曜日, 水, 수요일, 수",
    "thursday, thursdays, thu, thur, thurs, th, do, donnerstag, 周四, 星期四, 木曜, 木曜日, 木, "
    "목요일, 목",
    "friday, fridays, fri, fr, f, freitag, freitags, 周五, 星期五, 金曜, 金曜日, 金, 금요일, 금",
    "saturday, saturdays, sat, sa, samstag, samstags, samedi, sábado, 周六, 星期六, 土曜, 土曜日, "
    "土, 토요일, 토",
    "sunday, sundays, sun, su, so, sonntag, sonntags, sonn, dimanche, domingo, 周日, 周天, 星期日, "
    "日曜, 日曜日, 日, 일요일, 일",
    "holiday, holidays, hol, hols, ph, feiertag, feiertage, feiertags, 节假日, 假日, 祝日, 祝, "
    "공휴일",
)
_GROUPS = {
    "weekday, weekdays, wkdy, workdays, werktags, 平日, 工作日, 평일, 주중": _WORKING,
    "weekend, weekends, wochenende, 周末, 双休日, 休息日, 주말": EVERY_DAY - _WORKING,
    "休日, 휴일": frozenset({6, _HOLIDAY}),
    "daily, everyday, täglich, tgl, 每日, 每天, 毎日, 매일": EVERY_DAY | {_HOLIDAY},
}
_NAMES = {word: frozenset({day}) for day, names in enumerate(_SINGLE) for word in words(names)} | {
    word: days for names, days in _GROUPS.items() for word in words(names)
}
_THROUGH = ("-", "–", "—", "~", "〜", "to", "through", "thru", "bis", "至", "到")
_EXCEPT = ("except", "excepted", "not", "außer".casefold())
_FILLERS = ("and", "und", "only", "public", "bank", "运行", "運転")
_TOKEN = re.compile(
    "|".join(
        word if not word[0].isascii() else rf"(?<![a-z]){word}(?![a-z])"
        for word in sorted((*_NAMES, *_THROUGH, *_EXCEPT, *_FILLERS), key=len, reverse=True)
        if word != "-"
    )
    + "|-"
)
# Britain's codes: SO is Saturdays only, and FSX every day from Monday but Fridays and Saturdays.
_CODE = re.compile(r"((?:M|Th|TH|T|W|F|Su|SU|S)+)([OX])")
_CODE_DAYS = {"M": 0, "T": 1, "W": 2, "TH": 3, "F": 4, "S": 5, "SU": 6}
_WITHIN_A_TITLE = re.compile(
    r"\b(weekdays?|weekends?|mon(days?|tag)?\W+((to|through|thru|bis)\W+)?"
    r"(\w+days?|\w+tag|thu|fri|sat)|mo ?[-–] ?(do|fr|sa)|(satur|sun|fri|holi)days?|"
    r"(sams|sonn|werk)tags?)\b"
    r"|平日|土休日?|土曜|休日|工作日|双休日|休息日|周末|节假日|假日|평일|토요일|휴일",
    re.IGNORECASE,
)


@lru_cache(maxsize=1024)
def days_of(text: str) -> Days:
    """The days that the text names; none unless it names days and nothing else."""
    if code := _CODE.fullmatch(text):
        named = {_CODE_DAYS[day] for day in re.findall("TH|SU|.", code[1].upper())}
        return frozenset(named) if code[2] == "O" else EVERY_DAY - {6} - named
    text = plain(split_camel_case(text)).replace("every day", "everyday")
    if key(_TOKEN.sub("", text)):
        return frozenset()
    days, last, through, leave_out = frozenset[int](), None, False, False
    for token in _TOKEN.findall(text):
        if token in _EXCEPT:
            days, leave_out = days or EVERY_DAY, True
        elif token in _THROUGH:
            through = last is not None
        elif token in _NAMES:
            these = _NAMES[token]
            if through and last is not None:
                these |= {(last + k) % 7 for k in range((min(these) - last) % 7)}
            days, last, through = days - these if leave_out else days | these, max(these), False
    return days


def day_type_in(cell: Cell) -> str:
    """What a cell or a title says of days. A letter or two alone could be anything."""
    text = text_of(cell) if isinstance(cell, str) else ""
    if days_of(text) and (
        len(text.encode()) > 3 or text in ("SX", "SO", "Sat", "Sun", "SAT", "SUN")
    ):
        return text
    found = _WITHIN_A_TITLE.search(text)
    return found[0].capitalize() if found else ""


def names_days(cell: Cell) -> bool:
    """Whether the cell names days and nothing else."""
    return bool(day_type_in(cell) and days_of(text_of(cell)))


def includes(mark: str, day: str) -> bool:
    """Whether a train with this mark runs on that day, as a Daily one does on a Saturday."""
    if key(mark) == key(day) or days_of(mark) >= EVERY_DAY:
        return True
    return bool(days_of(day)) and days_of(mark) >= days_of(day)
