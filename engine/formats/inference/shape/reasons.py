"""Why a stopping pattern cannot run on the line that the other trips make, by the shape's name."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from engine.formats.inference.shape.courses import Pattern, course_of
from engine.formats.tables.reading import listed
from engine.model.scenario import Scenario
from engine.text import tr


def why_not(line: Scenario, pattern: Pattern, patterns: Collection[Pattern]) -> str:
    """The reason, in the same words for both directions if it can be, so that it is said once."""
    shared = [name for name in pattern if name in line.index]
    others = sorted(set(pattern) - set(shared))
    if (loop := _loop(pattern)) and len(set(loop)) < len(set(pattern)):
        return tr(
            "Trains go round a loop from {station} by way of {stations}, and also along a line "
            "that leads to it. A loop with a tail is neither a ring nor a line with branches.",
            station=loop[0],
            stations=listed(sorted(loop[1:])),
        )
    if loop and not (line.stations and line.shape.is_ring):
        return tr(
            "Trains go round a loop from {station} by way of {stations}, which the other trips do "
            "not keep to. A line may have branches or be one ring, but not both.",
            station=loop[0],
            stations=listed(sorted(loop[1:])),
        )
    if not shared:
        first, last = sorted((pattern[0], pattern[-1]))
        return tr(
            "Trains between {first} and {last} share no station with the others, so they are "
            "another line.",
            first=first,
            last=last,
        )
    if others and line.shape.is_ring:
        return tr(
            "Trains leave the ring at {station} for {stations}. A line may have branches or be "
            "one ring, but not both.",
            station=next(a for a, b in _either_way(pattern) if a in shared and b in others),
            stations=listed(others),
        )
    if len(shared) == 1:
        return tr(
            "Trains cross the others' line at {station} and share no track with them, so they "
            "are another line.",
            station=shared[0],
        )
    return _detour(line, pattern, patterns) or _reversal(line, shared)


def _either_way(pattern: Pattern) -> list[tuple[str, str]]:
    return [*pairwise(pattern), *pairwise(pattern[::-1])]


def _loop(pattern: Pattern) -> Pattern:
    """The stations from the first that is reached again, up to the last before that."""
    for k, name in enumerate(pattern):
        if name in pattern[:k]:
            return pattern[pattern.index(name) : k]
    return ()


def _detour(line: Scenario, pattern: Pattern, patterns: Collection[Pattern]) -> str:
    for first, last in pairwise(k for k, name in enumerate(pattern) if name in line.index):
        way, ends = pattern[first + 1 : last], (pattern[first], pattern[last])
        course = course_of(line, ends)
        if not way or (course and len(course.stations) == 2):
            continue
        start, end = sorted(ends, key=line.index.__getitem__)
        words = {"start": start, "end": end, "way": listed(way if start == ends[0] else way[::-1])}
        if not course:
            return tr(
                "Trains between {start} and {end} by way of {way} close a loop between two "
                "branches. A line may have branches or be one ring, but not both.",
                **words,
            )
        usual = [line.names[k] for k in sorted(course.stations[1:-1])]
        served = (course_of(line, other) for other in patterns if usual[0] in other)
        if any(other and other.direction == course.direction for other in served):
            return tr(
                "There are two routes between {start} and {end}: by way of {usual}, and by way "
                "of {way}. A line has only one. If all those stations lie in a row, some trip "
                "must call at them all to show their order.",
                usual=listed(usual),
                **words,
            )
        return tr(
            "There is a one-way loop between {start} and {end}: by way of {usual} in one "
            "direction, and of {way} in the other. A line has the same stations both ways, "
            "so if those are the same, give them the same names.",
            usual=listed(usual),
            **words,
        )
    return ""


def _reversal(line: Scenario, shared: Sequence[str]) -> str:
    fails = (k for k in range(1, len(shared)) if not course_of(line, tuple(shared[: k + 1])))
    if not (k := next(fails, 0)):
        first, last = sorted((shared[0], shared[-1]))
        return tr(
            "Between {first} and {last}, trains call at other stations than the rest, in an order "
            "that fits no one line.",
            first=first,
            last=last,
        )
    start, end = sorted(shared[k - 1 : k + 1])
    return tr(
        "On the line that the other trips make, trains would have to reverse to run between "
        "{start} and {end}. A trip keeps to one direction.",
        start=start,
        end=end,
    )
