"""A broken rule, and what every check is given to look at."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Flags
from engine.circulation.roster import Roster
from engine.model.clock import format_clock, format_duration
from engine.model.timetable import Timetable
from engine.network.network import Network
from engine.simulation.grid import TimeGrid
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.simulation.passengers import PassengerFlow

# The names that `--json` uses, with their labels.
RULES = {
    "service_day": phrase("Service day"),
    "run_time": phrase("Running time"),
    "dwell": phrase("Dwell"),
    "min_headway": phrase("Shortest headway"),
    "platform": phrase("Platform"),
    "max_headway": phrase("Longest headway"),
    "service_span": phrase("Span of service"),
    "turnaround": phrase("Turnaround"),
    "turn_tracks": phrase("Turning tracks"),
    "circulation": phrase("Circulation"),
    "depot": phrase("Depot"),
    "fleet": phrase("Fleet"),
    "first_last": phrase("First and last trains"),
    "margin": phrase("Margin"),
    "max_dwell": phrase("Longest dwell"),
    "max_load": phrase("Load ceiling"),
    "depot_headway": phrase("Depot headway"),
    "train_km": phrase("Train-km limit"),
}


@dataclass(frozen=True)
class Conflict:
    """One place where a timetable breaks a rule."""

    rule: str  # A key of RULES.
    trips: tuple[str, ...]  # The names of those involved.
    station: str  # Empty for a conflict of the whole line.
    start: float  # In seconds from midnight, as is the end.
    end: float
    shortfall: float  # In what the rule measures: seconds, trains, passengers or kilometres.
    _wording: str = field(repr=False)
    _details: Mapping[str, str | float] = field(default_factory=dict, repr=False, hash=False)

    @property
    def sentence(self) -> str:
        """Worded only when read: a drag finds thousands of conflicts and shows a few."""
        details = {
            name: format_duration(float(value)) if name.endswith("_s") else value
            for name, value in self._details.items()
        }
        trips = dict(zip(("trip", "other"), self.trips, strict=False))
        clocks = {"start": format_clock(self.start), "end": format_clock(self.end)}
        return tr(self._wording, station=self.station, **trips, **clocks, **details)


class Plan(NamedTuple):
    """A timetable with all that has been worked out about it."""

    network: Network
    timetable: Timetable
    grid: TimeGrid
    flow: "PassengerFlow"
    roster: Roster

    def conflict(
        self,
        rule: str,
        *,
        rows: tuple[int, ...],
        station: int | None,
        span: tuple[float, float],
        shortfall: float,
        wording: str,
        **details: str | float,
    ) -> Conflict:
        """A conflict of the trips in `rows`, between the two times of `span`.

        The wording may use {trip}, {other}, {station}, {start}, {end} and the details. A detail
        whose name ends in `_s` is shown as a duration.
        """
        return Conflict(
            rule=rule,
            trips=tuple(self.timetable.trips[row].name for row in rows),
            station="" if station is None else self.network.names[station],
            start=float(min(span)),
            end=float(max(span)),
            shortfall=float(shortfall),
            _wording=wording,
            _details=details,
        )


def cells_where(broken: Flags) -> list[list[int]]:
    """The row and column of each true cell. Most tables have none, which is quick to find out."""
    return np.argwhere(broken).tolist() if broken.any() else []
