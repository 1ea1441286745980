"""A project's scenarios side by side, each with its differences from a baseline."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QPushButton, QVBoxLayout

from engine.comparison.differences import input_rows
from engine.comparison.guesses import guess_notes
from engine.comparison.rows import RowGroup, plan_rows
from engine.comparison.with_delays import delay_cautions, delay_notes, rows_with_delays
from engine.model.project import Case
from engine.stress.trials import Trial, trials_of
from engine.text import tr
from engine.wording.figures import CONTROLLABLE_COST_NOTE
from railplan_gui.appearance.controls import ElidingComboBox, button, label
from railplan_gui.appearance.messages import plain_label
from railplan_gui.commands.scenarios import ScenarioCommands
from railplan_gui.compare.table import CompareTable
from railplan_gui.project.document import Document
from railplan_gui.project.listener import Listener
from railplan_gui.stress.run_button import RunButton
from railplan_gui.stress.runs import StressRuns

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class ComparePage(Listener):
    def __init__(self, document: Document, scenarios: ScenarioCommands, stress: StressRuns) -> None:
        super().__init__(document)
        self._scenarios, self._stress = scenarios, stress
        self._trials: dict[str, Trial] = {}  # Of the scenarios shown that have a plan.
        self._priced: list[Evaluation] = []
        self._hidden: set[str] = set()
        self._names_shown: list[str] = []
        self._reported = ""  # The scenario that the user chose for the report, if any.
        self.baseline, self.subject = _chooser(), _chooser()
        self.baseline.activated.connect(self.invalidate)
        self.subject.textActivated.connect(self._choose_subject)
        self.shown = QPushButton()
        self.shown.setMenu(menu := QMenu(self.shown))
        menu.aboutToShow.connect(self._list_scenarios)
        menu.triggered.connect(self._show_or_hide)
        self.table = CompareTable()
        self.overlay = button(tr("Lay over the graph"), self._lay_over)
        self.pdf = button(tr("Report as PDF…"), self._write_pdf, "primary")
        self.workbook = button(tr("Report as workbook…"), self._write_workbook)
        self.hint, self.notes = label(role="muted", wrap=True), label(role="muted", wrap=True)
        self.tester = RunButton(stress, tr("Run the stress test"), self._test)
        tip = tr(
            "Run these plans on the same random days, with the delays set on the Stress test page"
        )
        self.tester.run.setToolTip(tip)
        self._lay_out()
        stress.changed.connect(self.invalidate)
        document.opened.connect(self._forget)

    def _lay_out(self) -> None:
        top, bottom, duplicate = QHBoxLayout(), QHBoxLayout(), self._scenarios.duplicate
        for widget in (label(tr("Baseline")), self.baseline, self.shown, self.overlay):
            top.addWidget(widget)
        top.addWidget(self.tester)
        top.addStretch()
        top.addWidget(button(duplicate.iconText(), duplicate.trigger))
        for widget in (label(tr("Report on")), self.subject, self.pdf, self.workbook):
            bottom.addWidget(widget)
        bottom.addStretch()
        bottom.addWidget(button(tr("Copy table"), self.table.copy_all))
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        for part in (self.hint, self.table, self.notes):
            layout.addWidget(part)
        layout.addLayout(bottom)

    def set_against(self, baseline: str) -> None:
        """Compare with this baseline, and get ready to report on the current scenario."""
        project = self.document.project
        _offer(self.baseline, [case.name for case in project.cases], baseline)
        self._hidden.discard(project.case.name)
        self._choose_subject(project.case.name)
        self.invalidate()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.invalidate()

    def refresh(self) -> None:
        project, cases = self.document.project, self._cases_shown()
        names, evaluations = [case.name for case in cases], list(map(self._evaluation, cases))
        self._priced = [evaluation for evaluation in evaluations if evaluation]
        planned = [case for case, e in zip(cases, evaluations, strict=True) if e]
        trials = zip(planned, trials_of(planned, project.case), strict=True)
        self._trials = {case.name: trial for case, trial in trials}
        tested = {name: self._stress.of(trial, whole=True) for name, trial in self._trials.items()}
        results = [tested.get(name) for name in names]
        groups = [RowGroup(tr("Scenario"), list(input_rows(cases, project.currency)))]
        if any(results):
            groups.append(rows_with_delays([case.scenario for case in cases], results))
        groups.append(RowGroup(tr("Plan"), list(plan_rows(evaluations, project.currency))))
        self.table.show_groups(names, groups)
        # A scenario that has just come, as from Improve on today, must not lie out of sight.
        if project.case.name in set(names) - set(self._names_shown):
            self.table.scroll_to_scenario(names.index(project.case.name))
        self._names_shown = names
        self.tester.run.setEnabled(not all(tested.values()))
        self._show_controls(names)
        notes = [*guess_notes(names, evaluations), tr(CONTROLLABLE_COST_NOTE)]
        notes += [*delay_notes(results), *delay_cautions(names, results)]
        self.notes.setText("\n".join(notes))

    def _cases_shown(self) -> list[Case]:
        """The baseline comes first, and is never hidden."""
        cases = self.document.project.cases
        every = [case.name for case in cases]
        _offer(self.baseline, every, self.baseline.currentText())
        base = cases[self.baseline.currentIndex()]
        self._hidden &= {*every} - {base.name}
        return [base, *(c for c in cases if c is not base and c.name not in self._hidden)]

    def _show_controls(self, names: list[str]) -> None:
        project, (baseline, *others) = self.document.project, names
        count = len(project.cases)
        self.shown.setText(tr("Scenarios shown: {count} of {all}", count=len(names), all=count))
        self.shown.setEnabled(count > 1)
        self.overlay.setEnabled(bool(self.document.evaluation and self._other()))
        planned = self._trials.keys()
        subjects = [name for name in others if name in planned and baseline in planned]
        _offer(self.subject, subjects, self._reported, project.case.name)
        for widget in (self.subject, self.pdf, self.workbook):
            widget.setEnabled(bool(subjects))
        hint = self._stress.refusal or _hint([name for name in names if name not in planned], count)
        self.hint.setText(hint)
        self.hint.setVisible(bool(hint))

    def _evaluation(self, case: Case) -> "Evaluation | None":
        for known in self._priced:
            if known.scenario is case.scenario and known.timetable is case.timetable:
                return known
        return self.document.price(case.scenario, case.timetable)[0]

    def _list_scenarios(self) -> None:
        menu = self.shown.menu()
        menu.clear()
        for case in self.document.project.cases:
            entry = menu.addAction(plain_label(case.name))
            entry.setData(case.name)
            entry.setCheckable(True)
            entry.setChecked(case.name not in self._hidden)
            entry.setEnabled(case.name != self.baseline.currentText())
        menu.addSeparator()
        menu.addAction(tr("Show all")).setEnabled(bool(self._hidden))

    def _show_or_hide(self, entry: QAction) -> None:
        self._hidden = self._hidden ^ {entry.data()} if entry.isCheckable() else set()
        self.invalidate()

    def _forget(self) -> None:
        self._hidden, self._reported = set(), ""
        self.invalidate()

    def _choose_subject(self, name: str) -> None:
        self._reported = name

    def _test(self) -> None:
        self._stress.start(list(self._trials.values()))

    def _write_pdf(self) -> None:
        self._write_report(".pdf")

    def _write_workbook(self) -> None:
        self._write_report(".xlsx")

    def _write_report(self, suffix: str) -> None:
        from engine.comparison.report import NamedPlan  # Loads numba, so not at start-up.
        from railplan_gui.exporting.report.action import export_report

        cases = {case.name: case for case in self.document.project.cases}
        chosen = (cases[chooser.currentText()] for chooser in (self.baseline, self.subject))
        before, after = (
            NamedPlan(c.name, e, c.service) for c in chosen if (e := self._evaluation(c))
        )
        trials = [self._trials[plan.name] for plan in (before, after)]
        export_report(self, self.document, before, after, suffix, trials)

    def _other(self) -> Case | None:
        """The baseline, or if that is the one on screen, the first other one shown with a plan."""
        project = self.document.project
        shown = (case for case in project.cases if case.name not in self._hidden)
        candidates = (project.cases[self.baseline.currentIndex()], *shown)
        return next((c for c in candidates if c is not project.case and len(c.timetable)), None)

    def _lay_over(self) -> None:
        if other := self._other():
            self._scenarios.lay_over(other.name)


def _chooser() -> QComboBox:
    chooser = ElidingComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
    chooser.setMinimumWidth(110)
    chooser.setMaximumWidth(260)
    return chooser


def _offer(chooser: QComboBox, names: list[str], *wanted: str) -> None:
    """List the names, and choose the first of the `wanted` that is there, or else the first."""
    chooser.clear()
    chooser.addItems(names)
    chooser.setCurrentIndex(next((names.index(name) for name in wanted if name in names), 0))


def _hint(unpriced: list[str], scenarios: int) -> str:
    if scenarios == 1:
        return tr("To compare, duplicate this scenario, change the copy and optimise it.")
    if unpriced:
        return tr(
            "These scenarios have no timetable that fits them, so no figures yet: {names}.",
            names=", ".join(unpriced),
        )
    return ""
