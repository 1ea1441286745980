"""The work and the question behind adding the empty runs, and taking the rules from a timetable.

The work imports on its own thread: SciPy and numba are slow to load.
"""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QScrollArea, QVBoxLayout, QWidget

from engine.edits.completion.places import Places, places_of
from engine.formats.tables.monitor import ReadMonitor
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.views.actions.places_form import PlacesForm

Report = Callable[[float], None]  # Takes the share of the work that is done.
ShouldStop = Callable[[], bool]


class Proposal(NamedTuple):
    """A changed plan, and what to tell the user once it is applied."""

    scenario: Scenario
    timetable: Timetable
    report: str
    question: str = ""  # What the user must agree to first.


class PlacesDialog(QDialog):
    confirmed = Signal(object)

    def __init__(self, parent: QWidget, case: Case, places: Places) -> None:
        super().__init__(parent)
        self.setMinimumWidth(460)
        self.setWindowTitle(tr("Add the empty runs"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.form = PlacesForm()
        self.form.offer(case, places)
        self.form.picked.connect(self._enable)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(self.form)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.add = buttons.addButton(
            tr("Add the empty runs"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.add.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        text = tr(
            "Where do the trains spend the night? Trains can also enter a depot during the day. "
            "Stabling is only for the night."
        )
        if places != places_of(case.scenario):
            text += " " + tr("The scenario names no such place, so these are assumed.")
        layout = QVBoxLayout(self)
        for widget in (label(text, wrap=True), scroll, buttons):
            layout.addWidget(widget)

    def accept(self) -> None:
        super().accept()
        self.confirmed.emit(self.form.places)

    def _enable(self, places: Places) -> None:
        self.add.setEnabled(bool(places))


def places_for(case: Case, report: Report, stop: ShouldStop) -> Places:
    from engine.edits.completion.overnight import likely_places

    return places_of(case.scenario) or likely_places(case.scenario, case.timetable)


def completed(places: Places, case: Case, report: Report, stop: ShouldStop) -> Proposal:
    from engine.edits.completion.empty_runs import add_empty_runs
    from engine.edits.completion.overnight import with_places

    scenario = with_places(case.scenario, case.timetable, places)
    revision = add_empty_runs(scenario, case.timetable, ReadMonitor(report, stop).report)
    return Proposal(scenario, revision.timetable, revision.report)


def eased(case: Case, report: Report, stop: ShouldStop) -> Proposal:
    from engine.edits.easing.changes import changes_between
    from engine.edits.easing.rules import rules_and_runs_from
    from engine.evaluation import evaluate

    scenario, timetable = rules_and_runs_from(case.scenario, case.timetable)
    if not (changes := list(changes_between(case.scenario, scenario))):
        text = tr(
            "No rule can be eased for these conflicts. Use Repair for trains under a minute apart, "
            "two trains at one platform, and times that run backwards. Add the empty runs for "
            "trains that are not where their trips start."
        )
        return Proposal(case.scenario, case.timetable, text)
    before, after = evaluate(case.scenario, case.timetable), evaluate(scenario, timetable)
    count = tr(
        "Conflicts: {before:,} → {after:,}.",
        before=len(before.conflicts),
        after=len(after.conflicts),
    )
    lines = [tr("These rules are eased, for new plans too:"), "", *changes, "", count]
    if timetable != case.timetable:
        lines.append(
            tr("The empty runs are planned anew. Units: {units}.", units=after.figures.units)
        )
    done = tr("Rules taken from the timetable.")
    return Proposal(scenario, timetable, f"{done} {count}", "\n".join(lines))
