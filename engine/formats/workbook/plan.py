"""The workbook of a plan, which also reads back as its scenario, timetable and service plan."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from engine.errors import InputError, Problem
from engine.formats.edition_sheet import EditionSheet
from engine.formats.printed.imprint import imprint_of
from engine.formats.workbook.book import MOST_ROWS, new_workbook
from engine.formats.workbook.sheets import reports
from engine.formats.workbook.sheets.cards import add_cards
from engine.formats.workbook.sheets.first_last import add_first_and_last
from engine.formats.workbook.sheets.scenario import add_edition, add_scenario
from engine.formats.workbook.sheets.service import add_service
from engine.formats.workbook.sheets.summary import fill_summary
from engine.formats.workbook.sheets.turnarounds import add_turnarounds
from engine.formats.workbook.sheets.working_timetable import add_working_timetable
from engine.model.edition import Edition
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.shape import DOWN, UP
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def write_workbook(
    evaluation: "Evaluation",
    path: str | Path,
    progress: Callable[[float], None] | None = None,
    *,
    service: ServicePlan | None = None,
    currency: str = "",
    name: str = "",
    edition: Edition | None = None,
) -> None:
    """`name` is the scenario's, and by default the file's. If `progress` raises, writing stops."""
    scenario, timetable, edition = evaluation.scenario, evaluation.timetable, edition or Edition()
    check_fits_workbook(scenario, path)
    imprint = imprint_of(name.strip() or Path(path).stem, scenario, timetable, edition)
    with new_workbook(path, progress, imprint) as book:
        summary = book.add_sheet(tr("Summary"), tr("Summary"))
        add_working_timetable(book, evaluation, UP)
        add_working_timetable(book, evaluation, DOWN)
        add_cards(book, evaluation)
        add_first_and_last(book, evaluation)
        add_turnarounds(book, evaluation)
        reports.add_conflicts(book, evaluation)
        for_paper = len(book.sheets)
        reports.add_loads(book, evaluation)
        if service and service.bands:
            add_service(book, service, scenario)
        add_scenario(book, scenario)
        add_edition(book, EditionSheet(name, edition, timetable.assumed))
        for_screen = book.sheets[for_paper:]
        for sheet in for_screen:
            sheet.keep_off_paper()
        names = [sheet.page.name for sheet in for_screen]
        fill_summary(summary, evaluation, imprint, currency, hidden_sheets=names)


def check_fits_workbook(scenario: Scenario, path: str | Path) -> None:
    if len(scenario.demand) >= MOST_ROWS:
        message = tr(
            "The demand has {rows:,} rows, and an Excel sheet holds {most:,} under its header. "
            "Write the timetable as CSV, or use longer demand intervals.",
            rows=len(scenario.demand),
            most=MOST_ROWS - 1,
        )
        raise InputError(Problem(message, file=str(path)))
