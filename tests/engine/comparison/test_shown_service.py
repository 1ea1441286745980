from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.comparison.headway_groups import MOST_GROUPS, headway_groups
from engine.comparison.service import shown_services
from engine.evaluation import evaluate
from engine.model.service import Band, ServicePlan
from tests.lines import make_trip
from tests.reports import HOUR, SIX, every, leaving_at, plain_line
from tests.shapes import branched_line, regular_day, ring_line, roomy

LINE = plain_line(hours=4)


def shown(timetable, *bands, line=LINE):
    services, routes = shown_services([(evaluate(line, timetable), ServicePlan(bands))])
    return services[0], routes


def up_bands(timetable, *bands):
    return [(band.span, band.every) for band in shown(timetable, *bands)[0].ways[0].bands]


def test_bands_are_read_off_a_timetable():
    minutes = [*range(0, 60, 10), *np.arange(60, 120, 3.75), *range(120, 241, 15)]
    assert up_bands(leaving_at(LINE, minutes)) == [
        ("06:00–07:00", "10 min"),
        ("07:00–08:00", "3:45 min"),
        ("08:00–10:00", "15 min"),
    ]


def test_an_irregular_spell_is_one_range():
    minutes = np.cumsum([0, *[5, 5, 10, 5, 5] * 8])
    assert up_bands(leaving_at(LINE, minutes)) == [("06:00–10:00", "5–10 min")]


def test_a_break_in_service_is_in_no_band():
    minutes = [*range(0, 61, 10), *range(180, 241, 10)]
    assert [span for span, _ in up_bands(leaving_at(LINE, minutes))] == [
        "06:00–07:00",
        "09:00–10:00",
    ]


def test_a_lone_train_has_no_headway():
    assert up_bands(leaving_at(LINE, [30])) == [("06:30–06:30", "–")]


@given(st.lists(st.integers(0, 3000), max_size=80))
def test_every_train_is_in_one_of_a_few_groups(gaps):
    times = np.cumsum(gaps).astype(float)
    groups = headway_groups(times)
    assert len(groups) <= MOST_GROUPS
    assert [time for group in groups for time in times[group.trains]] == times.tolist()
    assert all(one.start <= one.end <= other.start for one, other in pairwise(groups))


@pytest.mark.parametrize(("headway_s", "is_given"), [(600, True), (540, False), (1200, False)])
def test_a_service_plan_is_shown_only_if_the_timetable_keeps_to_it(headway_s, is_given):
    timetable = every(LINE, 10, until=110)
    back = timetable.trip("D0").start
    starts = {"up": SIX, "down": back}
    bands = (Band(start, start + 2 * HOUR, headway_s, (), way) for way, start in starts.items())
    service, _ = shown(timetable, *bands)
    assert service.is_given == is_given
    assert [band.every for way in service.ways for band in way.bands] == ["10 min"] * 2


def test_a_bands_first_train_may_run_a_little_early():
    timetable = leaving_at(LINE, [*range(0, 60, 10), 58.5, *np.arange(63.5, 118, 5)])
    back = timetable.trip("D0").start
    bands = [
        Band(start + k * HOUR, start + (k + 1) * HOUR, headway_s, (), way)
        for way, start in (("up", SIX), ("down", back))
        for k, headway_s in enumerate((600, 300))
    ]
    assert up_bands(timetable, *bands) == [("06:00–07:00", "10 min"), ("07:00–08:00", "5 min")]


def test_short_trips_have_a_route_of_their_own():
    short = (make_trip(LINE, f"S{n}", 0, 1, SIX + 300 + 600 * n) for n in range(12))
    service, routes = shown(every(LINE, 10).with_trips(short))
    assert routes == {"A – C": "R1", "A – B": "R2"}
    assert [(b.every, b.routes) for b in service.ways[0].bands] == [("5 min", "13 × R1, 12 × R2")]


@given(st.sampled_from([branched_line, ring_line]), st.integers(0, 999))
def test_the_bands_of_branches_and_rings_account_for_every_trip(make, seed):
    line = roomy(make(seed))
    timetable = regular_day(line)
    service, _ = shown(timetable, line=line)
    assert len(service.ways) == 2
    assert sum(band.trains for way in service.ways for band in way.bands) == len(timetable)
