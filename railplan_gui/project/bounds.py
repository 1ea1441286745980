"""The lower bounds proved so far. They hold for as long as their scenario is unchanged."""

from collections import deque

from PySide6.QtCore import QObject, Signal

from engine.bound.claims import Bounds
from engine.model.scenario import Scenario

_MOST_KEPT = 50


class KnownBounds(QObject):
    added = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._known: deque[tuple[Scenario, Bounds]] = deque(maxlen=_MOST_KEPT)

    def add(self, scenario: Scenario, bounds: Bounds | None) -> None:
        """`bounds` is None for a scenario that the proof does not cover."""
        if bounds is not None:
            self._known.appendleft((scenario, bounds))
            self.added.emit()

    def of(self, scenario: Scenario) -> Bounds | None:
        return next((bounds for known, bounds in self._known if known == scenario), None)
