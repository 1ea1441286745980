"""The scenario's tables as sheets, under the names that the readers expect."""

from typing import Any

import numpy as np

from engine.formats import clean_columns as titles
from engine.formats.edition_sheet import EDITION_COLUMNS, EDITION_SHEET, EditionSheet
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Column, Workbook, as_time, width_of
from engine.formats.workbook.long_table import LongTable
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED, Field, fields_of
from engine.model.line import FirstLast, Period, Section
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario

_STYLES = {"text": cells.TEXT, "clock": cells.TIME, "flag": cells.CENTRED}
_MOST_COLUMNS_PORTRAIT = 9


def add_scenario(book: Workbook, scenario: Scenario, *, complete: bool = False) -> None:
    """`complete` adds the optional sheets, columns and parameters that the scenario leaves out."""
    name_width = width_of(scenario.names, least=20)
    _add_records(book, "stations", titles.stations_table(scenario, complete=complete), name_width)
    tables: list[tuple[str, type, tuple[object, ...]]] = [
        ("sections", Section, scenario.sections),
        ("periods", Period, scenario.periods),
        ("first_last", FirstLast, scenario.first_last),
    ]
    for name, kind, records in tables:
        if records or complete:
            table = titles.clean_table(kind, records, complete=complete)
            _add_records(book, name, table, name_width)
    _add_demand(book, scenario.demand, name_width)
    _add_parameters(book, scenario.parameters, complete=complete)


def add_edition(book: Workbook, content: EditionSheet) -> None:
    name, value = EDITION_COLUMNS
    columns = [Column(name, cells.TEXT, 14), Column(value, cells.TEXT, 40)]
    book.add_sheet(EDITION_SHEET, EDITION_SHEET).add_table(columns, content.rows().items())


def _add_demand(book: Workbook, demand: Demand, name_width: float) -> None:
    times = [seconds / cells.SECONDS_A_DAY for seconds in (demand.start, demand.end)]
    start, end, origin, destination, passengers = titles.DEMAND_COLUMNS
    values: list[Any] = [*times, demand.origin, demand.destination, demand.passengers]
    marks = [Column(titles.ESTIMATED, cells.TEXT, 11)] * demand.estimated
    values += [np.full(len(demand), len(demand.stations))] * demand.estimated
    book.add_sheet("demand", "demand").add_long_table(
        [
            Column(start, cells.TIME),
            Column(end, cells.TIME),
            Column(origin, cells.TEXT, name_width),
            Column(destination, cells.TEXT, name_width),
            Column(passengers, cells.NUMBER, 13),
            *marks,
        ],
        LongTable(values, [*demand.stations, *["yes"] * demand.estimated]),
    )


def _add_parameters(book: Workbook, parameters: Parameters, *, complete: bool) -> None:
    name, value = titles.PARAMETER_COLUMNS
    used = titles.used_fields(Parameters, [parameters])
    fields = fields_of(Parameters) if complete else used
    book.add_sheet("parameters", "parameters").add_table(
        [Column(name, cells.TEXT, width_of(fields)), Column(value, cells.NUMBER, 13)],
        ([key, cell_of(field, getattr(parameters, key))] for key, field in fields.items()),
    )


def _add_records(book: Workbook, name: str, table: titles.CleanTable, text_width: float) -> None:
    columns = [
        Column(
            title,
            _STYLES.get(field.kind, cells.NUMBER),
            text_width if field.kind == "text" else width_of([title], least=11),
        )
        for title, field in table.fields.items()
    ]
    sheet = book.add_sheet(name, name, landscape=len(columns) > _MOST_COLUMNS_PORTRAIT)
    sheet.add_table(columns, (map(cell_of, table.fields.values(), row) for row in table.rows))


def cell_of(field: Field, value: Any) -> object:
    if field.kind == "clock" and value is not None:
        return as_time(value)
    return field.format(value) if field.kind == "flag" or value == UNLIMITED else value
