"""Which scenarios the proof covers. Elsewhere no bound is claimed, rather than a loose one."""

from engine.model.parameters import Parameters
from engine.model.scenario import Scenario

_OWN_TIMES = ("min_turnaround_s", "depot_entry_s", "depot_exit_s", "depot_headway_s")
_UNCOVERED_PARAMETERS = (
    "max_dwell_s",
    "run_margin",
    "dwell_margin",
    "turn_margin_s",
    "depot_headway_s",
    "train_km_limit",
    "train_cost_per_km",
    "duty_cost_per_min",
)


def proof_covers(scenario: Scenario) -> bool:
    """Whether the scenario keeps to the paper's railway, without an operator's rules.

    That is one straight line without passing tracks, however its tables describe it.
    """
    if not scenario.has_shape or scenario.shape.is_ring or scenario.shape.junctions:
        return False
    rates, defaults = scenario.parameters, Parameters()
    return not (
        scenario.has_passing_tracks
        or any(row.first is not None or row.last is not None for row in scenario.first_last)
        or any(getattr(rates, name) != getattr(defaults, name) for name in _UNCOVERED_PARAMETERS)
        or any(period.max_load not in (None, 1) for period in scenario.periods)
        or any(
            (station.stabling_units and not station.depot_units)
            or any(getattr(station, n) not in (None, getattr(rates, n)) for n in _OWN_TIMES)
            for station in scenario.stations
        )
    )
