"""Which trips the planner has just placed, in whichever view, so that Repair leaves them there."""

from weakref import finalize

from PySide6.QtCore import QObject

from engine.model.project import Case
from railplan_gui.project.document import Document


class JustMoved(QObject):
    """It remembers the answer for every state in the undo history, so undoing brings it back."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._case = document, document.case
        self._by_case: dict[int, frozenset[str]] = {}
        self._remember(frozenset())
        document.changed.connect(self._follow)

    @property
    def trips(self) -> frozenset[str]:
        return self._by_case[id(self._case)]

    def forget(self) -> None:
        self._by_case[id(self._case)] = frozenset()

    def _follow(self) -> None:
        before, moved = self._case, self.trips
        self._case = self._document.case
        if id(self._case) not in self._by_case:
            self._remember(self._placed(before, self._case, moved))

    def _remember(self, trips: frozenset[str]) -> None:
        self._by_case[id(self._case)] = trips
        finalize(self._case, self._by_case.pop, id(self._case))

    def _placed(self, before: Case, after: Case, earlier: frozenset[str]) -> frozenset[str]:
        if before.scenario is not after.scenario or before.name != after.name:
            return frozenset()
        old = {trip.name: (trip.arrivals, trip.departures) for trip in before.timetable}
        new = {trip.name: (trip.arrivals, trip.departures) for trip in after.timetable}
        if sorted(old.values()) == sorted(new.values()):  # At most their numbers have changed.
            earlier_times = {old[name] for name in earlier}
            return frozenset(name for name, times in new.items() if times in earlier_times)
        placed = frozenset(name for name, times in new.items() if old.get(name) != times)
        if not placed:
            return earlier.intersection(new)
        # An import or a search replaces most of the plan at once, and places nothing in particular.
        by_hand = placed <= self._document.selection or 2 * len(placed) < len(new)
        return placed if by_hand else frozenset()
