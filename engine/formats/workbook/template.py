"""A workbook to fill in: the tables with a small synthetic line, and a guide to them."""

from collections.abc import Iterator
from pathlib import Path

from engine.formats import clean_columns as titles
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Workbook, new_workbook
from engine.formats.workbook.sheets.scenario import add_scenario
from engine.formats.workbook.sheets.service import add_service
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED, Field, fields_of
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.text import phrase, tr

_HOUR = 3600
_DEMAND_FIELDS = (
    Field(phrase("From"), phrase("When the interval starts. It need not match a period.")),
    Field(phrase("To"), phrase("When it ends. Half past midnight is 24:30.")),
    Field(phrase("Origin"), phrase("The station where the passengers get on.")),
    Field(phrase("Destination"), phrase("The station where they get off.")),
    Field(phrase("Passengers"), phrase("How many come, evenly over the interval. Rows add up.")),
)


def write_template(path: str | Path) -> None:
    with new_workbook(path) as book:
        _add_guide(book)
        add_scenario(book, sample_line(), complete=True)
        add_service(book, ServicePlan(), sample_line(), complete=True)


def sample_line() -> Scenario:
    west, centre, east = tr("West"), tr("Centre"), tr("East")
    stations = (
        Station(west, 0, 110, 110, 30, 2, UNLIMITED),
        Station(centre, 1.6, 130, 130, 30),
        Station(east, 3.5, 0, 0, 30, 2),
    )
    periods = (
        Period(6 * _HOUR, 7 * _HOUR, 600),
        Period(7 * _HOUR, 9 * _HOUR, 300, peak=True),
        Period(9 * _HOUR, 23 * _HOUR, 600),
    )
    demand = Demand.from_rows(
        (period.start, period.end, origin, destination, passengers)
        for period, passengers in zip(periods, (300, 2400, 5600), strict=True)
        for origin, destination in [(west, centre), (west, east), (east, centre), (east, west)]
    )
    first_last = (
        FirstLast(west, east, 6 * _HOUR, 22 * _HOUR + 1800),
        FirstLast(east, west, 6 * _HOUR, 22 * _HOUR + 1800),
    )
    return Scenario(stations, periods, demand, first_last=first_last)


def _add_guide(book: Workbook) -> None:
    sheet = book.add_sheet(tr("Guide"), tr("Guide"), landscape=True)
    sheet.page.hide_gridlines(2)
    sheet.set_widths((24, 36, 90))
    sheet.add_row([tr("Describe your line for Railplan")], [cells.TITLE], points=28)
    for advice in (
        tr("Type over the synthetic line on the other sheets, and keep their first rows."),
        tr("If you promise no first and last trains, clear the rows of first_last."),
        tr("The stations' columns from lat on, and max_load, may stay empty."),
        tr(
            "For branches or a ring, fill in the sheet sections. On a straight line it stays empty."
        ),
        tr("With sections, the stations need no km or running times, and may be in any order."),
        tr("Sections all go up the line. Two that start or end at one station make a junction."),
        tr("On a ring, the last section leads back to the first station."),
        tr(
            "For expresses, give the parameter stop_loss_s, and passing_tracks where they overtake."
        ),
        tr("The sheet service is for a service plan of your own, and may stay empty."),
        tr("Then open this workbook in Railplan."),
    ):
        sheet.add_row([advice], [cells.NOTE])
    for name, fields in _tables():
        sheet.add_row([], [])
        sheet.add_row([tr("Sheet “{name}”", name=name), None, None], [cells.SIDE_HEADER] * 3)
        for column, field in fields.items():
            label = f"{tr(field.label)} ({tr(field.unit)})" if field.unit else tr(field.label)
            sheet.add_wrapped_row(
                [column, label, tr(field.help)], [cells.TEXT, cells.TEXT, cells.WRAPPED]
            )


def _tables() -> Iterator[tuple[str, dict[str, Field]]]:
    yield "stations", titles.clean_table(Station, (), complete=True).fields
    yield "sections", titles.clean_table(Section, ()).fields
    yield "periods", fields_of(Period)
    yield "first_last", fields_of(FirstLast)
    yield "demand", dict(zip(titles.DEMAND_COLUMNS, _DEMAND_FIELDS, strict=True))
    yield "parameters", fields_of(Parameters)
    yield "service", titles.SERVICE_FIELDS
