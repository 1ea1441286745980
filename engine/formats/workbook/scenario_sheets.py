"""The scenario's four tables as sheets, under the names that the readers expect."""

from collections.abc import Sequence
from typing import Any

from engine.formats import clean_columns as titles
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Book, Column, Sheet, as_time, width_of
from engine.formats.workbook.long_table import LongTable
from engine.model.fields import UNLIMITED, Field, fields_of
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario

_STYLES = {"text": cells.TEXT, "clock": cells.TIME, "flag": cells.CENTRED}


def add_scenario(book: Book, scenario: Scenario) -> None:
    sheets = {
        name: book.add_sheet(name, name) for name in ("stations", "periods", "demand", "parameters")
    }
    name_width = width_of(scenario.names, least=20)
    stations = [titles.station_values(station) for station in scenario.stations]
    periods = [[getattr(p, name) for name in fields_of(Period)] for p in scenario.periods]
    _add_records(sheets["stations"], Station, titles.STATION_COLUMNS, stations, name_width)
    _add_records(sheets["periods"], Period, titles.PERIOD_COLUMNS, periods, name_width)

    demand = scenario.demand
    times = [seconds / cells.SECONDS_A_DAY for seconds in (demand.start, demand.end)]
    start, end, origin, destination, passengers = titles.DEMAND_COLUMNS
    sheets["demand"].add_long_table(
        [
            Column(start, cells.TIME),
            Column(end, cells.TIME),
            Column(origin, cells.TEXT, name_width),
            Column(destination, cells.TEXT, name_width),
            Column(passengers, cells.NUMBER, 13),
        ],
        LongTable([*times, demand.origin, demand.destination, demand.passengers], demand.stations),
    )

    name, value = titles.PARAMETER_COLUMNS
    fields = fields_of(Parameters)
    sheets["parameters"].add_table(
        [Column(name, cells.TEXT, width_of(fields)), Column(value, cells.NUMBER, 13)],
        ([key, _cell(field, getattr(scenario.parameters, key))] for key, field in fields.items()),
    )


def _add_records(
    sheet: Sheet, kind: type, header: Sequence[str], rows: list[list[Any]], text_width: float
) -> None:
    fields = fields_of(kind).values()
    columns = [
        Column(
            title,
            _STYLES.get(field.kind, cells.NUMBER),
            text_width if field.kind == "text" else width_of([title], least=11),
        )
        for title, field in zip(header, fields, strict=True)
    ]
    sheet.add_table(columns, (map(_cell, fields, values) for values in rows))


def _cell(field: Field, value: Any) -> object:
    if field.kind == "clock":
        return as_time(value)
    return field.format(value) if field.kind == "flag" or value == UNLIMITED else value
