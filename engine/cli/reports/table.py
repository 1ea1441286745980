"""Printing a table of figures, with a label at the start of each row."""

import unicodedata
from collections.abc import Sequence

_GAP = "   "


def print_table(rows: Sequence[Sequence[str]]) -> None:
    """The labels are aligned to the left, and the figures to the right."""
    label_width, *widths = (max(map(_width, column)) for column in zip(*rows, strict=True))
    for label, *cells in rows:
        padded = (_padding(cell, width) + cell for cell, width in zip(cells, widths, strict=True))
        print(_GAP.join([label + _padding(label, label_width), *padded]).rstrip())


def _padding(text: str, width: int) -> str:
    return " " * (width - _width(text))


def _width(text: str) -> int:
    """A terminal gives a Chinese character two columns."""
    return len(text) + sum(unicodedata.east_asian_width(letter) in "WF" for letter in text)
