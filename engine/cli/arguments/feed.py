"""The flags of a GTFS feed: its operator, and the scenarios that it holds."""

import argparse
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from engine.cli.arguments.edition import edition_from
from engine.cli.arguments.files import same_file
from engine.cli.arguments.numbering import renumbered_on_request
from engine.cli.console import tell
from engine.errors import InputError
from engine.formats.gtfs.writing.agency import Agency
from engine.formats.sources import PROJECT_SUFFIX, load_case, load_project, with_timetable_from
from engine.model.edition import parse_weekdays
from engine.model.project import Case


def add_feed_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(
        "GTFS",
        "A feed needs the first three of these, both dates, and lat and lon for every station.",
    )
    group.add_argument("--agency-name", metavar="NAME", default="", help="the operator's name")
    group.add_argument("--agency-url", metavar="URL", default="", help="the operator's web address")
    group.add_argument(
        "--timezone", metavar="ZONE", default="", help="the line's, such as Asia/Kolkata"
    )
    group.add_argument(
        "--add",
        nargs=3,
        action="append",
        default=[],
        metavar=("SCENARIO", "TIMETABLE", "DAYS"),
        help="a further timetable for the feed, and its days, such as sat; may be repeated",
    )
    group.add_argument(
        "--include",
        action="append",
        default=[],
        metavar="NAME[=DAYS]",
        help="a scenario of the project, to go into the feed in place of the current one, as in "
        "--include Saturday=sat; may be repeated",
    )


def agency_from(args: argparse.Namespace) -> Agency:
    return Agency(agency_name=args.agency_name, agency_url=args.agency_url, timezone=args.timezone)


def included_cases(args: argparse.Namespace) -> Iterator[Case]:
    """Those of --include."""
    is_project = Path(args.scenario).suffix.lower() == PROJECT_SUFFIX
    if not (is_project and same_file(args.scenario, args.timetable)):
        raise InputError("--include needs one .railplan file as both SCENARIO and TIMETABLE.")
    if args.weekdays:
        raise InputError("With --include, give the days there, as in --include Saturday=sat.")
    cases = {case.name: case for case in load_project(args.scenario).cases}
    for text in args.include:
        name, _, days = text.rpartition("=") if text not in cases else (text, "", "")
        if name not in cases:
            known = ", ".join(cases)
            raise InputError(
                f"--include: There is no scenario “{name or text}”. There are: {known}."
            )
        yield _for_feed(args, cases[name], days, "--include")


def added_cases(args: argparse.Namespace) -> Iterator[Case]:
    """Those of --add. Each goes by its timetable's file, as their scenarios may be one."""
    for scenario, timetable, days in args.add:
        case = with_timetable_from(timetable, load_case(scenario, tell), tell)
        yield _for_feed(args, replace(case, name=timetable), days, "--add")


def _for_feed(args: argparse.Namespace, case: Case, days: str, flag: str) -> Case:
    try:
        weekdays = parse_weekdays(days) if days else None
        edition = edition_from(args, case.edition, weekdays)
    except InputError as error:
        raise InputError(f"{flag} {case.name}: {error}") from None
    return replace(
        case, timetable=renumbered_on_request(args, case, case.timetable), edition=edition
    )
