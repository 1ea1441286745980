"""Writing a plan in the format that its file name asks for."""

from pathlib import Path
from typing import TYPE_CHECKING

from engine.errors import InputError, Problem
from engine.formats.atomic import check_writable
from engine.formats.clean_csv import write_service_csv, write_timetable_csv
from engine.formats.workbook import check_fits_workbook, write_service_workbook, write_workbook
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
) -> None:
    """As a clean CSV or as the full workbook, which then has a sheet for `service`."""
    if _is_workbook(path):
        write_workbook(evaluation, path, service=service, currency=currency)
    else:
        write_timetable_csv(evaluation.timetable, path)


def write_service_plan(plan: ServicePlan, scenario: Scenario, path: str | Path) -> None:
    """As a clean CSV or as a workbook of one sheet."""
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
