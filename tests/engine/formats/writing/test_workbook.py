import re
from dataclasses import replace
from datetime import datetime, time, timedelta

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.outputs import check_output
from engine.formats.printed.imprint import Imprint
from engine.formats.sources import load_case, load_timetable
from engine.formats.workbook import long_table, margins, plan, write_template, write_workbook
from engine.formats.workbook.book import WRAPPED, Column, new_workbook
from engine.formats.workbook.template import sample_line
from engine.model.clock import parse_clock
from engine.model.demand import Demand
from engine.model.edition import Edition
from engine.model.timetable import Assumed, Timetable
from tests.awkward import NAMES, awkward_plan, operated_plan
from tests.lines import example, generated_line, make_trip, worked_timetable


def at(clock):
    return timedelta(seconds=parse_clock(clock))


def exported(folder, scenario, timetable):
    write_workbook(evaluate(scenario, timetable), folder / "plan.xlsx")
    return folder / "plan.xlsx"


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("worked")
    return openpyxl.load_workbook(exported(folder, example("worked"), worked_timetable()))


def test_only_what_is_meant_for_paper_is_shown_and_the_summary_tells_of_the_rest(worked):
    shown = [sheet.title for sheet in worked if sheet.sheet_state == "visible"]
    assert shown == ["Summary", "Up", "Down", "Duties", "Service hours", "Turnarounds"]
    hidden = ["Loads", "stations", "periods", "demand", "parameters", "edition"]
    assert worked.sheetnames == [*shown, "Conflicts", *hidden]
    assert ", ".join(hidden) in worked["Summary"]["A1"].value
    assert "$A$2:" in worked["Summary"].print_area
    # LibreOffice prints a hidden sheet that has a print area.
    assert not any(worked[name].print_area for name in hidden)
    tables = [sheet for sheet in worked if sheet.title not in ("Summary", "Duties")]
    assert all(sheet.freeze_panes and sheet.print_title_rows for sheet in tables)
    assert all(any(row) for name in shown for row in worked[name].values)


def test_with_nothing_set_a_page_says_so(worked):
    _, names, validity = worked["Up"].oddHeader.left.text.split("\n")
    assert names == "West - East  ·  plan"
    assert re.fullmatch(r"No version \(check code \w{6}\)  ·  No dates of validity", validity)


def test_every_page_has_the_edition_and_it_reads_back_without_a_warning(tmp_path):
    edition = Edition(line_name="=紫线", version="03", start_date="2030-01-01", weekdays={5, 6})
    timetable = worked_timetable().assuming(Assumed.UNITS, Assumed.DISTANCES)
    path, notes = tmp_path / "plan.xlsx", []
    write_workbook(evaluate(example("worked"), timetable), path, name="Weekend", edition=edition)
    for sheet in openpyxl.load_workbook(path):
        assert sheet.oddHeader.left.text.split("\n")[1:] == [
            "=紫线  ·  Weekend",
            "Version 03  ·  Valid from 2030-01-01, Saturday, Sunday",
        ]
        assert "&P" in sheet.oddFooter.right.text
    case = load_case(path, notes.append)
    assert (case.name, case.edition, notes) == ("Weekend", edition, [])
    assert case.timetable.assumed == load_timetable(path).assumed == timetable.assumed


def test_an_edition_typed_in_the_sheet_is_read_or_refused_with_its_cell(tmp_path):
    path, notes = exported(tmp_path, example("worked"), worked_timetable()), []
    book = openpyxl.load_workbook(path)
    book["edition"]["B4"], book["edition"]["B5"] = 7, datetime(2030, 2, 1)
    book.save(path)
    assert load_case(path).edition == Edition(version="7", start_date="2030-02-01")
    book["edition"]["B6"] = "1/3/2030"
    book.save(path)
    assert load_case(path, notes.append).timetable == worked_timetable()
    assert "sheet edition, cell B6: “1/3/2030” is not a date" in notes[0]


@given(st.lists(st.text("&G[]\n9a😀", max_size=150), min_size=5, max_size=5))
def test_any_names_make_a_header_that_excel_takes_as_text(texts):
    header = margins.header(texts[0], Imprint(*texts[1:]))
    assert len(header.encode("utf-16-le")) <= 2 * 255 and header.count("\n") == 2
    assert "&G" not in header and "&[" not in header
    assert header.replace("&&", "").count("&") == 3  # The place, and the two fonts.


