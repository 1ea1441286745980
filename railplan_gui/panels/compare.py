"""A project's scenarios side by side, each with its differences from a baseline."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QVBoxLayout

from engine.comparison.differences import input_rows
from engine.comparison.rows import ComparedRow, plan_rows
from engine.model.project import Case
from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.appearance.theme import verdict_colour
from railplan_gui.commands.scenarios import ScenarioCommands
from railplan_gui.panels.report_table import ReportTable
from railplan_gui.project.document import Document
from railplan_gui.project.listener import Listener

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class ComparePage(Listener):
    def __init__(self, document: Document, scenarios: ScenarioCommands) -> None:
        super().__init__(document)
        self._scenarios = scenarios
        self._priced: list[Evaluation] = []
        self.baseline = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.baseline.setMaximumWidth(260)
        self.baseline.activated.connect(self.invalidate)
        self.table = ReportTable()
        self.overlay = button(tr("Lay the graphs over each other"), self._lay_over)
        self.hint = label(role="muted", wrap=True)
        top = QHBoxLayout()
        top.addWidget(label(tr("Differences from")))
        top.addWidget(self.baseline)
        top.addWidget(self.overlay)
        top.addStretch()
        top.addWidget(button(scenarios.duplicate.iconText(), scenarios.duplicate.trigger))
        top.addWidget(button(tr("Copy table"), self.table.copy_all))
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.hint)
        layout.addWidget(self.table)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.invalidate()

    def refresh(self) -> None:
        cases, chosen = self.document.project.cases, self.baseline.currentText()
        names = [case.name for case in cases]
        baseline = names.index(chosen) if chosen in names else 0
        self.baseline.clear()
        self.baseline.addItems(names)
        self.baseline.setCurrentIndex(baseline)
        evaluations = [self._evaluation(case) for case in cases]
        self._priced = [evaluation for evaluation in evaluations if evaluation]
        groups = {
            tr("Scenario"): list(input_rows(cases, baseline)),
            tr("Plan"): list(plan_rows(evaluations, baseline)),
        }
        self._fill(names, baseline, groups)
        self.overlay.setEnabled(bool(self.document.evaluation and self._other()))
        self.hint.setText(
            _hint([n for n, e in zip(names, evaluations, strict=True) if not e], names)
        )
        self.hint.setVisible(bool(self.hint.text()))

    def _evaluation(self, case: Case) -> "Evaluation | None":
        for known in self._priced:
            if known.scenario is case.scenario and known.timetable is case.timetable:
                return known
        return self.document.price(case.scenario, case.timetable)[0]

    def _fill(self, names: list[str], baseline: int, groups: dict[str, list[ComparedRow]]) -> None:
        # The baseline comes first, and each of the others has a second column for its difference.
        columns = [(baseline, False)]
        columns += [(k, d) for k in range(len(names)) if k != baseline for d in (False, True)]
        table, line = self.table, 0
        table.clear()
        table.setColumnCount(1 + len(columns))
        table.setRowCount(sum(1 + len(rows) for rows in groups.values()))
        titles = [tr("Difference") if difference else names[k] for k, difference in columns]
        table.setHorizontalHeaderLabels(["", *titles])
        table.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        )
        bold = self.font()
        bold.setBold(True)
        for title, rows in groups.items():
            table.put(line, 0, title, right=False).setFont(bold)
            for line, row in enumerate(rows, line + 1):  # noqa: B020
                table.put(line, 0, row.label, right=False).setToolTip(plain_tooltip(row.help))
                for column, (k, difference) in enumerate(columns, 1):
                    cell = row.cells[k]
                    item = table.put(line, column, cell.change if difference else cell.value)
                    if difference and cell.verdict:
                        item.setForeground(verdict_colour(self.palette(), good=cell.verdict > 0))
            line += 1
        table.resizeColumnsToContents()
        for column in range(table.columnCount()):
            table.setColumnWidth(column, min(320, max(110, table.columnWidth(column) + 12)))

    def _other(self) -> Case | None:
        """The baseline, or if that is the one on screen, the first other scenario with a plan."""
        project = self.document.project
        candidates = (project.cases[self.baseline.currentIndex()], *project.cases)
        return next((c for c in candidates if c is not project.case and len(c.timetable)), None)

    def _lay_over(self) -> None:
        if other := self._other():
            self._scenarios.lay_over(other.name)


def _hint(unpriced: list[str], names: list[str]) -> str:
    if len(names) == 1:
        return tr("To compare, duplicate this scenario, change the copy and optimise it.")
    if unpriced:
        return tr("No timetable that fits, so no figures yet: {names}.", names=", ".join(unpriced))
    return ""
