"""A timetable may hold several days, seasons or lines, of which one is read."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import compress, groupby, pairwise

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.imports.line.station_columns import LINE_WORDS
from engine.formats.imports.parts.choice import choose_parts
from engine.formats.imports.parts.day_types import EVERY_DAY, days_of, includes, names_days
from engine.formats.imports.parts.days import divisions_of
from engine.formats.imports.parts.divisions import (
    EVERY_PART,
    Division,
    combined,
    distinguishing_columns,
)
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.days.service_dates import service_dates
from engine.formats.imports.timetable.trains import Train
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Sheet, text_of
from engine.formats.tables.values.times import clock_time, date_of
from engine.formats.tables.words import key
from engine.text import tr

_MANY_REPEATS = 0.2  # Of all rows. Fewer are a ring's first station, or a slip.
_OF_ONE_DAY = (*vocabulary.DIRECTION, *vocabulary.ASIDES, *vocabulary.TRIP, *vocabulary.LAP)


def trains_of_one_part(trains: Sequence[Train], reading: Reading) -> list[Train]:
    """The trains of the chosen day or season, going by a grid's headings."""
    if not trains:
        return []
    divisions = [_division("", [train.day for train in trains], is_day=True)]
    known = [train.day for train in trains]
    for title in dict.fromkeys(title for train in trains for title in train.remarks):
        values = [train.remarks.get(title, "") for train in trains]
        if key(title) in vocabulary.SEASON or _tells_apart(trains, known, values):
            divisions.append(_division(title or tr("title"), values))
            known = [f"{old}\n{new}" for old, new in zip(known, values, strict=True)]
    return list(compress(trains, _one_part(divisions, len(trains), trains[0].sheet, reading)))


def keep_stops_of_one_part(records: Records, starts: Ints) -> None:
    """Keep the chosen day, season or line of a table with a row for each stop."""
    divisions = divisions_of(records, "day", starts)
    if not any(date_of(each.names[0]) for each in divisions) and (dates := service_dates(records)):
        divisions.append(dates)
    keys = [records.columns[role].codes for role in ("trip", "station")]
    for position, title in records.unused().items():
        names, codes = records.column_at(position).grouped(text_of)
        written = list(filter(None, names))
        is_day = bool(written) and all(map(names_days, written))
        is_line = key(title) in LINE_WORDS and _lie_apart(codes, keys[1])
        if is_day or is_line or key(title) in vocabulary.SEASON:
            divisions.append(_division(title, [names[code] for code in codes], is_day=is_day))
        elif (key(title) in _OF_ONE_DAY and key(title) not in LINE_WORDS) or (
            written and all(map(vocabulary.marker_of, written))
        ):
            keys.append(codes)
    stops = combined(*keys, *(each.codes for each in divisions))
    if len(set(stops.tolist())) < (1 - _MANY_REPEATS) * len(stops):
        distinguishing = distinguishing_columns(records, stops)
        divisions += [each for each in distinguishing if _divides_whole_trips(each, keys[0])]
    records.keep(_one_part(divisions, len(records), records.sheet, records.reading))


def _lie_apart(lines: Ints, stations: Ints) -> bool:
    """Whether these are different lines, which meet at a station or two, and not one's routes."""
    served = [set(stations[lines == line].tolist()) for line in np.unique(lines)]
    longest = max(served, key=len, default=set())
    return any(len(own & longest) < max(2, len(own) / 4) for own in served)


def _divides_whole_trips(division: Division, trips: Ints) -> bool:
    """Whether most trips have one value, as they have not in a column of times or distances."""
    pieces = len(set(combined(trips, division.codes).tolist()))
    return 2 * pieces <= len(trips) and not any(map(clock_time, division.names))


