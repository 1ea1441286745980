"""Spread a whole day's demand over the hours."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError, Problem
from engine.formats.imports.demand.flows import passenger_parser
from engine.formats.imports.intervals import END, START, read_intervals
from engine.formats.imports.night import after_midnight
from engine.formats.imports.sheets import named, open_sheet
from engine.formats.tables.columns.headers import Role, find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.numbers import parse_number
from engine.formats.tables.values.times import DAY, HOUR
from engine.formats.tables.words import words
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.limits import MAX_DEMAND_ROWS
from engine.text import phrase, tr

EVEN, PEAKS, CURRENT = "even", "peaks", "current"
PROFILES = {
    EVEN: phrase("Evenly"),
    PEAKS: phrase("With morning and evening peaks"),
    CURRENT: phrase("Like the scenario's present demand"),
}

_SPREAD_EVENLY = phrase("The table gives no times, so it is spread evenly from {start} to {end}.")
_SPREAD_BY_PROFILE = phrase("The table is spread by the profile from {start} to {end}.")
_USUAL_DAY = (5 * HOUR, 24 * HOUR)
# A synthetic commuter's day, hour by hour from midnight.
_PEAKS = (0.5, 0.2, 0.1, 0.1, 0.2, 1, 3.5, 9, 12, 7, 4, 4, 4, 4, 4, 4.5, 6, 10, 10, 6, 4, 3, 2, 1)
_SHARE = Role(
    "share",
    phrase("Share"),
    words(
        "share, weight, percent, percentage, fraction, factor, passengers, 比例, 占比, 系数, 客流"
    ),
)


class Profile(NamedTuple):
    """The share of the day's passengers, or a weight for it, in each interval."""

    start: Ints
    end: Ints
    weight: Floats


def day_profile(book: Book, reading: Reading) -> Profile:
    """The profile that the user chose, else the workbook's own. Its weights add up to 1."""
    choices, scenario = reading.choices, reading.scenario
    choice = choices.profile or (str(book.path) if named("profile", book.names) else EVEN)
    profile, span = _chosen(choice, book, reading), choices.span
    is_assumed = span is None and choice in (EVEN, PEAKS)
    if is_assumed:
        span = (scenario.opens, scenario.closes) if scenario.periods else _USUAL_DAY
    first, last = span or (int(profile.start.min(initial=DAY)), int(profile.end.max(initial=0)))
    reading.find(profile=choice, span=(first, last))
    times = {"start": format_clock(first), "end": format_clock(last)}
    text = tr(_SPREAD_EVENLY if choice == EVEN else _SPREAD_BY_PROFILE, **times)
    if is_assumed:
        reading.doubt("span", text)
    else:
        reading.note(text)
    start, end = np.maximum(profile.start, first), np.minimum(profile.end, last)
    weight = profile.weight * (end - start) / (profile.end - profile.start)
    used = (end > start) & (weight > 0)
    if not used.any():
        message = tr("The profile has nobody travelling from {start} to {end}.", **times)
        raise InputError(Problem(message, file="" if choice in PROFILES else Path(choice).name))
    return Profile(start[used], end[used], weight[used] / weight[used].sum())


def _chosen(choice: str, book: Book, reading: Reading) -> Profile:
    """The profile that has this name, or is in this file."""
    if choice == CURRENT:
        return _shape_of(reading.scenario.demand)
    if choice == PEAKS:
        hours = np.arange(2 * len(_PEAKS)) * HOUR
        return Profile(hours, hours + HOUR, np.array(_PEAKS * 2))
    if choice == EVEN:
        return Profile(np.array([0]), np.array([2 * DAY]), np.ones(1))
    source = book if Path(choice) == book.path else Book(Path(choice))
    name, part = (
        (*named("profile", source.names), *source.names)[0],
        Reading(scenario=reading.scenario),
    )
    profile = _read(open_sheet(source, name, part, ReadMonitor()), part)
    reading.adopt(part, tr("sheet {name}", name=name) if source is book else source.path.name)
    return profile


def spread(daily: Demand, profile: Profile, file: str) -> Demand:
    if len(daily) * len(profile.weight) > MAX_DEMAND_ROWS:
        message = tr("Demand may have at most {limit:,} rows.", limit=MAX_DEMAND_ROWS)
        raise InputError(Problem(message, file=file))
    return Demand(
        daily.stations,
        np.repeat(profile.start, len(daily)),
        np.repeat(profile.end, len(daily)),
        np.tile(daily.origin, len(profile.weight)),
        np.tile(daily.destination, len(profile.weight)),
        np.outer(profile.weight, daily.passengers).ravel(),
        daily.estimated,
    )


def _shape_of(demand: Demand) -> Profile:
    spans, rows = np.unique([demand.start, demand.end], axis=1, return_inverse=True)
    return Profile(spans[0], spans[1], np.bincount(rows.ravel(), demand.passengers).astype(float))


def _read(sheet: Sheet, reading: Reading) -> Profile:
    roles = (START, END, _SHARE)
    records = Records(sheet, find_header(sheet, roles, Choices()), roles, reading)
    try:
        records.require("start", "share")
    except InputError as error:  # Not a reason to look for the demand on another sheet.
        raise InputError(*error.problems) from None
    start, end = read_intervals(records)
    decimal = records.decimal
    weights = records.each("share", passenger_parser(lambda c: parse_number(c, decimal)), 0.0)
    for record in np.flatnonzero(end <= start).tolist():
        records.refuse(tr("The interval must end after it starts."), record, "end")
    reading.raise_problems()
    shift = DAY * after_midnight(start, end, reading)
    return Profile(start + shift, end + shift, np.array(weights))
