from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.edits.service import bands, first_bands, route_text
from engine.edits.service.band_demand import busiest_load
from engine.errors import InputError
from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan

H = 3600
NAMES = ("A", "Mill, North", "St. John-at-Hackney", "2 x 4", "E")
LINE = Scenario(
    tuple(Station(name, k, 300, 300, turn_tracks=1) for k, name in enumerate(NAMES)),
    (Period(6 * H, 7 * H, 600), Period(7 * H, 9 * H, 600), Period(9 * H, 12 * H, 600)),
)
DAY = ServicePlan((Band(6 * H, 7 * H, 600), Band(7 * H, 9 * H, 210), Band(9 * H, 12 * H, 480)))


def spans(service):
    return [(band.start / H, band.end / H, band.direction) for band in service.bands]


def test_a_shared_edge_moves_both_bands_and_leaves_each_a_minute():
    assert spans(bands.move_edge(DAY, 1, "start", 7.5 * H))[:2] == [
        (6, 7.5, "both"),
        (7.5, 9, "both"),
    ]
    assert bands.move_edge(DAY, 0, "end", 20 * H).bands[1].start == 9 * H - 60


def test_an_edge_of_one_direction_leaves_the_other_alone_unless_a_band_holds_both():
    apart = bands.split_directions(DAY, [0, 1])
    assert [b.end / H for b in bands.move_edge(apart, 0, "end", 8 * H).bands] == [8, 7, 9, 9, 12]
    assert [b.end / H for b in bands.move_edge(apart, 2, "end", 10 * H).bands] == [7, 7, 10, 10, 12]


def test_an_edge_stops_at_a_band_across_a_gap():
    gapped = ServicePlan((DAY.bands[0], DAY.bands[2]))
    assert spans(bands.move_edge(gapped, 0, "end", 11 * H)) == [(6, 9, "both"), (9, 12, "both")]


def test_headways_step_to_multiples_and_never_to_nothing():
    odd = ServicePlan((Band(0, H, 200), Band(H, 2 * H, 15)))
    assert [b.headway_s for b in bands.step_headways(odd, [0, 1], 15).bands] == [210, 30]
    assert [b.headway_s for b in bands.step_headways(odd, [0, 1], -15).bands] == [195, 15]


def test_joining_takes_the_shortest_headway_and_refuses_to_cover_another_band():
    assert bands.join_bands(DAY, [0, 1]).bands == (Band(6 * H, 9 * H, 210), DAY.bands[2])
    assert bands.join_bands(bands.split_directions(DAY, [1]), [1, 2]) == DAY
    with pytest.raises(InputError, match="07:00-09:00"):
        bands.join_bands(DAY, [0, 2])


def test_deleting_closes_the_gap_within_the_day_and_shortens_it_at_an_end():
    assert spans(bands.delete_bands(DAY, [1])) == [(6, 9, "both"), (9, 12, "both")]
    assert spans(bands.delete_bands(DAY, [1, 2])) == [(6, 7, "both")]


def test_a_band_that_is_added_cuts_the_others_back():
    added = bands.add_band(DAY, Band(10 * H, 11 * H, 300, direction="up"))
    assert sorted(spans(added)[2:]) == [
        (9, 10, "both"),
        (10, 11, "down"),
        (10, 11, "up"),
        (11, 12, "both"),
    ]


@given(
    st.lists(
        st.tuples(st.integers(0, 6), st.integers(0, 99), st.integers(300, 800)),
        min_size=1,
        max_size=9,
    )
)
def test_no_edit_makes_bands_overlap(steps):
    service = DAY
    for kind, number, minute in steps:
        row, time = number % len(service.bands), minute * 60
        direction = ("both", "up", "down")[number % 3]
        edit, *arguments = [
            (bands.move_edge, row, "start", time),
            (bands.move_edge, row, "end", time),
            (bands.split_band, row, time),
            (bands.split_directions, [row]),
            (bands.join_bands, {row, minute % len(service.bands)}),
            (bands.delete_bands, [row] * (len(service.bands) > 1)),
            (bands.add_band, Band(time, time + H, 300, direction=direction)),
        ][kind]
        try:
            service = edit(service, *arguments)
        except InputError:
            assert kind in (2, 4)
        assert service.problems(LINE) == ()


@given(st.lists(st.permutations(NAMES).map(lambda names: tuple(names[:2])), max_size=12))
def test_a_cycle_reads_back_whatever_the_stations_are_called(routes):
    text = route_text.write_cycle(tuple(routes), LINE)
    read = route_text.read_cycle(text, LINE)
    assert route_text.write_cycle(read, LINE) == text
    # A cycle of one route is read as that route once, and the whole line as no routes.
    cycle = list(map(frozenset, routes))
    shortest = cycle if len({*cycle}) > 1 else [*{*cycle} - {frozenset("AE")}]
    assert list(map(frozenset, read)) == shortest


def test_cycles_are_read_as_planners_type_them():
    cycle = (("A", "E"), ("A", "E"), ("Mill, North", "E"))
    assert route_text.write_cycle(cycle, LINE) == "2 × whole line, 1 × Mill, North – E"
    assert route_text.read_cycle("2x Whole line; mill, north to e", LINE) == cycle
    assert route_text.read_cycle("", LINE) == route_text.read_cycle("E-A", LINE) == ()
    for text, reason in [("A - Z", "“A - Z” is not a route"), ("13 × A - E", "at most 12")]:
        with pytest.raises(InputError, match=reason):
            route_text.read_cycle(text, LINE)


def test_demand_counts_when_its_train_passes_the_start_of_the_shared_stretch():
    rows = [(8 * H, 9 * H, NAMES[2], "E", 900), (8 * H, 9 * H, "A", NAMES[3], 600)]
    line = replace(LINE, demand=Demand.from_rows([*rows, (6 * H, 8 * H, "E", "A", 100)]))
    up, down = busiest_load(line).per_hour
    minutes = np.array([465, 470, 480, 525, 530, 540]) // 5
    assert up[minutes].tolist() == [0, 900, 1500, 1500, 600, 0]
    assert (down.max(), down.sum() / 12) == (50, 100)
    assert busiest_load(line, (2, 4)).per_hour[0, minutes[1:3]].tolist() == [0, 900]


def test_the_first_plans_carry_the_demand_within_the_limits():
    line = replace(LINE, demand=Demand.from_rows([(7 * H, 9 * H, "A", "E", 8000)]))
    assert [band.headway_s for band in first_bands.bands_by_period(line).bands] == [600, 270, 600]
    assert first_bands.one_band(line) == ServicePlan((Band(6 * H, 12 * H, 270),))
    assert first_bands.bands_by_period(LINE) == ServicePlan((Band(6 * H, 12 * H, 600),))
    crowded = line.with_parameters(capacity=10, min_headway_s=100)
    assert first_bands.one_band(crowded).bands[0].headway_s == 120
