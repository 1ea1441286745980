from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.line import stations as edits
from engine.edits.line.equipment import equip_terminals, fill_running_times
from engine.edits.line.rerouting import fits
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import FirstLast, Station
from engine.model.options import SearchOptions
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan
from engine.model.timetable import Timetable
from tests.lines import generated_line, make_trip, shuttle_timetable

SEEDS, ROWS = st.integers(0, 1000), st.integers(1, 3)
NO_LONGER_FITS = "The timetable is kept, but it no longer fits the line."


def planned(seed=1):
    scenario = generated_line(seed, stations=5, hours=2)
    options = SearchOptions(short_turns=True, routes=(("S0", "S2"), ("S1", "S4")))
    return Case("Test", scenario, shuttle_timetable(scenario), options)


def with_short_trip(case):
    trip = make_trip(case.scenario, "short", 0, 2, 7 * 3600 + 100)
    return replace(case, timetable=case.timetable.with_trips([trip]))


def named(case, *names):
    stations = [replace(s, name=n) for s, n in zip(case.scenario.stations, names, strict=True)]
    return edits.rewrite_stations(case, stations)


@given(SEEDS)
def test_renaming_changes_no_figure_and_can_be_renamed_back(seed):
    case = planned(seed)
    renamed, notes = named(case, "西", "S1", "<b>", "S3", "S4")
    assert notes == ("2 stations were renamed; their demand and trips follow.",)
    assert renamed.options.routes == (("西", "<b>"), ("S1", "S4"))
    before, after = (evaluate(c.scenario, c.timetable).figures for c in (case, renamed))
    assert after == before
    assert named(renamed, *case.scenario.names).case == case


def test_names_pasted_in_another_order_keep_their_own_demand():
    case = planned()
    change = named(case, "S0", "S2", "S1", "S3", "S4")
    assert change.case.scenario.demand == case.scenario.demand
    assert change.case.timetable == case.timetable
    assert change.notes == (NO_LONGER_FITS,)


def test_renaming_a_station_adopts_demand_that_had_none():
    rows = [(0, 60, "A", "B", 1), (0, 60, "A", "Bee", 2)]
    case = Case("Test", Scenario([Station("A"), Station("B")], demand=Demand.from_rows(rows)))
    demand = named(case, "A", "Bee").case.scenario.demand
    assert (demand.stations, demand.total) == (("A", "Bee"), 3)


@given(SEEDS, ROWS)
def test_an_inserted_station_is_called_at_and_deleting_it_undoes_that(seed, row):
    case = with_short_trip(planned(seed))
    inserted = edits.insert_station(case, row).case
    assert "run_time" not in evaluate(inserted.scenario, inserted.timetable).conflict_counts
    assert [(t.start, t.end) for t in inserted.timetable] == [
        (t.start, t.end) for t in case.timetable
    ]
    assert edits.delete_stations(inserted, [row]) == (case, ())


@pytest.mark.parametrize("row", [0, 5])
def test_a_station_added_at_an_end_leaves_the_trips_and_asks_for_its_times(row):
    case = planned()
    longer = edits.insert_station(case, row).case
    assert longer.timetable == case.timetable
    assert {"run_up_s", "run_down_s"} <= {problem.column for problem in longer.scenario.problems}


@given(SEEDS, st.sets(st.integers(0, 4), min_size=1, max_size=3))
def test_deleting_removes_exactly_those_journeys_and_says_how_many(seed, rows):
    case = planned(seed)
    gone = {f"S{row}" for row in rows}
    lost = sum(row[4] for row in case.scenario.demand.rows() if gone & {*row[2:4]})
    shorter, notes = edits.delete_stations(case, rows)
    assert shorter.scenario.demand.total == pytest.approx(case.scenario.demand.total - lost)
    assert notes[0] == f"{lost:,.0f} passengers were removed from the demand."
    assert "run_time" not in evaluate(shorter.scenario, shorter.timetable).conflict_counts
    assert len(shorter.timetable) == len(case.timetable)


@pytest.mark.parametrize("rows", [[2], [0, 1], [0, 1, 2, 3, 4]])
def test_an_ambiguous_deletion_keeps_the_timetable_and_says_so(rows):
    case = with_short_trip(planned())
    change = edits.delete_stations(case, rows)
    assert change.case.timetable == case.timetable
    assert change.notes[-1] == NO_LONGER_FITS


def test_losing_the_last_allowed_route_does_not_allow_all_the_others():
    case = planned()
    assert edits.delete_stations(case, [2]).case.options.routes == (("S1", "S4"),)
    assert not edits.delete_stations(case, [1, 2]).case.options.short_turns


