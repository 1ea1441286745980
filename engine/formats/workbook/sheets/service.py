"""The service plan's sheet, with a rule under each band."""

from dataclasses import replace
from itertools import accumulate
from pathlib import Path

from engine.formats.clean_columns import service_table
from engine.formats.service_rows import rows_of_band
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Column, Workbook, new_workbook, width_of
from engine.formats.workbook.sheets.scenario import cell_of
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.text import tr

_STYLES = {"text": cells.TEXT, "clock": cells.TIME, "whole": replace(cells.NUMBER, align="center")}
_CALLS = replace(cells.TEXT, text_wrap=True)


def write_service_workbook(plan: ServicePlan, scenario: Scenario, path: str | Path) -> None:
    with new_workbook(path) as book:
        add_service(book, plan, scenario)


def add_service(
    book: Workbook, plan: ServicePlan, scenario: Scenario, *, complete: bool = False
) -> None:
    """`complete` keeps the optional columns that no row uses."""
    fields, rows = service_table(plan, scenario, complete=complete)
    columns = [
        Column(
            title,
            _CALLS if title == "calls" else _STYLES.get(field.kind, cells.CENTRED),
            width_of((row[k] or "" for row in rows), least=20) if field.kind == "text" else 12,
        )
        for k, (title, field) in enumerate(fields.items())
    ]
    sheet = book.add_sheet("service", tr("Service plan"), landscape="calls" in fields)
    sheet.add_table(columns, ())
    last_rows = set(accumulate(len(rows_of_band(band, scenario)) for band in plan.bands))
    for number, row in enumerate(rows, 1):
        styles = [replace(column.style, bottom=int(number in last_rows)) for column in columns]
        sheet.add_row(map(cell_of, fields.values(), row), styles)
