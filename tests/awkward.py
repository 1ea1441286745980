"""Plans with the names and numbers that files are most likely to spoil."""

from dataclasses import replace

from engine.model.timetable import Timetable
from tests.lines import generated_line, make_trip, shuttle_timetable

NAMES = ["=1+1", "<b>A & B</b>", "北大街", '"Quay", East', "'=x", "@home", "007", "<r>x</r>"]


def awkward_plan(seed=0):
    """A line with those names and coordinates, and a timetable with a short, pinned trip."""
    line = generated_line(seed, stations=len(NAMES), hours=2, depots=[0])
    stations = [
        replace(station, name=name, lat=12 + station.km / 111, lon=77.5)
        for station, name in zip(line.stations, NAMES, strict=True)
    ]
    demand = line.demand.renamed(dict(zip(line.names, NAMES, strict=True)))
    scenario = replace(line, stations=stations, demand=demand)
    short = make_trip(scenario, "=S1", 5, 2, 24 * 3600 - 100, duty="-d", unit="+u", pinned=True)
    return scenario, Timetable([*shuttle_timetable(scenario, headway=900), short])
