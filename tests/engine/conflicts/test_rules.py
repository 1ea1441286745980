"""Both sides of every rule's boundary, on the three-station line: 120 s, a stop, then 180 s."""

from dataclasses import replace

import pytest

from engine.conflicts.conflict import RULES
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.line import FirstLast, Period
from engine.model.timetable import Timetable
from tests.lines import example, make_trip, worked_timetable

SIX = 6 * 3600
WEST, MARKET, EAST = range(3)
LINE = replace(example("worked"), demand=Demand())


def up(name, start, duty="", unit="", first=WEST, last=EAST, dwell=30):
    return make_trip(LINE, name, first, last, SIX + start, dwell, duty=duty, unit=unit or duty)


def down(name, start, duty="", unit="", first=EAST, last=WEST):
    return up(name, start, duty, unit, first, last)


def with_station(k, line=LINE, **values):
    stations = list(line.stations)
    stations[k] = replace(stations[k], **values)
    return replace(line, stations=stations)


def broken(rule, trips, line=LINE):
    return [c for c in evaluate(line, Timetable(trips)).conflicts if c.rule == rule]


def slower(trip, seconds):
    return replace(trip, arrivals=(*trip.arrivals[:-1], trip.end + seconds))


BUSY = replace(LINE, demand=Demand.from_rows([(SIX, SIX + 60, "Market", "East", 100)]))
TWO_PERIODS = replace(
    LINE, periods=(Period(SIX, SIX + 1000, 300), Period(SIX + 1000, SIX + 2700, 600))
)
BOTH_DEPOTS = with_station(EAST, depot_units=5)
STABLING = with_station(EAST, stabling_units=2)
CEILING = replace(
    BUSY, periods=(Period(SIX, SIX + 1000), Period(SIX + 1000, SIX + 2700, max_load=0.99))
).with_parameters(capacity=100)


def empty(trip):
    return replace(trip, empty=True)


def joined(stands, *, arriving=lambda trip: trip, leaving=lambda trip: trip, start=0):
    """West to Market, running on to East."""
    return [
        arriving(up("A", start, "1", last=MARKET)),
        leaving(up("B", start + 120 + stands, "1", first=MARKET)),
    ]


def promising(station="Market", towards="East", **times):
    row = FirstLast(station, towards, **{name: SIX + time for name, time in times.items()})
    return replace(LINE, first_last=[row])


