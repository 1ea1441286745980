"""A spreadsheet stores a typed 1:30 as an hour and a half, though a minute and a half was meant."""

import datetime
import re

from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.values.times import MINUTE, clock_time
from engine.text import tr

_SAVED_AS_TEXT = re.compile(r"\d\d?:[0-5]\d:00")
# From how many seconds on a duration is unlikely to be meant, by a part of its name.
_UNLIKELY_S = {"dwell": 240, "max_headway": 3660, "turnaround": 2700, "depot": 2700}
_OTHERWISE_UNLIKELY_S = 1200


def as_typed(cell: Cell, name: str, title: str, reading: Reading) -> Cell:
    """The cell, or the minutes and seconds that were typed into it.

    `name` is that of the model's field, and `title` is what the file calls it.
    """
    is_text = isinstance(cell, str) and _SAVED_AS_TEXT.fullmatch(cell.strip())
    if not (is_text or isinstance(cell, datetime.time | datetime.timedelta | datetime.date)):
        return cell
    unlikely = next((s for part, s in _UNLIKELY_S.items() if part in name), _OTHERWISE_UNLIKELY_S)
    stored = clock_time(cell) or 0
    if stored < unlikely or stored % MINUTE:
        return cell
    text = tr(
        "The spreadsheet stores {text} under “{title}” as hours and minutes. It is read as "
        "minutes and seconds, {seconds} s, and so are others like it.",
        text=text_of(cell),
        title=title,
        seconds=stored // MINUTE,
    )
    reading.doubt("duration", text)
    return f"{stored // MINUTE} s"
