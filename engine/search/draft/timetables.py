"""Between sketches and timetables."""

from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np

from engine.circulation.duties import build_duties
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.track import DOWN, UP
from engine.search.draft.bench import Bench
from engine.search.draft.draft import NONE, PINNED, Sketch, new_trips
from engine.search.draft.line import Line
from engine.simulation.grid import lay_out


def sketch_from(scenario: Scenario, line: Line, timetable: Timetable) -> Sketch:
    """`line` must have been described with this timetable's trips as `kept`."""
    grid, last = lay_out(scenario, timetable), len(scenario.stations) - 1
    trips = new_trips(line, grid.start)
    trips["first"] = np.where(grid.direction == UP, grid.first, last - grid.first)
    trips["last"] = np.where(grid.direction == UP, grid.last, last - grid.last)
    trips["key"] -= line.stops["offset"][grid.direction, trips["first"]].astype(np.int32)
    pinned = np.array([trip.pinned for trip in timetable], bool)
    trips["pin"][pinned], trips["frozen"] = np.arange(pinned.sum()), pinned * PINNED
    order = np.argsort(trips["key"], kind="stable")
    up, down = (trips[order][grid.direction[order] == direction] for direction in (UP, DOWN))
    return up, down


def timetable_from(
    scenario: Scenario, line: Line, sketch: Sketch, pinned: Sequence[Trip] = ()
) -> Timetable:
    bench = Bench(line)
    trips = list(pinned)
    for direction, records in enumerate(bench.price(sketch).sketch):
        stations = scenario.names[:: 1 if direction == UP else -1]
        names = _names("UD"[direction], {trip.name for trip in pinned})
        for record in np.sort(records[records["pin"] == NONE], order="start", kind="stable"):
            first, last = int(record["first"]), int(record["last"])
            reached, left = bench.times_of(record["wake"])
            arrivals, departures = reached[first + 1 : last + 1].tolist(), left[first:last].tolist()
            trips.append(
                Trip(
                    next(names),
                    stations[first : last + 1],
                    (departures[0], *arrivals),
                    (*departures, arrivals[-1]),
                )
            )
    return build_duties(scenario, Timetable(tuple(trips)))


def _names(prefix: str, taken: set[str]) -> Iterator[str]:
    return (name for number in count(1) if (name := f"{prefix}{number:03}") not in taken)
