"""Divide a grid's columns into groups, as where two directions are printed side by side."""

import re
from dataclasses import dataclass

import numpy as np

from engine.arrays import Flags
from engine.formats.imports.line.station_columns import KM_WORDS, STATION_WORDS
from engine.formats.imports.names import StationNames
from engine.formats.imports.parts.day_types import names_days
from engine.formats.imports.timetable.grid.cells import LONGEST_JOURNEY, Grid
from engine.formats.imports.timetable.vocabulary import (
    OTHER_FACTS,
    half_day_in,
    marker_of,
    split_marker,
)
from engine.formats.tables.columns.headers import title_keys
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.words import is_total, key, words

_CODE = re.compile(r"[a-z]{0,3}[-_ ]?\d+[a-z]{0,2}|\D*\d+\D?|\d[a-z]\d\d", re.IGNORECASE)
_NAMED_ROWS = 0.4  # The least share of the rows of times that have a name in the stations' column.
_MOSTLY = 0.7
_NOT_TRAINS = (*KM_WORDS, *OTHER_FACTS, *words("seq, code, station no, 駅番号, 站序"))


@dataclass(frozen=True)
class ColumnGroup:
    """A column of stations, and the columns of the trains that run through them."""

    labels: list[int]  # All the columns of text at its side.
    stations: int  # The one of those that has the names.
    markers: int | None  # The one that says “arr” and “dep”.
    trains: list[int]


def is_code(cell: Cell) -> bool:
    """Whether a label is more like U101 or Train 7 than like a place."""
    return bool(_CODE.fullmatch(text_of(cell)))


def find_column_groups(
    grid: Grid, names: StationNames, chosen: int | None = None
) -> list[ColumnGroup]:
    """The groups from left to right. `chosen` is the user's column of stations.

    Trains follow their labels. Those before the first labels belong to them too, as where the
    stations are printed in the middle.
    """
    timed, written = grid.timed, grid.written
    busy = timed.any(axis=1)
    times, texts = timed.sum(axis=0), written[busy].sum(axis=0)
    is_label = (texts >= 2) & (times <= texts / 4)
    if chosen is not None and chosen < len(is_label):
        is_label[chosen] = True
    spans: list[tuple[list[int], list[int]]] = [([], [])]
    for column in range(len(times)):
        if is_label[column]:
            if spans[-1][1]:
                spans.append(([], []))
            spans[-1][0].append(column)
        elif times[column]:
            spans[-1][1].append(column)
    groups: list[ColumnGroup] = []
    waiting: list[int] = []
    for labels, trains in spans:
        rows = timed[:, trains or waiting].sum(axis=1) > 0
        stations = chosen if chosen in labels else _stations(grid, labels, rows, names)
        if stations is not None:
            # Bare numbers before the names are distances and serial numbers.
            before = [] if grid.style else waiting
            markers = _markers(grid, labels, stations)
            groups.append(ColumnGroup(labels, stations, markers, before + trains))
            waiting = []
        else:
            (groups[-1].trains if groups else waiting).extend(trains)
    for group in groups:
        group.trains[:] = [k for k in group.trains if not _is_headed_otherwise(grid, k)]
    return [group for group in groups if group.trains]


def _stations(grid: Grid, labels: list[int], rows: Flags, names: StationNames) -> int | None:
    """The one of the `labels` that is most like a column of stations, if any is."""

    def score(column: int) -> tuple[int, bool, int, int]:
        cells = set(grid.texts(column, rows))
        places = {cell for cell in cells if not marker_of(cell) or len(text_of(cell)) == 1}
        places = {cell for cell in places if half_day_in(cell) is None and not names_days(cell)}
        if (
            len(places) < 2
            or set(map(key, places)) == {"a", "p"}
            or _is_marker_column(grid, column)
        ):
            return -1, False, 0, 0
        titles = (grid.cell(i, column) for i in range(min(int(rows.argmax()) + 1, len(rows))))
        return (
            sum(names.is_known(cell) or names.is_known(split_marker(cell)[0]) for cell in places),
            any(title_keys(text_of(title)).bare in STATION_WORDS for title in titles),
            sum(not is_code(cell) for cell in places),
            len(places),
        )

    covering = [k for k in labels if grid.written[rows, k].sum() >= _NAMED_ROWS * rows.sum()]
    best = max(covering, key=score, default=None)
    return None if best is None or score(best)[0] < 0 else best


def _is_marker_column(grid: Grid, column: int) -> bool:
    cells = grid.texts(column, grid.timed.sum(axis=1) > 0)
    return sum(bool(marker_of(cell)) or cell == "〃" for cell in cells) > _MOSTLY * len(cells)


def _markers(grid: Grid, labels: list[int], stations: int) -> int | None:
    nearest = sorted(labels, key=lambda column: abs(column - stations))
    return next((k for k in nearest if k != stations and _is_marker_column(grid, k)), None)


def _is_headed_otherwise(grid: Grid, column: int) -> bool:
    """Whether its title shows that it holds distances, running times or totals, and no train."""
    if grid.style is None and grid.times[:, column].max() > LONGEST_JOURNEY:
        return False
    above = range(int(grid.timed[:, column].argmax()))
    titles = [text_of(grid.cell(i, column)) for i in above if grid.written[i, column]]
    if titles and grid.style is None and not is_code(titles[-1]) and _is_elapsed(grid, column):
        return True
    keys = [title_keys(title, "km") for title in titles]
    forms = (form for each in keys for form in (each.literal, each.bare))
    return any(map(is_total, titles)) or any(form in _NOT_TRAINS for form in forms)


def _is_elapsed(grid: Grid, column: int) -> bool:
    """Whether its times are running times: they stand alone, or count up from 0:00."""
    columns = np.flatnonzero(grid.timed.any(axis=0)).tolist()
    if len(columns) == 1 or column != columns[0]:
        return len(columns) == 1
    rows = grid.timed[:, column]
    title = int(np.flatnonzero(grid.written[: rows.argmax(), column])[-1])
    is_named = grid.written[title, columns[1]] and not is_code(grid.cell(title, columns[1]))
    return 0 in grid.times[rows, column] and not is_named
