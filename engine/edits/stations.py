"""Changing a line's stations, with demand, promises, service plan, trips and routes following."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import count, islice, pairwise
from typing import NamedTuple

import numpy as np

from engine.edits import band_routes, first_last, rerouting
from engine.edits.metro_defaults import usual_dwell_s
from engine.errors import InputError
from engine.model.demand import Demand
from engine.model.fields import UNLIMITED
from engine.model.line import Station
from engine.model.project import Case
from engine.text import tr

TERMINAL_TRACKS = 2


class LineChange(NamedTuple):
    """`notes` tell the user what else the change did."""

    case: Case
    notes: tuple[str, ...] = ()


def blank_stations(
    number: int, line: Sequence[Station], avoid: Iterable[str] = ()
) -> list[Station]:
    """Stations to add to a line, with nothing filled in but its usual dwell and a free name."""
    taken, dwell_s = {*(station.name for station in line), *avoid}, usual_dwell_s(line)
    names = (tr("Station {number}", number=n) for n in count(len(taken) + 1))
    free = (name for name in names if name not in taken)
    return [Station(name, min_dwell_s=dwell_s) for name in islice(free, number)]


def rewrite_stations(case: Case, stations: Sequence[Station]) -> LineChange:
    """With the table typed or pasted over, row for row.

    A name that is still in the table keeps its demand, promises and calls, in whichever row.
    Only a name that gives way to a wholly new one counts as renamed.
    """
    old, new = case.scenario.names, [station.name for station in stations]
    names = {a: b for a, b in zip(old, new, strict=False) if a not in new and b not in old}
    changed = _with_stations(case, stations)
    if names:
        # Adding merges a new name with the same one in demand that had no station.
        demand = Demand() + case.scenario.demand.renamed(names)
        promises = first_last.renamed(case.scenario.first_last, names)
        routes = tuple((names.get(a, a), names.get(b, b)) for a, b in case.options.routes)
        changed = replace(
            changed,
            scenario=replace(changed.scenario, demand=demand, first_last=promises),
            timetable=rerouting.renamed(case.timetable, names),
            options=replace(case.options, routes=routes),
            service=band_routes.renamed(case.service, names),
        )
    if len(names) > 1 and (len(case.scenario.demand) or len(case.timetable)):
        note = tr("{count} stations were renamed; their demand and trips follow.", count=len(names))
        return _reported(case, changed, note)
    return _reported(case, changed)


def insert_station(case: Case, row: int) -> LineChange:
    """A new station before `row`. Between two stations it halves their section."""
    stations = list(case.scenario.stations)
    (new,) = blank_stations(1, stations)
    if not 0 < row < len(stations):
        stations.insert(row, new)
        return _reported(case, _with_stations(case, stations))
    before, after = stations[row - 1], stations[row]
    up, down = before.run_up_s // 2, before.run_down_s // 2
    stations[row - 1 : row] = [
        replace(before, run_up_s=before.run_up_s - up, run_down_s=before.run_down_s - down),
        replace(new, km=round((before.km + after.km) / 2, 6), run_up_s=up, run_down_s=down),
    ]
    timetable = rerouting.calling_at(case.timetable, new.name, before.name, after.name)
    changed = replace(_with_stations(case, stations), timetable=timetable)
    if timetable == case.timetable:
        return _reported(case, changed)
    note = tr("Trips now call at {station}, so far with no time to stand.", station=new.name)
    return _reported(case, changed, note)


def delete_stations(case: Case, rows: Collection[int]) -> LineChange:
    """Sections on either side are joined, and journeys from or to these stations are removed."""
    scenario = case.scenario
    gone = [scenario.names[row] for row in rows]
    kept = [row for row in range(len(scenario.stations)) if row not in rows]
    if not gone:
        return LineChange(case)
    stations = [
        replace(
            scenario.stations[here],
            run_up_s=sum(section.run_up_s for section in scenario.stations[here:there]),
            run_down_s=sum(section.run_down_s for section in scenario.stations[here:there]),
        )
        for here, there in pairwise(kept + kept[-1:])
    ]
    lost = np.maximum(*scenario.demand.positions(gone)) >= 0
    notes = []
    if passengers := scenario.demand.passengers[lost].sum():
        notes.append(tr("{count:,.1f} passengers were removed from the demand.", count=passengers))
    promises = first_last.without_stations(scenario.first_last, scenario.names, gone)
    if promises != scenario.first_last:
        notes.append(tr("First and last trains named a deleted station, and have changed."))
    options = replace(case.options, routes=_avoiding(case.options.routes, gone))
    if case.options.routes and not options.routes:
        # An empty list would allow every route, which is the opposite of what is left.
        options = replace(options, short_turns=False)
        notes.append(tr("None of the allowed short routes is left, so short turns are off."))
    service = band_routes.without_stations(case.service, scenario.stations, gone)
    if service != case.service:
        notes.append(tr("Routes of the service plan ended at a deleted station, and have changed."))
    demand = scenario.demand.where(~lost)
    changed = replace(
        case,
        scenario=replace(scenario, stations=tuple(stations), demand=demand, first_last=promises),
        timetable=rerouting.skipping(case.timetable, scenario.names, gone),
        options=options,
        service=service,
    )
    return _reported(case, changed, *notes)


def move_stations(case: Case, rows: range, step: int) -> LineChange:
    """Move neighbouring stations one row up (-1) or down (1) the list.

    Running times belong to the track, so they stay in their rows. So do distances, unless they
    are out of order, in which case the move is taken to be putting them right.
    """
    old = case.scenario.stations
    if not rows or rows.start + step < 0 or rows.stop + step > len(old):
        return LineChange(case)
    order = [*old[: rows.start], *old[rows.stop :]]
    order[rows.start + step : rows.start + step] = old[rows.start : rows.stop]
    in_order = not any(problem.column == "km" for problem in case.scenario.problems)
    stations = [
        replace(
            station,
            km=place.km if in_order else station.km,
            run_up_s=place.run_up_s,
            run_down_s=place.run_down_s,
        )
        for station, place in zip(order, old, strict=True)
    ]
    changed = _with_stations(case, stations)
    if not (in_order and _fits(case)):
        return _reported(case, changed)
    timetable = rerouting.reordered(case.timetable, case.scenario.names, changed.scenario.names)
    note = tr("Distances and running times stayed in their rows.")
    return _reported(case, replace(changed, timetable=timetable), note)


def reverse_stations(case: Case) -> LineChange:
    """The same railway listed from its other end, so that up and down change places."""
    old = case.scenario.stations
    sections = [(row.run_down_s, row.run_up_s) for row in old[:-1]][::-1]
    stations = [
        replace(row, km=round(old[0].km + old[-1].km - row.km, 6), run_up_s=up, run_down_s=down)
        for row, (up, down) in zip(reversed(old), [*sections, (0, 0)], strict=False)
    ]
    service = band_routes.reversed_directions(case.service)
    return _reported(case, replace(_with_stations(case, stations), service=service))


def fill_running_times(
    stations: Sequence[Station], speed_kmh: float, allowance_s: float, rows: Iterable[int]
) -> list[Station]:
    """Time the sections that start in `rows`, in whole seconds and the same both ways."""
    filled = list(stations)
    for row in (row for row in rows if row < len(stations) - 1):
        here, there = stations[row], stations[row + 1]
        if here.km == there.km:
            message = tr(
                "{here} and {there} are at the same distance. Enter the distances first.",
                here=here.name,
                there=there.name,
            )
            raise InputError(message)
        seconds = max(1, round(abs(there.km - here.km) / speed_kmh * 3600 + allowance_s))
        filled[row] = replace(here, run_up_s=seconds, run_down_s=seconds)
    return filled


def equip_terminals(stations: Sequence[Station]) -> list[Station]:
    """With turning tracks at each end that has none, and a depot if the line has none."""
    equipped = list(stations)
    for end in (0, -1):
        equipped[end] = replace(
            equipped[end], turn_tracks=stations[end].turn_tracks or TERMINAL_TRACKS
        )
    if not any(station.depot_units for station in stations):
        equipped[0] = replace(equipped[0], depot_units=UNLIMITED)
    return equipped


def _avoiding(routes: Iterable[tuple[str, str]], gone: list[str]) -> tuple[tuple[str, str], ...]:
    return tuple(route for route in routes if set(route).isdisjoint(gone))


def _with_stations(case: Case, stations: Sequence[Station]) -> Case:
    return replace(case, scenario=replace(case.scenario, stations=tuple(stations)))


def _fits(case: Case) -> bool:
    return rerouting.fits(case.timetable, case.scenario)


def _reported(before: Case, after: Case, *notes: str) -> LineChange:
    if _fits(before) and not _fits(after):
        notes += (tr("The timetable is kept, but it no longer fits the line."),)
    service = band_routes.with_terminals(after.service, before.scenario.names, after.scenario.names)
    return LineChange(replace(after, service=service), notes)
