"""The two ends of each row's route, from two columns or from one cell, and an express's calls."""

from functools import partial

from engine.errors import InputError
from engine.formats.calls_text import NON_STOP, split_calls
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.station_pairs import all_ways_to_split
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.records import Records
from engine.formats.tables.sheet import Cell, usable_text
from engine.formats.tables.words import key, words
from engine.text import tr

Ends = tuple[str, str] | None  # None is the whole line.

_WHOLE_LINE = words(
    "full, full line, full length, whole line, all, ring, loop, circle, lap, 全程, 全线, 大交路, "
    "全線, 环线, 環線"
)
_ALL_STATIONS = words("all, all stations, all stops, local, 站站停, 各站停车, 慢车, 各駅停車")
_NON_STOP = words(f"{NON_STOP}, 直达, 直達, 不停站")


def read_routes(records: Records) -> list[Ends]:
    """Each row's ends. One is LEFT_OUT where it is refused, or the user chose to do without it."""
    names = StationNames(records.reading)
    if records.has("route"):
        return records.each("route", partial(_route, names), (LEFT_OUT, LEFT_OUT), once=True)
    if not records.has("from"):
        text = tr("The table gives no routes, so all trains run the whole line.")
        records.reading.note(text)

    def station(cell: Cell) -> str | None:
        return None if is_nothing(cell) and not names.is_known(cell) else names.station(cell)

    def stations(role: str) -> list[str | None]:
        unread = LEFT_OUT if records.has(role) else None
        return records.each(role, station, unread, once=True)

    routes: list[Ends] = []
    for record, (one, other) in enumerate(zip(stations("from"), stations("to"), strict=True)):
        if (one is None) != (other is None):
            message = tr("A route needs both its stations, or neither for the whole line.")
            records.refuse(message, record, "from" if one is None else "to")
        routes.append(None if one is other is None else (one or LEFT_OUT, other or LEFT_OUT))
    return routes


def read_calls(records: Records) -> list[tuple[str, ...] | None]:
    return records.each("calls", partial(calls_in, StationNames(records.reading)), None)


def _route(names: StationNames, cell: Cell) -> Ends:
    text = usable_text(cell)
    if is_nothing(text) or key(text) in _WHOLE_LINE:
        return None
    # A station's own name may have a dash in it.
    splits = all_ways_to_split(cell)
    known = [sum(map(names.is_known, ends)) for ends in splits]
    if not splits or known.count(2) > 1:
        message = tr(
            "“{text}” does not say between which two stations the route runs. Write it as West - "
            "East, or use the columns “From station” and “To station”.",
            text=text,
        )
        raise InputError(message)
    one, other = splits[known.index(max(known))]
    return names.station(one), names.station(other)


def calls_in(names: StationNames, cell: Cell) -> tuple[str, ...] | None:
    """An express's calls: none if it runs non-stop, and None if it calls everywhere."""
    text = usable_text(cell)
    if names.is_known(text) and ";" not in text:
        return (names.station(text),)
    if is_nothing(text) or key(text) in _ALL_STATIONS:
        return None
    if key(text) in _NON_STOP:
        return ()
    # People also put a station on each line of the cell.
    typed = ";".join(map(usable_text, cell.splitlines())) if isinstance(cell, str) else text
    spellings = (split_calls(each, names.is_known) for each in (text, typed))
    calls = max(spellings, key=lambda calls: (all(map(names.is_known, calls)), len(calls)))
    return tuple(name for name in map(names.station, calls) if name != LEFT_OUT) if calls else None
