"""The workbook of a line with branches, of a ring, and of expresses."""

from datetime import timedelta

import openpyxl
import pytest

from engine.evaluation import evaluate
from engine.formats.workbook import write_template, write_workbook
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from tests.lettered import SIX, line, trip


def workbook(folder, scenario, *trips):
    write_workbook(evaluate(scenario, Timetable(trips)), folder / "plan.xlsx")
    return openpyxl.load_workbook(folder / "plan.xlsx")


def printed(sheet):
    """The lines under the heading, with minutes after six for times and a dash for a blank."""

    def shown(cell):
        return str((cell.seconds - SIX) // 60) if isinstance(cell, timedelta) else cell or "-"

    rows = (row for row in sheet.values if row[0] not in ("Trip", "Duty"))
    return [" ".join(map(shown, row)).rstrip("- ") for row in rows]


def test_branches_are_stacked_with_their_junction_repeated(tmp_path):
    fork = line("AB", "BC", "BD", "DE")
    trips = [("1", "AC", 0), ("2", "AE", 5), ("3", "CA", 21), ("4", "EA", 20)]
    book = workbook(tmp_path, fork, *(trip(fork, *each) for each in trips))
    assert printed(book["Up"]) == [
        *("A dep 0 5", "B arr 1 6", "- dep 2", "C arr 3 ||"),
        *("B dep - 7", "D arr … 8", "- dep … 9", "E arr … 10"),
        *("", "|| goes by another branch", "… does not go there"),
    ]
    # Train 4 sets out first, but train 3 is the first on the trunk.
    assert printed(book["Down"])[:8] == [
        *("E dep … 20", "D arr … 21", "- dep … 22", "B arr - 23"),
        *("C dep 21 ||", "B arr 22", "- dep 23 24", "A arr 24 25"),
    ]
    assert "A - C / E" in book["Up"].oddHeader.left.text
    assert "another branch" in book["Up"].oddFooter.left.text
    assert next(book["Loads"].values)[4:] == ("A –\nB", "B –\nC", "B –\nD", "D –\nE")
    summary = dict(book["Summary"].values)
    assert (summary["Short trips"], summary["A – C"], summary["A – E"]) == (0, 2, 2)


def test_a_ring_starts_and_ends_where_its_laps_do(tmp_path):
    ring = line("AB", "BC", "CA")
    laps = [trip(ring, name, "BB", start, duty="1") for name, start in [("L1", 0), ("L2", 6)]]
    book = workbook(tmp_path, ring, *laps, trip(ring, "S", "AB", 0, direction=DOWN))
    assert printed(book["Up"]) == [
        *("B dep 0 6", "C arr 1 7", "- dep 2 8", "A arr 3 9", "- dep 4 10", "B arr 5 11"),
        "Runs on as - L2",
    ]
    assert dict(book["Summary"].values)["Short trips"] == 1


def test_a_ring_goes_on_for_a_trip_that_runs_through_its_top(tmp_path):
    ring = line("AB", "BC", "CA")
    laps = [trip(ring, "1", "CC", 0, direction=UP), trip(ring, "2", "AA", 10, direction=UP)]
    assert printed(workbook(tmp_path, ring, *laps)["Up"]) == [
        *("C dep 0", "A arr 1", "- dep 2 10", "B arr 3 11", "- dep 4 12", "C arr 5 13"),
        *("- dep - 14", "A arr - 15"),
    ]


def test_passing_times_and_overtaken_trains_are_set_apart(tmp_path):
    straight = line("AB", "BC", passing="B")
    trips = [trip(straight, "L", "AC", 0, 300), trip(straight, "X", "AC", 3, passed=["B"])]
    book = workbook(tmp_path, straight, *trips, trip(straight, "M", "AC", 10))
    up = book["Up"]
    assert printed(up) == [
        *("A dep 0 3 10", "B arr 1 - 11", "- dep 6 6/04:00 12", "C arr 7 5 13"),
        *("", "6/12:30 passes without calling", "Bold: waits to be overtaken"),
    ]
    assert [(cell.font.b, cell.font.i) for cell in up[4][2:]] == [(1, 0), (0, 1), (0, 0)]
    assert dict(book["Summary"].values)["Express trips"] == 1
    assert next(book["stations"].values)[:2] == ("station", "min_dwell_s")


@pytest.mark.parametrize(
    ("sheet", "column"),
    [("sections", "run_down_s"), ("stations", "passing_tracks"), ("service", "calls")],
)
def test_the_template_has_and_explains_the_optional_columns(tmp_path, sheet, column):
    write_template(tmp_path / "template.xlsx")
    book = openpyxl.load_workbook(tmp_path / "template.xlsx")
    guide = [row[0] for row in book["Guide"].values]
    assert column in next(book[sheet].values)
    assert column in guide[guide.index(f"Sheet “{sheet}”") :]
