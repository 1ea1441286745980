import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook

from engine.formats.clean_csv import write_timetable_csv
from engine.formats.project_file import write_project
from engine.model.project import Case, Project
from tests.reports import every, plain_line

LINE = plain_line()
COMPARE = ("compare", "line.railplan", "today.csv", "new.csv")


@pytest.fixture(autouse=True)
def _files(tmp_path):
    write_project(Project([Case("Line", LINE)], currency="₹"), tmp_path / "line.railplan")
    today = every(LINE, 10)
    bare = today.with_trips(replace(trip, duty="", unit="") for trip in today)
    write_timetable_csv(bare, tmp_path / "today.csv")
    write_timetable_csv(every(LINE, 5), tmp_path / "new.csv")


def test_json_holds_what_check_gives_for_each(railplan):
    code, found = railplan(*COMPARE, "--json", "--set", "capacity=80")
    _, checked = railplan("check", "line.railplan", "new.csv", "--json", "--set", "capacity=80")
    assert code == 0 and checked.items() <= found["b"].items()
    assert found["a"]["left_behind"] > found["b"]["left_behind"] == 0
    assert found["change"]["trips"] == 24
    assert "units" in found["a"]["guessed"] and found["b"]["guessed"] == []


def test_the_currency_is_the_projects_unless_it_is_given(railplan):
    assert "Operating cost (₹)" in railplan(*COMPARE)[1]
    assert "Operating cost (EUR)" in railplan(*COMPARE, "--currency", "EUR")[1]
    assert " ₹\n" in railplan("check", "line.railplan", "new.csv")[1]
    railplan("export", "line.railplan", "new.csv", "--out", "plan.xlsx", "--currency", "元")
    assert "Costs (元)" in [cell.value for cell in load_workbook("plan.xlsx")["Summary"]["A"]]


def test_a_workbook_is_written_under_the_names_given(railplan):
    assert railplan(*COMPARE, "--out", "r.XLSX", "--names", "Now", "May")[0] == 0
    assert load_workbook("r.XLSX")["Summary"]["A1"].value == "“May” compared with “Now”"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((*COMPARE, "--out", "r.docx"), "must end in .pdf or .xlsx"),
        ((*COMPARE, "--out", "nowhere/r.pdf"), "folder does not exist"),
        ((*COMPARE[:3], "b.xlsx", "--out", "b.xlsx"), "--out and B are the same file"),
        ((*COMPARE[:3], "missing.csv"), "missing.csv"),
        ((*COMPARE, "--currency", "x" * 13), "at most 12 characters"),
    ],
)
def test_bad_input_is_refused(railplan, arguments, message):
    code, text = railplan(*arguments)
    assert code == 2 and message in text


def test_the_timetable_that_does_not_fit_is_named(railplan):
    other = plain_line("XYZ")
    write_project(Project([Case("Other", other, every(other, 10))]), "other.railplan")
    code, text = railplan(*COMPARE[:3], "other.railplan")
    assert code == 2 and "other.railplan" in text


def test_a_pdf_needs_no_screen(tmp_path):
    env = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    env |= {"QT_QPA_PLATFORM": "xcb", "PYTHONPATH": str(Path(__file__).parents[3])}
    command = [sys.executable, "-m", "engine.cli", *COMPARE, "--out", "r.pdf"]
    subprocess.run(command, cwd=tmp_path, env=env, check=True, capture_output=True)
    assert (tmp_path / "r.pdf").read_bytes().count(b"/Type /Page\n") == 3
