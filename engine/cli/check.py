"""`railplan check`: price a timetable and list its conflicts."""

import argparse
from pathlib import Path
from typing import Any

from engine.cli.common import add_scenario_arguments, case_from, tell
from engine.cli.report import print_json, print_summary
from engine.formats.sources import load_timetable


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("check", help="price a timetable and list its conflicts")
    add_scenario_arguments(parser)
    parser.add_argument(
        "timetable", metavar="TIMETABLE", type=Path, help="a CSV, a workbook or a .railplan file"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    scenario = case_from(args).scenario
    timetable = load_timetable(args.timetable, scenario, notify=tell)
    from engine.evaluation import evaluate  # Loading numba is slow, so not before it is needed.

    evaluation = evaluate(scenario, timetable)
    if args.json:
        print_json(evaluation, {})
    else:
        print_summary(evaluation, args.currency)
    return 1 if evaluation.conflicts else 0
