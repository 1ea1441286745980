"""Find the timetable on a printed sheet, and judge which way round it is."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.formats.imports.names import StationNames
from engine.formats.imports.timetable.grid.cells import NO_TIME, Canvas
from engine.formats.imports.timetable.grid.column_groups import Panel, find_panels, is_code
from engine.formats.imports.timetable.grid.row_groups import Block, Stop, find_blocks
from engine.formats.imports.timetable.vocabulary import TRIP
from engine.formats.tables.sheet import Cell
from engine.formats.tables.values.times import DAY, HOUR, bare_number
from engine.formats.tables.words import key
from engine.model.limits import MAX_STATIONS

_LONGEST_JOURNEY = 4 * HOUR


class Part(NamedTuple):
    panel: Panel
    block: Block


class Merit(NamedTuple):
    """Signs that the side with the stations is the right one, from the surest to the weakest."""

    uses_most_times: bool
    has_known_stations: bool
    has_place_names: bool
    has_markers: bool
    has_train_labels: bool
    brevity: float  # Times read as well either way, but a trip is shorter than a day's service.


@dataclass(frozen=True)
class Grid:
    """One way to see a sheet, with the blocks of trains that it then has."""

    canvas: Canvas
    parts: list[Part]

    def merit(self, names: StationNames) -> Merit:
        labels = {stop.label for stop in self._stops}
        return Merit(
            bool(sum(map(len, self._trains)) > self.canvas.timed.sum() / 2),
            sum(map(names.is_known, labels)) > len(labels) / 2,
            sum(not is_code(label) for label in labels) > len(labels) / 2,
            any(any(stop.markers) for stop in self._stops),
            any(part.block.labelled for part in self.parts),
            -float(np.median([np.ptp(times) for times in self._trains])),
        )

    def has_trains_for_stations(self, names: StationNames) -> bool:
        """With its stations gone, a grid still reads the other way round, by its trains' names."""
        if not self._is_unlabelled(names):
            return False
        has_codes = not self.merit(names).has_place_names
        numbers = [bare_number(stop.label) for stop in self._stops]
        are_trains = None not in numbers and 1 not in numbers  # Stations would count from 1.
        if has_codes and (are_trains or any(key(label) in TRIP for label in self._corner())):
            return True
        areas = (np.ix_(block.lines, panel.trains) for panel, block in self.parts)
        across = _usual_span([times for area in areas for times in self.canvas.times[area]])
        along, labels = _usual_span(self._trains), [stop.label for stop in self._stops]
        repeats = len(self.parts) == 1 and len(set(labels)) <= min(2, len(labels) / 2)
        return 0 < across < along and (has_codes or repeats or along > _LONGEST_JOURNEY)

    def may_have_trains_for_stations(self, names: StationNames) -> bool:
        return self._is_unlabelled(names) and not self.merit(names).has_place_names

    def _is_unlabelled(self, names: StationNames) -> bool:
        """Whether its trains have no names, and nothing vouches for its stations."""
        return not self.merit(names).has_known_stations and all(
            self.canvas.blank[block.facts["name"], panel.trains].all()
            for panel, block in self.parts
            if "name" in block.facts
        )

    def _corner(self) -> list[Cell]:
        panel, block = self.parts[0]
        return [self.canvas.cell(line, panel.stations) for line in range(block.lines[0])]

    def is_credible(self) -> bool:
        """Whether its trains move from station to station, as other tables' numbers do not."""
        stops = self._stops
        crowded = sum(len(stop.lines) for stop in stops if len(stop.lines) > 2)
        if crowded > len(stops) / 2 or not 2 <= len({s.label for s in stops}) <= 2 * MAX_STATIONS:
            return False
        steps = [(np.diff(times) + DAY // 2) % DAY - DAY // 2 for times in self._trains]
        moves = sum(np.count_nonzero(each) for each in steps)
        if self.canvas.style is None:
            return bool(moves > sum(map(len, steps)) / 5)
        odd = sum(min((s < 0).sum(), (s > 0).sum()) + (abs(s) > HOUR).sum() for s in steps)
        return bool(odd < moves / 4)

    @cached_property
    def _stops(self) -> list[Stop]:
        return [stop for part in self.parts for stop in part.block.stops]

    @cached_property
    def _trains(self) -> list[Ints]:
        areas = (np.ix_(block.lines, panel.trains) for panel, block in self.parts)
        columns = (times for area in areas for times in self.canvas.times[area].T)
        return [times[times != NO_TIME] for times in columns if (times != NO_TIME).any()]


def _usual_span(series: list[Ints]) -> float:
    steps = (np.diff(times[times > 0]) for times in series)
    steps = (np.where(abs(each) > 11 * HOUR, 0, each) for each in steps)  # The clock starts anew.
    spans = [np.abs(each).sum() for each in steps if len(each)]
    return float(np.median(spans or [0]))


def find_grid(canvas: Canvas, names: StationNames, stations: int | None = None) -> Grid | None:
    """`stations` is the column of names, if the user has chosen it."""
    parts = [
        Part(panel, block)
        for panel in find_panels(canvas, names, stations)
        for block in find_blocks(canvas, panel, names)
    ]
    grid = Grid(canvas, parts)
    return grid if grid.is_credible() else None
