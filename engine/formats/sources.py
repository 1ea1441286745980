"""Open whatever the user names as a scenario, a timetable or a service plan."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from engine.bundled import EXAMPLES, example_folder
from engine.errors import InputError, Problem
from engine.formats.edition_sheet import read_edition_sheet
from engine.formats.imports.scenario.reader import line_in
from engine.formats.imports.scenario.sources import is_scenario
from engine.formats.imports.scenario.with_plans import read_case
from engine.formats.imports.service.reader import read_service
from engine.formats.imports.sheets import named, read_one_sheet
from engine.formats.imports.timetable.reader import read_timetable
from engine.formats.imports.timetable.trips.duties import with_duties
from engine.formats.project_file import read_project
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from engine.model.edition import Edition
from engine.model.project import Case, Project
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.text import tr

Notify = Callable[[str], object]

PROJECT_SUFFIX = ".railplan"


def load_project(
    source: str | Path,
    progress: Callable[[float], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
    notify: Notify | None = None,
) -> Project:
    """Read an example by its name, a folder of tables, a workbook or a project file.

    `notify` is told each thing that was assumed or left out, such as a parameter's default.
    """
    path, name = Path(source), ""
    if str(source) in EXAMPLES and not path.is_dir():
        path, name = example_folder(str(source)), tr(EXAMPLES[str(source)])
    if path.suffix.lower() == PROJECT_SUFFIX:
        return read_project(path)
    if not str(source) or not path.exists():
        message = tr(
            "There is no such file or folder. The examples are {names}.", names=", ".join(EXAMPLES)
        )
        raise InputError(Problem(message, file=str(source)))
    reading = Reading()
    case = read_case(
        path if path.is_dir() else Book(path), reading, ReadMonitor(progress, should_stop)
    )
    _tell(reading, notify)
    return Project((replace(case, name=name or case.name),))


def load_case(source: str | Path, notify: Notify | None = None) -> Case:
    """The project's current scenario."""
    return load_project(source, notify=notify).case


def load_scenario(source: str | Path, *, notify: Notify | None = None) -> Scenario:
    """Read an example by its name, a folder of tables, a workbook or a project file."""
    return load_case(source, notify).scenario


def load_timetable(
    path: str | Path,
    scenario: Scenario | None = None,
    *,
    sheet: str | None = None,
    notify: Notify | None = None,
) -> Timetable:
    """Read a table in any layout, an exported workbook or a project file.

    Given a scenario, station names are matched with its own and missing duties are built.
    """
    path = Path(path)
    if path.suffix.lower() == PROJECT_SUFFIX:
        timetable = read_project(path).case.timetable
        if not len(timetable):
            raise InputError(Problem(tr("The project has no timetable."), file=path.name))
        return timetable
    book = Book(path)
    reading = Reading(Choices(sheets=(sheet,) if sheet else ()), scenario or line_in(book))
    timetable = read_timetable(book, reading, ReadMonitor())
    if scenario:
        timetable = with_duties(scenario, timetable, reading)
    _tell(reading, notify)
    return timetable


def with_timetable_from(path: str | Path, case: Case, notify: Notify | None = None) -> Case:
    """The case with the file's timetable, and with any name and edition that the file gives it."""
    case = replace(case, timetable=load_timetable(path, case.scenario, notify=notify))
    if Path(path).suffix.lower() == PROJECT_SUFFIX:
        saved = read_project(path).case
        name, edition = saved.name, saved.edition
    else:
        name, edition, _ = read_edition_sheet(Book(Path(path)))
    edition = case.edition if edition == Edition() else edition
    return replace(case, name=name or case.name, edition=edition)


def load_service_plan(
    path: str | Path, scenario: Scenario, *, notify: Notify | None = None
) -> ServicePlan:
    """Read a table, an exported workbook or a project file. The plan fits the stations."""
    path = Path(path)
    if path.suffix.lower() == PROJECT_SUFFIX:
        plan = read_project(path).case.service
        if not plan.bands:
            raise InputError(Problem(tr("The project has no service plan."), file=path.name))
        if problems := plan.problems(scenario):
            raise InputError(*(replace(problem, file=path.name) for problem in problems))
        return plan
    book, reading = Book(path), Reading(scenario=scenario)
    if is_scenario(book) and not named("service", book.names):
        raise InputError(Problem(tr("The workbook has no sheet “service”."), file=path.name))
    plan = read_one_sheet(book, "service", read_service, reading, ReadMonitor())
    if not named("service", book.names) and len(book.names) > 1:
        reading.note(tr("Only sheet “{name}” is read.", name=reading.found.sheets[0]))
    _tell(reading, notify)
    return plan


def _tell(reading: Reading, notify: Notify | None) -> None:
    if notify:
        for text in reading.remarks():
            notify(text)
