"""A line, its day, its demand and its parameters: everything that a search starts from."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.errors import InputError, Problem
from engine.model.completeness import (
    demand_problems,
    first_last_problems,
    period_problems,
    size_problems,
    station_problems,
    stop_loss_problems,
)
from engine.model.demand import Demand
from engine.model.journeys import RideTimes
from engine.model.limits import MAX_FIRST_LAST_ROWS, MAX_PERIODS, MAX_STATIONS
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.section_problems import link_problems, section_problems
from engine.model.shape import Shape, shape_of
from engine.model.transfers import NO_TRANSFERS, Transfers, transfers_of
from engine.text import tr


class LeftOut(NamedTuple):
    """Passengers in the demand whom the model does not count."""

    outside_day: float
    same_station: float


@dataclass(frozen=True)
class Scenario:
    """Each row is valid in itself, but the tables may be unfinished, as they are while being typed.

    `problems` lists what is missing. Pricing and searching refuse a scenario that has any.
    `sections` are for branches and rings; with none, the stations lie in a row.
    """

    stations: tuple[Station, ...] = ()
    periods: tuple[Period, ...] = ()
    demand: Demand = field(default_factory=Demand)
    parameters: Parameters = field(default_factory=Parameters)
    first_last: tuple[FirstLast, ...] = ()
    sections: tuple[Section, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "stations", tuple(self.stations))
        object.__setattr__(self, "periods", tuple(self.periods))
        object.__setattr__(self, "first_last", tuple(self.first_last))
        if len(self.stations) > MAX_STATIONS:
            message = tr("A line may have at most {limit} stations.", limit=MAX_STATIONS)
            raise InputError(Problem(message, "stations", MAX_STATIONS, "name"))
        object.__setattr__(self, "sections", tuple(self.sections))
        if len(self.sections) > MAX_STATIONS:
            message = tr("A line may have at most {limit} sections.", limit=MAX_STATIONS)
            raise InputError(Problem(message, "sections", MAX_STATIONS, "from_station"))
        if len(self.periods) > MAX_PERIODS:
            message = tr("A day may have at most {limit} periods.", limit=MAX_PERIODS)
            raise InputError(Problem(message, "periods", MAX_PERIODS, "start"))
        if len(self.first_last) > MAX_FIRST_LAST_ROWS:
            limit = MAX_FIRST_LAST_ROWS
            message = tr("First and last trains may have at most {limit:,} rows.", limit=limit)
            raise InputError(Problem(message, "first_last", limit, "station"))
        repeated = [
            Problem(tr("There is already a station “{name}”.", name=name), "stations", row, "name")
            for row, name in enumerate(self.names)
            if name in self.names[:row]
        ]
        if repeated:
            raise InputError(*repeated)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(station.name for station in self.stations)

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: k for k, name in enumerate(self.names)}

    @cached_property
    def shape(self) -> Shape:
        """Raises InputError while the sections do not join the stations into one line."""
        if problems := tuple(link_problems(self.sections, self.names)):
            raise InputError(*problems)
        links = ((self.index[s.from_station], self.index[s.to_station]) for s in self.sections)
        return shape_of(len(self.stations), tuple(links))

    @cached_property
    def all_sections(self) -> tuple[Section, ...]:
        """In the order of `shape.links`, whether from their own table or from the stations'."""
        return self.sections or tuple(
            Section(a.name, b.name, abs(b.km - a.km), a.run_up_s, a.run_down_s)
            for a, b in pairwise(self.stations)
        )

    @cached_property
    def has_shape(self) -> bool:
        """Whether `shape` can be asked for."""
        return not any(link_problems(self.sections, self.names))

    def direction_from(self, here: str, there: str) -> int | None:
        """UP or DOWN; None unless the two are neighbouring stations of the line."""
        if not (self.has_shape and here in self.index and there in self.index):
            return None
        step = self.shape.steps.get((self.index[here], self.index[there]))
        return None if step is None else step[0]

    @cached_property
    def ride_times(self) -> RideTimes:
        rates = self.parameters
        dwells = tuple(max(s.min_dwell_s, rates.dwell_reaction_s) for s in self.stations)
        return RideTimes(self.shape, self.all_sections, dwells, rates.stop_loss_s, rates.transfer_s)

    @property
    def has_passing_tracks(self) -> bool:
        return any(station.passing_tracks for station in self.stations)

    @property
    def opens(self) -> int:
        return self.periods[0].start

    @property
    def closes(self) -> int:
        return self.periods[-1].end

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        shape = self.shape if self.sections and self.has_shape else None
        can_pass = self.parameters.stop_loss_s and self.has_shape
        return (
            *(
                section_problems(self.sections, self.names)
                if self.sections
                else station_problems(self.stations)
            ),
            *period_problems(self.periods),
            *demand_problems(self.demand, self.names),
            *size_problems(self.demand, self._transfers.times, self.names, shape),
            *first_last_problems(self.first_last, self.names),
            *(stop_loss_problems(self.ride_times) if can_pass else ()),
        )

    def require_complete(self) -> None:
        if self.problems:
            raise InputError(*self.problems)

    def with_parameters(self, **values: float) -> "Scenario":
        return replace(self, parameters=replace(self.parameters, **values))

    @cached_property
    def left_out(self) -> LeftOut:
        demand = self.demand
        origin, destination = demand.positions(self.names)
        same = origin == destination
        opens, closes = (self.opens, self.closes) if self.periods else (0, 0)
        inside = np.clip(demand.end, opens, closes) - np.clip(demand.start, opens, closes)
        outside = demand.passengers * (1 - inside / (demand.end - demand.start))
        return LeftOut(float(outside[~same].sum()), float(demand.passengers[same].sum()))

    def demand_notes(self) -> list[str]:
        """What to tell the user wherever the demand, or a figure that rests on it, is shown."""
        estimate = tr("The demand is an estimate from counts of entries and exits.")
        return [estimate] * self.demand.estimated + self.left_out_notes()

    def left_out_notes(self) -> list[str]:
        """What to tell the user about the demand that is not counted."""
        outside, same = self.left_out
        notes = []
        if outside > 0:
            notes.append(
                tr("{count:,.1f} passengers outside the service day are left out.", count=outside)
            )
        if same > 0:
            notes.append(
                tr("{count:,.1f} passengers from a station to itself are left out.", count=same)
            )
        if (late := self._transfers.after_closing) > 0:
            notes.append(
                tr(
                    "{count:,.1f} passengers would change branches after the service day ends. "
                    "Only their ride to the junction is counted.",
                    count=late,
                )
            )
        return notes

    @cached_property
    def _transfers(self) -> Transfers:
        if self.sections and self.periods and self.has_shape and self.shape.junctions:
            return transfers_of(self.demand, self.names, self.ride_times, self.opens, self.closes)
        return NO_TRANSFERS
