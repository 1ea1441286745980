"""Pairs of plans to report on."""

from dataclasses import replace

from engine.comparison.report import NamedPlan, report_on
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from tests.lines import make_trip

SIX, HOUR = 21_600, 3600


def plain_line(names="ABC", hours=2, **parameters):
    """Each hour, 600 come to the first station for the last. There is a depot at each end."""
    ends = (names[0], names[-1])
    stations = [
        Station(name, k, 60, 60, turn_tracks=2 * (name in ends), depot_units=999 * (name in ends))
        for k, name in enumerate(names)
    ]
    stations[-1] = replace(stations[-1], run_up_s=0, run_down_s=0)
    closes = SIX + hours * HOUR
    demand = Demand.from_rows([(SIX, closes, *ends, 600 * hours)])
    rates = Parameters(**{"capacity": 1000, "dwell_per_passenger_s": 0} | parameters)
    return Scenario(stations, [Period(SIX, closes + HOUR, 3 * HOUR)], demand, rates)


def leaving_at(line, minutes):
    """Round trips from the first station, so many minutes after six, each with its own unit."""
    last, trips = len(line.stations) - 1, []
    for n, minute in enumerate(minutes):
        labels = {"duty": str(n), "unit": str(n)}
        up = make_trip(line, f"U{n}", 0, last, SIX + round(60 * minute), **labels)
        trips += [up, make_trip(line, f"D{n}", last, 0, up.end + 180, **labels)]
    return Timetable(trips)


def every(line, minutes, until=120):
    return leaving_at(line, range(0, until + 1, minutes))


def report(line, before, after, other_line=None, names=("Today", "New"), currency=""):
    plans = evaluate(line, before), evaluate(other_line or line, after)
    return report_on(*map(NamedPlan, names, plans), currency)
