"""What the sample project files in tests/data hold.

`python -m tests.project_samples` writes the present version's sample. Once a version has been
released, its sample and its function here stay as they are.
"""

from dataclasses import replace
from pathlib import Path

from engine.formats.project_file import write_project
from engine.formats.project_file.migrations import FORMAT_VERSION
from engine.model.edition import Edition
from engine.model.line import Section
from engine.model.options import SearchOptions
from engine.model.project import Case, DemandDay, Project
from engine.model.service import Band, ServicePlan
from engine.model.stress import StressOptions
from engine.model.timetable import Assumed, Timetable
from tests.awkward import operated_plan
from tests.lines import example, make_trip, worked_timetable


def version_1():
    timetable = worked_timetable()
    timetable = timetable.with_trips([replace(timetable.trip("U2"), pinned=True)])
    options = SearchOptions(method="paper", seed=7, moves=500, routes=[("West", "Market")])
    base = Case("Base", example("worked"), timetable, options)
    small_fleet = Case("车队 2", example("worked").with_parameters(fleet_limit=2))
    return Project([base, small_fleet, Case("Empty")], current=1)


def version_2():
    options = SearchOptions(headways="pattern", bands=4, headway_step=60, max_routes=2)
    cycle = [("West", "East"), ("East", "Market")]
    bands = [Band(21_600, 23_400, 600, cycle, locked=True), Band(23_400, 25_200, 900, (), "up")]
    return Project(
        [Case("Operated", *operated_plan(), options, ServicePlan(bands)), *version_1().cases]
    )


def version_3():
    """West and Mill are both joined to Market, and one train passes. It has every optional key."""
    scenario, _ = operated_plan()
    west, mill, market, east = scenario.stations
    sections = [
        Section("West", "Market", 3.5, 250, 255),
        Section("Mill", "Market", 2, 150, 150),
        Section("Market", "East", 2.5, 200, 195),
    ]
    stations = [west, mill, replace(market, passing_tracks=1), east]
    scenario = replace(scenario, stations=stations, sections=sections)
    scenario = scenario.with_parameters(stop_loss_s=40, transfer_s=90)
    trip = make_trip(scenario, "X1", 0, 3, 21_600, duty="1", unit="1", passed=["Market"])
    options = SearchOptions(express=True, calls=["West", "East"])
    service = ServicePlan([Band(21_600, 25_200, 600, [("West", "West", "East"), ("Mill", "East")])])
    days = (
        DemandDay("2030-01-07", scenario.demand),
        DemandDay("2030-01-08", replace(scenario.demand, estimated=True)),
    )
    stress = StressOptions(incidents_per_day=2.5, observed_days=False, days=50, seed=3)
    timetable = Timetable([trip]).assuming(Assumed.UNITS, Assumed.EMPTY_RUNS, Assumed.DISTANCES)
    branched = Case("Branched", scenario, timetable, options, service, days, stress)
    edition = Edition(line_name="Fork", version="2", start_date="2030-01-07", weekdays=range(5))
    branched = replace(branched, edition=edition)
    return Project([branched, *version_2().cases], currency="₹")


SAMPLES = {1: version_1, 2: version_2, 3: version_3}


def sample_file(version):
    return Path(__file__).parent / "data" / f"format-{version}.railplan"


if __name__ == "__main__":
    write_project(SAMPLES[FORMAT_VERSION](), sample_file(FORMAT_VERSION))
