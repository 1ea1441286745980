"""The workbook of a plan, which also reads back as its scenario, timetable and service plan."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from engine.errors import InputError, Problem
from engine.formats.workbook import circulation, reports
from engine.formats.workbook.book import MOST_ROWS, new_book
from engine.formats.workbook.scenario_sheets import add_scenario
from engine.formats.workbook.service import add_service
from engine.formats.workbook.summary import add_summary
from engine.formats.workbook.working_timetable import add_working_timetable
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.network.track import DOWN, UP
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
) -> None:
    """If `progress` raises, writing stops and the old file stays."""
    check_fits_workbook(evaluation.scenario, path)
    with new_book(path, progress) as book:
        add_summary(book, evaluation, currency)
        add_working_timetable(book, evaluation, UP)
        add_working_timetable(book, evaluation, DOWN)
        circulation.add_duties(book, evaluation)
        circulation.add_turnarounds(book, evaluation)
        reports.add_loads(book, evaluation)
        reports.add_conflicts(book, evaluation)
        if service and service.bands:
            add_service(book, service, evaluation.scenario)
        add_scenario(book, evaluation.scenario)


def check_fits_workbook(scenario: Scenario, path: str | Path) -> None:
    if len(scenario.demand) >= MOST_ROWS:
        message = tr(
            "The demand has {rows:,} rows, and an Excel sheet holds {most:,} under its header. "
            "Write the timetable as CSV, or use longer demand intervals.",
            rows=len(scenario.demand),
            most=MOST_ROWS - 1,
        )
        raise InputError(Problem(message, file=str(path)))
