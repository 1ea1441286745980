"""Departure posters, and first and last trains."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.evaluation import evaluate
from engine.formats.printed.departures import public_clock
from engine.formats.printed.first_last import first_and_last
from engine.formats.printed.posters import posters_of
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from tests.lettered import line, trip
from tests.shapes import SHAPES, mixed_line, wandering_trains


def plan(scenario, *trips):
    return evaluate(scenario, Timetable(trips))


def shown(poster):
    hours = [
        f"{hour.label}: " + " ".join(minute + mark.sign for minute, mark in hour.minutes)
        for hour in poster.hours
    ]
    return [poster.towards, *hours, *(f"{m.sign}={text}" for m, text in poster.key.items())]


def test_short_trips_branches_and_expresses_are_marked():
    fork = line("AB", "BC", "CD", "CE")
    trips = [
        *(trip(fork, f"S{minute}", "AC", minute) for minute in (1, 2, 3)),
        *(trip(fork, "1", "AD", 10), trip(fork, "2", "AD", 20), trip(fork, "3", "AE", 30)),
        *(trip(fork, "X", "AD", 40, passed=["B"]), trip(fork, "Y", "AD", 50, passed=["B", "C"])),
        trip(fork, "Empty", "AD", 55, empty=True),
        trip(fork, "Late", "AD", 18 * 60 + 5).shifted(59),
    ]
    at_a, at_b, at_c = posters_of(plan(fork, *trips))
    assert shown(at_a) == [
        "Towards E / D",
        *("06: 01C 02C 03C 10 20 30E 40» 50»2", "00: 05"),
        *("=To D. Calls at all stations.", "E=To E. Calls at all stations."),
        "C=To C. Calls at all stations.",
        *("»=To D. Express: does not call at B.", "»2=To D. Express: calls only at D."),
    ]
    assert (at_a.first, at_a.last) == ("06:01", "00:05")
    assert at_a.ride_minutes == {"B": 1, "C": 3, "D": 5, "E": 5}
    assert at_a.express_minutes == {"C": 2, "D": 3}
    assert shown(at_b)[1] == "06: 03C 04C 05C 12 22 32E"
    assert shown(at_c)[1] == "06: 14 24 34E 43"  # From here on, X calls everywhere.
    assert posters_of(plan(fork, *trips), ["B", "D"]) == [at_b]


def test_on_a_ring_passengers_stay_aboard_until_the_train_stops_running():
    ring = line("AB", "BC", "CD", "DA")
    laps = [trip(ring, name, "AA", start, duty="1") for name, start in [("L1", 0), ("L2", 8)]]
    laps.append(trip(ring, "Home", "AB", 16, duty="1", empty=True))
    [at_c] = posters_of(plan(ring, *laps), ["C"])
    assert shown(at_c) == [
        *("Towards D, A", "06: 04 12A"),
        *("=All the way round. Calls at all stations.", "A=To A. Calls at all stations."),
    ]
    row = next(row for row in first_and_last(plan(ring, *laps)).rows if row.station == "C")
    assert (list(map(public_clock, row.times)), row.others) == (["06:04"] * 2, "06:12 to A via D")


def test_a_short_trip_is_among_the_first_and_last_only_if_no_other_train_beats_it():
    straight = line("AB", "BC")
    through = [trip(straight, str(minute), "AC", minute) for minute in (10, 50)]
    short = [trip(straight, f"S{minute}", "AB", minute) for minute in (30, 55, 58)]
    table = first_and_last(plan(straight, *through, *short))
    assert table.headings == ["To C"]
    assert [(r.station, *map(public_clock, r.times), r.others) for r in table.rows] == [
        ("A", "06:10", "06:50", "06:58 to B"),
        ("B", "06:12", "06:52", ""),
    ]


@pytest.mark.parametrize("shape", [*SHAPES, mixed_line])
@settings(max_examples=8)
@given(seed=st.integers(0, 10_000))
def test_the_posters_show_just_the_trains_that_take_up_passengers(shape, seed):
    scenario = shape(seed, hours=1)
    # A lap that calls nowhere on its way takes nobody anywhere.
    trips = [t for t in wandering_trains(scenario, seed) if len({*t.stations} - {*t.passed}) > 1]
    found = plan(scenario, *trips)
    grid, posters = found.grid, posters_of(found)
    boardable = Counter(
        (name, way, public_clock(int(time)))
        for k, name in enumerate(scenario.names)
        for way in (UP, DOWN)
        for time in grid.departure[grid.takes_up[:, k] & (grid.direction == way), k]
    )
    printed = [
        (p, f"{h.label}:{m}", mark) for p in posters for h in p.hours for m, mark in h.minutes
    ]
    assert Counter((*poster.platform, clock) for poster, clock, _ in printed) == boardable
    assert all(mark in poster.key for poster, _, mark in printed)
    assert {row.station for row in first_and_last(found).rows} == {key[0] for key in boardable}
