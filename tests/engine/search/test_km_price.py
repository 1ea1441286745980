import pytest

from engine import SearchOptions, Timetable, solve
from engine.search import solver
from engine.search.budget import Monitor
from engine.search.km_price import Rounds
from tests.lines import generated_line
from tests.shapes import roomy


@pytest.mark.parametrize("weight", [0, 0.5])
def test_a_limit_as_low_as_the_leanest_plan_is_kept_without_a_first_plan(monkeypatch, weight):
    line, options = roomy(generated_line(0, hours=2)), SearchOptions(moves=200)
    km = solve(line.with_parameters(operator_weight=1), options).evaluation.figures.train_km
    first = solver._first
    monkeypatch.setattr(
        solver,
        "_first",
        lambda task: (
            None if task.scenario is limited and task.start == Timetable() else first(task)
        ),
    )
    limited = line.with_parameters(operator_weight=weight, train_km_limit=km + 0.01)
    plan = solve(limited, options).evaluation
    assert plan.scenario == limited and not plan.conflicts


def test_rounds_share_one_progress_and_one_time_limit():
    steps = []
    rounds = Rounds(Monitor(steps.append), 2, cost=7)
    with rounds.next(SearchOptions(seconds=1000)) as (options, _):
        assert 400 < options.seconds <= 500
    with rounds.next(SearchOptions()) as (_, monitor):
        monitor.report(0.5, 1, 99, 99)
    assert [(step.fraction, step.best) for step in steps] == [(0.75, 7)] and not rounds.running
