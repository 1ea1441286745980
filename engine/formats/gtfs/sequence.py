"""Choosing the one line of stations that most of a route's service runs along."""

from collections import Counter
from collections.abc import Iterable, Sequence

from engine.formats.gtfs.runs import Run

Pattern = tuple[str, ...]

# A pattern that skips stations is an express, unless hardly any train calls at them.
_STOPPING_SHARE = 0.1
_CANDIDATES = 50


def choose_line(runs: Sequence[Run]) -> Pattern:
    """The stations in the order of direction 0. Empty if no run goes simply from end to end."""
    trips: Counter[Pattern] = Counter()
    for run in runs:
        if len(set(run.stops)) == len(run.stops) >= 2:
            trips[run.stops] += run.count
    if not trips:
        return ()
    patterns = sorted(trips, key=lambda pattern: -trips[pattern] * len(pattern))
    lines = dict.fromkeys(_extended(pattern, patterns) for pattern in patterns[:_CANDIDATES])
    calls = {line: sum(n * len(p) for p, n in trips.items() if way(p, line)) for line in lines}
    stopping = [
        line
        for line in lines
        if not any(
            calls[other] >= _STOPPING_SHARE * calls[line] and _skips(line, other) for other in lines
        )
    ]
    return _oriented(max(stopping or lines, key=calls.__getitem__), runs)


def way(pattern: Pattern, line: Pattern) -> int:
    """1 if the pattern calls at neighbouring stations along the line, -1 against it, else 0."""
    if len(pattern) >= 2 and pattern[0] in line:
        first = line.index(pattern[0])
        for step in (1, -1):
            if line[first::step][: len(pattern)] == pattern:
                return step
    return 0


def _extended(line: Pattern, patterns: Sequence[Pattern]) -> Pattern:
    """Lengthened by the patterns that run on past an end: no one trip need cover a whole line."""
    for _end in range(2):
        while beyond := _continuation(line, patterns):
            line += beyond
        line = line[::-1]
    return line


def _continuation(line: Pattern, patterns: Iterable[Pattern]) -> Pattern:
    for pattern in patterns:
        if line[-1] in pattern:
            for oriented in (pattern, pattern[::-1]):
                shared = oriented.index(line[-1]) + 1
                beyond = oriented[shared:]
                overlap = min(shared, len(line))
                follows = oriented[:shared][-overlap:] == line[-overlap:]
                if beyond and follows and set(beyond).isdisjoint(line):
                    return beyond
    return ()


def _skips(line: Pattern, other: Pattern) -> bool:
    """Whether `other` has stations that `line` passes without calling, and not the reverse."""
    shared = set(line) & set(other)
    return len(shared) >= 2 and _passed(other, shared) > 0 and _passed(line, shared) == 0


def _passed(line: Pattern, shared: set[str]) -> int:
    positions = [k for k, station in enumerate(line) if station in shared]
    return positions[-1] - positions[0] + 1 - len(positions)


def _oriented(line: Pattern, runs: Iterable[Run]) -> Pattern:
    signs = {"0": 1, "1": -1}
    agreement = sum(way(run.stops, line) * signs.get(run.direction, 0) * run.count for run in runs)
    return line[::-1] if agreement < 0 else line
