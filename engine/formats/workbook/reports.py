"""The sheets that are only for reading: duties, turnarounds, loads and conflicts."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from engine.conflicts.conflict import RULES
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import MOST_ROWS, Book, Column, Sheet, as_time, width_of
from engine.network.track import UP
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

# In seconds, because Excel cannot show a negative time.
_SLACK = replace(cells.NUMBER, num_format="#,##0;[Red]-#,##0")
_SECTION_HEADER = replace(cells.HEADER, rotation=90, bold=False, valign="bottom")
_SECTIONS_A_PAGE = 40
_LONGEST_NAME = 22
_SENTENCE_WIDTH = 80
_WIDEST_PORTRAIT = 120


def add_duties(book: Book, evaluation: "Evaluation") -> None:
    """A row a trip, unit by unit."""
    trips = evaluation.timetable.trips
    rows = []
    for duty in (duty for unit in evaluation.roster.units for duty in unit.duties):
        work = [trips[row] for row in duty.trips]
        following = [tr("Turns into {trip}", trip=trip.name) for trip in work[1:]]
        for trip, then in zip(work, [*following, tr("To the depot")], strict=True):
            start, end = as_time(trip.start), as_time(trip.end)
            labels = [trip.unit, trip.duty, trip.name]
            rows.append([*labels, trip.stations[0], start, trip.stations[-1], end, then])
    columns = [
        *_label_columns(evaluation),
        _trip_column(evaluation, tr("Trip")),
        _end_column(evaluation, tr("From")),
        Column(tr("Departs"), cells.TIME),
        _end_column(evaluation, tr("To")),
        Column(tr("Arrives"), cells.TIME),
        Column(tr("Then"), cells.TEXT, width_of(str(row[-1]) for row in rows)),
    ]
    _add_list(book, tr("Duties"), columns, rows)


def add_turnarounds(book: Book, evaluation: "Evaluation") -> None:
    """A row for each stay on a turning track, station by station."""
    scenario, trips = evaluation.scenario, evaluation.timetable.trips
    rows = []
    for stay in sorted(evaluation.roster.stays, key=lambda stay: stay.station):
        came, left = (None if row is None else trips[row] for row in (stay.arriving, stay.leaving))
        trip = next(trip for trip in (came, left) if trip)
        turn = stay.end - stay.start
        rows.append(
            [
                *(scenario.names[stay.station], trip.unit, trip.duty),
                *((came.name, as_time(came.end)) if came else (tr("Depot"), None)),
                *((left.name, as_time(left.start)) if left else (tr("Depot"), None)),
                as_time(turn) if came and left and turn >= 0 else None,
                turn - scenario.parameters.min_turnaround_s if came and left else None,
            ]
        )
    columns = [
        _end_column(evaluation, tr("Station")),
        *_label_columns(evaluation),
        _trip_column(evaluation, tr("Comes from")),
        Column(tr("Arrives"), cells.TIME),
        _trip_column(evaluation, tr("Goes to")),
        Column(tr("Departs"), cells.TIME),
        Column(tr("Turnaround"), cells.TIME, 14),
        Column(tr("Slack (s)"), _SLACK),
    ]
    _add_list(book, tr("Turnarounds"), columns, rows)


def add_loads(book: Book, evaluation: "Evaluation") -> None:
    """Passengers on board, a row a trip and a column a section, shaded up to capacity."""
    from engine.simulation.cost import section_loads  # Loads numba.

    grid, scenario = evaluation.grid, evaluation.scenario
    loads = np.where(np.isnan(grid.sections[0]), np.nan, section_loads(grid, evaluation.flow))
    # The header is frozen, so it must not fill the screen.
    names = [n if len(n) <= _LONGEST_NAME else f"{n[: _LONGEST_NAME - 1]}…" for n in scenario.names]
    sections = [f"{here} –\n{there}" for here, there in pairwise(names)]
    titles = [tr("Trip"), tr("Direction"), tr("Departs"), tr("Highest load")]
    sheet = book.add_sheet(tr("Loads"), tr("Passengers on board"), landscape=True)
    page, last = sheet.page, len(titles) + len(sections) - 1
    page.set_column(0, 0, width_of(evaluation.timetable.index))
    page.set_column(1, len(titles) - 1, 9.5)
    page.set_column(len(titles), last, 5.5)
    page.set_row(0, 5.5 * width_of(names) + 8)
    page.freeze_panes(1, len(titles))
    page.repeat_rows(0)
    page.repeat_columns(0, len(titles) - 1)
    page.fit_to_pages(math.ceil(len(sections) / _SECTIONS_A_PAGE), 0)
    headers = [replace(cells.HEADER, valign="bottom")] * len(titles)
    sheet.add_row([*titles, *sections], headers + [_SECTION_HEADER] * len(sections))
    styles = [cells.CENTRED, cells.CENTRED, cells.TIME, *[cells.COUNT] * (1 + len(sections))]
    for row in np.argsort(grid.direction, kind="stable"):
        trip = evaluation.timetable.trips[row]
        direction = tr("Up") if grid.direction[row] == UP else tr("Down")
        on_board = [None if math.isnan(load) else load for load in loads[row].tolist()]
        highest = np.nanmax(loads[row])
        sheet.add_row([trip.name, direction, as_time(trip.start), highest, *on_board], styles)
    shading = {"type": "2_color_scale", "min_color": "#FFFFFF", "max_color": "#F2A65A"}
    shading |= {"min_type": "num", "max_type": "num"}
    limits = {"min_value": 0, "max_value": scenario.parameters.capacity}
    page.conditional_format(1, len(titles) - 1, sheet.rows, last, shading | limits)


def add_conflicts(book: Book, evaluation: "Evaluation") -> None:
    conflicts = evaluation.conflicts[: MOST_ROWS - 1]  # The summary counts them all.
    columns = [
        Column(tr("Rule"), cells.TEXT, width_of(map(tr, RULES.values()))),
        Column(tr("From"), cells.TIME),
        Column(tr("To"), cells.TIME),
        Column(tr("Station"), cells.TEXT, width_of((c.station for c in conflicts), least=12)),
        Column(tr("Trips"), cells.WRAPPED, 18),
        Column(tr("What is wrong"), cells.WRAPPED, _SENTENCE_WIDTH),
    ]
    rows = (
        [
            tr(RULES[conflict.rule]),
            as_time(max(0, conflict.start)),
            as_time(max(0, conflict.end)),
            conflict.station,
            ", ".join(conflict.trips),
            conflict.sentence,
        ]
        for conflict in conflicts
    )
    sheet = _add_list(book, tr("Conflicts"), columns, rows)
    if not conflicts:
        sheet.add_row([tr("No conflicts.")], [cells.NOTE])


def _add_list(
    book: Book, name: str, columns: Sequence[Column], rows: Iterable[Iterable[object]]
) -> Sheet:
    wide = sum(column.width for column in columns) > _WIDEST_PORTRAIT
    sheet = book.add_sheet(name, name, landscape=wide)
    sheet.add_table(columns, rows)
    sheet.page.autofilter(0, 0, sheet.rows - 1, len(columns) - 1)
    return sheet


def _label_columns(evaluation: "Evaluation") -> list[Column]:
    trips = evaluation.timetable.trips
    return [
        Column(tr("Unit"), cells.CENTRED, width_of((trip.unit for trip in trips), least=9)),
        Column(tr("Duty"), cells.CENTRED, width_of((trip.duty for trip in trips), least=9)),
    ]


def _trip_column(evaluation: "Evaluation", title: str) -> Column:
    return Column(title, cells.CENTRED, width_of([*evaluation.timetable.index, title]) + 2)


def _end_column(evaluation: "Evaluation", title: str) -> Column:
    """For the stations where trips start or end."""
    ends = (trip.stations[end] for trip in evaluation.timetable for end in (0, -1))
    return Column(title, cells.TEXT, width_of(ends, least=12))
