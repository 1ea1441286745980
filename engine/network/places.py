"""Where trains stand: platforms, turning tracks, depots and stabling. Arrays are by station."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Flags, Floats, Ints
from engine.model.scenario import Scenario

_LONGEST_LAYOVER_S = 3600  # See `Depots.longest_layover_s`.


@dataclass(frozen=True, eq=False)
class Platforms:
    through: Flags  # Whether the line goes on both ways, so each direction has its own `tracks`.
    tracks: Ints  # 1, and more where there are passing tracks.
    min_dwell_s: Floats  # Also how long a trip that starts or ends there holds the platform.
    max_dwell_s: Floats  # Infinite where there are passing tracks.
    clearance_s: float  # From one train leaving a track to the next taking it.
    reaction_s: float  # The part of a dwell that does not depend on the passengers.
    per_passenger_s: float  # For each who gets on or off.
    planned_per_passenger_s: float

    def dwell_s(self, people: ArrayLike) -> Floats:
        """The shortest stop for so many getting on and off. The last axis is the station."""
        return self._dwell_s(people, self.per_passenger_s)

    def planned_dwell_s(self, people: ArrayLike) -> Floats:
        """The shortest stop with the dwell margin, not yet rounded."""
        return self._dwell_s(people, self.planned_per_passenger_s)

    def _dwell_s(self, people: ArrayLike, each_s: float) -> Floats:
        return np.maximum(self.min_dwell_s, self.reaction_s + np.multiply(each_s, people))


@dataclass(frozen=True, eq=False)
class TurningPlaces:
    tracks: Ints  # 0 where trains cannot turn.
    turnaround_s: Floats
    planned_turnaround_s: Ints


@dataclass(frozen=True, eq=False)
class Depots:
    """A stabling place is a depot that a unit leaves only at dawn and enters only for the night."""

    is_depot: Flags
    is_stabling: Flags
    places: Floats  # 0 where there is neither; may be infinite.
    entry_s: Floats  # From a duty's last arrival until its unit is in the depot.
    exit_s: Floats  # From leaving the depot until the duty's first departure.
    headway_s: Floats  # The least time between two trains going in, or two coming out.
    track_hold_s: Floats  # How long a duty that starts or ends there holds a turning track.

    @property
    def longest_layover_s(self) -> Floats:
        """A train that would wait longer goes into the depot, where that is always possible."""
        always = (self.places == np.inf) & (self.headway_s == 0)
        return np.where(always, np.maximum(_LONGEST_LAYOVER_S, self.in_and_out_s), np.inf)

    @property
    def in_and_out_s(self) -> Floats:
        """The least time between two duties of a unit."""
        return self.entry_s + self.exit_s


def platforms_of(scenario: Scenario) -> Platforms:
    parameters, passing = scenario.parameters, _column(scenario, "passing_tracks").astype(np.int64)
    return Platforms(
        through=np.array([all(ways) for ways in zip(*scenario.shape.onward, strict=True)], bool),
        tracks=1 + passing,
        min_dwell_s=_column(scenario, "min_dwell_s"),
        max_dwell_s=np.where(passing, np.inf, parameters.max_dwell_s),
        clearance_s=parameters.platform_clearance_s,
        reaction_s=parameters.dwell_reaction_s,
        per_passenger_s=parameters.dwell_per_passenger_s,
        planned_per_passenger_s=parameters.dwell_per_passenger_s * (1 + parameters.dwell_margin),
    )


def turning_places_of(scenario: Scenario) -> TurningPlaces:
    turnaround_s = _column(scenario, "min_turnaround_s")
    planned_s = np.ceil(turnaround_s + scenario.parameters.turn_margin_s)
    return TurningPlaces(
        tracks=_column(scenario, "turn_tracks").astype(np.int64),
        turnaround_s=turnaround_s,
        planned_turnaround_s=planned_s.astype(np.int64),
    )


def depots_of(scenario: Scenario) -> Depots:
    in_depot, stabled = _column(scenario, "depot_units"), _column(scenario, "stabling_units")
    is_depot = in_depot > 0
    is_stabling = (stabled > 0) & ~is_depot
    return Depots(
        is_depot=is_depot,
        is_stabling=is_stabling,
        places=np.where(is_depot, in_depot, stabled),
        entry_s=_column(scenario, "depot_entry_s") * ~is_stabling,
        exit_s=_column(scenario, "depot_exit_s") * ~is_stabling,
        headway_s=_column(scenario, "depot_headway_s") * is_depot,
        track_hold_s=_column(scenario, "min_dwell_s") * ~is_stabling,
    )


def _column(scenario: Scenario, name: str) -> Floats:
    """A column of the stations' table. An empty cell takes the parameter of the same name."""
    own = (getattr(station, name) for station in scenario.stations)
    return np.array([getattr(scenario.parameters, name) if v is None else v for v in own], float)
