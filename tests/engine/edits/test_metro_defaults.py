from dataclasses import replace

import pytest

from engine.edits.metro_defaults import METRO_PARAMETERS, with_default_promises, with_metro_dwells
from engine.edits.promises.first_last import fill_in
from engine.model.options import SearchOptions
from engine.search.solver import solve
from tests.lines import generated_line


@pytest.mark.parametrize("seed", range(8))
def test_the_defaults_leave_a_plan(seed):
    line = generated_line(seed)
    rates = replace(METRO_PARAMETERS, capacity=line.parameters.capacity)
    new = replace(line, stations=with_metro_dwells(line.stations), parameters=rates)
    scenario = with_default_promises(new)
    assert all(row.first == line.opens and row.last for row in scenario.first_last)
    assert not solve(scenario, SearchOptions(moves=200)).evaluation.conflicts
    everywhere = replace(scenario, first_last=fill_in(scenario, scenario.names))
    assert not solve(everywhere, SearchOptions(moves=200)).evaluation.conflicts
