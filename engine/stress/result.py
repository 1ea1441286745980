"""What a stress test found. Reading it needs no numba."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.stress import StressOptions
from engine.model.timetable import Timetable

LATE_S = 60  # From here on, a trip counts among the `late_trips`.


class DayFigures(NamedTuple):
    """How punctual one day was. The fields are the keys of `--json`, which the manual defines."""

    delay_min: float
    late_trips: float
    punctuality_percent: float
    worst_delay_min: float
    extra_wait_min: float
    extra_mean_wait_s: float
    left_behind: float
    stranded: float


class Turn(NamedTuple):
    """A train's change from one trip to its next: a turn, or a ring's next lap."""

    arriving: str
    leaving: str
    station: str
    arrival: int
    departure: int
    spare_s: int  # The lateness that it can absorb.


class FragileTurn(NamedTuple):
    turn: Turn
    passed_on_s: float  # The lateness that the next trip inherits, as a mean of all days.
    late_share: float  # Of the days, those on which that was a minute or more.


class Growth(NamedTuple):
    """Where trains become later: from leaving the station before to leaving this one."""

    edges: Ints  # The times at which the intervals start and end.
    mean_s: Floats  # [direction, station, interval], for each train. NaN where none is planned.


@dataclass(frozen=True, eq=False)
class StressResult:
    """`days` holds each day's figures, and `as_run` the trains of the day with most delay.

    The other fields feed Railplan's own views and are not public API.
    """

    days: tuple[DayFigures, ...]
    as_run: Timetable
    options: StressOptions | None  # None if nothing was random.
    observed: tuple[str, ...]  # The days of demand that were taken in turn.
    planned: DayFigures  # With no delay and the planned demand. Late only if there are conflicts.
    fragile_turns: tuple[FragileTurn, ...]
    growth: Growth
    stopped: bool = False

    @property
    def mean(self) -> DayFigures:
        return self.days[0] if len(self.days) == 1 else _figures(np.mean(self.days, axis=0))

    @property
    def delay_min(self) -> float:
        return self.mean.delay_min

    @property
    def late_trips(self) -> float:
        return self.mean.late_trips

    @property
    def by_observed_day(self) -> dict[str, DayFigures]:
        """The mean of the days that ran on each one's demand."""
        step, names = len(self.observed), self.observed[: len(self.days)]
        return {name: _figures(np.mean(self.days[k::step], axis=0)) for k, name in enumerate(names)}

    def percentile(self, worse_than: float) -> DayFigures:
        """Each figure on a day that is `worse_than` so many per cent of days in that respect."""
        sign = np.array([-1 if name == "punctuality_percent" else 1 for name in DayFigures._fields])
        return _figures(sign * np.percentile(sign * np.array(self.days), worse_than, axis=0) + 0)


def _figures(values: Floats) -> DayFigures:
    return DayFigures(*values.tolist())
