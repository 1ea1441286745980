from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InputError, Numbering, Timetable, number_trains
from engine.edits.repair.repair import repair
from engine.edits.timetable.empty_runs import switch_service
from engine.edits.timetable.links import exchange_units
from engine.edits.timetable.trips import copies_of, delete_trips, new_trip, pin_trips, set_empty
from engine.model.project import Case
from engine.model.timetable import NameSource
from engine.numbering.counterparts import counterparts
from engine.numbering.new_plan import numbered_plan
from engine.numbering.scheme import numbered_additions, numbers_after_edit, planners_numbers
from engine.numbering.series import follows_scheme
from engine.numbering.typed import refused_numbers, typed_number
from tests.lines import generated_line, make_trip, shuttle_timetable
from tests.shapes import FORK, SHAPES, wandering_trains

SIX = 6 * 3600
LINE = generated_line(1, stations=3, hours=2, depots=[0], min_headway_s=60)
ODD_UP = Numbering(prefix="P", directions="up-odd")
BY_UNIT = Numbering(directions="up-odd", unit_digits=2, digits=2, empty_prefix="9")


def trip(name, minutes, up=True, **labels):
    return make_trip(LINE, name, *(0, 2)[:: 1 if up else -1], SIX + 60 * minutes, **labels)


DAY = Timetable(
    [
        trip("a", 0, unit="7", empty=True),
        trip("b", 5, unit="Set 012"),
        trip("c", 10, unit="3"),
        trip("d", 20, up=False, unit="7"),
        trip("e", 25, up=False, unit="Set 012"),
        trip("f", 40, unit="7"),
    ]
)


def names(timetable):
    return " ".join(trip.name for trip in timetable)


@pytest.mark.parametrize(
    ("numbering", "expected"),
    [
        (Numbering(), "E001 U001 U002 D001 D002 U003"),
        (ODD_UP, "E001 P001 P003 P002 P004 P005"),
        (Numbering(directions="up-even", first=101, empty_prefix=""), "102 104 106 101 103 108"),
        (Numbering(directions="none", digits=1, first=8, empty_prefix="空"), "空8 8 9 10 11 12"),
        (BY_UNIT, "90701 1201 0301 0702 1202 0703"),
    ],
)
def test_each_part_of_a_scheme(numbering, expected):
    assert names(number_trains(LINE, DAY, numbering)) == expected


def test_pinned_and_typed_numbers_stay_and_are_not_given_twice():
    day = pin_trips(DAY.renamed({"f": "P001"}, NameSource.GIVEN), ["P001"], True)
    day = day.renamed({"d": "P005"}, NameSource.TYPED)
    assert names(number_trains(LINE, day, ODD_UP)) == "E001 P003 P007 P005 P002 P001"
    assert names(number_trains(LINE, day, ODD_UP, keep=())) == "E001 P001 P003 P002 P004 P005"


SCHEMES = st.builds(
    Numbering,
    prefix=st.sampled_from(["", "1", "E", "=", "紫 "]),
    directions=st.sampled_from(["letters", "up-odd", "up-even", "none"]),
    unit_digits=st.integers(0, 2),
    first=st.integers(0, 101),
    digits=st.integers(1, 3),
    empty_prefix=st.sampled_from(["", "1", "E"]),
)


@given(st.sampled_from(SHAPES), st.integers(0, 3), SCHEMES)
def test_any_scheme_on_any_shape_changes_only_names_and_is_settled(shape, seed, numbering):
    line = shape(seed, hours=2)
    day = wandering_trains(line, seed)
    numbered = number_trains(line, day, numbering, keep=())
    assert [replace(t, name="x") for t in numbered] == [replace(t, name="x") for t in day]
    assert all(follows_scheme(line, trip, numbering) for trip in numbered)
    assert number_trains(line, numbered, numbering, keep=()) == numbered
    assert numbers_after_edit(line, day, numbered, numbering) == {}


@pytest.mark.parametrize(
    "wrong", [{"prefix": "a\nb"}, {"empty_prefix": "x" * 13}, {"digits": 0}, {"directions": "odd"}]
)
def test_a_scheme_that_makes_no_sense_is_refused(wrong):
    with pytest.raises(InputError):
        Numbering(**wrong)


def test_added_and_copied_trips_get_free_numbers_and_no_other_changes():
    case = Case("x", LINE, number_trains(LINE, DAY, ODD_UP), numbering=ODD_UP)
    added = new_trip(LINE, case.timetable, 0, 2, SIX + 7 * 60)
    assert names(numbered_additions(case, [added])) == "P007"
    copies = copies_of(LINE, case.timetable, ["E001", "P001", "P004"])
    assert names(numbered_additions(case, copies)) == "E003 P007 P006"
    gap = replace(case, timetable=delete_trips(case.timetable, ["P003"]))
    assert names(numbered_additions(gap, [added])) == "P003"


