"""Making a kept train's stops long enough without touching it: the train ahead runs later."""

from collections.abc import Iterator, Sequence

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.edits.repair.events import MIDNIGHT, Events
from engine.edits.repair.programme import Gaps, gaps
from engine.model.scenario import Scenario

_AIM_LOW = 0.99  # Passengers are only roughly in proportion to the gap.


def relief(
    scenario: Scenario,
    events: Events,
    orders: Sequence[Ints],
    times: Ints,
    needs: Floats,
    kept: Flags,
) -> Iterator[Gaps]:
    """How late the trains ahead of each overcrowded, kept train must leave. `needs` is by event."""
    rates, grid = scenario.parameters, events.grid
    stands = np.diff(times, prepend=0)
    shortest = np.array([s.min_dwell_s for s in scenario.stations])[events.station]
    curable = (stands >= shortest) & (stands > rates.dwell_reaction_s)
    crowded = np.flatnonzero(events.ends_stop & kept[events.row] & (stands < needs) & curable)
    for row in np.unique(events.row[crowded]):
        stops = crowded[events.row[crowded] == row]
        doors = stands[stops] - rates.dwell_reaction_s, needs[stops] - rates.dwell_reaction_s
        share = _AIM_LOW * (doors[0] / doors[1]).min()
        order = orders[grid.direction[row]]
        ahead = order[: np.flatnonzero(order == row)[0]][::-1]
        step = 1 - 2 * grid.direction[row]
        goes_as_far = grid.last[ahead] * step >= grid.last[row] * step
        # Those who get off at a crowded stop got on before it, so every earlier stop counts.
        for leaves in range(events.first[row], stops.max() + 1, 2):
            k = events.station[leaves]
            serves = (grid.first[ahead] * step <= k * step) & (k * step < grid.last[ahead] * step)
            others = events.departure[[*ahead[serves][:1], *ahead[serves & goes_as_far][:1]], k]
            gap = np.maximum(share * (times[leaves] - times[others]), rates.min_headway_s)
            yield gaps(MIDNIGHT, others, times[leaves] - gap)
