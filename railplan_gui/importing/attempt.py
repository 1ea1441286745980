"""One try at importing a file with the user's present choices. It runs off the window's thread."""

import datetime as dt
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from engine.edits.metro_defaults import with_default_promises
from engine.errors import InputError, Problem
from engine.formats.imports.case import read_case
from engine.formats.imports.kinds import Kind, is_feed, kind_of, what_it_seems
from engine.formats.imports.outcome import Outcome, TableImport
from engine.formats.imports.summaries import scenario_summary
from engine.formats.inference.line import BeyondTheModel
from engine.formats.tables.book import Book
from engine.formats.tables.reading import Choices, NotRecognised, Question, Reading, Topic
from engine.formats.tables.watch import Watch
from engine.model.project import Case
from engine.text import tr
from railplan_gui.project.cases import blank_project

if TYPE_CHECKING:
    from engine.formats.gtfs.feed import Feed

Mode = Literal["replace", "add", "new"]


@dataclass(frozen=True)
class Request:
    """What is left empty is detected."""

    path: Path
    kind: Kind | None = None
    choices: Choices = field(default_factory=Choices)
    mode: Mode = "replace"
    routes: tuple[str, ...] = ()
    date: dt.date | None = None


@dataclass
class Attempt:
    """It has an `outcome` or `problems`, and either way as much as was found out on the way."""

    request: Request
    before: Case
    reading: Reading
    kind: Kind | None = None
    book: Book | None = None
    feed: "Feed | None" = None
    routes: tuple[str, ...] = ()
    dates: tuple[dt.date, ...] = ()
    date: dt.date | None = None
    outcome: Outcome | None = None
    problems: tuple[Problem, ...] = ()
    question: Topic | None = None
    is_beyond_the_model: bool = False


def attempt_import(request: Request, case: Case, last: Attempt | None, watch: Watch) -> Attempt:
    """The file that the `last` attempt opened is not read from disk again."""
    blank = replace(blank_project().case, name=request.path.stem.strip() or case.name)
    target = blank if request.mode == "new" else case
    reading = Reading(request.choices, target.scenario)
    if target.scenario.stations:  # The line is not in question, so only the trips can be wrong.
        reading.choices = replace(request.choices, leave_out_misfits=True)
    attempt = Attempt(request, case, reading, request.kind)
    if last and last.request.path == request.path:
        attempt.feed = last.feed
        if last.book and last.book.encoding == request.choices.encoding:
            attempt.book = last.book
    try:
        attempt.outcome = _outcome(attempt, target, watch)
    except InputError as error:
        attempt.problems = error.problems
        if isinstance(error, NotRecognised) and attempt.book:
            seems = what_it_seems(attempt.book, reading, attempt.kind or "")
            attempt.problems += tuple(map(Problem, seems))
        attempt.question = error.topic if isinstance(error, Question) else None
        attempt.is_beyond_the_model = isinstance(error, BeyondTheModel)
    return attempt


def _outcome(attempt: Attempt, target: Case, watch: Watch) -> Outcome:
    request, reading = attempt.request, attempt.reading
    if is_feed(request.path):
        attempt.kind = "gtfs"
        return _whole(_from_feed(attempt, watch), target, request)
    if request.path.is_dir():
        attempt.kind = "scenario"
        return _whole(read_case(request.path, reading, watch), target, request)
    book = attempt.book = attempt.book or Book(request.path, request.choices.encoding)
    attempt.kind = attempt.kind or kind_of(book, request.choices.sheets, watch.part(0, 0.7))
    watch = watch if request.kind or attempt.kind == "scenario" else watch.part(0.7, 1)
    if attempt.kind == "scenario":
        return _whole(read_case(book, reading, watch), target, request)
    table = TableImport(book, target, request.mode == "add", reading, watch)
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
    if request.mode == "new" and not len(case.timetable):
        case = replace(case, scenario=with_default_promises(case.scenario))
    return Outcome(case, summary)


def _whole(read: Case, target: Case, request: Request) -> Outcome:
    name = read.name if request.mode == "new" else target.name
    case = replace(read, name=name, options=blank_project().case.options)
    return Outcome(case, scenario_summary(read.scenario, read.timetable))


def _from_feed(attempt: Attempt, watch: Watch) -> Case:
    from engine.formats.gtfs.feed import Feed  # It loads pandas, which is slow.
    from engine.formats.gtfs.reader import read_line

    request = attempt.request
    feed = attempt.feed = attempt.feed or Feed(request.path)
    names = {route.id: route.name for route in feed.routes}
    attempt.routes = tuple(filter(names.__contains__, request.routes)) or (feed.routes[0].id,)
    name = " + ".join(dict.fromkeys(names[route] for route in attempt.routes))
    attempt.dates = feed.dates(*attempt.routes)
    if not attempt.dates:
        raise InputError(tr("Route {route} has no trips on any date.", route=name))
    shared = set(attempt.dates).intersection(*map(feed.dates, attempt.routes))
    usual = _usual_date(shared or attempt.dates)
    attempt.date = request.date if request.date in attempt.dates else usual
    assert attempt.date
    scenario, timetable, notes = read_line(
        feed,
        attempt.routes,
        attempt.date,
        watch.reach,
        leave_out_misfits=request.choices.leave_out_misfits,
    )
    attempt.reading.notes += notes
    return Case(name, scenario, timetable)


def _usual_date(dates: Collection[dt.date]) -> dt.date:
    """The next working day of the feed, or its first if it has run out."""
    today = dt.date.today()
    return min(dates, key=lambda date: (date.weekday() >= 5, date < today, date))