def test_the_working_timetable_has_real_times_and_short_trips(worked):
    assert list(worked["Down"].values) == [
        ("Trip", None, "D1", "D2", "D3"),
        ("Duty", None, "1", "2", "1"),
        ("Unit", None, "1", "2", "1"),
        ("East", "dep", at("06:18"), None, at("06:34")),
        ("Market", "arr", at("06:21"), None, at("06:37")),
        (None, "dep", at("06:21:30"), at("06:25"), at("06:37:30")),
        ("West", "arr", at("06:23:30"), at("06:27"), at("06:39:30")),
    ]
    assert worked["Down"]["C4"].number_format == "[h]:mm:ss"
    assert (worked["Down"].freeze_panes, worked["Down"].print_title_cols) == ("C4", "$A:$B")


@pytest.fixture(scope="module")
def operated(tmp_path_factory):
    return openpyxl.load_workbook(exported(tmp_path_factory.mktemp("operated"), *operated_plan()))


def test_an_empty_run_is_marked_and_carries_no_load(operated):
    up = operated["Up"]
    assert list(up.values)[3] == ("Empty run", None, "yes", None, None)
    assert (up["C5"].font.italic, up["D5"].font.italic, up.freeze_panes) == (True, False, "C5")
    assert [row[0] for row in operated["Loads"].values] == ["Trip", "U1", "U2", "D1", "D2"]


def test_each_unit_has_a_page_which_shows_running_on_and_stabling(operated):
    assert [(row[0], row[5]) for row in operated["Duties"].values] == [
        *(("Unit 1", None), ("Trip", "Then")),
        ("Duty 1: Leaves the depot at West at 05:51:00", None),
        *(("E1", "Runs on as U1"), ("Empty run: no passengers.", None)),
        *(("U1", "Turns into D2"), ("D2", "To the depot")),
        *(("Unit 2", None), ("Trip", "Then"), ("Duty 2: Starts from stabling at East", None)),
        *(("D1", "Turns into U2"), ("U2", "Stabled overnight")),
    ]
    assert [page.id for page in operated["Duties"].row_breaks.brk] == [7]


def test_the_first_and_last_trains_that_are_run(operated):
    rows = {row[0]: row[1:] for row in operated["Service hours"].values}
    assert rows["Station"] == ("To East", None, "To West", None)
    assert rows["East"] == (None, None, time(6, 1), time(6, 15))
    assert rows["West"] == (time(6, 23), time(6, 23), None, None)  # Not the empty run.


def test_a_turns_slack_is_over_its_own_stations_turnaround(operated):
    rows = list(operated["Turnarounds"].values)[1:]
    assert [(row[2], row[4], *row[-2:]) if row[1] else row[0] for row in rows] == [
        "West",
        *(("Depot", "E1", None, "Leaves empty"), ("D1", "U2", 780 - 90, None)),
        ("D2", "Depot", None, None),
        *("Market", ("E1", "U1", None, "Arrives empty, Runs on")),
        "East",
        *(("Stabling", "D1", None, None), ("U1", "D2", 690 - 120, None)),
        ("U2", "Stabling", None, None),
    ]


def test_the_summary_counts_empty_runs_apart(operated):
    summary = dict(operated["Summary"].values)
    expected = {"Trips": 5, "Up trips": 2, "Down trips": 2, "Empty runs": 1, "Short trips": 1}
    expected |= {"Train-km": 24, "Empty km": 3.5, "East (stabled)": 1, "In all": 0}
    expected |= {"Train-hours": 2100 / 3600, "Commercial speed (km/h)": 20.5 / (1830 / 3600)}
    assert {label: summary[label] for label in expected} == pytest.approx(expected)


def test_the_summary_has_the_evaluations_figures(worked):
    figures = evaluate(example("worked"), worked_timetable()).figures
    summary = dict(worked["Summary"].values)
    assert summary["Controllable cost"] == figures.controllable_cost
    assert (summary["Trips"], summary["Short trips"], summary["Stranded"]) == (
        6,
        2,
        figures.stranded,
    )
    assert summary["West"] == 2  # Units overnight.


def test_the_summary_explains_the_controllable_cost_right_under_it(worked):
    labels = [label for label, _ in worked["Summary"].values]
    assert labels[labels.index("Controllable cost") + 1].startswith("Controllable cost is")


