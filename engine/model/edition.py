"""What a published timetable is called and when it holds, on paper and in a GTFS feed alike."""

import datetime as dt
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Any

from engine.errors import InputError, Problem
from engine.text import phrase, tr

# As GTFS spells them. Their positions are those of `datetime.date.weekday`.
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
EVERY_DAY = frozenset(range(len(WEEKDAYS)))

_DAY_NAMES = (
    *(phrase("Monday"), phrase("Tuesday"), phrase("Wednesday"), phrase("Thursday")),
    *(phrase("Friday"), phrase("Saturday"), phrase("Sunday")),
)
_SHORT_NAMES = tuple(name[:3] for name in WEEKDAYS)
_DAY_NUMBERS = {name: day for names in (WEEKDAYS, _SHORT_NAMES) for day, name in enumerate(names)}
_FEWEST_DAYS_AS_SPAN = 3


@dataclass(frozen=True, kw_only=True)
class Edition:
    """Every field is optional. A Problem's `column` names the field at fault.

    Attributes:
        line_name: The line as passengers know it. Without one, its terminals name it.
        version: Any text that tells this timetable from earlier ones.
        start_date: The first date on which the timetable holds.
        end_date: The last date on which it holds.
        weekdays: The days of the week on which it holds, from Monday as 0.
    """

    line_name: str = ""
    version: str = ""
    start_date: dt.date | None = None
    end_date: dt.date | None = None
    weekdays: frozenset[int] = EVERY_DAY

    def __post_init__(self) -> None:
        for name in ("line_name", "version"):
            object.__setattr__(self, name, " ".join(str(getattr(self, name)).split()))
        for name in ("start_date", "end_date"):
            if (date := getattr(self, name)) is not None:
                object.__setattr__(self, name, _as_date(date, name))
        object.__setattr__(self, "weekdays", frozenset(self.weekdays))
        if not self.weekdays or not self.weekdays <= EVERY_DAY:
            raise _refusal(tr("Choose at least one day of the week."), "weekdays")
        if self.start_date and self.end_date:
            if self.end_date < self.start_date:
                raise _refusal(tr("The last date must not be before the first."), "end_date")
            if self.first_shared_date(self) is None:
                message = tr("None of the dates falls on a chosen day of the week.")
                raise _refusal(message, "weekdays")

    def first_shared_date(self, other: "Edition") -> dt.date | None:
        """The first date on which both hold. None if there is none, or if either lacks a date."""
        if not (self.start_date and self.end_date and other.start_date and other.end_date):
            return None
        first, last = max(self.start_date, other.start_date), min(self.end_date, other.end_date)
        days = range(first.toordinal(), last.toordinal() + 1)[: len(WEEKDAYS)]
        shared = self.weekdays & other.weekdays
        return next((d for d in map(dt.date.fromordinal, days) if d.weekday() in shared), None)

    def as_texts(self) -> dict[str, str]:
        """By field, as files hold them. What is not set is empty."""
        return {
            "line_name": self.line_name,
            "version": self.version,
            "start_date": str(self.start_date or ""),
            "end_date": str(self.end_date or ""),
            "weekdays": "" if self.weekdays == EVERY_DAY else format_weekdays(self.weekdays),
        }

    def with_texts(self, **texts: str) -> "Edition":
        """With these fields read from text, as typed or as `as_texts` gives them."""
        values: dict[str, Any] = {name: text.strip() for name, text in texts.items()}
        values |= {n: values[n] or None for n in ("start_date", "end_date") if n in values}
        if "weekdays" in values:
            values["weekdays"] = parse_weekdays(values["weekdays"] or "mon-sun")
        return replace(self, **values)


def parse_weekdays(text: str) -> frozenset[int]:
    """From a list such as "mon-fri,sun". A span may pass the week's end, as "sun-thu" does."""
    days, week = set[int](), len(WEEKDAYS)
    for part in text.lower().split(","):
        ends = [name.strip() for name in re.split("[-–]", part, maxsplit=1)]
        if not set(ends) <= _DAY_NUMBERS.keys():
            message = tr("“{text}” is not a list of days such as mon-fri or sat,sun.", text=text)
            raise _refusal(message, "weekdays")
        first, last = _DAY_NUMBERS[ends[0]], _DAY_NUMBERS[ends[-1]]
        days.update((first + later) % week for later in range((last - first) % week + 1))
    return frozenset(days)


def format_weekdays(days: Collection[int]) -> str:
    """As `parse_weekdays` reads them, in any language."""
    return ",".join("-".join(_SHORT_NAMES[day] for day in ends) for ends in _spans(days))


def weekdays_in_words(days: Collection[int]) -> str:
    """Such as "Monday to Friday", in the user's language."""
    spans = ([tr(_DAY_NAMES[day]) for day in ends] for ends in _spans(days))
    return ", ".join(
        tr("{first} to {last}", first=names[0], last=names[1]) if len(names) > 1 else names[0]
        for names in spans
    )


def _spans(days: Collection[int]) -> Iterator[tuple[int, ...]]:
    """The first and last of several days in a row, and each other day by itself."""
    for first in sorted(day for day in days if day - 1 not in days):
        last = first
        while last + 1 in days:
            last += 1
        if last - first + 1 >= _FEWEST_DAYS_AS_SPAN:
            yield first, last
        else:
            yield from ((day,) for day in range(first, last + 1))


def _as_date(value: object, field: str) -> dt.date:
    if isinstance(value, dt.date):
        return dt.date(value.year, value.month, value.day)  # A datetime loses its time.
    try:
        return dt.date.fromisoformat(str(value))
    except ValueError:
        message = tr("“{text}” is not a date such as 2030-01-31.", text=value)
        raise _refusal(message, field) from None


def _refusal(message: str, field: str) -> InputError:
    return InputError(Problem(message, column=field))
