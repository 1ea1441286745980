"""Making trips call at a station or pass it, from a menu, the graph or the table."""

from collections.abc import Sequence

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from engine.edits.timetable.passing import set_call
from engine.errors import InputError
from engine.model.timetable import Trip
from engine.text import tr
from railplan_gui.appearance.messages import plain_label, show_error
from railplan_gui.project.document import Document

Stop = tuple[str, str]  # A trip, and a station between its ends.


def switch_calls(document: Document, parent: QWidget, stops: Sequence[Stop]) -> None:
    """The stops all become calls, or all passes if they are calls already, in one undo step."""
    timetable = document.timetable
    calls = any(station in timetable.trip(name).passed for name, station in stops)
    try:
        for name, station in stops:
            timetable = set_call(document.scenario, timetable, name, station, calls=calls)
    except InputError as refusal:
        show_error(parent, str(refusal))
        return
    stations = {station for _, station in stops}
    if len(stations) != 1:
        title = tr("Call at stations") if calls else tr("Pass stations")
    elif calls:
        title = tr("Call at {station}", station=min(stations))
    else:
        title = tr("Pass {station}", station=min(stations))
    document.edit(title, timetable=timetable)


class CallActions(QObject):
    """The menu is filled as it opens, and ticks the stations at which all selected trips call.

    It leaves out empty runs, which call nowhere.
    """

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._widget = document, parent
        self.menu = QMenu(tr("Calls at"), parent)
        self.menu.aboutToShow.connect(self._list_stations)
        self.menu.triggered.connect(self._switch)
        document.changed.connect(self._enable)
        document.selection_changed.connect(self._enable)
        self._enable()

    @property
    def _trips(self) -> list[Trip]:
        document = self._document
        selected = (trip for trip in document.timetable if trip.name in document.selection)
        trips = [trip for trip in selected if len(trip.stations) > 2 and not trip.empty]
        return trips if document.evaluation else []

    def _enable(self) -> None:
        self.menu.menuAction().setEnabled(bool(self._trips))

    def _list_stations(self) -> None:
        trips = self._trips
        passed = {station for trip in trips for station in trip.passed}
        self.menu.clear()
        for station in dict.fromkeys(name for trip in trips for name in trip.stations[1:-1]):
            entry = self.menu.addAction(plain_label(station))
            entry.setData(station)
            entry.setCheckable(True)
            entry.setChecked(station not in passed)

    def _switch(self, chosen: QAction) -> None:
        station = chosen.data()
        stops = [(trip.name, station) for trip in self._trips if station in trip.stations[1:-1]]
        switch_calls(self._document, self._widget, stops)
