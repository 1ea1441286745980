"""A row for each journey, counted into intervals by its time of entry."""

import numpy as np

from engine.errors import InputError
from engine.formats.imports.demand import long_table
from engine.formats.imports.demand.flows import Flows
from engine.formats.imports.demand.gates.columns import JOURNEY_ROLES, journeys_header
from engine.formats.imports.demand.gates.events import interval_of, open_records, read_events
from engine.formats.imports.demand.titles import ENDS
from engine.formats.imports.names import StationNames
from engine.formats.imports.parts.choice import choose_parts
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.times import NO_TIME
from engine.text import tr


def read_journeys(sheet: Sheet, names: StationNames, reading: Reading) -> list[Flows]:
    records = open_records(sheet, journeys_header(sheet, reading.choices), JOURNEY_ROLES, reading)
    records.require(*ENDS, "time")
    interval = interval_of(reading)
    events = read_events(records, ENDS)
    chosen = choose_parts(events.divisions, len(records), sheet, reading, several=True)
    wanted = chosen.rows & events.is_complete & (events.time != NO_TIME)
    if not wanted.any():
        raise InputError(sheet.problem(tr("No row has a time of entry and both stations.")))
    text = tr(
        "{count:,} journeys are counted into intervals of {minutes:g} minutes, by their times of "
        "entry.",
        count=wanted.sum(),
        minutes=interval / 60,
    )
    reading.note(text)
    if incomplete := (~events.is_complete).sum():
        text = tr(
            "{count:,} rows of the table lack a station or a time, and are left out.",
            count=incomplete,
        )
        reading.note(text)
    records.forget("card", "time")
    records.keep(wanted)
    gates, (origin, destination) = long_table.gates_in(records, ENDS, names)
    passengers = np.ones(len(records))
    if records.has("passengers"):
        passengers = long_table.counts_in(records, ["passengers"])[0]
        text = tr(
            "Each row stands for as many passengers as “{title}” says.",
            title=records.title("passengers"),
        )
        reading.note(text)
    start = events.time[wanted] // interval * interval
    flows = Flows(gates, origin, destination, passengers, start, start + interval)
    return [day.summed() for day in flows.by_day(chosen.of(wanted))]
