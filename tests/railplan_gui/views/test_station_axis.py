from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.evaluation import evaluate
from engine.model.shape import shape_of
from engine.simulation.grid import NO_TRIP, lay_out
from railplan_gui.views.plan.overtakes import overtakes
from railplan_gui.views.plan.placed_trips import PlacedTrips
from railplan_gui.views.plan.station_axis import axis_by_distance, axis_by_rows, station_axis
from tests.lines import example
from tests.shapes import SHAPES, mixed_line, wandering_trains

LINES = st.builds(
    lambda shape, seed: shape(seed, 2), st.sampled_from([*SHAPES, mixed_line]), st.integers(0, 99)
)


@st.composite
def trees(draw):
    count = draw(st.integers(2, 14))
    numbers = draw(st.permutations(range(count)))
    links = [(numbers[draw(st.integers(0, k - 1))], numbers[k]) for k in range(1, count)]
    return shape_of(count, tuple(link[:: draw(st.sampled_from([1, -1]))] for link in links))


@given(trees())
def test_every_section_of_any_tree_climbs_by_its_length_on_one_strip(shape):
    lengths = tuple(1.0 + section for section in range(len(shape.links)))
    axis = station_axis(shape, lengths)
    assert Counter(link for strip in axis.strips for link in pairwise(strip)) == Counter(
        shape.links
    )
    assert list(zip(axis.stations[axis.lower], axis.stations[axis.lower + 1], strict=True)) == [
        *shape.links
    ]
    assert np.diff(axis.places)[axis.lower] == pytest.approx(lengths)
    assert (np.diff(axis.gaps) > 0).all() and len(axis.gaps) == len(axis.strips) - 1
    assert axis.stations[axis.own].tolist() == [*range(shape.stations)]


def test_a_plain_line_lies_at_its_kilometres():
    line = example("xian-1")
    axis = axis_by_distance(line)
    assert axis.places == pytest.approx([station.km for station in line.stations])
    assert not axis.repeats


def test_a_branch_lies_on_the_side_where_it_leaves_with_its_junction_repeated():
    axis = station_axis(
        shape_of(7, ((0, 1), (1, 2), (2, 3), (3, 4), (5, 1), (2, 6))), (1,) * 6, 0, 1
    )
    assert axis.strips == ((5, 1), (0, 1, 2, 3, 4), (2, 6))
    assert axis.own[[1, 2]].tolist() == [3, 4]
    assert [axis.tick_towards(2, k) for k in (1, 3, 6)] == [4, 4, 7]


def test_a_ring_is_cut_open_at_its_home():
    assert station_axis(shape_of(3, ((0, 1), (1, 2), (2, 0))), (1, 1, 1), 2).strips == (
        (2, 0, 1, 2),
    )
    assert axis_by_rows(example("ring")).stations[[0, -1]].tolist() == [0, 0]


@given(LINES, st.integers(0, 99))
def test_a_trains_lines_and_crossings_join_up_from_its_start_to_its_end(line, seed):
    timetable = wandering_trains(line, seed)
    grid = lay_out(line, timetable)
    trips = PlacedTrips(grid, axis_by_distance(line))
    lines, crossings = trips.lines(np.ones(len(timetable), bool)), trips.crossings
    assert len(timetable)
    for row, trip in enumerate(timetable):
        own, across = lines.ends[lines.rows == row], crossings.ends[crossings.rows == row]
        runs = sorted(own[own[:, 1] != own[:, 3]].tolist())
        assert [run[0] for run in runs] == [*trip.departures[:-1]]
        assert [run[2] for run in runs] == [*trip.arrivals[1:]]
        assert (runs[0][1], runs[-1][3]) == (trips.start[row], trips.end[row])
        if (before := grid.runs_on_from[row]) != NO_TRIP:
            runs.insert(0, [0, 0, grid.end[before], trips.end[before]])
        stops = [[*a[2:], *b[:2]] for a, b in pairwise(runs)]
        assert sorted(across.tolist()) == [stop for stop in stops if stop[1] != stop[3]]
        stands = [[start, place, end, place] for start, _, end, place in stops if start != end]
        assert sorted(own[own[:, 1] == own[:, 3]].tolist()) == stands


@given(LINES, st.integers(0, 99))
def test_a_train_is_overtaken_where_one_that_came_later_leaves_sooner(line, seed):
    plan = evaluate(line, wandering_trains(line, seed, trains=25))
    grid, found = plan.grid, {(one.station, one.waiting) for one in overtakes(plan)}
    for k in (k for k, station in enumerate(line.stations) if station.passing_tracks):
        rows = np.flatnonzero(grid.between_ends[:, k])
        for row in rows:
            later = rows[grid.arrival[rows, k] > grid.arrival[row, k]]
            later = later[grid.direction[later] == grid.direction[row]]
            assert (k, row) in found or (grid.departure[later, k] >= grid.departure[row, k]).all()
    assert all(one.by != one.waiting and one.start < one.end for one in overtakes(plan))
