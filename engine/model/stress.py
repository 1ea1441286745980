"""What a bad day is made of. The defaults are assumptions, and come from no measurement."""

from dataclasses import dataclass
from typing import NamedTuple

from engine.model.fields import check_fields, described
from engine.text import phrase


class Delay(NamedTuple):
    """Holds back one departure by so many seconds from its planned time."""

    trip: str
    station: str
    seconds: int


@dataclass(frozen=True, kw_only=True)
class StressOptions:
    """The delays and changes in demand that a stress test draws, and for how many days."""

    dwell_delay_share: float = described(
        0.1,
        phrase("Stops that overrun"),
        phrase("The share of all stops that take longer than their passengers need."),
        high=1,
    )
    dwell_delay_s: float = described(
        10.0,
        phrase("Mean overrun"),
        phrase("By how much such a stop overruns, on average. Most are shorter, a few far longer."),
        unit=phrase("s"),
        high=600,
    )
    incidents_per_day: float = described(
        1.0,
        phrase("Incidents a day"),
        phrase("How often, on average, no train can leave some station in one direction."),
        high=100,
    )
    incident_s: float = described(
        300.0,
        phrase("Mean incident"),
        phrase("How long an incident lasts, on average. Most are shorter, a few far longer."),
        unit=phrase("s"),
        high=3600,
    )
    day_spread: float = described(
        0.05,
        phrase("Demand by day"),
        phrase(
            "How much the whole line's demand varies from day to day. On two days in three it is "
            "within this share of the planned demand."
        ),
        high=0.5,
    )
    station_spread: float = described(
        0.05,
        phrase("Demand by station"),
        phrase("How much each station's demand varies besides, measured in the same way."),
        high=0.5,
    )
    observed_days: bool = described(
        True,
        phrase("Use the observed days"),
        phrase("Take the imported days of demand in turn, instead of varying the planned demand."),
        "flag",
    )
    on_time_s: int = described(
        60,
        phrase("Counts as late after"),
        phrase("A trip is on time if it reaches its last station less late than this."),
        "whole",
        unit=phrase("s"),
        low=1,
        high=3600,
    )
    days: int = described(
        200,
        phrase("Days"),
        phrase("How many days to run. More days give steadier figures."),
        "whole",
        low=1,
        high=10_000,
    )
    seed: int = described(
        0,
        phrase("Random seed"),
        phrase("The same seed always gives the same days, whatever the plan."),
        "whole",
        high=2**53,
    )

    def __post_init__(self) -> None:
        check_fields(self)
