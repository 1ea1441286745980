"""The demand: a day profile, and an origin-destination matrix for each interval."""

from collections.abc import Callable

import numpy as np
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton, QVBoxLayout, QWidget

from engine.edits import demand as edits
from engine.edits.demand import Interval
from engine.model.demand import Demand, whole_people
from engine.model.fields import Field
from engine.text import phrase, tr
from railplan_gui.editors.choosers import Chooser
from railplan_gui.editors.demand.day_profile import DayProfile
from railplan_gui.editors.demand.model import MatrixModel, set_demand
from railplan_gui.editors.demand.scaling import ScaleMenu
from railplan_gui.editors.demand.table import MatrixTable
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.prompt import Prompt
from railplan_gui.project.document import Document

_FROM = Field(phrase("From"), phrase("Passengers arrive evenly from this time."), "clock")
_TO = Field(phrase("To"), phrase("Half past midnight is 24:30."), "clock")
# Fare-gate records can make an interval of every row; the list shows those near the current one.
_LISTED_EACH_WAY = 500
_USUAL_START = 7 * 3600


class DemandEditor(Editor):
    def __init__(self, document: Document) -> None:
        self._model = MatrixModel(document)
        table, page, self.profile = MatrixTable(self._model), QWidget(), DayProfile()
        column = QVBoxLayout(page)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.profile)
        column.addWidget(table)
        super().__init__(document, table, page)
        self._listed: list[Interval | None] = [None]
        self.chooser = Chooser(tr("Interval"), 14)
        self.earlier = self._stepper("interval-previous", tr("Earlier interval"), -1)
        self.tools.addWidget(self.chooser)
        self.later = self._stepper("interval-next", tr("Later interval"), 1)
        self.tools.addSeparator()
        self.scale = ScaleMenu(self, self._model)
        self._add_menu("hourly", self._interval_menu())
        self._add_menu("percent", self.scale)
        table.row_actions += self.scale.selection
        self.fit = QAction(tr("Fit"), self, checkable=True)
        self.fit.setToolTip(tr("Shrink the cells until the whole matrix is in sight."))
        self.fit.toggled.connect(table.set_fitted)
        self.show_tool("matrix-fit", self.fit)
        self.add_clipboard_tools()
        self._remove_unknown = EditorAction(self, tr("Remove that demand"), "", self._drop_unknown)
        self.chooser.activated.connect(self._chosen)
        self.profile.interval_clicked.connect(self.show_interval)

    @property
    def interval(self) -> Interval | None:
        return self._model.interval

    def show_interval(self, interval: Interval | None) -> None:
        self.table.commit_typing()
        self._model.interval = interval
        self.invalidate()

    def refresh(self) -> None:
        super().refresh()
        scenario, intervals = self.document.scenario, self._model.intervals
        at = (self.interval and intervals.position(self.interval)) or 0
        near = range(
            max(0, at - _LISTED_EACH_WAY), min(len(intervals.start), at + _LISTED_EACH_WAY)
        )
        self._listed = [None, *map(intervals.at, near)]
        texts = [str(interval or tr("Whole day")) for interval in self._listed]
        self.chooser.offer(texts, self._listed.index(self.interval))
        self.earlier.setEnabled(self.interval is not None)
        self.later.setEnabled(self.interval != self._listed[-1])
        self.retime.setEnabled(self.interval is not None)
        self.delete.setEnabled(self.interval is not None)
        self.add_periods.setEnabled(bool(self._missing_periods()))
        day = (scenario.opens, scenario.closes) if scenario.periods else ()
        self.profile.show_demand(intervals, self.interval, day)

    def show_empty_state(self) -> bool:
        scenario = self.document.scenario
        if len(scenario.stations) < 2:
            advice = tr("Demand runs between stations. Enter them on the Stations page, or import.")
            self.empty.say(tr("The stations come first"), advice, [self.import_file])
            return True
        by_periods = [self.add_periods] if scenario.periods else []
        self.empty.say(
            tr("Say who travels, and when"),
            tr("Each interval has a matrix of passengers by origin and destination to fill in."),
            [*by_periods, self.add, self.paste, self.import_file],
        )
        return not len(scenario.demand)

    def advise(self) -> None:
        scenario, matrix = self.document.scenario, self._model.matrix
        chosen = self.table.selection_mask()
        for command in self.scale.selection:
            command.setEnabled(bool(chosen.any()))
        if problem := next((p for p in scenario.problems if p.table == "demand"), None):
            fixes = [] if problem.row is None else [self._remove_unknown]
            self.notice.say(problem.message, "bad", fixes)
            return
        notes = [tr("This matrix: {count} passengers.", count=whole_people(matrix.sum()))]
        if scenario.demand.estimated:
            notes.append(tr("It is an estimate from counts of entries and exits."))
        if days := self.document.case.days:
            notes.append(tr("{count} observed days are kept for the stress test.", count=len(days)))
        if not matrix.any():
            notes.append(tr("Type the numbers, or paste a matrix copied in Excel."))
        elif chosen.sum() > 1:
            notes.append(tr("Selected: {count}.", count=whole_people(matrix[chosen].sum())))
        elif chosen.any():
            notes.append(self._model.describe(tuple(np.argwhere(chosen)[0].tolist())))
        self.notice.say(" ".join(notes + (scenario.left_out_notes() if scenario.periods else [])))

    def _interval_menu(self) -> QMenu:
        self.add = EditorAction(self, tr("Add an interval…"), "", self._ask_new)
        self.add_periods = EditorAction(
            self, tr("Add an interval for each period"), "", self._add_periods
        )
        self.retime = EditorAction(self, tr("Change this interval's times…"), "", self._ask_times)
        self.delete = EditorAction(self, tr("Delete this interval"), "", self._delete)
        intervals = QMenu(tr("Intervals"), self)
        intervals.addActions([self.add, self.add_periods, self.retime, self.delete])
        return intervals

    def _stepper(self, icon_name: str, text: str, step: int) -> EditorAction:
        def go() -> None:
            self._chosen(self.chooser.currentIndex() + step)

        command = EditorAction(self, text, text, go)
        self.show_tool(icon_name, command, labelled=False)
        return command

    def _add_menu(self, icon_name: str, menu: QMenu) -> None:
        self.show_tool(icon_name, menu.menuAction())
        button = self.tools.widgetForAction(menu.menuAction())
        assert isinstance(button, QToolButton)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def _chosen(self, position: int) -> None:
        self.show_interval(self._listed[position])

    def _missing_periods(self) -> list[Interval]:
        spans = {
            Interval(p.start, p.end) for p in self.document.scenario.periods if p.start < p.end
        }
        return sorted(span for span in spans if self._model.intervals.position(span) is None)

    def _add(self, intervals: list[Interval]) -> None:
        demand = edits.add_intervals(self.document.scenario, intervals)
        set_demand(self.document, tr("Add intervals"), demand)
        self.show_interval(intervals[0])
        self.table.go_to((0, 0))

    def _add_periods(self) -> None:
        self._add(self._missing_periods())

    def _ask_span(self, title: str, usual: Interval, apply: Callable[[Interval], None]) -> None:
        explanation = tr(
            "Passengers arrive evenly over an interval. Where two overlap, they add up."
        )
        questions = [(_FROM, usual.start), (_TO, usual.end)]
        Prompt(self, title, explanation, questions, lambda *span: apply(Interval(*span))).open()

    def _ask_new(self) -> None:
        ends, periods = self._model.intervals.end, self.document.scenario.periods
        start = int(ends.max()) if ends.size else periods[0].start if periods else _USUAL_START
        usual = Interval(start, start + 3600)
        self._ask_span(tr("Add an interval"), usual, lambda new: self._add([new]))

    def _ask_times(self) -> None:
        old, title = self.interval, tr("Change the interval")
        assert old

        def retime(new: Interval) -> None:
            demand = edits.retime_interval(self.document.scenario.demand, old, new)
            set_demand(self.document, title, demand)
            self.show_interval(new)

        self._ask_span(title, old, retime)

    def _delete(self) -> None:
        demand = edits.delete_interval(self.document.scenario.demand, self.interval)
        self._remove(tr("Delete an interval"), demand)

    def _drop_unknown(self) -> None:
        self._remove(tr("Remove demand"), edits.without_unknown_stations(self.document.scenario))

    def _remove(self, text: str, left: Demand) -> None:
        lost = self.document.scenario.demand.total - left.total
        set_demand(self.document, text, left)
        note = tr("{count} passengers were removed from the demand.", count=whole_people(lost))
        self.document.announced.emit(note)
