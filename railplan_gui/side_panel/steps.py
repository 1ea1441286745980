"""The steps from an empty project to a plan, and how far a scenario is with each."""

from collections.abc import Callable
from typing import NamedTuple

from engine.edits.promises.first_last import impossible_promises
from engine.model.clock import format_clock, format_duration
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.text import phrase, tr
from engine.wording.shares import percent
from railplan_gui.editors.stations.wording import describe_line, missing_equipment


class Status(NamedTuple):
    """`text` says what there is, or what is missing. A plan can do without an `optional` step."""

    text: str
    done: bool = False
    optional: bool = False


class ChecklistItem(NamedTuple):
    """One line of the checklist. `page` names the page that its link opens."""

    title: str
    page: str
    status: Callable[[Case], Status]


def _problem(scenario: Scenario, table: str) -> Status | None:
    return next((Status(p.message) for p in scenario.problems if p.table == table), None)


def _stations(case: Case) -> Status:
    scenario = case.scenario
    if problem := _problem(scenario, "stations") or _problem(scenario, "sections"):
        return problem
    if missing := missing_equipment(scenario):
        return Status(missing)
    return Status(describe_line(scenario), done=True)


def _periods(case: Case) -> Status:
    scenario = case.scenario
    if problem := _problem(scenario, "periods"):
        return problem
    opens, closes = format_clock(scenario.opens), format_clock(scenario.closes)
    return Status(tr("Service from {opens} to {closes}.", opens=opens, closes=closes), done=True)


def _first_last(case: Case) -> Status:
    scenario = case.scenario
    if problem := _problem(scenario, "first_last"):
        return problem
    if impossible := next(impossible_promises(scenario), None):
        return Status(impossible.message)
    firsts = [row.first for row in scenario.first_last if row.first is not None]
    lasts = [row.last for row in scenario.first_last if row.last is not None]
    parts = [
        tr(wording, time="–".join(map(format_clock, sorted({min(times), max(times)}))))
        for wording, times in [
            (phrase("First trains leave at {time}."), firsts),
            (phrase("Last trains leave at {time}."), lasts),
        ]
        if times
    ]
    if not parts:
        return Status(tr("When must the first and last trains leave?"), optional=True)
    return Status(" ".join([*parts, tr("Are these the times that you publish?")]), done=True)


def _demand(case: Case) -> Status:
    scenario = case.scenario
    if problem := _problem(scenario, "demand"):
        return problem
    if not scenario.demand.total:
        return Status(tr("Type, paste or import how many people travel between the stations."))
    total = tr("{count:,.0f} journeys.", count=scenario.demand.total)
    return Status("\n".join([total, *scenario.demand_notes()]), done=True)


def _trains(case: Case) -> Status:
    scenario = case.scenario
    text = tr(
        "Trains hold {capacity:,.0f} passengers and run at least {headway} apart. Check the costs.",
        capacity=scenario.parameters.capacity,
        headway=format_duration(scenario.parameters.min_headway_s),
    )
    return Status(text, done=True)


def _margins(case: Case) -> Status:
    scenario = case.scenario
    settings = scenario.parameters
    dwells = [station.min_dwell_s for station in scenario.stations]
    parts = []
    if any(dwells):
        span = "–".join(f"{seconds:g}" for seconds in sorted({min(dwells), max(dwells)}))
        parts.append(tr("Trains stop for at least {seconds} s.", seconds=span))
    elif dwells:
        parts.append(tr("No station has a shortest dwell."))
    if not (settings.run_margin or settings.dwell_margin or settings.turn_margin_s):
        parts.append(tr("With no margins, a late train cannot make up time. Add some?"))
        return Status(" ".join(parts), optional=True)
    margins = tr(
        "Are margins of {run} on running, {dwell} on dwell and {turn:g}\u00a0s on turning enough?",
        run=percent(settings.run_margin),
        dwell=percent(settings.dwell_margin),
        turn=settings.turn_margin_s,
    )
    return Status(" ".join([*parts, margins]), done=True)


def _service(case: Case) -> Status:
    if not case.service.bands:
        return Status(tr("Type the headways yourself, or let Optimise find them."), optional=True)
    if problems := case.service.problems(case.scenario):
        return Status(problems[0].message, optional=True)
    if not len(case.timetable):
        return Status(tr("No timetable has been built from it yet."), optional=True)
    return Status(tr("Bands: {count:,}.", count=len(case.service.bands)), done=True)


STEPS = {
    "stations": ChecklistItem(phrase("Stations"), "stations", _stations),
    "periods": ChecklistItem(phrase("Periods"), "periods", _periods),
    "first_last": ChecklistItem(phrase("First and last trains"), "first_last", _first_last),
    "demand": ChecklistItem(phrase("Demand"), "demand", _demand),
    "settings": ChecklistItem(phrase("Trains and costs"), "settings", _trains),
    "margins": ChecklistItem(phrase("Dwells and margins"), "settings", _margins),
    "service": ChecklistItem(phrase("Service plan"), "service", _service),
}
