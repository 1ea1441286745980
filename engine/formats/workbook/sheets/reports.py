"""The sheets that are only for reading: loads and conflicts."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from engine.conflicts.conflict import RULES
from engine.formats.printed.order import sections_in_order
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import MOST_ROWS, Column, Workbook, Worksheet, as_time, width_of
from engine.model.scenario import Scenario
from engine.model.shape import UP
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_SECTION_HEADER = replace(cells.HEADER, rotation=90, bold=False, valign="bottom")
_TITLES = (phrase("Trip"), phrase("Direction"), phrase("Departs"), phrase("Highest load"))
_TITLE_WIDTH, _SECTION_WIDTH, _POINTS_A_LETTER = 9.5, 5.5, 5.5
_SECTIONS_A_PAGE = 40
_LONGEST_NAME = 22
_SENTENCE_WIDTH = 80


def add_loads(book: Workbook, evaluation: "Evaluation") -> None:
    """Passengers on board, a row a public trip and a column a section, shaded up to capacity."""
    from engine.simulation.cost import section_loads  # Loads numba.

    grid, scenario = evaluation.grid, evaluation.scenario
    order, (enters, _) = sections_in_order(scenario), grid.sections
    loads = np.where(np.isnan(enters), np.nan, section_loads(grid, evaluation.flow))[:, order]
    sheet = book.add_sheet(tr("Loads"), tr("Passengers on board"), landscape=True)
    sheet.page.set_column(0, 0, width_of(evaluation.timetable.index))
    _add_header(sheet, scenario, order)
    styles = [cells.CENTRED, cells.CENTRED, cells.TIME, *[cells.COUNT] * (1 + len(order))]
    by_direction = np.argsort(grid.direction, kind="stable")
    for row in by_direction[~grid.empty[by_direction]]:
        trip = evaluation.timetable.trips[row]
        direction = tr("Up") if grid.direction[row] == UP else tr("Down")
        on_board = [None if math.isnan(load) else load for load in loads[row].tolist()]
        highest = np.nanmax(loads[row])
        sheet.add_row([trip.name, direction, as_time(trip.start), highest, *on_board], styles)
    shading = {"type": "2_color_scale", "min_color": "#FFFFFF", "max_color": "#F2A65A"}
    shading |= {"min_type": "num", "max_type": "num"}
    limits = {"min_value": 0, "max_value": scenario.parameters.capacity}
    highest_column = len(_TITLES) - 1
    last = highest_column + len(order)
    sheet.page.conditional_format(1, highest_column, sheet.rows, last, shading | limits)


def _add_header(sheet: Worksheet, scenario: Scenario, order: Sequence[int]) -> None:
    # The header is frozen, so it must not fill the screen.
    names = [n if len(n) <= _LONGEST_NAME else f"{n[: _LONGEST_NAME - 1]}…" for n in scenario.names]
    links = (scenario.shape.links[section] for section in order)
    sections = [f"{names[here]} –\n{names[there]}" for here, there in links]
    page, first = sheet.page, len(_TITLES)
    page.set_column(1, first - 1, _TITLE_WIDTH)
    page.set_column(first, first + len(sections) - 1, _SECTION_WIDTH)
    page.freeze_panes(1, first)
    page.repeat_rows(0)
    page.repeat_columns(0, first - 1)
    page.fit_to_pages(math.ceil(len(sections) / _SECTIONS_A_PAGE), 0)
    styles = [replace(cells.HEADER, valign="bottom")] * first + [_SECTION_HEADER] * len(sections)
    points = _POINTS_A_LETTER * (width_of(names) + 1.5)
    sheet.add_row([*map(tr, _TITLES), *sections], styles, points=points)


def add_conflicts(book: Workbook, evaluation: "Evaluation") -> None:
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
    sheet = book.add_list(tr("Conflicts"), columns, rows)
    if not conflicts:
        sheet.add_row([tr("No conflicts.")], [cells.NOTE])
        sheet.keep_off_paper()
