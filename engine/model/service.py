"""What a planner publishes: a few time bands, each with a headway and its routes."""

from collections.abc import Iterator
from dataclasses import MISSING, dataclass
from itertools import pairwise

from engine.errors import InputError, Problem
from engine.model.clock import format_clock
from engine.model.fields import check_fields, described
from engine.model.limits import MAX_BANDS, MAX_CYCLE
from engine.model.scenario import Scenario
from engine.text import phrase, tr

DIRECTIONS = ("up", "down")


@dataclass(frozen=True)
class Band:
    """Its times are at the first station, each way, of the stretch that the day's routes share.

    `routes` repeat in order, each as its two end stations. With none, trains run the whole line.
    """

    start: int = described(MISSING, phrase("From"), phrase("When the band starts."), "clock")
    end: int = described(
        MISSING, phrase("To"), phrase("When it ends. Half past midnight is 24:30."), "clock"
    )
    headway_s: int = described(
        MISSING,
        phrase("Headway"),
        phrase("The time between trains on the stretch that all routes share."),
        "whole",
        unit=phrase("s"),
        low=1,
        high=86_400,
    )
    routes: tuple[tuple[str, str], ...] = ()
    direction: str = described(
        "both",
        phrase("Direction"),
        phrase("Whether the band holds both ways. Up runs from the first station to the last."),
        "choice",
        choices=(("both", phrase("Both ways")), ("up", phrase("Up")), ("down", phrase("Down"))),
    )
    locked: bool = described(
        False, phrase("Locked"), phrase("The optimiser keeps this band as it is."), "flag"
    )

    def __post_init__(self) -> None:
        check_fields(self)
        object.__setattr__(self, "routes", tuple((one, other) for one, other in self.routes))
        if len(self.routes) > MAX_CYCLE:
            message = tr("A band may repeat at most {limit} routes.", limit=MAX_CYCLE)
            raise InputError(Problem(message, column="routes"))

    @property
    def label(self) -> str:
        """How messages name it."""
        span = f"{format_clock(self.start)}-{format_clock(self.end)}"
        one_way = {"up": phrase("{span} up"), "down": phrase("{span} down")}
        return tr(one_way[self.direction], span=span) if self.direction in one_way else span

    def runs(self, direction: str) -> bool:
        return self.direction in ("both", direction)


@dataclass(frozen=True)
class ServicePlan:
    """Each band is valid in itself, but they may not fit together, as while being typed."""

    bands: tuple[Band, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "bands", tuple(self.bands))
        if len(self.bands) > MAX_BANDS:
            message = tr("A service plan may have at most {limit} bands.", limit=MAX_BANDS)
            raise InputError(Problem(message, "service", MAX_BANDS, "start"))

    def problems(self, scenario: Scenario) -> tuple[Problem, ...]:
        """What is wrong with it as a table. Whether its trains can run takes a build to tell."""
        return (*self._of_times(), *self._of_routes(scenario))

    def shared_stretch(self, scenario: Scenario) -> tuple[int, int]:
        """The numbers of the stations between which all its routes run, the lower first."""
        ends = [sorted(map(scenario.index.__getitem__, r)) for b in self.bands for r in b.routes]
        low = max((low for low, _ in ends), default=0)
        return low, min((high for _, high in ends), default=len(scenario.stations) - 1)

    def _of_times(self) -> Iterator[Problem]:
        for row, band in enumerate(self.bands):
            if band.end <= band.start:
                message = tr(
                    "The band {band} must end after it starts. Half past midnight is 24:30.",
                    band=band.label,
                )
                yield Problem(message, "service", row, "end")
        overlaps = {
            (earlier, later)
            for direction in DIRECTIONS
            for (_, earlier), (_, later) in pairwise(
                sorted((b.start, row) for row, b in enumerate(self.bands) if b.runs(direction))
            )
            if self.bands[later].start < self.bands[earlier].end
        }
        for earlier, later in sorted(overlaps):
            labels = {"band": self.bands[later].label, "other": self.bands[earlier].label}
            message = tr("The band {band} overlaps the band {other}.", **labels)
            yield Problem(message, "service", later, "start")

    def _of_routes(self, scenario: Scenario) -> Iterator[Problem]:
        low, high = 0, len(scenario.stations) - 1
        for row, band in enumerate(self.bands):
            for route in dict.fromkeys(band.routes):
                if unknown := [name for name in route if name not in scenario.index]:
                    wording = phrase(
                        "The band {band} names “{name}”, which is not among the stations."
                    )
                elif route[0] == route[1]:
                    wording = phrase(
                        "A route of the band {band} needs two stations, not {name} twice."
                    )
                else:
                    one, other = sorted(scenario.index[name] for name in route)
                    if max(low, one) < min(high, other):
                        low, high = max(low, one), min(high, other)
                        continue
                    wording = phrase(
                        "The route from {name} in the band {band} shares no stretch with all the "
                        "routes before it, so no headway can be measured."
                    )
                message = tr(wording, band=band.label, name=(unknown or route)[0])
                yield Problem(message, "service", row, "routes")