# Each case takes how far it is past the boundary: 0 keeps the rule, and 1 just breaks it.
BOUNDARIES = {
    "service_day: opening": lambda x: ([up("A", -x)], LINE),
    "service_day: closing": lambda x: ([up("A", 2700 - 330 + x)], LINE),
    "run_time": lambda x: ([slower(up("A", 0), -x)], LINE),
    "dwell: the station's": lambda x: ([up("A", 0, dwell=30 - x)], LINE),
    "dwell: the passengers'": lambda x: (
        [up("A", 0, dwell=59 - x)],
        BUSY.with_parameters(dwell_per_passenger_s=0.5),
    ),
    "min_headway: entering": lambda x: (
        [up("A", 0, last=MARKET), slower(up("B", 180 - x, last=MARKET), 9)],
        LINE,
    ),
    "min_headway: leaving": lambda x: ([slower(up("A", 0), 20 + x), up("B", 200)], LINE),
    "platform: passing": lambda x: (
        [up("A", 0), up("B", 200 - x)],
        LINE.with_parameters(platform_clearance_s=170),
    ),
    "platform: one ends and one starts": lambda x: (
        [up("A", 0, last=MARKET), up("B", 180 - x, first=MARKET)],
        LINE,
    ),
    "max_headway": lambda x: ([up("A", 0, last=MARKET), up("B", 1200 + x, last=MARKET)], LINE),
    "max_headway: touching a looser period": lambda x: (
        [up("A", 699 - x, last=MARKET), up("B", 1000 - x, last=MARKET)],
        TWO_PERIODS,
    ),
    "service_span: first": lambda x: ([up("A", 1200 + x), down("B", 2000)], LINE),
    "service_span: last": lambda x: ([up("A", 0), down("B", 1500 - 330 - x)], LINE),
    "service_span: sections": lambda x: ([up("A", 0), down("B", 2000, first=EAST - x)], LINE),
    "turnaround": lambda x: ([up("A", 0, "1"), down("B", 450 - x, "1")], LINE),
    "turn_tracks: a freed track": lambda x: (
        [up("A", 0, "1"), down("B", 630 + x, "1"), up("C", 300, "2"), down("D", 900, "2")],
        with_station(EAST, turn_tracks=1),
    ),
    "turn_tracks: depot runs": lambda x: (
        [down("A", 0), up("B", 330 + 60 - x)],
        with_station(WEST, turn_tracks=1),
    ),
    "circulation: between duties": lambda x: (
        [up("A", 0, "1", "7"), down("B", 330 + 360 - x, "2", "7")],
        BOTH_DEPOTS,
    ),
    "circulation: away from a depot": lambda x: (
        [up("A", 0)],
        with_station(EAST, depot_units=1 - x),
    ),
    "circulation: from elsewhere": lambda x: (
        [up("A", 0, "1"), down("B", 600, "1", first=EAST - x)],
        LINE,
    ),
    "circulation: two units": lambda x: ([up("A", 0, "1"), down("B", 600, "1", str(1 + x))], LINE),
    "depot: overnight": lambda x: (
        [up("A", 0, "1"), down("B", 500, "1"), up("C", 200, "2"), down("D", 700, "2")],
        with_station(WEST, depot_units=2 - x),
    ),
    "depot: by day": lambda x: (
        [up("A", 0, "1"), down("B", 330 + 360 + x, "2")],
        with_station(EAST, depot_units=1),
    ),
    "depot: stock": lambda x: ([up("A", 0), down("B", 0)][: 2 - x], BOTH_DEPOTS),
    "fleet": lambda x: ([up("A", 0), up("B", 200)], LINE.with_parameters(fleet_limit=2 - x)),
    "service_day: not for empty runs": lambda x: ([replace(up("A", -1), empty=not x)], LINE),
    "dwell: an empty run need not stop": lambda x: ([empty(up("A", 0, dwell=-x))], LINE),
    "dwell: entering service": lambda x: (joined(30 - x, arriving=empty), LINE),
    "dwell: leaving service": lambda x: (joined(30 - x, leaving=empty), LINE),
    "dwell: between empty runs": lambda x: (joined(-x, arriving=empty, leaving=empty), LINE),
    "dwell: off one trip and on to the next": lambda x: (
        joined(59 - x, start=60),
        replace(
            LINE,
            demand=Demand.from_rows(
                [(SIX, SIX + 60, "West", "Market", 40), (SIX, SIX + 60, "Market", "East", 60)]
            ),
        ).with_parameters(dwell_per_passenger_s=0.5),
    ),
    "min_headway: behind an empty run": lambda x: (
        [empty(up("A", 0, last=MARKET)), up("B", 180 - x, last=MARKET)],
        LINE,
    ),
    "platform: held all through a join": lambda x: ([*joined(400 + x), up("C", 400)], LINE),
    "max_headway: an empty run fills no gap": lambda x: (
        [up("A", 0, last=MARKET), empty(up("E", 600)), up("B", 1200 + x, last=MARKET)],
        LINE,
    ),
    "service_span: an empty run is no first train": lambda x: (
        [empty(up("E", 0)), up("A", 1200 + x), down("B", 2000)],
        LINE,
    ),
    "turnaround: the station's own": lambda x: (
        [up("A", 0, "1"), down("B", 330 + 50 - x, "1")],
        with_station(EAST, min_turnaround_s=50),
    ),
    "turn_tracks: a stabled unit holds none": lambda x: (
        [up("A", 0)],
        with_station(EAST, turn_tracks=0, stabling_units=1 - x),
    ),
    "circulation: the depot's own times": lambda x: (
        [up("A", 0, "1", "7"), down("B", 330 + 70 - x, "2", "7")],
        with_station(EAST, depot_units=5, depot_entry_s=30, depot_exit_s=40),
    ),
    "circulation: stabled overnight": lambda x: (
        [down("A", 0, "1"), up("B", 600, "1")],
        with_station(EAST, stabling_units=1 - x),
    ),
    "depot: stabling places": lambda x: (
        [down("A", 0, "1"), up("B", 600, "1"), down("C", 200, "2"), up("D", 800, "2")],
        with_station(EAST, stabling_units=2 - x),
    ),
    "first_last: first": lambda x: ([up("A", x)], promising(first=150)),
    "first_last: last": lambda x: ([up("A", 600 - x)], promising(last=750)),
    "first_last: by staying aboard": lambda x: (
        joined(30, leaving=lambda trip: replace(trip, empty=bool(x))),
        promising("West", first=0),
    ),
    "first_last: the way promised": lambda x: ([(up, down)[x]("A", 0)], promising(first=900)),
    "margin: running": lambda x: (
        [slower(up("A", 0, last=MARKET), 6 - x)],
        LINE.with_parameters(run_margin=0.05),
    ),
    "margin: dwell": lambda x: (
        [up("A", 0, dwell=69 - x)],
        BUSY.with_parameters(dwell_per_passenger_s=0.5, dwell_margin=0.2),
    ),
    "margin: turning": lambda x: (
        [up("A", 0, "1"), down("B", 480 - x, "1")],
        LINE.with_parameters(turn_margin_s=30),
    ),
    "max_dwell": lambda x: ([up("A", 0, dwell=90 + x)], LINE.with_parameters(max_dwell_s=90)),
    "max_dwell: at a join": lambda x: (joined(90 + x), LINE.with_parameters(max_dwell_s=90)),
    "max_dwell: not before entering service": lambda x: (
        joined(91, arriving=lambda trip: replace(trip, empty=not x)),
        LINE.with_parameters(max_dwell_s=90),
    ),
    "max_load: the ceiling": lambda x: (
        [up("A", 1000)],
        replace(CEILING, demand=Demand.from_rows([(SIX, SIX + 60, "West", "East", 99 + x)])),
    ),
    "max_load: by the period of leaving": lambda x: ([up("A", 849 + x)], CEILING),
    "depot_headway: out": lambda x: (
        [up("A", 0), up("B", 300 - x)],
        LINE.with_parameters(depot_headway_s=300),
    ),
    "depot_headway: in": lambda x: (
        [down("A", 0), down("B", 300 - x)],
        with_station(WEST, depot_headway_s=300),
    ),
    "train_km": lambda x: (
        [up("A", 0), empty(down("B", 600))],
        LINE.with_parameters(train_km_limit=10 - x),
    ),
}


