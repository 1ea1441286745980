from dataclasses import replace

from engine.edits.line.line_change import following_line, renamed
from engine.formats.project_file import read_project, write_project
from engine.model.demand import Demand
from engine.model.line import Station
from engine.model.project import Case, DemandDay, Project
from engine.model.scenario import Scenario

MONDAY = Demand.from_rows([(0, 900, "A", "B", 4), (0, 900, "B", "C", 6)])
GUESSED = replace(MONDAY, estimated=True)
CASE = Case(
    "Base",
    Scenario(tuple(map(Station, "ABC")), demand=GUESSED),
    days=(DemandDay("Monday", MONDAY), DemandDay("Tuesday", GUESSED)),
)


def test_days_and_estimates_are_saved(tmp_path):
    write_project(Project((CASE,)), tmp_path / "p.railplan")
    case = read_project(tmp_path / "p.railplan").case
    assert case == CASE
    assert [day.demand.estimated for day in case.days] == [False, True]


def test_days_follow_a_renamed_or_deleted_station():
    case = renamed(CASE, {"A": "Z"})
    assert next(case.days[0].demand.rows()) == (0, 900, "Z", "B", 4)
    assert case.scenario.demand.estimated
    shorter = replace(CASE, scenario=replace(CASE.scenario, stations=CASE.scenario.stations[:2]))
    assert [day.demand.total for day in following_line(CASE, shorter).case.days] == [4, 4]
