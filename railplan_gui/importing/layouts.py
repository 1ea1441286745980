"""Which layouts and columns the user can choose for each kind of table."""

from collections.abc import Sequence

from engine.formats.imports import parameters
from engine.formats.imports.demand import layouts as demand
from engine.formats.imports.first_last import columns as first_last
from engine.formats.imports.line import section_columns, station_columns
from engine.formats.imports.periods import columns as period_columns
from engine.formats.imports.service import columns as service
from engine.formats.imports.timetable import reader as timetable
from engine.formats.imports.timetable.stops import reader as stops
from engine.formats.tables.columns.headers import Role
from railplan_gui.importing.attempt import Attempt

_LAYOUTS = {"demand": demand.LAYOUTS, "timetable": timetable.LAYOUTS}
_ROLES: dict[tuple[str, str], Sequence[Role]] = {
    ("stations", ""): station_columns.ROLES,
    ("sections", ""): section_columns.ROLES,
    ("periods", ""): period_columns.ROLES,
    ("first_last", ""): first_last.ROLES,
    ("first_last", first_last.BY_DIRECTION): first_last.SHARED_ROLES,
    ("service", ""): service.ROLES,
    ("parameters", ""): parameters.ROLES,
    **{("demand", layout): roles for layout, roles in demand.ROLES.items()},
    ("timetable", timetable.STOPS): stops.ROLES,
    ("timetable", timetable.COLUMNS): [r for r in stops.ROLES if r.name == "station"],
}


def layouts_of(attempt: Attempt) -> dict[str, str]:
    return _LAYOUTS.get(attempt.kind or "", {})


def roles_of(attempt: Attempt) -> Sequence[Role]:
    return _ROLES.get((attempt.kind or "", attempt.reading.found.layout), ())
