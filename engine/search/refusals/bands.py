"""Which band of a service plan cannot run, and why."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from engine.conflicts.conflict import Conflict
from engine.errors import InputError
from engine.evaluation import Evaluation
from engine.model.clock import format_clock, format_duration
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.network.network import network_of
from engine.search.routes import opening_of, up_path_of, usable_depots
from engine.search.service.cycle import tracks_needed
from engine.search.service.pattern import bands_running, numbered_cycle
from engine.search.solution import BandError
from engine.text import phrase, tr

# A train that is missing, or has no path, shows as conflicts of several rules. These come first.
_CAUSES_FIRST = ("service_span", "first_last", "max_headway", "max_dwell", "max_load", "fleet")
_OF_THE_WHOLE_DAY = ("fleet", "depot", "train_km")
_NO_TURN = phrase(
    "At {start} its trains cannot all turn at {station}, for want of time or of a free track."
)
_NO_ROOM = phrase(
    "At {start} its trains are too close at {station}, with the stops that their passengers need."
)
_REASONS = {
    "max_headway": phrase(
        "From {start} it leaves a gap of {length} at {station}, where the periods allow {allowed}. "
        "Shorten its headway, or end it sooner if its trains run on into a busier period."
    ),
    "max_load": phrase("{conflict} A shorter headway would lower that."),
    "max_dwell": phrase(
        "At {start} its passengers need longer at {station} than the longest dwell."
    ),
    "depot_headway": phrase(
        "At {start} it needs trains out of or into the depot at {station} faster than the depot "
        "headway allows."
    ),
    "min_headway": _NO_ROOM,
    "platform": _NO_ROOM,
    "turnaround": _NO_TURN,
    "turn_tracks": _NO_TURN,
    "circulation": _NO_TURN,
}
_NO_PATH = phrase(
    "At {start} there is no room at {station} for the empty runs that bring its trains in or take "
    "them out."
)


def refuse_impossible_bands(scenario: Scenario, service: ServicePlan) -> None:
    """Raise for what is certain without building the day."""
    trips = sum(band.trips for band in service.bands)
    if trips > MAX_TRIPS:
        wording = phrase("The service plan has {count:,.0f} trips; the limit is {limit:,}.")
        raise InputError(tr(wording, count=trips, limit=MAX_TRIPS))
    for band in service.bands:
        for reason in (*_reasons(scenario, band), *_through_the_depot(scenario, service, band)):
            raise BandError(_cannot_run(band, reason), band)


def refuse_holes(scenario: Scenario, service: ServicePlan) -> None:
    """Raise for a direction, or a long part of the day, that no band covers."""
    if not service.bands:
        raise InputError(tr("A service plan needs at least one band."))
    if not all(any(band.runs(name) for band in service.bands) for name in DIRECTIONS):
        band = service.bands[0]
        raise BandError(_cannot_run(band, tr("No band brings its trains back.")), band)
    longest = max(period.max_headway_s for period in scenario.periods)
    for name in DIRECTIONS:
        for band, following in pairwise(bands_running(service, name)):
            if following.start - band.end >= longest:
                wording = phrase("No band follows it until {start}, which leaves too long a gap.")
                reason = tr(wording, start=format_clock(following.start))
                raise BandError(_cannot_run(band, reason), band)


def band_refusal(
    plan: Evaluation, service: ServicePlan, bands: Mapping[str, Band], in_step: ServicePlan | None
) -> BandError:
    """The refusal of a day that has been built with conflicts. `bands` are by trip.

    `in_step` is a service plan that would run.
    """
    conflict = min(plan.conflicts, key=lambda one: (one.rule not in _CAUSES_FIRST, one.start))
    band = _band_of(service, bands, conflict)
    wording = _REASONS.get(conflict.rule)
    if wording is _NO_ROOM and any(plan.timetable.trip(name).empty for name in conflict.trips):
        wording = _NO_PATH
    elif wording is _NO_TURN and _has_depot_headway(plan.scenario, conflict.station):
        wording = _REASONS["depot_headway"]
    elif _overfills_stabling(plan, conflict):
        band, wording = _nearest(service.bands, conflict.start), _NO_PATH
    length = conflict.end - conflict.start
    reason = conflict.sentence
    if wording:
        reason = tr(
            wording,
            conflict=reason,
            station=conflict.station,
            start=format_clock(conflict.start),
            length=format_duration(length),
            allowed=format_duration(max(0, length - conflict.shortfall)),
        )
    lines = [_cannot_run(band, reason)]
    if in_step:
        lines.append(
            tr(
                "Where a terminal has no depot, every train that leaves it must first get there. "
                "These bands allow for that:"
            )
        )
        lines += [f"  {one.label}: {format_duration(one.headway_s)}" for one in in_step.bands]
    return BandError("\n".join(lines), band, in_step)


def _has_depot_headway(scenario: Scenario, station: str) -> bool:
    """Trains that cannot turn at a depot would use it, unless its headway prevented that."""
    return bool(station and network_of(scenario).depots.headway_s[scenario.index[station]])


def _overfills_stabling(plan: Evaluation, conflict: Conflict) -> bool:
    """Units are left overnight where there is no depot when their empty runs found no path."""
    if conflict.rule != "depot" or conflict.station not in plan.scenario.index:
        return False
    return plan.scenario.index[conflict.station] not in usable_depots(plan.scenario)


def _cannot_run(band: Band, reason: str) -> str:
    return tr("The band {band} cannot run. {reason}", band=band.label, reason=reason)


def _reasons(scenario: Scenario, band: Band) -> Iterator[str]:
    network, headway = network_of(scenario), format_duration(band.headway_s)
    if band.headway_s < (shortest := network.sections.min_headway_s):
        yield tr(
            "{headway} is under the shortest headway, {shortest}.",
            headway=headway,
            shortest=format_duration(math.ceil(shortest)),
        )
    cycle, depots = numbered_cycle(scenario, band), usable_depots(scenario)
    for k in sorted({k for route in cycle if route[0] != route[-1] for k in (route[0], route[-1])}):
        name, tracks = scenario.names[k], int(network.turning.tracks[k])
        needed = tracks_needed(cycle, band.headway_s, k, network.turning.planned_turnaround_s[k])
        if k in depots or needed <= tracks:
            continue
        if not tracks:
            yield tr("A route ends at {station}, which has no turning track.", station=name)
        yield tr(
            "{headway} needs {needed} turning tracks at {station}; it has {tracks}.",
            headway=headway,
            needed=needed,
            station=name,
            tracks=tracks,
        )


def _through_the_depot(scenario: Scenario, service: ServicePlan, band: Band) -> Iterator[str]:
    if not scenario.shape.is_ring:
        return
    depot = opening_of(
        scenario, {r for one in service.bands for r in numbered_cycle(scenario, one)}
    )
    for route in numbered_cycle(scenario, band):
        if route[0] != route[-1] and depot in up_path_of(scenario, route)[1:-1]:
            yield tr(
                "Its route from {one} to {other} runs through {depot}, where the laps start and "
                "end. On a ring, a short route can only go as far as that depot.",
                one=scenario.names[route[0]],
                other=scenario.names[route[-1]],
                depot=scenario.names[depot],
            )


def _band_of(service: ServicePlan, bands: Mapping[str, Band], conflict: Conflict) -> Band:
    if conflict.rule in _OF_THE_WHOLE_DAY:
        return min(service.bands, key=lambda band: (band.headway_s, band.start - band.end))
    involved = [bands[name] for name in conflict.trips if name in bands]
    # Too long a gap is the sparser band's doing, and a want of room the denser's.
    blamed = max if conflict.rule == "max_headway" else min
    return blamed(
        involved or [_nearest(service.bands, conflict.start)], key=lambda band: band.headway_s
    )


def _nearest(bands: Sequence[Band], time: float) -> Band:
    return min(bands, key=lambda band: max(band.start - time, time + 1 - band.end))
