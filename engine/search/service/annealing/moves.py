"""The changes that the search for a service plan tries, and how often."""

from collections.abc import Callable
from itertools import pairwise
from random import Random
from typing import NamedTuple

from engine.model.scenario import Scenario
from engine.model.shape import UP
from engine.search.operation.railway import Railway
from engine.search.routes import Route, express_of, is_express, up_path_of
from engine.search.service.cycle import LONGEST_CYCLE, shortest_spacing
from engine.search.service.fluid.banding import Granularity
from engine.search.service.pattern import Bands, OneWayBand

_FURTHEST_EDGE_S = 3600
_MOST_HEADWAY_CHANGE = 0.3
# On a ring: how often a headway is one at which a whole number of trains go round without waiting,
# and by what share their laps may then be longer than the least.
_WHOLE_TRAINS, _LAP_STRETCH = 0.6, 0.15
_NEXT_ROUTES = 4  # A route is mostly changed for one of so many that are most like it.


class PatternChoices(NamedTuple):
    """What a service plan may be made of."""

    scenario: Scenario
    granularity: Granularity
    routes: tuple[Route, ...]  # That call everywhere.
    shortest: int  # Headway.
    lap_s: float  # The least, on a ring; else 0.
    express: bool = False
    calls: frozenset[int] = frozenset()  # Of the expresses, if the planner has given them.

    def has(self, route: Route) -> bool:
        ends = route[0], route[-1]
        if not is_express(route):
            return route in self.routes
        as_given = not self.calls or route == express_of(self.scenario, ends, self.calls)
        return self.express and as_given and ends in self.routes


def choices_for(railway: Railway, granularity: Granularity) -> PatternChoices:
    """The choices where all trains run the whole line and call everywhere."""
    lap_s = float(railway.stops["offset"][UP, -1]) * railway.is_ring
    return PatternChoices(
        railway.scenario,
        granularity,
        railway.whole,
        granularity.round_up(shortest_spacing(railway)),
        lap_s,
    )


class Draw(Random):
    def steps(self, largest: float) -> int:
        """A number from 1 to `largest` with either sign, each order of magnitude as likely."""
        return int((max(largest, 1) + 1) ** self.random()) * self.choice((-1, 1))


# Takes a direction's bands and the number of one of them.
Move = Callable[[Bands, int, PatternChoices, Draw], Bands]


