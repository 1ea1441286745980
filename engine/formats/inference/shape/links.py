"""Which stations are neighbours, and which way is up, going by the trips' stopping patterns.

A hop from one call to the next is a section, unless other trains call somewhere between the two.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from engine.formats.inference.shape.courses import Pattern

Link = tuple[str, str]  # In the up direction.
Onward = dict[str, list[str]]


def possible_links(patterns: Sequence[Pattern]) -> Iterator[list[Link]]:
    """Trees and rings, the likeliest first. The caller tries whether the patterns fit them."""
    stations = list(dict.fromkeys(name for pattern in patterns for name in pattern))
    oriented = _oriented(patterns)
    if len(oriented) < len(patterns):
        return
    hops = list(dict.fromkeys(hop for pattern in oriented for hop in pairwise(pattern)))
    links = _without_shortcuts(hops)
    if len(links) == len(stations) - 1:
        yield links
        return
    either_way = {*hops, *((b, a) for a, b in hops)}
    for order in _ring_orders(stations, oriented, hops, links):
        ring = list(pairwise([*order, *order[:1]]))
        if len(set(order)) == len(ring) == len(stations) > 2 and either_way.issuperset(ring):
            yield ring


def _oriented(patterns: Sequence[Pattern]) -> list[Pattern]:
    """The patterns, each written in the direction of the first, less any not connected with it."""
    waiting = {pattern: set(map(frozenset, pairwise(pattern))) for pattern in patterns[1:]}
    done, hops = [patterns[0]], dict.fromkeys(pairwise(patterns[0]))
    stations, pairs = set(patterns[0]), set(map(frozenset, hops))
    while waiting:
        sure = (pattern for pattern, own in waiting.items() if 2 * len(own & pairs) > len(own))
        pattern = next(sure, ()) or max(
            waiting, key=lambda p: (len(waiting[p] & pairs), len(stations & {*p}))
        )
        if stations.isdisjoint(pattern):
            break
        pairs |= waiting.pop(pattern)
        agreement = sum(((a, b) in hops) - ((b, a) in hops) for a, b in pairwise(pattern))
        agrees = agreement > 0 if agreement else _goes_up(pattern, list(hops))
        done.append(pattern if agrees else pattern[::-1])
        hops |= dict.fromkeys(pairwise(done[-1]))
        stations.update(pattern)
    return done


def _goes_up(pattern: Pattern, hops: Sequence[Link]) -> bool:
    """Whether a pattern that has no hop in common with the others goes their way."""
    up, down = _onward(hops), _onward((b, a) for a, b in hops)
    shared = [name for name in pattern if name in up or name in down]
    if len(shared) > 1:
        far = len(hops) + 1
        ahead, behind = (
            sum(_reach(a, way).get(b, far) for a, b in pairwise(shared)) for way in (up, down)
        )
        return ahead <= behind
    # It lengthens the line, or is a shuttle on a branch, which is taken to face the nearer end.
    ahead, behind = (len(_reach(shared[0], way)) for way in (up, down))
    return (ahead <= behind) == (pattern.index(shared[0]) < len(pattern) / 2)


def _onward(hops: Iterable[Link]) -> Onward:
    onward: Onward = defaultdict(list)
    for here, there in hops:
        onward[here].append(there)
    return dict(onward)


def _reach(start: str, onward: Onward) -> dict[str, int]:
    """The fewest hops to each station that can be reached."""
    found, queue = {start: 0}, [start]
    for here in queue:
        for there in onward.get(here, ()):
            if there not in found:
                found[there] = found[here] + 1
                queue.append(there)
    return found


def _last_first(onward: Onward) -> list[str]:
    """Each station after all those that it leads to. Empty if the hops go round in a circle."""
    try:
        return list(TopologicalSorter(onward).static_order())
    except CycleError:
        return []


def _without_shortcuts(hops: Sequence[Link]) -> list[Link]:
    """The transitive reduction. Empty if the hops go round in a circle."""
    onward = _onward(hops)
    beyond: dict[str, set[str]] = {}  # What takes two hops or more.
    for here in _last_first(onward):
        nexts = onward.get(here, ())
        beyond[here] = {name for k in nexts for name in (*onward.get(k, ()), *beyond[k])}
    return [(here, there) for here, there in hops if beyond and there not in beyond[here]]


def _ring_orders(
    stations: Sequence[str],
    patterns: Sequence[Pattern],
    hops: Sequence[Link],
    links: Sequence[Link],
) -> Iterator[Sequence[str]]:
    # A trip that calls everywhere.
    yield from (list(dict.fromkeys(pattern)) for pattern in patterns)
    # Two halves between the same two stations.
    if set(Counter(name for link in links for name in link).values()) == {2}:
        sides, order = _onward([*links, *((b, a) for a, b in links)]), list(links[0])
        while onward := [name for name in sides[order[-1]] if name not in order]:
            order += onward
        yield order
    # Arcs that overlap, which lie in a row once the ring is cut at a station that none passes.
    for station in stations:
        yield _last_first(_onward(hop for hop in hops if hop[1] != station))[::-1]
