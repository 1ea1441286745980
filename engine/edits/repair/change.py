"""Measuring how much one timetable differs from another."""

from engine.edits.timetable.rebuild import turns_changed
from engine.model.timetable import Timetable, Trip

# Changes other than shifts, each as the seconds of shifting that it is as bad as. After a deletion,
# putting a trip back in service is the last thing that the planner wants.
TURN_S = 60
_EMPTY_RUN_S = 300
_UNIT_S = 900
_DELETION_S = 1800
ADDITION_S = 7200


def retimed(before: Timetable, after: Timetable) -> dict[str, int]:
    """The trips of both whose times differ, each with its largest shift in seconds."""
    pairs = ((trip, before.trip(trip.name)) for trip in after if _is_in(trip, before))
    shifts = {
        new.name: int(abs(new.times - old.times).max()) for new, old in pairs if new is not old
    }
    return {name: seconds for name, seconds in shifts.items() if seconds}


def only_in(timetable: Timetable, other: Timetable) -> list[Trip]:
    return [trip for trip in timetable if not _is_in(trip, other)]


def change_besides_shifts(before: Timetable, after: Timetable) -> float:
    """How bad the changed turns, units and trips are, in seconds of shifting."""
    old_units, units = (len({trip.unit for trip in one}) for one in (before, after))
    return (
        TURN_S * turns_changed(before, after)
        + _UNIT_S * max(0, units - old_units)
        + sum(_EMPTY_RUN_S if trip.empty else _DELETION_S for trip in only_in(before, after))
        + sum(_EMPTY_RUN_S if trip.empty else ADDITION_S for trip in only_in(after, before))
    )


def _is_in(trip: Trip, timetable: Timetable) -> bool:
    """A new trip may have taken the name of one that was deleted."""
    if trip.name not in timetable.index:
        return False
    namesake = timetable.trip(trip.name)
    return (namesake.stations, namesake.empty) == (trip.stations, trip.empty)
