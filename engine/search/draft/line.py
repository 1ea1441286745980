"""A network as the search's kernels read it.

Everything is in the order of travel: position 0 is where a direction starts, so position p of one
direction is `mirror(stops, p)` of the other. Costs are weighted, and times are planned ones: whole
seconds, with their margins.
"""

from typing import NamedTuple, Protocol

import numpy as np

from engine.arrays import Flags, Floats, Ints, Records
from engine.compiled import inlined
from engine.search.draft.groups import Groups
from engine.simulation.arrivals import Arrivals

STOP = np.dtype(
    [
        # On the running line.
        ("run", "f8"),  # To the next position.
        ("dwell", "f8"),  # The least that a train stands on its way through.
        ("longest_dwell", "f8"),
        ("platform_hold", "f8"),  # By a trip that starts or ends here.
        ("offset", "i8"),  # From leaving position 0 to leaving here, with the least dwells.
        ("km", "f8"),  # From position 0, as is the next.
        ("running", "f8"),
        ("first_due", "f8"),  # The first passenger train must have left by then.
        ("promised", "?"),  # Whether that time is a promise to the public.
        ("group", "i8"),  # The group of destinations that this one is in.
        # Where trips start and end.
        ("end", "i8"),  # Its index in `Line.ends`, or that of the next station that is there.
        ("tracks", "i8"),
        ("track_hold", "f8"),  # By a train from or to the depot.
        ("turn", "f8"),  # Infinite where no train is to turn.
        ("longest_turn", "f8"),  # Beyond this, waiting in the depot is cheaper.
        ("quickest_return", "f8"),  # By a turn or through the depot.
        ("places", "f8"),  # In the depot or stabling place; 0 if there is neither.
        ("is_depot", "?"),
        ("entry", "f8"),
        ("exit", "f8"),
        ("depot_headway", "f8"),
        ("duties_per_unit", "f8"),  # The most that the depot's units may start, on average.
        ("turn_cost", "f8"),  # Charged to every trip that ends here.
        ("duty_cost", "f8"),  # What going into the depot and out again costs beyond that.
    ],
    align=True,
)
PERIOD = np.dtype([("start", "f8"), ("end", "f8"), ("longest", "f8"), ("max_load", "f8")])
PROMISE = np.dtype(
    [("direction", "i8"), ("position", "i8"), ("towards", "i8"), ("first", "f8"), ("last", "f8")]
)


class Limits(NamedTuple):
    opens: float
    closes: float
    capacity: float
    headway: float
    tightest: float  # The least of the periods' longest headways.
    lowest_ceiling: float  # The least of their load ceilings.
    clearance: float
    reaction: float
    per_passenger: float
    fleet: float
    train_km: float
    # Every section is served from this long after opening until this long before closing. The
    # rules alone would let one train each way count as a day's service.
    lead: float
    outside_day: bool  # Whether trains may run, empty, before opening and after closing.
    regular: bool  # Whether each period has one headway.
    most_trips: int  # In one direction.


class Costs(NamedTuple):
    passenger_second: float
    running_second: float
    duty_second: float
    km: float
    unit: float
    base: float  # Brings the sum to the controllable cost.
    trip: float  # Of a full trip with its turn.


class Line(NamedTuple):
    limits: Limits
    costs: Costs
    stops: Records  # [direction, position]
    dwells: Floats  # `stops["dwell"]` on its own, which is quicker to read along the line.
    periods: Records
    period_at: Ints  # By second since opening.
    promises: Records
    ends: Ints  # The stations where trips may start or end.
    allowed: Flags  # [direction, first position, last position]
    pins: Floats  # [pinned run, arrival or departure, position]
    arrivals: Arrivals
    groups: Groups


@inlined
def mirror(stops: Records, position: int) -> int:
    return stops.shape[1] - 1 - position


class HasPeriods(Protocol):
    @property
    def limits(self) -> Limits: ...

    @property
    def period_at(self) -> Ints: ...


@inlined
def period_of(line: HasPeriods, time: float) -> int:
    limits = line.limits
    return line.period_at[np.int64(min(max(time, limits.opens), limits.closes) - limits.opens)]
