"""What the labels at a column group's side name: a station, or a fact about each train."""

from engine.formats.imports.line.station_columns import STATION_WORDS
from engine.formats.imports.names import StationNames
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.grid.cells import Grid
from engine.formats.imports.timetable.grid.column_groups import ColumnGroup
from engine.formats.imports.timetable.vocabulary import marker_of, split_marker
from engine.formats.tables.sheet import Cell, is_blank, text_of
from engine.formats.tables.words import is_total, key

Labels = list[tuple[Cell, str]]  # Each row's station and marker.

_MOSTLY = 0.7
_FACTS = {
    "name": vocabulary.TRIP,
    "duty": vocabulary.DUTY,
    "unit": vocabulary.UNIT,
    "pinned": vocabulary.PINNED,
    "empty": vocabulary.EMPTY,
    "kind": vocabulary.KIND,
    "day": vocabulary.DAYS,
    "season": vocabulary.SEASON,
    "aside": vocabulary.ASIDES,
    "other": vocabulary.OTHER_FACTS,
    "heading": STATION_WORDS,
}


def station_labels(grid: Grid, group: ColumnGroup, names: StationNames) -> Labels:
    """Each row's station and marker, whether they have a cell each or share one."""
    rows = range(len(grid.codes))
    cells = [grid.cell(row, group.stations) for row in rows]
    for row in rows[1:] if grid.style is None else ():
        # A terminus has its name on the row of arrivals, which is empty.
        follows_empty = is_blank(cells[row]) and grid.blank[row - 1, group.trains].all()
        if follows_empty and grid.timed[row, group.trains].any():
            cells[row] = cells[row - 1]
    if group.markers is not None:
        return [(cells[row], marker_of(grid.cell(row, group.markers))) for row in rows]
    split = [split_marker(cell) for cell in cells]
    timed = [row for row in rows if grid.timed[row, group.trains].any()]
    usual = sum(bool(split[row][1]) for row in timed) > _MOSTLY * len(timed)
    stems = [stem for stem, _ in split]

    def label(row: int) -> tuple[Cell, str]:
        cell, (stem, marker) = cells[row], split[row]
        if names.is_known(cell):
            return cell, ""
        if marker_of(cell) and len(text_of(cell).encode()) > 2:
            return "", marker_of(cell)
        # A name may end in what looks like a marker: Terminal A, 南开.
        paired = stem in stems[max(0, row - 1) : row] + stems[row + 1 : row + 2]
        clear = len(text_of(cell)) - len(stem) > 3 or text_of(cell)[-1:] in "着発)）"
        if marker and (usual or paired or clear or names.is_known(stem)):
            return stem, marker
        return cell, ""

    return [label(row) for row in rows]


def fact_on(
    grid: Grid, group: ColumnGroup, row: int, names: StationNames, *, has_times: bool
) -> str:
    """What a row tells about each train, if it is not a station's."""
    own = grid.cell(row, group.stations)
    if has_times and (names.is_known(own) or (grid.style is None and _is_marked(grid, group, row))):
        return ""
    cells = [own, *(grid.cell(row, k) for k in group.labels if k != group.stations)]
    for cell in cells if not has_times or is_blank(own) else [own]:
        for fact, synonyms in _FACTS.items():
            if (
                key(cell) in synonyms
                or key(text_of(cell).replace("\\", "/").split("/")[0]) in synonyms
            ):
                return fact
    return "other" if is_total(own) else ""


def _is_marked(grid: Grid, group: ColumnGroup, row: int) -> bool:
    return group.markers is not None and bool(marker_of(grid.cell(row, group.markers)))
