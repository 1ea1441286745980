"""Timetables that name platforms, such as ALD1 and ALD2, where Railplan needs their stations."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from engine.formats.imports.names import StationNames, name_key
from engine.formats.imports.timetable.trains import Train
from engine.formats.tables.reading import Question, Reading, listed
from engine.formats.tables.sheet import Cell, usable_text
from engine.formats.tables.words import key
from engine.text import phrase, tr

JOIN, APART = "join", "apart"
ANSWERS = {JOIN: phrase("Join them into stations"), APART: phrase("Each is a station")}

_WORDED = re.compile(
    r"(.+?)(?:[\s,(（/_-]+(?:(?:platform|plat|pfm|pf|pl|track|gleis|gl|bahnsteig|voie|quai|andén)"
    r"\.? ?\w{1,3}|(?:north|south|east|west|in|out)bound(?: platform)?|[nsew]b|up|down|dn)"
    r"|[\s(（_-]*(?:\d+ ?(?:番線|番のりば|番ホーム|号?站台|号?月台|번 ?승강장|번선)|"
    r"[上下]行(?:站台)?|[上下]り|[상하]행))[)）]?",
    re.IGNORECASE,
)
_CODED = re.compile(
    r"(.*[^\W\d_])[\s(#_/.:-]*\d\d?[a-d]?\)?|(.*\d)[_-]?[NSEW]|"
    r"(.+\d)[_/.:-]\d\d?|(.+)[ _-][A-D]"
)
_SHORTEST_CODE = 3
_MOSTLY = 0.8


def station_in(name: str) -> str:
    """The name without what may be a platform's number or direction; empty if it has none."""
    found = _WORDED.fullmatch(name) or _CODED.fullmatch(name)
    return next(filter(None, found.groups())).strip() if found else ""


class PlatformNames(StationNames):
    """Lets the platforms of the line's stations through, to be asked about together."""

    def __init__(self, reading: Reading) -> None:
        super().__init__(reading)
        self._line_names = reading.scenario.names if reading.choices.platforms != APART else ()
        self._settled = set(map(name_key, reading.choices.stations))
        self.platforms: dict[str, str] = {}

    def station(self, cell: Cell) -> str:
        name = usable_text(cell)
        is_open = self._line_names and not (self.is_known(name) or name_key(name) in self._settled)
        if is_open and (station := self._station_called(station_in(name))):
            self.platforms[name] = station
            return name
        return super().station(cell)

    def _station_called(self, stem: str) -> str:
        """The station with this name, or the only one whose name starts with this code."""
        if self.is_known(stem):
            return super().station(stem)
        is_code = stem.isupper() and len(stem) >= _SHORTEST_CODE
        starting = [
            name for name in self._line_names if is_code and key(name).startswith(key(stem))
        ]
        return starting[0] if len(starting) == 1 else ""


def join_platforms(trains: Sequence[Train], names: PlatformNames, reading: Reading) -> None:
    """Rename platforms to their stations, once the user has confirmed that they are such."""
    stations = names.platforms
    if not reading.scenario.stations:
        # With no line to match, the names that the user has given are the stations'.
        given = {name_key(old): new for old, new in reading.choices.stations.items()}
        called = {call.station for train in trains for call in train.calls}
        _rename(trains, {name: given[name_key(name)] for name in called if name_key(name) in given})
        stations = _likely_platforms(trains)
    answer = reading.choices.platforms
    if not stations and answer != APART:
        return
    reading.find(platforms=answer)
    if answer == APART:
        return
    groups = defaultdict(list)
    for platform, station in stations.items():
        groups[station].append(platform)
    pairs = listed(f"{' + '.join(sorted(own))} = {station}" for station, own in groups.items())
    if answer != JOIN:
        message = tr(
            "These names seem to be platforms: {pairs}. Should they be joined into stations?",
            pairs=pairs,
        )
        raise Question("platforms", trains[0].sheet.problem(message))
    reading.note(tr("Platforms are joined into stations: {pairs}.", pairs=pairs))
    _rename(trains, stations)


def _rename(trains: Sequence[Train], names: dict[str, str]) -> None:
    for train in trains if names else ():
        calls = (replace(c, station=names.get(c.station, c.station)) for c in train.calls)
        train.calls = [call for call in calls if call.station]


def _likely_platforms(trains: Sequence[Train]) -> dict[str, str]:
    """Names that differ only at the end, and between which no train travels."""
    patterns = dict.fromkeys(train.stations for train in trains)
    called = dict.fromkeys(name for pattern in patterns for name in pattern)
    stems = {name: station_in(name) or name for name in called}
    travelled = set()
    for pattern in patterns:
        way = [stems[name] for name in pattern]
        for k in range(1, len(way)):
            turns = 1 < k < len(way) - 1 and way[k - 2] == way[k + 1] != way[k]
            if way[k - 1] == way[k] and pattern[k - 1] != pattern[k] and not turns:
                travelled.add(way[k])
    groups = defaultdict(list)
    for name in called:
        if stems[name] not in travelled:
            groups[stems[name]].append(name)
    shared = [own for own in groups.values() if len(own) > 1]
    is_worded = any(_WORDED.fullmatch(name) for own in shared for name in own)
    if not (is_worded or (len(shared) > 1 and 2 * sum(map(len, shared)) >= len(called))):
        return {}
    is_usual = sum(stems[name] != name for name in called) > _MOSTLY * len(called)
    return {
        name: stem
        for stem, own in groups.items()
        for name in own
        if name != stem and (len(own) > 1 or is_usual or _WORDED.fullmatch(name))
    }
