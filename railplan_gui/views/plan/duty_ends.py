"""Where and when duties start and end, for the marks of depots and stabling places."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.network.network import network_of

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class DutyEnds(NamedTuple):
    """One entry for the start of each duty, and one for its end."""

    rows: Ints
    stations: Ints
    starting: Flags
    times: Floats  # At the station.
    depot_times: Floats  # When the train leaves the depot, or has entered it.
    at_depot: Flags
    stabled: Flags


def duty_ends(evaluation: "Evaluation", shown: Flags) -> DutyEnds:
    """The ends of the duties whose trips are `shown`."""
    grid, depots = evaluation.grid, network_of(evaluation.scenario).depots
    duties = [duty.trips for duty in evaluation.roster.duties if shown[duty.trips[0]]]
    rows = np.array([trips[end] for end in (0, -1) for trips in duties], np.int64)
    starting = np.arange(len(rows)) < len(duties)
    stations = np.where(starting, grid.first[rows], grid.last[rows])
    times = np.where(starting, grid.start[rows], grid.end[rows])
    depot_times = times + np.where(starting, -depots.exit_s[stations], depots.entry_s[stations])
    at_depot, stabled = depots.is_depot[stations], depots.is_stabling[stations]
    return DutyEnds(rows, stations, starting, times, depot_times, at_depot, stabled)
