"""Whether the stations that a reader found have plausible names.

If not, it has the wrong layout.
"""

import re
from collections.abc import Iterable

from engine.formats.tables.reading import NotRecognised, Reading, listed
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.times import bare_number, clock_time, date_of, interval_in
from engine.text import tr

_LONGEST_NAME_WORDS = 12
_WORDS_OF_NO_NAME = re.compile(
    r"\b(then|every|until|minutes|connecting|departs|arrives)\b|(\btime|时间|時間|時刻|시간|시각)$",
    re.I,
)
_MOST_NAMES = 3000  # No network has so many stations.


def check_station_names(sheet: Sheet, written: Iterable[str], reading: Reading) -> None:
    """Refuse names that cannot be stations', and doubt those that are only unusual."""
    known = {*reading.scenario.names, *reading.choices.stations}
    names = list(dict.fromkeys(filter(None, written)))
    if len(names) > _MOST_NAMES:
        message = tr(
            "The column of stations holds {count:,} different names, which is too many. Is it the "
            "right column?",
            count=len(names),
        )
        raise NotRecognised(sheet.problem(message))
    new = [name for name in names if name not in known]
    odd = [name for name in new if _is_no_name(name)]
    if len(odd) > len(names) / 2:
        raise not_stations(sheet, odd)
    if reading.scenario.stations:  # Any name that the line lacks is refused or matched anyway.
        return
    numbered = [name for name in new if name.isdecimal()]
    if suspects := odd + (numbered if len(numbered) > len(names) / 2 else []):
        text = tr(
            "These are read as station names, though they do not look like names: {names}.",
            names=listed(suspects),
        )
        reading.doubt("stations", text)


def not_stations(sheet: Sheet, names: Iterable[str]) -> NotRecognised:
    message = tr(
        "The layout of the table was not recognised: the stations would be called {names}.",
        names=listed(dict.fromkeys(names)),
    )
    return NotRecognised(sheet.problem(message))


def _is_no_name(name: str) -> bool:
    """Whether it is a measure, a time or a sentence. A whole number may be a station's code."""
    if name.isdecimal():
        return False
    is_time = ":" in name and (clock_time(name) is not None or interval_in(name))
    is_number = bare_number(name.lstrip("-").rstrip("%")) is not None
    is_phrase = len(re.findall(r"\w+", re.sub(r"\(.*?\)", "", name))) > _LONGEST_NAME_WORDS
    is_phrase |= bool(_WORDS_OF_NO_NAME.search(name))
    return bool(is_time or is_number or is_phrase or date_of(name))
