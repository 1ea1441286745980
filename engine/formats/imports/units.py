"""Distances and durations whose titles name no unit, judged by their size."""

import re
from collections.abc import Sequence
from statistics import median
from typing import Any

from engine.formats.tables.columns.records import Records
from engine.formats.tables.values.times import MINUTE, bare_number
from engine.text import tr

_LONGEST_SECTION_KM = 100
# A column whose usual value is less than this is in minutes, by its role.
_LEAST_SECONDS = {"min_dwell_s": 5, "max_headway_s": 60}
_OTHERWISE_LEAST_SECONDS = 15
_HOURS_AND_MINUTES = re.compile(r"00?:\d\d")


def in_km(records: Records, role: str, values: list[Any], lengths: Sequence[Any]) -> list[Any]:
    """The column's values, which are in metres if they give sections `lengths` such as 1,200."""
    if _usual(lengths) <= _LONGEST_SECTION_KM or not _has_no_unit(records, role):
        return values
    text = tr("“{title}” names no unit, and is read as metres.", title=records.title(role))
    records.reading.doubt("metres", text)
    return _scaled(values, 0.001)


def in_seconds(records: Records, role: str, values: list[Any]) -> list[Any]:
    """The column's values, which are in minutes if they are as small as 2.5."""
    least = _LEAST_SECONDS.get(role, _OTHERWISE_LEAST_SECONDS)
    if not 0 < _usual(values) < least or not _has_no_unit(records, role):
        return values
    text = tr("“{title}” names no unit, and is read as minutes.", title=records.title(role))
    records.reading.extend_doubt("minutes", text)
    return _scaled(values, MINUTE)


def _usual(values: Sequence[float | None]) -> float:
    return median([abs(value) for value in values if value] or [0])


def _scaled(values: Sequence[float | None], scale: float) -> list[float | None]:
    return [value and round(value * scale, 6) for value in values]


def _has_no_unit(records: Records, role: str) -> bool:
    """0:02 has none either, as it could be two minutes or two seconds."""
    cells = [cell for cell in records.columns[role].values if str(cell).strip(" -–—")]
    if all(_HOURS_AND_MINUTES.fullmatch(str(cell).strip()) for cell in cells):
        return True
    return not records.header.units.get(role) and all(bare_number(c) is not None for c in cells)
