"""The workbook's first sheet: the plan's figures on one page."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.circulation.roster import overnight_stock
from engine.conflicts.conflict import RULES
from engine.formats.printed.imprint import SEPARATOR, Imprint
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Style, Worksheet, as_time, width_of
from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.text import tr
from engine.wording.figures import CONTROLLABLE_COST_NOTE, COSTS, FIGURES, with_unit

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_TIME = replace(cells.TIME, align="right")
_TENTHS = replace(cells.NUMBER, num_format="#,##0.0")
_SHARE = replace(cells.NUMBER, num_format="0%")
_ADVICE = replace(cells.WRAPPED, bg_color="#FDF3DC")
_HEADING = replace(cells.TITLE, font_size=11, valign="bottom", bottom=1)
_HEADING_POINTS = 28


class _Figure(NamedTuple):
    label: str
    value: float
    style: Style = cells.COUNT


def fill_summary(
    sheet: Worksheet,
    evaluation: "Evaluation",
    imprint: Imprint,
    currency: str,
    hidden_sheets: Sequence[str],
) -> None:
    """Its first row, which is not printed, tells where to find the `hidden_sheets`."""
    groups = {title: figures for title, figures in _groups(evaluation, currency) if figures}
    labels = (figure.label for figures in groups.values() for figure in figures)
    sheet.page.hide_gridlines(2)
    sheet.page.fit_to_pages(1, 1)
    sheet.set_widths([width_of(labels, least=60), 18])
    advice = tr(
        "The sheets {names} are hidden, so that they are not printed. To see one, right-click a "
        "sheet's tab and choose Unhide (in LibreOffice, Show Sheet). "
        "Railplan reads them either way.",
        names=", ".join(hidden_sheets),
    )
    sheet.add_paragraph(advice, _ADVICE)
    sheet.add_paragraph(imprint.line, cells.TITLE, least_points=_HEADING_POINTS)
    sheet.add_paragraph(SEPARATOR.join((imprint.scenario, imprint.lines[1])), cells.NOTE)
    for title, figures in groups.items():
        sheet.add_row([title, None], [_HEADING] * 2, points=_HEADING_POINTS)
        for label, value, style in figures:
            sheet.add_row([label, value], [cells.TEXT, style])
    for note in (tr(CONTROLLABLE_COST_NOTE), *evaluation.scenario.demand_notes()):
        sheet.add_paragraph(note, cells.NOTE)
    sheet.page.print_area(1, 0, sheet.rows - 1, 1)


def _groups(evaluation: "Evaluation", currency: str) -> Iterator[tuple[str, list[_Figure]]]:
    yield tr("Service"), _service(evaluation)
    if evaluation.scenario.shape.junctions:
        yield tr("Passenger trips by route, both ways"), _routes(evaluation)
    yield tr("Units overnight"), _overnight(evaluation)
    yield tr("Passengers"), _passengers(evaluation)
    conflicts = [_Figure(tr(RULES[rule]), n) for rule, n in evaluation.conflict_counts.items()]
    yield tr("Conflicts"), [_Figure(tr("In all"), len(evaluation.conflicts)), *conflicts]
    # Last, so that the note on the controllable cost stands right under it.
    yield with_unit(tr("Costs"), currency), _costs(evaluation)


def _service(evaluation: "Evaluation") -> list[_Figure]:
    figures, scenario, grid = evaluation.figures, evaluation.scenario, evaluation.grid
    terminals = scenario.shape.terminals(UP) + scenario.shape.terminals(DOWN)
    short = ~(grid.is_lap | np.isin([grid.first, grid.last], terminals).all(axis=0))
    public = ~grid.empty
    expresses = int(grid.passes[public].any(axis=1).sum())
    return [
        _Figure(tr("Service day starts"), as_time(scenario.opens), _TIME),
        _Figure(tr("Service day ends"), as_time(scenario.closes), _TIME),
        _Figure(tr("Trips"), figures.trips),
        _Figure(tr("Up trips"), int((grid.direction[public] == UP).sum())),
        _Figure(tr("Down trips"), int((grid.direction[public] == DOWN).sum())),
        _Figure(tr("Empty runs"), figures.empty_trips),
        _Figure(tr("Short trips"), int(short[public].sum())),
        *([_Figure(tr("Express trips"), expresses)] if expresses else []),
        _Figure(tr("Duties"), figures.duties),
        _Figure(tr("Units"), figures.units),
        _Figure(tr("Train-km"), figures.train_km),
        _Figure(tr("Empty km"), figures.empty_km),
        _Figure(tr("Train-hours"), figures.train_hours, _TENTHS),
        _Figure(tr("Hours on duty"), figures.duty_min / 60, _TENTHS),
        _Figure(tr("Commercial speed (km/h)"), figures.commercial_speed_kmh, _TENTHS),
        _Figure(tr("Headway changes"), figures.headway_changes),
    ]


def _overnight(evaluation: "Evaluation") -> list[_Figure]:
    scenario = evaluation.scenario
    stock = overnight_stock(evaluation.timetable, evaluation.roster)
    stabled = network_of(scenario).depots.is_stabling
    return [
        _Figure(tr("{station} (stabled)", station=name) if stabled[k] else name, stock[name])
        for k, name in enumerate(scenario.names)
        if name in stock
    ]


def _passengers(evaluation: "Evaluation") -> list[_Figure]:
    figures, scenario = evaluation.figures, evaluation.scenario
    return [
        _Figure(tr("Passengers carried"), figures.carried),
        _Figure(tr("Stranded"), figures.stranded),
        _Figure(tr("Mean wait"), as_time(figures.mean_wait_min * 60), _TIME),
        _Figure(tr("Highest load"), figures.max_load),
        _Figure(tr("Share of capacity"), figures.max_load / scenario.parameters.capacity, _SHARE),
    ]


def _costs(evaluation: "Evaluation") -> list[_Figure]:
    return [_Figure(tr(FIGURES[key].label), getattr(evaluation.figures, key)) for key in COSTS]


def _routes(evaluation: "Evaluation") -> list[_Figure]:
    trips = zip(evaluation.timetable, evaluation.grid.direction, strict=True)
    paths = (trip.stations[:: 1 if way == UP else -1] for trip, way in trips if not trip.empty)
    counts = Counter(f"{path[0]} – {path[-1]}" for path in paths)
    return [_Figure(route, count) for route, count in counts.most_common()]
