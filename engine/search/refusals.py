"""Why a scenario can have no plan, and what to change."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from engine.errors import InputError, NoPlanError
from engine.evaluation import evaluate
from engine.model.clock import format_clock, format_duration
from engine.model.fields import UNLIMITED
from engine.model.limits import MAX_TRIPS
from engine.model.line import Period
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.search.routes import depots_of
from engine.simulation.cost import running_times, shortest_dwells
from engine.text import tr

# Rules that pinned trips break among themselves, whatever else runs.
_PINS_ALONE = ("service_day", "run_time", "min_headway", "platform")

# The units of a plan for a scenario, or None if none is found.
UnitsOfPlan = Callable[[Scenario], int | None]


def refuse_impossible(scenario: Scenario, pinned: Timetable) -> None:
    """Raise for what is certain without a search."""
    fewest = sum(2 * (p.end - p.start) / p.max_headway_s for p in scenario.periods)
    if fewest > MAX_TRIPS:
        raise InputError(
            tr(
                "The longest headways call for {count:,.0f} trips; the limit is {limit:,}.",
                count=fewest,
                limit=MAX_TRIPS,
            )
        )
    loosest = max(scenario.periods, key=lambda period: period.max_headway_s)
    causes = [
        *_without_depot(scenario),
        *_day_too_short(scenario),
        *_headways_crossed(scenario),
        *_terminals(scenario, loosest),
        *_platforms(scenario, loosest),
        *_pins_clash(scenario, pinned),
    ]
    if causes:
        raise NoPlanError("\n".join(causes))


def explain_failure(scenario: Scenario, units_of_plan: UnitsOfPlan) -> str:
    """The likeliest cause, once the search has found no plan."""
    limit = scenario.parameters.fleet_limit
    any_fleet = scenario.with_parameters(fleet_limit=UNLIMITED)
    if limit < UNLIMITED and (needed := _fewest_units(any_fleet, limit, units_of_plan)):
        return tr(
            "The fleet is too small for the minimum service: {needed} units would run it. Raise "
            "the fleet limit from {limit}, or allow longer headways.",
            needed=needed,
            limit=int(limit),
        )
    depots = [scenario.stations[k] for k in depots_of(scenario)]
    room = sum(station.depot_units for station in depots)
    stations = [replace(s, depot_units=UNLIMITED) if s in depots else s for s in scenario.stations]
    roomy = replace(any_fleet, stations=tuple(stations))
    if room < UNLIMITED and (needed := _fewest_units(roomy, room, units_of_plan)):
        too_small = tr(
            "The depots are too small for the minimum service: {needed} units would run it, and "
            "they have places for {room}. Add depot places, or allow longer headways.",
            needed=needed,
            room=int(room),
        )
        return "\n".join([too_small, *_depots_out_of_reach(scenario)])
    tightest = min(scenario.periods, key=lambda period: period.max_headway_s)
    causes = [*_terminals(scenario, tightest), *_platforms(scenario, tightest)]
    return "\n".join(causes) or tr(
        "No timetable without conflicts was found. Allow a longer longest headway or a shorter "
        "shortest one, or add turning tracks or depot places."
    )


def _fewest_units(scenario: Scenario, too_few: float, units_of_plan: UnitsOfPlan) -> int | None:
    """The smallest fleet limit with which a plan is really found.

    It is sought from above, because finding a plan is quick and giving up is slow.
    """
    # With only the operator's cost to go by, the first plan is the minimum service.
    least = units_of_plan(scenario.with_parameters(operator_weight=1, unit_cost_per_day=1e9))
    if least is None:
        return None

    def is_enough(units: int) -> bool:
        return units_of_plan(scenario.with_parameters(fleet_limit=units)) is not None

    first = max(least, int(too_few) + 1)
    enough = next(filter(is_enough, range(first, first + 4)), None)
    if enough == first:  # Fewer still may do.
        while enough - 1 > too_few and is_enough(enough - 1):
            enough -= 1
    return enough


def _without_depot(scenario: Scenario) -> Iterator[str]:
    if not any(station.depot_units for station in scenario.stations):
        yield tr("The line has no depot. Give depot places to a station where trains can turn.")
    elif not depots_of(scenario):
        yield from _depots_out_of_reach(scenario)


def _depots_out_of_reach(scenario: Scenario) -> Iterator[str]:
    for k, station in enumerate(scenario.stations):
        if station.depot_units and k not in depots_of(scenario):
            yield tr(
                "Trains cannot reach the depot at {station}. Give that station a turning track.",
                station=station.name,
            )


def _day_too_short(scenario: Scenario) -> Iterator[str]:
    one_way = running_times(scenario).sum(axis=1) + shortest_dwells(scenario)[:, 1:-1].sum(axis=1)
    day = scenario.closes - scenario.opens
    if len(depots_of(scenario)) > 1:
        if one_way.max() > day:
            yield tr(
                "One trip takes {takes}, so no round trip fits in a service day of {day}. "
                "Lengthen the day, or shorten the running times.",
                takes=format_duration(one_way.max()),
                day=format_duration(day),
            )
    elif (takes := one_way.sum() + scenario.parameters.min_turnaround_s) > day:
        yield tr(
            "A round trip takes {takes}, but the service day lasts only {day}. Lengthen the day, "
            "or shorten the running times.",
            takes=format_duration(takes),
            day=format_duration(day),
        )


def _headways_crossed(scenario: Scenario) -> Iterator[str]:
    shortest = math.ceil(scenario.parameters.min_headway_s)
    for period in [p for p in scenario.periods if p.max_headway_s < shortest][:1]:
        yield tr(
            "From {start} the maximum headway, {longest}, is under the minimum headway, "
            "{shortest}. Raise the period's longest headway, or lower the shortest headway.",
            start=format_clock(period.start),
            longest=format_duration(period.max_headway_s),
            shortest=format_duration(shortest),
        )


def _terminals(scenario: Scenario, period: Period) -> Iterator[str]:
    turnaround, depots = scenario.parameters.min_turnaround_s, depots_of(scenario)
    for k in (0, len(scenario.stations) - 1):
        station = scenario.stations[k]
        if k in depots:
            continue
        if not station.turn_tracks:
            yield tr(
                "Trains cannot turn at {station}, which ends the line. Give it a turning track.",
                station=station.name,
            )
        elif turnaround > station.turn_tracks * period.max_headway_s:
            yield tr(
                "The turning tracks at {station} cannot hold a turnaround of {turnaround} with a "
                "train every {longest}: that takes {needed} tracks, and it has {tracks}. Add "
                "tracks, shorten the turnaround, or allow longer headways.",
                station=station.name,
                turnaround=format_duration(turnaround),
                longest=format_duration(period.max_headway_s),
                needed=math.ceil(turnaround / period.max_headway_s),
                tracks=station.turn_tracks,
            )


def _platforms(scenario: Scenario, period: Period) -> Iterator[str]:
    dwells = shortest_dwells(scenario)[0, 1:-1]
    if (
        len(dwells)
        and dwells.max() + scenario.parameters.platform_clearance_s > period.max_headway_s
    ):
        yield tr(
            "The dwell and platform clearance at {station} take longer than the longest headway, "
            "{longest}. Shorten them, or allow longer headways.",
            station=scenario.names[int(dwells.argmax()) + 1],
            longest=format_duration(period.max_headway_s),
        )


def _pins_clash(scenario: Scenario, pinned: Timetable) -> Iterator[str]:
    conflicts = evaluate(scenario, pinned).conflicts if len(pinned) else ()
    for conflict in [conflict for conflict in conflicts if conflict.rule in _PINS_ALONE][:1]:
        yield tr(
            "The pinned trips are in conflict. {sentence} Move or unpin them.",
            sentence=conflict.sentence,
        )
