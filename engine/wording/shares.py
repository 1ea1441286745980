"""The values that files and programs give as shares, and the window as percentages."""

from dataclasses import replace

from engine.model.fields import Field, fields_of
from engine.model.line import Period
from engine.model.parameters import Parameters
from engine.model.stress import StressOptions

_SHARES = (
    fields_of(Period)["max_load"],
    fields_of(Parameters)["run_margin"],
    fields_of(Parameters)["dwell_margin"],
    fields_of(StressOptions)["dwell_delay_share"],
    fields_of(StressOptions)["day_spread"],
    fields_of(StressOptions)["station_spread"],
)
_IN_PERCENT = {
    field: replace(field, unit="%", low=100 * field.low, high=100 * field.high) for field in _SHARES
}


def is_share(field: Field) -> bool:
    return field in _IN_PERCENT


def shown_field(field: Field) -> Field:
    """The field with the unit and the range that the user sees."""
    return _IN_PERCENT.get(field, field)


def shown_value(field: Field, value: float) -> float:
    return round(value * 100, 10) if is_share(field) else value


def stored_value(field: Field, shown: float) -> float:
    return round(shown / 100, 12) if is_share(field) else shown


def percent(share: float) -> str:
    return f"{share * 100:.12g}%"
