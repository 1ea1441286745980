from dataclasses import replace

from engine.bound.claims import Bounds
from engine.evaluation import evaluate
from tests.awkward import operated_plan
from tests.lines import example, worked_timetable


def sentence(plan, *shares):
    figures = plan.figures
    bounds = Bounds(*(figures.objective - share * figures.controllable_cost for share in shares))
    return bounds.regularity_sentence(plan)


def test_regularity_costs_at_most_the_gap_to_the_bound_that_covers_the_plan():
    short = evaluate(example("worked"), worked_timetable())
    through = [trip for trip in short.timetable if len(trip.stations) == 3]
    full = replace(short, timetable=type(short.timetable)(through))
    assert "at most 20.0%: no plan, however" in sentence(short, 0.2, 0.02)
    assert "at most 2.1%: no plan without short turns" in sentence(full, 0.2, 0.0201)
    assert "at most 2.0%: no plan, however" in sentence(full, 0.02, 0.02)


def test_nothing_is_claimed_for_a_plan_with_empty_runs():
    assert sentence(evaluate(*operated_plan()), 0.2, 0.02) == ""
