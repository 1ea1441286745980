"""`railplan export`: a timetable as a workbook, a clean CSV or a GTFS feed."""

import argparse
from dataclasses import fields, replace
from pathlib import Path

from engine.cli.arguments.files import same_file
from engine.cli.arguments.numbering import add_numbering_arguments, renumbered_on_request
from engine.cli.arguments.scenario import add_scenario_arguments, case_from
from engine.cli.arguments.values import iso_date
from engine.cli.console import tell
from engine.cli.reports.plan import print_json
from engine.errors import InputError, Problem
from engine.formats.gtfs.calendar import WEEKDAYS
from engine.formats.gtfs.publication import Publication
from engine.formats.gtfs.writer import write_gtfs
from engine.formats.outputs import write_timetable
from engine.formats.sources import load_timetable
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser)
    parser.add_argument(
        "timetable", metavar="TIMETABLE", type=Path, help="a CSV, a workbook or a .railplan file"
    )
    parser.add_argument(
        "--out", required=True, metavar="FILE", type=Path, help=".xlsx, .csv, or .zip for GTFS"
    )
    gtfs = parser.add_argument_group(
        "GTFS", "A feed needs the first five of these, and lat and lon for every station."
    )
    gtfs.add_argument("--agency-name", metavar="NAME", help="the operator's name")
    gtfs.add_argument("--agency-url", metavar="URL", help="the operator's web address")
    gtfs.add_argument("--timezone", metavar="ZONE", help="the line's, such as Asia/Kolkata")
    gtfs.add_argument("--start-date", metavar="YYYY-MM-DD", type=iso_date, help="the first date")
    gtfs.add_argument("--end-date", metavar="YYYY-MM-DD", type=iso_date, help="the last date")
    gtfs.add_argument(
        "--weekdays", metavar="DAYS", type=_weekdays, help="such as sat,sun; by default every day"
    )
    gtfs.add_argument("--route-name", metavar="NAME", help="by default made of its stations' names")
    add_numbering_arguments(parser)


def run(args: argparse.Namespace) -> int:
    suffix = args.out.suffix.lower()
    if suffix not in (".xlsx", ".csv", ".zip"):
        raise InputError(f"{args.out}: The name must end in .xlsx, .csv, or .zip for GTFS.")
    case = case_from(args)
    scenario = case.scenario
    timetable = load_timetable(args.timetable, scenario, notify=tell)
    timetable = renumbered_on_request(args, case, timetable)
    from engine.evaluation import evaluate  # Loading numba is slow, so not before it is needed.

    evaluation = evaluate(scenario, timetable)
    if suffix == ".zip":
        _write_feed(scenario, timetable, args)
    else:
        # A service plan says nothing about a timetable from elsewhere.
        together = any(same_file(args.scenario, p) for p in (args.timetable, args.timetable.parent))
        service = case.service if together else None
        write_timetable(evaluation, args.out, service=service, currency=args.currency)
    if args.json:
        print_json(evaluation, {})
    else:
        print(f"Wrote {len(timetable):,} trips to {args.out}.")
    if count := len(evaluation.conflicts):
        tell(f"The plan has conflicts ({count:,}); railplan check lists them.")
    return 0


def _write_feed(scenario: Scenario, timetable: Timetable, args: argparse.Namespace) -> None:
    given = {field.name: getattr(args, field.name) for field in fields(Publication)}
    publication = Publication(**{name: value for name, value in given.items() if value is not None})

    def with_flag(problem: Problem) -> Problem:
        flag = f"--{problem.column.replace('_', '-')}: " if problem.column in given else ""
        return replace(problem, message=flag + problem.message)

    try:
        write_gtfs(scenario, timetable, publication, args.out)
    except InputError as error:
        raise InputError("No feed was written.", *map(with_flag, error.problems)) from None


def _weekdays(text: str) -> frozenset[int]:
    numbers = {key: number for number, name in enumerate(WEEKDAYS) for key in (name, name[:3])}
    try:
        return frozenset(numbers[day.strip()] for day in text.lower().split(","))
    except KeyError:
        raise argparse.ArgumentTypeError(f"“{text}” is not a list such as mon,tue,wed") from None
