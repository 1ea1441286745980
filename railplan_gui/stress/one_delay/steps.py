"""A delay's way through the day, in order of time."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QVBoxLayout

from engine.model.clock import format_clock, format_duration
from engine.stress.wording import steps_of
from engine.text import tr
from railplan_gui.project.document import Document, Focus
from railplan_gui.project.listener import Listener
from railplan_gui.stress.places_table import PlaceRow, PlacesTable

if TYPE_CHECKING:
    from engine.stress.knock_on import KnockOn


class StepsView(Listener):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._knock_on: KnockOn | None = None
        self.table = PlacesTable(document, [tr("Time"), tr("Longest delay"), tr("What happens")])
        self.table.horizontalHeader().setStretchLastSection(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)

    def show_knock_on(self, knock_on: "KnockOn | None") -> None:
        self._knock_on = knock_on
        self.invalidate()

    def refresh(self) -> None:
        self.table.show_rows(list(_rows(self._knock_on)) if self._knock_on else [])


def _rows(knock_on: "KnockOn") -> Iterator[PlaceRow]:
    for at, sentence, worst_s in steps_of(knock_on):
        late = format_duration(worst_s) if worst_s else ""
        focus = Focus(at.time, at.time, knock_on.plan.scenario.names[at.station])
        yield PlaceRow((format_clock(at.time, seconds=True), late, sentence), focus)
