from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.line import shapes
from engine.edits.line import stations as edits
from engine.edits.line.equipment import equip_terminals, fill_running_times
from engine.edits.line.layout import branch_at, length_km, sections_by_row, through_paths
from engine.edits.line.rerouting import fits
from engine.edits.line.sections import in_a_row
from engine.edits.service.route_text import through_routes
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.line import FirstLast, Section, Station
from engine.model.options import SearchOptions
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from tests.lines import example, generated_line, make_trip, shuttle_timetable
from tests.shapes import SHAPES

SEEDS, LINES = st.integers(0, 1000), st.sampled_from(SHAPES)
FORK, HOSPITAL, STADIUM, LAKESIDE = 5, 7, 10, 11


def planned(line, *routes, **options):
    """With a trip each way on each through route, of which the up ones pass a station."""
    trips = []
    for n, path in enumerate(through_paths(line.shape)):
        start, passed = line.opens + 600 * n, [line.names[path[1]]]
        trips.append(make_trip(line, f"U{n}", path[0], path[-1], start, 30, UP, passed=passed))
        trips.append(make_trip(line, f"D{n}", path[-1], path[0], start, 30, DOWN))
    service = ServicePlan([Band(line.opens, line.closes, 300, routes or through_routes(line))])
    return Case("Test", line, Timetable(trips), SearchOptions(**options), service)


def routes_of(change):
    return change.case.service.bands[0].routes


def track_of(scenario):
    return {replace(section, km=round(section.km, 4)) for section in scenario.all_sections}


@given(SEEDS, LINES)
def test_each_section_stands_in_the_row_of_one_of_its_stations(seed, line):
    shape = line(seed).shape
    owned = sections_by_row(shape)
    assert sorted(owned.values()) == list(range(len(shape.links)))
    assert all(row in shape.links[section] for row, section in owned.items())


@given(SEEDS, LINES)
def test_renaming_and_reversing_change_no_figure(seed, line):
    case = planned(line(seed, hours=2), calls=("S1",))
    stations = [replace(s, name=f"<{s.name}>") for s in case.scenario.stations]
    renamed = edits.rewrite_stations(case, stations).case
    assert renamed.options.calls == ("<S1>",)
    turned = edits.reverse_stations(renamed).case
    assert turned.service.problems(turned.scenario) == ()
    before, after = (evaluate(c.scenario, c.timetable).figures for c in (case, renamed))
    assert after == before
    assert evaluate(turned.scenario, turned.timetable).figures.train_km == pytest.approx(
        before.train_km
    )
    assert edits.reverse_stations(turned).case.scenario.sections == renamed.scenario.sections


@given(SEEDS, LINES, st.integers(0, 99))
def test_deleting_an_inserted_station_gives_the_line_back(seed, line, number):
    case = planned(line(seed, hours=2))
    row = number % len(case.scenario.stations)
    inserted = edits.insert_station(case, row).case
    assert length_km(inserted.scenario) >= length_km(case.scenario) - 1e-5
    assert fits(inserted.timetable, inserted.scenario)
    back = edits.delete_stations(inserted, [row]).case
    assert (back.timetable, back.service) == (case.timetable, case.service)
    assert track_of(back.scenario) == track_of(case.scenario)


