"""A row for each tap of a card. An entry and the same card's next tap, an exit, are a journey."""

import numpy as np

from engine.arrays import Flags, Ints
from engine.errors import InputError
from engine.formats.imports.demand import long_table
from engine.formats.imports.demand.counts.passages import ENTRY, EXIT, NEITHER, passage_of
from engine.formats.imports.demand.counts.table import Counts
from engine.formats.imports.demand.flows import Flows
from engine.formats.imports.demand.gates.columns import TAP_ROLES, taps_header
from engine.formats.imports.demand.gates.events import (
    GateTimes,
    interval_of,
    open_records,
    read_events,
)
from engine.formats.imports.names import StationNames
from engine.formats.imports.parts.choice import choose_parts
from engine.formats.imports.parts.divisions import combined
from engine.formats.tables.columns.column import Column
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Question, Reading
from engine.formats.tables.sheet import Sheet, text_of
from engine.formats.tables.values.times import DAY, HOUR, NO_TIME
from engine.formats.tables.words import plain
from engine.text import tr

_LONGEST_JOURNEY_S = 4 * HOUR
_MOSTLY_UNPAIRED = 0.25
# Looked up as they are, since there are too many cards to compare each by its key.
_NO_CARD = {
    "",
    " ",
    *["-", "–", "n/a", "N/A", "NA", "null", "NULL", "None", "unknown", "Unknown", "NaN"],
}


def read_taps(sheet: Sheet, names: StationNames, reading: Reading) -> list[Flows] | list[Counts]:
    """Each day's journeys, or its entries and exits if there are no cards to pair the taps by."""
    records = open_records(sheet, taps_header(sheet, reading.choices), TAP_ROLES, reading)
    records.require("station", "time", *["card"] * (not records.has("passage")))
    interval = interval_of(reading)
    events = read_events(records, ["station"])
    chosen = choose_parts(events.divisions, len(records), sheet, reading, several=True)
    usable = events.is_complete & (events.time != NO_TIME)
    start = events.time // interval * interval
    passage = _worded_passages(records)
    if passage is not None:
        usable &= passage != NEITHER
    if left_out := (~events.is_complete | (passage == NEITHER)).sum():
        text = tr(
            "{count:,} rows of the table lack a station or a time, or are neither entry nor exit, "
            "and are left out.",
            count=left_out,
        )
        reading.note(text)
    if not records.has("card"):
        if passage is None:
            raise _unclear_passages(records)
        records.keep(wanted := usable & chosen.rows)
        gates, (gate,) = long_table.gates_in(records, ["station"], names)
        start, ones = start[wanted], np.ones(len(records))
        counts = Counts(sheet, gates, gate, passage[wanted], ones, start, start + interval)
        return counts.by_day(chosen.of(wanted))
    entries, exits = _paired(records, events, usable, passage)
    unpaired = usable & chosen.rows
    unpaired[entries] = unpaired[exits] = False
    entries, exits = entries[chosen.rows[entries]], exits[chosen.rows[entries]]
    _report(len(entries), unpaired, interval, records)
    records.forget("card", "time")
    wanted = np.zeros(len(records), bool)
    wanted[entries] = wanted[exits] = True
    records.keep(wanted)
    gates, (gate,) = long_table.gates_in(records, ["station"], names)
    origin, destination = (gate[(np.cumsum(wanted) - 1)[rows]] for rows in (entries, exits))
    start = start[entries]
    flows = Flows(gates, origin, destination, np.ones(len(start)), start, start + interval)
    return [day.summed() for day in flows.by_day(chosen.of(entries))]


def _worded_passages(records: Records) -> Ints | None:
    """ENTRY, EXIT or NEITHER for each tap; None unless a column says so in words."""
    if not records.has("passage"):
        return None
    column = records.columns["passage"]
    passages = np.array([passage_of(cell) for cell in column.values], np.int64)
    return passages[column.codes] if {ENTRY, EXIT} <= {*passages.tolist()} else None


