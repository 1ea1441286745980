"""Running every check."""

from engine.conflicts import spacing, stock, trips, turns
from engine.conflicts.conflict import Conflict, Plan

_CHECKS = (
    trips.service_day,
    trips.run_time,
    trips.dwell,
    spacing.headways,
    spacing.platform,
    trips.service_span,
    turns.turnaround,
    turns.turn_tracks,
    stock.circulation,
    stock.depot,
    stock.fleet,
)


def find_conflicts(plan: Plan) -> tuple[Conflict, ...]:
    """In order of time."""
    found = (conflict for check in _CHECKS for conflict in check(plan))
    return tuple(sorted(found, key=lambda conflict: conflict.start))
