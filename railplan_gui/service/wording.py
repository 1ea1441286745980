"""Saying whether the timetable is still the one that the service plan gives."""

from collections import Counter

from engine.edits.service.route_text import Cycle
from engine.errors import InputError, RailplanError
from engine.model.project import Case
from engine.model.service import Band
from engine.search.solution import BandError
from engine.text import phrase, tr
from railplan_gui.service.building.history import TimetableStatus


def loss_warning(case: Case, status: TimetableStatus) -> str:
    """What replacing the timetable would lose. Empty if a service plan can make it all again."""
    if all(trip.pinned for trip in case.timetable) or (status.build and not status.changed):
        return ""
    if status.build is None and not case.service.bands:
        return tr("The timetable did not come from a service plan.")
    if status.build is None:
        return tr(
            "The timetable is not one that this service plan gives. It may have been imported, "
            "optimised train by train, changed by hand, or saved while it was out of date."
        )
    wording = (
        phrase("Trips changed by hand since the timetable was built: {count:,}.")
        if status.build.proven
        else phrase("Trips that differ from what the service plan gives: {count:,}.")
    )
    return tr(wording, count=status.changed)


def refusal_text(case: Case, refusal: RailplanError) -> str:
    """Why the service plan cannot run. A suggestion's bands are left to the chart to draw."""
    reason = refusal.problems[0].message if isinstance(refusal, InputError) else str(refusal)
    if isinstance(refusal, BandError) and refusal.suggestion:
        sentences = " ".join(line for line in reason.splitlines() if not line.startswith(" "))
        reason = tr("{reason} (see the dashed outline).", reason=sentences.rstrip(":：.。"))
    if len(case.timetable):
        reason += "\n" + tr(
            "The timetable is out of date: it stays until the service plan can run."
        )
    return reason


def status_text(case: Case, status: TimetableStatus) -> str:
    """Whether the timetable is up to date, for a service plan that can run."""
    loss, build = loss_warning(case, status), status.build
    if not len(case.timetable):
        return tr("This service plan can run, but has no timetable yet.")
    if build is None or status.up_to_date:
        return loss or tr("The timetable is built from this service plan.")
    wording = (
        phrase("The timetable is out of date: the service plan has changed since it was built.")
        if build.scenario == case.scenario
        else phrase("The timetable is out of date: the scenario has changed since it was built.")
    )
    return f"{tr(wording)} {loss}".strip()


def where_times_hold(case: Case) -> str:
    scenario = case.scenario
    if scenario.problems or case.service.problems(scenario):
        return tr("From and To are departure times at the first station that all routes share.")
    up, down = (scenario.names[k] for k in case.service.shared_stretch(scenario))
    if up == down:
        return tr("From and To are departure times at {station}, in both directions.", station=up)
    return tr(
        "From and To are departure times at {up} going up, and at {down} going down.",
        up=up,
        down=down,
    )


def band_label(band: Band, headway: str, whole_line: Cycle) -> str:
    """The headway, and how the band's routes differ from the whole line's, in whatever order."""
    own, usual = (
        Counter((frozenset(route), len(route)) for route in cycle)
        for cycle in (band.routes, whole_line)
    )
    if len(own) > 1 and own.keys() != usual.keys():
        return tr("{headway}, {count} routes", headway=headway, count=len(own))
    if len({*own.values()}) > 1:
        shares = " : ".join(map(str, own.values()))
        return tr("{headway}, routes {shares}", headway=headway, shares=shares)
    return headway
