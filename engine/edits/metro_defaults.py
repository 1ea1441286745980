"""What a new project starts from: a metro's usual dwells, margins, and first and last trains.

A file that names none of these has the defaults of `Parameters` and `Station` instead.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from statistics import mode

from engine.edits.line.layout import end_names
from engine.edits.promises.first_last import Promises, suggested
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


def default_promises(scenario: Scenario, before: Scenario | None = None) -> Promises:
    """For the terminals, or a ring's depot, and for other stations that have several rows already.

    The terminals have theirs as soon as there are two, even if the times are not yet known. Those
    of the line as it was `before` an edit lose theirs.
    """
    ends, rows = end_names(scenario), Counter(row.station for row in scenario.first_last)
    chosen = {name for name in scenario.names if rows[name] > 1}
    between = chosen - ends - end_names(before or scenario)
    return suggested(scenario, ends) + suggested(scenario, between)


def has_default_promises(scenario: Scenario) -> bool:
    """Never of an empty table, which is a planner's choice, or a file's."""
    return bool(scenario.first_last) and {*scenario.first_last} == {*default_promises(scenario)}


def with_default_promises(scenario: Scenario, before: Scenario | None = None) -> Scenario:
    promises = default_promises(scenario, before)
    same = {*promises} == {*scenario.first_last}
    return scenario if same else replace(scenario, first_last=promises)


def for_study(scenario: Scenario, name: str, values: Iterable[float]) -> Scenario:
    """With default last trains brought forward, so that the slowest of the values can keep them."""
    if name not in fields_of(Parameters) or not has_default_promises(scenario):
        return scenario
    tables = [default_promises(scenario.with_parameters(**{name: value})) for value in values]
    earliest = {(row.station, row.towards): row for row in default_promises(scenario)}
    for row in (row for table in tables for row in table):
        # On a ring, a value may change the station that a train is promised towards.
        if known := earliest.get((row.station, row.towards)):
            earliest[row.station, row.towards] = min(known, row, key=lambda one: one.last or 0)
    return replace(scenario, first_last=tuple(earliest.values()))
