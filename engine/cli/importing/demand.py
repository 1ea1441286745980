"""`railplan import demand`: a table of demand, fare gates' records or counts as a clean CSV."""

import argparse
import math
import re
from dataclasses import replace
from pathlib import Path

from engine.cli.importing.table import (
    UTC_ANSWER,
    add_table_arguments,
    add_utc_flag,
    print_import,
    read_table,
    utc_offset,
)
from engine.errors import InputError, Problem
from engine.formats.clean_csv import write_demand_csv
from engine.formats.imports import summaries
from engine.formats.imports.demand.assembly import DemandRead
from engine.formats.imports.demand.joins import LONGEST_ACCESS_MIN, OutsideStations, read_joins
from engine.formats.imports.demand.layouts import LAYOUTS, ROLES
from engine.formats.imports.demand.matrix.axes import COLUMNS, ROWS
from engine.formats.imports.demand.reader import read_demand_and_days, span_of
from engine.formats.imports.names import ALL_OTHERS, LEFT_OUT, StationNames
from engine.formats.imports.parts.choice import MOST_DAYS_KEPT
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Question, Reading
from engine.model.clock import parse_clock
from engine.model.project import DemandDay
from engine.model.scenario import Scenario

_ANSWERS = {
    "day": "Choose one with --day, or take their mean with --day mean, --day weekdays or several "
    "--day.",
    "repeats": "Choose one with --day, take their mean with --day mean, or add them up with "
    "--add-up COLUMN.",
    "utc": UTC_ANSWER,
    "months": "If they are totals of several days, say how many with --total-of DAYS.",
    "taps": "If that is wrong, name a column of entries and exits with --column passage=HEADER.",
    "distances": "To use the line's own, give a --scenario that has them.",
    "mean_km": "Give the mean journey that you know with --mean-km, and the line with --scenario.",
    "joins": "Say where a station's passengers join the line with --join NAME=STATION.",
}
_OUTSIDE = (
    "For a station off the line, say where its passengers join it with --join NAME=STATION or "
    f"--joins FILE. --join '{ALL_OTHERS}=STATION' does so for all the others, and "
    f"--join '{ALL_OTHERS}=' leaves them out."
)
_MINUTES_A_DAY = 24 * 60
_JOIN = re.compile(r"(?P<name>.+)=(?P<station>.*?)(?:\+(?P<minutes>\d+))?")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    roles = (role for each in ROLES.values() for role in each)
    add_table_arguments(parser, LAYOUTS, roles, has_decimals=True)
    add = parser.add_argument
    add("--from", dest="start", metavar="HH:MM", help="when demand that gives no times starts")
    add("--to", dest="end", metavar="HH:MM", help="when that demand ends")
    add(
        "--profile",
        default="",
        help="how that demand is spread: even, peaks, or a file of hours and shares",
    )
    add("--origins", choices=[ROWS, COLUMNS], default="", help="where a matrix has its origins")
    add(
        "--interval",
        type=float,
        metavar="MINUTES",
        help="the intervals into which journeys are counted (default 15)",
    )
    add("--mean-km", type=float, metavar="KM", help="the mean journey, for entries and exits")
    add_utc_flag(parser)
    add(
        "--total-of",
        type=int,
        default=1,
        metavar="DAYS",
        help="the number of days that each count adds up",
    )
    add(
        "--join",
        action="append",
        default=[],
        metavar="NAME=STATION[+MINUTES]",
        help="where an outside station's passengers join the line; may be repeated",
    )
    add(
        "--joins", type=Path, metavar="FILE", help="the same as a table: station, joins_at, minutes"
    )
    add(
        "--days-out",
        type=Path,
        metavar="FOLDER",
        help="also write each of the days that make a mean",
    )


