"""A cell as the value of one of the model's fields."""

from collections.abc import Callable
from typing import Any

from engine.errors import InputError
from engine.formats.tables.sheet import Cell, usable_text
from engine.formats.tables.words import key, words
from engine.model.fields import UNLIMITED, Field
from engine.text import tr

_UNLIMITED = words("unlimited, no limit, infinite, 不限, 无限, 无限制, 無限, 無制限, 무제한")
_YES = words("yes, y, true, 1, 1.0, x, peak, ja, oui, 是, 高峰, 예")
_NO = words("no, n, false, 0, 0.0, off-peak, nein, non, 否, 平峰, 低峰, 非高峰, 아니오")
_DASHES = "-–—"


def is_nothing(cell: Cell) -> bool:
    """Empty, or a dash that says so."""
    return isinstance(cell, str) and not cell.strip().strip(_DASHES)


def flag_of(cell: Cell) -> bool:
    text = usable_text(cell)
    if key(text) in _YES or text in ("✓", "√", "○"):
        return True
    if key(text) in _NO or is_nothing(text):
        return False
    raise InputError(tr("“{text}” is neither yes nor no.", text=text))


def number_for(field: Field, cell: Cell, parse: Callable[[Cell], float]) -> Any:
    if field.unlimited and (cell == "∞" or key(cell) in (*_UNLIMITED, key(tr("unlimited")))):
        return UNLIMITED
    return field.checked(parse(cell))
