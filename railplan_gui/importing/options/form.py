"""The form that shows how the file is read, in which every finding can be overridden."""

import datetime as dt
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSizePolicy,
    QSpinBox,
    QWidget,
)

from engine.edits.completion.places import Places
from engine.errors import InputError
from engine.formats.imports.demand.layouts import MATRIX
from engine.formats.imports.demand.matrix.axes import COLUMNS, ROWS
from engine.formats.imports.demand.profile import CURRENT, PROFILES
from engine.formats.imports.demand.reader import span_of
from engine.formats.imports.kinds import KINDS, Kind
from engine.formats.imports.timetable.trips import platforms
from engine.formats.tables.files.encoding import ENCODINGS
from engine.formats.tables.reading import NO_HEADER, Choices
from engine.model.clock import format_clock, parse_clock
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.importing.attempt import Attempt, ImportRequest
from railplan_gui.importing.files import choose_file
from railplan_gui.importing.layouts import layouts_of
from railplan_gui.importing.options.columns import ColumnsForm
from railplan_gui.importing.options.date_picker import DatePicker
from railplan_gui.importing.options.demand import DemandOptions, days_meant, days_offered
from railplan_gui.importing.options.empty_runs import EmptyRunsForm
from railplan_gui.importing.pickers import Picker, TickList

if TYPE_CHECKING:
    from engine.formats.gtfs.feed import Route

_FROM_FILE = "…"  # The choice of day profile that asks for a file.
_LAST_HEADER_ROW = 100_000