@given(SEEDS, st.integers(1, 2))
def test_moving_along_the_line_keeps_it_complete_and_moving_back_undoes_it(seed, row):
    case = planned(seed)
    moved = edits.move_stations(case, range(row, row + 1), 1).case
    assert moved.scenario.names[row + 1] == f"S{row}"
    assert not moved.scenario.problems
    assert fits(moved.timetable, moved.scenario)
    assert edits.move_stations(moved, range(row + 1, row + 2), -1).case == case


def test_moving_a_terminal_keeps_the_timetable_and_says_so():
    case = planned()
    change = edits.move_stations(case, range(1), 1)
    assert (change.case.timetable, change.notes[-1]) == (case.timetable, NO_LONGER_FITS)
    assert edits.move_stations(case, range(1), -1) == (case, ())


def test_a_station_typed_in_the_wrong_place_takes_its_distance_along():
    line = [Station("A", 0), Station("C", 2), Station("B", 1), Station("D", 3)]
    moved = edits.move_stations(Case("Test", Scenario(line), Timetable()), range(2, 3), -1).case
    assert [(s.name, s.km) for s in moved.scenario.stations] == list(
        zip("ABCD", range(4), strict=True)
    )


def test_running_times_come_from_the_speed_on_a_line_counted_downwards():
    line = [Station("A", 5), Station("B", 3.5, 7, 8), Station("C", 3)]
    filled = fill_running_times(Scenario(line), 60, 15, [0]).stations
    assert [(s.run_up_s, s.run_down_s) for s in filled] == [(105, 105), (7, 8), (0, 0)]
    with pytest.raises(InputError, match="Enter the distances first"):
        fill_running_times(Scenario([Station("A"), Station("B")]), 60, 0, [0])


def test_terminals_get_only_what_they_lack():
    bare = equip_terminals(Scenario([Station("A"), Station("B", turn_tracks=1)])).stations
    assert [(s.turn_tracks, s.depot_units) for s in bare] == [(2, UNLIMITED), (1, 0)]
    middle = equip_terminals(Scenario([Station("A"), Station("B", depot_units=4), Station("C")]))
    assert [s.depot_units for s in middle.stations] == [0, 4, 0]


def promising(*pairs):
    case = planned()
    promises = [FirstLast(one, other, 6 * 3600) for one, other in pairs]
    return replace(case, scenario=replace(case.scenario, first_last=promises))


def promised(change):
    return [(row.station, row.towards) for row in change.case.scenario.first_last]


def test_first_and_last_trains_follow_a_renamed_station():
    change = named(promising(("S0", "S4"), ("S2", "S0")), "West", "S1", "S2", "S3", "S4")
    assert promised(change) == [("West", "S4"), ("S2", "West")]


def test_trains_towards_a_deleted_terminal_go_to_the_new_one():
    case = promising(("S0", "S4"), ("S4", "S0"), ("S3", "S4"), ("S3", "S0"))
    change = edits.delete_stations(case, [4])
    assert promised(change) == [("S0", "S3"), ("S3", "S0")]
    assert "First and last trains named a deleted station, and have changed." in change.notes


@given(SEEDS)
def test_a_reversed_line_is_the_same_railway(seed):
    case = planned(seed)
    turned = edits.reverse_stations(case).case
    assert turned.scenario.names == case.scenario.names[::-1]
    before, after = (evaluate(c.scenario, c.timetable) for c in (case, turned))
    assert after.figures.objective == pytest.approx(before.figures.objective)
    assert after.conflict_counts == before.conflict_counts


def test_a_new_station_has_the_usual_dwell_of_its_line():
    line = [Station(name, min_dwell_s=s) for name, s in [("A", 45), ("B", 30), ("C", 30)]]
    assert edits.blank_stations(1, line) == [Station("Station 4", min_dwell_s=30)]
    assert edits.blank_stations(1, []) == [Station("Station 1", min_dwell_s=20)]


def with_service(case):
    band = Band(6 * 3600, 8 * 3600, 300, (("S0", "S4"), ("S1", "S3")), "up")
    return replace(case, service=ServicePlan((band,)))


def routes_after(change):
    return change.case.service.bands[0].routes


def test_the_service_plan_follows_renamed_reversed_and_added_stations():
    case = with_service(planned())
    assert routes_after(named(case, "A", "B", "S2", "S3", "S4")) == (("A", "S4"), ("B", "S3"))
    assert routes_after(edits.insert_station(case, 5)) == (("S0", "Station 6"), ("S1", "S3"))
    assert edits.reverse_stations(case).case.service.bands == (
        replace(case.service.bands[0], direction="down"),
    )


@given(SEEDS, st.sets(st.integers(0, 4), min_size=1, max_size=3))
def test_no_route_is_left_ending_at_a_deleted_station(seed, rows):
    change = edits.delete_stations(with_service(planned(seed)), rows)
    names = change.case.scenario.names
    assert change.case.service.problems(change.case.scenario) == ()
    assert routes_after(change)[0] == (names[0], names[-1])
    assert any("service plan" in note for note in change.notes) == (rows != {2})
