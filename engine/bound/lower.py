"""The lower bounds on the objective. docs/lower-bound.md has the argument."""

from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from engine.bound.claims import Bounds
from engine.bound.coverage import proof_covers
from engine.bound.good_prices.fluid import Fluid
from engine.bound.good_prices.polish import capped_at_unit_cost, coarsened, polished
from engine.bound.journeys import PairDemand
from engine.bound.prices import no_prices
from engine.bound.proof import Proof
from engine.bound.reduced_line import ReducedLine
from engine.bound.stretches import bound_with_short_trips, trips_can_end
from engine.model.scenario import Scenario
from engine.simulation.arrivals import arrivals_of
from engine.simulation.cost import fastest_journey_costs, running_times, unavoidable_cost

_ROUNDING = 1e-9  # Of the bound: far more than floating point can have added to it.
# Where more trips than this fit into the day, the slightest error in a price is multiplied by them.
_MOST_PRICED_TRIPS = 4000


class _Stopped(Exception):
    pass


def lower_bounds(
    scenario: Scenario, should_stop: Callable[[], bool] | None = None
) -> Bounds | None:
    """The bounds for a scenario, or None if the proof does not cover it.

    Once `should_stop` returns True, the best bounds proved so far are returned.
    """
    scenario.require_complete()
    if not proof_covers(scenario):
        return None

    def checkpoint() -> None:
        if should_stop and should_stop():
            raise _Stopped

    line, unavoidable = ReducedLine(scenario), unavoidable_cost(scenario)
    any_plan = full_length = _simplest_bound(scenario)
    can_run_short = trips_can_end(scenario)[1:-1].any()
    with suppress(_Stopped):
        if can_run_short:
            any_plan = max(any_plan, unavoidable + bound_with_short_trips(line, checkpoint))
        for controllable in _full_length_bounds(line, checkpoint):
            full_length = max(full_length, unavoidable + controllable)
    full_length = max(full_length, any_plan)
    bounds = (any_plan if can_run_short else full_length, full_length)
    return Bounds(*(float(bound) * (1 - _ROUNDING) for bound in bounds))


def _simplest_bound(scenario: Scenario) -> float:
    """The cost of one trip each way, with every passenger carried at once or stranded."""
    rates = scenario.parameters
    each = np.minimum(fastest_journey_costs(scenario), rates.stranded_penalty)
    passengers = float((arrivals_of(scenario).totals[:, -1] * each).sum())
    trains = rates.train_cost_per_min * float(running_times(scenario).sum()) / 60
    return rates.operator_weight * trains + (1 - rates.operator_weight) * passengers


def _full_length_bounds(line: ReducedLine, checkpoint: Callable[[], None]) -> Iterator[float]:
    """Proved bounds on the controllable cost, each likely to be higher than the one before."""
    if not line.has_depot.any() or line.spans.min() < 1:
        return  # There is no plan at all, or no time to choose.
    checkpoint()
    both_ways = [PairDemand(line, direction) for direction in (0, 1)]
    yield Proof(both_ways, no_prices(line)).bound(checkpoint)
    if line.spans.max() > _MOST_PRICED_TRIPS * line.least_gap:
        return

    fluid = Fluid(both_ways)
    state = fluid.solve(checkpoint)
    proof = Proof(both_ways, capped_at_unit_cost(line, state, fluid.prices(state)))
    coarse_sections = []
    for section in proof.sections():
        checkpoint()
        coarse_sections.append(coarsened(section))
    prices = polished(fluid, state, proof, coarse_sections, checkpoint)
    yield Proof(both_ways, prices).bound(checkpoint)
