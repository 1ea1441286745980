"""A plain line's demand by blocks of stations, with the rules that hold in each block."""

from collections.abc import Sequence
from itertools import pairwise, product

import numpy as np

from engine.arrays import Floats, Ints, Records
from engine.model.shape import DOWN, UP, Path
from engine.search.operation.railway import Railway
from engine.search.service.coarse.records import CELL_S, BlockDemand
from engine.search.service.fluid.profile import coming_to

# How much longer than the least a trip is taken to last: usually, and when it is crowded.
USUAL_STRETCH, _CROWDED_STRETCH = 1.04, 1.1
_CEILING_IN_HAND = 0.99
_BUSIEST_SECTIONS = 6  # With fewer checked for room, a full train would seem to take more people.


class DemandByCell:
    """It is laid out once, and added up for each set of routes."""

    def __init__(self, railway: Railway) -> None:
        self._railway, limits = railway, railway.limits
        self._offsets = USUAL_STRETCH * railway.stops["offset"]
        since = limits.opens - self._offsets.max() - CELL_S
        self._edges = np.arange(since, limits.closes + 2 * CELL_S, CELL_S)
        # [direction, cell, position], by when their train leaves its first station.
        self._on, self._off = np.zeros((2, 2, len(self._edges) - 1, railway.stops.shape[1]))
        for way, origin in product((UP, DOWN), range(railway.stops.shape[1] - 1)):
            people = self._from(way, origin)
            self._on[way, :, origin] = people.sum(axis=1)
            self._off[way, :, origin + 1 :] += people

    def block_ends(self, paths: Sequence[Sequence[Path]]) -> Ints:
        """[direction, block]. Blocks end where these routes do, and at the busiest sections."""
        count, ends, blocks = self._on.shape[2], [], 0
        for way, own in enumerate(paths):
            loads = np.cumsum(self._on[way] - self._off[way], axis=1)[:, :-1]
            busiest = (np.argsort(-loads.max(axis=0), kind="stable") + 1).tolist()
            needed = {count - 1} | {p for path in own for p in (path[0], path[-1] + 1)} - {0, count}
            ends.append(list(dict.fromkeys([*sorted(needed), *busiest])))
            blocks = max(blocks, len({*needed, *busiest[:_BUSIEST_SECTIONS]}))
        return np.sort([one[:blocks] for one in ends])

    def by_blocks(self, block_ends: Ints, reference: Ints) -> BlockDemand:
        """Its cells are on the clock of each direction's `reference` position."""
        railway, (cells, count), blocks = self._railway, self._on.shape[1:], block_ends.shape[1]
        later = [round(self._offsets[way, reference[way]] / CELL_S) for way in (UP, DOWN)]
        shape = (2, cells + max(later))
        come, (on, off) = np.zeros((*shape, blocks, blocks + 1)), np.zeros((2, *shape, count))
        longest, ceiling = np.zeros((2, *shape, blocks))
        for way in (UP, DOWN):
            own, starts = slice(later[way], later[way] + cells), np.append(0, block_ends[way])
            times = self._edges[0] + CELL_S * (np.arange(shape[1]) - later[way])
            for block, (low, high) in enumerate(pairwise(starts.tolist())):
                people = np.zeros((cells, count))
                for origin in range(low, high):
                    people[:, origin + 1 :] += self._from(way, origin)
                come[way, own, block] = np.add.reduceat(people, starts, axis=1)
                for shares, counts in ((on, self._on), (off, self._off)):
                    here = counts[way, :, low:high] + 1e-9
                    shares[way, :, low:high] = 1 / (high - low)
                    shares[way, own, low:high] = here / here.sum(axis=1, keepdims=True)
                offsets = railway.stops["offset"][way]
                met = times + offsets[low], times + CELL_S + _CROWDED_STRETCH * offsets[high - 1]
                longest[way, :, block], ceiling[way, :, block] = _rules(railway.periods, *met)
        queues = come.reshape(*shape, -1)
        came_s = queues.sum(axis=(0, 2)) @ (CELL_S * (np.arange(shape[1]) + 0.5))
        stranding_all = sum(line.worth @ line.totals[-1] for line in railway.directions)
        return BlockDemand(
            since=float(self._edges[0]),
            block_ends=block_ends,
            come=np.pad(np.cumsum(queues, axis=1), ((0, 0), (1, 0), (0, 0))),
            boarding=on,
            alighting=off,
            longest=longest,
            ceiling=ceiling,
            stranding=float(stranding_all / max(queues.sum(), 1e-9)),
            before_coming=float(railway.costs.passenger_second * came_s),
        )

    def _from(self, way: int, origin: int) -> Floats:
        times = self._edges + self._offsets[way, origin]
        return coming_to(self._railway.directions[way], origin, times)


def _rules(periods: Records, since: Floats, until: Floats) -> tuple[Floats, Floats]:
    """The longest headway and the load ceiling, for trains that run between two times."""

    def strictest(column: str, earlier: float) -> Floats:
        first, last = (
            periods["start"][1:].searchsorted(t - earlier, "right") for t in (since, until)
        )
        number = np.arange(len(periods))
        met = (first[:, None] <= number) & (number <= last[:, None])
        return np.where(met, periods[column], np.inf).min(axis=1)

    # A gap that began in a laxer period may be as long as that allows.
    longest = np.maximum(strictest("longest", 0), strictest("longest", periods["longest"].min()))
    return longest, _CEILING_IN_HAND * strictest("max_load", 0)
