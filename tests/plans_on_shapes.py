"""A few trains on each synthetic example with a shape, timed by hand."""

from dataclasses import replace

from engine.edits.timetable.times import Carry, move_event
from engine.model.line import Period
from engine.model.project import Case, Project
from engine.model.shape import DOWN
from engine.model.timetable import Timetable
from tests.lines import example, make_trip

SEVEN = 7 * 3600


def _project(line, trips):
    return Project([Case("Test", line, Timetable(trips))])


def _one_hour(name):
    line = example(name).with_parameters(dwell_per_passenger_s=0)
    return replace(line, periods=[Period(SEVEN, SEVEN + 3600, 3600)])


def branches():
    """Unit 1 goes out to Northgate and back, and unit 2 to the Airport and back."""
    line, trips = _one_hour("branches"), []
    for unit, (terminal, leaves) in enumerate([("Northgate", 0), ("Airport", 300)], start=1):
        k, labels = line.index[terminal], {"duty": str(unit), "unit": str(unit)}
        out = make_trip(line, f"U{unit}", 0, k, SEVEN + leaves, **labels)
        trips += [out, make_trip(line, f"D{unit}", k, 0, out.end + 240, **labels)]
    return _project(line, trips)


def ring():
    """Unit 1 runs two laps up, and unit 2 one lap down."""
    line = replace(example("ring"), periods=[Period(SEVEN, SEVEN + 5400, 5400)])
    first = make_trip(line, "U1", 0, 0, SEVEN, duty="1", unit="1")
    second = make_trip(line, "U2", 0, 0, first.end + 30, duty="1", unit="1")
    down = make_trip(line, "D1", 0, 0, SEVEN + 600, direction=DOWN, duty="2", unit="2")
    return _project(line, [first, second, down])


def express():
    """The express calls only at S09, and overtakes the local at S05."""
    line = _one_hour("express")
    passed = tuple(name for name in line.names if name != "S09")
    fast = make_trip(line, "Fast", 0, 16, SEVEN + 400, duty="2", unit="2", passed=passed)
    plan = Timetable([make_trip(line, "Local", 0, 16, SEVEN, duty="1", unit="1"), fast])
    return _project(line, move_event(line, plan, "Local", 8, 240, Carry.LATER_STOPS).trips)


PROJECTS = (branches, ring, express)
