"""Where a timetable's trains spend the night, when nobody has said: at as few places as will do."""

from collections import Counter
from dataclasses import replace

from engine.circulation.roster import roster_of
from engine.edits.completion.choice import with_depots_everywhere
from engine.edits.completion.places import Places, RestingPlace, places_of
from engine.errors import InputError
from engine.model.fields import UNLIMITED
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from engine.text import tr

_MOST_STABLED = 4  # More trains than this at one terminal speak for a depot.


def likely_places(scenario: Scenario, timetable: Timetable) -> dict[str, RestingPlace]:
    """A depot at the terminal where most duties start and end.

    Another terminal is a place only if units both start and end their day there.
    """
    linked = with_depots_everywhere(scenario, timetable)
    use = Counter[str]()
    for duty in roster_of(scenario, linked).duties:
        first, last = linked.trips[duty.trips[0]], linked.trips[duty.trips[-1]]
        use.update([first.stations[0], last.stations[-1]])
    shape = scenario.shape
    terminals = {scenario.names[k] for k in shape.terminals(UP) + shape.terminals(DOWN)}
    ranked = [name for name, _ in use.most_common()]
    main, *others = [name for name in ranked if name in terminals] or ranked[:1]
    overnight, places = _overnight(scenario, linked), {main: RestingPlace.DEPOT}
    for name in filter(overnight.__getitem__, others):
        places[name] = (
            RestingPlace.DEPOT if overnight[name] > _MOST_STABLED else RestingPlace.STABLING
        )
    return places


def with_places(scenario: Scenario, timetable: Timetable, places: Places) -> Scenario:
    """With these and no others. Those that it has already keep their sizes."""
    if unknown := [name for name in places if name not in scenario.index]:
        raise InputError(tr("“{name}” is not among the stations.", name=unknown[0]))
    if not places:
        raise InputError(tr("Choose a depot, or stations where the trains are stabled."))
    present, stations = places_of(scenario), []
    overnight = _overnight(scenario, with_depots_everywhere(scenario, timetable))
    for station in scenario.stations:
        place = places.get(station.name)
        changed = replace(
            station,
            depot_units=UNLIMITED if place is RestingPlace.DEPOT else 0,
            stabling_units=max(1, overnight[station.name]) if place is RestingPlace.STABLING else 0,
            # Trains reach a depot by way of a turning track.
            turn_tracks=max(station.turn_tracks, int(place is RestingPlace.DEPOT)),
        )
        stations.append(station if place == present.get(station.name) else changed)
    return replace(scenario, stations=tuple(stations))


def _overnight(scenario: Scenario, linked: Timetable) -> Counter[str]:
    """By station: as many units as both start and end the day there."""
    units, trips = roster_of(scenario, linked).units, linked.trips
    morning = Counter(trips[unit.duties[0].trips[0]].stations[0] for unit in units)
    night = Counter(trips[unit.duties[-1].trips[-1]].stations[-1] for unit in units)
    return morning & night
