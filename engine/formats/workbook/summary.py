"""The workbook's first sheet: the plan's figures on one page."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.circulation.roster import overnight_stock
from engine.conflicts.conflict import RULES
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Book, Style, as_time, width_of
from engine.formats.workbook.printed_order import line_title
from engine.network.network import network_of
from engine.network.track import DOWN, UP
from engine.text import tr
from engine.wording.figures import with_unit

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_TIME = replace(cells.TIME, align="right")
_TENTHS = replace(cells.NUMBER, num_format="#,##0.0")
_SHARE = replace(cells.NUMBER, num_format="0%")


class _Line(NamedTuple):
    label: str
    value: float
    style: Style = cells.COUNT


def add_summary(book: Book, evaluation: "Evaluation", currency: str) -> None:
    scenario = evaluation.scenario
    title = line_title(scenario)
    sheet = book.add_sheet(tr("Summary"), tr("Summary"))
    sheet.page.hide_gridlines(2)
    sheet.page.fit_to_pages(1, 1)
    sections = list(_sections(evaluation, currency))
    labels = (line.label for _, lines in sections for line in lines)
    sheet.page.set_column(0, 0, width_of([title, *labels], least=52))
    sheet.page.set_column(1, 1, 18)
    sheet.page.set_row(0, 28)
    sheet.add_row([title], [cells.TITLE])
    for heading, lines in sections:
        sheet.add_row([], [])
        sheet.add_row([heading, None], [cells.SIDE_HEADER] * 2)
        for label, value, style in lines:
            sheet.add_row([label, value], [cells.TEXT, style])
    sheet.add_row([], [])
    for note in scenario.demand_notes():
        sheet.add_row([note], [cells.NOTE])


def _sections(evaluation: "Evaluation", currency: str) -> Iterator[tuple[str, list[_Line]]]:
    figures, scenario, grid = evaluation.figures, evaluation.scenario, evaluation.grid
    terminals = scenario.shape.terminals(UP) + scenario.shape.terminals(DOWN)
    short = ~(grid.is_lap | np.isin([grid.first, grid.last], terminals).all(axis=0))
    public = ~grid.empty
    expresses = int(grid.passes[public].any(axis=1).sum())
    service = [
        _Line(tr("Service day starts"), as_time(scenario.opens), _TIME),
        _Line(tr("Service day ends"), as_time(scenario.closes), _TIME),
        _Line(tr("Trips"), figures.trips),
        _Line(tr("Up trips"), int((grid.direction[public] == UP).sum())),
        _Line(tr("Down trips"), int((grid.direction[public] == DOWN).sum())),
        _Line(tr("Empty runs"), figures.empty_trips),
        _Line(tr("Short trips"), int(short[public].sum())),
        *([_Line(tr("Express trips"), expresses)] if expresses else []),
        _Line(tr("Duties"), figures.duties),
        _Line(tr("Units"), figures.units),
        _Line(tr("Train-km"), figures.train_km),
        _Line(tr("Empty km"), figures.empty_km),
        _Line(tr("Train-hours"), figures.train_hours, _TENTHS),
        _Line(tr("Hours on duty"), figures.duty_min / 60, _TENTHS),
        _Line(tr("Commercial speed (km/h)"), figures.commercial_speed_kmh, _TENTHS),
        _Line(tr("Headway changes"), figures.headway_changes),
    ]
    yield tr("Service"), service
    if scenario.shape.junctions:
        yield tr("Passenger trips by route, both ways"), _routes(evaluation)
    stock = overnight_stock(evaluation.timetable, evaluation.roster)
    stabled = network_of(scenario).depots.is_stabling
    overnight = [
        _Line(tr("{station} (stabled)", station=name) if stabled[k] else name, stock[name])
        for k, name in enumerate(scenario.names)
        if name in stock
    ]
    yield tr("Units overnight"), overnight
    passengers = [
        _Line(tr("Passengers carried"), figures.carried),
        _Line(tr("Stranded"), figures.stranded),
        _Line(tr("Mean wait"), as_time(figures.mean_wait_min * 60), _TIME),
        _Line(tr("Highest load"), figures.max_load),
        _Line(tr("Share of capacity"), figures.max_load / scenario.parameters.capacity, _SHARE),
    ]
    yield tr("Passengers"), passengers
    costs = [
        _Line(tr("Travel cost"), figures.travel_cost),
        _Line(tr("Stranded cost"), figures.stranded_cost),
        _Line(tr("Operating cost"), figures.operating_cost),
        _Line(tr("Objective"), figures.objective),
        _Line(tr("Controllable cost"), figures.controllable_cost),
    ]
    yield with_unit(tr("Costs"), currency), costs
    conflicts = [_Line(tr(RULES[rule]), n) for rule, n in evaluation.conflict_counts.items()]
    yield tr("Conflicts"), [_Line(tr("In all"), len(evaluation.conflicts)), *conflicts]


def _routes(evaluation: "Evaluation") -> list[_Line]:
    trips = zip(evaluation.timetable, evaluation.grid.direction, strict=True)
    paths = (trip.stations[:: 1 if way == UP else -1] for trip, way in trips if not trip.empty)
    counts = Counter(f"{path[0]} – {path[-1]}" for path in paths)
    return [_Line(route, count) for route, count in counts.most_common()]
