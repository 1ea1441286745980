"""The most even demand that fits the counts: a gravity model in time, by proportional fitting.

Those who enter at one station in one interval can leave another only after the journey's time.
Each such way gets a share, which is the product of a factor for the entry, one for the exit, and
exp(-deterrence × km). The factors are fitted to the counts, and the deterrence to the mean journey.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError
from engine.estimation.journeys import GateJourneys
from engine.text import tr

_MOST_ROUNDS = 300
_SETTLED = 1e-5  # The share of the exits that a last round may move.
_TINY = 1e-200  # Stands in for a divisor of 0.
# Below 1, an exit count that no entries explain bends the result less, and cannot break it.
_TRUST_IN_EXIT_TIMES = 0.95
_SPREAD_S, _SPREAD_SHARE = 120, 0.05  # How much a journey's time varies either way.
_STRONGEST_DETERRENCE = 32.0  # Over the longest journey.
_KM_TOLERANCE = 0.002  # As a share of the mean journey.


class GateCounts(NamedTuple):
    """Entries and exits as [interval, gate]. The intervals are in order and do not overlap."""

    start: Ints
    end: Ints
    entries: Floats
    exits: Floats


class Estimate(NamedTuple):
    """The fitted demand. `misplaced` is the share of the exits that it puts elsewhere."""

    passengers: Floats  # [interval of entry, origin, destination]
    mean_km: float
    misplaced: float


class OutOfReach(InputError):
    """No demand with this mean journey fits the counts."""


def estimate(
    counts: GateCounts,
    journeys: GateJourneys,
    mean_km: float = 0.0,
    progress: Callable[[float], None] = lambda _: None,
) -> Estimate:
    """A demand with exactly the counted entries. Without a `mean_km`, distance deters nobody."""
    fit = _Fit(counts, journeys, progress)
    fit.settle(0)
    if mean_km and abs(fit.mean_km / mean_km - 1) > _KM_TOLERANCE:
        _fit_deterrence(fit, mean_km)
    return fit.result()


def _fit_deterrence(fit: "_Fit", mean_km: float) -> None:
    from scipy.optimize import brentq  # type: ignore[import-untyped]

    def excess(deterrence: float) -> float:
        fit.settle(deterrence)
        share = fit.mean_km / mean_km - 1
        return share if abs(share) > _KM_TOLERANCE / 4 else 0.0

    sign = 1 if fit.mean_km > mean_km else -1
    near, far = 0.0, 2.0 * sign
    while excess(far) * sign > 0:
        if abs(far) >= _STRONGEST_DETERRENCE:
            if abs(fit.mean_km / mean_km - 1) < 10 * _KM_TOLERANCE:
                return
            message = tr(
                "No demand with a mean journey of {wanted:g} km fits these counts on this line. "
                "The nearest is {km:.1f} km.",
                wanted=mean_km,
                km=fit.mean_km,
            )
            raise OutOfReach(message)
        near, far = far, 2 * far
    if excess(far):
        fit.settle(brentq(excess, near, far, xtol=1e-3))


class _Fit:
    """The factors and flows of the model as it is fitted.

    A cell is an interval at a gate. A way leads from a cell of entry to a cell of exit.
    """

    def __init__(
        self, counts: GateCounts, journeys: GateJourneys, progress: Callable[[float], None]
    ) -> None:
        self._shape, self._progress, self._fits = counts.entries.shape, progress, 0
        self._entries = counts.entries.ravel()
        exits = counts.exits * counts.entries.sum() / counts.exits.sum()
        # Every entry needs some exit to go to.
        self._exits = exits + 1e-7 * exits.mean()
        self._entry, self._exit, self._share = _ways(counts, journeys.gate_to_gate_s)
        pairs = self._entry % self._shape[1], self._exit % self._shape[1]
        self._length = journeys.km[pairs] / journeys.km.max()
        self._line_km = journeys.line_km[pairs]
        self._by_station, self._by_time = np.ones(self._shape[1]), self._exits.copy()
        self._flow, self._deterrence = np.zeros(len(self._share)), np.nan

    def settle(self, deterrence: float) -> None:
        """Fit the factors, starting from the last ones."""
        from scipy.sparse import csr_array  # type: ignore[import-untyped]

        if deterrence == self._deterrence:
            return
        self._deterrence, self._fits = deterrence, self._fits + 1
        weight = self._share * np.exp(-deterrence * self._length)
        onward = csr_array((weight, (self._entry, self._exit)), (self._entries.size,) * 2)
        back, totals, before = onward.T.tocsr(), self._exits.sum(axis=0), self._exits
        for _ in range(_MOST_ROUNDS):
            self._progress(1 - 0.8**self._fits)
            exit_factor = (self._by_station * self._by_time).ravel()
            entry_factor = self._entries / np.maximum(onward @ exit_factor, _TINY)
            reach = (back @ entry_factor).reshape(self._shape)
            arrived = reach * exit_factor.reshape(self._shape)
            if np.abs(arrived - before).sum() < _SETTLED * totals.sum():
                break
            before = arrived
            wanted = self._exits / np.maximum(reach * self._by_station, _TINY)
            # Trust that falls short leaves a cell's factor nearer to its own count.
            ratio = (wanted / self._exits).clip(1e-30, 1e30)
            self._by_time = self._exits * ratio**_TRUST_IN_EXIT_TIMES
            reached = np.maximum((reach * self._by_time).sum(axis=0), _TINY)
            self._by_station = (totals / reached).clip(1e-30, 1e30)
        self._flow = entry_factor[self._entry] * weight * exit_factor[self._exit]

    @property
    def mean_km(self) -> float:
        return float(self._flow @ self._line_km / max(self._flow[self._line_km > 0].sum(), _TINY))

    def result(self) -> Estimate:
        intervals, gates = self._shape
        cells = self._entry * gates + self._exit % gates
        passengers = np.bincount(cells, self._flow, intervals * gates**2).astype(float)
        arrived = np.bincount(self._exit, self._flow, self._entries.size)
        misplaced = np.abs(arrived - self._exits.ravel()).sum() / (2 * self._exits.sum())
        return Estimate(passengers.reshape(intervals, gates, gates), self.mean_km, float(misplaced))


def _ways(counts: GateCounts, travel_s: Floats) -> tuple[Ints, Ints, Floats]:
    """Each way's cell of entry and of exit, and the share of the pair's passengers that take it.

    Those who leave when nothing is counted are put with the interval before.
    """
    gates = len(travel_s)
    when, origin, destination = np.nonzero(
        (counts.entries > 0)[..., None] & ~np.eye(gates, dtype=bool)
    )
    travel = travel_s[origin, destination]
    spread = _SPREAD_S + _SPREAD_SHARE * travel
    soonest, latest = counts.start[when] + travel - spread, counts.end[when] + travel + spread
    edges = np.concatenate([[-np.inf], counts.start[1:], [np.inf]])
    first, last = (np.searchsorted(edges, time, "right") - 1 for time in (soonest, latest))
    each = last - first + 1
    pair = np.repeat(np.arange(len(each)), each)
    leaves = first[pair] + np.arange(each.sum()) - (np.cumsum(each) - each)[pair]
    overlap = np.minimum(latest[pair], edges[leaves + 1]) - np.maximum(soonest[pair], edges[leaves])
    share = overlap / (latest - soonest)[pair]
    return (when * gates + origin)[pair], leaves * gates + destination[pair], share
