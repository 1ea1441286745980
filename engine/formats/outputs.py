"""Writing a plan in the format that its file name asks for."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from engine.errors import InputError, Problem
from engine.formats.atomic import check_writable
from engine.formats.clean_csv import write_service_csv, write_timetable_csv
from engine.formats.gtfs.writing.agency import Agency
from engine.formats.gtfs.writing.writer import write_feed
from engine.formats.workbook import check_fits_workbook, write_service_workbook, write_workbook
from engine.model.edition import Edition
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def write_timetable(
    evaluation: "Evaluation",
    path: str | Path,
    *,
    service: ServicePlan | None = None,
    currency: str = "",
    name: str = "",
    edition: Edition | None = None,
) -> None:
    """Write a clean CSV, or the full workbook. The keyword arguments are for the workbook.

    It has a sheet for `service`, and each of its pages the scenario's `name` and the `edition`.
    """
    if _is_workbook(path):
        write_workbook(
            evaluation, path, service=service, currency=currency, name=name, edition=edition
        )
    else:
        write_timetable_csv(evaluation.timetable, path)


def write_gtfs(
    plans: "Mapping[str, tuple[Evaluation, Edition]]",
    path: str | Path,
    *,
    agency_name: str,
    agency_url: str,
    timezone: str,
) -> None:
    """Write one feed of all the plans, each on its edition's days. Their names are for messages."""
    cases = [
        Case(name, plan.scenario, plan.timetable, edition=edition)
        for name, (plan, edition) in plans.items()
    ]
    agency = Agency(agency_name=agency_name, agency_url=agency_url, timezone=timezone)
    write_feed(cases, agency, path)


def write_service_plan(plan: ServicePlan, scenario: Scenario, path: str | Path) -> None:
    """Write a clean CSV, or a workbook of one sheet."""
    write = write_service_workbook if _is_workbook(path) else write_service_csv
    write(plan, scenario, path)


def check_output(path: str | Path, scenario: Scenario | None = None) -> None:
    """Refuse before a long run what `write_timetable` would refuse after it."""
    if _is_workbook(path) and scenario is not None:
        check_fits_workbook(scenario, path)
    check_writable(path)


def _is_workbook(path: str | Path) -> bool:
    suffix = Path(path).suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise InputError(Problem(tr("The file's name must end in .csv or .xlsx."), file=str(path)))
    return suffix == ".xlsx"
