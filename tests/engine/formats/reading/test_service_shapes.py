"""Service plans with expresses, on branches and on a ring."""

import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import Band, InputError, ServicePlan, load_service_plan, write_service_plan
from engine.formats.calls_text import calls_text, split_calls
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.service import up_path, whole_line
from tests.awkward import NAMES
from tests.lines import example
from tests.shapes import SHAPES
from tests.tables import faults, write_csv, write_xlsx

HEADER = ["start", "end", "headway_s", "from", "to", "calls"]
ODD = [*NAMES, "A", "B", "A;B", "B; A", '"A"', "A, B", "甲；乙", "A/B", "non-stop", "all", "-"]


def routes(folder, scenario, *rows):
    table = [HEADER, *(["7:00", "9:00", "300", *row] for row in rows)]
    plans = [
        load_service_plan(path, scenario)
        for path in (
            write_csv(folder / "a.csv", table),
            write_xlsx(folder / "a.xlsx", {"A": table}),
        )
    ]
    assert plans[0] == plans[1]
    return plans[0].bands[0].routes


def assert_comes_back(folder, plan, scenario):
    for name in ("service.csv", "service.xlsx"):
        write_service_plan(plan, scenario, folder / name)
        assert load_service_plan(folder / name, scenario) == plan


@pytest.mark.parametrize(
    "calls",
    ["S03;S09", " s09 ; S03; ", "S01;S03;S09;S17", "S03, S09", "S03；S09", "S03、S09", "S03\nS09"],
)
def test_calls_however_they_are_typed(tmp_path, calls):
    found = routes(tmp_path, example("express"), ["S01", "S17", calls], ["", "", "all"])
    assert found == (("S01", "S03", "S09", "S17"), ("S01", "S17"))


@pytest.mark.parametrize("calls", ["non-stop", "Non stop", "直达", "S01;S17"])
def test_an_express_that_calls_nowhere(tmp_path, calls):
    assert routes(tmp_path, example("express"), ["", "", calls]) == (("S01", "S01", "S17"),)


def test_empty_ends_are_the_whole_line_on_any_shape(tmp_path):
    fork, ring = example("branches"), example("ring")
    one, other = whole_line(fork)
    assert routes(tmp_path, fork, ["", ""]) == routes(tmp_path, ring, ["", ""]) == ()
    assert routes(tmp_path, fork, ["", ""], one) == (one, other, one)
    assert routes(tmp_path, ring, ["R05", "R05"], ["", "", "R09"]) == (
        ("R05", "R05"),
        ("R01", "R09", "R01"),
    )
    on_one_branch = fork.names[up_path(fork, one)[-2]]
    assert routes(tmp_path, fork, ["", "", f"Central;{on_one_branch}"]) == (
        (one[0], "Central", on_one_branch, one[1]),
        (other[0], "Central", other[1]),
    )


def test_a_route_that_would_reverse_is_told_at_its_own_row(tmp_path):
    fork = example("branches")
    with pytest.raises(InputError, match="reverse at a junction") as error:
        routes(tmp_path, fork, ["", ""], [route[-1] for route in whole_line(fork)])
    assert list(faults(error)) == ["D3"]


@settings(max_examples=25)
@given(st.sampled_from(SHAPES), st.integers(0, 10_000))
def test_a_plan_on_any_shape_reads_back(tmp_path, shape, seed):
    scenario, rng, expresses = shape(seed, hours=1), random.Random(seed), []
    for one, other in whole_line(scenario):
        between = [scenario.names[k] for k in up_path(scenario, (one, other))[1:-1]]
        expresses.append((one, *([name for name in between if rng.random() < 0.4] or [one]), other))
    cycle = [*expresses, *whole_line(scenario)]
    plan = ServicePlan([Band(21_600, 25_200, 300), Band(25_200, 30_000, 200, cycle, "up")])
    assert_comes_back(tmp_path, plan, scenario)


@settings(max_examples=40)
@given(st.permutations(ODD), st.integers(0, 3))
def test_calls_with_odd_names_read_back(tmp_path, names, count):
    scenario = replace(Scenario(), stations=[Station(name) for name in names])
    route = (names[0], *(names[1 : 1 + count] or names[:1]), names[-1])
    assert_comes_back(tmp_path, ServicePlan([Band(21_600, 25_200, 300, [route])]), scenario)


def test_a_semicolon_in_a_name_needs_quotes_only_if_it_could_be_misread():
    assert calls_text(["A;B", "C"]) == '"A;B";C'
    assert split_calls("A;B;C", {"A;B", "C"}.__contains__) == ["A;B", "C"]
    assert split_calls("A;B;C", {"A", "B", "A;B", "C"}.__contains__) == ["A", "B", "C"]
