"""Plans with the names and numbers that files are most likely to spoil."""

from dataclasses import replace

from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import FirstLast, Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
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


def operated_plan():
    """A synthetic hour with all of an operator's rules, and no conflict.

    Unit 1 comes empty from West's depot and runs on into service at Market; unit 2 is stabled at
    East. Both end the day where they began it.
    """
    six = 6 * 3600
    own_times = {"min_turnaround_s": 90, "depot_entry_s": 200, "depot_exit_s": 240}
    stations = [
        Station("West", 0, 100, 100, 20, 2, UNLIMITED, 10, 20, **own_times, depot_headway_s=150),
        Station("Mill", 1.5, 150, 150, 20, lat=10.01, lon=20),
        Station("Market", 3.5, 200, 200, 20, lat=10.03, lon=20),
        Station("East", 6, 0, 0, 20, 2, lat=10.05, lon=20, stabling_units=1),
    ]
    periods = [Period(six, six + 1800, 1800, max_load=0.8), Period(six + 1800, six + 3600, 1800)]
    demand = Demand.from_rows([(six, six + 600, "East", "West", 120)])
    margins = {"run_margin": 0.04, "dwell_margin": 0.25, "turn_margin_s": 30}
    limits = {"max_dwell_s": 120, "depot_headway_s": 60, "train_km_limit": 500}
    parameters = Parameters(**margins, **limits, train_cost_per_km=2.5, duty_cost_per_min=1)
    promises = [FirstLast("Market", "East", six, six + 1200), FirstLast("East", "West", six + 60)]
    scenario = Scenario(stations, periods, demand, parameters, promises)
    slower = [replace(s, run_up_s=s.run_up_s + 10, run_down_s=s.run_up_s + 10) for s in stations]
    timing = replace(scenario, stations=slower)
    one, two = ({"duty": label, "unit": label} for label in "12")
    return scenario, Timetable(
        [
            make_trip(timing, "E1", 0, 2, six - 300, dwell=0, empty=True, **one),
            make_trip(timing, "U1", 2, 3, six, **one),
            make_trip(timing, "D1", 3, 0, six + 60, **two),
            make_trip(timing, "D2", 3, 0, six + 900, **one),
            make_trip(timing, "U2", 0, 3, six + 1380, **two),
        ]
    )
