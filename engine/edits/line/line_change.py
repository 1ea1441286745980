"""What follows a change to the line: demand, promises, service plan, search options and trips."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags
from engine.edits.line import rerouting, sections
from engine.edits.line.layout import known_shape
from engine.edits.promises import first_last
from engine.edits.service import band_routes
from engine.model.demand import Demand, whole_people
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import up_path
from engine.model.shape import UP
from engine.text import tr


class LineChange(NamedTuple):
    """`notes` tell the user what else the change did."""

    case: Case
    notes: tuple[str, ...] = ()


def renamed(case: Case, names: Mapping[str, str]) -> Case:
    """With these stations renamed wherever they are named."""
    if not names:
        return case
    scenario, options = case.scenario, case.options
    scenario = replace(
        scenario,
        stations=tuple(replace(s, name=names.get(s.name, s.name)) for s in scenario.stations),
        sections=sections.renamed(scenario.sections, names),
        # Adding merges a new name with the same one in demand that had no station.
        demand=Demand() + scenario.demand.renamed(names),
        first_last=first_last.renamed(scenario.first_last, names),
    )
    options = replace(
        options,
        routes=tuple((names.get(a, a), names.get(b, b)) for a, b in options.routes),
        calls=tuple(names.get(name, name) for name in options.calls),
    )
    service = band_routes.renamed(case.service, names)
    days = tuple(replace(day, demand=Demand() + day.demand.renamed(names)) for day in case.days)
    timetable = rerouting.renamed(case.timetable, names)
    return replace(
        case, scenario=scenario, timetable=timetable, options=options, service=service, days=days
    )


def following_line(
    before: Case, after: Case, *notes: str, keep_journeys: bool = False
) -> LineChange:
    """`after`, which has the new line and its trips, with all the rest made to fit them.

    Without `keep_journeys`, demand and promises at the stations that are gone are removed.
    """
    old, new = before.scenario, after.scenario
    gone = set(old.names) - set(new.names)
    if gone and not keep_journeys:
        new, losses = _without_journeys(old, new, gone)
        notes += losses
        days = (replace(day, demand=day.demand.where(~_at(day.demand, gone))) for day in after.days)
        after = replace(after, days=tuple(days))
    service = band_routes.on_new_line(after.service, old, new)
    if gone and service != after.service:
        notes += (tr("Routes of the service plan named a deleted station, and have changed."),)
    after, narrowed = _with_fitting_options(replace(after, scenario=new, service=service), old)
    notes += narrowed
    if rerouting.fits(before.timetable, old) and not rerouting.fits(after.timetable, new):
        notes += (tr("The timetable is kept, but it no longer fits the line."),)
    return LineChange(after, notes)


def _at(demand: Demand, stations: Collection[str]) -> Flags:
    return np.maximum(*demand.positions(list(stations))) >= 0


def _without_journeys(
    old: Scenario, new: Scenario, gone: Collection[str]
) -> tuple[Scenario, tuple[str, ...]]:
    lost, notes = _at(new.demand, gone), []
    if passengers := new.demand.passengers[lost].sum():
        count = whole_people(passengers)
        notes.append(tr("{count} passengers were removed from the demand.", count=count))
    promises = first_last.without_stations(old, gone)
    if promises != new.first_last:
        notes.append(tr("First and last trains named a deleted station, and have changed."))
    return replace(new, demand=new.demand.where(~lost), first_last=promises), tuple(notes)


def _with_fitting_options(case: Case, old: Scenario) -> tuple[Case, tuple[str, ...]]:
    new, notes = case.scenario, []
    gone = set(old.names) - set(new.names)
    routes = [
        _short_route(route, old, new) for route in case.options.routes if gone.isdisjoint(route)
    ]
    options = replace(
        case.options,
        routes=tuple(filter(None, routes)),
        calls=tuple(name for name in case.options.calls if name not in gone),
    )
    if case.options.routes and not options.routes:
        # An empty list would allow every route, which is the opposite of what is left.
        options = replace(options, short_turns=False)
        notes.append(tr("None of the allowed short routes is left, so short turns are off."))
    if case.options.calls and not options.calls:
        notes.append(tr("None of the expresses' calls is left, so the optimiser chooses them."))
    return replace(case, options=options), tuple(notes)


def _short_route(route: tuple[str, str], old: Scenario, new: Scenario) -> tuple[str, str] | None:
    """On a ring, the order of its ends says which way round it goes."""
    was, now = known_shape(old), known_shape(new)
    if not (was and now and was.is_ring != now.is_ring and old.index.keys() >= {*route}):
        return route
    path = up_path(old, route) or ()
    ends = (old.names[path[0]], old.names[path[-1]]) if path else route
    return ends if now.path(new.index[ends[0]], new.index[ends[1]], UP) else None
