"""The rules that may be what leaves no plan: how each is relaxed, and what to tell the planner."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from engine.model.clock import format_clock, format_duration
from engine.model.fields import fields_of
from engine.model.limits import LATEST_TIME, MAX_TRIPS
from engine.model.line import Station
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.search.refusals.certain import depots_out_of_reach
from engine.search.routes import through_routes, usable_depots
from engine.search.task import Task
from engine.text import phrase, tr

_MORE_TRACKS = 4
_LONGER_HEADWAYS = 4  # Times the present ones.
_LONGEST_DWELL_S = 1200
_MANY_BANDS = 24


@dataclass(frozen=True, eq=False)
class Relaxation:
    present: float
    loosest: float
    step: float  # Values that are proposed are multiples of it.
    applied: Callable[[Task, float], Task]
    advice: Callable[[float], str]
    counts_units: bool = False


def relaxations(task: Task) -> list[Relaxation]:
    """Those in use, the hardest to change first. Of two that bind together, the later is named."""
    rates, scenario = task.scenario.parameters, task.scenario
    most_km = MAX_TRIPS * sum(section.km for section in scenario.all_sections)
    every = [
        _parameter(task, "min_headway_s", rates.min_headway_s // 2, 5),
        _parameter(task, "platform_clearance_s", 0, 5),
        _longest_headways(task),
        *_by_station(task),
        _pins(task),
        _parameter(task, "run_margin", 0, 0.01),
        _parameter(task, "turn_margin_s", 0, 5),
        _parameter(task, "dwell_margin", 0, 0.05),
        _parameter(task, "depot_headway_s", 0, 5),
        _parameter(task, "max_dwell_s", max(rates.max_dwell_s, _LONGEST_DWELL_S), 5),
        _load_ceilings(task),
        *_promises(task),
        _train_km(task, most_km),
        *_depots(task),
        _fleet(task),
        *_of_a_service_plan(task),
    ]
    return [one for one in every if one.present != one.loosest]


def _changed(task: Task, table: str, row: int, name: str, value: float) -> Task:
    rows = list(getattr(task.scenario, table))
    rows[row] = replace(rows[row], **{name: value})
    tables: dict[str, Any] = {table: rows}
    return task._replace(scenario=replace(task.scenario, **tables))


def _with_parameter(name: str, task: Task, value: float) -> Task:
    return task._replace(scenario=task.scenario.with_parameters(**{name: value}))


def _shown(name: str, value: float) -> str:
    if name.endswith("_s") or name == "headway_step":
        return tr("{seconds:,.12g} s", seconds=value)
    return f"{100 * value:.10g}%" if name.endswith("_margin") else f"{value:,.12g}"


def _setting_advice(kind: type, name: str, present: float, value: float, station: str = "") -> str:
    wording = phrase("The setting “{label}” leaves no plan at {present}. There is one at {value}.")
    if station:
        wording = phrase(
            "“{label}” at {station} leaves no plan at {present}. There is one at {value}."
        )
    shown = {"present": _shown(name, present), "value": _shown(name, value)}
    return tr(wording, label=tr(fields_of(kind)[name].label), station=station, **shown)


def _parameter(task: Task, name: str, loosest: float, step: float) -> Relaxation:
    present = getattr(task.scenario.parameters, name)
    advice = partial(_setting_advice, Parameters, name, present)
    return Relaxation(present, loosest, step, partial(_with_parameter, name), advice)


def _by_station(task: Task) -> Iterator[Relaxation]:
    """At the terminals and depots."""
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
                lambda task, value, k=k, name=name: _changed(task, "stations", k, name, value),  # type: ignore[misc]
                partial(_setting_advice, Station, name, present, station=station.name),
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
                    lambda task, value, row=row, name=name: _changed(
                        task, "first_last", row, name, value
                    ),  # type: ignore[misc]
                    partial(advice, row, name),
                )


def _train_km(task: Task, most_km: float) -> Relaxation:
    """Relaxed to what trains at the shortest headway would run."""
    scenario, present = task.scenario, task.scenario.parameters.train_km_limit
    trips = 2 * (scenario.closes - scenario.opens) / max(scenario.parameters.min_headway_s, 1)
    ample = 1.5 * most_km * min(trips / MAX_TRIPS, 1)
    step = 10 ** math.floor(math.log10(ample / 100))
    return _parameter(task, "train_km_limit", max(present, step * math.ceil(ample / step)), step)


def _fleet(task: Task) -> Relaxation:
    present = task.scenario.parameters.fleet_limit

    def advice(value: float) -> str:
        wording = phrase(
            "The fleet is too small for the minimum service: {needed} units would run it. Raise "
            "the fleet limit from {limit}, or allow longer headways."
        )
        return tr(wording, needed=int(value), limit=int(present)) + _other_causes(task)

    applied = partial(_with_parameter, "fleet_limit")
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
            lambda task, value, k=k: _changed(task, "stations", k, "depot_units", value),  # type: ignore[misc]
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


def _switch(in_use: bool, switched_off: Callable[[Task], Task], advice: str) -> Relaxation:
    """The value is 1 while it is in use."""
    return Relaxation(
        in_use, 0, 1, lambda task, on: task if on else switched_off(task), lambda _: advice
    )


def _pins(task: Task) -> Relaxation:
    advice = tr(
        "No timetable without conflicts was found around the pinned trips. Their stops may be too "
        "short for their passengers. Unpin some, or use Repair."
    )
    pinned = any(run.pinned for run in task.runs)
    return _switch(pinned, lambda task: task._replace(start=Timetable(), runs=[]), advice)


def _with_option(name: str, task: Task, value: object) -> Task:
    values: dict[str, Any] = {name: value}
    return task._replace(options=replace(task.options, **values))


def _of_a_service_plan(task: Task) -> Iterator[Relaxation]:
    if task.options.headways != "pattern" and task.by_trips:
        return
    advice = tr(
        "No service plan was found that keeps the rules, but there is a timetable that does. Set "
        "the headways to “Follow demand”."
    )
    yield _switch(task.by_trips, lambda task: _with_option("headways", task, "free"), advice)
    for name, loosest in [("bands", max(task.options.bands, _MANY_BANDS)), ("headway_step", 1)]:
        present = getattr(task.options, name)
        setting = partial(_setting_advice, SearchOptions, name, present)
        yield Relaxation(present, loosest, 1, partial(_with_option, name), setting)
    locked = ", ".join(band.label for band in task.service.bands if band.locked)
    advice = tr(
        "No service plan was found around the locked bands: {bands}. Change or unlock them.",
        bands=locked,
    )
    yield _switch(bool(locked), lambda task: task._replace(service=ServicePlan()), advice)