class Options(QWidget):
    """`request` is what the user has asked for so far; `changed` says that it is new."""

    changed = Signal()

    def __init__(self, request: ImportRequest) -> None:
        super().__init__()
        self.request = request
        self.kind, self.layouts, self.origins, self.day = Picker(), Picker(), Picker(), Picker()
        self.encoding, self.decimal, self.profile = Picker(), Picker(), Picker()
        self.platforms = Picker()
        self.routes = TickList(
            tr("Tick several routes to read them as one line."), rows_in_sight=12
        )
        self.date, self.misfits = DatePicker(), QCheckBox(tr("Leave out the trips that do not fit"))
        self.sheets = TickList(tr("Tick several sheets to read them together."), rows_in_sight=6)
        self.columns = ColumnsForm()
        self.empty_runs = EmptyRunsForm()
        self.header = QSpinBox()
        self.header.setSpecialValueText(tr("No header"))
        self.header.setKeyboardTracking(False)
        self.start, self.end = QLineEdit(), QLineEdit()
        self.span_fault = label(role="bad", wrap=True)
        self._span = QHBoxLayout()
        for widget in (self.start, label("–"), self.end):
            self._span.addWidget(widget)
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 10, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.demand = DemandOptions(self._form)
        self._add_rows()
        for row in range(self._form.rowCount()):
            self._form.setRowVisible(row, False)

    def _add_rows(self) -> None:
        self._add_picker(tr("Kind of table"), self.kind, self._pick_kind)
        self._add_picker(tr("Routes to read"), self.routes, self._pick_routes)
        self._add_picker(tr("Date"), self.date, self._pick_date)
        self._add_picker(tr("Sheets"), self.sheets, self._pick_sheets)
        self._add_picker(tr("Text encoding"), self.encoding, self._pick_encoding)
        self._add_picker(tr("Layout"), self.layouts, self._pick_layout)
        self._add_picker(tr("Day to read"), self.day, self._pick_day)
        self.demand.add_rows()
        self._add_picker(tr("Platforms"), self.platforms, self._pick_platforms)
        self._add_picker(tr("Origin stations"), self.origins, self._pick_origins)
        self._add_picker(tr("Spread over the day"), self.profile, self._pick_profile)
        self._form.addRow(tr("Hours covered"), self._span)
        self._form.addRow(self.span_fault)
        self._add_picker(tr("Number format"), self.decimal, self._pick_decimal)
        self._form.addRow(tr("Header row"), self.header)
        for widget in (self.columns, self.misfits, self.empty_runs):
            self._form.addRow(widget)
        self.demand.chosen.connect(self._choose_these)
        self.empty_runs.ticked.connect(self._tick_empty_runs)
        self.empty_runs.places.picked.connect(self._pick_places)
        self.misfits.clicked.connect(self._tick_misfits)
        self.header.valueChanged.connect(self._pick_header)
        self.columns.picked.connect(self._pick_column)
        for edit, name in [(self.start, tr("From")), (self.end, tr("To"))]:
            edit.setAccessibleName(name)
            edit.editingFinished.connect(self._type_span)

    def _add_picker(
        self, title: str, picker: Picker | TickList | DatePicker, slot: Callable[[Any], None]
    ) -> None:
        self._form.addRow(title, picker)
        picker.picked.connect(slot)

    def show_attempt(self, attempt: Attempt) -> None:
        self._show_source(attempt)
        self._show_table(attempt)
        self._show_demand(attempt)
        self.demand.show_attempt(attempt)
        self._form.setRowVisible(self.empty_runs, self.empty_runs.show_attempt(attempt))

    def revise(self, **changes: Any) -> None:
        self.request = replace(self.request, **changes)
        self.changed.emit()

    def choose(self, **choices: Any) -> None:
        self.revise(choices=replace(self.request.choices, **choices))

    def _offer(self, picker: Picker, options: dict[Any, str], current: Any, when: object) -> None:
        """The picker's row shows only `when` that is true."""
        self._form.setRowVisible(picker, bool(when))
        picker.offer(options.items() if when else (), current)

    def _show_source(self, attempt: Attempt) -> None:
        book, feed = attempt.book, attempt.feed
        unfit = ["gtfs", "scenario"] if book and book.is_text else ["gtfs"]
        kinds = [k for k in KINDS if (k not in unfit if book else k == attempt.kind)]
        self._offer(self.kind, {kind: tr(KINDS[kind]) for kind in kinds}, attempt.kind, kinds)
        self._form.setRowVisible(self.routes, feed is not None)
        self.routes.offer(_route_labels(feed.routes) if feed else {}, attempt.routes)
        leave_out = self.request.choices.leave_out_misfits
        self._form.setRowVisible(self.misfits, attempt.is_beyond_the_model or leave_out)
        self.misfits.setChecked(leave_out)
        self._form.setRowVisible(self.date, bool(attempt.dates))
        self.date.offer(attempt.dates, attempt.date)
        several = book is not None and len(book.names) > 1 and attempt.kind != "scenario"
        self._form.setRowVisible(self.sheets, several)
        self.sheets.offer({n: n for n in book.names} if book else {}, attempt.reading.found.sheets)
        encodings = {name: tr(title) for name, title in ENCODINGS.items()}
        encoding = self.request.choices.encoding or attempt.reading.found.encoding
        self._offer(
            self.encoding,
            encodings,
            encoding.removesuffix("-le").removesuffix("-be"),
            book and book.is_text,
        )

    def _show_table(self, attempt: Attempt) -> None:
        found, days = attempt.reading.found, attempt.reading.days
        layouts = {name: tr(title) for name, title in layouts_of(attempt).items()}
        self._offer(self.layouts, layouts, found.layout, layouts)
        answers = {name: tr(title) for name, title in platforms.ANSWERS.items()}
        asks = found.platforms or attempt.question == "platforms"
        self._offer(self.platforms, answers, found.platforms, asks)
        self._offer(self.day, *days_offered(attempt), days)
        if isinstance(title := self._form.labelForField(self.day), QLabel):
            title.setText(tr("Rows to read") if attempt.reading.addable else tr("Day to read"))
        marks = {".": tr("Decimal point: 1,234.5"), ",": tr("Decimal comma: 1.234,5")}
        decimal = found.decimal or self.request.choices.decimal
        self._offer(self.decimal, marks, decimal, decimal or attempt.question == "decimal")
        self._form.setRowVisible(self.header, found.header_row is not None)
        self.header.blockSignals(True)
        self.header.setRange(NO_HEADER + 1, _LAST_HEADER_ROW)
        self.header.setValue((NO_HEADER if found.header_row is None else found.header_row) + 1)
        self.header.blockSignals(False)
        self._form.setRowVisible(self.columns, self.columns.show_attempt(attempt))

    def _show_demand(self, attempt: Attempt) -> None:
        reading, found = attempt.reading, attempt.reading.found
        axes = {ROWS: tr("Down the side (rows)"), COLUMNS: tr("Along the top (columns)")}
        origins = None if "origins" in reading.doubts else found.origins
        self._offer(self.origins, axes, origins, found.layout == MATRIX)
        profiles = {
            name: tr(title)
            for name, title in PROFILES.items()
            if name != CURRENT or len(reading.scenario.demand)
        }
        profile = found.profile or self.request.choices.profile
        if profile and profile not in PROFILES:
            profiles[profile] = Path(profile).name
        profiles[_FROM_FILE] = tr("By a file of hours and shares…")
        self._offer(self.profile, profiles, profile, profile)
        self._form.setRowVisible(self._span, found.span is not None)
        self._form.setRowVisible(self.span_fault, False)
        for edit, time in zip((self.start, self.end), found.span or (), strict=False):
            if not edit.isModified():
                edit.setText(format_clock(time))

    def _afresh(self, **choices: Any) -> Choices:
        """The choices for another table, to which this one's columns and days do not apply."""
        old = self.request.choices
        return Choices(
            encoding=old.encoding, stations=old.stations, access_s=old.access_s, **choices
        )

    def _pick_kind(self, kind: Kind) -> None:
        sheets = () if kind == "scenario" else self.request.choices.sheets
        self.revise(kind=kind, choices=self._afresh(sheets=sheets), mode=None)

    def _pick_sheets(self, sheets: tuple[str, ...]) -> None:
        self.revise(choices=self._afresh(sheets=sheets))

    def _pick_layout(self, layout: str) -> None:
        self.choose(layout=layout, header_row=None, columns={})

    def _pick_routes(self, routes: tuple[str, ...]) -> None:
        self.revise(routes=routes, choices=self._afresh(), places=None)

    def _tick_misfits(self, ticked: bool) -> None:
        self.choose(leave_out_misfits=ticked)

    def _tick_empty_runs(self, ticked: bool) -> None:
        self.revise(empty_runs=ticked)

    def _pick_places(self, places: Places) -> None:
        self.revise(places=places)

    def _pick_date(self, date: dt.date) -> None:
        self.revise(date=date)

    def _pick_encoding(self, encoding: str) -> None:
        self.choose(encoding=encoding)

    def _pick_day(self, day: str) -> None:
        self.choose(day=day, days=days_meant(day))

    def _choose_these(self, choices: dict[str, Any]) -> None:
        self.choose(**choices)

    def _pick_platforms(self, answer: str) -> None:
        self.choose(platforms=answer)

    def _pick_origins(self, origins: str) -> None:
        self.choose(origins=origins)

    def _pick_decimal(self, decimal: str) -> None:
        self.choose(decimal=decimal)

    def _pick_header(self, number: int) -> None:
        self.choose(header_row=number - 1, columns={})

    def _pick_column(self, role: str, column: int) -> None:
        others = {r: k for r, k in self.request.choices.columns.items() if k != column or k < 0}
        self.choose(columns=others | {role: column})

    def _pick_profile(self, profile: str) -> None:
        if profile == _FROM_FILE:
            path = choose_file(self, tr("Choose a day profile"), self.request.path.parent)
            profile = str(path) if path else self.request.choices.profile
        self.choose(profile=profile)

    def _type_span(self) -> None:
        if not (self.start.isModified() or self.end.isModified()):
            return
        try:
            span = span_of(parse_clock(self.start.text()), parse_clock(self.end.text()))
        except InputError as error:
            self.span_fault.setText(str(error))
            self._form.setRowVisible(self.span_fault, True)
            return
        self.start.setModified(False)
        self.end.setModified(False)
        self.choose(span=span)


def _route_labels(routes: Sequence["Route"]) -> dict[str, str]:
    """Messages name a route by its id, so that leads wherever the name does not start with it."""
    return {r.id: r.name if r.name.split(" ")[0] == r.id else f"{r.id} · {r.name}" for r in routes}
