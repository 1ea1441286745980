"""Finding the rules that leave no plan, and values with which there is one.

All rules are relaxed, and then restored in turn. One that cannot be restored binds. It is done in
this order because finding a plan is quick, and giving up is slow.
"""

from collections.abc import Callable
from functools import reduce

from engine.search.refusals.relaxation import Relaxation
from engine.search.refusals.rules import relaxations
from engine.search.task import Task
from engine.text import tr

# The units of a first plan for a task, or None if none is found.
UnitsOfPlan = Callable[[Task], int | None]

_Values = dict[Relaxation, float]

_MOST_HALVINGS = 7
_MOST_FAILURES = 3  # Each takes a whole search, for a value that is only a little nearer.


def explain_failure(task: Task, units_of_plan: UnitsOfPlan) -> str:
    """Why the search has found no plan, and what to change."""
    values = {rule: rule.loosest for rule in relaxations(task)}

    def units(changes: _Values) -> int | None:
        if task.monitor.stopping():
            return None
        given = (values | changes).items()
        return units_of_plan(reduce(lambda t, pair: pair[0].applied(t, pair[1]), given, task))

    if units({}) is not None:
        for rule in list(values):
            # With every other rule restored, the last is known to bind.
            if len(values) > 1 and units({rule: rule.present}) is not None:
                del values[rule]
        for rule in values:
            values[rule] = _nearest_value(rule, units)
        if not task.monitor.stopping():
            together = [tr("These rules leave no plan. Change them all:")] * (len(values) > 1)
            return "\n".join([*together, *(rule.advice(value) for rule, value in values.items())])
    return tr(
        "No timetable without conflicts was found. Allow a longer longest headway or a shorter "
        "shortest one, or add turning tracks or depot places."
    )


def _nearest_value(rule: Relaxation, units: Callable[[_Values], int | None]) -> float:
    """The value of a rule, nearest to its present one, that was seen to leave a plan."""
    works, fails = rule.loosest, rule.present
    if rule.counts_units:  # The plan found says how many are enough, which is far nearer.
        enough = max(units({rule: works}) or 0, fails + 1)
        works = next(
            (n for n in (enough, enough + 1, enough + 3) if units({rule: n}) is not None), works
        )
    failures = 0
    for _ in range(_MOST_HALVINGS + 10 * rule.counts_units):
        middle = round((works + fails) / 2 / rule.step) * rule.step
        if not min(works, fails) + rule.step / 2 < middle < max(works, fails) - rule.step / 2:
            break
        works, fails = (works, middle) if units({rule: middle}) is None else (middle, fails)
        failures += fails == middle
        if failures == _MOST_FAILURES and not rule.counts_units:
            break
    return works
