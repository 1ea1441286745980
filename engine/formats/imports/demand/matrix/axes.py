"""Which axis of a matrix holds the origins, by the labels around it."""

import re

from engine.formats.tables.columns.headers import title_keys
from engine.formats.tables.sheet import Cell
from engine.formats.tables.words import plain, words

ROWS, COLUMNS = "rows", "columns"

ORIGIN_WORDS = words(
    "origin, origins, from, o, orig, entry, entries, entrance, boarding, board, tap in, source, "
    "departure, start, 起点, 起点站, 出发站, 出发, 始发站, 起始站, 进站, 进站车站, 上车站, 上车, "
    "o站, o点, 起, 進站, 起站, 起點, 発駅, 乗車駅, 乗車, 出発駅, 승차역, 승차, 출발역, 출발, von, "
    "origen, origem, ent, entstation, "
    "start stn, entry stn, 入站, 入場駅, 승차역명, 進站站名"
)
DESTINATION_WORDS = words(
    "destination, destinations, to, d, dest, exit, exits, alighting, alight, tap out, target, "
    "arrival, end, 终点, 终点站, 到达站, 到达, 目的站, 目的地, 讫点, 出站, 出站车站, 下车站, 下车, "
    "d站, d点, 讫, 迄站, 訖站, 終點, 着駅, 降車駅, 降車, 到着駅, 하차역, 하차, 도착역, 도착, nach, "
    "destino, ext, extstation, end stn, exit stn, 出場駅, 하차역명, 出站站名"
)

_ACROSS = re.compile(r"→|-+>|=>|►|\b(columns?|cols?|across)\b|列|横")
_DOWN = re.compile(r"↓|▼|\b(rows?|down)\b|行|纵")
_PADDING = re.compile(r"\b(two|letter|are|is|as|by)\b|为|是")
_PARTS = re.compile(r"[\\/|,;\n╲()]|\s{2,}|(?<=[↓→])(?=\s*\w+\s*[↓→])")


def is_origin(cell: Cell) -> bool | None:
    """Whether a label says origin or destination; None if it says neither."""
    if not isinstance(cell, str):
        return None
    text = _PADDING.sub("", _DOWN.sub("", _ACROSS.sub("", plain(cell))))
    for word in title_keys(text):
        if word in ORIGIN_WORDS or word in DESTINATION_WORDS:
            return word in ORIGIN_WORDS
    return None


def origins_by(cell: Cell, axis: str, *, corner: bool = False) -> str:
    """ROWS or COLUMNS, if a cell that stands as a label of `axis` tells; else empty."""
    if not isinstance(cell, str):
        return ""
    for text in (cell, *_PARTS.split(plain(cell))):
        across, down = _ACROSS.search(plain(text)), _DOWN.search(plain(text))
        if (origin := is_origin(text)) is not None and bool(across) != bool(down):
            return _origins(COLUMNS if across else ROWS, origin)
    roles = [role for part in _PARTS.split(plain(cell)) if (role := is_origin(part)) is not None]
    if len(set(roles)) == 2:
        # In a corner that is split by a diagonal, the upper line belongs to the columns.
        stacked = "\n" in cell.strip() and not re.search(r"[\\/]", cell)
        return _origins(COLUMNS if stacked else ROWS, roles[0]) if corner else ""
    origin = is_origin(cell)
    return "" if origin is None else _origins(axis, origin)


def _origins(axis: str, is_origins: bool) -> str:
    return ROWS if (axis == ROWS) == is_origins else COLUMNS
