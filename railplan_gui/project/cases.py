"""Adding and removing a project's scenarios."""

from dataclasses import replace
from itertools import count

from engine.edits.metro_defaults import metro_scenario
from engine.model.project import Case, Project
from engine.text import tr


def blank_project() -> Project:
    return by_service_plan(Project((Case(tr("Base"), metro_scenario()),)))


def by_service_plan(project: Project) -> Project:
    """The project with the window's default: the optimiser looks for a service plan."""
    options = replace(project.case.options, headways="pattern")
    return project.with_case(replace(project.case, options=options))


def as_example(project: Project) -> Project:
    """An example with passing tracks is there to show expresses."""
    options = replace(project.case.options, express=project.case.scenario.has_passing_tracks)
    return by_service_plan(project.with_case(replace(project.case, options=options)))


def free_name(project: Project, wanted: str) -> str:
    taken = {case.name for case in project.cases}
    names = (wanted if number == 1 else f"{wanted} {number}" for number in count(1))
    return next(name for name in names if name not in taken)


def with_case_added(project: Project, case: Case) -> Project:
    """The new scenario comes last, under a name of its own, and is the current one."""
    added = replace(case, name=free_name(project, case.name))
    return replace(project, cases=(*project.cases, added), current=len(project.cases))


def without_current_case(project: Project) -> Project:
    rest = tuple(case for case in project.cases if case is not project.case)
    return replace(project, cases=rest, current=min(project.current, len(rest) - 1))
