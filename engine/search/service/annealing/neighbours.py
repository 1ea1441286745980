"""From one service plan to another close by, keeping its locked bands and its trains in balance."""

from collections import Counter
from collections.abc import Mapping
from functools import cache, lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

from engine.model.shape import DOWN, UP
from engine.search.operation.records import FIRST, LAST
from engine.search.service.annealing import moves
from engine.search.service.annealing.moves import Draw, Move, PatternChoices
from engine.search.service.building.day_ends import without_slots_left_out
from engine.search.service.building.following import followed, leading_direction
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.cycle import can_turn, serves_every_section, usable_units
from engine.search.service.pattern import (
    Bands,
    Pattern,
    all_slot_times,
    continued,
    ending_at,
    moved_by,
    overlaid,
    routes_of,
    with_way,
)

_BOTH_WAYS = 0.45  # How often the other direction gets the same change, at the same hour.
_AIMED = 0.6  # While rules are broken, how often a move goes where that happens.
_CYCLES_CONTINUED = 0.5  # How often the bands after a change keep their routes in turn.
_BALANCING_TRIES, _BALANCE_AFRESH = 12, 0.05
_USUAL_HEADWAY_CHANGES = 20


class Requirements(NamedTuple):
    """What the planner asks of a service plan."""

    choices: PatternChoices
    most_routes: int
    locked: Pattern = ((), ())

    @property
    def most_changes(self) -> int:
        """The most changes of headway. A join can make two, and promised trains make more."""
        return max(_USUAL_HEADWAY_CHANGES, 2 * self.choices.granularity.bands)


