import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.calls import Side, Slot, set_times, time_at, trip_from_times
from engine.edits.times import events_of
from engine.errors import InputError
from engine.model.timetable import Trip

LINE = "ABCDE"
TRIP = Trip("T", "BCD", (100, 200, 300), (100, 230, 300), "duty", "unit", True)


def one(station, time, side=Side.BOTH, **options):
    return set_times(TRIP, LINE, {Slot(station, side): time}, **options)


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
    times = dict.fromkeys(Slot(name, Side.BOTH) for name in LINE)
    for k, name in enumerate(LINE[first : first + len(steps)]):
        times[Slot(name, Side.BOTH)] = sum(steps[: k + 1])
    for trip in (set_times(TRIP, LINE, times, carry=True), trip_from_times("N", LINE, times)):
        assert {slot: time_at(trip, slot) for slot in times} == times


@pytest.mark.parametrize("sides", [[Side.BOTH], [Side.ARRIVAL, Side.DEPARTURE]])
def test_entering_the_same_times_changes_nothing(sides):
    slots = [Slot(name, side) for name in LINE for side in sides]
    assert set_times(TRIP, LINE, {slot: time_at(TRIP, slot) for slot in slots}) == TRIP
