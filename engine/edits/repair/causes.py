"""Why Repair could not clear a conflict."""

from collections import defaultdict
from collections.abc import Callable, Collection
from functools import cache

from engine.conflicts.conflict import Conflict
from engine.edits.repair.promises import PromisedTrain, fits_the_day, promised_path, promised_trains
from engine.evaluation import Evaluation
from engine.model.fields import UNLIMITED
from engine.network.network import network_of
from engine.network.seconds import whole_seconds
from engine.text import phrase, tr

# The rules that only a change to the times of the trips in the conflict is sure to satisfy.
_RULES_OF_TIMES = (
    "service_day",
    "run_time",
    "dwell",
    "max_dwell",
    "margin",
    "min_headway",
    "platform",
)

_NEARBY_S = 3600

_JUST_MOVED = phrase(
    "A trip that you have just moved was kept as it is. Repair again to let it move too."
)
_PINNED = phrase("Pinned trips keep their times. Unpin them to let Repair move them.")
_STOCK = phrase(
    "Shifts cannot make up for too few units or depot places. Change the limit, delete trips, or "
    "Re-optimise."
)
_ROUTES = phrase(
    "Shifts cannot change where trips start and end. Add or delete trips, give the station a depot "
    "or turning tracks, or Re-optimise."
)
_TRAIN_KM = phrase(
    "Shifts do not save train-km. Delete or shorten trips, raise the limit, or Re-optimise."
)
_NO_KM_LEFT = phrase(
    "The trips that would clear this do not fit within the train-km limit. Raise it, delete other "
    "trips, or Re-optimise."
)
_NO_UNITS_LEFT = phrase(
    "Clearing this takes more units than the fleet has. Raise the limit, delete trips, or "
    "Re-optimise."
)
_LOAD = phrase(
    "Evening out the gaps does not bring every train under the load ceiling. Add trips at that "
    "time or just before, raise the ceiling, or Re-optimise."
)
_LONGEST_DWELL = phrase(
    "The stop needs more than the longest dwell. Raise that, add trips to share the passengers, or "
    "Re-optimise."
)
_OUTSIDE_DAY = phrase(
    "No train can keep this promise within the service day. Change it, or lengthen the day."
)
_REVERSES = phrase("No train can keep this promise without reversing. Change where it goes.")
_NO_ROOM = phrase(
    "No shifts were found that clear this and break nothing else. Add or delete a trip here, or "
    "Re-optimise."
)

# The plan repaired again, with these trips kept and these parameters changed.
Trial = Callable[[Collection[str], dict[str, float]], Evaluation]


def explain_remaining(
    plan: Evaluation, pinned: Collection[str], just_moved: Collection[str], trial: Trial
) -> tuple[str, bool]:
    """A paragraph for each cause, and whether the trips just moved are one of the causes.

    Where the cause is not plain, it is the first restriction without which Repair clears it.
    """
    network, kept = network_of(plan.scenario), {*pinned, *just_moved}
    # By cause: whether it applies, and the trips kept and parameters changed in a trial without it.
    relaxations: dict[str, tuple[bool, Collection[str], dict[str, float]]] = {
        _JUST_MOVED: (bool(just_moved), pinned, {}),
        _NO_KM_LEFT: (network.train_km_limit < UNLIMITED, kept, {"train_km_limit": UNLIMITED}),
        _NO_UNITS_LEFT: (network.fleet_limit < UNLIMITED, kept, {"fleet_limit": UNLIMITED}),
        _PINNED: (bool(pinned), (), {}),
    }

    @cache
    def left_without(restriction: str) -> tuple[Conflict, ...]:
        applies, still_kept, parameters = relaxations[restriction]
        return (trial(still_kept, parameters) if applies else plan).conflicts

    def cause_of(conflict: Conflict) -> str:
        if cause := plain_cause(plan, conflict, pinned, kept):
            return cause
        for restriction in relaxations if conflict.rule != "fleet" else ():
            if not recurs(conflict, left_without(restriction)):
                return restriction
        return _other_cause(plan, conflict)

    by_cause = defaultdict(list)
    for conflict in plan.conflicts:
        by_cause[cause_of(conflict)].append(conflict)
    paragraphs = (f"{_summary(conflicts)} {tr(cause)}" for cause, conflicts in by_cause.items())
    return "\n\n".join(paragraphs), _JUST_MOVED in by_cause


def recurs(conflict: Conflict, others: Collection[Conflict]) -> bool:
    """Whether one of `others` is the same trouble, perhaps passed on to another trip."""
    return any(
        other.rule == conflict.rule
        and abs(other.start - conflict.start) <= _NEARBY_S
        and (other.rule != "first_last" or other.station == conflict.station)
        for other in others
    )


def _summary(conflicts: list[Conflict]) -> str:
    example = conflicts[0].sentence
    if len(conflicts) == 1:
        return tr("Not cleared: {conflict}", conflict=example)
    return tr("{count:,} not cleared, such as: {conflict}", count=len(conflicts), conflict=example)


def plain_cause(
    plan: Evaluation, conflict: Conflict, pinned: Collection[str], kept: set[str]
) -> str:
    """Why no order or links would clear the conflict; empty if some might."""
    rule, trips = conflict.rule, conflict.trips
    if rule == "train_km":
        return _TRAIN_KM
    if rule == "first_last":
        promised = _promised_in(plan, conflict)
        if not trips and not all(promised_path(plan.scenario, one.promise) for one in promised):
            return _REVERSES
        if not all(fits_the_day(plan.scenario, train) for train in promised):
            return _OUTSIDE_DAY
    if rule in ("dwell", "margin", "max_dwell") and _needs_too_long_a_stop(plan, conflict):
        return _LONGEST_DWELL
    # A turn that lacks its margin names two trips, and other links might mend it.
    if rule in _RULES_OF_TIMES and kept.issuperset(trips) and (rule != "margin" or len(trips) == 1):
        return _PINNED if all(name in pinned for name in trips) else _JUST_MOVED
    return ""


def _other_cause(plan: Evaluation, conflict: Conflict) -> str:
    scenario, rule = plan.scenario, conflict.rule
    if rule == "max_load":
        return _LOAD
    if rule == "fleet":
        return _STOCK
    if rule == "depot":
        return _ROUTES if conflict.start == scenario.closes and not conflict.trips else _STOCK
    cannot_turn = rule == "turn_tracks" and _cannot_turn(plan, conflict)
    unserved = rule == "service_span" and not conflict.trips
    return _ROUTES if cannot_turn or unserved or rule == "circulation" else _NO_ROOM


def _cannot_turn(plan: Evaluation, conflict: Conflict) -> bool:
    return not network_of(plan.scenario).turning.tracks[plan.scenario.index[conflict.station]]


def _promised_in(plan: Evaluation, conflict: Conflict) -> list[PromisedTrain]:
    return [
        train
        for train in promised_trains(plan.scenario)
        if plan.scenario.names[train.promise.station] == conflict.station
        and conflict.start <= train.time <= conflict.end
    ]


def _needs_too_long_a_stop(plan: Evaluation, conflict: Conflict) -> bool:
    grid, platforms = plan.grid, network_of(plan.scenario).platforms
    station = plan.scenario.index[conflict.station]
    stop = plan.timetable.index[conflict.trips[0]], station
    people = grid.people_at_stops(plan.flow.boarding, plan.flow.alighting)[stop]
    too_long = whole_seconds(platforms.planned_dwell_s(people)) > platforms.max_dwell_s
    return bool(grid.dwell[stop] == conflict.end - conflict.start and too_long[station])
