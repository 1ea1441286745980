"""The wizard's rows for tables of several days, for fare gates' records and for counts."""

from PySide6.QtCore import QObject, QSignalBlocker, Signal
from PySide6.QtWidgets import QFormLayout, QSpinBox, QWidget

from engine.formats.imports.parts.choice import MEAN, WEEKDAYS
from engine.formats.tables.words import key
from engine.model.clock import format_clock
from engine.text import tr
from railplan_gui.appearance.number_box import NumberBox
from railplan_gui.importing.attempt import Attempt
from railplan_gui.importing.pickers import Picker, TickList

_INTERVALS_MIN = (1, 2, 5, 10, 15, 20, 30, 60)
# The time zones: every whole hour, and those between that are in use.
_OFFSETS_MIN = sorted({*range(-720, 841, 60), -210, 210, 270, 330, 345, 390, 570, 630})
_MOST_DAYS_LISTED = 1000


def days_offered(attempt: Attempt) -> tuple[dict[str, str], str]:
    """The days to choose from, as labels by value, and the value that is chosen."""
    reading = attempt.reading
    days, working, offers = reading.days, reading.working_days, {}
    if attempt.kind == "demand":
        offers[MEAN] = tr("The mean of several days")
        if 1 < len(working) < len(days):
            offers[WEEKDAYS] = tr("The mean of the {count} weekdays", count=len(working))
    is_working = WEEKDAYS in offers and reading.found.days == working
    listed = {day: day for day in days[:_MOST_DAYS_LISTED]}
    return offers | listed, WEEKDAYS if is_working else reading.found.day


def days_meant(day: str) -> tuple[str, ...]:
    return (WEEKDAYS, MEAN) if day == WEEKDAYS else ()


class DemandOptions(QObject):
    chosen = Signal(object)  # New values of the reading's choices, by name.

    def __init__(self, form: QFormLayout) -> None:
        super().__init__(form)
        self._form = form
        self.days = TickList(
            tr("The plan is made for the mean. Each day is kept to test it on."), rows_in_sight=5
        )
        self.added_up = TickList(
            tr("Tick a column whose values are parts of one day, such as kinds of ticket."),
            rows_in_sight=3,
        )
        self.interval, self.offset = Picker(), Picker()
        self.mean_km = NumberBox(decimals=1, maximum=500)
        self.mean_km.setKeyboardTracking(False)
        self.mean_km.setSuffix(" " + tr("km"))
        self.mean_km.setSpecialValueText(tr("Not known"))
        self.mean_km.setToolTip(
            tr("How far passengers ride on the line, from a survey or the annual report.")
        )
        self.days_summed = QSpinBox(minimum=1, maximum=366)
        self.days_summed.setKeyboardTracking(False)
        self.days_summed.setToolTip(
            tr("If each count is the total of several days, it is divided by their number.")
        )
        self.days_summed.valueChanged.connect(self._pick_days_summed)
        self.days.picked.connect(self._pick_days)
        self.added_up.picked.connect(self._pick_added)
        self.interval.picked.connect(self._pick_interval)
        self.offset.picked.connect(self._pick_offset)
        self.mean_km.valueChanged.connect(self._pick_mean_km)

    def add_rows(self) -> None:
        rows: list[tuple[str, QWidget]] = [
            (tr("Days to average"), self.days),
            (tr("Rows to add up"), self.added_up),
            (tr("Days in each count"), self.days_summed),
            (tr("Interval length"), self.interval),
            (tr("Time zone"), self.offset),
            (tr("Mean journey length"), self.mean_km),
        ]
        for title, widget in rows:
            self._form.addRow(title, widget)

    def show_attempt(self, attempt: Attempt) -> None:
        reading, found, asked = attempt.reading, attempt.reading.found, attempt.request.choices
        has_local_time = attempt.kind in ("demand", "timetable")
        self._form.setRowVisible(self.days, bool(found.days))
        self.days.offer({day: day for day in reading.days[:_MOST_DAYS_LISTED]}, found.days)
        self._form.setRowVisible(self.added_up, bool(reading.addable))
        added = [title for title in reading.addable if key(title) in map(key, asked.added_up)]
        self.added_up.offer(
            {t: tr("All values of “{title}”", title=t) for t in reading.addable}, added
        )
        self._form.setRowVisible(self.interval, bool(found.interval_s))
        lengths = ((60 * n, tr("{minutes} min", minutes=n)) for n in _INTERVALS_MIN)
        self.interval.offer(lengths, found.interval_s)
        self._form.setRowVisible(self.offset, has_local_time and found.utc_offset_s is not None)
        self.offset.offer(((60 * n, _zone(n)) for n in _OFFSETS_MIN), asked.utc_offset_s)
        self._form.setRowVisible(self.mean_km, bool(found.mean_km) or attempt.question == "mean_km")
        self._form.setRowVisible(
            self.days_summed, "months" in reading.doubts or asked.days_summed > 1
        )
        with QSignalBlocker(self):
            self.mean_km.setValue(asked.mean_km)
            self.days_summed.setValue(asked.days_summed)

    def _pick_days(self, days: tuple[str, ...]) -> None:
        self.chosen.emit({"day": "", "days": days})

    def _pick_added(self, titles: tuple[str, ...]) -> None:
        self.chosen.emit({"added_up": titles, "day": "", "days": ()})

    def _pick_days_summed(self, days: int) -> None:
        self.chosen.emit({"days_summed": days})

    def _pick_interval(self, seconds: int) -> None:
        self.chosen.emit({"interval_s": seconds})

    def _pick_offset(self, seconds: int) -> None:
        self.chosen.emit({"utc_offset_s": seconds, "day": "", "days": ()})

    def _pick_mean_km(self, km: float) -> None:
        self.chosen.emit({"mean_km": km})


def _zone(minutes: int) -> str:
    return tr(
        "UTC{sign}{time}", sign="−" if minutes < 0 else "+", time=format_clock(abs(minutes) * 60)
    )
