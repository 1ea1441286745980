"""How long trains take to turn at each station, where the file says which train runs which trip."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from statistics import median_low

from engine.circulation.roster import roster_of
from engine.model.clock import format_duration
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.text import tr

# A shorter turn is counted in a run, and what is longer is waiting.
_SHORTEST_REAL_S, _LONGEST_NEEDED_S = 30, 300
_ENOUGH_TURNS = 10  # To show that a station needs longer than usual.


def with_turnarounds(scenario: Scenario, timetable: Timetable) -> tuple[Scenario, list[str]]:
    """The scenario with the shortest turnaround that is run at each station, and notes."""
    turns: dict[int, list[tuple[int, Trip]]] = defaultdict(list)
    for k, start, end, arriving, _ in roster_of(scenario, timetable).turns:
        if end >= start and arriving is not None:
            turns[k].append((int(end - start), timetable.trips[arriving]))
    shortest = {k: min(seconds for seconds, _ in seen) for k, seen in turns.items()}
    real = [seconds for seconds in shortest.values() if seconds >= _SHORTEST_REAL_S]
    usual_s = scenario.parameters.min_turnaround_s
    usual_s = min(usual_s, median_low(real or [usual_s]))
    stations = list(scenario.stations)
    for k, seconds in shortest.items():
        if seconds < usual_s or (seconds > usual_s and len(turns[k]) >= _ENOUGH_TURNS):
            stations[k] = replace(stations[k], min_turnaround_s=min(seconds, _LONGEST_NEEDED_S))
    scenario = replace(scenario, stations=tuple(stations)).with_parameters(min_turnaround_s=usual_s)
    return scenario, list(_notes(scenario, turns))


def _notes(scenario: Scenario, turns: dict[int, list[tuple[int, Trip]]]) -> Iterator[str]:
    own = [(s.name, t) for s in scenario.stations if (t := s.min_turnaround_s) is not None]
    if own:
        yield tr(
            "The shortest turnarounds are those that are run: {stations}.",
            stations=", ".join(f"{name} ({format_duration(seconds)})" for name, seconds in own),
        )
    for k, seen in sorted(turns.items()):
        if count := sum(seconds < _SHORTEST_REAL_S for seconds, _ in seen):
            least_s = min(seconds + trip.end - trip.departures[-2] for seconds, trip in seen)
            yield tr(
                "At {station}, {count:,} turnarounds take almost no time, so the file probably "
                "includes them in a running time. The last section and the turnaround together "
                "take at least {time}. Enter the real turnaround there before you make a new "
                "plan.",
                station=scenario.names[k],
                count=count,
                time=format_duration(least_s),
            )
