"""Names for new trips, duties and units, in the style of those that the timetable has."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import count

from engine.model.scenario import Scenario
from engine.model.shape import DOWN
from engine.model.timetable import Timetable

_NUMBERED = re.compile(r"(.*?)([0-9]{0,9})", re.DOTALL)


def _parts(name: str) -> tuple[str, str]:
    match = _NUMBERED.fullmatch(name)
    return (match[1], match[2]) if match else (name, "")


def natural_order(name: str) -> tuple[str, int, str]:
    """A sorting key that puts unit 9 before unit 10."""
    stem, digits = _parts(name)
    return stem, int(digits or 0), name


def fresh_names(taken: Iterable[str], like: str | None = None) -> Iterator[str]:
    """Unused names that count on from the highest: U042 after U041.

    They follow `like`, or else the last of the names taken.
    """
    used = set(taken)
    stem, digits = _parts(max(used, key=natural_order, default="") if like is None else like)
    highest = max((int(number or 0) for s, number in map(_parts, used) if s == stem), default=0)
    names = (f"{stem}{number:0{len(digits)}}" for number in count(highest + 1))
    return (name for name in names if name not in used)


def fresh_trip_name(
    scenario: Scenario, timetable: Timetable, stations: Sequence[str], *, empty: bool
) -> str:
    """A name like that of the last empty run, or of the last passenger trip in that direction."""

    def goes_up(calls: Sequence[str]) -> bool:
        return scenario.direction_from(calls[0], calls[1]) != DOWN

    up = goes_up(stations)
    alike = (
        trip.name
        for trip in reversed(timetable.trips)
        if trip.empty == empty and (empty or goes_up(trip.stations) == up)
    )
    like = next(alike, "E000" if empty else "U000" if up else "D000")
    return next(fresh_names(timetable.index, like))


def inherited_names(groups: Sequence[Sequence[str]], taken: Collection[str]) -> list[str]:
    """A different name for each group: the commonest among its members' old ones, if that is free.

    `taken` holds every old name, which a group without one of its own avoids.
    """
    claims = Counter((k, name) for k, group in enumerate(groups) for name in group if name)
    names: dict[int, str] = {}
    given = set()
    for (k, name), _ in claims.most_common():
        if k not in names and name not in given:
            names[k] = name
            given.add(name)
    fresh = fresh_names(taken)
    return [names.get(k) or next(fresh) for k in range(len(groups))]
