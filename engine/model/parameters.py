"""A scenario's costs and operating rules. The defaults are those of Zhou and Oldache (2021)."""

from dataclasses import dataclass

from engine.model.fields import UNLIMITED, check_fields, described
from engine.text import phrase

_COSTS = phrase("Operating costs")
_PASSENGERS = phrase("Passengers' costs, and the balance")
_DEPOTS = phrase("Depots")
_TRAINS = phrase("Trains")
_OPERATION = phrase("Operation")
_DWELL = phrase("Dwell")
_MARGINS = phrase("Margins")


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """The costs and rules that hold for the whole line. Money is in any one currency."""

    operator_weight: float = described(
        0.5,
        phrase("Weight on operating cost"),
        phrase("At 0 only passengers count, at 1 only operating cost. Higher gives fewer trains."),
        group=_PASSENGERS,
        high=1,
    )
    value_of_time_per_min: float = described(
        0.32,
        phrase("Value of passengers' time"),
        phrase("What a minute of waiting or riding costs one passenger."),
        group=_PASSENGERS,
        unit=phrase("per min"),
    )
    train_cost_per_min: float = described(
        64.0,
        phrase("Train running cost"),
        phrase("What a minute of running, turning or depot movement costs."),
        group=_COSTS,
        unit=phrase("per min"),
    )
    fare_per_km: float = described(
        0.45,
        phrase("Fare"),
        phrase("What a passenger pays for each kilometre."),
        group=_PASSENGERS,
        unit=phrase("per km"),
    )
    stranded_penalty: float = described(
        160.0,
        phrase("Penalty for a stranded passenger"),
        phrase("The cost of each passenger whom no train takes."),
        group=_PASSENGERS,
        unit=phrase("each"),
    )
    unit_cost_per_day: float = described(
        0.0,
        phrase("Cost of a unit"),
        phrase("What each physical train used costs for the day, on top of its running."),
        group=_COSTS,
        unit=phrase("per day"),
        high=1e12,
    )
    capacity: float = described(
        300.0,
        phrase("Train capacity"),
        phrase("The most passengers that one train carries."),
        group=_TRAINS,
        unit=phrase("passengers"),
        low=1,
        high=1e6,
    )
    fleet_limit: float = described(
        UNLIMITED,
        phrase("Fleet limit"),
        phrase("The most physical trains that a plan may use: a number, or unlimited."),
        group=_TRAINS,
        unit=phrase("units"),
        kind="whole",
        high=100_000,
        unlimited=True,
    )
    min_headway_s: float = described(
        180.0,
        phrase("Shortest headway"),
        phrase("The least time between following trains."),
        group=_OPERATION,
        unit=phrase("s"),
        high=86_400,
    )
    platform_clearance_s: float = described(
        0.0,
        phrase("Platform clearance"),
        phrase("The least time from one train leaving a platform to the next arriving."),
        group=_OPERATION,
        unit=phrase("s"),
        high=86_400,
    )
    min_turnaround_s: float = described(
        120.0,
        phrase("Shortest turnaround"),
        phrase("The least time from a train's arrival to its departure the other way."),
        group=_OPERATION,
        unit=phrase("s"),
        high=86_400,
    )
    depot_entry_s: float = described(
        180.0,
        phrase("Run into the depot"),
        phrase("The time from a duty's last arrival until the train is parked."),
        group=_DEPOTS,
        unit=phrase("s"),
        high=86_400,
    )
    depot_exit_s: float = described(
        180.0,
        phrase("Run out of the depot"),
        phrase("The time from leaving the depot to a duty's first departure."),
        group=_DEPOTS,
        unit=phrase("s"),
        high=86_400,
    )
    dwell_per_passenger_s: float = described(
        0.06,
        phrase("Dwell per passenger"),
        phrase("The time that each passenger getting on or off adds to a stop."),
        group=_DWELL,
        unit=phrase("s"),
        high=60,
    )
    dwell_reaction_s: float = described(
        9.0,
        phrase("Door and reaction time"),
        phrase("The part of every stop in which nobody gets on or off."),
        group=_DWELL,
        unit=phrase("s"),
        high=3600,
    )
    max_dwell_s: float = described(
        UNLIMITED,
        phrase("Longest dwell"),
        phrase("The longest that a train with passengers stands at a stop: a time, or unlimited."),
        group=_DWELL,
        unit=phrase("s"),
        high=86_400,
        unlimited=True,
    )
    run_margin: float = described(
        0.0,
        phrase("Running margin"),
        phrase("The share added to every running time, to make up delays. In a file, 4% is 0.04."),
        group=_MARGINS,
        high=1,
    )
    dwell_margin: float = described(
        0.0,
        phrase("Dwell margin"),
        phrase("Stops are timed for this share more passengers. In a file, 25% is 0.25."),
        group=_MARGINS,
        high=10,
    )
    turn_margin_s: float = described(
        0.0,
        phrase("Turning margin"),
        phrase("The time added to every turnaround, so that a late train can leave on time."),
        group=_MARGINS,
        unit=phrase("s"),
        high=86_400,
    )
    depot_headway_s: float = described(
        0.0,
        phrase("Depot headway"),
        phrase("The least time between two trains out of a depot, and between two into it."),
        group=_DEPOTS,
        unit=phrase("s"),
        high=86_400,
    )
    train_km_limit: float = described(
        UNLIMITED,
        phrase("Train-km limit"),
        phrase("The most that all trains may run in the day, empty runs included, or unlimited."),
        group=_TRAINS,
        unit=phrase("km"),
        unlimited=True,
    )
    train_cost_per_km: float = described(
        0.0,
        phrase("Cost of a train-km"),
        phrase("What each kilometre costs, with passengers or empty, on top of its running time."),
        group=_COSTS,
        unit=phrase("per km"),
    )
    duty_cost_per_min: float = described(
        0.0,
        phrase("Cost of time on duty"),
        phrase("What each minute out of the depot costs, standing included: the crew, say."),
        group=_COSTS,
        unit=phrase("per min"),
    )
    stop_loss_s: float = described(
        0.0,
        phrase("Time saved by passing"),
        phrase("The braking and starting that a train saves at each station that it passes."),
        group=_OPERATION,
        unit=phrase("s"),
        high=3600,
    )
    transfer_s: float = described(
        120.0,
        phrase("Time to change branches"),
        phrase("What a passenger needs at a junction to reach the platform for another branch."),
        group=_PASSENGERS,
        unit=phrase("s"),
        high=86_400,
    )

    def __post_init__(self) -> None:
        check_fields(self)
