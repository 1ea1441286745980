"""A study: optimising for a range of values of one setting."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QDialog, QHBoxLayout, QSplitter, QTabWidget, QVBoxLayout, QWidget

from engine.edits.metro_defaults import for_study
from engine.numbering.new_plan import numbered_plan
from engine.search.sweep import MARGINS, SWEEPABLE, SweepPoint, sweep
from engine.stress.trials import trials_of
from engine.stress.wording import basis_of
from engine.text import tr
from engine.wording.figures import CONTROLLABLE_COST_NOTE, NO_PROOF, setting_label, setting_number
from engine.wording.shares import is_share, shown_value
from railplan_gui.appearance.controls import button, label
from railplan_gui.dialogs.progress import ProgressBar
from railplan_gui.jobs import Job, show_failure
from railplan_gui.project.cases import with_case_added
from railplan_gui.project.workspace import Workspace
from railplan_gui.study.plots import StudyRun, study_plots
from railplan_gui.study.table import StudyTable
from railplan_gui.study.trade_offs import MarginPlots, TradeOffPlot
from railplan_gui.study.value_range import StudyRange

Points = tuple[SweepPoint, ...]


class StudyDialog(QDialog):
    """It is not modal, and keeps its results when closed, so that several plans can be opened."""

    plan_opened = Signal()

    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._workspace, self._document = workspace, workspace.document
        self._job: Job | None = None
        # Of the latest study: the setting's name, the scenario, and the number of values.
        self._varied, self._studied, self._asked = "", self._document.case, 0
        self.points: Points = ()
        self.range = StudyRange(self._document)
        self.run = button(tr("Run study"), self._start, "primary")
        self.stop = button(tr("Stop"), self._stop)
        self.bar, self.note = ProgressBar(), label(role="muted", wrap=True)
        self.trade_off, self.margins, self.tabs = TradeOffPlot(), MarginPlots(), QTabWidget()
        self.plots = {tr("Trade-off"): self.trade_off, **study_plots()}
        self.table = StudyTable()
        self.cost_note = label(tr(CONTROLLABLE_COST_NOTE), "muted", wrap=True)
        self.open_plan = button(tr("Open plan as a new scenario"), self._open_selected)
        self.copy = button(tr("Copy table"), self.table.copy_all)
        self._lay_out()
        self.range.changed.connect(self._describe_range)
        self.trade_off.picked.connect(self._open)
        self.margins.picked.connect(self._open)
        self.table.cellDoubleClicked.connect(self._open)
        self.table.itemSelectionChanged.connect(self._enable)
        self._document.opened.connect(self._forget)
        self._document.changed.connect(self._name_scenario)
        self._name_scenario()
        self._forget()

    def vary(self, name: str) -> None:
        if not self._job and not (name in MARGINS and self.range.name in MARGINS):
            self.range.parameter.setCurrentIndex(self.range.parameter.findData(name))

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():  # Minimising is no reason to stop.
            self._stop()

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self.range)
        top.addStretch()
        top.addWidget(self.run)
        top.addWidget(self.stop)
        self.tabs.addTab(self.margins, tr("What a margin buys"))
        for title, plot in self.plots.items():
            self.tabs.addTab(plot, title)
        results = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        results.addWidget(self.tabs)
        results.addWidget(self.table)
        results.setSizes([6000, 4000])
        bottom = QHBoxLayout()
        bottom.addWidget(self.open_plan)
        bottom.addWidget(self.copy)
        bottom.addStretch()
        bottom.addWidget(button(tr("Close"), self.reject))
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.note)
        layout.addWidget(self.bar)
        layout.addWidget(results, 1)
        layout.addWidget(self.cost_note)
        layout.addLayout(bottom)
        room = self.screen().availableSize()
        self.resize(min(1180, room.width() - 60), min(780, room.height() - 70))

    def _name_scenario(self) -> None:
        if not self._job:
            self.setWindowTitle(tr("Study of “{name}”", name=self._document.case.name))

    def _describe_range(self) -> None:
        values = "  ·  ".join(
            setting_number(SWEEPABLE[self.range.name], v) for v in self.range.values
        )
        self.note.setText(
            tr("A plan is optimised for each of these values: {values}", values=values)
        )
        self._suit_tabs()

    def _suit_tabs(self) -> None:
        """The first tab is for the study that is shown, or else the one being set up."""
        of_margin = (self._varied if self.points else self.range.name) in MARGINS
        if of_margin != self.tabs.isTabVisible(0):
            self.tabs.setTabVisible(0, of_margin)
            self.tabs.setCurrentIndex(0 if of_margin else 1)

    def _start(self) -> None:
        case, warm_up = self._document.case, self._workspace.warm_up
        name, values, options = self.range.name, self.range.values, self.range.options

        def work(report: Callable[[float], None], stop: Callable[[], bool]) -> Points:
            case.scenario.require_complete()
            if not warm_up.wait(stop):
                return ()
            scenario = for_study(case.scenario, name, values)
            return sweep(
                scenario,
                options,
                name,
                values,
                progress=report,
                should_stop=stop,
                service=case.service,
                stress=case.stress,
                days=case.days,
            )

        self._varied, self._studied, self._asked = name, case, len(values)
        self._job = Job(work)
        self._job.reported.connect(self.bar.show_share)
        self._job.succeeded.connect(self._succeed)
        self._job.failed.connect(self._fail)
        self.destroyed.connect(self._job.stop)
        self._job.begin()
        self.bar.show_busy()
        self._describe_range()
        self._show((), tr("The study is running. Stop keeps the plans that are finished."))

    def _stop(self) -> None:
        if self._job:
            self._job.stop()
            self._enable()

    def _forget(self) -> None:
        self._stop()
        self._job = None
        self.range.suggest()
        self._show((), tr("Choose what to vary, and press Run study."))

    def _succeed(self, points: Points) -> None:
        if self.sender() is not self._job:
            return
        self._job = None
        self._show(points, tr("There is no plan for any of these values."))
        plans = [point.solution for point in points if point.solution]
        text = tr(
            "“{name}” has a plan for {found} of the {asked} values.",
            name=self._studied.name,
            found=len(plans),
            asked=self._asked,
        )
        if tested := next((point.stress for point in points if point.stress), None):
            text += f" {basis_of(tested)}"
        elif any(plan.gap is None for plan in plans):
            text += f" {tr(NO_PROOF)}"
        self.note.setText(text)

    def _fail(self, error: Exception) -> None:
        if self.sender() is self._job:
            self._job = None
            self._show((), str(error))
            show_failure(self, error)

    def _show(self, points: Points, if_none: str) -> None:
        self.points = points
        field = SWEEPABLE[self._varied or self.range.name]
        runs = [
            StudyRun(position, shown_value(field, point.value), point.solution, point.stress)
            for position, point in enumerate(points)
            if point.solution
        ]
        currency = self._document.currency
        for plot in self.plots.values():
            plot.show_runs(setting_label(field, currency), runs, if_none, currency)
        self.margins.show_runs(setting_label(field, currency), runs, if_none, currency)
        self._suit_tabs()
        self.table.show_points(field, points, currency)
        self.table.setVisible(bool(points))
        self.cost_note.setVisible(bool(points))
        self._enable()

    def _enable(self) -> None:
        job, row = self._job, self.table.currentRow()
        for widget in (self.stop, self.bar):
            widget.setVisible(job is not None)
        self.run.setVisible(job is None)
        self.range.setEnabled(job is None)
        self.stop.setEnabled(job is not None and not job.stopping)
        self.copy.setEnabled(bool(self.points))
        self.open_plan.setEnabled(0 <= row < len(self.points) and bool(self.points[row].solution))

    def _open_selected(self) -> None:
        self._open(self.table.currentRow())

    def _open(self, position: int) -> None:
        point, document = self.points[position], self._document
        if point.solution is None:
            return
        field = SWEEPABLE[self._varied]
        name = f"{tr(field.label)} {setting_number(field, point.value)}{'%' * is_share(field)}"
        case = replace(
            self._studied,
            name=name,
            scenario=point.scenario,
            timetable=numbered_plan(self._studied, point.solution.timetable).timetable,
            options=point.options,
            service=point.solution.service or self._studied.service,
        )
        if point.stress:
            self._workspace.stress.add(trials_of([case], case)[0], point.stress)
        if point.solution.service:
            self._workspace.builder.note_built(case)
        self._workspace.bounds.add(point.solution.evaluation.scenario, point.solution.bounds)
        document.edit_project(tr("Open a study's plan"), with_case_added(document.project, case))
        text = tr("Opened the plan as the new scenario “{name}”.", name=document.case.name)
        document.announced.emit(text)
        self.note.setText(text)
        self.table.selectRow(position)
        self.plan_opened.emit()
