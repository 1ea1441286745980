"""`railplan check`: price a timetable and list its conflicts."""

import argparse
from pathlib import Path

from engine.cli.arguments.scenario import add_scenario_arguments, case_from
from engine.cli.console import tell
from engine.cli.reports.plan import print_json, print_summary
from engine.failures import ExitCode
from engine.formats.sources import load_timetable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser)
    parser.add_argument(
        "timetable", metavar="TIMETABLE", type=Path, help="a CSV, a workbook or a .railplan file"
    )


def run(args: argparse.Namespace) -> int:
    scenario = case_from(args).scenario
    timetable = load_timetable(args.timetable, scenario, notify=tell)
    from engine.evaluation import evaluate  # Loading numba is slow, so not before it is needed.

    evaluation = evaluate(scenario, timetable)
    if args.json:
        print_json(evaluation, {})
    else:
        print_summary(evaluation, args.currency)
    return ExitCode.CONFLICTS if evaluation.conflicts else ExitCode.DONE