def run(args: argparse.Namespace) -> None:
    def read(book: Book, reading: Reading, monitor: ReadMonitor) -> DemandRead:
        joins = _joins(args, reading.scenario)
        reading.choices = replace(reading.choices, stations=joins.stations, access_s=joins.access_s)
        try:
            return read_demand_and_days(book, reading, monitor)
        except InputError as error:
            if not reading.unknown_stations or isinstance(error, Question):
                raise
            raise InputError(f"{error}\n{_OUTSIDE}") from None

    (demand, days), reading = read_table(args, _choices(args), read, _ANSWERS)
    if args.days_out:
        _write_days(days, args.days_out, args.file)
        reading.note(f"Each of the {len(days)} days is written to {args.days_out}.")
    write_demand_csv(demand, args.out)
    if same := round(demand.passengers[demand.origin == demand.destination].sum()):
        reading.note(
            f"{same:,} of them go from a station to itself. They are written, but left out "
            "of every plan."
        )
    print_import(summaries.demand_summary(demand), LAYOUTS, reading, args.out, _ANSWERS)


def _choices(args: argparse.Namespace) -> Choices:
    if args.interval is not None and not (
        1 <= args.interval <= _MINUTES_A_DAY and _MINUTES_A_DAY % args.interval == 0
    ):
        raise InputError("--interval takes minutes that divide the day, such as 5, 15, 30 or 60.")
    if args.mean_km is not None and not 0 < args.mean_km < math.inf:
        raise InputError("--mean-km takes a distance above 0, such as 10.8.")
    if args.total_of < 1:
        raise InputError("--total-of takes a number of days, such as 22.")
    return Choices(
        days_summed=args.total_of,
        origins=args.origins,
        span=_span(args),
        profile=args.profile,
        interval_s=round(60 * (args.interval or 0)),
        mean_km=args.mean_km or 0.0,
        utc_offset_s=utc_offset(args),
    )


def _span(args: argparse.Namespace) -> tuple[int, int] | None:
    if args.start is None and args.end is None:
        return None
    if args.start is None or args.end is None:
        raise InputError("Give both --from and --to, or neither.")
    return span_of(parse_clock(args.start), parse_clock(args.end))


def _joins(args: argparse.Namespace, scenario: Scenario) -> OutsideStations:
    if (args.join or args.joins) and not scenario.stations:
        raise InputError("--join and --joins need a --scenario, which says what the line is.")
    joins = read_joins(args.joins, scenario) if args.joins else OutsideStations({}, {})
    names = StationNames(Reading(scenario=scenario))
    for text in args.join:
        parts = _JOIN.fullmatch(text)
        if not parts or int(parts["minutes"] or 0) > LONGEST_ACCESS_MIN:
            raise InputError(
                f"--join {text}: write NAME=STATION, or NAME=STATION+MINUTES with at most "
                f"{LONGEST_ACCESS_MIN} minutes."
            )
        name, station = parts["name"].strip(), parts["station"].strip()
        try:
            joins.stations[name] = names.station(station) if station else LEFT_OUT
        except InputError as error:
            raise InputError(f"--join {text}: {error}") from None
        joins.access_s[name] = 60 * int(parts["minutes"] or 0)
    return joins


def _write_days(days: tuple[DemandDay, ...], folder: Path, source: Path) -> None:
    if not days:
        raise InputError(f"--days-out needs from 2 to {MOST_DAYS_KEPT} days, chosen with --day.")
    paths: list[Path] = []
    for day in days:
        name = re.sub(r"[^\w-]+", "-", day.name).strip("-") or "day"
        is_taken = any(path.stem.lower() == name.lower() for path in paths)
        paths.append(folder / (f"{name}-{len(paths) + 1}.csv" if is_taken else f"{name}.csv"))
        if paths[-1].exists() and paths[-1].samefile(source):
            raise InputError(Problem("This is the file being read.", file=str(paths[-1])))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"The folder cannot be made: {error.strerror}."
        raise InputError(Problem(message, file=str(folder))) from None
    for day, path in zip(days, paths, strict=True):
        write_demand_csv(day.demand, path)
