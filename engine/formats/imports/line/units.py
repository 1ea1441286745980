"""Distances and running times whose titles name no unit, judged by the speeds that they make."""

import re
from collections.abc import Sequence
from statistics import median

from engine.formats.tables.columns.records import Records
from engine.formats.tables.values.times import bare_number
from engine.text import tr

_LONGEST_SECTION_KM = 100
_SHORTEST_RUN_S = 15
_HOURS_AND_MINUTES = re.compile(r"00?:\d\d")


def km_scale(records: Records, role: str, lengths: Sequence[float | None]) -> float:
    """What to multiply by: sections of 1,200 are in metres."""
    usual = median([abs(km) for km in lengths if km] or [0])
    if usual <= _LONGEST_SECTION_KM or not _is_bare(records, role):
        return 1
    text = tr("“{title}” names no unit, and is read as metres.", title=records.title(role))
    records.reading.doubt("metres", text)
    return 0.001


def seconds_scale(records: Records, role: str, runs: Sequence[float | None]) -> float:
    """What to multiply by: runs of 2.5 are in minutes."""
    if not 0 < median([s for s in runs if s] or [0]) < _SHORTEST_RUN_S or not _is_bare(
        records, role
    ):
        return 1
    text = tr("“{title}” names no unit, and is read as minutes.", title=records.title(role))
    records.reading.doubt("minutes", text)
    return 60


def scaled(values: Sequence[float | None], scale: float) -> list[float | None]:
    return [value if scale == 1 or not value else round(value * scale, 6) for value in values]


def _is_bare(records: Records, role: str) -> bool:
    cells = [cell for cell in records.columns[role].values if str(cell).strip(" -–—")]
    if all(_HOURS_AND_MINUTES.fullmatch(str(cell).strip()) for cell in cells):
        return True
    return not records.header.units.get(role) and all(bare_number(c) is not None for c in cells)
