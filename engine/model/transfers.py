"""What journeys that change branch at a junction add to the demand."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.model.demand import Demand
from engine.model.journeys import RideTimes, legs_of_demand


class Transfers(NamedTuple):
    times: Floats  # The different moments of the day at which a later leg starts or ends.
    after_closing: float  # The passengers whose last leg would start too late to count.


NO_TRANSFERS = Transfers(np.zeros(0), 0.0)


def transfers_of(
    demand: Demand, names: tuple[str, ...], ride_times: RideTimes, opens: int, closes: int
) -> Transfers:
    legs = legs_of_demand(demand, names, ride_times)
    rows, later_s = legs.row[legs.later_s > 0], legs.later_s[legs.later_s > 0]
    start, end = (time[rows].clip(opens, closes) + later_s for time in (demand.start, demand.end))
    times = np.unique([start, end])
    rate = (demand.passengers / (demand.end - demand.start))[rows]
    too_late = rate * (end - np.maximum(start, closes)).clip(0)
    is_last_leg = np.diff(rows, append=-1) != 0
    return Transfers(times[times < closes], float(too_late[is_last_leg].sum()))
