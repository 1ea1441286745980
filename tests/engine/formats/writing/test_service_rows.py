import pytest

from engine.errors import InputError
from engine.formats.service_rows import ServiceRow, plan_of, rows_of
from engine.model.service import Band, ServicePlan
from tests.lines import example

FULL, SHORT = ("West", "East"), ("West", "Market")


def test_a_band_is_a_row_for_each_route_and_the_whole_line_is_spelled_out():
    plan = ServicePlan([Band(0, 600, 300), Band(600, 900, 100, [FULL, FULL, SHORT], "up", True)])
    rows = rows_of(plan, example("worked"))
    assert [row.ends for row in rows] == [FULL, FULL, FULL, SHORT]
    assert plan_of(rows, example("worked")) == plan


def test_one_row_with_a_direction_makes_two_one_way_bands():
    rows = [ServiceRow(0, 600, 120), ServiceRow(0, 600, 120, SHORT, "down")]
    assert plan_of(rows, example("worked")).bands == (
        Band(0, 600, 120, (), "up"),
        Band(0, 600, 120, [FULL, SHORT], "down"),
    )


def test_rows_of_a_band_must_agree_on_the_headway():
    rows = [ServiceRow(0, 600, 120), ServiceRow(600, 900, 60), ServiceRow(0, 600, 240, SHORT)]
    with pytest.raises(InputError, match=r"00:00-00:10 has a headway of 120 s.*240 s") as refusal:
        plan_of(rows, example("worked"))
    assert [(p.row, p.column) for p in refusal.value.problems] == [(2, "headway_s")]
