"""When and which way each row holds. A band's later rows may leave that to its first."""

import numpy as np

from engine.arrays import Flags
from engine.errors import InputError
from engine.formats.imports.intervals import read_intervals
from engine.formats.imports.night import after_midnight
from engine.formats.imports.sheets import TABLE_NAMES
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.records import Records
from engine.formats.tables.sheet import Cell, is_blank, usable_text
from engine.formats.tables.values.times import DAY, interval_in
from engine.formats.tables.words import key, words
from engine.model.service import DIRECTIONS
from engine.text import phrase, tr

_BOTH = words(
    "both, both ways, both directions, up and down, up/down, all, 双向, 上下行, 上行/下行, 雙向"
)
_AS_ITS_BAND = phrase("Row {row} has no direction, and takes that of its band's first row.")
_AS_BOTH_WAYS = phrase("Row {row} has no direction, so it applies to both directions.")


def fill_in_times(records: Records) -> Flags:
    """Give a band's later rows its times, and say which rows they are."""
    start, end = records.columns["start"], records.columns.get("end", records.columns["start"])
    no_start, no_end = start.holds(is_blank), end.holds(is_blank)
    sources = np.arange(len(records))
    for k in range(1, len(records)):
        above = sources[k - 1]
        same_start = no_start[k] or start.codes[k] == start.codes[above]
        same_end = no_end[k] or end.codes[k] == end.codes[above]
        if same_start and same_end and (no_start[k] or no_end[k]):
            sources[k] = above
    for role in filter(records.has, ("start", "end")):
        records.columns[role] = records.columns[role].take(sources)
    later: Flags = sources != np.arange(len(records))
    for row in records.rows[later].tolist():
        if all(map(is_blank, records.sheet.rows[row - 1])):
            text = tr(
                "Row {row} is empty and is left out. For a train over the whole line, name its "
                "stations.",
                row=row,
            )
            records.reading.doubt("routes", text)
    return later


def read_spans(records: Records) -> list[tuple[int, int]]:
    if not records.has("end") and not any(map(interval_in, records.columns["start"].values)):
        raise InputError(records.missing("end"))
    if not records.has("end"):
        records.distinct("start", _require_range, None)
        records.reading.raise_problems()
    starts, ends = read_intervals(records)
    late = after_midnight(starts, ends, records.reading)
    if late.any():
        records.reading.note(
            tr("Bands that start before 04:00 are read as after midnight: 00:15 becomes 24:15.")
        )
    return list(zip((starts + DAY * late).tolist(), (ends + DAY * late).tolist(), strict=True))


def _require_range(cell: Cell) -> None:
    if not interval_in(cell):
        raise InputError(tr("“{text}” is not a band such as 07:00-09:30.", text=usable_text(cell)))


def read_directions(records: Records, later: Flags) -> list[str]:
    """Each row's direction. An empty cell means both ways, unless it is left from a merged one."""
    given = records.each("direction", _direction, "")
    merged = set(DIRECTIONS) <= set(given) and not any(np.array(given, bool) & later)
    directions, of_band = [], ""
    for record, direction in enumerate(given):
        if not later[record]:
            of_band = direction
        elif of_band in DIRECTIONS and not direction:
            wording = _AS_ITS_BAND if merged else _AS_BOTH_WAYS
            records.reading.doubt("direction", tr(wording, row=records.rows[record] + 1))
        directions.append((of_band if merged else direction) or "both")
    return directions


def _direction(cell: Cell) -> str:
    text = usable_text(cell)
    if is_nothing(text):
        return ""
    if key(text) in _BOTH:
        return "both"
    for direction in DIRECTIONS:
        if key(text) in TABLE_NAMES[direction]:
            return direction
    message = tr(
        "“{text}” is not a direction. Write up for trains towards the line's last station, down "
        "for the others, or nothing for both.",
        text=text,
    )
    raise InputError(message)
