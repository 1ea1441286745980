"""Switching the selected trips between empty and in service, and adding their depot runs."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from engine.edits.timetable.empty_runs import Berth, add_depot_run, berths_for, switch_service
from engine.errors import InputError
from engine.model.clock import format_duration
from engine.model.timetable import Timetable, Trip
from engine.text import tr
from railplan_gui.appearance.controls import action
from railplan_gui.appearance.messages import plain_label, show_error
from railplan_gui.project.document import Document


class EmptyRunActions(QObject):
    """The four menus act on a trip that is selected alone, and are filled as they open."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._widget = document, parent
        tip = tr("Run the selected trips empty, or put them in service")
        self.switch = action(self, tr("Empty run"), self._switch, "E", "trip-empty", tip)
        self.switch.setCheckable(True)
        self.up_to, self.onwards = QMenu(parent), QMenu(parent)
        self.bring = QMenu(tr("Bring its train from"), parent)
        self.take = QMenu(tr("Take its train to"), parent)
        for menu in (self.up_to, self.onwards):
            menu.aboutToShow.connect(self._list_stops)
            menu.triggered.connect(self._switch_part)
        for menu in (self.bring, self.take):
            menu.aboutToShow.connect(self._list_berths)
            menu.triggered.connect(self._add_depot_run)
        self.menus = [one.menuAction() for one in (self.up_to, self.onwards, self.bring, self.take)]
        document.changed.connect(self._enable)
        document.selection_changed.connect(self._enable)
        self._enable()

    @property
    def _trip(self) -> Trip | None:
        document = self._document
        alone = len(document.selection) == 1 and document.evaluation is not None
        return document.timetable.trip(min(document.selection)) if alone else None

    def _enable(self) -> None:
        document, trip = self._document, self._trip
        self.switch.setEnabled(bool(document.selection) and document.evaluation is not None)
        self.switch.setChecked(self._all_empty())
        empty = bool(trip and trip.empty)
        self.up_to.setTitle(tr("Put in service up to") if empty else tr("Run empty up to"))
        self.onwards.setTitle(tr("Put in service from") if empty else tr("Run empty from"))
        for menu in (self.up_to, self.onwards):
            menu.menuAction().setEnabled(bool(trip and len(trip.stations) > 2))
        for menu in (self.bring, self.take):
            menu.menuAction().setEnabled(bool(self._berths(menu)))

    def _all_empty(self) -> bool:
        selection, timetable = self._document.selection, self._document.timetable
        return bool(selection) and all(timetable.trip(name).empty for name in selection)

    def _berths(self, menu: QMenu) -> list[Berth]:
        if not (trip := self._trip):
            return []
        scenario, timetable = self._document.scenario, self._document.timetable
        return berths_for(scenario, timetable, trip.name, before=menu is self.bring)

    def _list_stops(self) -> None:
        for menu in (self.up_to, self.onwards):
            _fill(menu, list(self._trip.stations[1:-1]) if self._trip else [])

    def _list_berths(self) -> None:
        for menu in (self.bring, self.take):
            _fill(menu, [self._describe(berth) for berth in self._berths(menu)])

    def _describe(self, berth: Berth) -> str:
        return tr(
            "{station} ({place}): {takes}, {link}",
            station=self._document.scenario.names[berth.station],
            place=tr("stabling") if berth.is_stabling else tr("depot"),
            takes=format_duration(berth.run_s),
            link=tr("with a turn") if berth.turns else tr("running on"),
        )

    def _switch(self) -> None:
        document, empty = self._document, not self._all_empty()

        def switched() -> Timetable:
            timetable = document.timetable
            for trip in document.timetable:
                if trip.name in document.selection and trip.empty != empty:
                    timetable = switch_service(document.scenario, timetable, trip.name)
            return timetable

        self._edit(tr("Run empty") if empty else tr("Put in service"), switched)

    def _switch_part(self, chosen: QAction) -> None:
        if trip := self._trip:
            document, stop = self._document, 1 + chosen.data()
            stops = (0, stop) if chosen.parent() is self.up_to else (stop, None)
            edit = partial(switch_service, document.scenario, document.timetable, trip.name, *stops)
            self._edit(tr("Put in service") if trip.empty else tr("Run empty"), edit)

    def _add_depot_run(self, chosen: QAction) -> None:
        if trip := self._trip:
            document, before = self._document, chosen.parent() is self.bring
            berth = self._berths(self.bring if before else self.take)[chosen.data()]
            plan = document.scenario, document.timetable
            edit = partial(add_depot_run, *plan, trip.name, berth, before=before)
            self._edit(tr("Add an empty run"), edit)

    def _edit(self, title: str, edit: Callable[[], Timetable]) -> None:
        document = self._document
        try:
            timetable = edit()
        except InputError as refusal:
            show_error(self._widget, str(refusal))
            self._enable()
            return
        selected, earlier = document.selection, set(document.timetable)
        document.edit(title, timetable=timetable)
        if not selected <= timetable.index.keys():  # It has become part of another trip.
            document.select(trip.name for trip in document.timetable if trip not in earlier)


def _fill(menu: QMenu, texts: list[str]) -> None:
    """Each entry holds its number."""
    menu.clear()
    for number, text in enumerate(texts):
        menu.addAction(plain_label(text)).setData(number)
