"""The precedences that tie passenger trips to the clock: the day, and its first and last trains.

Where any one train can keep a rule, it falls to the train that is nearest to doing so at `times`.
A `fixed` trip, whose times cannot change, is chosen only if it keeps the rule or is the only one.
"""

import math

import numpy as np

from engine.arrays import Flags, Ints
from engine.conflicts.service import trips_serving
from engine.network.network import Network
from engine.precedences.events import MIDNIGHT, Events
from engine.precedences.gaps import Gaps, Precedences, at_least, at_most, joined


def service_day(network: Network, events: Events) -> Precedences:
    public = ~events.grid.empty
    parts = [
        at_least(MIDNIGHT, events.first[public], network.day.opens),
        at_most(MIDNIGHT, events.last[public], network.day.closes),
    ]
    return Precedences("service_day", joined(parts))


def service_span(network: Network, events: Events, times: Ints, fixed: Flags) -> Precedences:
    public, day = np.flatnonzero(~events.grid.empty), network.day
    parts = [
        _nearest(at_most(MIDNIGHT, events.first, day.first_departure_due), public, times, fixed),
        _nearest(at_least(MIDNIGHT, events.last, day.last_arrival_due), public, times, fixed),
    ]
    return Precedences("service_span", joined(parts))


def first_last(network: Network, events: Events, times: Ints, fixed: Flags) -> Precedences:
    parts = []
    for promise in network.day.promises:
        rows, leaves = trips_serving(events.grid, promise), events.departure[:, promise.station]
        if math.isfinite(promise.first):
            parts.append(_nearest(at_most(MIDNIGHT, leaves, promise.first), rows, times, fixed))
        if math.isfinite(promise.last):
            parts.append(_nearest(at_least(MIDNIGHT, leaves, promise.last), rows, times, fixed))
    return Precedences("first_last", joined(parts))


def _nearest(by_trip: Gaps, rows: Ints, times: Ints, fixed: Flags) -> Gaps:
    """The gap of that trip among `rows` which is nearest to keeping it, if there is any."""
    gaps = by_trip.only(rows)
    shortfall = gaps.least - times[gaps.later] + times[gaps.earlier]
    return gaps.only(np.lexsort((shortfall, fixed[rows] & (shortfall > 0)))[:1])
