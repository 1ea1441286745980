"""A new project's first and last trains follow its line and day until the planner changes them."""

from dataclasses import replace
from weakref import WeakValueDictionary

from engine.edits.metro_defaults import has_default_promises, metro_scenario, with_default_promises
from engine.model.project import Case, Project
from engine.model.scenario import Scenario


class DefaultPromises:
    """Promises that equal the defaults stay the defaults, also in a project that is reopened.

    A scenario with no terminals has no promises to tell by, so those that await theirs are noted.
    """

    def __init__(self) -> None:
        # By identity, which undo and duplication keep: an equal scenario may have come from a file.
        self._awaiting: WeakValueDictionary[int, Scenario] = WeakValueDictionary()

    def note_opened(self, project: Project) -> None:
        for case in project.cases:
            if case.scenario == metro_scenario():
                self._awaiting[id(case.scenario)] = case.scenario

    def follow(self, scenario: Scenario) -> bool:
        return id(scenario) in self._awaiting or has_default_promises(scenario)

    def updated(self, before: Project, after: Project) -> Project:
        """`after`, with its promises brought up to date if they were the defaults `before`."""
        if (len(before.cases), before.current) != (len(after.cases), after.current):
            return after
        if not _changes_line(before.case, after.case) or not self.follow(before.case.scenario):
            return after
        scenario = with_default_promises(after.case.scenario, before.case.scenario)
        if not scenario.first_last:
            self._awaiting[id(scenario)] = scenario
        return after.with_case(replace(after.case, scenario=scenario))


def _changes_line(before: Case, after: Case) -> bool:
    """Whether the edit is of what the promises depend on, rather than of the promises themselves.

    A file that brings a whole scenario, or a line with its timetable, brings its own promises.
    """
    old, new = before.scenario, after.scenario
    if new.stations is not old.stations and new.parameters is not old.parameters:
        return False
    if not old.stations and len(after.timetable):
        return False
    return new is not old and (
        new.first_last == old.first_last or replace(new, first_last=old.first_last) != old
    )
