"""One try at importing a file with the user's present choices. It runs off the window's thread."""

import datetime as dt
from calendar import FRIDAY, MONDAY, SATURDAY
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from engine.edits.completion.places import Places
from engine.edits.metro_defaults import with_default_promises
from engine.errors import InputError, Problem
from engine.formats.imports.kinds import Kind, is_feed, kind_of, what_it_seems
from engine.formats.imports.merging.table_import import Imported, TableImport
from engine.formats.imports.scenario.with_plans import read_case
from engine.formats.imports.summaries import scenario_summary, timetable_summary
from engine.formats.inference.shape.line import BeyondTheModel
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, NotRecognised, Question, Reading, Topic
from engine.model.project import Case
from engine.text import tr
from railplan_gui.project.cases import blank_project

if TYPE_CHECKING:
    from engine.formats.gtfs.feed import Feed

Mode = Literal["timetable", "replace", "add", "new"]  # The first takes only a feed's trips.
TIMETABLE_KINDS = ("gtfs", "timetable")

# Shares of the progress bar. After the reading, the rest of it goes to the empty runs.
_READING_A_FEED, _READING_A_TABLE, _DETECTING_KIND = 0.3, 0.9, 0.7


@dataclass(frozen=True)
class ImportRequest:
    """What the user has chosen so far. Whatever is left empty is detected.

    `routes` and `date` are a feed's. `empty_runs` says whether to add them to a timetable, and
    `places` where its trains spend the night.
    """

    path: Path
    kind: Kind | None = None
    choices: Choices = field(default_factory=Choices)
    mode: Mode | None = None
    routes: tuple[str, ...] = ()
    date: dt.date | None = None
    empty_runs: bool | None = None
    places: Places | None = None


@dataclass
class Attempt:
    """What came of a `request` on the scenario as it was `before`.

    It has an `outcome` or `problems`, and either way as much as was found out on the way: the open
    `book` or `feed`, and the values that were detected. `question` is the choice that is needed.
    """

    request: ImportRequest
    before: Case
    reading: Reading
    kind: Kind | None = None
    book: Book | None = None
    feed: "Feed | None" = None
    routes: tuple[str, ...] = ()
    dates: tuple[dt.date, ...] = ()
    date: dt.date | None = None
    outcome: Imported | None = None
    problems: tuple[Problem, ...] = ()
    question: Topic | None = None
    is_beyond_the_model: bool = False
    mode: Mode = "replace"
    matching_routes: tuple[str, ...] | None = None  # Those of the feed that are `before`'s line.
    adds_empty_runs: bool = False


def attempt_import(
    request: ImportRequest, case: Case, last: Attempt | None, monitor: ReadMonitor
) -> Attempt:
    """The file that the `last` attempt opened is not read from disk again."""
    attempt = Attempt(request, case, Reading(request.choices), request.kind)
    attempt.mode = request.mode or "replace"
    if last and last.request.path == request.path:
        attempt.feed = last.feed
        if last.before.scenario.names == case.scenario.names:
            attempt.matching_routes = last.matching_routes
        if last.book and last.book.encoding == request.choices.encoding:
            attempt.book = last.book
    try:
        if is_feed(request.path):
            attempt.kind = "gtfs"
            _open_feed(attempt)
        read = _READING_A_FEED if attempt.feed else _READING_A_TABLE
        outcome = _outcome(attempt, _target(attempt), monitor.part(0, read))
        attempt.outcome = _with_empty_runs(attempt, outcome, monitor.part(read, 1))
    except InputError as error:
        attempt.problems = error.problems
        if isinstance(error, NotRecognised) and attempt.book:
            seems = what_it_seems(attempt.book, attempt.reading, attempt.kind or "")
            attempt.problems += tuple(map(Problem, seems))
        attempt.question = error.topic if isinstance(error, Question) else None
        attempt.is_beyond_the_model = isinstance(error, BeyondTheModel)
    return attempt


def _target(attempt: Attempt) -> Case:
    """The scenario that the file is read into."""
    request, target = attempt.request, attempt.before
    if attempt.mode == "new":
        target = replace(blank_project().case, name=request.path.stem.strip() or target.name)
    attempt.reading.scenario = target.scenario
    if target.scenario.stations:  # The line is not in question, so only the trips can be wrong.
        attempt.reading.choices = replace(request.choices, leave_out_misfits=True)
    return target


