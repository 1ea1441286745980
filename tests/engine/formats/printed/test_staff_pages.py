"""Drivers' cards, and what every page says about its timetable."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.evaluation import evaluate
from engine.formats.printed.cards import cards_of, station_times
from engine.formats.printed.imprint import imprint_of
from engine.model.edition import Edition
from engine.model.shape import UP
from engine.model.timetable import Timetable
from tests.lettered import line, trip
from tests.lines import example, worked_timetable
from tests.shapes import SHAPES, mixed_line, wandering_trains


def test_cards_go_by_number_and_promise_no_depot_or_turn_that_is_not_there():
    straight = line("AB", "BC", passing="B")
    trips = [
        trip(straight, "L", "AC", 0, 300, duty="1", unit="T10"),
        trip(straight, "X", "AC", 3, passed=["B"], duty="2", unit="T9"),
        trip(straight, "Y", "BA", 4, duty="2", unit="T9"),
    ]
    nine, ten = cards_of(evaluate(straight, Timetable(trips)))
    assert (nine.title, ten.duties[0].heading) == ("Unit T9", "Duty 1: Starts at A")
    rows = [*nine.duties[0].trips, *ten.duties[0].trips]
    assert [(row.then, row.layover_s, row.remark) for row in rows] == [
        ("Y starts elsewhere", None, "Express: calls only at C."),
        ("End of the duty", None, ""),
        ("End of the duty", None, "Waits to be overtaken at B."),
    ]


@pytest.mark.parametrize("shape", [*SHAPES, mixed_line])
@settings(max_examples=8)
@given(seed=st.integers(0, 10_000))
def test_every_trip_is_on_one_card_with_its_times_in_order(shape, seed):
    scenario = shape(seed, hours=1)
    timetable, read = wandering_trains(scenario, seed), []
    for card in cards_of(evaluate(scenario, timetable)):
        rows = [row for duty in card.duties for row in duty.trips]
        table = station_times(scenario, rows)
        for column, row in enumerate(rows):
            stops = [
                (name, own[column].time) for name, own in table if own[column].time is not None
            ]
            in_order = dict.fromkeys(stops if row.direction == UP else reversed(stops))
            read.append((row.trip.name, list(in_order)))
    trips = [(t.name, list(zip(t.stations, t.departures, strict=True))) for t in timetable]
    assert sorted(read) == sorted(trips)


def test_without_a_version_a_code_tells_two_timetables_apart():
    before = worked_timetable()
    after = before.with_trips([before.trip("U1").shifted(1)])
    versions = [imprint_of("A", example("worked"), t, Edition()).version for t in (before, after)]
    assert versions[0] != versions[1]


@pytest.mark.parametrize(
    ("dates", "words"),
    [
        ({"end_date": "2030-05-01"}, "Valid until 2030-05-01"),
        ({"start_date": "2030-05-01", "end_date": "2030-05-01"}, "Valid on 2030-05-01"),
        ({"weekdays": {6}}, "No dates of validity, Sunday"),
    ],
)
def test_only_the_dates_that_were_set_are_printed(dates, words):
    imprint = imprint_of("A", example("worked"), worked_timetable(), Edition(**dates))
    assert imprint.validity == words
