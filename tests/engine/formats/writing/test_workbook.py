from dataclasses import replace
from datetime import timedelta

import openpyxl
import pytest

from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.outputs import check_output
from engine.formats.sources import load_case, load_timetable
from engine.formats.workbook import long_table, plan, write_template, write_workbook
from engine.formats.workbook.template import sample_line
from engine.model.clock import parse_clock
from engine.model.demand import Demand
from engine.model.timetable import Timetable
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


def test_the_sheets(worked):
    plan_sheets = ["Summary", "Up", "Down", "Duties", "Turnarounds", "Loads", "Conflicts"]
    assert worked.sheetnames == [*plan_sheets, "stations", "periods", "demand", "parameters"]
    assert all(sheet.freeze_panes and sheet.print_title_rows for sheet in worked.worksheets[1:])


def test_the_working_timetable_has_real_times_and_short_trips(worked):
    assert list(worked["Down"].values) == [
        ("Trip", None, "D1", "D2", "D3"),
        ("Duty", None, "1", "2", "1"),
        ("Unit", None, "1", "2", "1"),
        ("Pinned", None, None, None, None),
        ("East", "dep", at("06:18"), None, at("06:34")),
        ("Market", "arr", at("06:21"), None, at("06:37")),
        ("Market", "dep", at("06:21:30"), at("06:25"), at("06:37:30")),
        ("West", "arr", at("06:23:30"), at("06:27"), at("06:39:30")),
    ]
    assert worked["Down"]["C5"].number_format == "[h]:mm:ss"
    assert (worked["Down"].freeze_panes, worked["Down"].print_title_cols) == ("C5", "$A:$B")


@pytest.fixture(scope="module")
def operated(tmp_path_factory):
    return openpyxl.load_workbook(exported(tmp_path_factory.mktemp("operated"), *operated_plan()))


def test_an_empty_run_is_marked_and_carries_no_load(operated):
    up = operated["Up"]
    assert list(up.values)[4] == ("Empty run", None, "yes", None, None)
    assert (up["C6"].font.italic, up["D6"].font.italic, up.freeze_panes) == (True, False, "C6")
    assert [row[0] for row in operated["Loads"].values] == ["Trip", "U1", "U2", "D1", "D2"]


def test_duties_show_running_on_and_stabling(operated):
    assert [(row[2], *row[-2:]) for row in operated["Duties"].values][1:] == [
        ("E1", "Runs on as U1", "Empty run"),
        ("U1", "Turns into D2", None),
        ("D2", "To the depot", None),
        ("D1", "Turns into U2", "From stabling"),
        ("U2", "Stabled overnight", None),
    ]


def test_a_turns_slack_is_over_its_own_stations_turnaround(operated):
    assert [(row[0], row[3], row[5], *row[-2:]) for row in operated["Turnarounds"].values][1:] == [
        ("West", "Depot", "E1", None, "Leaves empty"),
        ("West", "D1", "U2", 780 - 90, None),
        ("West", "D2", "Depot", None, None),
        ("Market", "E1", "U1", None, "Arrives empty, Runs on"),
        ("East", "Stabling", "D1", None, None),
        ("East", "U1", "D2", 690 - 120, None),
        ("East", "U2", "Stabling", None, None),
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


def test_duties_turnarounds_and_loads(worked):
    duty = ("2", "2", "U2", "West", at("06:15"), "Market", at("06:17"), "Turns into D2")
    assert duty in worked["Duties"].values
    turn = ("East", "1", "1", "U1", at("06:15:30"), "D1", at("06:18"), at("00:02:30"), 30)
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
    book["Up"]["C5"] = at("06:09:15")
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
