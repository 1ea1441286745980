"""What the commands that import one table share: their flags, reading, and the report."""

import argparse
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from engine.cli.arguments.files import same_file
from engine.cli.console import progress_bar
from engine.errors import InputError, Problem
from engine.formats.atomic import check_writable
from engine.formats.imports.kinds import what_it_seems
from engine.formats.imports.scenario.reader import line_in
from engine.formats.inference.shape.line import BeyondTheModel
from engine.formats.sources import load_scenario
from engine.formats.tables.columns.headers import Role
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, NotRecognised, Question, Reading, listed
from engine.formats.tables.words import key

Table = TypeVar("Table")

# How to answer a reader's question or doubt on the command line, by its topic.
_ANSWERS = {
    "encoding": "Name the encoding with --encoding, as in --encoding cp932.",
    "decimal": "Name the decimal mark with --decimal point or --decimal comma.",
    "day": "Choose one with --day.",
    "layout": "If that is wrong, use --layout, or add a header row.",
    "origins": "If that is wrong, use --origins columns.",
    "span": "For other times, use --from and --to.",
    "headway": "If that is wrong, write the headways in seconds, in a column headed “Headway (s)”.",
    "direction": "If that is wrong, give every row its direction.",
    "repeats": "Choose one with --day, or add them up with --add-up COLUMN.",
    "columns": "To name a column, use --column NAME=HEADER.",
    "duration": "If that is wrong, write the durations in seconds.",
    "metres": "If that is wrong, put the unit in the heading, as in “Distance (km)”.",
    "minutes": "If that is wrong, put the unit in the heading, as in “Running time (s)”.",
    "summed": "If that is wrong, give each section's time on the row of its first station.",
    "dates": "If that is wrong, write the dates as 2030-01-31.",
    "stations": "If they are not, use --column, --header-row or --layout.",
    "totals": "If it is a station, give a --scenario that has it.",
}
UTC_ANSWER = "To move them, use --utc-offset, as in --utc-offset +05:30."
_OFFSET = re.compile(r"(?P<sign>[-+−]?)(?P<hours>\d\d?)(?::?(?P<minutes>[0-5]\d))?")
_LARGEST_OFFSET_H = 14
_DECIMALS = {"point": ".", "comma": ","}


def add_table_arguments(
    parser: argparse.ArgumentParser,
    layouts: dict[str, str],
    roles: Iterable[Role],
    *,
    has_decimals: bool,
) -> None:
    names = list(dict.fromkeys(role.name for role in roles))
    parser.set_defaults(layout="", day=[], add_up=[], decimal=None, roles=names)
    parser.add_argument("file", metavar="FILE", type=Path, help="xlsx, xls, ods, CSV or TSV")
    parser.add_argument("--out", required=True, metavar="FILE.csv", type=Path)
    parser.add_argument(
        "--sheet", action="append", default=[], help="a sheet's name or number; may be repeated"
    )
    parser.add_argument(
        "--scenario", help="match names with this scenario's stations, and use its day and depots"
    )
    if layouts:
        parser.add_argument(
            "--layout",
            choices=layouts,
            default="",
            help="the table's layout, if it is not detected",
        )
    parser.add_argument("--encoding", default="", help="a text file's encoding, if it is unclear")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="NAME=HEADER",
        help=f"a column's header or letter, or none; may be repeated. NAME is {', '.join(names)}",
    )
    parser.add_argument(
        "--header-row", type=int, metavar="N", help="the header's row, from 1; 0 if there is none"
    )
    parser.add_argument("--day", action="append", help="the date or day type, if there are several")
    parser.add_argument(
        "--add-up",
        action="append",
        metavar="COLUMN",
        help="add up the rows for all values of this column; may be repeated",
    )
    if has_decimals:
        parser.add_argument("--decimal", choices=_DECIMALS, help="the decimal mark, if unclear")


