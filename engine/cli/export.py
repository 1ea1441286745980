"""`railplan export`: a timetable as a workbook, a PDF, a clean CSV or a GTFS feed."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from engine.cli.arguments.edition import add_edition_arguments, edition_from, with_flag
from engine.cli.arguments.feed import add_feed_arguments, added_cases, agency_from, included_cases
from engine.cli.arguments.files import same_file
from engine.cli.arguments.numbering import add_numbering_arguments, renumbered_on_request
from engine.cli.arguments.printing import add_printing_arguments, printout_from
from engine.cli.arguments.scenario import add_scenario_arguments, case_from
from engine.cli.console import tell
from engine.cli.pdf import write_pdf
from engine.cli.reports.plan import print_json
from engine.errors import InputError
from engine.formats.atomic import check_writable
from engine.formats.gtfs.writing.writer import write_feed
from engine.formats.outputs import write_timetable
from engine.formats.sources import with_timetable_from
from engine.model.project import Case
from engine.model.service import ServicePlan

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_SUFFIXES = (".xlsx", ".pdf", ".csv", ".zip")
# Flags that would otherwise be dropped without a word, with the only kind of file that they suit.
_ONLY_FOR = {"print": ".pdf", "station": ".pdf", "paper": ".pdf", "add": ".zip", "include": ".zip"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser)
    parser.add_argument(
        "timetable", metavar="TIMETABLE", type=Path, help="a CSV, a workbook or a .railplan file"
    )
    parser.add_argument(
        "--out",
        required=True,
        metavar="FILE",
        type=Path,
        help=".xlsx, .pdf, .csv, or .zip for GTFS",
    )
    add_edition_arguments(parser)
    add_printing_arguments(parser)
    add_feed_arguments(parser)
    add_numbering_arguments(parser)


def run(args: argparse.Namespace) -> int:
    suffix = _checked_suffix(args)
    cases = [*(included_cases(args) if args.include else [_case(args)]), *added_cases(args)]
    from engine.evaluation import evaluate  # Loading numba is slow, so not before it is needed.

    if suffix == ".zip":
        _write_feed(cases, args)
    plans = [evaluate(case.scenario, case.timetable) for case in cases]
    if suffix != ".zip":
        _write_plan(cases[0], plans[0], args)
    if args.json:
        print_json(plans[0], {})
    else:
        print(f"Wrote {sum(len(case.timetable) for case in cases):,} trips to {args.out}.")
    for case, plan in zip(cases, plans, strict=True):
        if count := len(plan.conflicts):
            which = f"The plan “{case.name}”" if len(cases) > 1 else "The plan"
            tell(f"{which} has conflicts ({count:,}); railplan check lists them.")
    return 0


def _checked_suffix(args: argparse.Namespace) -> str:
    suffix = args.out.suffix.lower()
    if suffix not in _SUFFIXES:
        raise InputError(f"{args.out}: The name must end in .xlsx, .pdf, .csv, or .zip for GTFS.")
    for flag, only_for in _ONLY_FOR.items():
        if getattr(args, flag) and suffix != only_for:
            raise InputError(f"--{flag} needs an --out that ends in {only_for}.")
    check_writable(args.out)
    return suffix


def _case(args: argparse.Namespace) -> Case:
    """SCENARIO with TIMETABLE, as the flags change them."""
    case = with_timetable_from(args.timetable, case_from(args), tell)
    # A service plan says nothing about a timetable from elsewhere.
    together = any(same_file(args.scenario, p) for p in (args.timetable, args.timetable.parent))
    return replace(
        case,
        name=args.name or (str(args.timetable) if args.add else case.name),
        timetable=renumbered_on_request(args, case, case.timetable),
        service=case.service if together else ServicePlan(),
        edition=edition_from(args, case.edition, args.weekdays),
    )


def _write_plan(case: Case, plan: "Evaluation", args: argparse.Namespace) -> None:
    if args.out.suffix.lower() == ".pdf":
        write_pdf("printout", printout_from(args, case, plan), args.out)
    else:
        write_timetable(
            plan,
            args.out,
            service=case.service,
            currency=args.currency,
            name=case.name,
            edition=case.edition,
        )


def _write_feed(cases: Sequence[Case], args: argparse.Namespace) -> None:
    try:
        write_feed(cases, agency_from(args), args.out)
    except InputError as error:
        raise InputError("No feed was written.", *map(with_flag, error.problems)) from None
