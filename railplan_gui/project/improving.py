"""Putting what came of improving on today into the project."""

from dataclasses import replace

from engine.improvement.outcome import Improvement
from engine.model.project import Case, Project
from engine.model.service import ServicePlan
from engine.model.timetable import NameSource
from engine.numbering.new_plan import numbered_plan
from engine.numbering.scheme import numbers_after_edit
from engine.text import tr
from railplan_gui.project.cases import with_case_added


def with_improvement(
    project: Project, position: int | None, searched: Case, found: Improvement, fewest_km: bool
) -> tuple[Project, str]:
    """With the new plan as its last and current scenario, and the name of today's.

    `position` is that of the scenario `searched`, or None if it has changed since. Today's gets any
    empty runs that it lacked, or Compare would show a saving of units that is none.
    """
    completed = found.today.timetable
    numbers = numbers_after_edit(
        searched.scenario, searched.timetable, completed, searched.numbering
    )
    today = replace(searched, timetable=completed.renamed(numbers, NameSource.AUTOMATIC))
    if position is None:
        name = tr("{name} (today)", name=searched.name)
        project = with_case_added(project, replace(today, name=name))
        position = project.current
    else:
        today = replace(project.cases[position], timetable=today.timetable)
        project = project.with_case(today, position)
    solution = found.solution
    new = replace(
        searched,
        name=tr("{name} (fewest km)", name=today.name)
        if fewest_km
        else tr("{name} (improved)", name=today.name),
        scenario=solution.evaluation.scenario,
        timetable=numbered_plan(searched, solution.timetable).timetable,
        service=solution.service or ServicePlan(),
    )
    return with_case_added(project, new), project.cases[position].name
