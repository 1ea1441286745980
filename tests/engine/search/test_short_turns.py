from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import Demand, InputError, Parameters, Period, Scenario, SearchOptions, Station, solve
from engine.circulation.roster import overnight_stock
from engine.model.fields import UNLIMITED
from tests.exhaustive import best_plan
from tests.lines import crowded_middle, generated_line

seeds = st.integers(0, 10**6)
SHORT = SearchOptions(short_turns=True, moves=30_000)


def cost(solution):
    return solution.evaluation.figures.controllable_cost


def routes_run(solution):
    return {frozenset((trip.stations[0], trip.stations[-1])) for trip in solution.timetable}


@pytest.mark.parametrize("depots", [(0, -1), (0,)])
def test_short_turns_save_five_percent_on_a_line_with_a_crowded_middle(depots):
    line = crowded_middle(depots)
    without, allowed = solve(line, replace(SHORT, short_turns=False)), solve(line, SHORT)
    assert cost(allowed) < 0.95 * cost(without)
    assert allowed.lower_bound < allowed.evaluation.figures.objective < without.lower_bound


@given(seeds)
def test_allowing_short_turns_never_makes_the_plan_worse(seed):
    line, options = generated_line(seed, stations=7), SearchOptions(seed=seed, moves=500)
    assert cost(solve(line, replace(options, short_turns=True))) <= cost(solve(line, options))


def test_a_tiny_line_matches_exhaustive_search():
    stations = [
        Station("A", 0, 120, 120, 0, 2, UNLIMITED),
        Station("B", 1, 360, 360, 0, 1),
        Station("C", 5, turn_tracks=1),
    ]
    demand = Demand.from_rows([(0, 1200, "A", "B", 300), (0, 1200, "B", "A", 300)])
    rates = Parameters(min_headway_s=120, dwell_per_passenger_s=0, dwell_reaction_s=0, capacity=200)
    line = Scenario(stations, [Period(0, 1440, 1440)], demand, rates)
    best = best_plan(line, [(0, 1), (0, 2)], step=120, dwells=[0], most_trips=3)
    found = solve(line, SHORT)
    assert any(len(trip.stations) == 2 for trip in best.timetable)
    # The enumeration starts trips on a grid, and the search at any second.
    assert cost(found) <= best.figures.controllable_cost + 1e-6


def test_only_the_routes_allowed_are_run():
    solution = solve(crowded_middle(), replace(SHORT, routes=(("S8", "S0"),)))
    assert routes_run(solution) == {frozenset(("S0", "S12")), frozenset(("S0", "S8"))}


@pytest.mark.parametrize(
    ("route", "cause"),
    [(("S0", "Mars"), "not among"), (("S0", "S1"), "no turning track"), (("S4", "S4"), "twice")],
)
def test_a_route_that_cannot_be_run_is_refused(route, cause):
    with pytest.raises(InputError, match=cause):
        solve(crowded_middle(), replace(SHORT, routes=(route,)))


@given(seeds, st.booleans())
def test_a_line_whose_only_depot_is_in_the_middle_solves(seed, short_turns):
    line = generated_line(seed, stations=6, depots=[2])
    evaluation = solve(line, SearchOptions(moves=500, short_turns=short_turns)).evaluation
    assert not evaluation.conflicts
    assert overnight_stock(evaluation.timetable, evaluation.roster).keys() == {"S2"}


@pytest.mark.parametrize("rooms", [{0: 2, 4: UNLIMITED}, {0: 2, 4: 3, 12: 2}, {4: 4, 8: 4}])
def test_depots_along_the_line_hold_no_more_than_their_places(rooms):
    line = with_depots(crowded_middle(tracks=2), rooms)
    evaluation = solve(line, replace(SHORT, moves=5000)).evaluation
    stock = overnight_stock(evaluation.timetable, evaluation.roster)
    assert all(units <= rooms[int(name[1:])] for name, units in stock.items())
    assert sum(stock.values()) == evaluation.figures.units


def with_depots(line, rooms):
    stations = [replace(s, depot_units=rooms.get(k, 0)) for k, s in enumerate(line.stations)]
    return replace(line, stations=stations)


def test_units_that_only_fit_into_all_depots_together_are_spread_over_them():
    line = with_depots(crowded_middle(tracks=2), {0: 1, 4: 1, 8: 2, 12: 1})
    evaluation = solve(line, SearchOptions(moves=500)).evaluation
    assert len(overnight_stock(evaluation.timetable, evaluation.roster)) >= 3


@pytest.mark.parametrize("at_the_end", [5, 40])
def test_a_middle_depot_is_used_if_the_end_one_is_full_or_if_it_pays(at_the_end):
    line = with_depots(crowded_middle(tracks=2), {0: at_the_end, 4: 20})
    both, alone = (
        solve(one, SearchOptions(moves=5000)) for one in (line, with_depots(line, {0: at_the_end}))
    )
    assert "S4" in overnight_stock(both.timetable, both.evaluation.roster)
    assert cost(both) < 0.99 * cost(alone)


def test_trains_from_a_middle_depot_follow_the_demand():
    timetable = solve(crowded_middle([4], tracks=2), SearchOptions(moves=5000)).timetable
    passing = [t.departures[t.stations.index("S6")] for t in timetable if "S6" in t.stations]
    by_hour = Counter(time // 3600 for time in passing)
    assert by_hour[8] > 1.4 * by_hour[12]
