"""What the labels at a panel's side name: a station, or a fact about each train."""

from engine.formats.imports.line.station_columns import STATION_WORDS
from engine.formats.imports.names import StationNames
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.grid.cells import Canvas
from engine.formats.imports.timetable.grid.column_groups import Panel
from engine.formats.imports.timetable.vocabulary import marker_of, split_marker
from engine.formats.tables.sheet import Cell, is_blank, text_of
from engine.formats.tables.words import is_total, key

Labels = list[tuple[Cell, str]]  # Each line's station and marker.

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


def station_labels(canvas: Canvas, panel: Panel, names: StationNames) -> Labels:
    """Each line's station and marker, whether they have a cell each or share one."""
    lines = range(len(canvas.codes))
    cells = [canvas.cell(line, panel.stations) for line in lines]
    for line in lines[1:] if canvas.style is None else ():
        # A terminus has its name on the line of arrivals, which is empty.
        follows_empty = is_blank(cells[line]) and canvas.blank[line - 1, panel.trains].all()
        if follows_empty and canvas.timed[line, panel.trains].any():
            cells[line] = cells[line - 1]
    if panel.markers is not None:
        return [(cells[line], marker_of(canvas.cell(line, panel.markers))) for line in lines]
    split = [split_marker(cell) for cell in cells]
    timed = [line for line in lines if canvas.timed[line, panel.trains].any()]
    usual = sum(bool(split[line][1]) for line in timed) > 0.7 * len(timed)
    stems = [stem for stem, _ in split]

    def label(line: int) -> tuple[Cell, str]:
        cell, (stem, marker) = cells[line], split[line]
        if names.is_known(cell):
            return cell, ""
        if marker_of(cell) and len(text_of(cell).encode()) > 2:
            return "", marker_of(cell)
        # A name may end in what looks like a marker: Terminal A, 南开.
        paired = stem in stems[max(0, line - 1) : line] + stems[line + 1 : line + 2]
        clear = len(text_of(cell)) - len(stem) > 3 or text_of(cell)[-1:] in "着発)）"
        if marker and (usual or paired or clear or names.is_known(stem)):
            return stem, marker
        return cell, ""

    return [label(line) for line in lines]


def fact_on(
    canvas: Canvas, panel: Panel, line: int, names: StationNames, *, has_times: bool
) -> str:
    """What a line tells about each train, if it is not a station's."""
    own = canvas.cell(line, panel.stations)
    if has_times and (
        names.is_known(own) or (canvas.style is None and _is_marked(canvas, panel, line))
    ):
        return ""
    cells = [own, *(canvas.cell(line, k) for k in panel.labels if k != panel.stations)]
    for cell in cells if not has_times or is_blank(own) else [own]:
        for fact, synonyms in _FACTS.items():
            if (
                key(cell) in synonyms
                or key(text_of(cell).replace("\\", "/").split("/")[0]) in synonyms
            ):
                return fact
    return "other" if is_total(own) else ""


def _is_marked(canvas: Canvas, panel: Panel, line: int) -> bool:
    return panel.markers is not None and bool(marker_of(canvas.cell(line, panel.markers)))
