"""Find the timetable on a printed sheet, and judge which way round it is."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.formats.imports.names import StationNames
from engine.formats.imports.timetable.grid.blocks import Stop, TrainBlock, find_blocks
from engine.formats.imports.timetable.grid.cells import Grid
from engine.formats.imports.timetable.grid.column_groups import (
    ColumnGroup,
    find_column_groups,
    is_code,
)
from engine.formats.imports.timetable.vocabulary import TRIP
from engine.formats.tables.sheet import Cell
from engine.formats.tables.values.times import DAY, HOUR, NO_TIME, bare_number
from engine.formats.tables.words import key
from engine.model.limits import MAX_STATIONS

_LONGER_THAN_ANY_TRIP = 4 * HOUR
_CLOCK_RESTARTS = 11 * HOUR  # A step this long is midnight, or one on the twelve-hour clock.


class Subtable(NamedTuple):
    """The trains of one column group in one block of rows."""

    group: ColumnGroup
    block: TrainBlock


class Evidence(NamedTuple):
    """Signs that the side with the stations is the right one, from the surest to the weakest."""

    uses_most_times: bool
    has_known_stations: bool
    has_place_names: bool
    has_markers: bool
    has_train_labels: bool
    brevity: float  # Times read as well either way, but a trip is shorter than a day's service.

    def has_same_labels(self, other: "Evidence") -> bool:
        """Whether nothing but the length of the trips tells the two apart."""
        return self._replace(brevity=other.brevity) == other


@dataclass(frozen=True)
class GridLayout:
    """One way to see a sheet, with the blocks of trains that it then has."""

    grid: Grid
    subtables: list[Subtable]

    def evidence(self, names: StationNames) -> Evidence:
        labels = {stop.label for stop in self._stops}
        return Evidence(
            bool(sum(map(len, self._trains)) > self.grid.timed.sum() / 2),
            sum(map(names.is_known, labels)) > len(labels) / 2,
            sum(not is_code(label) for label in labels) > len(labels) / 2,
            any(any(stop.markers) for stop in self._stops),
            any(subtable.block.labelled for subtable in self.subtables),
            -float(np.median([np.ptp(times) for times in self._trains])),
        )

    def has_trains_for_stations(self, names: StationNames) -> bool:
        """Whether its stations are really trains, as in a grid that has lost its station names."""
        if not self._is_unlabelled(names):
            return False
        has_codes = not self.evidence(names).has_place_names
        numbers = [bare_number(stop.label) for stop in self._stops]
        are_trains = None not in numbers and 1 not in numbers  # Stations would count from 1.
        if has_codes and (are_trains or any(key(label) in TRIP for label in self._corner())):
            return True
        areas = (np.ix_(block.rows, group.trains) for group, block in self.subtables)
        across = _usual_span([times for area in areas for times in self.grid.times[area]])
        along, labels = _usual_span(self._trains), [stop.label for stop in self._stops]
        repeats = len(self.subtables) == 1 and len(set(labels)) <= min(2, len(labels) / 2)
        return 0 < across < along and (has_codes or repeats or along > _LONGER_THAN_ANY_TRIP)

    def may_have_trains_for_stations(self, names: StationNames) -> bool:
        return self._is_unlabelled(names) and not self.evidence(names).has_place_names

    def _is_unlabelled(self, names: StationNames) -> bool:
        """Whether its trains have no names, and nothing vouches for its stations."""
        return not self.evidence(names).has_known_stations and all(
            self.grid.blank[block.facts["name"], group.trains].all()
            for group, block in self.subtables
            if "name" in block.facts
        )

    def _corner(self) -> list[Cell]:
        group, block = self.subtables[0]
        return [self.grid.cell(row, group.stations) for row in range(block.rows[0])]

    def is_credible(self) -> bool:
        """Whether its trains move from station to station, as other tables' numbers do not."""
        stops = self._stops
        crowded = sum(len(stop.rows) for stop in stops if len(stop.rows) > 2)
        if crowded > len(stops) / 2 or not 2 <= len({s.label for s in stops}) <= 2 * MAX_STATIONS:
            return False
        steps = [(np.diff(times) + DAY // 2) % DAY - DAY // 2 for times in self._trains]
        moves = sum(np.count_nonzero(each) for each in steps)
        if self.grid.style is None:
            return bool(moves > sum(map(len, steps)) / 5)
        odd = sum(min((s < 0).sum(), (s > 0).sum()) + (abs(s) > HOUR).sum() for s in steps)
        return bool(odd < moves / 4)

    @cached_property
    def _stops(self) -> list[Stop]:
        return [stop for subtable in self.subtables for stop in subtable.block.stops]

    @cached_property
    def _trains(self) -> list[Ints]:
        areas = (np.ix_(block.rows, group.trains) for group, block in self.subtables)
        columns = (times for area in areas for times in self.grid.times[area].T)
        return [times[times != NO_TIME] for times in columns if (times != NO_TIME).any()]


def _usual_span(series: list[Ints]) -> float:
    steps = (np.diff(times[times > 0]) for times in series)
    steps = (np.where(abs(each) > _CLOCK_RESTARTS, 0, each) for each in steps)
    spans = [np.abs(each).sum() for each in steps if len(each)]
    return float(np.median(spans or [0]))


def find_layout(grid: Grid, names: StationNames, stations: int | None = None) -> GridLayout | None:
    """The grid's layout, if it is credible. `stations` is the user's column of names."""
    subtables = [
        Subtable(group, block)
        for group in find_column_groups(grid, names, stations)
        for block in find_blocks(grid, group, names)
    ]
    layout = GridLayout(grid, subtables)
    return layout if layout.is_credible() else None
