"""From one service plan to another close by, keeping its locked bands and its trains in balance."""

from functools import cache
from typing import NamedTuple

from engine.network.track import DOWN, UP
from engine.search.routes import Route
from engine.search.service import moves
from engine.search.service.day_ends import without_slots_left_out
from engine.search.service.following import followed, leading_direction
from engine.search.service.moves import Choices, Draw, Move
from engine.search.service.pattern import (
    Pattern,
    all_slot_times,
    ending_at,
    overlaid,
    references,
    routes_of,
    shared_stretch,
    slot_count,
    tracks_needed,
    with_way,
)
from engine.search.service.pricing import PatternPricer, PricedPattern

_BOTH_WAYS = 0.3  # How often the other direction gets the same change, at the same hour.
_BALANCING_TRIES = 30
_USUAL_HEADWAY_CHANGES = 20


class Constraints(NamedTuple):
    """What the planner asks of a service plan."""

    choices: Choices
    most_routes: int
    locked: Pattern = ((), ())

    @property
    def most_changes(self) -> int:
        """Of headway. A join between two bands can make two, and promised trains make more."""
        return max(_USUAL_HEADWAY_CHANGES, 2 * self.choices.grid.bands)


class Neighbours:
    def __init__(self, pricer: PatternPricer, constraints: Constraints) -> None:
        self._pricer, self._constraints, self._choices = pricer, constraints, constraints.choices
        self._leading = leading_direction(pricer.line)
        self._has_tracks = cache(self._can_turn)
        self._weights = dict(moves.ON_ANY_LINE)
        if self._leading is not None:
            self._weights |= moves.WHERE_TRAINS_TURN_STRAIGHT_BACK
        if len(self._choices.routes) > 1:
            self._weights |= moves.WITH_SHORT_ROUTES

    def some(self, current: PricedPattern, draw: Draw) -> tuple[Move, Pattern | None]:
        """A move, and what it gives if that is allowed."""
        move = draw.choices(list(self._weights), list(self._weights.values()))[0]
        before = self._as_run(current)
        direction = draw.randrange(2) if self._leading is None else self._leading
        both = self._leading is None and (move is moves.change_route or draw.random() < _BOTH_WAYS)
        pattern = self._moved(before, move, direction, both, draw)
        low, high = shared_stretch(routes_of(pattern))
        if pattern == before or low >= high:
            return move, None
        if move not in moves.OF_THE_LAST_TRAIN:
            pattern = self._with_the_same_last_trains(before, pattern)
        pattern = self.with_locked(self._at_the_same_times(before, pattern))
        if self._leading is None:
            pattern = self._balanced(current, before, pattern, draw)
        return move, pattern if self.allows(pattern) else None

    def with_locked(self, pattern: Pattern) -> Pattern:
        """Also with the direction that follows the other, if there is one, brought into step."""
        locked, leading = self._constraints.locked, self._leading
        for direction in (UP, DOWN) if leading != DOWN else (DOWN, UP):
            if leading == 1 - direction:
                pattern = followed(self._pricer, pattern, 1 - direction, self._choices.grid.step)
            if locked[direction]:
                free = tuple(band for band in pattern[direction] if not band.locked)
                pattern = with_way(pattern, direction, overlaid(free, locked[direction]))
        return pattern

    def allows(self, pattern: Pattern) -> bool:
        """Locked bands are the planner's own, and always leave room for one more in each gap."""
        constraints, routes = self._constraints, routes_of(pattern)
        if not all(pattern) or (stretch := shared_stretch(routes))[0] >= stretch[1]:
            return False
        if len(routes) > max(constraints.most_routes, len(routes_of(constraints.locked))):
            return False
        return all(
            len(bands) <= max(self._choices.grid.bands, 2 * len(locked) + 1)
            and all(self._has_tracks(band.cycle, band.headway) for band in bands)
            for bands, locked in zip(pattern, constraints.locked, strict=True)
        )

    def _can_turn(self, cycle: tuple[Route, ...], headway: int) -> bool:
        stops = self._pricer.line.stops[UP]
        return all(
            tracks_needed(cycle, headway, k, stops["quickest_return"][k]) <= stops["tracks"][k]
            for route in cycle
            for k in route
            if not stops["is_depot"][k]
        )

    def _as_run(self, current: PricedPattern) -> Pattern:
        """Without the slots that come too late to run, so that the rest can be counted."""
        pattern = current.pattern
        for direction, way in enumerate(current.ways):
            if (last := way.bands[-1]) and last.left_out and not pattern[direction][-1].locked:
                pattern = with_way(pattern, direction, without_slots_left_out(current, direction))
        return pattern

    def _moved(
        self, pattern: Pattern, move: Move, direction: int, both: bool, draw: Draw
    ) -> Pattern:
        bands, seed = pattern[direction], draw.getrandbits(32)
        i = draw.randrange(len(bands))
        if not both:
            return with_way(pattern, direction, move(bands, i, self._choices, draw))
        others, middle = pattern[1 - direction], (bands[i].start + bands[i].end) / 2
        j = max(0, sum(band.start <= middle for band in others) - 1)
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
        offsets = self._pricer.line.stops["offset"]
        was, now = (references(one, offsets.shape[1]) for one in (before, pattern))
        for direction in (d for d in (UP, DOWN) if was[d] != now[d]):
            later = self._choices.grid.up(
                offsets[direction, now[direction]] - offsets[direction, was[direction]]
            )
            bands = (
                b._replace(start=max(0, b.start + later), end=b.end + later)
                for b in pattern[direction]
            )
            pattern = with_way(
                pattern, direction, (band for band in bands if band.start < band.end)
            )
        return pattern

    def _balanced(
        self, current: PricedPattern, before: Pattern, pattern: Pattern, draw: Draw
    ) -> Pattern:
        """With a second change, if one is found, so that as many trains come back as go."""
        run = len(current.ways[UP].band_of) - len(current.ways[DOWN].band_of)
        wanted = slot_count(before[UP]) - slot_count(before[DOWN]) - run
        counts = [slot_count(bands) for bands in pattern]
        for _ in range(_BALANCING_TRIES if counts[UP] - counts[DOWN] != wanted else 0):
            direction = draw.randrange(2)
            bands = pattern[direction]
            bands = draw.choice(moves.BALANCING)(
                bands, draw.randrange(len(bands)), self._choices, draw
            )
            other = self._with_the_same_last_trains(pattern, with_way(pattern, direction, bands))
            bands = self.with_locked(other)[direction]
            change = (slot_count(bands) - counts[direction]) * (1 if direction == UP else -1)
            if counts[UP] - counts[DOWN] + change == wanted:
                return with_way(pattern, direction, bands)
        return pattern
