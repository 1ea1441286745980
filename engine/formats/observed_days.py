"""Days of demand to test a plan on, from files of one day or several."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from engine.errors import InputError, Problem
from engine.formats.imports.demand.reader import read_demand_and_days
from engine.formats.imports.parts.choice import MOST_DAYS_KEPT
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Question, Reading
from engine.model.project import DemandDay
from engine.model.scenario import Scenario
from engine.text import tr


def load_days(
    paths: Sequence[Path], scenario: Scenario, notify: Callable[[str], object], monitor: ReadMonitor
) -> tuple[DemandDay, ...]:
    """Read files of any layout. A file's only day is named after it, and all names differ."""
    days: dict[str, DemandDay] = {}
    for k, path in enumerate(paths):
        part = monitor.part(k / len(paths), (k + 1) / len(paths))
        for day in _days_in(path, scenario, notify, part):
            name = day.name
            while name in days:
                name = f"{name} ({len(days) + 1})"
            days[name] = replace(day, name=name)
            for note in replace(scenario, demand=day.demand).left_out_notes():
                notify(f"{name}: {note}")
    return tuple(days.values())


def _days_in(
    path: Path, scenario: Scenario, notify: Callable[[str], object], monitor: ReadMonitor
) -> tuple[DemandDay, ...]:
    book, reading = Book(path), Reading(scenario=scenario)
    try:
        days: tuple[DemandDay, ...] = (
            DemandDay(path.stem, read_demand_and_days(book, reading, monitor).demand),
        )
    except Question as question:
        if question.topic != "day":
            raise
        reading = Reading(Choices(days=reading.days), scenario)
        if not (several := read_demand_and_days(book, reading, monitor).days):
            text = tr("It has too many days to test on: at most {limit}.", limit=MOST_DAYS_KEPT)
            raise InputError(Problem(text, file=path.name)) from None
        reading.doubts.pop("day", None)  # It is about their mean, which is not wanted here.
        days = several
    for remark in reading.remarks():
        notify(f"{path.name}: {remark}")
    return days
