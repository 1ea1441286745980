"""What the commands that import one table share: their flags, reading, and the report."""

import argparse
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from engine.cli.common import progress_bar
from engine.errors import InputError, Problem
from engine.formats.atomic import check_writable
from engine.formats.imports.scenario import line_in
from engine.formats.inference.line import BeyondTheModel
from engine.formats.sources import load_scenario
from engine.formats.tables.book import Book
from engine.formats.tables.reading import Choices, Question, Reading, listed
from engine.formats.tables.watch import Watch

Table = TypeVar("Table")

_ANSWERS = {
    "encoding": "Name the encoding with --encoding, as in --encoding cp932.",
    "decimal": "Name the decimal mark with --decimal point or --decimal comma.",
    "day": "Choose one with --day.",
    "layout": "If that is wrong, use --layout, or add a header row.",
    "origins": "If that is wrong, use --origins columns.",
    "span": "For other times, use --from and --to.",
    "headway": "If that is wrong, write the headways in seconds, under the title headway_s.",
    "direction": "If that is wrong, give every row its direction.",
    "routes": "",
}
_DECIMALS = {"point": ".", "comma": ","}


def add_table_arguments(
    parser: argparse.ArgumentParser, layouts: dict[str, str], *, days: bool, numbers: bool
) -> None:
    """`days` and `numbers` say whether the table can hold several days, and decimals."""
    parser.set_defaults(layout="", day="", decimal=None)
    parser.add_argument("file", metavar="FILE", type=Path, help="xlsx, xls, ods, CSV or TSV")
    parser.add_argument("--out", required=True, metavar="FILE.csv", type=Path)
    parser.add_argument(
        "--sheet", action="append", default=[], help="its name or number; may be repeated"
    )
    parser.add_argument(
        "--scenario", help="match names with this scenario's stations, and use its day and depots"
    )
    if layouts:
        parser.add_argument("--layout", choices=layouts, default="", help="if it is not detected")
    parser.add_argument("--encoding", default="", help="of a text file, if it is unclear")
    if days:
        parser.add_argument("--day", default="", help="the date or day type, if there are several")
    if numbers:
        parser.add_argument("--decimal", choices=_DECIMALS, help="the decimal mark, if unclear")


def add_misfits_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--leave-out-misfits",
        action="store_true",
        help="if the trips make no one line, read those that do and name the others",
    )


@contextmanager
def offering_to_leave_out_misfits() -> Iterator[None]:
    try:
        yield
    except BeyondTheModel as error:
        hint = "To read the other trips without these, add --leave-out-misfits."
        raise InputError(*error.problems, hint) from None


def read_table(
    args: argparse.Namespace, choices: Choices, read: Callable[[Book, Reading, Watch], Table]
) -> tuple[Table, Reading]:
    _check_output(args.out, args.file)
    choices = replace(
        choices,
        sheets=tuple(args.sheet),
        layout=args.layout,
        day=args.day,
        decimal=_DECIMALS.get(args.decimal, ""),
    )
    book = Book(args.file, args.encoding)
    scenario = load_scenario(args.scenario) if args.scenario else line_in(book)
    reading = Reading(choices, scenario)
    try:
        with progress_bar("Reading") as show:
            table = read(book, reading, Watch(show))
    except Question as question:
        raise InputError(*question.problems, _ANSWERS[question.topic]) from None
    if unread := [name for name in book.names if name not in reading.found.sheets]:
        reading.note(f"Sheets that were not read (see --sheet): {listed(unread)}.")
    return table, reading


def _check_output(out: Path, source: Path) -> None:
    if out.suffix.lower() != ".csv":
        raise InputError(Problem("The file's name must end in .csv.", file=str(out)))
    check_writable(out)
    if out.exists() and source.exists() and out.samefile(source):
        raise InputError(Problem("This is the file being read. Give another name.", file=str(out)))


def report(summary: str, layouts: dict[str, str], reading: Reading, out: Path) -> None:
    found = reading.found
    sheets = f" from sheet {listed(found.sheets)}" if any(found.sheets) else ""
    layout = f" ({layouts[found.layout].lower()})" if layouts else ""
    print(f"Read{sheets}{layout}: {summary}")
    for note in reading.notes:
        print(note)
    for topic, doubt in reading.doubts.items():
        print(f"Check: {doubt} {_ANSWERS[topic]}".rstrip())
    print(f"Wrote {out}.")
