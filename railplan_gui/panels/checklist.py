"""The steps from an empty project to a plan, and what each still lacks."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from engine.model.clock import format_clock, format_duration
from engine.model.scenario import Scenario
from engine.text import phrase, tr
from railplan_gui.appearance.controls import button, heading, label, set_role
from railplan_gui.appearance.icons import icon
from railplan_gui.project.document import Document

_STEPS = {
    "stations": phrase("Stations"),
    "periods": phrase("Periods"),
    "demand": phrase("Demand"),
    "settings": phrase("Trains and costs"),
}


class Checklist(QWidget):
    page_wanted = Signal(str)

    def __init__(self, document: Document, import_: QAction, optimise: QAction) -> None:
        super().__init__()
        self._document = document
        self.links: dict[str, QPushButton] = {}
        self.notes: dict[str, QLabel] = {}
        self._obstacle = label(wrap=True)
        self._obstacle.setContentsMargins(0, 0, 0, 12)
        self._optimise = button(tr("Optimise"), optimise.trigger)
        optimise.enabledChanged.connect(self._optimise.setEnabled)
        self._optimise.setEnabled(optimise.isEnabled())
        layout = QVBoxLayout(self)
        layout.setSpacing(2)
        layout.addWidget(self._obstacle)
        layout.addWidget(heading(tr("Steps to a timetable"), 1.1))
        for step, title in _STEPS.items():
            link = self.links[step] = button(tr(title), self._go, "link")
            link.setObjectName(step)
            note = self.notes[step] = label(role="muted", wrap=True)
            note.setIndent(22)
            layout.addSpacing(8)
            layout.addWidget(link)
            layout.addWidget(note)
        buttons = QHBoxLayout()
        buttons.setSpacing(6)
        buttons.addWidget(button(tr("Import…"), import_.trigger))
        buttons.addWidget(self._optimise)
        layout.addSpacing(14)
        layout.addLayout(buttons)
        layout.addStretch()
        document.changed.connect(self._refresh)
        self._refresh()

    def _go(self) -> None:
        self.page_wanted.emit(self.sender().objectName())

    def _refresh(self) -> None:
        document, ready = self._document, True
        for step in _STEPS:
            lack = _lack(document.scenario, step)
            ready &= not lack
            mark = icon("step-open") if lack else icon("step-done", QPalette.ColorRole.Highlight)
            self.links[step].setIcon(mark)
            self.notes[step].setText(lack or _achieved(document.scenario, step))
        set_role(self._optimise, "primary" if ready else "")
        self._obstacle.setText(document.obstacle)
        self._obstacle.setVisible(len(document.timetable) > 0)
        set_role(self._obstacle, "bad" if document.pricing else "muted")


def _lack(scenario: Scenario, step: str) -> str:
    if problem := next((p for p in scenario.problems if p.table == step), None):
        return problem.message
    if step == "stations":
        if not any(station.depot_units for station in scenario.stations):
            return tr("Give at least one station a depot.")
        if not (scenario.stations[0].turn_tracks and scenario.stations[-1].turn_tracks):
            return tr("Give both ends of the line a turning track.")
    if step == "demand" and not scenario.demand.total:
        return tr("Type, paste or import how many people travel between the stations.")
    return ""


def _achieved(scenario: Scenario, step: str) -> str:
    if step == "stations":
        km = abs(scenario.stations[-1].km - scenario.stations[0].km)
        return tr("{count} stations over {km:,.1f} km.", count=len(scenario.stations), km=km)
    if step == "periods":
        opens, closes = format_clock(scenario.opens), format_clock(scenario.closes)
        return tr("Service from {opens} to {closes}.", opens=opens, closes=closes)
    if step == "demand":
        total = tr("{count:,.0f} journeys.", count=scenario.demand.total)
        return "\n".join([total, *scenario.left_out_notes()])
    return tr(
        "{capacity:,.0f} passengers a train, at least {headway} apart. Check these and the costs.",
        capacity=scenario.parameters.capacity,
        headway=format_duration(scenario.parameters.min_headway_s),
    )
