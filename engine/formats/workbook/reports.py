"""The sheets that are only for reading: loads and conflicts."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from engine.conflicts.conflict import RULES
from engine.formats.printed.order import sections_in_order
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import MOST_ROWS, Book, Column, as_time, width_of
from engine.model.shape import UP
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_SECTION_HEADER = replace(cells.HEADER, rotation=90, bold=False, valign="bottom")
_SECTIONS_A_PAGE = 40
_LONGEST_NAME = 22
_SENTENCE_WIDTH = 80


def add_loads(book: Book, evaluation: "Evaluation") -> None:
    """Passengers on board, a row a public trip and a column a section, shaded up to capacity."""
    from engine.simulation.cost import section_loads  # Loads numba.

    grid, scenario = evaluation.grid, evaluation.scenario
    loads = np.where(np.isnan(grid.sections[0]), np.nan, section_loads(grid, evaluation.flow))
    order = sections_in_order(scenario)
    loads, links = loads[:, order], [scenario.shape.links[section] for section in order]
    # The header is frozen, so it must not fill the screen.
    names = [n if len(n) <= _LONGEST_NAME else f"{n[: _LONGEST_NAME - 1]}…" for n in scenario.names]
    sections = [f"{names[here]} –\n{names[there]}" for here, there in links]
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
    sheet = book.add_list(tr("Conflicts"), columns, rows)
    if not conflicts:
        sheet.add_row([tr("No conflicts.")], [cells.NOTE])
        sheet.keep_off_paper()
