"""Several plans on the same days: in the report, and in the study of a margin."""

import json
from dataclasses import replace

from engine import StressOptions, evaluate
from engine.cli.main import main
from engine.comparison.report import NamedPlan, report_on
from engine.comparison.with_delays import rows_with_delays
from engine.formats.project_file import write_project
from engine.model.project import Case, DemandDay, Project
from engine.stress.trials import run_trials, trials_of
from tests.stressed import shuttle

SCENARIO, PLAN = shuttle()
ROUGH = StressOptions(dwell_delay_share=0.5, dwell_delay_s=40, days=20)
BASE = Case("Base", SCENARIO, PLAN, days=(DemandDay("Monday", SCENARIO.demand),), stress=ROUGH)
BUSY = replace(SCENARIO, demand=SCENARIO.demand + SCENARIO.demand + SCENARIO.demand)


def test_observed_days_do_not_hide_a_difference_in_demand():
    cases = [BASE, Case("Growth", BUSY, PLAN)]
    assert [trial.days for trial in trials_of([BASE, BASE], BASE)] == [BASE.days] * 2
    trials = trials_of(cases, BASE)
    assert [(trial.options, trial.days) for trial in trials] == [(ROUGH, ())] * 2
    left_behind = rows_with_delays([SCENARIO, BUSY], run_trials(trials)).rows[-1].cells[1]
    assert (left_behind.difference > 0, left_behind.verdict) == (True, 0)


def test_the_report_warns_where_conflicts_cost_punctuality():
    hasty = replace(BASE, timetable=PLAN.with_trips([PLAN.trip("D4").shifted(-150)]))
    plans = (NamedPlan(n, evaluate(SCENARIO, c.timetable)) for n, c in [("A", hasty), ("B", BASE)])
    report = report_on(*plans, tested=run_trials(trials_of([hasty, BASE], BASE)))
    assert "“A” has conflicts that make it up to 1:30 late" in report.cautions[-1]
    assert report.figures[-1].rows[0].cells[1].verdict == 1


def test_the_commands_test_what_they_compare_and_a_margin_that_they_vary(tmp_path, capsys):
    write_project(Project([BASE]), path := str(tmp_path / "a.railplan"))

    def printed(*arguments):
        assert main([*arguments, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    both = printed("compare", path, path, path)
    assert both["a"]["stress"] == both["b"]["stress"]
    assert both["a"]["stress"]["delay_min"] == printed("stress", path, path)["delay_min"] > 0
    assert printed("compare", path, path, path, "--days", "0")["a"]["stress"] is None
    tight, slack = printed("sweep", path, "--vary", "run_margin=0,0.4", "--moves", "50")["points"]
    assert tight["punctuality_percent"] < slack["punctuality_percent"]
