"""Synthetic lines whose stations are letters, for tests that spell out what is printed."""

from dataclasses import replace

from engine.model.line import Section, Station
from tests.lines import example, make_trip

SIX = 6 * 3600


def line(*links, passing=""):
    """Its stations are letters, in reverse order, and each section takes a minute."""
    names = sorted(set("".join(links)), reverse=True)
    stations = [Station(name, passing_tracks=int(name in passing)) for name in names]
    sections = [Section(*link, 1, 60, 60) for link in links]
    worked = example("worked")
    return replace(worked, stations=stations, sections=sections, demand=type(worked.demand)())


def trip(scenario, name, ends, minute, dwell=60, **labels):
    first, last = (scenario.index[letter] for letter in ends)
    return make_trip(scenario, name, first, last, SIX + 60 * minute, dwell, **labels)
