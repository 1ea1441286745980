"""The columns of the clean tables, in CSV files and in workbooks alike.

Programs read these files, so an optional column or parameter is written only where it is used.
"""

import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from engine.formats.calls_text import NON_STOP, calls_text
from engine.formats.service_rows import ServiceRow, rows_of
from engine.formats.tables.words import key
from engine.model.fields import Field, fields_of
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan
from engine.text import phrase

DEMAND_COLUMNS = ("start", "end", "origin", "destination", "passengers")
ESTIMATED = "estimated"  # A further column, which only estimated demand has.
PARAMETER_COLUMNS = ("name", "value")
TIMETABLE_COLUMNS = ("trip", "duty", "unit", "station", "arrival", "departure")
EMPTY_COLUMN = "empty"
PASS_COLUMN = "pass"

_BAND = fields_of(Band)
SERVICE_FIELDS = {
    **{name: _BAND[name] for name in ("start", "end", "headway_s")},
    "from": Field(
        phrase("From station"),
        phrase("One end of the route. A band's rows repeat in order."),
        "text",
    ),
    "to": Field(
        phrase("To station"),
        phrase(
            "Its other end, or the same station for a lap of a ring. Leave both empty for the "
            "whole line."
        ),
        "text",
    ),
    "calls": Field(
        phrase("Calls of an express"),
        phrase(
            "The stations between at which it calls, parted by semicolons, or non-stop. Leave "
            "empty for a train that calls everywhere."
        ),
        "text",
        optional=True,
    ),
    **{name: _BAND[name] for name in ("direction", "locked")},
}

# Every other field is optional, including any that the model gains.
STANDARD_FIELDS: Mapping[type, Sequence[str]] = {
    Station: (
        *("name", "km", "run_up_s", "run_down_s", "min_dwell_s", "turn_tracks", "depot_units"),
        *("lat", "lon"),
    ),
    Section: ("from_station", "to_station", "km", "run_up_s", "run_down_s"),
    Period: ("start", "end", "max_headway_s", "peak"),
    FirstLast: ("station", "towards", "first", "last"),
    Parameters: (
        *("operator_weight", "value_of_time_per_min", "train_cost_per_min", "fare_per_km"),
        *("stranded_penalty", "unit_cost_per_day", "capacity", "fleet_limit", "min_headway_s"),
        *("platform_clearance_s", "min_turnaround_s", "depot_entry_s", "depot_exit_s"),
        *("dwell_per_passenger_s", "dwell_reaction_s"),
    ),
}
_BLANK_IF_ZERO = ("run_up_s", "run_down_s", "stabling_units")
_OF_SECTIONS = ("km", "run_up_s", "run_down_s")
_TITLES = {"name": "station", "from_station": "from", "to_station": "to"}


class CleanTable(NamedTuple):
    """`fields` go by their columns' titles. None in a row is a blank cell."""

    fields: dict[str, Field]
    rows: list[list[Any]]


def clean_table(kind: type, records: Sequence[object], *, complete: bool = False) -> CleanTable:
    """A row for each record. `complete` keeps the optional columns that no record uses."""
    fields = fields_of(kind) if complete else used_fields(kind, records)
    return _table(fields, records)


def stations_table(scenario: Scenario, *, complete: bool = False) -> CleanTable:
    """On a line with a sections table, the stations need no distances or running times."""
    stations = scenario.stations
    fields = fields_of(Station) if complete else used_fields(Station, stations)
    if scenario.sections:
        unused = [name for name in _OF_SECTIONS if not any(getattr(s, name) for s in stations)]
        fields = {name: field for name, field in fields.items() if name not in unused}
    return _table(fields, stations)


def service_table(plan: ServicePlan, scenario: Scenario, *, complete: bool = False) -> CleanTable:
    rows = [
        {
            **row._asdict(),
            **dict(zip(("from", "to"), row.ends or (None, None), strict=True)),
            "calls": _calls(row, scenario),
            "direction": None if row.direction == "both" else row.direction,
            "locked": row.locked or None,
        }
        for row in rows_of(plan, scenario)
    ]
    fields = {
        name: field
        for name, field in SERVICE_FIELDS.items()
        if complete
        or name not in ("calls", "direction", "locked")
        or any(row[name] for row in rows)
    }
    return CleanTable(fields, [[row[name] for name in fields] for row in rows])


def used_fields(kind: type, records: Sequence[object]) -> dict[str, Field]:
    """The standard fields, and the optional ones that some record sets."""
    defaults = {field.name: field.default for field in dataclasses.fields(kind)}
    return {
        name: field
        for name, field in fields_of(kind).items()
        if name in STANDARD_FIELDS[kind] or any(getattr(r, name) != defaults[name] for r in records)
    }


def _calls(row: ServiceRow, scenario: Scenario) -> str | None:
    if row.calls is None or row.ends is None:
        return None
    # Naming just its two ends says the same, where a station goes by that word.
    taken = key(NON_STOP) in map(key, scenario.names)
    return calls_text(row.calls or (row.ends if taken else [NON_STOP]))


def _table(fields: dict[str, Field], records: Sequence[object]) -> CleanTable:
    return CleanTable(
        {_TITLES.get(name, name): field for name, field in fields.items()},
        [[_value(record, name) for name in fields] for record in records],
    )


def _value(record: object, name: str) -> Any:
    value = getattr(record, name)
    return None if name in _BLANK_IF_ZERO and not value else value
