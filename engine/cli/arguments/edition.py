"""The flags that say what a timetable is called and when it holds."""

import argparse
from dataclasses import fields, replace

from engine.cli.arguments.values import iso_date
from engine.errors import InputError, Problem
from engine.model.edition import Edition, parse_weekdays


def add_edition_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(
        "name, version and dates",
        "They stand on every printed page, and go into a GTFS feed. What is not given is as the "
        "project or workbook has it.",
    )
    group.add_argument("--name", metavar="NAME", help="the scenario's, such as Weekday")
    group.add_argument(
        "--line-name", "--route-name", metavar="NAME", help="by default made of its stations' names"
    )
    group.add_argument("--version", metavar="TEXT", help="the timetable's, such as 3 or 2030-A")
    group.add_argument("--start-date", metavar="YYYY-MM-DD", type=iso_date, help="the first date")
    group.add_argument("--end-date", metavar="YYYY-MM-DD", type=iso_date, help="the last date")
    group.add_argument(
        "--weekdays",
        metavar="DAYS",
        type=_weekdays,
        help="such as mon-fri or sat,sun; by default every day",
    )


def edition_from(args: argparse.Namespace, saved: Edition, days: frozenset[int] | None) -> Edition:
    """The `saved` edition as the flags change it. `days` stand in for --weekdays."""
    given = {field.name: getattr(args, field.name) for field in fields(Edition)}
    given["weekdays"] = days
    try:
        return replace(saved, **{name: value for name, value in given.items() if value is not None})
    except InputError as error:
        raise InputError(*map(with_flag, error.problems)) from None


def with_flag(problem: Problem) -> Problem:
    """With the flag in front that sets the field at fault, if the problem names one."""
    flag = f"--{problem.column.replace('_', '-')}: " if problem.column else ""
    return replace(problem, message=flag + problem.message)


def _weekdays(text: str) -> frozenset[int]:
    try:
        return parse_weekdays(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
