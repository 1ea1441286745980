"""The table of periods."""

from functools import partial
from typing import Any

from engine.errors import InputError
from engine.formats.imports.intervals import read_intervals
from engine.formats.imports.parts.days import keep_one_day
from engine.formats.imports.periods.columns import ROLES
from engine.formats.imports.service.columns import is_service_plan
from engine.formats.imports.units import in_seconds
from engine.formats.imports.values import flag_of, is_nothing, number_for, share_for
from engine.formats.tables.columns.headers import find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import NotRecognised, Reading
from engine.formats.tables.sheet import Cell, Sheet
from engine.formats.tables.values.times import DAY
from engine.model.fields import fields_of
from engine.model.line import Period
from engine.model.scenario import Scenario
from engine.text import tr

_FIELDS = fields_of(Period)
_HEADWAY = _FIELDS["max_headway_s"]
_CEILING = _FIELDS["max_load"]


def read_periods(sheet: Sheet, reading: Reading) -> tuple[tuple[Period, ...], Records]:
    records = Records(sheet, find_header(sheet, ROLES, reading.choices), ROLES, reading)
    if "max_headway_s" not in reading.choices.columns and is_service_plan(sheet):
        message = tr(
            "This is a service plan, since it has routes. Import it as one. A table of periods "
            "gives each period's start, end and longest headway."
        )
        raise NotRecognised(records.header_problem(message))
    records.require("start", "max_headway_s")
    if not len(records):
        raise InputError(records.header_problem(tr("There are no periods under the header.")))
    keep_one_day(records, "start", [records.columns["start"].codes])
    starts, ends = read_intervals(records)
    headway = partial(number_for, _HEADWAY, parse=records.number_parser("max_headway_s"))
    headways = in_seconds(records, "max_headway_s", records.each("max_headway_s", headway, 0))
    peaks = records.each("peak", flag_of, False)
    ceilings = records.each("max_load", partial(_ceiling, records), None)
    reading.raise_problems()
    if not records.has("peak"):
        reading.note(tr("There is no column “Peak”, so no period is a peak."))
    periods: list[Period] = []
    for start, end, *rules in zip(starts, ends, headways, peaks, ceilings, strict=True):
        # Once the day has passed midnight, 00:30 is 24:30.
        shift = DAY if periods and periods[-1].end >= DAY >= end and start < DAY // 2 else 0
        periods.append(Period(start + shift, end + shift, *rules))
    try:
        return Scenario(periods=tuple(periods)).periods, records
    except InputError as error:
        raise InputError(*map(records.located, error.problems)) from None


def _ceiling(records: Records, cell: Cell) -> Any:
    if is_nothing(cell):
        return None
    return share_for(_CEILING, cell, records.decimal, records.title("max_load"), records.reading)
