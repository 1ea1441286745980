import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.model.clock import format_clock, format_duration, parse_clock
from engine.model.demand import Demand
from engine.model.fields import fields_of
from engine.model.limits import LATEST_TIME, MAX_STATIONS
from engine.model.line import Period, Station
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from tests.lines import example, worked_timetable


@given(st.integers(0, LATEST_TIME))
def test_a_clock_time_reads_back(time):
    assert parse_clock(format_clock(time)) == time


def test_times_go_on_past_midnight():
    assert parse_clock("24:30") == 88_200
    assert format_clock(88_205) == "24:30:05"
    assert [format_duration(s) for s in (80, 3725, -5)] == ["1:20", "1:02:05", "-0:05"]


@pytest.mark.parametrize("text", ["", "7", "7:60", "7:5", "49:00", "-1:00", "7.30"])
def test_what_is_not_a_clock_time_is_refused(text):
    with pytest.raises(InputError):
        parse_clock(text)


@pytest.mark.parametrize("record", [Parameters(), SearchOptions(), Station("A"), Period(0, 60)])
def test_every_field_reads_back_what_it_writes(record):
    fields = fields_of(type(record))
    assert fields
    for name, field in fields.items():
        assert field.parse(field.format(getattr(record, name))) == getattr(record, name)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("operator_weight", "1.5", "above 1"),
        ("capacity", "0", "below 1"),
        ("capacity", "nan", "not a number"),
        ("capacity", "inf", "not a number"),
        ("capacity", "unlimited", "not a number"),
        ("capacity", "", "a number is needed"),
        ("fleet_limit", "2.5", "not a whole number"),
    ],
)
def test_a_bad_value_is_refused_with_its_cause(name, text, cause):
    with pytest.raises(InputError, match=cause):
        fields_of(Parameters)[name].parse(text)


def test_all_faults_of_a_record_come_at_once():
    with pytest.raises(InputError) as caught:
        Parameters(capacity=-1, min_headway_s=math.nan)
    assert [problem.column for problem in caught.value.problems] == ["capacity", "min_headway_s"]


def test_an_unfinished_scenario_says_what_it_lacks():
    stations = (
        Station("A", 0, 60, 0),
        Station("B", 2, 60, 60),
        Station("C", 1, 60, 60),
        Station("D", 3),
    )
    periods = (Period(0, 3600), Period(3700, 3650))
    scenario = Scenario(stations, periods, Demand.from_rows([(0, 60, "A", "Z", 1)]))
    assert [(p.table, p.row, p.column) for p in scenario.problems] == [
        ("stations", 0, "run_down_s"),
        ("stations", 2, "km"),
        ("periods", 1, "end"),
        ("periods", 1, "start"),
        ("demand", 0, "destination"),
    ]
    assert len(Scenario().problems) == 2


def test_kilometres_may_count_downwards():
    worked = example("worked")
    stations = [replace(station, km=10 - station.km) for station in worked.stations]
    assert not replace(worked, stations=stations).problems


def test_repeated_and_too_many_stations_are_refused():
    with pytest.raises(InputError, match="already a station"):
        Scenario((Station("A"), Station("A")))
    with pytest.raises(InputError, match="at most"):
        Scenario(tuple(Station(str(k)) for k in range(MAX_STATIONS + 1)))


def test_demand_too_finely_divided_for_the_line_is_refused():
    stations = tuple(Station(str(k), k, 60, 60) for k in range(MAX_STATIONS))
    demand = Demand.from_rows((t, t + 1, "0", "1", 1) for t in range(1000))
    (problem,) = Scenario(stations, (Period(0, 3600),), demand).problems
    assert "Use longer intervals" in problem.message


def test_demand_that_is_not_counted_is_reported():
    rows = [(21_000, 22_200, "West", "East", 100), (22_000, 23_000, "East", "East", 7)]
    scenario = replace(example("worked"), demand=Demand.from_rows(rows))
    assert scenario.left_out == (50, 7)
    assert len(scenario.left_out_notes()) == 2


def test_demand_is_equal_however_its_stations_are_numbered():
    one = Demand(("A", "B"), [0], [60], [0], [1], [5])
    assert one == Demand(("X", "B", "A"), [0], [60], [2], [1], [5])
    assert one != Demand(("B", "A"), [0], [60], [0], [1], [5])
    assert list((one + one.renamed({"B": "C"})).rows())[1] == (0, 60, "A", "C", 5)


@pytest.mark.parametrize("row", [(60, 60, 1), (0, 60, -1), (0, 60, math.nan), (-1, 60, 1)])
def test_a_bad_demand_row_is_refused(row):
    with pytest.raises(InputError):
        Demand.from_rows([(row[0], row[1], "A", "B", row[2])])


def test_a_timetable_keeps_its_trips_in_order_and_their_names_apart():
    timetable = worked_timetable()
    assert [trip.name for trip in timetable] == ["U1", "U2", "D1", "D2", "U3", "D3"]
    assert Timetable(timetable.trips[::-1]) == timetable
    with pytest.raises(InputError, match="U1"):
        Timetable((*timetable.trips, timetable.trip("U1").shifted(1)))


@pytest.mark.parametrize("times", [(-1, 60), (0, LATEST_TIME + 1), (0, 60.5)])
def test_a_trip_runs_in_whole_seconds_of_the_service_day(times):
    with pytest.raises(InputError):
        Trip("T", ("A", "B"), times, times)
