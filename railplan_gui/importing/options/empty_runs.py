"""The wizard's choice to add a timetable's empty runs, and from which depots."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from engine.edits.completion.places import places_of
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.importing.attempt import TIMETABLE_KINDS, Attempt
from railplan_gui.views.actions.places_form import PlacesForm


class EmptyRunsForm(QWidget):
    ticked = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self.box, self.places = QCheckBox(tr("Add the empty runs")), PlacesForm()
        self.box.setToolTip(
            tr("Complete the day with the fewest units. No passenger trip changes.")
        )
        self.box.clicked.connect(self.ticked)
        self._hint = label(tr("Check where the trains spend the night:"), "muted", wrap=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        for widget in (self.box, self._hint, self.places):
            layout.addWidget(widget)

    def show_attempt(self, attempt: Attempt) -> bool:
        """Say whether the form has anything to show."""
        outcome, adds = attempt.outcome, attempt.adds_empty_runs
        self.box.setChecked(adds)
        if outcome and adds:
            self.places.offer(outcome.case, places_of(outcome.case.scenario))
        for widget in (self._hint, self.places):
            widget.setVisible(adds)
        return attempt.kind in TIMETABLE_KINDS and (outcome is not None or adds)
