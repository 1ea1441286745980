"""Spread a whole day's demand over the hours."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError
from engine.formats.imports.demand.flows import passenger_parser
from engine.formats.imports.intervals import END, START, read_intervals
from engine.formats.imports.parts.days import after_midnight
from engine.formats.imports.sheets import named
from engine.formats.tables.columns.headers import Role, find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.files.book import Book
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
    start: Ints
    end: Ints
    weight: Floats


def day_profile(book: Book, reading: Reading) -> Profile:
    """By name, from a file, or from the workbook's own sheet "profile". Its weights add up to 1."""
    choices, scenario = reading.choices, reading.scenario
    own = named("profile", book.names)
    choice = choices.profile or (str(book.path) if own else EVEN)
    if choice == CURRENT:
        profile = _shape_of(scenario.demand)
    elif choice == PEAKS:
        hours = np.arange(2 * len(_PEAKS)) * HOUR
        profile = Profile(hours, hours + HOUR, np.array(_PEAKS * 2))
    elif choice == EVEN:
        profile = Profile(np.array([0]), np.array([2 * DAY]), np.ones(1))
    else:
        source = book if Path(choice) == book.path else Book(Path(choice))
        profile = _read(source.sheet((*named("profile", source.names), *source.names)[0]), reading)
    span = choices.span
    if span is None and choice in (EVEN, PEAKS):
        span = (scenario.opens, scenario.closes) if scenario.periods else _USUAL_DAY
    first, last = span or (int(profile.start.min(initial=DAY)), int(profile.end.max(initial=0)))
    reading.find(profile=choice, span=(first, last))
    times = {"start": format_clock(first), "end": format_clock(last)}
    if choice == EVEN:
        text = tr(
            "The table gives no times, so it is spread evenly from {start} to {end}.", **times
        )
    else:
        text = tr("The table is spread by the profile from {start} to {end}.", **times)
    if choices.span or choice not in (EVEN, PEAKS):
        reading.note(text)
    else:
        reading.doubts["span"] = text
    start, end = np.maximum(profile.start, first), np.minimum(profile.end, last)
    weight = profile.weight * (end - start) / (profile.end - profile.start)
    used = (end > start) & (weight > 0)
    if not used.any():
        raise InputError(tr("The profile has nobody travelling from {start} to {end}.", **times))
    return Profile(start[used], end[used], weight[used] / weight[used].sum())


def spread(daily: Demand, profile: Profile) -> Demand:
    if len(daily) * len(profile.weight) > MAX_DEMAND_ROWS:
        raise InputError(tr("Demand may have at most {limit:,} rows.", limit=MAX_DEMAND_ROWS))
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
    part, roles = Reading(scenario=reading.scenario), (START, END, _SHARE)
    records = Records(sheet, find_header(sheet, roles, Choices()), roles, part)
    try:
        records.require("start", "share")
    except InputError as error:  # Not a reason to look for the demand on another sheet.
        raise InputError(*error.problems) from None
    start, end = read_intervals(records)
    decimal = records.decimal
    weights = records.each("share", passenger_parser(lambda c: parse_number(c, decimal)), 0.0)
    for record in np.flatnonzero(end <= start).tolist():
        records.refuse(tr("The interval must end after it starts."), record, "end")
    part.raise_problems()
    lift = DAY * after_midnight(start, end, part)
    return Profile(start + lift, end + lift, np.array(weights))