def change_headway(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    return _with(bands, i, _other_headway(bands[i], choices, draw))


def stretch_band(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    """The same trains at another headway. Its neighbour gives or takes the time."""
    old, new = bands[i], _other_headway(bands[i], choices, draw)
    longer = (new.headway - old.headway) * ((old.end - old.start) // old.headway)
    at_end = draw.randrange(2)
    return edges_moved(_with(bands, i, new), [i + at_end], longer if at_end else -longer)


def move_edge(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    step = choices.granularity.step
    return edges_moved(bands, [i + draw.randrange(2)], step * draw.steps(_FURTHEST_EDGE_S / step))


def move_days_end(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    """Move an edge of the first or last band, since much hangs on those trains."""
    edge, step = draw.choice((0, 1, len(bands) - 1, len(bands))), choices.granularity.step
    headway = bands[min(edge, len(bands) - 1)].headway
    return edges_moved(bands, [edge], step * draw.steps(2 * headway / step))


def shift_trains(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    """Shift one band's trains by up to a headway, perhaps with all before or after them."""
    edges = draw.choice((range(i, i + 2), range(i + 2), range(i, len(bands) + 1)))
    step = choices.granularity.step
    return edges_moved(bands, list(edges), step * draw.steps(bands[i].headway / step))


def split_band(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    """Split a band at one of its trains. If the bands are then too many, two others become one."""
    band = bands[i]
    cut = band.start + band.headway * draw.randint(
        1, max(1, (band.end - band.start) // band.headway)
    )
    parts = [band._replace(end=min(cut, band.end)), band._replace(start=cut)]
    which = draw.randrange(2)
    if (len(choices.routes) > 1 or choices.express) and draw.random() < 0.5:
        parts[which] = _other_cycle(parts[which], choices, draw)
    else:
        parts[which] = _other_headway(parts[which], choices, draw)
    bands = _with(bands, i, *parts)
    if len(bands) > choices.granularity.bands:
        return join_bands(bands, draw.randrange(len(bands)), choices, draw)
    return bands


def join_bands(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    """Join two bands, with the headway of either or the one that keeps the number of trains."""
    if len(bands) < 2:
        return bands
    i = min(i, len(bands) - 2)
    one, other = bands[i : i + 2]
    trains = sum((band.end - band.start) / band.headway for band in (one, other))
    mean = choices.granularity.round_down(
        (other.end - one.start) / trains + choices.granularity.step / 2
    )
    joined = draw.choice((one, other))._replace(start=one.start, end=other.end)
    joined = joined._replace(headway=max(choices.shortest, draw.choice((joined.headway, mean))))
    return (*bands[:i], joined, *bands[i + 2 :])


def change_layover(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    step = choices.granularity.step
    change = step * draw.steps(bands[i].headway / step)
    changed = draw.choice((range(i, i + 1), range(len(bands))))
    return tuple(
        band._replace(layover=max(0, band.layover + change)) if j in changed else band
        for j, band in enumerate(bands)
    )


def change_cycle(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    band = _other_cycle(bands[i], choices, draw, {r for one in bands for r in one.cycle})
    return _with(bands, i, _other_headway(band, choices, draw) if draw.random() < 0.5 else band)


def rotate_cycle(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    cycle, turn = bands[i].cycle, draw.randrange(len(bands[i].cycle)) or 1
    return _with(bands, i, bands[i]._replace(cycle=cycle[turn:] + cycle[:turn]))


def change_route(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    """Replace a route by a similar one, in every band."""
    old = draw.choice(bands[i].cycle)
    path = set(up_path_of(choices.scenario, old))
    alike = sorted(choices.routes, key=lambda r: len(path ^ set(up_path_of(choices.scenario, r))))
    new = draw.choice(alike[: _NEXT_ROUTES + 1])
    new = express_of(choices.scenario, new, old) if is_express(old) else new
    return tuple(b._replace(cycle=tuple(new if r == old else r for r in b.cycle)) for b in bands)


def change_calls(bands: Bands, i: int, choices: PatternChoices, draw: Draw) -> Bands:
    """Let all expresses call at a station more or one fewer, or at another instead."""
    scenario = choices.scenario
    old = {route for band in bands for route in band.cycle if is_express(route)}
    calls = {k for route in old for k in route}
    calls ^= set(draw.sample(range(len(scenario.stations)), draw.choice((1, 1, 2))))
    new = {route: express_of(scenario, route, calls) for route in old}
    return tuple(b._replace(cycle=tuple(new.get(r, r) for r in b.cycle)) for b in bands)


ON_ANY_LINE: dict[Move, float] = {
    change_headway: 2,
    stretch_band: 1.5,
    move_edge: 4,
    move_days_end: 1.5,
    shift_trains: 1.5,
    split_band: 1.5,
    join_bands: 0.3,
}
WHERE_TRAINS_TURN_STRAIGHT_BACK: dict[Move, float] = {change_layover: 1.5}
WITH_SEVERAL_ROUTES: dict[Move, float] = {change_cycle: 2, rotate_cycle: 1}
WITH_SHORT_ROUTES: dict[Move, float] = {change_route: 0.2}
WITH_FREE_CALLS: dict[Move, float] = {change_calls: 0.5}
ALL_DAY: tuple[Move, ...] = (change_route, change_calls)
OF_THE_LAST_TRAIN: tuple[Move, ...] = (move_days_end, shift_trains)
# Those that can make up for a train more or fewer in the other direction.
BALANCING: tuple[Move, ...] = (change_headway, move_edge, move_edge, move_days_end)


def _with(bands: Bands, i: int, *new: OneWayBand) -> Bands:
    return (*bands[:i], *(band for band in new if band.start < band.end), *bands[i + 1 :])


def edges_moved(bands: Bands, edges: list[int], seconds: int) -> Bands:
    """Edge i is where band i starts. A band that is squeezed out goes."""
    moved = [
        band._replace(
            start=max(0, band.start + seconds * (i in edges)),
            end=band.end + seconds * (i + 1 in edges),
        )
        for i, band in enumerate(bands)
    ]
    kept = [band for band in moved if band.start < band.end]
    ends = [min(one.end, other.start) for one, other in pairwise(kept)]
    trimmed = (b._replace(end=end) for b, end in zip(kept, ends, strict=False) if b.start < end)
    return (*trimmed, *kept[-1:]) or bands


def _other_headway(band: OneWayBand, choices: PatternChoices, draw: Draw) -> OneWayBand:
    step = choices.granularity.step
    largest = _MOST_HEADWAY_CHANGE * band.headway * draw.random()
    headway = band.headway + step * draw.steps(largest / step)
    if choices.lap_s and draw.random() < _WHOLE_TRAINS:
        trains = max(1, round(choices.lap_s / band.headway) + draw.randint(-2, 2))
        headway = choices.granularity.round_up(
            choices.lap_s * (1 + _LAP_STRETCH * draw.random() ** 3) / trains
        )
    return band._replace(headway=max(choices.shortest, choices.granularity.round_down(headway)))


def _other_cycle(
    band: OneWayBand, choices: PatternChoices, draw: Draw, in_use: set[Route] | None = None
) -> OneWayBand:
    """The band with a route more, or fewer, or another: mostly one that is `in_use` already."""
    known = sorted(filter(choices.has, in_use or set(band.cycle)))
    route = draw.choice(known if known and draw.random() < 0.8 else choices.routes)
    cycle, at = list(band.cycle), draw.randrange(len(band.cycle))
    cycle[at : at + 1] = draw.choice(([route], [cycle[at], route], []))
    if not 0 < len(cycle) <= max(LONGEST_CYCLE, len(band.cycle)):
        return band
    return band._replace(cycle=tuple(cycle[:1] if len(set(cycle)) == 1 else cycle))
