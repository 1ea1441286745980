"""Finding the cells that a pasted block is meant for."""

from collections.abc import Iterable, Mapping, Sequence

from engine.errors import InputError
from engine.formats.tables.words import key
from engine.text import tr
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Placed
from railplan_gui.editors.table.navigation import COLUMN, ROW

_NAMES_LISTED = 8


def find(names: Iterable[str], known: Mapping[str, int]) -> list[int | None]:
    """Where each name is among those `known`: as it stands, or else if just one looks like it."""
    alike: dict[str, set[int]] = {}
    for name, position in known.items():
        alike.setdefault(key(name), set()).add(position)
    single = {
        name: min(positions) for name, positions in alike.items() if name and len(positions) == 1
    }
    return [known.get(name, single.get(key(name))) for name in names]


def spread(block: Block, rows: Sequence[int | None], columns: Sequence[int | None]) -> Placed:
    """Each row and column of the block goes where it is sent, or nowhere."""
    for places in (rows, columns):
        used = [place for place in places if place is not None]
        if len(set(used)) < len(used):
            raise InputError(tr("Nothing was pasted: the same heading comes twice."))
    entries = {
        (row, column): text
        for row, texts in zip(rows, block, strict=True)
        for column, text in zip(columns, texts, strict=True)
        if row is not None and column is not None
    }
    return Placed(entries)


def from_corner(block: Block, corner: Cell, room: tuple[int, int]) -> Placed:
    """As a spreadsheet pastes. A block that would run over the edge is refused whole."""
    rows = consecutive(corner[ROW], len(block), room[ROW])
    return spread(block, rows, consecutive(corner[COLUMN], len(block[0]), room[COLUMN]))


def consecutive(first: int, count: int, room: int) -> range:
    """So many rows or columns from `first`. They are refused if they would pass `room`."""
    if first + count > room:
        message = tr(
            "Nothing was pasted: the block needs {count:,} rows or columns where there is room "
            "for {room:,}. Select the cell for its top left corner, or copy less.",
            count=count,
            room=room - first,
        )
        raise InputError(message)
    return range(first, first + count)


def left_out(names: Iterable[str], places: Iterable[int | None]) -> tuple[str, ...]:
    """A note that lists the headings which found no place."""
    unknown = [name for name, place in zip(names, places, strict=True) if place is None and name]
    listed = ", ".join(unknown[:_NAMES_LISTED] + ["…"] * (len(unknown) > _NAMES_LISTED))
    return (tr("Not recognised, and left out: {names}.", names=listed),) if unknown else ()


def has_digits(texts: Iterable[str]) -> bool:
    return any(character.isdigit() for text in texts for character in text)
