"""Which stations have a depot or stabling, for the planner to confirm."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from engine.edits.completion.places import Places, RestingPlace, possible_places
from engine.model.project import Case
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.importing.pickers import Picker


class PlacesForm(QWidget):
    picked = Signal(object)  # All the places.

    def __init__(self) -> None:
        super().__init__()
        self.places: dict[str, RestingPlace] = {}
        self.pickers: dict[str, Picker] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(0, 1)

    def offer(self, case: Case, places: Places) -> None:
        names = possible_places(case.scenario, case.timetable)
        if not set(names) <= self.pickers.keys() <= set(case.scenario.names):
            self._fill(names)
        self.places = dict(places)
        self._show()

    def _fill(self, names: list[str]) -> None:
        for child in self.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly):
            self._grid.removeWidget(child)
            child.hide()
            child.deleteLater()
        self.pickers = {name: Picker() for name in names}
        for row, (name, picker) in enumerate(self.pickers.items()):
            title = label(name, wrap=True)
            title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            picker.setAccessibleName(name)
            picker.setMinimumContentsLength(8)
            picker.picked.connect(self._pick)
            self._grid.addWidget(title, row, 0)
            self._grid.addWidget(picker, row, 1)

    def _show(self) -> None:
        kinds = [
            ("", tr("Neither")),
            (RestingPlace.STABLING, tr("Stabling")),
            (RestingPlace.DEPOT, tr("Depot")),
        ]
        for name, picker in self.pickers.items():
            picker.offer(kinds, self.places.get(name, ""))

    def _pick(self, kind: str) -> None:
        name = next(name for name, picker in self.pickers.items() if picker is self.sender())
        self.places.pop(name, None)
        if kind:
            self.places[name] = RestingPlace(kind)
        self.picked.emit(dict(self.places))
