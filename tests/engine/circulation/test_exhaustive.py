"""The circulation of a few trips, held against every way in which they could be linked."""

import random
from dataclasses import replace
from itertools import combinations, pairwise

import pytest

from engine.circulation.duties import circulate
from engine.evaluation import evaluate
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.shape import UP
from engine.model.timetable import Timetable
from tests.lines import example, make_trip
from tests.shapes import FORK, LOOP

# The rules that do not depend on how the trips are linked.
SERVICE_RULES = {"service_day", "service_span", "max_headway"}


def tiny_case(seed):
    """Up to five trips of two trains that end the day where they began. Some are optional."""
    rng = random.Random(seed)
    stations = [
        replace(
            station,
            min_dwell_s=rng.choice([0, 30]),
            turn_tracks=rng.choice([0, 1, 1, 1, 2, 2]),
            depot_units=rng.choice([0, 1, 2, UNLIMITED]),
            stabling_units=rng.choice([0, 1, 2]),
            min_turnaround_s=rng.choice([None, 0, 400]),
            depot_exit_s=rng.choice([None, 30]),
        )
        for station in example("worked").stations
    ]
    line = replace(example("worked"), stations=stations, demand=Demand()).with_parameters(
        min_headway_s=60,
        turn_margin_s=rng.choice([0, 30]),
        depot_headway_s=rng.choice([0, 0, 400]),
        fleet_limit=rng.choice([1, 2, UNLIMITED, UNLIMITED]),
        train_km_limit=rng.choice([14, UNLIMITED, UNLIMITED]),
        train_cost_per_min=rng.choice([0, 64]),
        train_cost_per_km=rng.choice([0, 10]),
        duty_cost_per_min=rng.choice([0, 40]),
        unit_cost_per_day=rng.choice([0, 300]),
    )
    trips = []
    for count in (rng.choice([2, 3]), 2):
        places, time = rng.sample(range(3), count), line.opens + rng.randrange(0, 1500, 30)
        for first, last in zip(places, [*places[1:], places[0]], strict=True):
            # Only empty runs run on, as a new join of passenger trips is avoided at any cost.
            empty = rng.random() < 0.4 or first == 1
            trips.append(make_trip(line, f"T{len(trips)}", first, last, time, empty=empty))
            time = trips[-1].end + rng.choice([30, 150, 300, 450, 900])
    optional = [trip for trip in trips if trip.empty and rng.random() < 0.6]
    return line, Timetable([trip for trip in trips if trip not in optional]), optional


def tiny_shaped_case(seed):
    """Empty runs of two trains, out and back on a fork or once or twice round a ring."""
    rng = random.Random(seed)
    line = rng.choice([FORK, LOOP, LOOP])
    stations = [
        replace(
            station,
            turn_tracks=rng.choice([1, 2]),
            depot_units=rng.choice([0, 1, UNLIMITED, UNLIMITED]),
            passing_tracks=rng.choice([0, 1]),
        )
        for station in line.stations
    ]
    line = replace(line, stations=stations).with_parameters(
        min_headway_s=30,
        platform_clearance_s=rng.choice([0, 30]),
        duty_cost_per_min=rng.choice([0, 400]),
        unit_cost_per_day=rng.choice([0, 300]),
    )
    trips, days = [], ["ABCA", "CBAC", "DBD"] if line.shape.junctions else ["AAA", "ACAA", "CCC"]
    for day in rng.choices(days, k=2):
        time, way = line.opens + rng.randrange(0, 400, 10), UP if line.shape.is_ring else None
        for ends in pairwise(line.index[name] for name in day):
            trips.append(make_trip(line, f"T{len(trips)}", *ends, time, 0, way, empty=True))
            time = trips[-1].end + rng.choice([0, 30, 150, 400])
    optional = [trip for trip in trips[1:] if rng.random() < 0.3]
    return line, Timetable([trip for trip in trips if trip not in optional]), optional


def labellings(trips, done=()):
    """Each trip takes a new unit, or one that stands there: in its duty or in a new one."""
    if not trips:
        yield Timetable(done)
        return
    trip, latest = trips[0], {t.unit: t for t in done}
    labels = [(trip.name, trip.name)]
    for unit, before in latest.items():
        if before.stations[-1] == trip.stations[0] and before.end <= trip.start:
            labels += [(before.duty, unit), (trip.name, unit)]
    for duty, unit in labels:
        yield from labellings(trips[1:], (*done, replace(trip, duty=duty, unit=unit)))


def rank(line, timetable):
    """None if a rule is broken."""
    evaluation = evaluate(line, timetable)
    figures = evaluation.figures
    if set(evaluation.conflict_counts) <= SERVICE_RULES:
        return round(figures.operating_cost, 6), figures.units, figures.duties
    return None


def check_against_every_circulation(line, timetable, optional):
    ranks = [
        rank(line, labelled)
        for count in range(len(optional) + 1)
        for added in combinations(optional, count)
        for labelled in labellings(Timetable((*timetable, *added)).trips)
    ]
    best = min(filter(None, ranks), default=None)
    built = circulate(line, timetable, optional=optional)
    assert rank(line, built) == best
    assert {trip.name for trip in built} >= {trip.name for trip in timetable}
    return best


@pytest.mark.parametrize("case", [tiny_case, tiny_shaped_case])
def test_no_valid_circulation_is_cheaper_or_has_fewer_units_or_duties(case):
    valid = [seed for seed in range(25) if check_against_every_circulation(*case(seed))]
    assert len(valid) >= 6