def test_duties_turnarounds_and_loads(worked):
    duty = ("U2", "West", at("06:15"), "Market", at("06:17"), "Turns into D2", at("00:08"))
    assert duty in worked["Duties"].values
    turn = ("1", "1", "U1", at("06:15:30"), "D1", at("06:18"), at("00:02:30"), 30)
    assert turn in worked["Turnarounds"].values
    loads = {row[0]: row[3:] for row in worked["Loads"].values}
    assert loads["U1"] == pytest.approx((120, 120, 96))
    assert (loads["U2"][2], loads["D1"]) == (None, pytest.approx((18, 18, 18)))


def test_conflicts_are_listed_in_sentences(tmp_path):
    timetable = worked_timetable()
    timetable = timetable.with_trips([timetable.trip("D1").shifted(-200)])
    book = openpyxl.load_workbook(exported(tmp_path, example("worked"), timetable))
    sentences = [conflict.sentence for conflict in evaluate(example("worked"), timetable).conflicts]
    assert sentences and [row[-1] for row in book["Conflicts"].values][1:] == sentences
    assert -170 in [row[-1] for row in book["Turnarounds"].values]


@pytest.mark.parametrize("seed", range(3))
def test_it_reads_back_identical(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(long_table, "_ROWS_AT_ONCE", 25)
    scenario, timetable = awkward_plan(seed)
    scenario = scenario.with_parameters(fare_per_km=0.1 + 0.2, fleet_limit=9)
    path = exported(tmp_path, scenario, timetable)
    assert load_case(path).scenario == scenario
    assert load_timetable(path) == timetable


def test_a_time_changed_in_the_sheet_comes_back(tmp_path):
    path = exported(tmp_path, example("worked"), worked_timetable())
    book = openpyxl.load_workbook(path)
    book["Up"]["C4"] = at("06:09:15")
    book.save(path)
    changed = replace(worked_timetable().trip("U1"), departures=(22_155, 22_350, 22_530))
    assert load_timetable(path) == worked_timetable().with_trips([changed])


def test_names_stay_text(tmp_path):
    book = openpyxl.load_workbook(exported(tmp_path, *awkward_plan()))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f"]
    assert [row[0] for row in book["stations"].values][1:5] == NAMES[:4]
    assert {row[2] for row in book["demand"].values} > set(NAMES[:4])


def test_one_direction_and_no_demand(tmp_path):
    scenario = replace(example("worked"), demand=Demand())
    timetable = Timetable([make_trip(scenario, "U1", 0, 2, 22_000, duty="1", unit="1")])
    case = load_case(exported(tmp_path, scenario, timetable))
    assert (case.scenario, case.timetable) == (scenario, timetable)


def test_a_long_line_breaks_its_pages_between_stations(tmp_path):
    scenario = generated_line(0, stations=60, hours=1)
    timetable = Timetable([make_trip(scenario, "U1", 0, 59, 22_000)])
    up = openpyxl.load_workbook(exported(tmp_path, scenario, timetable), read_only=False)["Up"]
    assert [up.cell(page.id, 2).value for page in up.row_breaks.brk] == ["dep"]


def test_more_demand_than_a_sheet_holds_is_refused_beforehand(tmp_path, monkeypatch):
    monkeypatch.setattr(plan, "MOST_ROWS", 4)
    check_output(tmp_path / "plan.xlsx", example("worked"))
    monkeypatch.setattr(plan, "MOST_ROWS", 3)
    check_output(tmp_path / "plan.csv", example("worked"))
    with pytest.raises(InputError, match="3 rows, and an Excel sheet holds 2"):
        check_output(tmp_path / "plan.xlsx", example("worked"))


def test_progress_can_stop_the_writing(tmp_path):
    def stop(_share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_workbook(evaluate(example("worked"), worked_timetable()), tmp_path / "p.xlsx", stop)
    assert not list(tmp_path.iterdir())


def test_the_template_opens_as_a_whole_scenario(tmp_path):
    write_template(tmp_path / "template.xlsx")
    scenario = load_case(tmp_path / "template.xlsx").scenario
    assert scenario == sample_line()
    assert not scenario.problems


def test_a_row_is_as_high_as_its_wrapped_text(tmp_path):
    with new_workbook(tmp_path / "w.xlsx") as book:
        book.add_list("List", [Column("Text", WRAPPED, 10)], [["one"], ["one\ntwo"], ["long " * 5]])
    rows = openpyxl.load_workbook(tmp_path / "w.xlsx")["List"].row_dimensions
    assert [rows[number].height for number in (2, 3, 4)] == pytest.approx([16, 29, 42], abs=0.5)