def add_misfits_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--leave-out-misfits",
        action="store_true",
        help="if the trips make no one line, read those that do and name the others",
    )


def add_utc_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--utc-offset",
        metavar="+HH:MM",
        help="local time's offset from UTC; west of it, write --utc-offset=-05:00",
    )


def utc_offset(args: argparse.Namespace) -> int | None:
    if args.utc_offset is None:
        return None
    parts = _OFFSET.fullmatch(args.utc_offset.strip())
    if not parts or int(parts["hours"]) > _LARGEST_OFFSET_H:
        raise InputError("--utc-offset takes hours and minutes, such as +05:30.")
    seconds = int(parts["hours"]) * 3600 + int(parts["minutes"] or 0) * 60
    return seconds if parts["sign"] in ("", "+") else -seconds


@contextmanager
def offering_to_leave_out_misfits() -> Iterator[None]:
    try:
        yield
    except BeyondTheModel as error:
        hint = "To read the other trips without these, add --leave-out-misfits."
        raise InputError(*error.problems, hint) from None


def read_table(
    args: argparse.Namespace,
    choices: Choices,
    read: Callable[[Book, Reading, ReadMonitor], Table],
    answers: Mapping[str, str] | None = None,
) -> tuple[Table, Reading]:
    """Read `args.file` with `read`. `answers` add the command's own to `_ANSWERS`."""
    _check_output(args.out, args.file)
    choices = replace(
        choices,
        sheets=tuple(args.sheet),
        layout=args.layout,
        day=args.day[-1] if args.day else "",
        days=tuple(args.day),
        added_up=tuple(args.add_up),
        titles=dict(_named_column(text, args.roles) for text in args.column),
        header_row=None if args.header_row is None else max(args.header_row, 0) - 1,
        decimal=_DECIMALS.get(args.decimal, ""),
    )
    book = Book(args.file, args.encoding)
    scenario = load_scenario(args.scenario) if args.scenario else line_in(book)
    reading = Reading(choices, scenario)
    try:
        with progress_bar("Reading") as show:
            table = read(book, reading, ReadMonitor(show))
    except Question as question:
        raise InputError(*question.problems, _answer(question.topic, answers)) from None
    except NotRecognised as refusal:
        hints = [*what_it_seems(book, reading, args.table), _ANSWERS["columns"]]
        raise InputError(*refusal.problems, *hints) from None
    if unread := [name for name in book.names if name not in reading.found.sheets]:
        reading.note(f"Sheets that were not read (see --sheet): {listed(unread)}.")
    return table, reading


def _answer(topic: str, own: Mapping[str, str] | None) -> str:
    return (own or {}).get(topic) or _ANSWERS.get(topic, "")


def _named_column(text: str, roles: Sequence[str]) -> tuple[str, str]:
    name, equals, title = text.partition("=")
    role = next((role for role in roles if key(role) == key(name)), "")
    if not (role and equals):
        raise InputError(f"--column {text}: write NAME=HEADER, where NAME is {', '.join(roles)}.")
    return role, title.strip()


def _check_output(out: Path, source: Path) -> None:
    if out.suffix.lower() != ".csv":
        raise InputError(Problem("The file's name must end in .csv.", file=str(out)))
    check_writable(out)
    if out.exists() and same_file(out, source):
        raise InputError(Problem("This is the file being read. Give another name.", file=str(out)))


def print_import(
    summary: str,
    layouts: dict[str, str],
    reading: Reading,
    out: Path,
    answers: Mapping[str, str] | None = None,
) -> None:
    found = reading.found
    sheets = f" from sheet {listed(found.sheets)}" if any(found.sheets) else ""
    layout = f" ({layouts[found.layout].lower()})" if layouts else ""
    print(f"Read{sheets}{layout}: {summary}")
    for note in reading.notes:
        print(note)
    for topic, doubt in reading.doubts.items():
        print(f"Check: {doubt} {_answer(topic, answers)}".rstrip())
    print(f"Wrote {out}.")
