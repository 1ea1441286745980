"""One direction of a line as the columns of a timetable, where every trip reads left to right."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from engine.edits.line.layout import known_shape
from engine.model.scenario import Scenario
from engine.model.service import ring_home
from engine.model.shape import UP, opposite
from engine.model.timetable import Trip


class Side(Enum):
    """Which times of a stop a cell holds. A value lists them: 0 is arrival and 1 departure.

    BOTH shows the departure, or at a trip's end the arrival. Changing it keeps the dwell.
    """

    ARRIVAL = (0,)
    DEPARTURE = (1,)
    BOTH = (0, 1)


class Slot(NamedTuple):
    """The place of one time in a row. `column` is a position in `StationColumns.stations`."""

    column: int
    side: Side


@dataclass(frozen=True)
class StationColumns:
    """The stations in order of travel, one branch after another.

    A ring's go from its first depot round to it again, and further if a trip does.
    """

    scenario: Scenario = field(compare=False)
    direction: int
    stations: tuple[str, ...]
    _stops: dict[tuple[str, ...], dict[int, int]] = field(default_factory=dict, compare=False)

    def stops_of(self, trip: Trip) -> dict[int, int]:
        """The number of the trip's stop in each column that has one."""
        if trip.stations not in self._stops:
            stops, column = {}, -1
            for stop, name in enumerate(trip.stations):
                column = self.stations.index(name, column + 1)
                stops[column] = stop
            self._stops[trip.stations] = stops
        return self._stops[trip.stations]

    def way(self, here: int, there: int) -> tuple[str, ...]:
        """The stations from one column to another; none if they lie on different branches."""
        ends = (self.scenario.index[self.stations[column]] for column in (here, there))
        path = self.scenario.shape.path(next(ends), next(ends), self.direction)
        return tuple(self.scenario.names[k] for k in path or ())

    def slots(self, *, arrivals: bool) -> list[Slot]:
        """The cells of a row. With `arrivals` a station has two, unless the line ends there."""
        columns = range(len(self.stations))
        if not arrivals:
            return [Slot(column, Side.BOTH) for column in columns]
        sides = {Side.ARRIVAL: opposite(self.direction), Side.DEPARTURE: self.direction}
        slots = [
            Slot(column, side)
            for column in columns
            for side, way in sides.items()
            if self.scenario.shape.onward[way][self.scenario.index[self.stations[column]]]
        ]
        return slots[1:-1] if slots and self.scenario.shape.is_ring else slots


def station_columns(
    scenario: Scenario, direction: int, trips: Iterable[Trip] = ()
) -> StationColumns:
    """The columns; none while the line is unfinished. The `trips` must fit it in this direction."""
    if not (shape := known_shape(scenario)):
        return StationColumns(scenario, direction, ())
    if not shape.is_ring:
        order = shape.order if direction == UP else shape.order[::-1]
        return StationColumns(scenario, direction, tuple(scenario.names[k] for k in order))
    home = ring_home(scenario)
    lap = [scenario.names[k] for k in (shape.path(home, home, direction) or ())[:-1]]
    reached = (lap.index(trip.stations[0]) + len(trip.stations) for trip in trips)
    count = max([len(lap) + 1, *reached])
    return StationColumns(scenario, direction, tuple((2 * lap)[:count]))