def _unclear_passages(records: Records) -> Question:
    message = tr(
        "“{title}” does not say which taps are entries and which are exits. Both are needed.",
        title=records.title("passage"),
    )
    return Question("columns", records.header_problem(message, records.header.columns["passage"]))


def _paired(
    records: Records, events: GateTimes, usable: Flags, passage: Ints | None
) -> tuple[Ints, Ints]:
    """The record of each journey's entry, and that of its exit."""
    cards = _alike_cards(records.columns["card"])
    nameless = list(map(_NO_CARD.__contains__, cards.values))
    rows = np.flatnonzero(usable & ~np.array(nameless, bool)[cards.codes])
    holder = combined(
        cards.codes, *(each.codes for each in events.divisions if not events.day.any())
    )
    first_day = events.day[rows].min(initial=events.day.max(initial=0))
    moment = (events.day - first_day) * DAY + events.time
    order = holder[rows] * (moment.max(initial=0) + 2 * _LONGEST_JOURNEY_S) + moment[rows]
    # Of two taps in the same second, the exit ends the journey before.
    ranks = np.argsort(
        2 * order + (0 if passage is None else passage[rows] == ENTRY), kind="stable"
    )
    rows, order = rows[ranks], order[ranks]
    follows = np.diff(order) <= _LONGEST_JOURNEY_S
    is_first = np.append(True, ~follows)[: len(rows)]
    if passage is not None:
        is_entry = passage[rows] == ENTRY
    elif records.has("passage"):
        is_entry = _coded_entries(records, rows, is_first)
    else:
        position = np.arange(len(rows))
        is_entry = (position - np.maximum.accumulate(position * is_first)) % 2 == 0
        text = tr(
            "No column tells entries from exits, so each card's taps are read as entry, exit, "
            "entry and so on."
        )
        records.reading.doubt("taps", text)
    pairs = np.flatnonzero(follows & is_entry[:-1] & ~is_entry[1:])
    return rows[pairs], rows[pairs + 1]


def _alike_cards(cards: Column) -> Column:
    """The cards, each once whether it has spaces or full-width digits, or is stored as text."""
    texts = "".join(cell for cell in cards.values if isinstance(cell, str))
    if texts.isascii() and " " not in texts and len({*map(type, cards.values)}) == 1:
        return cards
    numbers, codes = cards.grouped(lambda cell: "".join(plain(text_of(cell)).split()))
    return Column([*numbers], codes)


def _coded_entries(records: Records, rows: Ints, is_first: Flags) -> Flags:
    """Which taps are entries, where codes such as 0 and 1 say so. Most cards start with one."""
    column = records.columns["passage"].take(rows)
    if len(column.values) != 2:
        raise _unclear_passages(records)
    entry = int(np.bincount(column.codes[is_first]).argmax())
    text = tr(
        "{code} under “{title}” is taken as an entry, since most cards start with it.",
        code=text_of(column.values[entry]),
        title=records.title("passage"),
    )
    records.reading.doubt("taps", text)
    return column.codes == entry


def _report(journeys: int, unpaired: Flags, interval: int, records: Records) -> None:
    if not journeys:
        message = tr("No card has an entry that is followed by an exit, so there is no journey.")
        raise InputError(records.sheet.problem(message))
    text = tr(
        "The taps are paired by card into {count:,} journeys, which are counted into intervals of "
        "{minutes:g} minutes by their times of entry.",
        count=journeys,
        minutes=interval / 60,
    )
    records.reading.note(text)
    records.reading.note(tr("Unpaired taps, which are left out: {count:,}.", count=unpaired.sum()))
    if (share := unpaired.sum() / (unpaired.sum() + 2 * journeys)) > _MOSTLY_UNPAIRED:
        text = tr("{share:.0%} of the taps are unpaired, so the demand is too low.", share=share)
        records.reading.doubt("fit", text)
