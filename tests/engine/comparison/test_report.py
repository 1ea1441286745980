from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from engine.comparison.rows import same_demand
from engine.formats.workbook.comparison import write_report_workbook
from engine.model.demand import Demand
from engine.model.timetable import Assumed
from tests.lines import generated_line
from tests.reports import every, plain_line, report
from tests.shapes import mixed_line, wandering_trains

LINE = plain_line()
TEN, FIVE = every(LINE, 10), every(LINE, 5)


def changes(found):
    return {row.label: row.cells[1] for group in found.figures for row in group.rows}


def test_it_leads_with_what_changes():
    found = report(LINE, TEN, FIVE, currency="₹")
    assert found.summary == (
        "On these figures, “New” costs 92.3% more to run than “Today”. "
        "Passengers wait 2 min 30 s less on average."
    )
    assert found.changes[0] == "More trains are needed: 25 in place of 13."
    assert "The mean wait falls from 5 min to 2 min 30 s." in found.changes
    assert found.winners[0].startswith("The service gets better for 100% of passengers")
    assert changes(found)["Operating cost (₹)"].verdict == -1
    assert found.cautions == found.guesses == []


def test_a_plan_against_itself_claims_nothing():
    found = report(LINE, TEN, TEN)
    assert {cell.change for cell in changes(found).values()} == {"="}
    assert "about as much" in found.summary
    assert (found.gains.shares, len(found.winners)) == ((0, 0), 1)


def test_the_summary_does_not_hide_those_who_get_no_train():
    found = report(LINE, TEN, every(LINE, 5, until=60))
    assert found.summary.endswith("get no train at all.")
    assert found.cautions[-1].startswith("“New” carries 600 fewer passengers.")
    assert (changes(found)["Mean wait"].verdict, changes(found)["Stranded"].verdict) == (0, -1)


def test_conflicts_in_either_plan_are_said():
    crowded = every(LINE, 2)
    assert changes(report(LINE, crowded, TEN))["Conflicts"].share is None
    assert report(LINE, crowded, TEN).cautions[0].startswith("“Today” breaks the rules")
    assert report(LINE, TEN, crowded).cautions[0].startswith("“New” breaks the rules")


def test_other_demand_is_said_and_is_no_gain():
    fewer = replace(LINE.demand, passengers=LINE.demand.passengers / 2)
    found = report(LINE, TEN, TEN, replace(LINE, demand=fewer))
    assert found.cautions[0].startswith("The demand differs: 1,200 and 600 journeys.")
    assert (changes(found)["Highest load"].share, changes(found)["Highest load"].verdict) == (
        -0.5,
        0,
    )


def test_the_same_journeys_in_another_order_are_the_same_demand():
    line = generated_line(1)
    rows = list(line.demand.rows())
    assert same_demand(line, replace(line, demand=Demand.from_rows(rows[::-1])))
    rows[0] = (*rows[0][:4], rows[0][4] + 1)
    assert not same_demand(line, replace(line, demand=Demand.from_rows(rows)))


def test_other_rules_and_rates_are_said():
    found = report(LINE, TEN, TEN, LINE.with_parameters(min_headway_s=90, train_cost_per_min=32))
    assert "rules differ (Shortest headway)" in found.cautions[0]
    assert "rates differ (Train running cost)" in found.cautions[1]
    assert changes(found)["Operating cost"].verdict == 0
    assert [row.label for row in found.assumed].count("Shortest headway (s)") == 1


def test_faster_timing_is_said():
    quick = [
        replace(s, run_up_s=s.run_up_s // 2, run_down_s=s.run_down_s // 2) for s in LINE.stations
    ]
    line = replace(LINE, stations=quick)
    assert "“New” are timed faster" in report(line, TEN, every(line, 10)).cautions[0]


def test_without_demand_nothing_is_said_of_passengers():
    found = report(replace(LINE, demand=Demand()), TEN, FIVE)
    assert "Passengers" not in found.summary and "Mean wait" not in changes(found)
    assert (found.winners, len(found.charts)) == ([], 2)


@pytest.mark.parametrize(
    ("part", "marked", "unmarked"),
    [
        (Assumed.UNITS, "Units", "Train-km"),
        (Assumed.EMPTY_RUNS, "Train-km", "Mean wait"),
        (Assumed.DISTANCES, "Train-km", "Units"),
    ],
)
def test_what_rests_on_a_guess_is_marked(part, marked, unmarked):
    found = report(LINE, TEN.assuming(part), FIVE)
    assert changes(found)[marked].marked_change.startswith("*")
    assert not changes(found)[marked].guessed and not changes(found)[unmarked].change_guessed
    assert found.guesses[0].startswith("* “Today”: ") and "“Today”.*" in found.summary


def test_estimated_demand_marks_the_passengers_figures():
    found = report(replace(LINE, demand=replace(LINE.demand, estimated=True)), TEN, FIVE)
    assert changes(found)["Mean wait"].guessed and not changes(found)["Units"].guessed
    assert found.winners[0].endswith("*") and len(found.guesses) == 1


def test_the_workbook_holds_numbers_and_keeps_names_as_text(tmp_path):
    line = plain_line(["=A1", "市场", "007"])
    before = every(line, 10).assuming(Assumed.UNITS)
    found = report(line, before, every(line, 5), names=("=1+1", "新"), currency="元")
    write_report_workbook(found, tmp_path / "r.xlsx")
    book = load_workbook(tmp_path / "r.xlsx")
    rows = {row[0].value: row[1:] for row in book["Summary"]}
    assert [cell.value for cell in rows["Units"]] == [13, 25, 12, 12 / 13]
    assert ["*" in cell.number_format for cell in rows["Units"]] == [True, False, True, True]
    assert rows["Mean wait (min)"][2].value == pytest.approx(-2.5)
    assert "Operating cost (元)" in rows and rows["Operation"][0].value == "=1+1"
    gains = {row[0]: row[1:3] for row in book["Who gains and who loses"].values}
    assert (gains["=A1"], gains["007"]) == ((-150, -150), (None, None))
    assert len(book["Hour by hour"]._charts) == 4
    assert not [c for sheet in book for row in sheet for c in row if c.data_type == "f"]


@given(st.integers(0, 999), st.booleans())
def test_any_two_plans_make_a_report(tmp_path, seed, same_line):
    line, other = mixed_line(seed), mixed_line(seed + (not same_line))
    found = report(line, wandering_trains(line, seed), wandering_trains(other, seed + 1, 2), other)
    assert 0 <= sum(found.gains.shares) <= 1 + 1e-9
    assert "nan" not in " ".join([found.summary, *found.changes, *found.winners])
    write_report_workbook(found, tmp_path / "r.xlsx")
