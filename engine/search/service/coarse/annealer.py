"""Annealing one coarse plan, from a pattern and back to one."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.model.limits import LATEST_TIME
from engine.model.shape import DOWN, UP
from engine.search.draft.turns import movement_table
from engine.search.operation.railway import Railway
from engine.search.routes import Route
from engine.search.service.building.following import lag_of
from engine.search.service.coarse.chain import (
    CoarseChain,
    CoarseLevel,
    CoarseScore,
    run_coarse_chain,
)
from engine.search.service.coarse.editing import SPARE_ROWS
from engine.search.service.coarse.line import with_longer_turns
from engine.search.service.coarse.moves import WEIGHTS, CoarseChoices
from engine.search.service.coarse.records import (
    BAND,
    BAND_RESULT,
    WHOLE_LINE,
    BandResults,
    CoarseLine,
    CoarsePlan,
    CoarseSpace,
    Cycles,
)
from engine.search.service.cycle import (
    LONGEST_CYCLE,
    Cycle,
    cycles_of,
    quickest_cycle,
    shortest_headway,
)
from engine.search.service.fluid.banding import Granularity
from engine.search.service.pattern import Bands, OneWayBand, Pattern

# Temperatures and penalties are shares of what one trip is worth.
HOTTEST, COLDEST = 0.6, 0.05
# A second of violation costs at least the first of these at the start, the second at the end, and
# at most the third. It grows dearer or cheaper by a factor at each level, as the violation is over
# or under a tolerance that falls to 0.
_FIRST_VIOLATION_COST, _LAST_VIOLATION_COST, _MOST_VIOLATION_COST = 0.012, 0.036, 0.15
_STRICTER, _TOLERATED_S = 1.25, 200
_LEVEL_MOVES = 500
_RUNS_LONGER = 1.02  # Than the least, between a slot and the one that its train takes back.


class CoarseAnnealer:
    """The first of `routes` is the whole line, and `start` is timed where all of them are."""

    def __init__(
        self,
        railway: Railway,
        line: CoarseLine,
        routes: Sequence[Route],
        granularity: Granularity,
        start: Pattern,
    ) -> None:
        self._railway, self._line, self._cycles = railway, line, _cycles_for(routes)
        self._choices = _choices(railway, routes, self._cycles, granularity)
        self._chain, self._violation_cost = (
            _new_chain(line, granularity.bands, self._choices.cycles.shortest.min()),
            _FIRST_VIOLATION_COST,
        )
        for way, bands in enumerate(start):
            self._load(way, _at_most(bands, granularity.bands))

    def anneal(
        self,
        worth: float,
        moves: int,
        rng: np.random.Generator,
        *,
        cooled: float = 0,
        in_hand_s: float = 0,
        running: Callable[[], bool] = lambda: True,
    ) -> CoarseScore:
        """Start with the share `cooled` of the cooling done, and go on while `running`."""
        line, levels = with_longer_turns(self._line, in_hand_s), max(1, moves // _LEVEL_MOVES)
        for fraction in np.linspace(1, cooled, levels)[::-1].tolist():
            level = CoarseLevel(
                worth=worth,
                temperature=worth * HOTTEST * (COLDEST / HOTTEST) ** fraction,
                violation_cost=worth * self._violation_cost,
                chances=np.array([*WEIGHTS.values()]),
                seed=int(rng.integers(2**32)),
                moves=moves // levels,
            )
            score = run_coarse_chain(line, self._choices, self._chain, level)
            self._adapt_violation_cost(score.violation, fraction)
            if not running():
                break
        return score

    def pattern(self) -> Pattern:
        """The plan after `anneal`. It is timed where the routes that it still uses are."""
        results, step, ways = self._chain.results, self._choices.step, []
        run = [
            results.bands[c, way, : results.counts[c, way]] for way, c in enumerate(results.current)
        ]
        in_use = {route for bands in run for n in bands["cycle"] for route in self._cycles[n]}
        for way, position in enumerate(self._railway.references(in_use) or (0, 0)):
            offsets = results.offsets[results.current[way], way, :, WHOLE_LINE, position]
            bands: list[OneWayBand] = []
            for band, later in zip(run[way], offsets, strict=False):
                first, headway = (
                    int(band["first"] + step * round(later / step)),
                    int(band["headway"]),
                )
                cycle = _rotated(self._cycles[band["cycle"]], band["place"])
                bands[-1:] = [one._replace(end=min(one.end, first)) for one in bands[-1:]]
                bands.append(
                    OneWayBand(first, first + int(band["trains"]) * headway, headway, cycle)
                )
            ways.append(tuple(band for band in bands if 0 <= band.start < band.end))
        return ways[UP], ways[DOWN]

    def _load(self, way: int, bands: Bands) -> None:
        """A cycle that the model does not have becomes the whole line."""
        plan, known = self._chain.current, dict[Cycle, tuple[int, int]]()
        for number, cycle in enumerate(self._cycles):
            known |= {_rotated(cycle, place): (number, place) for place in range(len(cycle))}
        for i, band in enumerate(bands):
            number, place = known.get(band.cycle, (WHOLE_LINE, 0))
            headway = max(band.headway, self._choices.cycles.shortest[number])
            plan.bands[way, i] = band.start, band.start - place * headway, headway, number
        plan.bands[way, len(bands)], plan.counts[way] = (bands[-1].end, 0, 0, 0), len(bands)

    def _adapt_violation_cost(self, violation: float, fraction: float) -> None:
        factor = _STRICTER if violation > _TOLERATED_S * (1 - fraction) else 1 / _STRICTER
        least = _FIRST_VIOLATION_COST * (_LAST_VIOLATION_COST / _FIRST_VIOLATION_COST) ** fraction
        self._violation_cost = min(max(self._violation_cost * factor, least), _MOST_VIOLATION_COST)


def _rotated(cycle: Cycle, place: int) -> Cycle:
    return cycle[place:] + cycle[:place]


def _at_most(bands: Bands, count: int) -> Bands:
    """The bands without the briefest, whose time goes to the one before."""
    while len(bands) > count:
        _, i = min((band.end - band.start, i) for i, band in enumerate(bands) if i)
        bands = (*bands[: i - 1], bands[i - 1]._replace(end=bands[i].end), *bands[i + 1 :])
    return bands


def _cycles_for(routes: Sequence[Route]) -> list[Cycle]:
    """The whole line first. In the others, no short route runs more often than it does."""
    whole = routes[WHOLE_LINE]
    cycles = [one for one in cycles_of(routes) if one.count(whole) == max(map(one.count, one))]
    return [*cycles, *(one[::-1] for one in cycles if len(one) == len(set(one)) > 2)]


def _choices(
    railway: Railway, routes: Sequence[Route], cycles: list[Cycle], granularity: Granularity
) -> CoarseChoices:
    numbers = np.zeros((len(cycles), LONGEST_CYCLE), np.int64)
    for row, cycle in zip(numbers, cycles, strict=True):
        row[: len(cycle)] = [routes.index(route) for route in cycle]
    table = Cycles(
        routes=numbers,
        length=np.array([len(cycle) for cycle in cycles]),
        shortest=np.array([shortest_headway(railway, cycle, granularity.step) for cycle in cycles]),
        whole_line=np.array([cycle.count(routes[WHOLE_LINE]) / len(cycle) for cycle in cycles]),
        unit_s=np.array([quickest_cycle(railway, cycle) for cycle in cycles]),
    )
    at = railway.references(routes) or (0, 0)
    running, turning = np.array(
        [[lag_of(railway, [r], w, at) for w in (UP, DOWN)] for r in routes]
    ).T
    lags = np.ascontiguousarray(_RUNS_LONGER * running + turning)
    return CoarseChoices(
        table, lags, granularity.step, granularity.round_down(railway.periods["longest"].max())
    )


def _new_chain(line: CoarseLine, most_bands: int, shortest: int) -> CoarseChain:
    rows, routes, positions = most_bands + SPARE_ROWS, line.routes.shape[1], line.stops.shape[1]
    queues, blocks = line.demand.come.shape[2], line.demand.block_ends.shape[1]
    states = np.zeros((2, 2, rows, queues + blocks))
    # As if a train had run one longest headway before the first is due.
    states[:, :, 0, queues:] = (line.first_due - line.demand.longest.max(axis=(1, 2)))[:, None]
    results = BandResults(
        bands=np.zeros((2, 2, rows), BAND_RESULT),
        states=states,
        offsets=np.zeros((2, 2, rows, routes, positions)),
        counts=np.zeros((2, 2), np.int64),
        current=np.zeros(2, np.int64),
    )
    # Every trip of both directions may end at one depot, and edges stay within the clock's range.
    places, trips = len(line.places), 2 * int(LATEST_TIME // shortest + rows)
    space = CoarseSpace(
        aboard=np.zeros(blocks + 1),
        exchange=np.zeros((routes, positions)),
        staying=np.zeros((routes, positions)),
        movements=movement_table(places * 2 * trips).reshape(places, 2, trips, -1),
        counts=np.zeros((places, 2), np.int64),
        stocks=np.zeros(places, np.int64),
        waits=np.zeros((places, 2)),
    )
    current, trial, saved = (
        CoarsePlan(np.zeros((2, rows), BAND), np.zeros(2, np.int64)) for _ in range(3)
    )
    return CoarseChain(current, trial, saved, results, space)
