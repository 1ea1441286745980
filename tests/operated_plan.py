"""A small synthetic line with an operator's rules, and a timetable that keeps them all."""

from dataclasses import replace

from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import FirstLast, Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from tests.lines import make_trip

OPENS, CLOSES = 6 * 3600, 8 * 3600
WEST, PARK, MILL, FORD, EAST = range(5)


def _line(run_s):
    return [
        Station("West", 0, run_s, run_s, 20, 2, UNLIMITED),
        Station("Park", 1, run_s, run_s, 20),
        Station("Mill", 2, run_s, run_s, 20, 1, stabling_units=1),
        Station("Ford", 3, run_s, run_s, 20),
        Station("East", 4, 0, 0, 20, 2, UNLIMITED, min_turnaround_s=150),
    ]


# A passenger every 2 s makes 300 for a train every 10 minutes, under a ceiling of 360.
OPERATED = Scenario(
    _line(100),
    [Period(OPENS, CLOSES, 900, max_load=0.9)],
    Demand.from_rows([(OPENS, CLOSES - 1800, "Park", "East", 2700)]),
    Parameters(
        capacity=400,
        min_headway_s=120,
        min_turnaround_s=120,
        dwell_per_passenger_s=0.04,
        run_margin=0.05,
        dwell_margin=0.25,
        turn_margin_s=30,
        max_dwell_s=120,
        depot_headway_s=150,
    ),
    [FirstLast("West", "East", OPENS + 300, CLOSES - 1500), FirstLast("Mill", "East", OPENS)],
)


def _plan():
    """A round trip every 10 minutes. The first runs empty as far as Mill, and on into service."""
    planned = replace(OPERATED, stations=_line(105))
    trips = [
        make_trip(planned, "E0", WEST, MILL, OPENS - 240, 0, empty=True),
        make_trip(planned, "U0", MILL, EAST, OPENS),
        *(make_trip(planned, f"U{n}", WEST, EAST, OPENS + 600 * n - 300) for n in range(1, 11)),
    ]
    trips += [make_trip(planned, f"D{up.name[1:]}", EAST, WEST, up.end + 200) for up in trips[1:]]
    units = (str(int(trip.name[1:]) % 3) for trip in trips)
    return Timetable(
        [replace(t, duty=t.name[1:], unit=unit) for t, unit in zip(trips, units, strict=True)]
    )


OPERATED_PLAN = _plan()
