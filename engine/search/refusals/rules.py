"""The rules that may be what leaves no plan: how each is relaxed, and what to tell the planner."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from engine.model.clock import format_clock, format_duration
from engine.model.limits import LATEST_TIME, MAX_TRIPS
from engine.model.line import Station
from engine.model.options import SearchOptions
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.search.refusals.certain import depots_out_of_reach
from engine.search.refusals.relaxation import (
    Relaxation,
    of_parameter,
    of_switch,
    setting_advice,
    with_cell,
    with_option,
    with_parameter,
)
from engine.search.routes import through_routes, usable_depots
from engine.search.task import Task
from engine.text import phrase, tr

_MORE_TRACKS = 4
_LONGER_HEADWAYS = 4  # Times the present ones.
_LONGEST_DWELL_S = 1200
_MANY_BANDS = 24


def relaxations(task: Task) -> list[Relaxation]:
    """The rules in use, hardest to change first. Of two that bind together, the later is named."""
    rates, scenario = task.scenario.parameters, task.scenario
    most_km = MAX_TRIPS * sum(section.km for section in scenario.all_sections)
    every = [
        of_parameter(task, "min_headway_s", rates.min_headway_s // 2, 5),
        of_parameter(task, "platform_clearance_s", 0, 5),
        _longest_headways(task),
        *_by_station(task),
        _pins(task),
        of_parameter(task, "run_margin", 0, 0.01),
        of_parameter(task, "turn_margin_s", 0, 5),
        of_parameter(task, "dwell_margin", 0, 0.05),
        of_parameter(task, "depot_headway_s", 0, 5),
        of_parameter(task, "max_dwell_s", max(rates.max_dwell_s, _LONGEST_DWELL_S), 5),
        _load_ceilings(task),
        *_promises(task),
        _train_km(task, most_km),
        *_depots(task),
        _fleet(task),
        *_of_a_service_plan(task),
    ]
    return [one for one in every if one.present != one.loosest]


def _by_station(task: Task) -> Iterator[Relaxation]:
    """The rules of the terminals and the depots."""
    scenario = task.scenario
    terminals = (k for route in through_routes(scenario) for k in route)
    for k in sorted({*terminals, *usable_depots(scenario)}):
        station = scenario.stations[k]
        for name, present, loosest, step in [
            ("turn_tracks", station.turn_tracks, min(station.turn_tracks + _MORE_TRACKS, 1000), 1),
            ("depot_headway_s", station.depot_headway_s or 0, 0, 5),
        ]:
            yield Relaxation(
                present,
                loosest,
                step,
                partial(with_cell, "stations", k, name),
                partial(setting_advice, Station, name, present, station=station.name),
            )


def _longest_headways(task: Task) -> Relaxation:
    """The value is the least that any period allows."""
    present = min(period.max_headway_s for period in task.scenario.periods)

    def applied(task: Task, value: float) -> Task:
        periods = [
            replace(p, max_headway_s=max(p.max_headway_s, value)) for p in task.scenario.periods
        ]
        return task._replace(scenario=replace(task.scenario, periods=tuple(periods)))

    def advice(value: float) -> str:
        return tr(
            "The longest headway of {present} leaves no plan. There is one if every period "
            "allows {value}.",
            present=format_duration(present),
            value=format_duration(value),
        )

    return Relaxation(present, min(_LONGER_HEADWAYS * present, LATEST_TIME), 15, applied, advice)


def _load_ceilings(task: Task) -> Relaxation:
    """The value is the least that any period allows."""
    present = min(period.max_load or 1 for period in task.scenario.periods)

    def applied(task: Task, value: float) -> Task:
        periods = [
            replace(p, max_load=p.max_load and max(p.max_load, value))
            for p in task.scenario.periods
        ]
        return task._replace(scenario=replace(task.scenario, periods=tuple(periods)))

    def advice(value: float) -> str:
        return tr(
            "The load ceiling of {present:.0%} leaves no plan. There is one if no period's is "
            "under {value:.0%}.",
            present=present,
            value=value,
        )

    return Relaxation(present, 1, 0.01, applied, advice)


def _promises(task: Task) -> Iterator[Relaxation]:
    scenario = task.scenario
    round_trip = 2 * network_of(scenario).sections.planned_run_s.sum() + 3600  # With time to spare.
    loosest = {
        "first": min(scenario.opens + 60 * math.ceil(round_trip / 60), scenario.closes),
        "last": max(scenario.closes - 60 * math.ceil(round_trip / 60), scenario.opens),
    }
    wordings = {
        "first": phrase(
            "No plan has a first train from {station} towards {towards} by {present}. There is one "
            "with {value}."
        ),
        "last": phrase(
            "No plan has a last train from {station} towards {towards} as late as {present}. There "
            "is one with {value}."
        ),
    }

    def advice(row: int, name: str, value: float) -> str:
        promise = scenario.first_last[row]
        times = {"present": format_clock(getattr(promise, name)), "value": format_clock(value)}
        return tr(wordings[name], station=promise.station, towards=promise.towards, **times)

    for row, promise in enumerate(scenario.first_last):
        for name, laxer in (("first", max), ("last", min)):
            if (present := getattr(promise, name)) is not None:
                yield Relaxation(
                    present,
                    laxer(present, loosest[name]),
                    60,
                    partial(with_cell, "first_last", row, name),
                    partial(advice, row, name),
                )


def _train_km(task: Task, most_km: float) -> Relaxation:
    """Relaxed to what trains at the shortest headway would run."""
    scenario, present = task.scenario, task.scenario.parameters.train_km_limit
    trips = 2 * (scenario.closes - scenario.opens) / max(scenario.parameters.min_headway_s, 1)
    ample = 1.5 * most_km * min(trips / MAX_TRIPS, 1)
    step = 10 ** math.floor(math.log10(ample / 100))
    return of_parameter(task, "train_km_limit", max(present, step * math.ceil(ample / step)), step)


def _fleet(task: Task) -> Relaxation:
    present = task.scenario.parameters.fleet_limit

    def advice(value: float) -> str:
        wording = phrase(
            "The fleet is too small for the minimum service: {needed} units would run it. Raise "
            "the fleet limit from {limit}, or allow longer headways."
        )
        return tr(wording, needed=int(value), limit=int(present)) + _other_causes(task)

    applied = partial(with_parameter, "fleet_limit")
    return Relaxation(present, max(present, MAX_TRIPS), 1, applied, advice, counts_units=True)


def _depots(task: Task) -> Iterator[Relaxation]:
    scenario, depots = task.scenario, usable_depots(task.scenario)
    places = sum(scenario.stations[k].depot_units for k in depots)

    def advice(station: Station, value: float) -> str:
        if places < math.inf:
            cause = tr(
                "The depots are too small for the minimum service: {needed} units would run it, "
                "and they have places for {room}.",
                needed=int(places + value - station.depot_units),
                room=int(places),
            )
        else:
            cause = tr("The depot at {station} is too small.", station=station.name)
        cure = tr(
            "Give the depot at {station} {value} places, or allow longer headways.",
            station=station.name,
            value=int(value),
        )
        return "\n".join([f"{cause} {cure}{_other_causes(task)}", *depots_out_of_reach(scenario)])

    # The largest comes last, and so is the one to be enlarged.
    for k in sorted(depots, key=lambda k: scenario.stations[k].depot_units):
        station = scenario.stations[k]
        yield Relaxation(
            station.depot_units,
            max(station.depot_units, MAX_TRIPS),
            1,
            partial(with_cell, "stations", k, "depot_units"),
            partial(advice, station),
            counts_units=True,
        )


def _other_causes(task: Task) -> str:
    pinned = any(run.pinned for run in task.runs)
    ceiling = _load_ceilings(task)
    causes = [tr("The pinned trips count towards that service.")] * pinned
    causes += [tr("A higher load ceiling may need fewer units.")] * (
        ceiling.present != ceiling.loosest
    )
    return "".join(f" {cause}" for cause in causes)


def _pins(task: Task) -> Relaxation:
    advice = tr(
        "No timetable without conflicts was found around the pinned trips. Their stops may be too "
        "short for their passengers. Unpin some, or use Repair."
    )
    pinned = any(run.pinned for run in task.runs)
    return of_switch(pinned, lambda task: task._replace(start=Timetable(), runs=[]), advice)


def _of_a_service_plan(task: Task) -> Iterator[Relaxation]:
    if task.options.headways != "pattern" and task.by_trips:
        return
    advice = tr(
        "No service plan was found that keeps the rules, but there is a timetable that does. Set "
        "the headways to “Follow demand”."
    )
    yield of_switch(task.by_trips, lambda task: with_option("headways", task, "free"), advice)
    for name, loosest in [("bands", max(task.options.bands, _MANY_BANDS)), ("headway_step", 1)]:
        present = getattr(task.options, name)
        setting = partial(setting_advice, SearchOptions, name, present)
        yield Relaxation(present, loosest, 1, partial(with_option, name), setting)
    locked = ", ".join(band.label for band in task.service.bands if band.locked)
    advice = tr(
        "No service plan was found around the locked bands: {bands}. Change or unlock them.",
        bands=locked,
    )
    yield of_switch(bool(locked), lambda task: task._replace(service=ServicePlan()), advice)
