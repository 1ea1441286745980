"""`railplan compare`: what changes from one timetable to another, as a report."""

import argparse
import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from engine.cli.arguments.files import refuse_overwriting
from engine.cli.arguments.scenario import add_scenario_arguments, case_from
from engine.cli.arguments.values import value_of as typed_value
from engine.cli.console import progress_bar, tell
from engine.cli.pdf import write_pdf
from engine.cli.reports.plan import described_plan
from engine.cli.reports.table import print_table
from engine.errors import InputError, Problem
from engine.failures import ExitCode
from engine.formats.atomic import check_writable
from engine.formats.sources import PROJECT_SUFFIX, load_service_plan, load_timetable
from engine.model.fields import fields_of
from engine.model.project import Case
from engine.model.stress import StressOptions
from engine.stress.result import StressResult
from engine.stress.trials import Trial, run_trials

if TYPE_CHECKING:
    from engine.comparison.report import NamedPlan, Report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser)
    forms = "a CSV, a workbook or a .railplan file"
    parser.add_argument("a", metavar="A", type=Path, help=f"the timetable before: {forms}")
    parser.add_argument("b", metavar="B", type=Path, help="the timetable after")
    parser.add_argument("--out", metavar="FILE", type=Path, help="the report: .pdf or .xlsx")
    parser.add_argument(
        "--names", nargs=2, metavar="NAME", help="what to call A and B; by default their files'"
    )
    parser.add_argument(
        "--days", metavar="N", help="random days on which to stress test both; 0 for no test"
    )


def run(args: argparse.Namespace) -> int:
    if args.out:
        if args.out.suffix.lower() not in (".pdf", ".xlsx"):
            raise InputError(f"{args.out}: The name must end in .pdf or .xlsx.")
        refuse_overwriting("--out", args.out, {"SCENARIO": args.scenario, "A": args.a, "B": args.b})
        check_writable(args.out)
    case, (a, b) = case_from(args), args.names or _names(args.a, args.b)
    before, after = _load_plan(a, args.a, case), _load_plan(b, args.b, case)
    from engine.comparison.report import report_on

    tested = _stress_tested(case, (before, after), args.days)
    report = report_on(before, after, args.currency, tested)
    if args.out:
        _write_report(report, args.out)
    if args.json:
        print(json.dumps(_described(report, args.currency, tested), indent=1))
    else:
        _print_report(report, tested)
        if args.out:
            print(f"\nWrote the report to {args.out}.")
    return ExitCode.DONE


def _names(a: Path, b: Path) -> tuple[str, str]:
    """The shortest part of the paths that tells them apart."""
    a, b = a.absolute(), b.absolute()
    options = [(a.stem, b.stem), (a.name, b.name), (a.parent.name, b.parent.name)]
    return next((names for names in options if names[0] != names[1] and all(names)), ("A", "B"))


def _load_plan(name: str, path: Path, case: Case) -> "NamedPlan":
    timetable = load_timetable(path, case.scenario, notify=lambda note: tell(f"{name}: {note}"))
    service = case.service  # The report uses it only if the timetable keeps to it.
    if path.suffix.lower() in (".xlsx", PROJECT_SUFFIX):
        with suppress(InputError):  # Most have none, and the bands are then read off the trips.
            service = load_service_plan(path, case.scenario)
    from engine.comparison.report import NamedPlan
    from engine.evaluation import evaluate  # Loading numba is slow, so not before it is needed.

    case.scenario.require_complete()
    try:
        return NamedPlan(name, evaluate(case.scenario, timetable), service)
    except InputError as error:  # Say which of the two does not fit the line.
        raise InputError(*(Problem(p.message, file=str(path)) for p in error.problems)) from None


def _stress_tested(
    case: Case, plans: "Sequence[NamedPlan]", days: str | None
) -> list[StressResult]:
    if days == "0":
        return []
    options = case.stress
    if days is not None:
        options = replace(options, days=typed_value("days", days, fields_of(StressOptions)))
    timetables = (plan.evaluation.timetable for plan in plans)
    with progress_bar("Running") as show:
        return run_trials([Trial(case.scenario, t, options, case.days) for t in timetables], show)


def _write_report(report: "Report", path: Path) -> None:
    if path.suffix.lower() == ".pdf":
        write_pdf("report", report, path)
    else:
        from engine.formats.workbook.comparison import write_report_workbook

        write_report_workbook(report, path)


def _print_report(report: "Report", tested: list[StressResult]) -> None:
    from engine.comparison.with_delays import delay_notes

    print(report.summary, *report.cautions, sep="\n")
    lines: list[tuple[str, ...]] = [("", *report.names, "Change")]
    for row in (row for group in report.figures for row in group.rows):
        before, after = row.cells
        lines.append((row.label, before.marked, after.marked, after.marked_change))
    print()
    print_table(lines)
    if notes := [*report.winners, *report.guesses, *delay_notes(tested)]:
        print("", *notes, sep="\n")


def _described(report: "Report", currency: str, tested: list[StressResult]) -> dict[str, object]:
    from engine.comparison.guesses import rests_on_guess
    from engine.wording.figures import FIGURES, value_of

    plans = {}
    for side, name, plan in zip("ab", report.names, report.plans, strict=True):
        guessed = [key for key in FIGURES if rests_on_guess(key, plan)]
        figures = {key: value_of(key, plan) for key in FIGURES if key != "conflicts"}
        plans[side] = {"name": name} | described_plan(plan, {}) | figures | {"guessed": guessed}
    for k, side in enumerate("ab"):
        plans[side]["stress"] = tested[k].mean._asdict() if tested else None
    a, b = report.plans
    gain, lose = report.gains.shares
    return plans | {
        "change": {key: value_of(key, b) - value_of(key, a) for key in FIGURES},
        "share_gaining": gain,
        "share_losing": lose,
        "summary": report.summary,
        "cautions": report.cautions,
        "currency": currency,
    }
