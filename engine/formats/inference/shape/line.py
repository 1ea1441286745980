"""The line that a day's trips run on: in a row, with branches, or in a ring."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.inference.shape.courses import Pattern, course_of, some_of
from engine.formats.inference.shape.links import Link, possible_links
from engine.formats.inference.shape.reasons import why_not
from engine.model.line import Section, Station
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import phrase, tr

# Up to this share of the trips are oddities, such as diversions, and not what the line is like.
_ODD_SHARE = 0.1
_REASONS_GIVEN = 4
_MOST_REFUSED = 50  # Patterns. A column that was mistaken for the stations gives thousands.

TripNames = Mapping[Pattern, Sequence[str]]


class BeyondTheModel(InputError):
    """The trips make no one line. Those that fit can still be read, if the user asks for that."""


class FoundLine(NamedTuple):
    """The line that most trips fit, and the trips that do not.

    `scenario` has only the stations' names and, unless they lie in a row, bare sections. `misfits`
    are the names of the trips that cannot run on it, under the reason why.
    """

    scenario: Scenario
    misfits: dict[str, list[str]]
    has_few_misfits: bool

    def notes(self) -> list[str]:
        text = phrase("{reason} These trips are left out ({count:,}): {trips}.")
        return [
            tr(text, reason=why, count=len(n), trips=some_of(n, letters=600))
            for why, n in self.misfits.items()
        ]

    def reasons(self) -> list[str]:
        """The reasons that concern most trips, for a refusal."""
        ranked = sorted(self.misfits.items(), key=lambda item: -len(item[1]))
        return [
            tr("{reason} Trips ({count:,}): {trips}.", reason=why, count=len(n), trips=some_of(n))
            for why, n in ranked[:_REASONS_GIVEN]
        ]


def find_line(trips: TripNames) -> FoundLine:
    """The line that the busiest patterns fit. Up is the way of the busiest of all."""
    calls: Counter[Pattern] = Counter()
    for pattern in sorted(trips, key=lambda pattern: -len(trips[pattern]) * len(pattern)):
        either_way = pattern[::-1] if pattern[::-1] in calls else pattern
        calls[either_way] += len(trips[pattern]) * len(pattern)
    patterns = [pattern for pattern, _ in calls.most_common()]
    whole = _line_of(patterns, trips)
    line, reasons = (whole, {}) if whole else _line_of_most(patterns, trips)
    misfits: dict[str, list[str]] = defaultdict(list)
    for pattern in [pattern for pattern in trips if not course_of(line, pattern)]:
        reason = reasons.get(pattern) or reasons.get(pattern[::-1])
        misfits[reason or why_not(line, pattern, trips)] += trips[pattern]
    few = sum(map(len, misfits.values())) <= _ODD_SHARE * sum(map(len, trips.values()))
    return FoundLine(line, dict(misfits), few)


def facing(line: Scenario, up: Mapping[Pattern, int], starts: Sequence[str]) -> Scenario:
    """The same line, with up the way that most of the patterns go by their weights in `up`.

    A ring's first station is where most trips start.
    """
    courses = ((course_of(line, pattern), weight) for pattern, weight in up.items())
    agreement = sum(weight if c.direction == UP else -weight for c, weight in courses if c)
    links = [(line.names[a], line.names[b]) for a, b in line.shape.links]
    homes = Counter(name for name in starts if name in line.index).most_common(1)
    links = links if agreement >= 0 else [(b, a) for a, b in links]
    return _scenario(links, homes[0][0] if homes else "")


def _line_of(patterns: Sequence[Pattern], trips: TripNames) -> Scenario | None:
    for links in possible_links(patterns) if patterns else ():
        line = _scenario(links)
        if not all(course_of(line, pattern) for pattern in patterns):
            continue
        if _goes_round(line, trips) if line.shape.is_ring else not _has_crossing(line, trips):
            return line
    return None


def _line_of_most(
    patterns: Sequence[Pattern], trips: TripNames
) -> tuple[Scenario, dict[Pattern, str]]:
    """The line to which each pattern in turn adds if it can. One may make room for another.

    Also returns why each was refused at first, which is plainer than on the line as it ends up.
    """
    line, used, reasons, grown = Scenario(), list[Pattern](), dict[Pattern, str](), True
    while grown:
        grown, refused = False, list[Pattern]()
        for pattern in patterns:
            if len(refused) == _MOST_REFUSED or course_of(line, pattern):
                continue
            # The short trips of a route that does not fit go with it.
            if whole := next((other for other in refused if set(pattern) < set(other)), None):
                reasons.setdefault(pattern, reasons[whole])
            elif larger := _line_of([*used, pattern], trips):
                line, grown = larger, True
                used.append(pattern)
            elif used:
                refused.append(pattern)
                reasons.setdefault(pattern, why_not(line, pattern, trips))
    return line, reasons


def _goes_round(ring: Scenario, trips: TripNames) -> bool:
    """Whether trains go all the way round. Two ways from one station to another are no ring."""
    served: dict[int, set[int]] = {UP: set(), DOWN: set()}
    for course in filter(None, (course_of(ring, pattern) for pattern in trips)):
        served[course.direction].update(course.sections)
    return len(ring.stations) in map(len, served.values())


def _has_crossing(line: Scenario, patterns: Iterable[Pattern]) -> bool:
    """Whether two routes go through a station, and no train goes from the one to the other."""
    ways: dict[int, list[set[int]]] = {junction: [] for junction in line.shape.junctions}
    for course in filter(None, (course_of(line, pattern) for pattern in patterns)):
        for station, through in zip(course.stations[1:], pairwise(course.sections), strict=False):
            if station in ways:
                joined = set(through).union(*(w for w in ways[station] if w & set(through)))
                ways[station] = [*(way for way in ways[station] if not way & joined), joined]
    return any(len(apart) > 1 for apart in ways.values())


def _scenario(links: Sequence[Link], home: str = "") -> Scenario:
    names = list(dict.fromkeys(name for link in links for name in link))
    if len(links) == len(names):
        names.sort(key=lambda name: name != home)
    sections = [Section(*link) for link in links]
    shape = Scenario(tuple(map(Station, names)), sections=tuple(sections)).shape
    place = {names[k]: position for position, k in enumerate(shape.order)}
    sections.sort(key=lambda section: place[section.to_station] or len(place))
    is_plain = not (shape.is_ring or shape.junctions)
    return Scenario(tuple(map(Station, place)), sections=() if is_plain else tuple(sections))
