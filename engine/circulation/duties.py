"""Building duties and units for given times."""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from dataclasses import replace

import numpy as np

from engine.circulation.flow import LinkOptions, TripLinks, choose_links
from engine.model.limits import LATEST_TIME
from engine.model.line import Period
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of
from engine.network.places import Depots
from engine.simulation.grid import TimeGrid, lay_out

# Periods play no part in a circulation, and a scenario that is being imported may have none yet.
_ANY_DAY = (Period(0, LATEST_TIME),)


def build_duties(scenario: Scenario, timetable: Timetable) -> Timetable:
    """The same times with the duties and units that cost least.

    Where the times allow no valid circulation, the nearest thing is built and shows as conflicts.
    """
    return circulate(scenario, timetable)


def circulate(
    scenario: Scenario,
    timetable: Timetable,
    *,
    optional: Sequence[Trip] = (),
    no_turns_at: Collection[int] = (),
    spaced: bool = True,
    parting_cost: float = 0,
) -> Timetable:
    """The trips with duties and units, and with those of the `optional` empty runs that serve.

    Of the circulations without conflict it is the one of least operating cost, then of fewest
    units, then of fewest duties. No train turns at the stations numbered in `no_turns_at`.
    Unless `spaced`, optional runs may be in each other's way. A depot move where the timetable's
    duties have none costs `parting_cost` more.

    Passengers are not simulated. So a join is taken to need the dwell of a train that nobody uses,
    and passenger trips are joined or parted only where nothing else will do. The exception is a
    ring whose trips have no duties yet: there, running on is the usual thing.
    """
    offered = Timetable((*timetable, *optional))
    if not offered:
        return offered
    grid = lay_out(scenario, offered)
    network = network_of(replace(scenario, periods=_ANY_DAY, first_last=()))
    is_optional = np.array([trip.name not in timetable.index for trip in offered])
    joins_settled = not grid.shape.is_ring or any(t.duty and not t.empty for t in timetable)
    options = LinkOptions(
        no_turns_at=no_turns_at,
        joins_settled=joins_settled,
        spaced=spaced,
        parting_cost=parting_cost,
    )
    duties = list(_duties(choose_links(network, grid, is_optional, options)))
    units = _units(network.depots, grid, duties)
    labelled = {
        row: _labelled(offered.trips[row], str(number), str(unit))
        for number, (duty, unit) in enumerate(zip(duties, units, strict=True), start=1)
        for row in duty
    }
    return replace(timetable, trips=tuple(labelled[row] for row in sorted(labelled)))


def _duties(links: TripLinks) -> Iterator[list[int]]:
    for row in sorted({*np.flatnonzero(links.runs).tolist()} - {*links.following.values()}):
        duty = [row]
        while duty[-1] in links.following:
            duty.append(links.following[duty[-1]])
        yield duty


def _units(depots: Depots, grid: TimeGrid, duties: Sequence[Sequence[int]]) -> Iterator[int]:
    """Each duty takes the unit that has been ready longest, or else one more."""
    parked: dict[int, list[tuple[float, int]]] = defaultdict(list)  # Heaps of (ready at, unit).
    units = 0
    for duty in duties:
        first_trip, last_trip = duty[0], duty[-1]
        at_start, end_station = parked[grid.first[first_trip]], grid.last[last_trip]
        ready_at, unit = at_start[0] if at_start else (np.inf, 0)
        if ready_at <= grid.start[first_trip]:
            heapq.heappop(at_start)
        else:
            unit = units = units + 1
        if not depots.is_stabling[end_station]:
            ready_again = grid.end[last_trip] + depots.in_and_out_s[end_station]
            heapq.heappush(parked[end_station], (ready_again, unit))
        yield unit


def _labelled(trip: Trip, duty: str, unit: str) -> Trip:
    """`replace` would check all the times again, which takes as long as the circulation."""
    labelled = copy(trip)
    vars(labelled).update(duty=duty, unit=unit)
    return labelled
