"""Adding the planner's own days of demand from files, and removing them."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QFileDialog, QHBoxLayout, QWidget

from engine.model.demand import Demand
from engine.model.project import DemandDay
from engine.text import tr
from railplan_gui.appearance.controls import button
from railplan_gui.appearance.messages import ask
from railplan_gui.jobs import run_job
from railplan_gui.project.document import Document

_NOTES_SHOWN = 6


class _DaysRead(NamedTuple):
    """The scenario's `days` with the new ones, their `mean` demand, and the readers' `notes`."""

    days: tuple[DemandDay, ...]
    mean: Demand
    notes: list[str]


class ObservedDays(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.add = button(tr("Add days…"), self._choose)
        self.add.setToolTip(tr("Read files of observed demand, each with one day or several"))
        self.remove = button(tr("Remove days"), self._remove)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.add)
        row.addWidget(self.remove)

    def refresh(self) -> None:
        self.add.setEnabled(not self._document.scenario.problems)
        self.remove.setEnabled(bool(self._document.case.days))

    def _choose(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(self, tr("Observed days of demand"))
        case = self._document.case

        def read(report: Callable[[float], None], should_stop: Callable[[], bool]) -> _DaysRead:
            from engine.formats.imports.demand.assembly import mean_of
            from engine.formats.observed_days import load_days
            from engine.formats.tables.monitor import ReadMonitor

            notes: list[str] = []
            monitor = ReadMonitor(report, should_stop)
            new = load_days(list(map(Path, names)), case.scenario, notes.append, monitor)
            days = tuple({day.name: day for day in (*case.days, *new)}.values())
            return _DaysRead(days, mean_of([day.demand for day in days]), notes)

        def keep(found: _DaysRead) -> None:
            if self._document.case is case:
                self._keep(*found)

        if names:
            run_job(self, tr("Reading the days…"), read, keep)

    def _keep(self, days: tuple[DemandDay, ...], mean: Demand, notes: list[str]) -> None:
        case = self._document.case
        question = tr(
            "Days to test on: {count}. Their mean has {mean:,.0f} journeys, and the scenario's "
            "demand {planned:,.0f}. Should the mean become the demand to plan on?",
            count=len(days),
            mean=mean.total,
            planned=case.scenario.demand.total,
        )
        shown = notes[:_NOTES_SHOWN] + ["…"] * (len(notes) > _NOTES_SHOWN)
        choices = [tr("Use them only for the test"), tr("Plan for their mean too")]
        if (answer := ask(self, "\n\n".join([question, *shown]), choices)) is not None:
            self._document.edit(
                tr("Add observed days"),
                days=days,
                stress=replace(case.stress, observed_days=True),
                scenario=replace(case.scenario, demand=mean) if answer else case.scenario,
            )

    def _remove(self) -> None:
        self._document.edit(tr("Remove the observed days"), days=())
