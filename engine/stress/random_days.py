"""Random days that are the same for every plan.

Each draw is a hash of the seed, the day, a station's name, a direction and a time of day. No trip
plays a part, so two plans meet the same incidents and the same demand, and trains that leave a
platform in the same minute meet the same overrun.
"""

import math
import zlib

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Floats, Ints
from engine.model.stress import StressOptions
from engine.stress.kernel import Disturbances
from engine.stress.late_running import LateRunning

Keys = NDArray[np.uint64]

# Each kind of draw has a salt of its own, so that the kinds are independent.
_KINDS = _OVERRUN, _INCIDENT, _INCIDENT_START, _DEMAND, _DEMAND_ANGLE = range(5)
_OVERRUN_SLOT_S = 60  # Trains that leave a platform within one of these overrun alike.
_INCIDENT_SLOT_S = 600  # At most one incident starts at a platform in each.


class RandomDays:
    def __init__(self, running: LateRunning, options: StressOptions) -> None:
        self._options, events, network = options, running.events, running.network
        names = _mixed(np.array([zlib.crc32(name.encode()) for name in network.names], np.uint64))
        platforms = _keyed(names[:, None], np.arange(2)).ravel()
        self._stops = stops = running.stops
        self._stop_keys = _keyed(
            platforms[2 * events.station[stops] + events.direction[stops]],
            events.times[stops] // _OVERRUN_SLOT_S,
        )
        self._opens, self._closes = network.day.opens, network.day.closes
        departure_platforms = np.unique(2 * network.sections.origin + np.arange(2)[:, None])
        slots = np.arange(self._opens // _INCIDENT_SLOT_S, -(-self._closes // _INCIDENT_SLOT_S))
        self._platform, self._slot = (
            part.ravel() for part in np.meshgrid(departure_platforms, slots)
        )
        self._incident_keys = _keyed(platforms[self._platform], self._slot)
        each_s = options.incidents_per_day / (
            len(departure_platforms) * (self._closes - self._opens)
        )
        self._incident_chance = min(1.0, each_s * _INCIDENT_SLOT_S)
        self._demand_keys = np.append(names, np.uint64(0))  # The last is the whole line's.

    def on_top_of(self, given: Disturbances, day: int, *, vary_demand: bool) -> Disturbances:
        options = self._options
        salts = _keyed(_keyed(_mixed(np.array([options.seed], np.uint64)), day), np.array(_KINDS))
        overrun_s = np.zeros_like(given.overrun_s)
        draws = _uniform(self._stop_keys, salts[_OVERRUN])
        which, seconds = _occurrences(draws, options.dwell_delay_share, options.dwell_delay_s)
        overrun_s[self._stops[which]] = seconds
        factor = self._demand_factor(salts) if vary_demand else given.demand_factor
        return Disturbances(given.not_before, overrun_s, self._incidents(salts), factor)

    def _incidents(self, salts: Keys) -> Ints:
        draws = _uniform(self._incident_keys, salts[_INCIDENT])
        which, seconds = _occurrences(draws, self._incident_chance, self._options.incident_s)
        within = _uniform(self._incident_keys[which], salts[_INCIDENT_START])
        start = ((self._slot[which] + within) * _INCIDENT_SLOT_S).astype(np.int64)
        rows = np.column_stack([self._platform[which], start, start + seconds])
        rows = rows[(self._opens <= start) & (start < self._closes)]
        return rows[np.argsort(rows[:, 1], kind="stable")]

    def _demand_factor(self, salts: Keys) -> Floats:
        """By station: a log-normal factor with a mean of 1, by the Box-Muller transform."""
        radius, angle = (_uniform(self._demand_keys, salts[k]) for k in (_DEMAND, _DEMAND_ANGLE))
        normal = np.sqrt(-2 * np.log(radius)) * np.cos(2 * math.pi * angle)
        spread = np.full(len(normal), self._options.station_spread)
        spread[-1] = self._options.day_spread
        variance = np.log1p(spread**2)
        factor = np.exp(np.sqrt(variance) * normal - variance / 2)
        return factor[:-1] * factor[-1]


def _occurrences(draws: Floats, chance: float, mean_s: float) -> tuple[Ints, Ints]:
    """Which draws come under the `chance`, and an exponential length for each."""
    which = np.flatnonzero(draws < chance)
    return which, np.rint(-mean_s * np.log(draws[which] / chance)).astype(np.int64)


def _uniform(keys: Keys, salt: np.uint64) -> Floats:
    """A draw for each key, strictly between 0 and 1, from the top 52 bits of its hash."""
    return ((_mixed(keys ^ salt) >> np.uint64(12)).astype(np.int64) + 0.5) / 2**52


def _keyed(keys: Keys, part: Ints | int) -> Keys:
    return _mixed(keys + np.asarray(part).astype(np.uint64))


def _mixed(keys: Keys) -> Keys:
    """SplitMix64. numpy's generators give streams, and cannot look up thousands of keys at once."""
    keys = keys + np.uint64(0x9E3779B97F4A7C15)
    keys = (keys ^ keys >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
    keys = (keys ^ keys >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
    return keys ^ keys >> np.uint64(31)