@given(
    SEEDS, LINES, st.lists(st.tuples(st.integers(0, 8), st.integers(0, 99)), min_size=1, max_size=8)
)
def test_no_edit_breaks_the_line_or_leaves_a_name_behind(seed, line, steps):
    case = planned(line(seed, hours=2), calls=("S1", "S2"))
    for kind, number in steps:
        count = len(case.scenario.stations)
        row = number % count
        edit, *arguments = [
            (edits.insert_station, row),
            (edits.add_station, row),
            (edits.delete_stations, {row, number // 10 % count} if count > 3 else ()),
            (edits.move_stations, range(row, row + 1), 1),
            (edits.reverse_stations,),
            (shapes.add_branch, row, number % 2, 2),
            (shapes.remove_branch, row),
            (shapes.close_ring,),
            (shapes.open_ring, row),
        ][kind]
        try:
            case = edit(case, *arguments).case
        except InputError:
            assert kind in (2, 5, 6, 7, 8)
        scenario = case.scenario
        assert bool(scenario.sections) == bool(scenario.shape.is_ring or scenario.shape.junctions)
        assert {problem.table for problem in scenario.problems} <= {"stations", "sections"}
        named = {name for route in case.service.bands[0].routes for name in route}
        assert {*named, *case.options.calls} <= {*scenario.names}


@given(SEEDS, st.integers(1, 3), st.sampled_from([UP, DOWN]))
def test_removing_an_added_branch_gives_the_plain_line_back(seed, row, direction):
    line = generated_line(seed, stations=5, hours=2)
    case = Case("Test", line, shuttle_timetable(line))
    branched = shapes.add_branch(case, row, direction, 2).case
    assert branched.scenario.shape.junctions == (row,)
    assert branch_at(branched.scenario.shape, 5) == ([5, 6] if direction == UP else [6, 5])
    assert {problem.table for problem in branched.scenario.problems} == {"sections"}
    back = shapes.remove_branch(branched, 6).case
    assert (back.scenario.sections, back.scenario.names) == ((), line.names)
    assert (track_of(back.scenario), back.timetable) == (track_of(line), case.timetable)


def test_a_removed_branch_takes_its_demand_and_its_trains_turn_at_the_junction():
    promises = [FirstLast("Harbour", "Airport", 21600), FirstLast("Airport", "Harbour", 21600)]
    routes = ("Harbour", "Northgate"), ("Harbour", "Central", "Lakeside", "Airport")
    case = planned(replace(example("branches"), first_last=promises), *routes, calls=("Stadium",))
    change = shapes.remove_branch(case, LAKESIDE)
    line = change.case.scenario
    assert (line.sections, line.problems, line.stations[-1].km) == ((), (), 12.9)
    assert line.first_last == (FirstLast("Harbour", "Fork", 21600),)
    assert routes_of(change) == (routes[0], ("Harbour", "Central", "Northgate"))
    assert change.case.timetable.trip("U1").stations[-1] == "Fork"
    assert change.notes[0] == "Removed: Stadium, Lakeside, Airport."
    assert change.case.options.calls == ()


def test_the_trunk_is_no_branch_but_either_way_beyond_it_is():
    line = example("branches")
    assert [branch_at(line.shape, k) for k in (0, FORK, HOSPITAL)] == [[], [], [6, 7, 8, 9]]
    assert shapes.branch_directions(line, 1) == [DOWN, UP]
    assert shapes.why_not_closed(line) == "A ring cannot have branches. Remove them first."
    assert edits.why_not_moved(line, range(STADIUM, STADIUM + 1), -1)


def test_a_deleted_junction_moves_to_the_trunk_and_the_branches_keep_their_lengths():
    line = edits.delete_stations(planned(example("branches")), [FORK]).case.scenario
    assert Section("University", "Stadium", 3.0, 216, 216) in line.sections
    assert Section("University", "Mill Lane", 2.8, 206, 206) in line.sections
    vee = edits.delete_stations(planned(example("branches")), range(FORK)).case
    with pytest.raises(InputError, match="meet only at Fork"):
        edits.delete_stations(vee, [0])


def test_a_station_is_added_at_the_end_of_the_selected_branch():
    change = edits.add_station(planned(example("branches")), HOSPITAL)
    assert change.case.scenario.names[10] == "Station 14"
    assert routes_of(change) == (("Harbour", "Station 14"), ("Harbour", "Airport"))


def test_closing_and_opening_a_ring_turns_the_whole_line_into_laps_and_back():
    line = generated_line(1, stations=5, hours=2, depots=[0])
    case = planned(line, ("S0", "S4"), ("S3", "S1"), routes=(("S3", "S1"),))
    ring = shapes.close_ring(case)
    assert routes_of(ring) == (("S0", "S0"), ("S1", "S3"))
    assert ring.case.options.routes == (("S1", "S3"),)
    assert routes_of(edits.reverse_stations(ring.case))[1] == ("S3", "S1")
    opened = shapes.open_ring(ring.case, 4)
    assert (track_of(opened.case.scenario), opened.case.scenario.sections) == (track_of(line), ())
    assert routes_of(opened) == (("S0", "S4"), ("S1", "S3"))
    elsewhere = shapes.open_ring(ring.case, 1)
    assert elsewhere.case.scenario.names == ("S2", "S3", "S4", "S0", "S1")
    assert routes_of(elsewhere) == (("S2", "S1"),) * 2
    assert elsewhere.notes[-1] == "The timetable is kept, but it no longer fits the line."


def test_laps_are_cut_back_where_a_ring_is_opened_at_their_start():
    trips = shapes.open_ring(planned(example("ring")), 17).case.timetable
    assert [(t.stations[0], t.stations[-1]) for t in map(trips.trip, ("U0", "D0"))] == [
        ("R01", "R18"),
        ("R18", "R01"),
    ]
    assert trips.trip("U0").passed == ("R02",)


def test_distances_out_of_order_are_not_hidden_in_a_ring():
    line = Scenario([Station("A", 0), Station("B", 2), Station("C", 1)])
    with pytest.raises(InputError, match="distances in order"):
        shapes.close_ring(Case("Test", line))


def test_times_and_equipment_are_filled_in_on_any_shape():
    line = example("branches")
    assert fill_running_times(line, 36, 5, [9]).sections[9] == Section(
        "Fork", "Stadium", 1.7, 175, 175
    )
    for name, tracks in [("branches", [0, 9, 12]), ("ring", [0])]:
        line = example(name)
        bare = replace(line, stations=[Station(s.name) for s in line.stations])
        stations = equip_terminals(bare).stations
        assert [k for k, s in enumerate(stations) if s.turn_tracks] == tracks
        assert [k for k, s in enumerate(stations) if s.depot_units] == [0]


def test_sections_that_do_not_join_up_can_be_laid_in_a_row():
    stations = [Station(name) for name in "ABC"]
    broken = Scenario(stations, sections=[Section("B", "A", 2, 60, 70), Section("A", "X", 1)])
    assert in_a_row(broken).all_sections == (Section("A", "B", 2, 70, 60), Section("B", "C"))
