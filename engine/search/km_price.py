"""Steering a plan's train-km by a price on each kilometre, over several searches."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from engine.model.fields import UNLIMITED, fields_of
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.search.budget import Monitor
from engine.search.solution import Progress

_LEAST_WEIGHT = 0.01  # With none on the operator, a price would count for nothing.
_DEAREST = fields_of(Parameters)["train_cost_per_km"].high


def with_km_price(scenario: Scenario, price: float) -> Scenario:
    """The scenario without a train-km limit, and with `price` more in the objective for each km."""
    rates = scenario.parameters
    weight = max(rates.operator_weight, _LEAST_WEIGHT)
    per_km = min(rates.train_cost_per_km + price / weight, _DEAREST)
    return scenario.with_parameters(
        operator_weight=weight, train_cost_per_km=per_km, train_km_limit=UNLIMITED
    )


@dataclass
class Rounds:
    """At most `count` searches that share one progress bar, time limit and Stop."""

    monitor: Monitor
    count: int
    done: int = 0
    cost: float = math.inf  # Of the best plan so far, by the scenario's own rates.

    @property
    def running(self) -> bool:
        return self.done < self.count and not self.monitor.stopping()

    @contextmanager
    def next(
        self, options: SearchOptions, *, own_rates: bool = False
    ) -> Iterator[tuple[SearchOptions, Monitor]]:
        """Costs at rates other than the scenario's own would only confuse, and are not reported."""
        whole, moves = self.monitor, self.monitor.moves

        def report(step: Progress) -> None:
            whole.moves = moves + step.moves
            costs = (step.current, min(step.best, self.cost)) if own_rates else (self.cost,) * 2
            if step.fraction < 1:
                whole.report((self.done + step.fraction) / self.count, step.temperature, *costs)

        if options.seconds is not None:
            left = (options.seconds - whole.seconds) / max(1, self.count - self.done)
            options = replace(options, seconds=max(left, fields_of(SearchOptions)["seconds"].low))
        part = Monitor(report, whole.stopping)
        try:
            yield options, part
        finally:
            self.done += 1
            whole.moves = moves + part.moves
            whole.accepted += part.accepted
            whole.added += part.added
            whole.removed += part.removed
