"""Departure posters: one for each station and direction, with a row for each hour."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import chain, count, groupby
from statistics import median_low
from typing import TYPE_CHECKING, NamedTuple

from engine.formats.printed.cards import calling_pattern
from engine.formats.printed.departures import (
    Departure,
    Onward,
    Platform,
    departures_by_platform,
    public_clock,
)
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_HOUR = 3600
_EXPRESS_SIGN = "»"


class Mark(NamedTuple):
    """What tells one kind of train from the others on a poster. The usual train has no `sign`."""

    sign: str
    is_express: bool


class Hour(NamedTuple):
    """`minutes` are the departures, as two digits and a mark."""

    label: str
    minutes: Sequence[tuple[str, Mark]]


class Poster(NamedTuple):
    """What hangs on one platform.

    Attributes:
        key: What each mark means, with the usual train first.
        first, last: When the day's first and last trains leave.
        ride_minutes: How long a train that calls everywhere usually takes to each station ahead.
        express_minutes: The same for the expresses, to where they call.
    """

    platform: Platform
    towards: str
    hours: Sequence[Hour]
    key: dict[Mark, str]
    first: str
    last: str
    ride_minutes: dict[str, int]
    express_minutes: dict[str, int]


def posters_of(evaluation: "Evaluation", stations: Collection[str] = ()) -> list[Poster]:
    """For these stations or, with none, for all. A platform that no train leaves has no poster."""
    scenario, departures = evaluation.scenario, departures_by_platform(evaluation)
    ends = Counter(d.onward.destination for own in departures.values() for d in own)
    letters = _letters(name for name, _ in ends.most_common() if name)
    names = (scenario.names[k] for k in scenario.shape.order)
    return [
        _poster(scenario, platform, departures[platform], letters)
        for name in names
        if name in stations or not stations
        for platform in (Platform(name, UP), Platform(name, DOWN))
        if platform in departures
    ]


def _poster(
    scenario: Scenario, platform: Platform, departures: Sequence[Departure], letters: dict[str, str]
) -> Poster:
    kinds = [onward for onward, _ in Counter(d.onward for d in departures).most_common()]
    furthest = _furthest(kinds)
    kinds.sort(key=lambda onward: (bool(onward.passed), onward.stations not in furthest))
    marks = _marks(kinds, letters)
    hours = [
        Hour(f"{hour % 24:02}", [(f"{d.time // 60 % 60:02}", marks[d.onward]) for d in own])
        for hour, own in groupby(departures, lambda departure: departure.time // _HOUR)
    ]
    return Poster(
        platform,
        towards=_towards(scenario, furthest),
        hours=hours,
        key={mark: _meaning(onward) for onward, mark in marks.items()},
        first=public_clock(departures[0].time),
        last=public_clock(departures[-1].time),
        ride_minutes=_ride_minutes([d for d in departures if not d.onward.passed], furthest),
        express_minutes=_ride_minutes([d for d in departures if d.onward.passed], furthest),
    )


def _letters(destinations: Iterable[str]) -> dict[str, str]:
    """A sign for each, from its name where it can be. It is the same on all posters."""
    signs: dict[str, str] = {}
    for name in destinations:
        initial, *rest = [letter for letter in name if letter.isalnum()] or ["T"]
        endings = chain([""], map(str.lower, rest), map(str, count(2)))
        options = (initial.upper() + ending for ending in endings)
        signs[name] = next(sign for sign in options if sign not in signs.values())
    return signs


def _furthest(kinds: Sequence[Onward]) -> list[tuple[str, ...]]:
    """The ways that no other train continues: one for each branch."""
    ways = dict.fromkeys(onward.stations for onward in kinds)
    return [way for way in ways if not any(o != way and o[: len(way)] == way for o in ways)]


def _marks(kinds: Sequence[Onward], letters: dict[str, str]) -> dict[Onward, Mark]:
    """The first kind is the usual one. A train that goes elsewhere has its destination's letter."""
    marks, expresses = {}, Counter[str]()
    for onward in kinds:
        elsewhere = onward.destination != kinds[0].destination
        sign = letters.get(onward.destination, "○") if elsewhere else ""
        if onward.passed:
            expresses[sign] += 1
            sign += _EXPRESS_SIGN + (str(expresses[sign]) if expresses[sign] > 1 else "")
        marks[onward] = Mark(sign, is_express=bool(onward.passed))
    return marks


def _meaning(onward: Onward) -> str:
    if onward.goes_round:
        where = tr("All the way round.")
    else:
        where = tr("To {station}.", station=onward.destination)
    if onward.passed:
        return f"{where} {calling_pattern(onward.stations, onward.passed)}"
    return f"{where} {tr('Calls at all stations.')}"


def _towards(scenario: Scenario, furthest: Sequence[tuple[str, ...]]) -> str:
    if scenario.shape.is_ring:  # Both ways lead everywhere, so the nearer stations tell them apart.
        way = furthest[0]
        names = ", ".join(dict.fromkeys((way[0], way[len(way) // 3])))
    else:
        names = " / ".join(sorted((way[-1] for way in furthest), key=scenario.index.__getitem__))
    return tr("Towards {stations}", stations=names)


def _ride_minutes(
    departures: Sequence[Departure], furthest: Sequence[tuple[str, ...]]
) -> dict[str, int]:
    rides = defaultdict(list)
    for time, onward, arrivals in departures:
        for station, arrival in zip(onward.stations, arrivals, strict=True):
            if station not in onward.passed:
                rides[station].append(arrival - time)
    ahead = (station for way in furthest for station in way if station in rides)
    return {station: max(1, round(median_low(rides[station]) / 60)) for station in ahead}
