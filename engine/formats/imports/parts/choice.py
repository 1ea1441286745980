"""Which parts to read of a table that holds several: days, months, scenarios, kinds of ticket."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.imports.parts.day_types import days_of
from engine.formats.imports.parts.divisions import EVERY_PART, Division, combined
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Question, Reading, listed
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.words import key, words
from engine.text import tr

MEAN, WEEKDAYS = "mean", "weekdays"
MOST_DAYS_KEPT = 62

_NOT_CHOSEN = -2
_WEEK = words("monday, tuesday, wednesday, thursday, friday, saturday, sunday")
_SATURDAY = _WEEK.index("saturday")


class Part(NamedTuple):
    """One of the chosen parts. Its `rows` count with this `weight`."""

    name: str
    rows: Flags
    weight: float = 1.0


class Chosen(NamedTuple):
    """Record k is in part `names[codes[k]]`, unless its code is EVERY_PART or _NOT_CHOSEN."""

    names: list[str]
    codes: Ints

    @property
    def rows(self) -> Flags:
        return self.codes != _NOT_CHOSEN

    def without(self, rows: Flags) -> "Chosen":
        return Chosen(self.names, np.where(rows, _NOT_CHOSEN, self.codes))

    def of(self, rows: Flags | Ints) -> "Chosen":
        return Chosen(self.names, self.codes[rows])

    def parts(self) -> Iterator[Part]:
        """Each chosen part, or their mean as one part if they are too many to keep."""
        if len(self.names) > MOST_DAYS_KEPT:
            yield Part("", self.rows, 1 / len(self.names))
            return
        for number, name in enumerate(self.names):
            yield Part(name, (self.codes == number) | (self.codes == EVERY_PART))


def choose_parts(
    divisions: Sequence[Division], size: int, sheet: Sheet, reading: Reading, *, several: bool
) -> Chosen:
    """The parts of a table of `size` records that the user asked for, or else a Question.

    Only a reader that can take their mean allows `several`.
    """
    divisions = [each for each in divisions if len(each.names) > 1]
    added = [each for each in divisions if is_added_up(each, reading)]
    titles = (each.title for each in divisions if not each.is_day)
    reading.addable = tuple(dict.fromkeys((*reading.addable, *titles)))
    for each in added:
        text = tr(
            "The rows are added up over all values of “{title}”: {names}.",
            title=each.title,
            names=listed(each.names),
        )
        reading.note(text)
    divisions = [each for each in divisions if each not in added]
    if not divisions:
        return Chosen([""], np.zeros(size, np.int64))
    everywhere = np.any([each.codes == EVERY_PART for each in divisions], axis=0)
    numbers = combined(*(each.codes for each in divisions))
    own = np.flatnonzero(~everywhere)
    firsts = own[np.unique(numbers[own], return_index=True)[1]]
    values = [tuple(each.names[each.codes[row]] for each in divisions) for row in firsts.tolist()]
    picked = _Parts(divisions, values, sheet, reading).pick(several)
    codes = np.full(numbers.max() + 1, _NOT_CHOSEN)
    codes[numbers[firsts[picked]]] = np.arange(len(picked))
    return Chosen(
        [_label(values[k]) for k in picked], np.where(everywhere, EVERY_PART, codes[numbers])
    )


def keep_one_part(records: Records, divisions: Sequence[Division]) -> None:
    """Drop the records of all parts but the one that the user asked for."""
    chosen = choose_parts(divisions, len(records), records.sheet, records.reading, several=False)
    records.keep(chosen.rows)


def is_added_up(division: Division, reading: Reading) -> bool:
    return not division.is_day and key(division.title) in map(key, reading.choices.added_up)


def _weekday_called(name: str) -> int | None:
    """The one day that a name such as Mon or 周一 stands for. M or Fr could be anything."""
    days = days_of(name) if len(name.encode()) > 2 else ()
    return min(days) if len(days) == 1 else None


def _label(values: Sequence[str]) -> str:
    return " · ".join(values)


class _Parts:
    """The parts that a table holds. Each has one of its `values` for each of the `divisions`."""

    def __init__(
        self,
        divisions: Sequence[Division],
        values: list[tuple[str, ...]],
        sheet: Sheet,
        reading: Reading,
    ) -> None:
        self._divisions, self._values, self._sheet = divisions, values, sheet
        self._reading = reading
        self._labels = [_label(each) for each in values]
        self._dates = calendar_dates(name for each in divisions for name in each.names)
        reading.days = tuple(self._labels)
        reading.working_days = tuple(
            _label(each) for each in values if any(WEEKDAYS in self._words(v) for v in each)
        )

    def pick(self, several: bool) -> list[int]:
        """The numbers of the parts that the user asked for."""
        reading = self._reading
        asked = list(reading.choices.days or filter(None, [reading.choices.day]))
        picked = [k for k, label in enumerate(self._labels) if label in asked]
        if not asked or len(picked) < len(asked):
            picked = self._matching(asked, several)
        names = [self._labels[k] for k in picked]
        if len(picked) > 1 and not several:
            raise self._question(picked)
        if len(picked) == 1:
            reading.find(day=names[0])
            text = tr(
                "Only {day} is read, of the {count} days or parts in the table.",
                day=names[0],
                count=len(self._labels),
            )
        else:
            reading.find(day=MEAN, days=tuple(names))
            text = tr(
                "This is the mean of {count} days: {days}.", count=len(names), days=listed(names)
            )
            calendar_dates(self._dates, reading if WEEKDAYS in map(key, asked) else None)
        reading.note(text)
        return picked

    def _words(self, value: str) -> set[str]:
        """All the keys by which the user may ask for this value."""
        found = {key(value), key(value).lstrip("0") or key(value)}
        if date := self._dates.get(value):
            found.add(key(date.isoformat()))
        weekday = date.weekday() if date else _weekday_called(value)
        if weekday is not None and weekday < len(_WEEK):
            found |= {_WEEK[weekday], _WEEK[weekday][:3]}
            found |= {WEEKDAYS} if weekday < _SATURDAY else set()
        return found

    def _matching(self, asked: list[str], several: bool) -> list[int]:
        """The parts that fit. Values of one column are alternatives; all columns must agree."""
        everything = list(range(len(self._values)))
        wanted: dict[int, set[str]] = {}
        takes_mean = False
        for text in asked:
            whole = [k for k in everything if key(self._labels[k]) == key(text)]
            if len(asked) == len(whole) == 1:
                return whole
            if found := self._values_called(text):
                wanted.setdefault(found[0], set()).update(found[1])
            elif several and key(text) in (MEAN, "average"):
                takes_mean = True
            else:
                raise self._question(everything, text)
        picked = [k for k in everything if all(self._values[k][n] in wanted[n] for n in wanted)]
        told = {tuple(self._values[k][n] for n in wanted) for k in picked}
        if not picked or (len(told) < len(picked) and not takes_mean):
            raise self._question(picked or everything)
        return picked

    def _values_called(self, text: str) -> tuple[int, list[str]] | None:
        """The first division that has such values. “month=1” says which is meant."""
        title, _, value = text.rpartition("=")
        for number, division in enumerate(self._divisions):
            word = key(value if key(title) == key(division.title) else text)
            if names := [name for name in division.names if word in self._words(name)]:
                return number, names
        return None

    def _question(self, among: list[int], missing: str = "") -> Question:
        names = listed(self._labels[k] for k in among)
        titles = [
            each.title
            for number, each in enumerate(self._divisions)
            if not each.is_day and len({self._values[k][number] for k in among}) > 1
        ]
        if titles:
            message = tr(
                "The same rows come again for each “{titles}”. Choose which to read: {days}.",
                titles=_label(titles),
                days=names,
            )
        else:
            message = tr("The table holds several days. Choose which to read: {days}.", days=names)
        if missing:
            message = f"{tr('There is no “{name}”.', name=missing)} {message}"
        return Question("repeats" if titles else "day", self._sheet.problem(message))
