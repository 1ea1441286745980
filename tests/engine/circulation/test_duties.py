from dataclasses import replace
from itertools import permutations

from hypothesis import given
from hypothesis import strategies as st

from engine.circulation.duties import build_duties
from engine.circulation.roster import overnight_stock
from engine.evaluation import evaluate
from engine.model.fields import UNLIMITED
from engine.model.timetable import Timetable
from tests.lines import example, make_trip, worked_timetable

SIX = 6 * 3600
WORKED = example("worked")


def line_with(tracks, depot=UNLIMITED, **parameters):
    """A depot and plenty of tracks at West; East as given."""
    west, market, east = WORKED.stations
    stations = (
        replace(west, turn_tracks=9),
        market,
        replace(east, turn_tracks=tracks, depot_units=depot),
    )
    return replace(WORKED, stations=stations).with_parameters(**parameters)


def at_east(arrivals, departures):
    ups = [make_trip(WORKED, f"U{i}", 0, 2, SIX + t - 330) for i, t in enumerate(arrivals)]
    downs = [make_trip(WORKED, f"D{i}", 2, 0, SIX + t) for i, t in enumerate(departures)]
    return Timetable(ups + downs)


def turns_at_east(line, timetable):
    evaluation = evaluate(line, timetable)
    names = [trip.name for trip in timetable]
    return {
        (names[s.arriving], names[s.leaving]) for s in evaluation.roster.turns if s.station == 2
    }


def test_the_worked_example_gets_its_own_duties_back():
    bare = Timetable([replace(trip, duty="", unit="") for trip in worked_timetable()])
    assert build_duties(WORKED, bare) == worked_timetable()


def test_trains_leave_in_the_order_in_which_they_came():
    line = line_with(2)
    built = build_duties(line, at_east([400, 600], [800, 1000]))
    assert turns_at_east(line, built) == {("U0", "D0"), ("U1", "D1")}


def test_with_one_track_the_earlier_train_goes_to_the_depot_and_comes_out_again():
    line = line_with(1)
    built = build_duties(line, at_east([400, 600], [800, 1000]))
    assert turns_at_east(line, built) == {("U1", "D0")}
    assert built.trip("U0").unit == built.trip("D1").unit
    assert overnight_stock(built, evaluate(line, built).roster) == {"West": 2}


def test_without_a_depot_a_turn_that_is_too_quick_is_still_made_and_shown():
    line = line_with(2, depot=0)
    counts = evaluate(line, build_duties(line, at_east([400], [500]))).conflict_counts
    assert counts.get("turnaround") == 1 and "circulation" not in counts


def test_no_turn_is_made_where_the_depot_is_quicker():
    line = line_with(2, min_turnaround_s=500)
    assert turns_at_east(line, build_duties(line, at_east([400], [1000]))) == set()


def test_an_empty_timetable_stays_empty():
    assert build_duties(WORKED, Timetable()) == Timetable()


moments = st.lists(st.integers(2, 12), min_size=1, max_size=3, unique=True)


@given(moments, moments, st.integers(1, 2))
def test_no_other_pairing_turns_more_trains(arrivals, departures, tracks):
    line = line_with(tracks)
    timetable = at_east(
        [200 * t for t in sorted(arrivals)], [200 * t + 100 for t in sorted(departures)]
    )
    ups, downs = ([t for t in timetable if t.name[0] == way] for way in "UD")
    most = 0
    for partners in set(permutations([*downs, *[None] * len(ups)], len(ups))):
        links = [(a, b) for a, b in zip(ups, partners, strict=True) if b and b.start >= a.end + 120]
        labelled = timetable.with_trips(
            replace(trip, duty=a.name, unit=a.name) for a, b in links for trip in (a, b)
        )
        if "turn_tracks" not in evaluate(line, labelled).conflict_counts:
            most = max(most, len(links))
    built = build_duties(line, timetable)
    assert len(turns_at_east(line, built)) == most
    assert not {"turn_tracks", "turnaround", "circulation"} & set(
        evaluate(line, built).conflict_counts
    )
