"""What the user has decided about a file, and what reading it finds."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from engine.errors import InputError, Problem
from engine.model.scenario import Scenario
from engine.text import tr

NO_HEADER = -1
NO_COLUMN = -1
MOST_PROBLEMS = 1000
_MOST_LISTED = 8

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
    "twins",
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
    """Each overrides what would be detected. Rows and columns count from 0."""

    encoding: str = ""
    sheets: tuple[str, ...] = ()
    layout: str = ""
    header_row: int | None = None
    columns: Mapping[str, int] = field(default_factory=dict)
    decimal: str = ""
    day: str = ""  # Which one to read from a table of several days.
    origins: str = ""  # "rows" or "columns" of a matrix.
    span: tuple[int, int] | None = None  # When demand that gives no times arrives.
    profile: str = ""  # How that demand is spread over the span.
    stations: Mapping[str, str] = field(default_factory=dict)  # "" leaves a name's rows out.
    leave_out_misfits: bool = False  # Else a trip that does not fit the line is an error.
    platforms: str = ""  # "join" or "apart", for names that seem to be one station's platforms.
    titles: Mapping[str, str] = field(default_factory=dict)  # `columns`, by title or letter.
    days: tuple[str, ...] = ()  # Several days, whose mean is wanted. It goes before `day`.
    added_up: tuple[str, ...] = ()  # Titles of columns whose values are parts of one whole.
    utc_offset_s: int | None = None  # How far local time is ahead of the table's.
    days_summed: int = 1  # How many days each count is the total of.
    interval_s: int = 0  # Into which single journeys are counted.
    mean_km: float = 0.0  # Of the journeys that are estimated from entries and exits.
    access_s: Mapping[str, int] = field(default_factory=dict)  # From outside `stations`.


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
    found: Choices = field(default_factory=Choices)
    days: tuple[str, ...] = ()
    working_days: tuple[str, ...] = ()  # Those of the `days` that are Monday to Friday.
    addable: tuple[str, ...] = ()  # Titles of the columns that tell repeated rows apart.
    private_columns: tuple[int, ...] = ()  # Card numbers, which are never shown.
    unknown_stations: dict[str, str] = field(default_factory=dict)  # With the likeliest match.
    notes: list[str] = field(default_factory=list)
    doubts: dict[Topic, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def find(self, **detected: Any) -> None:
        self.found = replace(self.found, **detected)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def doubt(self, topic: Topic, text: str) -> None:
        """The first on each topic stands for the others."""
        self.doubts.setdefault(topic, text)

    def remarks(self) -> list[str]:
        """The notes, and then the doubts marked as such."""
        return [*self.notes, *(tr("Check: {doubt}", doubt=d) for d in self.doubts.values())]

    def adopt(self, part: "Reading", table: str) -> None:
        """Pass on what was found in one of several tables."""
        if part.days:
            self.days = part.days
            self.find(day=part.found.day)
        for text in part.notes:
            self.note(tr("In {table}: {note}", table=table, note=text))
        for text in part.doubts.values():
            self.note(tr("Check: {doubt}", doubt=tr("In {table}: {note}", table=table, note=text)))

    def refuse(self, *problems: Problem) -> None:
        self.problems += problems[: max(0, MOST_PROBLEMS - len(self.problems))]

    def refuse_once(self, problem: Problem) -> None:
        """For a fault such as an unknown name, which one change mends wherever it occurs."""
        if all(known.message != problem.message for known in self.problems):
            self.refuse(problem)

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
