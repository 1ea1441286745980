"""The stations at which an express calls, as one cell or argument: North; Market; East."""

import csv
import re
from collections.abc import Callable, Sequence

NON_STOP = "non-stop"

_SEMICOLON = re.compile("[;；]")
_LOOSER_MARKS = re.compile("[;；,，、|/\n]")
_MOST_PIECES = 5  # Into which such marks may cut one station's name.


def calls_text(names: Sequence[str]) -> str:
    """A name that could be taken for two is put in quotation marks, as in a CSV file."""
    quoted = (
        '"{}"'.format(name.replace('"', '""')) if re.search('[;；]|^\\s*"', name) else name
        for name in names
    )
    return ";".join(quoted)


def split_calls(text: str, is_station: Callable[[str], bool]) -> list[str]:
    """The names as typed. Commas and the like part them too, if that makes stations of them all."""
    readings = [
        _without_quotes(text),
        _rejoined(text, _SEMICOLON, is_station),
        _rejoined(text, _LOOSER_MARKS, is_station),
    ]
    sound = (names for names in readings if all(map(is_station, names)))
    return next(sound, max(readings, key=lambda names: sum(map(is_station, names))))


def _without_quotes(text: str) -> list[str]:
    try:
        [names] = csv.reader([" ".join(text.splitlines())], delimiter=";", skipinitialspace=True)
    except (csv.Error, ValueError):
        names = [text]
    return [name.strip() for name in names if name.strip()]


def _rejoined(text: str, marks: re.Pattern[str], is_station: Callable[[str], bool]) -> list[str]:
    """Split at the marks, but for those within a station's own name."""
    cuts = [-1, *(mark.start() for mark in marks.finditer(text)), len(text)]
    names, k = [], 0
    while k < len(cuts) - 1:
        ends = range(min(k + _MOST_PIECES, len(cuts) - 1), k, -1)
        end = next((e for e in ends if is_station(text[cuts[k] + 1 : cuts[e]].strip())), k + 1)
        names.append(text[cuts[k] + 1 : cuts[end]].strip())
        k = end
    return list(filter(None, names))
