"""`railplan import`: an operator's timetable, demand or GTFS feed as clean CSV files."""

import argparse
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from engine.cli import import_gtfs
from engine.cli.common import progress_bar
from engine.errors import InputError, Problem
from engine.formats.atomic import check_writable
from engine.formats.clean_csv import write_demand_csv, write_timetable_csv
from engine.formats.imports.demand import reader as demand_reader
from engine.formats.imports.demand.axes import COLUMNS, ROWS
from engine.formats.imports.scenario import line_in
from engine.formats.imports.summaries import demand_summary, timetable_summary
from engine.formats.imports.timetable import reader as timetable_reader
from engine.formats.imports.timetable.duties import with_duties
from engine.formats.sources import load_scenario
from engine.formats.tables.book import Book
from engine.formats.tables.reading import Choices, Question, Reading, listed
from engine.formats.tables.watch import Watch
from engine.model.clock import parse_clock

Table = TypeVar("Table")

_ANSWERS = {
    "encoding": "Name the encoding with --encoding, as in --encoding cp932.",
    "decimal": "Name the decimal mark with --decimal point or --decimal comma.",
    "day": "Choose one with --day.",
    "layout": "If that is wrong, use --layout, or add a header row.",
    "origins": "If that is wrong, use --origins columns.",
    "span": "For other times, use --from and --to.",
}
_DECIMALS = {"point": ".", "comma": ","}


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("import", help="turn an operator's files into clean CSVs")
    kinds = parser.add_subparsers(title="what to import", metavar="KIND", required=True)

    timetable = kinds.add_parser("timetable", help="a timetable in any layout")
    _add_table_arguments(timetable, timetable_reader.LAYOUTS)
    timetable.set_defaults(run=run_timetable)

    demand = kinds.add_parser("demand", help="origin-destination demand in any layout")
    _add_table_arguments(demand, demand_reader.LAYOUTS)
    demand.add_argument(
        "--from", dest="start", metavar="HH:MM", help="when demand that gives no times starts"
    )
    demand.add_argument("--to", dest="end", metavar="HH:MM", help="and when it ends")
    demand.add_argument(
        "--profile", default="", help="how it is spread: even, peaks, or a file of hours and shares"
    )
    demand.add_argument(
        "--origins", choices=[ROWS, COLUMNS], default="", help="a matrix's axis of origins"
    )
    demand.add_argument("--decimal", choices=_DECIMALS, help="the decimal mark, if it is unclear")
    demand.set_defaults(run=run_demand)

    import_gtfs.add_parser(kinds)


def _add_table_arguments(parser: argparse.ArgumentParser, layouts: dict[str, str]) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="xlsx, xls, ods, CSV or TSV")
    parser.add_argument("--out", required=True, metavar="FILE.csv", type=Path)
    parser.add_argument(
        "--sheet", action="append", default=[], help="its name or number; may be repeated"
    )
    parser.add_argument(
        "--scenario", help="match names with this scenario's stations, and use its day and depots"
    )
    parser.add_argument("--layout", choices=layouts, default="", help="if it is not detected")
    parser.add_argument("--encoding", default="", help="of a text file, if it is unclear")
    parser.add_argument("--day", default="", help="the date or day type, if there are several")


def run_timetable(args: argparse.Namespace) -> int:
    timetable, reading = _read(args, Choices(), timetable_reader.read_timetable)
    if reading.scenario.stations:
        timetable = with_duties(reading.scenario, timetable, reading)
    else:
        from engine.formats.imports.timetable.line import with_duties_on_own_line  # Loads pandas.

        timetable = with_duties_on_own_line(timetable, reading)
    write_timetable_csv(timetable, args.out)
    _report(timetable_summary(timetable), timetable_reader.LAYOUTS, reading, args.out)
    return 0


def run_demand(args: argparse.Namespace) -> int:
    choices = Choices(
        decimal=_DECIMALS.get(args.decimal, ""),
        origins=args.origins,
        span=_span(args),
        profile=args.profile,
    )
    demand, reading = _read(args, choices, demand_reader.read_demand)
    write_demand_csv(demand, args.out)
    if same := demand.passengers[demand.origin == demand.destination].sum():
        reading.note(
            f"{same:,.1f} of them go from a station to itself. They are written, but left out "
            "of every plan."
        )
    _report(demand_summary(demand), demand_reader.LAYOUTS, reading, args.out)
    return 0


def _span(args: argparse.Namespace) -> tuple[int, int] | None:
    if args.start is None and args.end is None:
        return None
    if args.start is None or args.end is None:
        raise InputError("Give both --from and --to, or neither.")
    return demand_reader.span_of(parse_clock(args.start), parse_clock(args.end))


def _read(
    args: argparse.Namespace, choices: Choices, read: Callable[[Book, Reading, Watch], Table]
) -> tuple[Table, Reading]:
    _check_output(args.out, args.file)
    choices = replace(choices, sheets=tuple(args.sheet), layout=args.layout, day=args.day)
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


def _report(summary: str, layouts: dict[str, str], reading: Reading, out: Path) -> None:
    found = reading.found
    sheets = f" from sheet {listed(found.sheets)}" if any(found.sheets) else ""
    print(f"Read{sheets} ({layouts[found.layout].lower()}): {summary}")
    for note in reading.notes:
        print(note)
    for topic, doubt in reading.doubts.items():
        print(f"Check: {doubt} {_ANSWERS[topic]}")
    print(f"Wrote {out}.")
