"""What the user has decided about a file, and what reading it finds."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from engine.errors import InputError, Problem
from engine.formats.tables.sheet import Position, Sheet
from engine.model.scenario import Scenario
from engine.text import tr

NO_HEADER = -1
NO_COLUMN = -1
MOST_PROBLEMS = 1000
_MOST_LISTED = 8

# What a question or a doubt is about. The window and the command line offer an answer by it.
Topic = Literal[
    "encoding",
    "decimal",
    "day",
    "repeats",
    "layout",
    "columns",
    "hidden",
    "utc",
    "dates",
    "duration",
    "stations",
    "totals",
    "motion",
    "metres",
    "minutes",
    "summed",
    "platforms",
    "clock",
    "filled",
    "unnamed",
    "duplicates",
    "origins",
    "span",
    "taps",
    "months",
    "distances",
    "mean_km",
    "fit",
    "joins",
    "headway",
    "direction",
    "routes",
]


@dataclass(frozen=True)
class Choices:
    """The user's decisions about a file, each of which overrides what would be detected."""

    encoding: str = ""
    sheets: tuple[str, ...] = ()
    layout: str = ""
    header_row: int | None = None  # Counted from 0, or NO_HEADER.
    columns: Mapping[str, int] = field(default_factory=dict)  # Each role's, from 0, or NO_COLUMN.
    decimal: str = ""  # The decimal mark: "." or ",".
    day: str = ""  # Which one to read from a table of several days.
    origins: str = ""  # Whether a matrix has them as its "rows" or its "columns".
    span: tuple[int, int] | None = None  # When demand that gives no times arrives.
    profile: str = ""  # How that demand is spread over the span.
    stations: Mapping[str, str] = field(default_factory=dict)  # By the file's name; "" for none.
    leave_out_misfits: bool = False  # Else a trip that does not fit the line is an error.
    platforms: str = ""  # "join" or "apart", for names that seem to be one station's platforms.
    titles: Mapping[str, str] = field(default_factory=dict)  # `columns`, by title or letter.
    days: tuple[str, ...] = ()  # Several days, whose mean is wanted. It overrides `day`.
    added_up: tuple[str, ...] = ()  # Titles of columns whose values are parts of one whole.
    utc_offset_s: int | None = None  # How far local time is ahead of the table's.
    days_summed: int = 1  # How many days each count is the total of.
    interval_s: int = 0  # The length of the intervals into which single journeys are counted.
    mean_km: float = 0.0  # The mean journey, for demand that is estimated from entries and exits.
    access_s: Mapping[str, int] = field(default_factory=dict)  # To the line, from outside stations.


class Question(InputError):
    """The file can be read in several ways, and the choice named by `topic` would settle it."""

    def __init__(self, topic: Topic, *problems: Problem) -> None:
        super().__init__(*problems)
        self.topic = topic


class NotRecognised(InputError):
    """The sheet does not hold the kind of table that was looked for."""


@dataclass
class Reading:
    """One attempt at a file. Its findings outlive an error, so that they can be corrected.

    `scenario` is what the file is read into: it gives station names and the service day.
    `doubts` are assumptions that the user should confirm; `notes` only inform.
    """

    choices: Choices = field(default_factory=Choices)
    scenario: Scenario = field(default_factory=Scenario)
    file: str = ""  # The name of the file that was opened last.
    found: Choices = field(default_factory=Choices)  # What was detected or chosen, and so used.
    days: tuple[str, ...] = ()  # The days, or other parts, that the table holds.
    working_days: tuple[str, ...] = ()  # Those of the `days` that are Monday to Friday.
    addable: tuple[str, ...] = ()  # Titles of the columns that tell repeated rows apart.
    private_columns: tuple[int, ...] = ()  # Card numbers, which are never shown.
    unknown_stations: dict[str, str] = field(default_factory=dict)  # With the likeliest match.
    notes: list[str] = field(default_factory=list)
    doubts: dict[Topic, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def find(self, **detected: Any) -> None:
        """Record what was detected, under the names of `Choices`."""
        self.found = replace(self.found, **detected)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def doubt(self, topic: Topic, text: str) -> None:
        """Record an assumption to be checked. The first on each topic stands for the others."""
        self.doubts.setdefault(topic, text)

    def extend_doubt(self, topic: Topic, text: str) -> None:
        """Record an assumption that must be told even if its topic has one already."""
        if text not in (known := self.doubts.get(topic, "")):
            self.doubts[topic] = f"{known} {text}".strip()

    def remarks(self) -> list[str]:
        """The notes, and then the doubts marked as such."""
        return [*self.notes, *(tr("Check: {doubt}", doubt=d) for d in self.doubts.values())]

    def adopt(self, part: "Reading", table: str) -> None:
        """Take over what was found in one of several tables: that in the file or sheet `table`."""
        if part.days:
            self.days = part.days
            self.find(day=part.found.day)

        def placed(text: str) -> str:
            return tr("In {table}: {note}", table=table, note=text) if table else text

        for text in part.notes:
            self.note(placed(text))
        for text in part.doubts.values():
            self.note(tr("Check: {doubt}", doubt=placed(text)))

    def refuse(self, *problems: Problem) -> None:
        """Record faults, which `raise_problems` later raises together."""
        self.problems += problems[: max(0, MOST_PROBLEMS - len(self.problems))]

    def refuse_once(self, problem: Problem) -> None:
        """Refuse a fault, such as an unknown name, that one change mends wherever it occurs."""
        if all(known.message != problem.message for known in self.problems):
            self.refuse(problem)

    @contextmanager
    def refusing_at(self, sheet: Sheet, at: Position, *, once: bool = False) -> Iterator[None]:
        """Record an InputError that the block raises as a problem at this cell, and carry on."""
        try:
            yield
        except InputError as error:
            (self.refuse_once if once else self.refuse)(sheet.problem(str(error), *at))

    def raise_problems(self) -> None:
        if self.problems:
            raise InputError(*dict.fromkeys(self.problems))


def listed(items: Iterable[object]) -> str:
    """The first few items, for a message."""
    names = [str(item) for item in items]
    shown = ", ".join(names[:_MOST_LISTED])
    if len(names) <= _MOST_LISTED:
        return shown
    return tr("{names} and {count:,} more", names=shown, count=len(names) - _MOST_LISTED)