class Neighbours:
    def __init__(self, pricer: PatternPricer, requirements: Requirements) -> None:
        self._pricer, self._requirements, self._choices = pricer, requirements, requirements.choices
        self._leading = leading_direction(pricer.railway)
        self._has_tracks = cache(partial(can_turn, pricer.railway))
        self._serves = cache(partial(serves_every_section, pricer.railway))
        self._longest_hole = pricer.railway.periods["longest"].max()
        self._units = usable_units(pricer.railway)
        self._faults: tuple[PricedPattern, list[tuple[int, int]]] | None = None
        self._run: tuple[PricedPattern, Counter[int]] | None = None
        self._weights = dict(moves.ON_ANY_LINE)
        if self._leading is not None:
            self._weights |= moves.WHERE_TRAINS_TURN_STRAIGHT_BACK
        choices = self._choices
        if len(choices.routes) > 1 or choices.express:
            self._weights |= moves.WITH_SEVERAL_ROUTES
        if len(choices.routes) > len(pricer.railway.whole):
            self._weights |= moves.WITH_SHORT_ROUTES
        if choices.express and not choices.calls:
            self._weights |= moves.WITH_FREE_CALLS

    def some(self, current: PricedPattern, draw: Draw) -> tuple[str, Pattern | None]:
        """The name of a move, and what it gives if that is allowed."""
        move = draw.choices(list(self._weights), list(self._weights.values()))[0]
        before = self._as_run(current)
        direction = draw.randrange(2) if self._leading is None else self._leading
        time = None
        if current.day.violation and draw.random() < _AIMED and (trains := self._at_fault(current)):
            way, time = draw.choice(trains)
            direction = way if self._leading is None else direction
        both = self._leading is None and (move in moves.ALL_DAY or draw.random() < _BOTH_WAYS)
        pattern = self._moved(before, move, direction, time, both, draw)
        if pattern == before or not self._pricer.railway.references(routes_of(pattern)):
            return move.__name__, None
        if move not in moves.OF_THE_LAST_TRAIN:
            pattern = self._with_the_same_last_trains(before, pattern)
        if move is not moves.rotate_cycle and draw.random() < _CYCLES_CONTINUED:
            up, down = (continued(n) if n != o else o for n, o in zip(pattern, before, strict=True))
            pattern = up, down
        pattern = self.with_locked(self._at_the_same_times(before, pattern))
        if self._leading is None:
            pattern = self._balanced(current, before, pattern, draw)
        return move.__name__, pattern if self.allows(pattern) else None

    def with_locked(self, pattern: Pattern) -> Pattern:
        """The pattern with its locked bands, and a direction that follows brought into step."""
        locked, leading = self._requirements.locked, self._leading
        for direction in (UP, DOWN) if leading != DOWN else (DOWN, UP):
            if leading == 1 - direction:
                pattern = followed(
                    self._pricer, pattern, 1 - direction, self._choices.granularity.step
                )
            if locked[direction]:
                free = tuple(band for band in pattern[direction] if not band.locked)
                pattern = with_way(pattern, direction, overlaid(free, locked[direction]))
        return pattern

    def allows(self, pattern: Pattern) -> bool:
        """Locked bands are the planner's own, and always leave room for one more in each gap."""
        requirements, routes = self._requirements, routes_of(pattern)
        if not all(pattern) or not self._pricer.railway.references(routes):
            return False
        if len(routes) > max(requirements.most_routes, len(routes_of(requirements.locked))):
            return False
        return all(
            len(bands) <= max(self._choices.granularity.bands, 2 * len(locked) + 1)
            and all(self._has_tracks(band.cycle, band.headway) for band in bands)
            and all(b.start - a.end < self._longest_hole for a, b in pairwise(bands))
            # The rules would let a branch, or a local station, open late and close early.
            and all(band.locked or self._serves(band.cycle) for band in bands)
            for bands, locked in zip(pattern, requirements.locked, strict=True)
        )

    def _at_fault(self, current: PricedPattern) -> list[tuple[int, int]]:
        known = self._faults  # Another thread may change it.
        if known is None or known[0] is not current:
            known = self._faults = current, current.trains_at_fault(self._units)
        return known[1]

    def _as_run(self, current: PricedPattern) -> Pattern:
        """The pattern without the slots that are too late to run, so that the rest add up."""
        pattern = current.pattern
        for direction, way in enumerate(current.ways):
            if not (way.runs[-1:].all() or pattern[direction][-1].locked):
                pattern = with_way(pattern, direction, without_slots_left_out(current, direction))
        return pattern

    def _moved(
        self, pattern: Pattern, move: Move, direction: int, time: int | None, both: bool, draw: Draw
    ) -> Pattern:
        bands, seed = pattern[direction], draw.getrandbits(32)
        i = draw.randrange(len(bands)) if time is None else _band_at(bands, time)
        if not both:
            return with_way(pattern, direction, move(bands, i, self._choices, draw))
        others, middle = pattern[1 - direction], (bands[i].start + bands[i].end) / 2
        j = _band_at(others, middle)
        pattern = with_way(pattern, direction, move(bands, i, self._choices, Draw(seed)))
        return with_way(pattern, 1 - direction, move(others, j, self._choices, Draw(seed)))

    def _with_the_same_last_trains(self, before: Pattern, pattern: Pattern) -> Pattern:
        """A last train that moves by chance strands passengers, or cannot get home."""
        for direction in (d for d in (UP, DOWN) if pattern[d] != before[d]):
            was, now = (all_slot_times(one[direction])[-1] for one in (before, pattern))
            if was and (not now or now[-1] != was[-1]):
                pattern = with_way(pattern, direction, ending_at(pattern[direction], was[-1]))
        return pattern

    def _at_the_same_times(self, before: Pattern, pattern: Pattern) -> Pattern:
        """Another route can move the station where bands are timed. Their trains should stay."""
        offsets = self._pricer.railway.stops["offset"]
        was, now = (self._pricer.references(one) for one in (before, pattern))
        for way in (way for way in (UP, DOWN) if was[way] != now[way]):
            later = self._choices.granularity.round_up(
                offsets[way, now[way]] - offsets[way, was[way]]
            )
            pattern = with_way(pattern, way, moved_by(pattern[way], later))
        return pattern

    def _balanced(
        self, current: PricedPattern, before: Pattern, pattern: Pattern, draw: Draw
    ) -> Pattern:
        """The pattern with further changes, if any are found, until as many trains come as go."""
        if self._pricer.railway.is_ring and len(self._choices.routes) == 1:
            return pattern
        # Promised trains, and slots that are left out, count too.
        others = self._ends_run(current)
        # Empty runs may be the best cure for an imbalance that is there already, and then every
        # move would be spoilt by trying.
        tolerated = _imbalance(others) * (draw.random() > _BALANCE_AFRESH)
        for bands, sign in zip(before, (1, -1), strict=True):
            others.subtract(_ends(bands, sign))
        ends = [_ends(bands, sign) for bands, sign in zip(pattern, (1, -1), strict=True)]
        imbalance = _imbalance(others, *ends)
        for _ in range(_BALANCING_TRIES):
            if imbalance <= tolerated:
                break
            direction = draw.randrange(2)
            bands = pattern[direction]
            bands = draw.choice(moves.BALANCING)(
                bands, draw.randrange(len(bands)), self._choices, draw
            )
            other = self._with_the_same_last_trains(pattern, with_way(pattern, direction, bands))
            bands = self.with_locked(other)[direction]
            own = _ends(bands, 1 - 2 * direction)
            if (fewer := _imbalance(others, own, ends[1 - direction])) < imbalance:
                pattern, imbalance, ends[direction] = (
                    with_way(pattern, direction, bands),
                    fewer,
                    own,
                )
        return pattern

    def _ends_run(self, current: PricedPattern) -> Counter[int]:
        known = self._run  # Another thread may change it.
        if known is None or known[0] is not current:
            stations, ends = self._pricer.railway.stops["station"], Counter[int]()
            for direction, timed in enumerate(current.ways):
                series = timed.traffic.series[timed.traffic.trains["series"][timed.runs]]
                ends.update(stations[direction, series[:, LAST]].tolist())
                ends.subtract(stations[direction, series[:, FIRST]].tolist())
            known = self._run = current, ends
        return known[1].copy()


def _band_at(bands: Bands, time: float) -> int:
    return max(0, sum(band.start <= time for band in bands) - 1)


@lru_cache(maxsize=64)
def _ends(bands: Bands, sign: int) -> dict[int, int]:
    """The trips that end at each station, less those that start. `sign` is -1 going down."""
    ends: dict[int, int] = {}
    for band, times in zip(bands, all_slot_times(bands), strict=True):
        for turn, route in enumerate(band.cycle):
            trips = sign * len(times[turn :: len(band.cycle)])
            ends[route[-1]] = ends.get(route[-1], 0) + trips
            ends[route[0]] = ends.get(route[0], 0) - trips
    return ends


def _imbalance(*parts: Mapping[int, int]) -> int:
    return sum(abs(sum(part.get(k, 0) for part in parts)) for k in set().union(*parts))
