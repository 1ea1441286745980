import json
import random
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import InputError
from engine.formats.project_file import read_project, write_project
from engine.formats.project_file.migrations import FORMAT_VERSION
from engine.model.demand import Demand
from engine.model.edition import Edition
from engine.model.line import Period, Station
from engine.model.options import SearchOptions
from engine.model.project import Case, Project
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed
from tests.awkward import awkward_plan
from tests.lines import generated_line, worked_timetable
from tests.project_samples import SAMPLES, sample_file

sample_project = SAMPLES[FORMAT_VERSION]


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


def document_in(path):
    with zipfile.ZipFile(path) as archive:
        return json.loads(archive.read("project.json"))


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_file_of_every_version_opens_whole_and_is_saved_as_the_present_one(tmp_path, version):
    assert document_in(sample_file(version))["version"] == version
    project = read_project(sample_file(version))
    assert project == SAMPLES[version]()
    write_project(project, tmp_path / "again.railplan")
    assert document_in(tmp_path / "again.railplan")["version"] == FORMAT_VERSION
    assert read_project(tmp_path / "again.railplan") == project


def test_the_sample_of_the_present_version_is_up_to_date(saved):
    """If not, run `python -m tests.project_samples`, or add a version if this one is released."""
    assert document_in(saved) == document_in(sample_file(FORMAT_VERSION))


def test_the_currency_and_what_was_assumed_are_saved(tmp_path):
    timetable = worked_timetable().assuming(Assumed.UNITS, Assumed.EMPTY_RUNS)
    write_project(Project([Case("Today", timetable=timetable)], 0, "₹"), tmp_path / "p.railplan")
    project = read_project(tmp_path / "p.railplan")
    assert project.currency == "₹"
    assert project.case.timetable.assumed == {Assumed.UNITS, Assumed.EMPTY_RUNS}


def test_each_scenario_keeps_its_own_edition(tmp_path):
    sunday = Edition(line_name="1号线", version="3a", start_date="2030-01-01", weekdays={6})
    project = Project([Case("Sunday", edition=sunday), Case("Trial")])
    write_project(project, tmp_path / "p.railplan")
    assert read_project(tmp_path / "p.railplan") == project
    rewrite(tmp_path / "p.railplan", lambda d: d["scenarios"][0]["edition"].update(version=3))
    with pytest.raises(InputError, match="damaged"):
        read_project(tmp_path / "p.railplan")


@pytest.mark.parametrize("table", ["first_last", "sections"])
def test_only_an_older_file_may_lack_a_table(saved, table):
    rewrite(saved, lambda document: document["scenarios"][0].pop(table))
    with pytest.raises(InputError, match="damaged"):
        read_project(saved)


@pytest.mark.parametrize("version", [0, -1, 1.5, "1"])
def test_a_version_that_never_existed_is_damage(saved, version):
    rewrite(saved, lambda document: document.update(version=version))
    with pytest.raises(InputError, match="damaged"):
        read_project(saved)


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
    *_, first, second, _ = read_project(saved).cases
    assert first.scenario.demand is second.scenario.demand


def test_a_newer_file_says_so(saved):
    rewrite(
        saved, lambda document: document.update(version=FORMAT_VERSION + 1, scenarios="anything")
    )
    with pytest.raises(InputError, match=r"plan\.railplan.*newer Railplan"):
        read_project(saved)


def test_a_setting_that_the_file_lacks_takes_its_default(saved):
    rewrite(saved, lambda document: document["scenarios"][2]["options"].pop("seed"))
    assert read_project(saved).cases[2].options.seed == SearchOptions().seed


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
    every = list(places(document_in(saved)))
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
    monkeypatch.setattr(f"engine.formats.project_file.archive.{limit}", 200)
    with pytest.raises(InputError, match="too large"):
        read_project(saved)
    with pytest.raises(InputError, match="too large"):
        write_project(Project([Case("Other")]), saved)
    assert saved.read_bytes() == before
