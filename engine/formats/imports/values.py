"""A cell as the value of one of the model's fields."""

import re
from collections.abc import Callable
from typing import Any

from engine.errors import InputError
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, usable_text
from engine.formats.tables.values.numbers import parse_number
from engine.formats.tables.words import key, plain, words
from engine.model.fields import UNLIMITED, Field
from engine.text import tr

_UNLIMITED = words("unlimited, no limit, infinite, 不限, 无限, 无限制, 無限, 無制限, 무제한")
_YES = words("yes, y, true, 1, 1.0, x, peak, ja, oui, 是, 高峰, 예")
_NO = words("no, n, false, 0, 0.0, off-peak, nein, non, 否, 平峰, 低峰, 非高峰, 아니오")
_PERCENT = re.compile(r"%|per ?cent|pct|百分")
_DASHES = "-–—"


def is_nothing(cell: Cell) -> bool:
    """Whether the cell is empty, or has a dash or n/a that says so."""
    return isinstance(cell, str) and cell.strip().strip(_DASHES).casefold() in ("", "n/a")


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


def share_for(field: Field, cell: Cell, decimal: str, title: str, reading: Reading) -> Any:
    """A share written as 0.8 or 80%. A bare 80 will do only if the `title` says per cent."""
    share, text = parse_number(cell, decimal), usable_text(cell)
    if "%" in plain(text):
        return field.checked(round(share, 12))
    titled = bool(_PERCENT.search(plain(title)))
    # A cell formatted as 80% holds 0.8, whatever its title. A ceiling of 1 is 100%, a margin 1%.
    if titled and (share > 1 or (share == 1 and not field.low)):
        return field.checked(round(share / 100, 12))
    if share > field.high:
        message = tr(
            "{label} is a share, and {text} is too large. For {text} per cent, write {text}% or "
            "{share:g}.",
            label=tr(field.label),
            text=text,
            share=share / 100,
        )
        raise InputError(message)
    if share > 1 or (titled and share > 0):
        note = tr(
            "{label}: {text} is read as {percent:g}%.",
            label=tr(field.label),
            text=text,
            percent=100 * share,
        )
        reading.note(note)
    return field.checked(share)