def test_automatic_numbers_follow_the_unit_and_the_service_but_pinned_and_typed_ones_do_not():
    day = number_trains(LINE, DAY, BY_UNIT)
    moved = exchange_units(LINE, day, "0703", "3")
    assert numbers_after_edit(LINE, day, moved, BY_UNIT) == {"0703": "0303"}
    assert numbers_after_edit(LINE, day, set_empty(day, ["0702"], True), BY_UNIT) == {
        "0702": "90702"
    }
    assert numbers_after_edit(LINE, day, pin_trips(moved, ["0703"], True), BY_UNIT) == {}
    typed = moved.renamed({"0703": "0703"}, NameSource.TYPED)
    assert numbers_after_edit(LINE, day, typed, BY_UNIT) == {}
    assert numbers_after_edit(LINE, Timetable(), DAY, BY_UNIT) == {}  # Imported.


def test_repair_numbers_the_runs_that_it_adds_and_reports_them_so():
    day = number_trains(LINE, shuttle_timetable(LINE, 300), BY_UNIT)
    extra = new_trip(LINE, day, 0, 2, SIX + 1350)
    (extra,) = numbered_additions(Case("x", LINE, day, numbering=BY_UNIT), [extra])
    done = repair(LINE, day.with_trips([extra]), [extra.name], numbering=BY_UNIT)
    (run,) = (trip for trip in done.timetable if trip.empty)
    assert run.name == f"9{int(run.unit):02}02" and f"place: {run.name}." in done.report
    assert all(follows_scheme(LINE, trip, BY_UNIT) for trip in done.timetable)


def test_numbers_that_railplan_wrote_are_not_taken_for_the_planners():
    day = DAY.renamed({"a": "E001", "b": "P001", "c": "P002"}, NameSource.GIVEN)
    day = day.renamed({"d": "D001"}, NameSource.TYPED).renamed({"e": "x"}, NameSource.AUTOMATIC)
    assert planners_numbers(LINE, day, ODD_UP) == {"P002", "D001", "f"}


def test_the_same_train_runs_the_same_way_and_is_nearest_in_time():
    new = Timetable(
        [trip("d", 4, empty=True), trip("e", 5, up=False), trip("b", 9), trip("c", 71, up=False)]
    )
    found = counterparts(DAY, new, DAY.index)
    assert found == {"a": "d", "b": "b", "c": "b", "d": "e", "e": "e"}
    assert counterparts(DAY, new, ["b", "c"], one_each=True) == {"c": "b"}


def test_a_short_trip_is_compared_where_it_meets_the_other_and_a_pinned_one_is_itself():
    whole = make_trip(FORK, "whole", 0, 2, SIX)
    pinned = make_trip(FORK, "pinned", 0, 3, SIX + 10, pinned=True)
    short = [make_trip(FORK, f"short {s}", 1, 2, SIX + s) for s in (0, 150)]
    found = counterparts(
        Timetable([whole, pinned]), Timetable([pinned, *short]), ["whole", "pinned"]
    )
    assert found == {"whole": "short 150", "pinned": "pinned"}


@pytest.mark.parametrize(
    ("numbering", "expected"),
    [(None, "U003 U002 pin U001 kept"), (ODD_UP, "P001 P003 pin U001 kept")],
)
def test_a_new_plan_keeps_what_is_the_planners_and_tells_what_is_lost(numbering, expected):
    old = Timetable(
        [
            trip("moves", 0),
            trip("pin", 10, pinned=True),
            trip("U001", 20, name_source=NameSource.TYPED),
            trip("kept", 30),
            trip("gone", 90, name_source=NameSource.TYPED),
        ]
    )
    plan = [trip("U001", 1), trip("U002", 5), trip("x", 10, pinned=True), trip("U004", 22)]
    plan = Timetable([*plan, trip("U005", 30)])
    timetable, note = numbered_plan(Case("x", LINE, old, numbering=numbering), plan)
    assert names(timetable) == expected and "2 (moves, gone)" in note
    assert timetable.trip("U001").name_source is NameSource.TYPED


def test_a_pinned_trip_keeps_the_unit_that_its_number_names():
    old = Timetable([trip("0301", 0, unit="3", pinned=True)])
    plan = Timetable(
        [replace(old.trips[0], unit="1"), trip("b", 5, unit="2"), trip("c", 9, unit="3")]
    )
    new = numbered_plan(Case("x", LINE, old, numbering=BY_UNIT), plan).timetable
    assert [(trip.name, trip.unit) for trip in new] == [("0301", "3"), ("0201", "2"), ("0101", "1")]


def test_typed_numbers_may_be_exchanged_but_not_shared():
    assert refused_numbers(DAY, {"a": "b", "b": "a", "c": "c", "d": "007"}) == {}
    refused = refused_numbers(DAY, {"a": "b", "b": "c", "d": "x", "e": "x"})
    assert refused.keys() == {"a", "b", "d", "e"}
    assert refused["b"] == "The train number c is in use, for the 06:10 from S0."
    assert refused_numbers(DAY, {"a": "b", "b": "b"}).keys() == {"a"}
    assert typed_number(" 0 07\n") == "0 07"
    for text in (" ", "x" * 41, "a\0"):
        with pytest.raises(InputError):
            typed_number(text)


def test_the_new_part_of_a_split_trip_is_numbered_even_if_that_was_typed_and_pinned():
    day = Timetable([trip("X", 0, pinned=True, name_source=NameSource.TYPED)])
    split = switch_service(LINE, day, "X", 0, 1)
    numbers = numbers_after_edit(LINE, day, split, replace(ODD_UP, empty_prefix="Z"))
    assert names(split.renamed(numbers, NameSource.AUTOMATIC)) == "Z001 X"
