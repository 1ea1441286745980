"""Give duties and units to an imported timetable that has none."""

from dataclasses import replace

from engine.circulation.duties import build_duties
from engine.formats.inference.blocks import LONGEST_LAYOVER_S
from engine.formats.tables.reading import Reading
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable, Trip
from engine.text import tr


def with_duties(scenario: Scenario, timetable: Timetable, reading: Reading) -> Timetable:
    """The timetable with duties built if it has none. A file's own duties and units are kept."""
    if any(trip.duty for trip in timetable):
        if bare := sum(not trip.duty for trip in timetable):
            reading.note(
                tr(
                    "Trips that have no duty are each made a duty of their own: {count}.",
                    count=bare,
                )
            )
        return timetable if all(t.unit for t in timetable) else timetable.assuming(Assumed.UNITS)
    if all(trip.unit for trip in timetable):
        reading.note(tr("The file gives units but no duties, so each unit's trips are linked."))
        return _by_unit(timetable)
    reading.note(tr("The file gives no duties, so they were built."))
    return build_duties(scenario, timetable).assuming(Assumed.UNITS)


def _by_unit(timetable: Timetable) -> Timetable:
    """The timetable with a new duty wherever a unit rests, or starts from another station."""
    latest: dict[str, Trip] = {}
    trips, duties = [], 0
    for trip in timetable:
        before = latest.get(trip.unit)
        stayed = before and before.stations[-1] == trip.stations[0]
        if before and stayed and trip.start - before.end <= LONGEST_LAYOVER_S:
            duty = before.duty
        else:
            duties += 1
            duty = str(duties)
        latest[trip.unit] = replace(trip, duty=duty)
        trips.append(latest[trip.unit])
    return timetable.with_trips(trips)
