import json
import random
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import InputError
from engine.formats import project_file
from engine.formats.project_file import read_project, write_project
from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.options import SearchOptions
from engine.model.project import Case, Project
from engine.model.scenario import Scenario
from tests.awkward import awkward_plan
from tests.lines import example, generated_line, worked_timetable

VERSION_1 = Path(__file__).parents[3] / "data" / "format-1.railplan"


def sample_project():
    """What format-1.railplan holds."""
    timetable = worked_timetable()
    timetable = timetable.with_trips([replace(timetable.trip("U2"), pinned=True)])
    options = SearchOptions(method="paper", seed=7, moves=500, routes=[("West", "Market")])
    base = Case("Base", example("worked"), timetable, options)
    small_fleet = Case("车队 2", example("worked").with_parameters(fleet_limit=2))
    return Project([base, small_fleet, Case("Empty")], current=1)


@pytest.fixture
def saved(tmp_path):
    write_project(sample_project(), tmp_path / "plan.railplan")
    return tmp_path / "plan.railplan"


def rewrite(path, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    document = json.loads(members["project.json"])
    change(document)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (members | {"project.json": json.dumps(document)}).items():
            archive.writestr(name, content)


def test_a_file_of_format_1_still_opens():
    assert read_project(VERSION_1) == sample_project()


@settings(max_examples=10)
@given(st.integers(0, 10_000), st.text(min_size=1).filter(str.strip))
def test_any_project_comes_back_exactly(tmp_path, seed, name):
    unfinished = Scenario(
        [Station(name), Station("unlimited.", lat=-1e-9)],
        [Period(7200, 3600)],
        Demand.from_rows([(0, 1, name, "Gone", 1 / 3)]),
    )
    cases = [
        Case(f"1{name}", *awkward_plan(seed), SearchOptions(seed=2**53, seconds=0.5)),
        Case(f"2{name}", generated_line(seed), worked_timetable()),  # Which does not fit.
        Case("unlimited", unfinished),
    ]
    project = Project(cases, seed % 3)
    write_project(project, tmp_path / "plan.railplan")
    assert read_project(tmp_path / "plan.railplan") == project


def test_scenarios_share_their_demand_in_the_file_and_after_it(saved):
    first, second, _ = read_project(saved).cases
    assert first.scenario.demand is second.scenario.demand


def test_a_newer_file_says_so(saved):
    rewrite(saved, lambda document: document.update(version=2, scenarios="anything"))
    with pytest.raises(InputError, match=r"plan\.railplan.*newer Railplan"):
        read_project(saved)


def test_a_setting_that_the_file_lacks_takes_its_default(saved):
    rewrite(saved, lambda document: document["scenarios"][0]["options"].pop("seed"))
    assert read_project(saved).cases[0].options.seed == SearchOptions().seed


@pytest.mark.parametrize("nonsense", [None, "x", -1.5, [[]], {"a": 1}])
def test_nonsense_anywhere_is_refused_or_harmless(saved, nonsense):
    def places(value, path=()):
        if isinstance(value, dict | list):
            for key in value if isinstance(value, dict) else range(len(value))[:1]:
                yield (*path, key)
                yield from places(value[key], (*path, key))

    def spoil(document, place):
        for key in place[:-1]:
            document = document[key]
        document[place[-1]] = nonsense

    whole, refused = saved.read_bytes(), 0
    with zipfile.ZipFile(saved) as archive:
        every = list(places(json.loads(archive.read("project.json"))))
    for place in every:
        saved.write_bytes(whole)
        rewrite(saved, lambda document, place=place: spoil(document, place))
        try:
            write_project(read_project(saved), saved)
        except InputError as error:
            refused += "damaged" in str(error)
    assert refused > len(every) * 0.8


def test_a_cut_or_flipped_file_is_never_misread(saved):
    whole, rng = saved.read_bytes(), random.Random(0)
    for _ in range(150):
        at = rng.randrange(len(whole))
        flipped = whole[:at] + bytes([whole[at] ^ 1 << rng.randrange(8)]) + whole[at + 1 :]
        saved.write_bytes(rng.choice([whole[:at], flipped]))
        try:
            assert read_project(saved) == sample_project()
        except InputError as error:
            assert "damaged" in str(error) or "too large" in str(error)


def test_a_missing_file_is_not_called_damaged(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_project(tmp_path / "gone.railplan")


@pytest.mark.parametrize("limit", ["MAX_UNPACKED_BYTES", "MAX_DOCUMENT_BYTES"])
def test_what_is_too_large_to_open_is_not_saved_either(saved, monkeypatch, limit):
    before = saved.read_bytes()
    monkeypatch.setattr(project_file, limit, 200)
    with pytest.raises(InputError, match="too large"):
        read_project(saved)
    with pytest.raises(InputError, match="too large"):
        write_project(Project([Case("Other")]), saved)
    assert saved.read_bytes() == before
