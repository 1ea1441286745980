"""What a new project starts from: a metro's usual dwells, margins, and first and last trains.

A file that names none of these has the defaults of `Parameters` and `Station` instead.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from statistics import mode

from engine.edits.first_last import Promises, suggested
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario

METRO_DWELL_S = 20.0
METRO_PARAMETERS = Parameters(run_margin=0.03, dwell_margin=0.2, turn_margin_s=30)


def metro_scenario() -> Scenario:
    """A new project's scenario. Its first and last trains come with its stations."""
    return Scenario(parameters=METRO_PARAMETERS)


def with_metro_dwells(stations: Iterable[Station]) -> tuple[Station, ...]:
    """For the stations of a new project that come from a table with no dwells."""
    return tuple(replace(station, min_dwell_s=METRO_DWELL_S) for station in stations)


def usual_dwell_s(stations: Sequence[Station]) -> float:
    """The dwell of a station that is added to these."""
    return mode(station.min_dwell_s for station in stations) if stations else METRO_DWELL_S


def default_promises(scenario: Scenario) -> Promises:
    """For the terminals, and for the stations between them that have a row each way already.

    The terminals have theirs as soon as there are two, even if the times are not yet known.
    """
    names, rows = scenario.names, Counter(row.station for row in scenario.first_last)
    between = {name for name in names[1:-1] if rows[name] > 1}
    return suggested(scenario, names[:1] + names[-1:]) + suggested(scenario, between)


def has_default_promises(scenario: Scenario) -> bool:
    """Never of an empty table, which is a planner's choice, or a file's."""
    return bool(scenario.first_last) and {*scenario.first_last} == {*default_promises(scenario)}


def with_default_promises(scenario: Scenario) -> Scenario:
    promises = default_promises(scenario)
    same = {*promises} == {*scenario.first_last}
    return scenario if same else replace(scenario, first_last=promises)


def for_study(scenario: Scenario, name: str, values: Iterable[float]) -> Scenario:
    """With default last trains brought forward, so that the slowest of the values can keep them."""
    if name not in fields_of(Parameters) or not has_default_promises(scenario):
        return scenario
    tables = [default_promises(scenario.with_parameters(**{name: value})) for value in values]
    alternatives = zip(default_promises(scenario), *tables, strict=True)
    earliest = (min(rows, key=lambda row: row.last or 0) for rows in alternatives)
    return replace(scenario, first_last=tuple(earliest))
