"""The stations and sections of a line, the periods of its day, and its first and last trains."""

from dataclasses import MISSING, dataclass
from typing import Any

from engine.model.fields import check_fields, described
from engine.text import phrase

_SECONDS = phrase("s")


def _own_time(label: str, help: str) -> Any:
    """A station's own value of the parameter of the same name. None: the parameter holds."""
    return described(None, label, help, unit=_SECONDS, high=86_400, optional=True)


@dataclass(frozen=True)
class Station:
    """A station, and the section from it to the next one. Up runs from first to last.

    In a scenario with `sections`, its `km` and running times are not used.
    """

    name: str = described(
        MISSING, phrase("Station"), phrase("The name that demand and timetables use."), "text"
    )
    km: float = described(
        0.0,
        phrase("Distance"),
        phrase("Position along the line."),
        unit=phrase("km"),
        low=-100_000,
        high=100_000,
    )
    run_up_s: float = described(
        0.0,
        phrase("Run up"),
        phrase("Shortest running time from this station to the next one in the list."),
        unit=_SECONDS,
        high=86_400,
    )
    run_down_s: float = described(
        0.0,
        phrase("Run down"),
        phrase("Shortest running time from the next station in the list back to this one."),
        unit=_SECONDS,
        high=86_400,
    )
    min_dwell_s: float = described(
        0.0,
        phrase("Shortest dwell"),
        phrase("A train stands at least this long, and longer when many get on and off."),
        unit=_SECONDS,
        high=3600,
    )
    turn_tracks: int = described(
        0,
        phrase("Turning tracks"),
        phrase("How many trains can turn here at once. 0: trains cannot turn here."),
        "whole",
        high=1000,
    )
    depot_units: float = described(
        0,
        phrase("Depot places"),
        phrase("How many trains the depot here holds: a number, unlimited, or 0 for no depot."),
        "whole",
        high=100_000,
        unlimited=True,
    )
    lat: float | None = described(
        None,
        phrase("Latitude"),
        phrase("In degrees. Needed only to export GTFS."),
        low=-90,
        high=90,
        optional=True,
    )
    lon: float | None = described(
        None,
        phrase("Longitude"),
        phrase("In degrees. Needed only to export GTFS."),
        low=-180,
        high=180,
        optional=True,
    )
    stabling_units: int = described(
        0,
        phrase("Stabling places"),
        phrase("How many trains may stay here overnight, where there is no depot."),
        "whole",
        high=100_000,
    )
    min_turnaround_s: float | None = _own_time(
        phrase("Shortest turnaround"),
        phrase("The least time to turn a train here. Leave empty to use the line's setting."),
    )
    depot_entry_s: float | None = _own_time(
        phrase("Run into the depot"),
        phrase("From arriving here until parked. Leave empty to use the line's setting."),
    )
    depot_exit_s: float | None = _own_time(
        phrase("Run out of the depot"),
        phrase("From leaving the depot until departing. Leave empty to use the line's setting."),
    )
    depot_headway_s: float | None = _own_time(
        phrase("Depot headway"),
        phrase(
            "Between two trains out of this depot, or in. Leave empty to use the line's setting."
        ),
    )
    passing_tracks: int = described(
        0,
        phrase("Passing tracks"),
        phrase("Extra platform tracks each way, on which a train can wait to be overtaken."),
        "whole",
        high=10,
    )

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True)
class Section:
    """The track between two neighbouring stations. Up runs from the one to the other."""

    from_station: str = described(
        MISSING, phrase("From station"), phrase("Where an up train enters the section."), "text"
    )
    to_station: str = described(
        MISSING, phrase("To station"), phrase("Where an up train leaves it."), "text"
    )
    km: float = described(
        0.0, phrase("Length"), phrase("From station to station."), unit=phrase("km"), high=200_000
    )
    run_up_s: float = described(
        0.0,
        phrase("Run up"),
        phrase("Shortest running time from the first station to the second."),
        unit=_SECONDS,
        high=86_400,
    )
    run_down_s: float = described(
        0.0,
        phrase("Run down"),
        phrase("Shortest running time from the second station back to the first."),
        unit=_SECONDS,
        high=86_400,
    )

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True)
class Period:
    """A part of the service day, in seconds from its midnight."""

    start: int = described(MISSING, phrase("From"), phrase("When the period starts."), "clock")
    end: int = described(
        MISSING, phrase("To"), phrase("When it ends. Half past midnight is 24:30."), "clock"
    )
    max_headway_s: float = described(
        600.0,
        phrase("Longest headway"),
        phrase("The longest gap allowed between two trains in one direction."),
        unit=_SECONDS,
        low=1,
        high=172_800,
    )
    peak: bool = described(
        False,
        phrase("Peak"),
        phrase("Only the paper's method uses this. It starts with all the trains that fit here."),
        "flag",
    )
    max_load: float | None = described(
        None,
        phrase("Load ceiling"),
        phrase(
            "The share of its capacity that a train may carry. Leave empty to allow full trains. "
            "In a file, 80% is 0.8."
        ),
        low=0.01,
        high=1,
        optional=True,
    )

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True)
class FirstLast:
    """The first and the last train promised to the public at a station. Either may be None."""

    station: str = described(
        MISSING, phrase("Station"), phrase("Where passengers board the train."), "text"
    )
    towards: str = described(
        MISSING, phrase("Towards"), phrase("A station that the train must take them to."), "text"
    )
    first: int | None = described(
        None,
        phrase("First train"),
        phrase("A train leaves at this time or before."),
        "clock",
        optional=True,
    )
    last: int | None = described(
        None,
        phrase("Last train"),
        phrase("A train leaves at this time or after. Half past midnight is 24:30."),
        "clock",
        optional=True,
    )

    def __post_init__(self) -> None:
        check_fields(self)
