"""`railplan build`: the whole day that a service plan describes."""

import argparse
from dataclasses import replace
from pathlib import Path

from engine.cli.arguments.files import add_plan_arguments, load_start, refuse_overwriting, same_file
from engine.cli.arguments.numbering import add_numbering_arguments, numbered, numbering_from
from engine.cli.arguments.scenario import add_scenario_arguments, case_from
from engine.cli.console import progress_bar, tell
from engine.cli.reports.plan import described_bands, print_bands, print_json, print_summary
from engine.failures import ExitCode
from engine.formats.outputs import check_output, write_timetable
from engine.formats.sources import load_service_plan


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenario_arguments(parser)
    parser.add_argument(
        "service",
        metavar="SERVICE",
        type=Path,
        help="a table of bands and their routes: a CSV, a workbook or a .railplan file",
    )
    add_plan_arguments(parser, start="a timetable whose pinned trips stay")
    add_numbering_arguments(parser)


def run(args: argparse.Namespace) -> int:
    notes: list[str] = []

    def note(text: str) -> None:
        notes.append(text)
        tell(text)

    case = case_from(args)
    scenario, numbering = case.scenario, numbering_from(args, case.numbering) or case.numbering
    check_output(args.out, scenario)
    if not same_file(args.service, args.scenario):  # A whole workbook is written whole again.
        refuse_overwriting("--out", args.out, {"SERVICE": args.service})
    service = load_service_plan(args.service, scenario, notify=note)
    start = load_start(args.start, args.pin, scenario)
    with progress_bar("Building") as show:
        show(0.0, "the first run compiles for a minute or so")
        from engine.search.service.building.builder import (
            build_timetable,  # Loads numba, which is slow.
        )

        built = build_timetable(scenario, service, start=start)
    built = replace(built, evaluation=numbered(built.evaluation, numbering))
    write_timetable(
        built.evaluation,
        args.out,
        service=service,
        currency=args.currency,
        name=case.name,
        edition=case.edition,
    )
    for text in built.notes:
        note(text)
    if args.json:
        print_json(built.evaluation, {"service": described_bands(service), "notes": notes})
    else:
        print_summary(built.evaluation, args.currency)
        print_bands(service)
        print(f"Wrote {args.out}.")
    return ExitCode.DONE
