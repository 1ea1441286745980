"""Pasting into a table that has each section's length where a plain line has distances."""

from collections.abc import Mapping
from itertools import pairwise

from engine.edits.line.layout import sections_by_row
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.shape import Shape
from railplan_gui.editors.table import notation

_FEWEST_IN_DOUBT = 3


def look_like_distances(texts: Mapping[int, str]) -> bool:
    """Whether the numbers, by row, only rise or only fall, as lengths seldom do."""
    mark = notation.decimal_mark(texts.values()) or "."
    readings = (notation.readings(text, "km") for _, text in sorted(texts.items()))
    numbers = [found[mark] for found in readings if mark in found]
    steps = {(b > a) - (b < a) for a, b in pairwise(numbers)}
    return len(numbers) >= _FEWEST_IN_DOUBT and steps in ({1}, {-1})


def as_lengths(texts: Mapping[int, str], shape: Shape) -> dict[int, str]:
    """From distances along the line, for the rows whose section has both its ends among them."""
    field, mark = fields_of(Station)["km"], notation.decimal_mark(texts.values())
    km = {row: notation.parse(field, text, mark) for row, text in texts.items() if text.strip()}
    ends = {row: shape.links[section] for row, section in sections_by_row(shape).items()}
    # In metres, which read the same with either decimal mark.
    return {
        row: f"{abs(km[b] - km[a]) * 1000:.0f} m"
        for row, (a, b) in ends.items()
        # Distances do not go on round a ring to its first row.
        if km.keys() >= {a, b} and not (shape.is_ring and b < a)
    }
