from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.timetable.links import exchange_units, links_of, move_to_unit, relink, units_of
from engine.edits.timetable.rebuild import rebuild_duties
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from tests.lines import make_trip

LINE = Scenario(
    [Station("West", 0, 300, 300, 0, 2, UNLIMITED), Station("East", 5, 0, 0, 0, 2, 0)],
    [Period(0, 9000, 9000)],
    Demand(),
    Parameters(min_headway_s=60),
)
STARTS = {"U1": 0, "U2": 100, "D1": 600, "D2": 700, "U3": 1200, "D3": 1700, "U4": 6000, "D4": 6500}


def plan(**units):
    """Each unit's duties, such as a="U1 D1, U4 D4"."""
    return Timetable(
        make_trip(
            LINE,
            name,
            *((0, 1) if name[0] == "U" else (1, 0)),
            STARTS[name],
            duty=f"{unit}{k}",
            unit=unit,
        )
        for unit, day in units.items()
        for k, duty in enumerate(day.split(","))
        for name in duty.split()
    )


def days(timetable):
    roster, trips = evaluate(LINE, timetable).roster, timetable.trips
    return {
        unit.name: ", ".join(" ".join(trips[r].name for r in duty.trips) for duty in unit.duties)
        for unit in roster.units
    }


PLAN = plan(a="U1 D1 U3 D3", b="U2 D2, U4 D4")


def test_relinking_exchanges_the_rest_of_both_days():
    relinked = relink(LINE, PLAN, "U1", "D2")
    assert days(relinked) == {"a": "U1 D2, U4 D4", "b": "U2 D1 U3 D3"}
    assert not evaluate(LINE, relinked).conflicts
    assert days(relink(LINE, relinked, "U1", "D1")) == days(PLAN)


def test_relinking_turns_a_train_that_went_to_the_depot():
    assert days(relink(LINE, PLAN, "D2", "U4"))["b"] == "U2 D2 U4 D4"


def test_trips_that_a_relinked_train_skips_get_another_unit():
    assert days(relink(LINE, PLAN, "U1", "D3")) == {
        "a": "U1 D3",
        "b": "U2 D2, U4 D4",
        "b1": "D1 U3",
    }


@pytest.mark.parametrize(
    ("before", "after", "cause"),
    [("U1", "U2", "does not start there"), ("D1", "U2", "not leave after")],
)
def test_an_impossible_link_is_refused(before, after, cause):
    with pytest.raises(InputError, match=cause):
        relink(LINE, PLAN, before, after)


def test_a_link_or_unit_that_is_there_already_changes_nothing():
    assert relink(LINE, PLAN, "U1", "D1") is PLAN
    assert move_to_unit(LINE, PLAN, ["U1"], "a") is PLAN
    assert exchange_units(LINE, PLAN, "U1", "a") is PLAN


def test_moved_trips_turn_after_a_short_wait_and_come_from_the_depot_after_a_long_one():
    assert days(move_to_unit(LINE, PLAN, ["U3", "D3"], "b"))["b"] == "U2 D2 U3 D3, U4 D4"
    assert days(move_to_unit(LINE, PLAN, ["U4", "D4"], "a"))["a"] == "U1 D1 U3 D3, U4 D4"


def test_exchanging_units_from_a_trip_on():
    exchanged = exchange_units(LINE, PLAN, "U3", "b")
    assert days(exchanged) == {"a": "U1 D1, U4 D4", "b": "U2 D2 U3 D3"}


@given(st.lists(st.tuples(st.sampled_from(list(STARTS)), st.sampled_from("abc"), st.booleans())))
def test_changing_units_moves_no_time_and_gives_no_duty_two_units(changes):
    changed = PLAN
    for name, unit, exchange in changes:
        edit, trips = (exchange_units, name) if exchange else (move_to_unit, [name])
        changed = edit(LINE, changed, trips, unit)
        assert changed.trip(name).unit == unit
    assert [trip.arrivals for trip in changed] == [trip.arrivals for trip in PLAN]
    assert len({(trip.duty, trip.unit) for trip in changed}) == len({t.duty for t in changed})


def test_rebuilding_saves_units_keeps_names_and_says_so():
    wasteful = plan(a="U1 D1", b="U2 D2", c="U3 D3", d="U4 D4")
    rebuilt, report, *_ = rebuild_duties(LINE, wasteful)
    assert len(units_of(rebuilt)) == 2 and set(units_of(rebuilt)) < set("abcd")
    assert "Units: 4 → 2" in report and "Conflicts: 0 → 0" in report
    assert rebuild_duties(LINE, rebuilt).timetable is rebuilt


def test_rebuilding_gives_duties_to_trips_that_have_none():
    bare = Timetable(replace(trip, duty="", unit="") for trip in PLAN)
    assert not links_of(bare)
    assert not evaluate(LINE, rebuild_duties(LINE, bare).timetable).conflicts
