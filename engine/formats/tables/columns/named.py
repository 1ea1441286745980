"""Columns that the user names by their titles or letters."""

import re
from collections.abc import Sequence
from dataclasses import replace

from engine.errors import InputError
from engine.formats.tables.columns.headers import ROWS_SEARCHED
from engine.formats.tables.reading import NO_COLUMN, Choices, NotRecognised, listed
from engine.formats.tables.sheet import Row, Sheet, cell_position, text_of
from engine.formats.tables.words import key
from engine.text import tr

_NONE = ("", "none")


def with_named_columns(choices: Choices, sheets: Sequence[Sheet]) -> Choices:
    """The choices with `titles` turned into `columns`, and their row as the header."""
    if not choices.titles:
        return choices
    first, *others = (_on_sheet(choices, sheet) for sheet in sheets)
    for other, sheet in zip(others, sheets[1:], strict=True):
        if other != first:
            message = tr(
                "The columns that you named are not in the same places on this sheet as on the "
                "first. Import the sheets one at a time."
            )
            raise InputError(sheet.problem(message))
    return first


def titles_in(row: Row) -> list[str]:
    """The row's texts that a message may quote: none that could be a card's number."""
    texts = filter(None, map(text_of, row))
    return [text for text in texts if not re.search(r"\d{5}|[0-9A-Fa-f]{12}", text)]


def _on_sheet(choices: Choices, sheet: Sheet) -> Choices:
    def titles_found(row: Row) -> int:
        return sum(_titled(row, title) is not None for title in choices.titles.values())

    top = dict(sheet.top(ROWS_SEARCHED))
    allowed = [number for number in top if choices.header_row in (None, number)]
    best = max(allowed, key=lambda k: (titles_found(top[k]), _worded_cells(top[k])), default=-1)
    row, width = top.get(best, ()), max(map(len, top.values()), default=0)
    columns = dict(choices.columns)
    for role, title in choices.titles.items():
        column = _titled(row, title)
        if column is None:
            column = NO_COLUMN if key(title) in _NONE else _lettered(title, width)
        if column is None:
            message = tr("No column is headed “{title}”.", title=title)
            if _worded_cells(row) == len(titles := titles_in(row)) > 0:
                message += " " + tr("The columns are: {titles}.", titles=listed(titles))
            raise NotRecognised(sheet.problem(message))
        columns[role] = column
    header_row = best if titles_found(row) else choices.header_row
    return replace(choices, columns=columns, header_row=header_row)


def _worded_cells(row: Row) -> int:
    return sum(any(map(str.isalpha, key(cell))) for cell in row)


def _titled(row: Row, title: str) -> int | None:
    texts = [text_of(cell) for cell in row]
    if title and title in texts:
        return texts.index(title)
    return next((k for k, text in enumerate(texts) if key(text) == key(title) != ""), None)


def _lettered(title: str, width: int) -> int | None:
    if not re.fullmatch("[A-Z]{1,2}", title):
        return None
    column = cell_position(f"{title}1")[1]
    return column if column < width else None