def _division(title: str, values: Iterable[str], *, is_day: bool = False) -> Division:
    """The parts that these values make. A train that has no value runs in every part."""
    names: dict[str, tuple[int, str]] = {}
    codes = [
        names.setdefault(key(value), (len(names), value))[0] if key(value) else EVERY_PART
        for value in values
    ]
    return Division(title, [name for _, name in names.values()], np.array(codes, np.int64), is_day)


def _tells_apart(trains: Sequence[Train], known: Sequence[str], values: Sequence[str]) -> bool:
    """Whether trains come again under other values: by name, by time, or a whole day of them."""
    if not 1 < len(set(values)) <= max(2, len(trains) / 2):
        return False
    ways = [
        (part, *(c.station for c in train.calls[:2]))
        for part, train in zip(known, trains, strict=True)
    ]

    def repeats(mark: Callable[[Train], Hashable]) -> bool:
        rows = {
            (way, mark(r), v) for way, r, v in zip(ways, trains, values, strict=True) if mark(r)
        }
        again = sum(n - 1 for n in Counter(row[:2] for row in rows).values())
        return again > _MANY_REPEATS * len(trains)

    by_name, by_time = (lambda train: train.name), (lambda train: train.start)
    return repeats(by_name) or repeats(by_time) or _start_afresh(trains, known, values)


def _start_afresh(trains: Sequence[Train], known: Sequence[str], values: Sequence[str]) -> bool:
    """Whether each value heads trains of the same stops and hours as the value before it."""
    groups = [
        (part, value, [train for *_, train in own])
        for (part, value), own in groupby(zip(known, values, trains, strict=True), lambda t: t[:2])
    ]

    def overlap(one: list[Train], other: list[Train]) -> bool:
        stops = [{train.stations for train in own} for own in (one, other)]
        starts = [[train.start for train in own] for own in (one, other)]
        shared = min(map(max, starts)) - max(map(min, starts))
        return stops[0] == stops[1] and 2 * shared > max(map(max, starts)) - min(map(min, starts))

    is_sorted = len(groups) == len({group[:2] for group in groups})
    return is_sorted and any(a[0] == b[0] and overlap(a[2], b[2]) for a, b in pairwise(groups))


def _one_part(divisions: list[Division], size: int, sheet: Sheet, reading: Reading) -> Flags:
    """Which of the `size` trains, or stops, are in the chosen part. One may run on several days."""
    rows = np.arange(size)
    days = next((each for each in divisions if each.is_day and _names_weekdays(each)), None)
    if days:
        offered = _offered(days, reading)
        own = [np.flatnonzero(np.isin(days.codes, _running_on(day, days))) for day in offered]
        codes = np.repeat(np.arange(len(own)), list(map(len, own)))
        rows = np.concatenate(own)
        divisions = [
            Division(each.title, offered, codes, is_day=True)
            if each is days
            else replace(each, codes=each.codes[rows])
            for each in divisions
        ]

    wanted = np.zeros(size, bool)
    wanted[rows[choose_parts(divisions, len(rows), sheet, reading, several=False).rows]] = True
    read = np.unique(days.codes[wanted & (days.codes >= 0)]).tolist() if days else []
    if days and len(read) > 1:
        marks = listed(days.names[code] for code in read)
        reading.note(tr("For that day, the trains marked {days} are read.", days=marks))
    return wanted


def _names_weekdays(days: Division) -> bool:
    return any(map(days_of, days.names))


def _offered(days: Division, reading: Reading) -> list[str]:
    offered = [name for name in days.names if not days_of(name) >= EVERY_DAY]
    if len(offered) < 2 and (len(offered) < len(days.names) or EVERY_PART in days.codes):
        offered.append(tr("Other days"))
    asked = reading.choices.day
    is_new = len(offered) > 1 and key(asked) not in map(key, offered) and days_of(asked)
    if is_new and any(includes(name, asked) for name in days.names):
        offered.append(asked)  # Such as Wednesday.
    return offered


def _running_on(day: str, days: Division) -> list[int]:
    return [EVERY_PART, *(k for k, name in enumerate(days.names) if includes(name, day))]
