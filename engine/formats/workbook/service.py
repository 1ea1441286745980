"""The service plan's sheet, with a rule under each band."""

from dataclasses import replace
from itertools import accumulate
from pathlib import Path

from engine.formats.clean_columns import service_table
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Book, Column, new_book, width_of
from engine.formats.workbook.scenario_sheets import cell_of
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.text import tr

_STYLES = {"text": cells.TEXT, "clock": cells.TIME, "whole": replace(cells.NUMBER, align="center")}


def write_service_workbook(plan: ServicePlan, scenario: Scenario, path: str | Path) -> None:
    with new_book(path) as book:
        add_service(book, plan, scenario)


def add_service(book: Book, plan: ServicePlan, scenario: Scenario) -> None:
    fields, rows = service_table(plan, scenario)
    name_width = width_of((cell for row in rows for cell in row if isinstance(cell, str)), least=20)
    columns = [
        Column(title, _STYLES.get(f.kind, cells.CENTRED), name_width if f.kind == "text" else 12)
        for title, f in fields.items()
    ]
    sheet = book.add_sheet("service", tr("Service plan"))
    sheet.add_table(columns, ())
    last_rows = set(accumulate(len(band.routes) or 1 for band in plan.bands))
    for number, row in enumerate(rows, 1):
        styles = [replace(column.style, bottom=int(number in last_rows)) for column in columns]
        sheet.add_row(map(cell_of, fields.values(), row), styles)
