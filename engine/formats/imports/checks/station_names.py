"""Whether what a reader found is plausible. If it is not, the layout was guessed wrongly.

A reader fills in as much of `Found` as its table has, and calls `check_found`. A check raises
NotRecognised for what cannot be right, and leaves a doubt for what is only unusual.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.formats.imports.checks.motion import Stretch, check_motion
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


@dataclass(frozen=True)
class Found:
    sheet: Sheet
    stations: Sequence[str] = ()  # As the file names them.
    stretches: Sequence[Stretch] = ()  # The runs and dwells of trains.
    is_titled: bool = False  # Whether titles or the user, and no guess, settled the layout.


def check_found(found: Found, reading: Reading) -> None:
    for check in _CHECKS:
        check(found, reading)


def _stations_have_names(found: Found, reading: Reading) -> None:
    known = {*reading.scenario.names, *reading.choices.stations}
    names = list(dict.fromkeys(filter(None, found.stations)))
    if len(names) > _MOST_NAMES:
        message = tr("{count:,} different names cannot all be stations.", count=len(names))
        raise NotRecognised(found.sheet.problem(message))
    new = [name for name in names if name not in known]
    odd = [name for name in new if _is_no_name(name)]
    if len(odd) > len(names) / 2:
        message = tr(
            "The stations would be called {names}, so the table is laid out in another way.",
            names=listed(odd),
        )
        raise NotRecognised(found.sheet.problem(message))
    if reading.scenario.stations:  # Any name that the line lacks is refused or matched anyway.
        return
    numbered = [name for name in new if name.isdecimal()]
    if suspects := odd + (numbered if len(numbered) > len(names) / 2 else []):
        text = tr("These are taken for the names of stations: {names}.", names=listed(suspects))
        reading.doubt("stations", text)


def _is_no_name(name: str) -> bool:
    """A measure, a time or a sentence. A whole number may be a station's code."""
    if name.isdecimal():
        return False
    is_time = ":" in name and (clock_time(name) is not None or interval_in(name))
    is_number = bare_number(name.lstrip("-").rstrip("%")) is not None
    is_phrase = len(re.findall(r"\w+", re.sub(r"\(.*?\)", "", name))) > _LONGEST_NAME_WORDS
    is_phrase |= bool(_WORDS_OF_NO_NAME.search(name))
    return bool(is_time or is_number or is_phrase or date_of(name))


def _trains_move(found: Found, reading: Reading) -> None:
    check_motion(found.stretches, found.sheet, reading, is_titled=found.is_titled)


_CHECKS: tuple[Callable[[Found, Reading], None], ...] = (_stations_have_names, _trains_move)
