"""The Service page: the bands as a chart and as a table, and whether the timetable follows."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from engine.edits.service import first_bands
from engine.edits.service.bands import unlocked
from engine.errors import Problem
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.search.solution import BandError
from engine.text import tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.notices import Notice
from railplan_gui.service.building.attempts import BuildAttempt
from railplan_gui.service.building.builder import ServiceBuilder
from railplan_gui.service.building.history import TimetableStatus
from railplan_gui.service.model import BandsModel
from railplan_gui.service.overview import Overview
from railplan_gui.service.results import band_results
from railplan_gui.service.table import BandTable
from railplan_gui.service.tools import BandTools
from railplan_gui.service.wording import loss_warning, refusal_text, status_text, where_times_hold

_NOTES_SHOWN = 6


class ServicePage(Editor):
    def __init__(self, builder: ServiceBuilder, optimise: QAction) -> None:
        """`optimise` searches for a service plan."""
        self._builder, self._model = builder, BandsModel(builder)
        self.overview, self.status = Overview(), Notice()
        table = BandTable(self._model)
        page = QSplitter(Qt.Orientation.Vertical, handleWidth=1, childrenCollapsible=False)
        super().__init__(builder.document, table, page)
        self._lay_out(page)
        self.chart = self.overview.chart
        self.band_tools = BandTools(self, builder)
        self.add_clipboard_tools()
        self._suggestion: ServicePlan | None = None
        self._notes: tuple[str, ...] = ()
        tip = tr("Build the timetable from this service plan. Pinned trips stay.")
        self._rebuild = EditorAction(self, tr("Rebuild the timetable"), tip, builder.rebuild)
        tip = tr("Replace the bands with those that are drawn dashed.")
        self._suggested = EditorAction(self, tr("Use the suggestion"), tip, self._use_suggestion)
        self._starts = [
            optimise,
            self._start(tr("One band for the day"), first_bands.one_band),
            self._start(tr("Bands from the periods"), first_bands.bands_by_period),
            self.paste,
            self.import_file,
        ]
        table.rows_deleted.connect(self.band_tools.delete.trigger)
        table.routes_wanted.connect(self.band_tools.routes.trigger)
        self.chart.clicked.connect(self._select)
        self.chart.dragged.connect(builder.edit)
        builder.state_changed.connect(self.invalidate)
        builder.warm_up.finished.connect(self.invalidate)

    def refresh(self) -> None:
        builder, case = self._builder, self.document.case
        outcome, status = builder.outcome, builder.history.status(case)
        refusal = outcome.refusal if outcome else None
        if not builder.pending:
            self._notes = outcome.notes if outcome and status.up_to_date else ()
        self._suggestion, self._model.refusals = None, ()
        if isinstance(refusal, BandError):
            self._suggestion, bands = refusal.suggestion, unlocked(case.service).bands
            rows = [row for row, band in enumerate(bands) if band == refusal.band]
            self._model.refusals = [Problem(str(refusal), "service", r, "headway_s") for r in rows]
        self._show_results(status)
        super().refresh()
        self.overview.show_plan(case, {row for row, _ in self._model.problems}, self._suggestion)
        self._show_status(outcome, status)
        builder.check()

    def show_empty_state(self) -> bool:
        if problems := self.document.scenario.problems:
            advice = tr(
                "A service plan needs the line and its day first. {reason}",
                reason=problems[0].message,
            )
            self.empty.say(tr("Plan the service"), advice, [self.import_file])
        else:
            advice = tr(
                "A service plan divides the day into a few bands, such as “07:00 to 09:30, every "
                "3:30”, and Railplan builds the timetable from it.\nLet the optimiser find the "
                "bands, or start with headways that carry the demand and change them yourself."
            )
            self.empty.say(tr("Plan the service"), advice, self._starts)
        return not self._model.records

    def advise(self) -> None:
        self.band_tools.enable()
        self.chart.picture.selected = self.table.selected_rows()
        self.chart.update()
        advice = where_times_hold(self.document.case)
        shown, more = self._notes[:_NOTES_SHOWN], len(self._notes[_NOTES_SHOWN:])
        shown += (tr("… and {count} more.", count=more),) if more else ()
        self.notice.say(" ".join(shown) or advice)
        self.notice.setToolTip(plain_tooltip("\n".join(self._notes)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """While the chart has the focus, Up, Down and Delete act on the selected bands."""
        tools = self.band_tools
        keys = {
            Qt.Key.Key_Up: tools.more,
            Qt.Key.Key_Down: tools.fewer,
            Qt.Key.Key_Delete: tools.delete,
        }
        if self.chart.hasFocus() and (tool := keys.get(Qt.Key(event.key()))):
            tool.trigger()
        else:
            super().keyPressEvent(event)

    def _lay_out(self, page: QSplitter) -> None:
        """All the text is under the splitter, so that the chart holds still as it changes."""
        lower = QWidget()
        column = QVBoxLayout(lower)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for part in (self.status, self.table, self.notice):
            column.addWidget(part, part is self.table)
        self.status.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 12)
        page.addWidget(self.overview)
        page.addWidget(lower)
        page.setSizes([4500, 5500])

    def _show_results(self, status: TimetableStatus) -> None:
        document, replaced = self.document, self._builder.replaced
        evaluation, service = document.evaluation, document.case.service
        if evaluation and status.up_to_date and not service.problems(document.scenario):
            self._model.results = band_results(evaluation, service)
        elif not self._builder.pending or len(self._model.results) != len(service.bands):
            self._model.results = ()
        before = replaced.figures if replaced and replaced.timetable is document.timetable else None
        now = evaluation.figures if evaluation else None
        self.overview.show_figures(now, before, document.currency, stale=not status.up_to_date)

    def _show_status(self, outcome: BuildAttempt | None, status: TimetableStatus) -> None:
        case = self.document.case
        if outcome is None and not self._builder.warm_up.done:
            self.status.say(tr("Preparing the optimiser. The timetable is built when it is ready."))
        elif outcome is None:
            self.status.say(
                tr("Building the timetable…") if self._builder.pending else tr("Checking…")
            )
        elif outcome.refusal:
            offers = [self._suggested] if self._suggestion else []
            self.status.say(refusal_text(case, outcome.refusal), "bad", offers)
        elif status.up_to_date and not loss_warning(case, status):
            self.status.say(status_text(case, status), "good")
        else:
            self.status.say(status_text(case, status), "", [self._rebuild])

    def _start(self, title: str, plan: Callable[[Scenario, int], ServicePlan]) -> EditorAction:
        def start() -> None:
            self._builder.start_with(title, first_bands.choices(plan, self.document.scenario))

        return EditorAction(self, title, "", start)

    def _use_suggestion(self) -> None:
        if self._suggestion:
            locked = {replace(b, locked=False) for b in self._model.service.bands if b.locked}
            bands = (replace(band, locked=band in locked) for band in self._suggestion.bands)
            self._builder.edit(tr("Use the suggestion"), ServicePlan(tuple(bands)))

    def _select(self, row: int, adding: bool) -> None:
        self.table.commit_typing()
        rows = set(self.table.selected_rows()) ^ {row} if adding else {row}
        self.table.select_rows(sorted(rows))
        self.table.scrollTo(self._model.index(row, 0))
