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
    """With the `titles` turned into `columns`, and the row that has them as the header."""
    if not choices.titles:
        return choices
    first, *others = (_on_sheet(choices, sheet) for sheet in sheets)
    for other, sheet in zip(others, sheets[1:], strict=True):
        if other != first:
            message = tr("The named columns are not where the first sheet has them.")
            raise InputError(sheet.problem(message))
    return first


def titles_in(row: Row) -> list[str]:
    """For a message. A row that is no header after all may hold a card's number."""
    texts = filter(None, map(text_of, row))
    return [text for text in texts if not re.search(r"\d{5}|[0-9A-Fa-f]{12}", text)]


def _on_sheet(choices: Choices, sheet: Sheet) -> Choices:
    def named(pair: tuple[int, Row]) -> tuple[int, int]:
        found = sum(_titled(pair[1], title) is not None for title in choices.titles.values())
        return found, sum(any(map(str.isalpha, key(cell))) for cell in pair[1])

    top = [pair for pair in sheet.top(ROWS_SEARCHED) if choices.header_row in (None, pair[0])]
    number, row = max(top, key=named, default=(0, ()))
    width = max((len(cells) for _, cells in sheet.top(ROWS_SEARCHED)), default=0)
    columns = dict(choices.columns)
    for role, title in choices.titles.items():
        column = _titled(row, title)
        if column is None:
            column = NO_COLUMN if key(title) in _NONE else _lettered(title, width)
        if column is None:
            message = tr("No column is headed “{title}”.", title=title)
            if named((number, row))[1] == len(titles := titles_in(row)) > 0:
                message += " " + tr("The columns are: {titles}.", titles=listed(titles))
            raise NotRecognised(sheet.problem(message))
        columns[role] = column
    header_row = number if named((number, row))[0] else choices.header_row
    return replace(choices, columns=columns, header_row=header_row)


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
