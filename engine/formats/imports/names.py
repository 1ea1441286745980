"""Match the station names in a file with the line's own, and with each other."""

import re
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.imports.sheets import TABLE_NAMES
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, usable_text
from engine.formats.tables.words import closest, key, plain
from engine.text import tr

LEFT_OUT = ""
ALL_OTHERS = "*"  # Among the user's choices: every name that has none of its own.

_TYPOGRAPHY = str.maketrans("‘’ʼ“”‐‑–—−・", "'''\"\"-----·")
_QUALIFIERS = re.compile(r"\(.*?\)|\b(station|stn|metro)\b|(站|駅|역)$")
_TOWARDS = re.compile(r"^((towards?|to|for)\s+|[开開]?往|至)|(方向|方面)$", re.IGNORECASE)
_MOST_SUGGESTIONS = 300
_ASIDE = re.compile(r"[(（](.+)[)）]")


def name_key(name: str) -> str:
    """A key that is equal for names that differ only in case, spaces, width or typography."""
    return "".join(plain(name).translate(_TYPOGRAPHY).split()).rstrip(".。") or name


class Gate(NamedTuple):
    """A station as a file names it. Its passengers reach the line's `station` after `access_s`."""

    name: str
    station: str
    access_s: int = 0


class StationNames:
    """Looks up a file's names among the line's stations and the user's choices.

    Where the scenario has no stations yet, a name's first spelling is the one that is kept.
    """

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._line = reading.scenario.names
        self._spellings = {name_key(name): name for name in reversed(self._line)}
        self._chosen = {name_key(old): new for old, new in reading.choices.stations.items()}
        self._access = {name_key(name): s for name, s in reading.choices.access_s.items()}
        self._unknown: dict[str, str] = {}

    def is_known(self, cell: Cell) -> bool:
        return bool(self._line) and isinstance(cell, str) and name_key(cell) in self._spellings

    def is_station(self, name: str) -> bool:
        """Whether the line has it, or the user has said what it is."""
        return self.is_known(name) or name_key(name) in self._chosen

    def gate(self, cell: Cell) -> Gate:
        """As `station`, but a name from outside the line is kept, with its time to reach it."""
        station, name = self.station(cell), usable_text(cell)
        if not self._line or self.is_known(name):
            return Gate(station, station)
        alike = name_key(name) if name_key(name) in self._chosen else ALL_OTHERS
        return Gate(self._unknown[name_key(name)], station, self._access.get(alike, 0))

    def station(self, cell: Cell) -> str:
        """The station that a cell names, or LEFT_OUT if the user chose to do without it."""
        if cell in self._line:
            return str(cell)
        name = usable_text(cell)
        if not name:
            raise InputError(tr("The cell is empty, but a station is needed."))
        if name in self._line:
            return name
        alike = name_key(name)
        if not self._line or alike in self._spellings:
            return self._spellings.setdefault(alike, name)
        name = self._unknown.setdefault(alike, name)
        unknown = self._reading.unknown_stations
        if name not in unknown:
            # Comparing names is slow, and a wrong column has thousands.
            unknown[name] = suggestion(name, self._line) if len(unknown) < _MOST_SUGGESTIONS else ""
        if alike in self._chosen:
            return self._chosen[alike]
        if ALL_OTHERS in self._chosen:
            if unknown[name]:
                text = tr(
                    "“{name}” is read as a station outside the line, though it resembles "
                    "“{match}”.",
                    name=name,
                    match=unknown[name],
                )
                self._reading.doubt("joins", text)
            return self._chosen[ALL_OTHERS]
        if unknown[name]:
            text = tr("“{name}” is not a station. Is it “{match}”?", name=name, match=unknown[name])
            raise InputError(text)
        raise InputError(tr("“{name}” is not among the stations.", name=name))

    def towards(self, cell: Cell) -> str:
        """As `station`, but also “to East”, 开往东站方向, and up or down for a terminal."""
        text = usable_text(cell)
        if self.is_known(text) or name_key(text) in self._chosen:
            return self.station(text)
        aside = _ASIDE.search(text)
        if aside and self.is_known(named := _TOWARDS.sub("", aside[1])):
            return self.station(named)
        bare = _TOWARDS.sub("", text) or text
        if self.is_known(bare) or key(bare) not in (*TABLE_NAMES["up"], *TABLE_NAMES["down"]):
            return self.station(bare)
        if not self._line:
            raise InputError(
                tr(
                    "“{text}” names no terminal. Import the stations first, or write the "
                    "terminal's name.",
                    text=text,
                )
            )
        # Operators differ on which way is up.
        terminal = self._line[-1 if key(bare) in TABLE_NAMES["up"] else 0]
        self._reading.note(tr("“{text}” is read as towards {name}.", text=text, name=terminal))
        return self.station(terminal)


def suggestion(name: str, stations: tuple[str, ...]) -> str:
    """The station that `name` most likely means; empty if none is likely."""

    def core(text: str) -> str:
        return key(_QUALIFIERS.sub("", plain(text))).lstrip("0")

    wanted = core(name)
    same = [station for station in stations if core(station) == wanted]
    holding = [s for s in stations if core(s) and (wanted in core(s) or core(s) in wanted)]
    if wanted and len(same) == 1:
        return same[0]
    if len(wanted.encode()) >= 4 and len(holding) == 1:
        return closest(name, stations, 0.85) or holding[0]
    # West is not a slip for East, though they have most letters in common.
    alike = [station for station in stations if key(station)[:1] == key(name)[:1]]
    return closest(name, stations, 0.8) or closest(name, alike, 0.65)


def label_of(cell: Cell) -> str:
    """The name of a trip, duty or unit. A number is the same in full-width digits."""
    text = usable_text(cell)
    return plain(text) if text.isdecimal() else text
