"""Make a scenario from a timetable, or widen one for its expresses."""

from collections import defaultdict

from engine.errors import InputError, Problem
from engine.formats.imports.timetable.trips.conversion import note_misfits
from engine.formats.inference.expresses import (
    has_expresses,
    overtaking_notes,
    stop_loss_notes,
    with_passing_tracks,
)
from engine.formats.inference.operation import equipped
from engine.formats.inference.shape.courses import Pattern, course_of
from engine.formats.inference.shape.line import BeyondTheModel, facing, find_line
from engine.formats.inference.times.rounding import with_typical_times
from engine.formats.inference.times.running_times import (
    run_times,
    stop_loss,
    stretches_of,
    with_section_values,
)
from engine.formats.inference.times.timing import with_times
from engine.formats.tables.reading import Reading
from engine.formats.tables.values.times import HOUR
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable
from engine.text import tr

ASSUMED_KM_H = 40


def scenario_for(
    read: Timetable, reading: Reading, *, keep_times: bool = False
) -> tuple[Scenario, Timetable]:
    """A scenario that allows what the trips do, and the trips as they run on it, without duties.

    Rounded times are moved towards the typical ones, unless it is to `keep_times`.
    """
    line = _line_of(read, reading)
    trips = [trip for trip in read if course_of(line, trip.stations)]
    trips, rounding = (trips, []) if keep_times else with_typical_times(line, trips)
    timed, timetable, notes = with_times(line, trips)
    scenario, linked = equipped(timed, timetable)
    reading.notes += [*rounding, *notes, *overtaking_notes(timed, scenario, linked)]
    hours = run_times(scenario).mean(axis=0) / HOUR
    scenario = with_section_values(scenario, km=(hours * ASSUMED_KM_H).tolist(), digits=3)
    return scenario, timetable.assuming(Assumed.DISTANCES)


def _line_of(read: Timetable, reading: Reading) -> Scenario:
    public = [trip for trip in read if not trip.empty] or read.trips
    names: dict[Pattern, list[str]] = defaultdict(list)
    for trip in public:
        names[trip.stations].append(trip.name)
    found = find_line(names)
    fitting = [trip for trip in public if course_of(found.scenario, trip.stations)]
    if not fitting or not (found.has_few_misfits or reading.choices.leave_out_misfits):
        message = tr("The trips make a shape that Railplan cannot plan.")
        problem = Problem(message, file=reading.file)
        raise (BeyondTheModel if fitting else InputError)(problem, *found.reasons())
    reading.notes += found.notes()
    strays = (trip for trip in read if trip.name not in names.get(trip.stations, ()))
    note_misfits([t.name for t in strays if not course_of(found.scenario, t.stations)], reading)
    # Up is the way of the first train.
    return facing(found.scenario, {fitting[0].stations: 1}, [trip.stations[0] for trip in fitting])


def with_room_for_expresses(scenario: Scenario, timetable: Timetable, reading: Reading) -> Scenario:
    """The scenario with a time saved by passing and with passing tracks, where it has none yet."""
    if not has_expresses(timetable):
        return scenario
    if not scenario.parameters.stop_loss_s:
        stretches = stretches_of(scenario, (trip for trip in timetable if not trip.empty))
        scenario = scenario.with_parameters(stop_loss_s=stop_loss(scenario, stretches))
        reading.notes += stop_loss_notes(scenario, stretches)
    widened = scenario if scenario.has_passing_tracks else with_passing_tracks(scenario, timetable)
    reading.notes += overtaking_notes(scenario, widened, timetable)
    return widened
