"""What the figures take for granted."""

from collections.abc import Iterator

from engine.comparison.differences import scenario_rows, setting_cell
from engine.comparison.rows import ComparedRow, ComparedValue
from engine.model.clock import format_clock
from engine.model.fields import fields_of
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.text import tr
from engine.wording.figures import COST_RATES, setting_label

_RULES = ("capacity", "min_headway_s", "min_turnaround_s")
_IF_SET = ("run_margin", "dwell_margin", "turn_margin_s", *COST_RATES)


def assumed_rows(scenarios: tuple[Scenario, Scenario], currency: str) -> Iterator[ComparedRow]:
    """The demand and the day, whatever differs, and then the main values that both share."""
    journeys, *differing = scenario_rows(scenarios, currency)
    yield journeys
    days = (f"{format_clock(s.opens)}–{format_clock(s.closes)}" for s in scenarios)
    yield ComparedRow(tr("Service day"), "", tuple(map(ComparedValue, days)))
    yield from differing
    for name in (*_RULES, *_IF_SET):
        field, (one, other) = fields_of(Parameters)[name], _values(scenarios, name)
        if one == other and (one or name in _RULES):
            cells = (setting_cell(field, one),) * 2
            yield ComparedRow(setting_label(field, currency), tr(field.help), cells, decimals=None)


def assumption_notes(scenarios: tuple[Scenario, Scenario]) -> Iterator[str]:
    yield tr(
        "The figures are modelled for one day, with every train on time unless they say otherwise. "
        "Passengers come evenly within each interval of the demand, without looking at the "
        "timetable, and take the first train that serves them and has room. A better service draws "
        "no more of them."
    )
    yield tr("Waits and rides are those of the passengers who get a train.")
    if any(scenario.shape.junctions for scenario in scenarios):
        yield tr("A passenger who changes branches counts once for each train.")
    usual = Parameters().train_cost_per_min
    if usual in _values(scenarios, "train_cost_per_min"):
        yield tr(
            "The train running cost is Railplan's default, from a published study. Put in the "
            "operator's own rates before quoting a sum of money."
        )
    yield from dict.fromkeys(note for scenario in scenarios for note in scenario.left_out_notes())


def _values(scenarios: tuple[Scenario, Scenario], name: str) -> list[float]:
    return [getattr(scenario.parameters, name) for scenario in scenarios]
