"""Which parts to read of a table that holds several: days, months, scenarios, kinds of ticket."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.imports.parts.divisions import EVERY_PART, Division, combined
from engine.formats.tables.reading import Question, Reading, listed
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.words import key, words
from engine.text import tr

MEAN, WEEKDAYS = "mean", "weekdays"
MOST_DAYS_KEPT = 62

_NOT_CHOSEN = -2
_WEEK = words("monday, tuesday, wednesday, thursday, friday, saturday, sunday")
_WORKING_DAYS = (*_WEEK[:5], *(day[:3] for day in _WEEK[:5]))


class Part(NamedTuple):
    """Its `rows` count with this `weight`."""

    name: str
    rows: Flags
    weight: float = 1.0


class Chosen(NamedTuple):
    """Record k is in part `names[codes[k]]`. A negative code is EVERY_PART, or none."""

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
        """Too many to keep come as their mean."""
        if len(self.names) > MOST_DAYS_KEPT:
            yield Part("", self.rows, 1 / len(self.names))
            return
        for number, name in enumerate(self.names):
            yield Part(name, (self.codes == number) | (self.codes == EVERY_PART))


def choose_parts(
    divisions: Sequence[Division], size: int, sheet: Sheet, reading: Reading, *, several: bool
) -> Chosen:
    """As the user asked: one, or `several` if the reader can take their mean. Else a Question."""
    divisions = [each for each in divisions if len(each.names) > 1]
    added = [each for each in divisions if is_added_up(each, reading)]
    titles = (each.title for each in divisions if not each.is_day)
    reading.addable = tuple(dict.fromkeys((*reading.addable, *titles)))
    for each in added:
        text = tr(
            "The rows of every “{title}” are added up: {names}.",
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
    picked = _Offer(divisions, values, sheet, reading).pick(several)
    codes = np.full(numbers.max() + 1, _NOT_CHOSEN)
    codes[numbers[firsts[picked]]] = np.arange(len(picked))
    return Chosen(
        [_label(values[k]) for k in picked], np.where(everywhere, EVERY_PART, codes[numbers])
    )


def is_added_up(division: Division, reading: Reading) -> bool:
    return not division.is_day and key(division.title) in map(key, reading.choices.added_up)


def _label(values: Sequence[str]) -> str:
    return " · ".join(values)


class _Offer:
    """Each part has one of its `values` for each of the `divisions`."""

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
            text = tr("Only {day} is read, of {count} days.", day=names[0], count=len(self._labels))
        else:
            reading.find(day=MEAN, days=tuple(names))
            text = tr(
                "This is the mean of {count} days: {days}.", count=len(names), days=listed(names)
            )
            calendar_dates(self._dates, reading if WEEKDAYS in map(key, asked) else None)
        reading.note(text)
        return picked

    def _words(self, value: str) -> set[str]:
        """All by which the user may ask for this value."""
        found = {key(value), key(value).lstrip("0") or key(value)}
        if date := self._dates.get(value):
            found |= {key(date.isoformat()), _WEEK[date.weekday()], _WEEK[date.weekday()][:3]}
        return found | ({WEEKDAYS} if found.intersection(_WORKING_DAYS) else set())

    def _matching(self, asked: list[str], several: bool) -> list[int]:
        """Values of one column are alternatives, and those of different columns must all hold."""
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
                "The table repeats itself for each “{titles}”, and those are not added up unasked. "
                "One is needed: {days}.",
                titles=_label(titles),
                days=names,
            )
        else:
            message = tr("The table holds several days, and one is needed: {days}.", days=names)
        if missing:
            message = f"{tr('There is no “{name}”.', name=missing)} {message}"
        return Question("repeats" if titles else "day", self._sheet.problem(message))
