"""A plan's figures as the summary, Compare and the report name and show them."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from engine.model.clock import format_duration
from engine.model.fields import Field, fields_of
from engine.model.parameters import Parameters
from engine.text import phrase, tr
from engine.wording.shares import shown_field, shown_value

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def whole(value: float) -> str:
    return f"{round(value):,}"


def exact(value: float) -> str:
    return f"{value:z,.10g}"


def tenths(value: float) -> str:
    return f"{value:z,.1f}"


def fine_share(percent: float) -> str:
    return f"{percent:z.1f}%"


def minutes(value: float) -> str:
    return format_duration(value * 60)


def _share(value: float) -> str:
    return f"{value:z,.0f}%"


_DECIMALS: dict[object, int] = {whole: 0, _share: 0, tenths: 1, fine_share: 1, minutes: 2}


class Figure(NamedTuple):
    """How one figure is named and written.

    `better` is -1 where less is better, 1 where more is, and 0 where neither is. `text` writes a
    value for the reader.
    """

    label: str
    help: str
    better: int = -1
    text: Callable[[float], str] = whole

    @property
    def decimals(self) -> int:
        """The decimal places that a spreadsheet needs to hold what `text` shows."""
        return _DECIMALS[self.text]

    def rounded(self, value: float) -> float:
        """The value as `text` shows it."""
        if self.text is minutes:
            return round(value * 60) / 60
        return value if self.text is exact else round(value, self.decimals)

    @property
    def unit(self) -> str:
        """The unit that `text` implies, for the heading of a column of bare numbers."""
        return (
            tr("min") if self.text is minutes else "%" if self.text in (_share, fine_share) else ""
        )


FIGURES = {
    "conflicts": Figure(phrase("Conflicts"), phrase("How often the plan breaks a rule.")),
    "trips": Figure(phrase("Trips"), phrase("Runs in either direction, empty ones included."), 0),
    "empty_trips": Figure(
        phrase("Empty runs"), phrase("Trips that only bring a train to where it is needed."), 0
    ),
    "duties": Figure(
        phrase("Duties"),
        phrase("A duty is a train's work from leaving a depot to entering one."),
        0,
    ),
    "units": Figure(phrase("Units"), phrase("The physical trains that the plan needs.")),
    "train_km": Figure(
        phrase("Train-km"), phrase("The distance that all trips run, empty runs included.")
    ),
    "empty_km": Figure(phrase("Empty km"), phrase("The train-km of the empty runs.")),
    "train_hours": Figure(
        phrase("Train-hours"),
        phrase("The time of all trips, from first departure to last arrival."),
        text=tenths,
    ),
    "duty_min": Figure(
        phrase("Minutes on duty"), phrase("All the time out of the depots, standing included.")
    ),
    "commercial_speed_kmh": Figure(
        phrase("Commercial speed (km/h)"),
        phrase("The mean speed of passenger trips, stops included."),
        1,
        tenths,
    ),
    "headway_changes": Figure(
        phrase("Headway changes"),
        phrase(
            "How often the gap between trains differs from the one before, on the busiest "
            "section. The fewer, the easier the timetable is to publish."
        ),
    ),
    "carried": Figure(phrase("Passengers carried"), phrase("The passengers who get a train."), 1),
    "stranded": Figure(
        phrase("Stranded"),
        phrase(
            "Passengers whom no train takes: they come after the last one, or find the last ones "
            "full. A service day that ends later gives them a train."
        ),
    ),
    "left_behind": Figure(
        phrase("Left behind by a full train"),
        phrase("A passenger counts once for each train that was too full to board."),
    ),
    "mean_wait_min": Figure(
        phrase("Mean wait"),
        phrase("Minutes and seconds from reaching the platform to leaving on a train."),
        text=minutes,
    ),
    "mean_ride_min": Figure(
        phrase("Mean ride"),
        phrase("Minutes and seconds from leaving on a train to arriving."),
        text=minutes,
    ),
    "wait_min": Figure(phrase("Minutes waited"), phrase("The waits of all passengers, added up.")),
    "ride_min": Figure(phrase("Minutes ridden"), phrase("The rides of all passengers, added up.")),
    "max_load": Figure(phrase("Highest load"), phrase("The most passengers on any one train.")),
    "max_load_percent": Figure(
        phrase("Highest load, of capacity"),
        phrase("How full the fullest train is."),
        text=_share,
    ),
    "operating_cost": Figure(
        phrase("Operating cost"),
        phrase("The operator's cost of running, turning, depot runs, time on duty and units."),
    ),
    "travel_cost": Figure(
        phrase("Travel cost"),
        phrase("The value of passengers' waiting and riding time, plus their fares."),
    ),
    "stranded_cost": Figure(
        phrase("Stranded cost"), phrase("The penalty for the passengers whom no train takes.")
    ),
    "objective": Figure(
        phrase("Weighted total"),
        phrase("The three costs added up, in the balance that “Weight on operating cost” sets."),
    ),
    "controllable_cost": Figure(
        phrase("Controllable cost"),
        phrase(
            "The weighted total, less the fares and fastest possible rides, which are the same in "
            "every plan. The optimiser makes it as low as it can."
        ),
    ),
}

COSTS = ("operating_cost", "travel_cost", "stranded_cost", "objective", "controllable_cost")
OF_PASSENGERS = (
    *("carried", "stranded", "left_behind", "mean_wait_min", "mean_ride_min", "wait_min"),
    *("ride_min", "max_load", "max_load_percent", *COSTS[1:]),
)
COST_RATES = (
    *("train_cost_per_min", "train_cost_per_km", "duty_cost_per_min", "unit_cost_per_day"),
    *("value_of_time_per_min", "fare_per_km", "stranded_penalty"),
)
_RATE_FIELDS = frozenset(fields_of(Parameters)[name] for name in COST_RATES)

# Shown in sight wherever that figure stands, since no planner has met its name before.
CONTROLLABLE_COST_NOTE = phrase(
    "Controllable cost is the part of the operator's and passengers' costs that a timetable can "
    "change. Lower is better."
)
NO_PROOF = phrase("For this line and its rules, Railplan cannot prove how near the best a plan is.")
NO_PROOF_HELP = phrase(
    "How near the best a plan is can be proven only without branches, a ring, expresses, first "
    "and last trains, margins, stabling, times by station, a depot headway, limits on dwell, load "
    "or train-km, and costs by kilometre or time on duty."
)


def value_of(key: str, evaluation: "Evaluation") -> float:
    figures = evaluation.figures
    match key:
        case "conflicts":
            return len(evaluation.conflicts)
        case "left_behind":
            return float(evaluation.flow.left_behind.sum())
        case "mean_ride_min":
            return figures.ride_min / figures.carried if figures.carried else 0.0
        case "max_load_percent":
            return 100 * figures.max_load / evaluation.scenario.parameters.capacity
    return getattr(figures, key)


def with_unit(label: str, unit: str) -> str:
    """A heading, such as "Operating cost (EUR)"."""
    return tr("{label} ({unit})", label=label, unit=unit) if unit else label


def money(amount: str, currency: str) -> str:
    """The currency follows the amount, as a unit does, whatever the currency's own custom."""
    return f"{amount} {currency}" if currency else amount


def figure_label(key: str, currency: str) -> str:
    return with_unit(tr(FIGURES[key].label), currency if key in COSTS else "")


def setting_number(field: Field, value: float) -> str:
    """A setting's value, in the unit that `setting_label` names."""
    return exact(shown_value(field, value))


def setting_unit(field: Field, currency: str) -> str:
    """A setting's unit. A cost rate's includes the currency, as in "EUR per km"."""
    unit = field.unit and tr(field.unit)
    return f"{currency} {unit}" if currency and field in _RATE_FIELDS else unit


def setting_label(field: Field, currency: str = "") -> str:
    return with_unit(tr(field.label), setting_unit(shown_field(field), currency))
