"""Two stations that are named in one cell, such as “West -> Market” or 甲站—乙站."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from engine.formats.formula_guard import unguarded
from engine.formats.imports.names import name_key
from engine.formats.tables.sheet import Cell, text_of

Ends = tuple[str, str]

# From the surest mark to the one that names may hold too.
_MARKS = (
    re.compile(r"\s*(?:<?[-=–—－]*[>＞]|[→↔⇒⇔⇄⟶])\s*"),
    re.compile(r"\s+(?:[-–—]+|to|bis|nach)\s+|\s*(?:[~〜～]|——+|--+)\s*", re.IGNORECASE),
    re.compile(r"\s*[-–—－至到/]\s*"),
)


def ways_to_split(cell: Cell) -> list[Ends]:
    """The two names on either side of each of the surest marks that the cell has."""
    return next(filter(None, _splits_by_mark(cell)), [])


def all_ways_to_split(cell: Cell) -> list[Ends]:
    """The same for marks of every kind, for a caller that can tell stations by their names."""
    return list(dict.fromkeys(ends for splits in _splits_by_mark(cell) for ends in splits))


def _splits_by_mark(cell: Cell) -> Iterator[list[Ends]]:
    text = unguarded(text_of(cell)) if isinstance(cell, str) else ""
    for marks in _MARKS:
        splits = ((text[: mark.start()], text[mark.end() :]) for mark in marks.finditer(text))
        yield [ends for ends in splits if all(ends)]


def ends_of(cells: Iterable[Cell], stations: Collection[str] = ()) -> dict[Cell, Ends]:
    """Each cell's two stations. Where a name has a dash of its own, the other cells decide.

    A cell that cannot be split, or in two ways that are as good, is left out.
    """
    splits = {cell: ways_to_split(cell) for cell in cells}
    uses = Counter(name_key(end) for ways in splits.values() for ends in ways for end in ends)
    uses.update(2 * [*map(name_key, stations)])
    found = {}
    for cell, ways in splits.items():
        scores = [sum(uses[name_key(end)] > 1 for end in ends) for ends in ways]
        if scores and scores.count(max(scores)) == 1:
            found[cell] = ways[scores.index(max(scores))]
    return found


def are_sections(cells: Collection[Cell]) -> bool:
    """Whether the cells name sections that follow on, rather than stations with dashes."""
    ends = [tuple(map(name_key, pair)) for pair in ends_of(cells).values()]
    if len(cells) == len(ends) == 1:
        return any(_MARKS[0].search(text_of(cell)) for cell in cells)
    starts = {start for start, _ in ends}
    linked = sum(end in starts for _, end in ends)
    return len(ends) > len(cells) / 2 and linked >= max(1, (len(cells) - 1) / 2)