def _outcome(attempt: Attempt, target: Case, monitor: ReadMonitor) -> Imported:
    request, reading = attempt.request, attempt.reading
    if attempt.feed:
        return _from_feed(attempt, attempt.feed, target, monitor)
    if request.path.is_dir():
        attempt.kind = "scenario"
        return _whole_scenario(read_case(request.path, reading, monitor), target, attempt)
    book = attempt.book = attempt.book or Book(request.path, request.choices.encoding)
    attempt.kind = attempt.kind or kind_of(
        book, request.choices.sheets, monitor.part(0, _DETECTING_KIND)
    )
    monitor = (
        monitor if request.kind or attempt.kind == "scenario" else monitor.part(_DETECTING_KIND, 1)
    )
    if attempt.kind == "scenario":
        return _whole_scenario(read_case(book, reading, monitor), target, attempt)
    table = TableImport(book, target, attempt.mode == "add", reading, monitor)
    readers = {
        "stations": table.stations,
        "sections": table.sections,
        "periods": table.periods,
        "first_last": table.first_last,
        "parameters": table.parameters,
        "demand": table.demand,
        "service": table.service,
        "timetable": table.timetable,
    }
    case, summary = readers[attempt.kind]()
    if attempt.mode == "new" and not len(case.timetable):
        case = replace(case, scenario=with_default_promises(case.scenario))
    return Imported(case, summary)


def _whole_scenario(read: Case, target: Case, attempt: Attempt) -> Imported:
    name = read.name if attempt.mode == "new" else target.name
    case = replace(read, name=name, options=blank_project().case.options)
    return Imported(case, scenario_summary(read.scenario, read.timetable))


def _open_feed(attempt: Attempt) -> None:
    """Unless asked to, a feed replaces nothing but the timetable of a line that it has."""
    from engine.formats.gtfs.feed import Feed  # It loads pandas, which is slow.
    from engine.formats.gtfs.matching import matching_routes

    request, scenario = attempt.request, attempt.before.scenario
    feed = attempt.feed = attempt.feed or Feed(request.path)
    if attempt.matching_routes is None:
        attempt.matching_routes = matching_routes(feed, scenario.names) if scenario.names else ()
    known, matching = {route.id for route in feed.routes}, attempt.matching_routes
    chosen = tuple(route for route in request.routes if route in known)
    attempt.routes = chosen or matching or (feed.routes[0].id,)
    if request.mode is None and not is_blank(attempt.before):
        attempt.mode = "timetable" if set(attempt.routes) & set(matching) else "new"


def _from_feed(attempt: Attempt, feed: "Feed", target: Case, monitor: ReadMonitor) -> Imported:
    from engine.formats.gtfs.matching import onto_line
    from engine.formats.gtfs.reader import read_line, read_trips

    routes, leave_out = attempt.routes, attempt.request.choices.leave_out_misfits
    names = {route.id: route.name for route in feed.routes}
    name = " + ".join(dict.fromkeys(names[route] for route in routes))
    attempt.dates = feed.dates(*routes)
    if not attempt.dates:
        raise InputError(tr("Route {route} has no trips on any date.", route=name))
    shared = set(attempt.dates).intersection(*map(feed.dates, routes))
    date = attempt.date = attempt.request.date or _usual_date(shared or attempt.dates)
    if attempt.mode == "timetable":
        trips = read_trips(feed, routes, date, monitor.report, leave_out)
        scenario, timetable = onto_line(trips, attempt.reading)
        case = replace(target, scenario=scenario, timetable=timetable)
        return Imported(case, timetable_summary(timetable))
    line = read_line(feed, routes, date, monitor.report, leave_out_misfits=leave_out)
    attempt.reading.notes += line.notes
    return _whole_scenario(Case(name, line.scenario, line.timetable), target, attempt)


def _with_empty_runs(attempt: Attempt, outcome: Imported, monitor: ReadMonitor) -> Imported:
    """Unless it is asked for, a table whose own units make a whole day is left as it is."""
    request, reading, case = attempt.request, attempt.reading, outcome.case
    if attempt.kind not in TIMETABLE_KINDS or request.empty_runs is False:
        return outcome
    from engine.formats.inference.completion import completed, is_whole  # It loads numba.

    if not (request.empty_runs or attempt.feed) and is_whole(case.scenario, case.timetable):
        return outcome
    attempt.adds_empty_runs = True
    is_new_line = attempt.mode != "timetable" if attempt.feed else not reading.scenario.stations
    fits = request.places and request.places.keys() <= {*case.scenario.names}
    scenario, timetable, notes = completed(
        case.scenario,
        case.timetable,
        reading.notes,
        request.places if fits else None,
        is_new_line=is_new_line,
        progress=monitor.report,
    )
    reading.notes = list(notes)
    return outcome._replace(case=replace(case, scenario=scenario, timetable=timetable))


def is_blank(case: Case) -> bool:
    return case in (Case(case.name), replace(blank_project().case, name=case.name))


def _usual_date(dates: Collection[dt.date]) -> dt.date:
    """The next date in midweek, or the first if the feed has run out. Mondays often differ."""
    today = dt.date.today()

    def unusualness(date: dt.date) -> tuple[bool, bool, bool, dt.date]:
        day = date.weekday()
        return day >= SATURDAY, day in (MONDAY, FRIDAY), date < today, date

    return min(dates, key=unusualness)
