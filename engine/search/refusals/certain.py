"""What is certain to leave no plan, without any search."""

import math
from collections.abc import Iterator

from engine.errors import InputError, NoPlanError
from engine.evaluation import evaluate
from engine.model.clock import format_clock, format_duration
from engine.model.limits import MAX_TRIPS
from engine.model.line import Period
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.search.routes import through_routes, up_path_of, usable_depots
from engine.text import tr

# Rules that pinned trips break among themselves, whatever else runs.
_PINS_ALONE = ("service_day", "run_time", "min_headway", "platform", "max_dwell")


def refuse_impossible(scenario: Scenario, pinned: Timetable) -> None:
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
        *_without_trunk(scenario),
        *_day_too_short(scenario),
        *_headways_crossed(scenario),
        *_terminals(scenario, loosest),
        *_platforms(scenario, loosest),
        *_pins_clash(scenario, pinned),
    ]
    if causes:
        raise NoPlanError("\n".join(causes))


def _without_depot(scenario: Scenario) -> Iterator[str]:
    if not any(station.depot_units for station in scenario.stations):
        yield tr("The line has no depot. Give depot places to a station where trains can turn.")
    elif not usable_depots(scenario):
        yield from depots_out_of_reach(scenario)


def _without_trunk(scenario: Scenario) -> Iterator[str]:
    if not scenario.shape.trunk:
        yield tr(
            "No station lies on all of the line's routes, so there is nowhere to measure a "
            "headway. Railplan can check and edit this line's timetables, but not make them. Plan "
            "it as two lines."
        )


def depots_out_of_reach(scenario: Scenario) -> Iterator[str]:
    for k, station in enumerate(scenario.stations):
        if station.depot_units and k not in usable_depots(scenario):
            yield tr(
                "Trains cannot reach the depot at {station}. Give that station a turning track.",
                station=station.name,
            )


def _day_too_short(scenario: Scenario) -> Iterator[str]:
    network = network_of(scenario)
    routes, dwells = through_routes(scenario), network.platforms.dwell_s(0)
    one_way = max(
        (
            network.sections.run_s[:, route.sections].sum(axis=1)
            + dwells[route.stations[1:-1]].sum()
            for route in (network.sections.along(up_path_of(scenario, ends)) for ends in routes)
        ),
        key=sum,
    )
    day = scenario.closes - scenario.opens
    several_places = len(usable_depots(scenario)) > 1 or network.depots.is_stabling.any()
    if several_places or network.day.promises or not scenario.shape.is_plain:
        if one_way.max() > day:
            yield tr(
                "One trip takes {takes}, so no round trip fits in a service day of {day}. "
                "Lengthen the day, or shorten the running times.",
                takes=format_duration(one_way.max()),
                day=format_duration(day),
            )
    elif (takes := one_way.sum() + network.turning.turnaround_s[[0, -1]].min()) > day:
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
    turning, depots = network_of(scenario).turning, usable_depots(scenario)
    for k in (*scenario.shape.terminals(DOWN), *scenario.shape.terminals(UP)):
        station, turnaround = scenario.stations[k], turning.turnaround_s[k]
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
    platforms = network_of(scenario).platforms
    held = (platforms.dwell_s(0) + platforms.clearance_s) * platforms.through / platforms.tracks
    if held.max() > period.max_headway_s:
        yield tr(
            "The dwell and platform clearance at {station} take longer than the longest headway, "
            "{longest}. Shorten them, or allow longer headways.",
            station=scenario.names[int(held.argmax())],
            longest=format_duration(period.max_headway_s),
        )


def _pins_clash(scenario: Scenario, pinned: Timetable) -> Iterator[str]:
    conflicts = evaluate(scenario, pinned).conflicts if len(pinned) else ()
    for conflict in [conflict for conflict in conflicts if conflict.rule in _PINS_ALONE][:1]:
        yield tr(
            "The pinned trips are in conflict. {sentence} Move or unpin them.",
            sentence=conflict.sentence,
        )
