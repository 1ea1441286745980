"""A synthetic shuttle whose late running can be worked out by hand."""

from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from tests.lines import make_trip

SIX = 6 * 3600


def shuttle(turn_tracks=2, trains=8):
    """Trains go from A to D and back every 300 s. Stops have 10 s to spare, and turns 60 s."""
    stations = [
        Station(
            name, km, 100, 100, 20, turn_tracks * (name in "AD"), UNLIMITED if name in "AD" else 0
        )
        for km, name in enumerate("ABCD")
    ]
    demand = Demand.from_rows([(SIX, SIX + 1800, "A", "D", 900), (SIX, SIX + 1800, "C", "A", 600)])
    rates = Parameters(min_headway_s=120, dwell_per_passenger_s=0, capacity=400)
    scenario = Scenario(stations, [Period(SIX, SIX + 300 * trains + 600, 900)], demand, rates)
    trips = []
    for n in range(1, trains + 1):
        labels = {"duty": str(n), "unit": str(n)}
        up = make_trip(scenario, f"U{n}", 0, 3, SIX + 300 * (n - 1), **labels)
        trips += [up, make_trip(scenario, f"D{n}", 3, 0, up.end + 180, **labels)]
    return scenario, Timetable(trips)
