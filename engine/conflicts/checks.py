"""Running every check."""

from engine.conflicts import depots, service, spacing, stock, trips, turns
from engine.conflicts.conflict import Conflict, Plan

_CHECKS = (
    trips.service_day,
    trips.run_time,
    trips.dwell,
    trips.max_dwell,
    trips.max_load,
    spacing.headways,
    spacing.platform,
    service.service_span,
    service.first_last,
    turns.turnaround,
    turns.turn_tracks,
    stock.circulation,
    depots.overnight_balance,
    depots.places,
    depots.depot_headway,
    stock.fleet,
    stock.train_km,
)


def find_conflicts(plan: Plan) -> tuple[Conflict, ...]:
    """Every conflict of the plan, in order of time."""
    found = (conflict for check in _CHECKS for conflict in check(plan))
    return tuple(sorted(found, key=lambda conflict: conflict.start))
