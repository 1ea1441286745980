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
from engine.model.demand import Demand, whole_people
from engine.model.journeys import RideTimes
from engine.model.limits import MAX_FIRST_LAST_ROWS, MAX_PERIODS, MAX_STATIONS
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.section_problems import link_problems, section_problems
from engine.model.shape import Shape, shape_of
from engine.model.transfers import NO_TRANSFERS, Transfers, transfers_of
from engine.text import phrase, tr

# By table: its most rows, the column at which a refusal points, and the refusal.
_TABLE_LIMITS = {
    "stations": (MAX_STATIONS, "name", phrase("A line may have at most {limit} stations.")),
    "sections": (MAX_STATIONS, "from_station", phrase("A line may have at most {limit} sections.")),
    "periods": (MAX_PERIODS, "start", phrase("A day may have at most {limit} periods.")),
    "first_last": (
        MAX_FIRST_LAST_ROWS,
        "station",
        phrase("First and last trains may have at most {limit:,} rows."),
    ),
}
_OUTSIDE_DAY = phrase("{count} passengers outside the service day are left out.")
_SAME_STATION = phrase("{count} passengers from a station to itself are left out.")
_LATE_CHANGE = phrase(
    "{count} passengers would change branches after the service day ends. Only their ride to "
    "the junction is counted."
)


class LeftOut(NamedTuple):
    """Passengers in the demand whom the model does not count."""

    outside_day: float
    same_station: float


@dataclass(frozen=True)
class Scenario:
    """A line with its day, its demand and its rules.

    Each row is valid in itself, but the tables may be unfinished, as they are while being typed.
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
        for table, (limit, column, refusal) in _TABLE_LIMITS.items():
            object.__setattr__(self, table, tuple(getattr(self, table)))
            if len(getattr(self, table)) > limit:
                raise InputError(Problem(tr(refusal, limit=limit), table, limit, column))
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
        return None if step is None else step.direction

    @cached_property
    def ride_times(self) -> RideTimes:
        parameters = self.parameters
        dwells = tuple(max(s.min_dwell_s, parameters.dwell_reaction_s) for s in self.stations)
        return RideTimes(
            self.shape, self.all_sections, dwells, parameters.stop_loss_s, parameters.transfer_s
        )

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
        return ([estimate] if self.demand.estimated else []) + self.left_out_notes()

    def left_out_notes(self) -> list[str]:
        """What to tell the user about the demand that is not counted."""
        counts = {
            _OUTSIDE_DAY: self.left_out.outside_day,
            _SAME_STATION: self.left_out.same_station,
            _LATE_CHANGE: self._transfers.after_closing,
        }
        return [tr(text, count=whole_people(count)) for text, count in counts.items() if count > 0]

    @cached_property
    def _transfers(self) -> Transfers:
        if self.sections and self.periods and self.has_shape and self.shape.junctions:
            return transfers_of(self.demand, self.names, self.ride_times, self.opens, self.closes)
        return NO_TRANSFERS