@pytest.mark.parametrize("case", BOUNDARIES)
def test_a_rule_holds_at_its_boundary_and_breaks_just_past_it(case):
    rule = case.split(":")[0]
    assert broken(rule, *BOUNDARIES[case](0)) == []
    (conflict,) = broken(rule, *BOUNDARIES[case](1))
    assert conflict.shortfall == pytest.approx(1)
    assert conflict.start <= conflict.end
    assert conflict.sentence.endswith(".") and "{" not in conflict.sentence


def test_every_rule_has_a_boundary_case():
    assert {case.split(":")[0] for case in BOUNDARIES} == set(RULES)


def test_a_conflict_tells_who_where_when_and_by_how_much():
    (conflict,) = broken("turnaround", [up("U041", 0, "1"), down("D041", 410, "1")])
    assert conflict.sentence == "U041 turns at East in 1:20; it needs 2:00."
    assert (conflict.trips, conflict.station) == (("U041", "D041"), "East")
    assert (conflict.start, conflict.end, conflict.shortfall) == (SIX + 330, SIX + 410, 40)


def test_overtaking_breaks_the_headway_however_wide_the_gaps():
    (conflict,) = broken("min_headway", [slower(up("A", 0), 600), up("B", 200)])
    assert conflict.sentence == "B overtakes A on the way to East."


def test_running_on_is_no_turn_and_needs_no_track():
    line = with_station(MARKET, BOTH_DEPOTS, turn_tracks=0)
    evaluation = evaluate(line, Timetable(joined(30)))
    assert not {"circulation", "turnaround", "turn_tracks", "platform"} & {
        *evaluation.conflict_counts
    }
    assert [stay.station for stay in evaluation.roster.stays] == [WEST, EAST]


def test_a_unit_is_stabled_only_for_the_night():
    trips = [up("A", 0, "1", "7"), down("B", 900, "2", "7")]
    assert [conflict.sentence for conflict in broken("circulation", trips, STABLING)] == [
        "A stables its train at East, but unit 7 runs again that day.",
        "B takes a stabled train at East, but unit 7 has run before.",
    ]


def test_a_time_that_breaks_its_own_rule_is_not_counted_as_a_margin_too():
    line = LINE.with_parameters(run_margin=0.1, turn_margin_s=60)
    trips = [slower(up("A", 0, "1", last=MARKET), -1), down("B", 200, "1", first=MARKET)]
    assert [conflict.trips for conflict in broken("margin", trips, line)] == [("B",)]


def test_a_missed_promise_names_the_nearest_train():
    trips = [up("A", 60), up("B", 600)]
    assert [c.sentence for c in broken("first_last", trips, promising(first=0, last=900))] == [
        "The first train from Market to East, A, leaves at 06:03:30; one is promised by 06:00.",
        "The last train from Market to East, B, leaves at 06:12:30; one is promised at 06:15 or "
        "later.",
    ]


def test_a_short_turn_needs_a_track():
    trips = worked_timetable().trips
    assert not evaluate(LINE, Timetable(trips)).conflicts
    (conflict,) = broken("turn_tracks", trips, with_station(MARKET, turn_tracks=0))
    assert conflict.sentence == "U2 starts or ends at Market, where trains cannot turn."


def test_names_with_braces_stay_as_they_are():
    (conflict,) = broken("run_time", [slower(up("{trip}{0}", 0), -5)])
    assert conflict.sentence.startswith("{trip}{0} runs")


def test_no_trains_at_all_is_a_conflict():
    assert evaluate(LINE, Timetable()).conflict_counts == {"service_span": 2}
