"""Empty runs, running on and the operator's figures, on the three-station line."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.timetable import Timetable
from tests.lines import example, make_trip, operated_line, shuttle_timetable

SIX = 6 * 3600
WEST, MARKET, EAST = range(3)
LINE = replace(example("worked"), demand=Demand.from_rows([(SIX, SIX + 600, "West", "East", 100)]))


def trip(name, first, last, start, duty="1", **labels):
    return make_trip(LINE, name, first, last, SIX + start, duty=duty, unit=duty, **labels)


def figures(trips, line=LINE):
    return evaluate(line, Timetable(trips)).figures


def test_nobody_boards_an_empty_run():
    result = figures([trip("A", WEST, EAST, 600, empty=True)])
    assert (result.carried, result.stranded) == pytest.approx((0, 100))
    assert (result.empty_trips, result.empty_km, result.commercial_speed_kmh) == (1, 5, 0)


@pytest.mark.parametrize(("duty", "empty", "carried"), [("1", 0, 100), ("2", 0, 0), ("1", 1, 0)])
def test_passengers_stay_aboard_only_into_a_passenger_trip_of_the_same_train(duty, empty, carried):
    result = figures(
        [trip("A", WEST, MARKET, 600), trip("B", MARKET, EAST, 780, duty, empty=empty)]
    )
    assert (result.carried, result.ride_min) == pytest.approx((carried, carried * 6))


def test_the_operators_figures_worked_out_on_paper():
    west, market, east = LINE.stations
    stations = (
        replace(west, depot_exit_s=300, depot_entry_s=999),
        replace(market, stabling_units=1),
        replace(east, min_turnaround_s=60),
    )
    line = replace(LINE, stations=stations).with_parameters(
        train_cost_per_km=10, duty_cost_per_min=2, unit_cost_per_day=500
    )
    # Out of the depot in 5 minutes, and 14 more until it is stabled at Market.
    day = [
        trip("A", WEST, MARKET, 0, empty=True),
        trip("B", MARKET, EAST, 180),
        trip("C", EAST, MARKET, 660),
    ]
    result = figures(day, line)
    assert (result.train_km, result.empty_km, result.duty_min) == pytest.approx((8, 2, 19))
    assert (result.train_hours, result.commercial_speed_kmh) == pytest.approx((8 / 60, 60))
    assert result.operating_cost == pytest.approx(64 * (8 + 1 + 5) + 10 * 8 + 2 * 19 + 500)


def test_a_unit_named_in_the_middle_of_a_duty_is_counted():
    assert figures([trip("A", 0, 2, 0), replace(trip("B", 2, 0, 600), unit="2")]).units == 2


def test_headway_changes_are_counted_where_trains_are_most_frequent():
    full = [trip(f"A{t}", WEST, EAST, t, f"A{t}") for t in (0, 600, 1200, 1800)]
    assert figures(full).headway_changes == 0
    short = trip("B", WEST, MARKET, 900, "B")  # The gaps become 10, 5, 5 and 10 minutes.
    assert figures([*full, short]).headway_changes == 2
    assert figures([*full, replace(short, empty=True)]).headway_changes == 0


@given(st.integers(0, 500), st.integers(1, 3))
def test_cutting_trips_into_parts_that_run_on_changes_nothing(seed, cut):
    line = operated_line(seed, stations=5, hours=2, capacity=60)
    whole = shuttle_timetable(line, headway=900, dwell=25)
    parts = Timetable(
        replace(
            t,
            name=f"{t.name} {part.start}",
            stations=t.stations[part],
            arrivals=t.arrivals[part],
            departures=t.departures[part],
        )
        for t in whole
        for part in (slice(0, cut + 1), slice(cut, None))
    )
    before, after = evaluate(line, whole), evaluate(line, parts)
    for name in ("objective", "ride_min", "wait_min", "max_load", "duty_min", "headway_changes"):
        assert getattr(after.figures, name) == pytest.approx(getattr(before.figures, name))
    # A load ceiling is broken once a trip, and so may be by both parts.
    assert after.conflict_counts | {"max_load": 0} == before.conflict_counts | {"max_load": 0}
