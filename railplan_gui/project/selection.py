"""Keeping the selection on the same trains while an undo step is done and undone."""

from collections.abc import Mapping

from engine.model.timetable import Timetable
from engine.numbering.counterparts import counterparts

Selection = frozenset[str]


class SelectionMemory:
    """The trains selected on both sides of one undo step.

    In a new plan, the nearest train to the nearest train need not be the one first selected, so
    undo and redo go by what was selected the last time.
    """

    def __init__(self) -> None:
        self._left: Selection = frozenset()
        self._reached: Selection | None = None

    def across(self, selection: Selection, old: Timetable, new: Timetable) -> Selection:
        """The same trains in the `new` timetable. Calls go one way and back by turns."""
        reached = self._left if selection == self._reached else same_trains(selection, old, new)
        self._left, self._reached = selection, reached
        return reached


def same_trains(selection: Selection, old: Timetable, new: Timetable) -> Selection:
    """In another plan, a trip of the same name may be any train, so they are found by time."""
    if old is new or not selection:
        return selection
    return frozenset(counterparts(old, new, selection).values())


def under_new_names(selection: Selection, renamed: Mapping[str, str]) -> Selection:
    return frozenset(renamed.get(name, name) for name in selection)
