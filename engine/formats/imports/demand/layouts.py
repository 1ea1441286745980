"""The layouts of demand, and which of them a sheet has."""

from collections.abc import Sequence

from engine.formats.imports.demand import titles
from engine.formats.imports.demand.counts import columns as counts
from engine.formats.imports.demand.counts.passages import ENTRY, EXIT, NEITHER, passage_in_title
from engine.formats.imports.demand.gates import columns as gates
from engine.formats.imports.demand.matrix.blocks import find_blocks
from engine.formats.imports.demand.rows import demand_header, period_columns, starts_with_a_flow
from engine.formats.imports.names import StationNames
from engine.formats.tables.columns.headers import Role
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Sheet
from engine.text import phrase

LONG, PERIOD_COLUMNS, MATRIX = "long", "period-columns", "matrix"
JOURNEYS, TAPS, COUNTS = "journeys", "taps", "counts"
LAYOUTS = {
    LONG: phrase("A row for each station pair and time"),
    PERIOD_COLUMNS: phrase("A row for each pair, a column for each period"),
    MATRIX: phrase("Matrix of stations"),
    JOURNEYS: phrase("A row for each journey"),
    TAPS: phrase("A row for each tap of a card"),
    COUNTS: phrase("Counts of entries and exits"),
}
ROLES: dict[str, Sequence[Role]] = {
    LONG: [role for role in titles.ROLES if role is not titles.ESTIMATED],
    PERIOD_COLUMNS: (titles.ORIGIN, titles.DESTINATION, titles.DAY_ROLE),
    JOURNEYS: gates.JOURNEY_ROLES,
    TAPS: gates.TAP_ROLES,
    COUNTS: counts.ROLES,
}


def layout_of(sheet: Sheet, reading: Reading, *, guess: bool = True) -> str:
    """The sheet's layout; empty if it holds no demand.

    A `guess` is the layout that a table comes nearest to, so that it is told what it lacks.
    """
    choices = reading.choices
    header = demand_header(sheet, Reading(choices))
    if gates.holds_journeys(sheet, gates.journeys_header(sheet, choices), header):
        return JOURNEYS
    if gates.holds_taps(sheet, gates.taps_header(sheet, choices)):
        return TAPS
    is_paired = header.has("origin", "destination")
    if is_paired and {"origin", "destination"} & {*choices.columns} and header.has("passengers"):
        return LONG
    by_station = counts.counts_layout(sheet, choices)
    if by_station and by_station.is_whole:
        return COUNTS
    if is_paired and len(period_columns(sheet, header)) > 1:
        return PERIOD_COLUMNS
    if is_paired and starts_with_a_flow(sheet, header):
        return LONG
    if find_blocks(sheet, StationNames(reading), choices.header_row):
        return MATRIX
    if by_station and not is_paired:
        has_passage = {by_station.passage, by_station.counted[0].passage} != {NEITHER}
        is_timed = by_station.header.has("start") or by_station.counted[0].when
        signs = [is_timed or by_station.header.has("day"), header.has("passengers")]
        if has_passage or (any if guess else all)(signs):
            return COUNTS
    return LONG if guess and len(header.columns) > 1 else ""


def count_sheets(names: Sequence[str]) -> list[str]:
    """The first sheet that is named for entries and the first for exits, if there are both."""
    passages = [passage_in_title(name) for name in names]
    if ENTRY in passages and EXIT in passages:
        return [names[passages.index(ENTRY)], names[passages.index(EXIT)]]
    return []
