from dataclasses import replace

import pytest

from engine import Band, Numbering, ServicePlan, number_trains
from engine.edits.timetable.trips import pin_trips
from engine.model.timetable import NameSource
from engine.numbering.series import follows_scheme

H = 3600
SCHEME = Numbering(prefix="P", directions="up-odd", unit_digits=2, digits=2)


def nearest_to(trip, timetable):
    alike = (t for t in timetable if t.stations[0] == trip.stations[0] and not t.empty)
    return min((t for t in alike if not t.pinned), key=lambda t: abs(t.start - trip.start))


@pytest.mark.parametrize("numbering", [None, SCHEME])
def test_after_re_optimising_the_selection_is_on_the_same_trains(
    numbering, workspace, document, finish_jobs
):
    day = document.timetable
    day = number_trains(document.scenario, day, numbering) if numbering else day
    pinned, other = day.trips[12], day.trips[32]
    document.edit("", numbering=numbering, timetable=pin_trips(day, [pinned.name], True))
    document.select([pinned.name, other.name])
    workspace.optimiser.start(keep_pinned=True)
    finish_jobs()
    new = document.timetable
    assert new.trip(pinned.name).departures == pinned.departures
    same = nearest_to(other, new).name
    assert document.selection == {pinned.name, same} and same != other.name
    assert not numbering or all(
        t.pinned or follows_scheme(document.scenario, t, SCHEME) for t in new
    )
    document.undo_stack.undo()
    assert document.selection == {pinned.name, other.name}
    document.undo_stack.redo()
    assert document.selection == {pinned.name, same}


def test_a_rebuild_follows_the_scheme_and_keeps_a_typed_number_without_asking(
    workspace, document, finish_jobs, message_boxes
):
    def build(headway):
        workspace.builder.edit("", ServicePlan([Band(6 * H, 8 * H, headway)]))
        finish_jobs()

    document.edit("", timetable=replace(document.timetable, trips=()))
    build(300)
    day = number_trains(document.scenario, document.timetable, SCHEME)
    typed, selected = day.trips[14], day.trips[25]
    document.edit("", numbering=SCHEME, timetable=day.renamed({typed.name: "X"}, NameSource.TYPED))
    document.select([selected.name])
    build(420)
    new = document.timetable
    assert not message_boxes.shown and len(new) < len(day)
    assert [t.name for t in new if not follows_scheme(document.scenario, t, SCHEME)] == ["X"]
    assert nearest_to(typed, new).name == "X"
    assert document.selection == {nearest_to(selected, new).name}
    document.undo_stack.undo()
    assert (document.selection, document.case.service.bands[0].headway_s) == ({selected.name}, 300)


def test_an_improved_plan_follows_the_scheme_and_todays_keeps_its_numbers(
    workspace, document, finish_jobs
):
    names = {trip.name: f"today {k}" for k, trip in enumerate(document.timetable)}
    today = document.timetable.renamed(names, NameSource.GIVEN)
    document.edit("", numbering=SCHEME, timetable=today)
    document.select(["today 25"])
    workspace.optimiser.improve()
    finish_jobs()
    old, new = (case.timetable for case in document.project.cases)
    assert old.index.keys() >= today.index.keys()
    others = [trip for trip in new if not follows_scheme(document.scenario, trip, SCHEME)]
    assert len(others) < len(new) / 2
    assert all(trip.departures == today.trip(trip.name).departures for trip in others)
    assert document.selection == {nearest_to(today.trip("today 25"), new).name}
