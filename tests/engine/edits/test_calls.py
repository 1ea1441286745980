import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.timetable.calls import Passing, set_times, time_at, trip_from_times
from engine.edits.timetable.station_columns import Side, Slot, station_columns
from engine.edits.timetable.times import events_of
from engine.errors import InputError
from engine.model.line import Section, Station
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip

NAMES = "ABCDE"
STATIONS = [Station(name) for name in NAMES]
LINE = station_columns(Scenario(STATIONS), UP)
BRANCHED = Scenario(STATIONS, sections=[Section(*ends) for ends in ("AB", "BC", "BD", "DE")])
RING = Scenario(STATIONS, sections=[Section(*ends) for ends in ("AB", "BC", "CD", "DE", "EA")])
TRIP = Trip("T", "BCD", (100, 200, 300), (100, 230, 300), "duty", "unit", True)


def one(station, time, side=Side.BOTH, **options):
    return set_times(TRIP, LINE, {Slot(NAMES.index(station), side): time}, **options)


@pytest.mark.parametrize(
    ("station", "time", "side", "carry", "events"),
    [
        ("C", 240, Side.BOTH, False, [100, 210, 240, 300]),
        ("C", 240, Side.BOTH, True, [100, 210, 240, 310]),
        ("C", 240, Side.DEPARTURE, True, [100, 200, 240, 310]),
        ("C", 190, Side.ARRIVAL, False, [100, 190, 230, 300]),
        ("C", 190, Side.ARRIVAL, True, [100, 190, 220, 290]),
        ("B", 0, Side.BOTH, True, [0, 100, 130, 200]),
        ("A", 10, Side.BOTH, True, [10, 100, 100, 200, 230, 300]),
        ("E", 400, Side.ARRIVAL, True, [100, 200, 230, 300, 300, 400]),
        ("D", None, Side.BOTH, True, [100, 200]),
        ("B", None, Side.DEPARTURE, True, [230, 300]),
    ],
)
def test_one_typed_time(station, time, side, carry, events):
    trip = one(station, time, side, carry=carry)
    assert events_of(trip) == events
    assert (trip.duty, trip.unit, trip.pinned) == ("duty", "unit", True)


@pytest.mark.parametrize(
    ("station", "time", "reason"),
    [("C", None, "needs a time at C"), ("C", 301, "backwards at D"), ("A", 101, "backwards at B")],
)
def test_a_gap_or_a_step_back_is_refused(station, time, reason):
    with pytest.raises(InputError, match=reason):
        one(station, time)


@given(st.integers(0, 3), st.lists(st.integers(40, 300), min_size=2, max_size=5))
def test_a_pasted_row_reads_back_as_pasted(first, steps):
    times = dict.fromkeys(LINE.slots(arrivals=False))
    for k, slot in enumerate(list(times)[first : first + len(steps)]):
        times[slot] = sum(steps[: k + 1])
    for trip in (set_times(TRIP, LINE, times, carry=True), trip_from_times("N", LINE, times)):
        assert {slot: time_at(trip, LINE, slot) for slot in times} == times


@pytest.mark.parametrize("sides", [[Side.BOTH], [Side.ARRIVAL, Side.DEPARTURE]])
def test_entering_the_same_times_changes_nothing(sides):
    slots = [Slot(column, side) for column in range(5) for side in sides]
    assert set_times(TRIP, LINE, {slot: time_at(TRIP, LINE, slot) for slot in slots}) == TRIP


def timed(stations):
    times = range(100, 100 * len(stations) + 1, 100)
    return Trip("T", stations, times, times)


def typed(scenario, trip, times):
    slots = {Slot(column, Side.BOTH): time for column, time in times.items()}
    return set_times(trip, station_columns(scenario, UP, [trip]), slots)


def test_a_passing_time_has_no_dwell_and_a_plain_one_is_a_call_again():
    passing = one("C", Passing(230))
    assert (passing.passed, events_of(passing)) == (("C",), [100, 230, 230, 300])
    slot = Slot(2, Side.BOTH)
    assert isinstance(time_at(passing, LINE, slot), Passing)
    assert set_times(passing, LINE, {slot: 230}).passed == ()
    row = {Slot(k, Side.BOTH): time for k, time in enumerate([1, Passing(2), 3])}
    assert trip_from_times("N", LINE, row).passed == ("B",)


def test_a_trip_goes_on_along_either_branch_but_not_both():
    assert typed(BRANCHED, timed("AB"), {3: 300}).stations == tuple("ABD")
    assert typed(BRANCHED, timed("ABC"), {2: None, 3: 300, 4: 400}).stations == tuple("ABDE")
    with pytest.raises(InputError, match="both C and D"):
        typed(BRANCHED, timed("ABC"), {3: 400})
    with pytest.raises(InputError, match="needs a time at D"):
        typed(BRANCHED, timed("AB"), {4: 400})


def test_no_train_arrives_where_its_branch_begins():
    line = station_columns(BRANCHED, DOWN)
    slots = line.slots(arrivals=True)
    assert [line.stations[s.column] for s in slots if s.side is Side.ARRIVAL] == [*"DBA"]


@pytest.mark.parametrize(
    ("stations", "times", "result"),
    [
        ("ABCDE", {5: 600}, "ABCDEA"),
        ("ABCDEA", {5: None}, "ABCDE"),
        ("ABCDEA", {0: None}, "BCDEA"),
        ("AB", {4: 50}, "EAB"),
        ("DEA", {1: 400}, "DEAB"),
        ("DEABC", {2: 50}, "CDEABC"),
    ],
)
def test_a_trip_on_a_ring_is_lengthened_and_cut_across_its_home(stations, times, result):
    assert typed(RING, timed(stations), times).stations == tuple(result)


def test_a_rings_columns_go_as_far_as_its_trips_and_no_trip_beyond_a_lap():
    assert station_columns(RING, DOWN).stations == tuple("AEDCBA")
    assert station_columns(RING, UP, [timed("CDEABC")]).stations == tuple("ABCDEABC")
    with pytest.raises(InputError, match="more than once"):
        typed(RING, timed("CDEABC"), {1: 50})


def test_an_unfinished_line_has_no_columns():
    loose = Scenario(STATIONS, sections=[Section("A", "B")])
    assert station_columns(loose, UP).slots(arrivals=True) == []
