"""Divide a printed timetable into panels: a column of stations, and the trains that it serves."""

import re
from dataclasses import dataclass

import numpy as np

from engine.arrays import Flags
from engine.formats.imports.line.station_columns import KM_WORDS, STATION_WORDS
from engine.formats.imports.names import StationNames
from engine.formats.imports.timetable.days.day_types import names_days
from engine.formats.imports.timetable.grid.cells import Canvas
from engine.formats.imports.timetable.vocabulary import (
    OTHER_FACTS,
    half_day_in,
    marker_of,
    split_marker,
)
from engine.formats.tables.columns.headers import readings_of
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.words import is_total, key, words

_CODE = re.compile(r"[a-z]{0,3}[-_ ]?\d+[a-z]{0,2}|\D*\d+\D?|\d[a-z]\d\d", re.IGNORECASE)
_LONGEST_JOURNEY = 3 * 3600
_NOT_TRAINS = (*KM_WORDS, *OTHER_FACTS, *words("seq, code, station no, 駅番号, 站序"))


@dataclass(frozen=True)
class Panel:
    """`labels` are all the columns of text at its side, of which `stations` has the names."""

    labels: list[int]
    stations: int
    markers: int | None
    trains: list[int]


def is_code(cell: Cell) -> bool:
    """Whether a label is more like U101 or Train 7 than like a place."""
    return bool(_CODE.fullmatch(text_of(cell)))


def find_panels(canvas: Canvas, names: StationNames, chosen: int | None = None) -> list[Panel]:
    """Trains follow their labels; those before the first labels read from a middle column."""
    timed, written = canvas.timed, canvas.written
    busy = timed.any(axis=1)
    times, texts = timed.sum(axis=0), written[busy].sum(axis=0)
    is_label = (texts >= 2) & (times <= texts / 4)
    if chosen is not None and chosen < len(is_label):
        is_label[chosen] = True
    groups: list[tuple[list[int], list[int]]] = [([], [])]
    for column in range(len(times)):
        if is_label[column]:
            if groups[-1][1]:
                groups.append(([], []))
            groups[-1][0].append(column)
        elif times[column]:
            groups[-1][1].append(column)
    panels: list[Panel] = []
    waiting: list[int] = []
    for labels, trains in groups:
        lines = timed[:, trains or waiting].sum(axis=1) > 0
        stations = chosen if chosen in labels else _stations(canvas, labels, lines, names)
        if stations is not None:
            # Bare numbers before the names are distances and serial numbers.
            before = [] if canvas.style else waiting
            markers = _markers(canvas, labels, stations)
            panels.append(Panel(labels, stations, markers, before + trains))
            waiting = []
        else:
            (panels[-1].trains if panels else waiting).extend(trains)
    for panel in panels:
        panel.trains[:] = [k for k in panel.trains if not _is_headed_otherwise(canvas, k)]
    return [panel for panel in panels if panel.trains]


def _stations(canvas: Canvas, labels: list[int], lines: Flags, names: StationNames) -> int | None:
    def merit(column: int) -> tuple[int, bool, int, int]:
        cells = set(canvas.texts(column, lines))
        places = {cell for cell in cells if not marker_of(cell) or len(text_of(cell)) == 1}
        places = {cell for cell in places if half_day_in(cell) is None and not names_days(cell)}
        if (
            len(places) < 2
            or set(map(key, places)) == {"a", "p"}
            or _is_marker_column(canvas, column)
        ):
            return -1, False, 0, 0
        titles = (canvas.cell(i, column) for i in range(min(int(lines.argmax()) + 1, len(lines))))
        return (
            sum(names.is_known(cell) or names.is_known(split_marker(cell)[0]) for cell in places),
            any(readings_of(text_of(title))[1] in STATION_WORDS for title in titles),
            sum(not is_code(cell) for cell in places),
            len(places),
        )

    covering = [k for k in labels if canvas.written[lines, k].sum() >= 0.4 * lines.sum()]
    best = max(covering, key=merit, default=None)
    return None if best is None or merit(best)[0] < 0 else best


def _is_marker_column(canvas: Canvas, column: int) -> bool:
    cells = canvas.texts(column, canvas.timed.sum(axis=1) > 0)
    return sum(bool(marker_of(cell)) or cell == "〃" for cell in cells) > 0.7 * len(cells)


def _markers(canvas: Canvas, labels: list[int], stations: int) -> int | None:
    nearest = sorted(labels, key=lambda column: abs(column - stations))
    return next((k for k in nearest if k != stations and _is_marker_column(canvas, k)), None)


def _is_headed_otherwise(canvas: Canvas, column: int) -> bool:
    """A column of distances, running times or totals can look like a train."""
    if canvas.style is None and canvas.times[:, column].max() > _LONGEST_JOURNEY:
        return False
    above = range(int(canvas.timed[:, column].argmax()))
    titles = [text_of(canvas.cell(i, column)) for i in above if canvas.written[i, column]]
    if titles and canvas.style is None and not is_code(titles[-1]) and _is_elapsed(canvas, column):
        return True
    forms = (form for title in titles for form in readings_of(title, "km")[:2])
    return any(map(is_total, titles)) or any(form in _NOT_TRAINS for form in forms)


def _is_elapsed(canvas: Canvas, column: int) -> bool:
    """Small times that stand alone, or count from 0:00 ahead of trains that have no such title."""
    columns = np.flatnonzero(canvas.timed.any(axis=0)).tolist()
    if len(columns) == 1 or column != columns[0]:
        return len(columns) == 1
    lines = canvas.timed[:, column]
    title = int(np.flatnonzero(canvas.written[: lines.argmax(), column])[-1])
    is_named = canvas.written[title, columns[1]] and not is_code(canvas.cell(title, columns[1]))
    return 0 in canvas.times[lines, column] and not is_named
