"""Filling in what trains need of a line: running times, turning tracks and a depot."""

from collections.abc import Iterable
from dataclasses import replace

from engine.edits.line.layout import line_ends
from engine.errors import InputError
from engine.model.fields import UNLIMITED
from engine.model.scenario import Scenario
from engine.text import tr

TERMINAL_TRACKS = 2


def fill_running_times(
    scenario: Scenario, speed_kmh: float, allowance_s: float, sections: Iterable[int]
) -> Scenario:
    """Time these of `all_sections`, in whole seconds and the same both ways."""
    stations, track = list(scenario.stations), list(scenario.sections)
    for number in sections:
        section = scenario.all_sections[number]
        if not section.km:
            message = tr(
                "There is no distance between {here} and {there}. Enter the distances first.",
                here=section.from_station,
                there=section.to_station,
            )
            raise InputError(message)
        seconds = max(1, round(section.km / speed_kmh * 3600 + allowance_s))
        if track:
            track[number] = replace(section, run_up_s=seconds, run_down_s=seconds)
        else:
            stations[number] = replace(stations[number], run_up_s=seconds, run_down_s=seconds)
    return replace(scenario, stations=tuple(stations), sections=tuple(track))


def equip_terminals(scenario: Scenario) -> Scenario:
    """With turning tracks at each end that has none, and a depot if the line has none.

    A ring needs the tracks only at its depot.
    """
    stations, ends = list(scenario.stations), line_ends(scenario)
    for end in ends:
        stations[end] = replace(
            stations[end], turn_tracks=stations[end].turn_tracks or TERMINAL_TRACKS
        )
    if ends and not any(station.depot_units for station in stations):
        stations[ends[0]] = replace(stations[ends[0]], depot_units=UNLIMITED)
    return replace(scenario, stations=tuple(stations))
