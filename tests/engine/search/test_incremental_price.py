"""The price that the annealer keeps up move by move, held against the full evaluation."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from engine import SearchOptions, Timetable, evaluate, solve
from engine.search.annealing.chain import Level
from engine.search.annealing.judging import TAKEN, Penalties
from engine.search.annealing.mending import mended
from engine.search.annealing.moves.catalogue import Move, move_chances
from engine.search.annealing.worker import Worker
from engine.search.draft.draft import NONE
from engine.search.draft.from_network import line_for, with_later_starts
from engine.search.draft.runs import runs_of
from engine.search.draft.timetables import lists_from, trips_from
from engine.search.finishing import finished
from engine.search.routes import full_route, routes_to, short_routes, stabling_places
from tests.lines import generated_line, operated_line

CASES = [
    (generated_line, 1, [0], True),
    (generated_line, 2, [0, 3], False),
    (generated_line, 5, [2], False),
    (operated_line, 3, [0, -1], True),
    (operated_line, 4, [0, 3], True),
    (operated_line, 8, [3], False),
]


@cache
def prepared(make, seed, depots, pins):
    """A line that allows every route, with a tight fleet limit, and a draft to start from."""
    scenario = make(seed, stations=7, hours=4, depots=list(depots))
    stations = [
        replace(s, turn_tracks=max(s.turn_tracks, k % 2)) for k, s in enumerate(scenario.stations)
    ]
    scenario = replace(scenario, stations=stations)
    plan = solve(scenario, SearchOptions(moves=200)).evaluation
    scenario = scenario.with_parameters(fleet_limit=plan.figures.units + 1)
    pinned = plan.timetable.trips[1::9] if pins else ()
    runs = runs_of(scenario, plan.timetable.with_trips(replace(t, pinned=True) for t in pinned))
    routes = {full_route(scenario), *short_routes(scenario, SearchOptions(short_turns=True))}
    routes |= routes_to(scenario, stabling_places(scenario))
    line = line_for(scenario, routes, kept=runs, outside_day=bool(scenario.first_last))
    # A draft's circulation errs on the safe side, so it may fault a plan that has no conflict.
    worker = Worker(with_later_starts(line))
    start = mended(worker, worker.pricer.price(lists_from(line, runs)))
    return scenario, runs, worker.pricer.line, start.lists


def level(chances, seed, moves, violation=0.0, temperature=1e12):
    penalties = Penalties(violation=violation, zigzag=0.0, outside_day=0.0, trip=0.0)
    return Level(
        temperature, 0.1, penalties, chances, settling=0, seed=seed, moves=moves, work=10**9
    )


def only(move):
    return np.eye(len(Move))[move]


def cost_without_circulation(scenario, ways, runs):
    """By the full evaluation: all but the turns, depot runs and units."""
    kept = [list(run.trips) for run in runs if run.pinned]
    for direction, way in enumerate(ways):
        for rank in np.flatnonzero(way.trips["pin"] == NONE):
            one = [
                type(w)(*(table[rank : rank + (d == direction)] for table in w))
                for d, w in enumerate([way] * 2)
            ]
            kept.append(trips_from(scenario.names, one, []))
    trips = [
        replace(trip, name=f"{n}.{part}", duty=str(n), unit=str(n))
        for n, run in enumerate(kept)
        for part, trip in enumerate(run)
    ]
    figures, rates = evaluate(scenario, Timetable(trips)).figures, scenario.parameters
    running_s = sum(
        b - a for t in trips for a, b in zip(t.departures, t.arrivals[1:], strict=False)
    )
    on_duty_s = sum(run[-1].end - run[0].start for run in kept)
    trains = (rates.train_cost_per_min * running_s + rates.duty_cost_per_min * on_duty_s) / 60
    trains += rates.train_cost_per_km * figures.train_km
    return figures.controllable_cost + rates.operator_weight * (trains - figures.operating_cost)


@pytest.mark.parametrize("move", list(Move), ids=lambda move: move.name.lower())
def test_trips_and_passengers_are_priced_exactly_whatever_rules_are_broken(move):
    compared = broken = 0
    for make, seed, depots, pins in CASES:
        scenario, runs, line, lists = prepared(make, seed, tuple(depots), pins)
        worker = Worker(line)
        for step in range(6):
            # Any move is accepted, so the draft is soon an arbitrary one.
            lists = worker.run(lists, level(move_chances(0.5, True), step, 6)).current
            end = worker.run(lists, level(only(move), step, 16))
            ways = worker.pricer.timed()
            # Passengers board in the draft's order, which a pinned trip that is run into is not in.
            if not end.by_move[move, TAKEN] or any(
                w.trips["violation"][w.trips["pin"] != NONE].any() for w in ways
            ):
                continue
            turns = sum(
                stops["turn_cost"][way.trips["last"]].sum()
                for stops, way in zip(line.stops, ways, strict=True)
            )
            assert end.score.trips - turns == pytest.approx(
                cost_without_circulation(scenario, ways, runs), rel=1e-8
            )
            compared, broken = compared + 1, broken + (end.score.violation > 0)
    assert compared >= 8 and broken >= 4


@pytest.mark.parametrize("move", list(Move)[:-1], ids=lambda move: move.name.lower())
def test_a_draft_without_violations_has_no_conflict_and_its_circulation_is_no_dearer(move):
    exact = compared = 0
    for make, seed, depots, pins in CASES:
        scenario, runs, line, lists = prepared(make, seed, tuple(depots), pins)
        worker = Worker(line)
        for step in range(3):
            chances = 0.5 * only(move) + 0.5 * move_chances(0.5, True)
            end = worker.run(lists, level(chances, step, 150, violation=1e12, temperature=1e4))
            lists, day = end.current, worker.pricer.price_as_run()
            assert end.score.violation == day.violation == 0
            assert end.score.trips + end.score.stock == pytest.approx(day.cost, rel=1e-6)
            plan = finished(scenario, day, runs)
            assert not plan.conflicts
            assert plan.figures.controllable_cost <= day.cost * (1 + 1e-9)
            compared += 1
            exact += plan.figures.controllable_cost == pytest.approx(day.cost, rel=1e-9)
    assert exact >= compared / 3
