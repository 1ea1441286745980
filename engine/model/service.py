"""What a planner publishes: a few time bands, each with a headway and its routes."""

from collections.abc import Iterator
from dataclasses import MISSING, dataclass
from itertools import pairwise

from engine.errors import InputError, Problem
from engine.model.clock import format_clock
from engine.model.fields import check_fields, described
from engine.model.limits import MAX_BANDS, MAX_CYCLE
from engine.model.scenario import Scenario
from engine.model.shape import UP, Path, shared_stations
from engine.text import phrase, tr

DIRECTIONS = ("up", "down")

# A route's two end stations. Between them an express has those at which it calls, or, if it runs
# non-stop, one of its ends again. On a ring it goes up from the first to the last.
NamedRoute = tuple[str, ...]


@dataclass(frozen=True)
class Band:
    """A part of the day with one headway and one cycle of routes.

    Its times are at the first station, each way, of the stretch that the day's routes share.
    `routes` repeat in order. With none, trains run the whole line, and to its branches in turn.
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
    routes: tuple[NamedRoute, ...] = ()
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
        object.__setattr__(self, "routes", tuple(map(tuple, self.routes)))
        if any(len(route) < 2 for route in self.routes):
            raise InputError(Problem(tr("A route needs two end stations."), column="routes"))
        if len(self.routes) > MAX_CYCLE:
            message = tr("A band may repeat at most {limit} routes.", limit=MAX_CYCLE)
            raise InputError(Problem(message, column="routes"))

    @property
    def label(self) -> str:
        """How messages name it."""
        span = f"{format_clock(self.start)}-{format_clock(self.end)}"
        one_way = {"up": phrase("{span} up"), "down": phrase("{span} down")}
        return tr(one_way[self.direction], span=span) if self.direction in one_way else span

    @property
    def trips(self) -> float:
        """About how many trips it runs, in all its directions."""
        return (self.end - self.start) / self.headway_s * sum(map(self.runs, DIRECTIONS))

    def runs(self, direction: str) -> bool:
        return self.direction in ("both", direction)


@dataclass(frozen=True)
class ServicePlan:
    """A day's bands. Each is valid in itself, but while being typed they may not fit together."""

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
        """The numbers of the stations at which the bands' times hold, going up and going down."""
        shared = shared_stations(
            up_path(scenario, route) or () for b in self.bands for route in cycle_of(scenario, b)
        )
        shared = shared or scenario.shape.trunk or scenario.shape.order
        return shared[0], shared[-1]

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
        if not scenario.has_shape:
            return  # The scenario's own problems say so.
        paths: list[Path] = []
        # Branches may meet at a single station, and the headway is then measured there.
        fewest = 1 if scenario.shape.junctions else 2
        for row, band in enumerate(self.bands):
            for route in dict.fromkeys(cycle_of(scenario, band)):
                wording, name = _fault_of(scenario, route)
                if not wording:
                    paths.append(up_path(scenario, route) or ())
                    if len(shared_stations(paths)) >= fewest:
                        continue
                    paths.pop()
                    wording = phrase(
                        "The route from {name} in the band {band} shares no stretch with all the "
                        "routes before it, so no headway can be measured."
                    )
                message = tr(wording, band=band.label, name=name, one=route[0], other=route[-1])
                yield Problem(message, "service", row, "routes")


def cycle_of(scenario: Scenario, band: Band) -> tuple[NamedRoute, ...]:
    """A band's routes, spelt out where it has none of its own."""
    return band.routes or whole_line(scenario)


def ring_home(scenario: Scenario) -> int:
    """Where a ring's laps start: at its first depot."""
    return next((k for k, station in enumerate(scenario.stations) if station.depot_units), 0)


def whole_line(scenario: Scenario) -> tuple[NamedRoute, ...]:
    """Every through route, the branches in turn; or a ring's lap from its first depot."""
    shape, names = scenario.shape, scenario.names
    if shape.is_ring:
        home = names[ring_home(scenario)]
        return ((home, home),)
    chosen, rest = list(shape.through_routes[:1]), list(shape.through_routes[1:])
    while rest:
        chosen.append(min(rest, key=lambda ends: len(set(ends) & set(chosen[-1]))))
        rest.remove(chosen[-1])
    return tuple((names[first], names[last]) for first, last in chosen)


def up_path(scenario: Scenario, route: NamedRoute) -> Path | None:
    """The stations that a route's up trains go through; None if no train can run it."""
    one, other = scenario.index[route[0]], scenario.index[route[-1]]
    return scenario.shape.path(one, other, UP) or scenario.shape.path(other, one, UP)


def _fault_of(scenario: Scenario, route: NamedRoute) -> tuple[str, str]:
    """A wording, which is empty if the route is sound, and the station that it is about."""
    if unknown := [name for name in route if name not in scenario.index]:
        wording = phrase("The band {band} names “{name}”, which is not among the stations.")
        return wording, unknown[0]
    path = up_path(scenario, route)
    if path is None and route[0] == route[-1]:
        return phrase("A route of the band {band} needs two stations, not {name} twice."), route[0]
    if path is None:
        wording = phrase(
            "In the band {band}, a train from {one} to {other} would have to reverse at a junction."
        )
        return wording, route[0]
    if off := [name for name in route if scenario.index[name] not in path]:
        wording = phrase(
            "In the band {band}, the express from {one} to {other} calls at {name}, which is not "
            "on its way."
        )
        return wording, off[0]
    return "", route[0]
