"""`railplan import`: an operator's tables or GTFS feed as clean CSV files."""

import argparse
from collections.abc import Callable, Sequence
from typing import Any

from engine.cli import import_gtfs, import_timetable
from engine.cli.import_table import (
    Table,
    add_table_arguments,
    read_table,
    report,
)
from engine.errors import InputError
from engine.formats.clean_csv import (
    write_demand_csv,
    write_records_csv,
    write_service_csv,
)
from engine.formats.imports import period_columns, summaries
from engine.formats.imports.demand import reader as demand_reader
from engine.formats.imports.demand import rows as demand_rows
from engine.formats.imports.demand.axes import COLUMNS, ROWS
from engine.formats.imports.first_last.columns import ROLES as FIRST_LAST_ROLES
from engine.formats.imports.first_last.reader import read_first_last
from engine.formats.imports.line_table import read_whole_stations
from engine.formats.imports.periods import read_periods
from engine.formats.imports.section_columns import ROLES as SECTION_ROLES
from engine.formats.imports.sections import read_sections
from engine.formats.imports.service.columns import ROLES as SERVICE_ROLES
from engine.formats.imports.service.reader import read_service
from engine.formats.imports.sheets import read_one_sheet
from engine.formats.imports.station_columns import ROLES as STATION_ROLES
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.sheet import Sheet
from engine.model.clock import parse_clock
from engine.model.line import FirstLast, Period, Section, Station


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("import", help="turn an operator's files into clean CSVs")
    kinds = parser.add_subparsers(title="what to import", metavar="KIND", required=True)

    import_timetable.add_parser(kinds)

    demand = kinds.add_parser("demand", help="origin-destination demand in any layout")
    add_table_arguments(demand, demand_reader.LAYOUTS, demand_rows.ROLES, days=True, numbers=True)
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
    demand.set_defaults(run=run_demand, table="demand")

    for name, what, roles, run in [
        ("stations", "a list of stations", STATION_ROLES, run_stations),
        (
            "sections",
            "the sections between stations",
            SECTION_ROLES,
            run_sections,
        ),
        ("periods", "the periods of the day", period_columns.ROLES, run_periods),
        ("first-last", "the first and last trains", FIRST_LAST_ROLES, run_first_last),
        ("service", "a service plan; needs --scenario", SERVICE_ROLES, run_service),
    ]:
        table = kinds.add_parser(name, help=what)
        days = run is not run_periods
        add_table_arguments(table, {}, roles, days=days, numbers=run is not run_first_last)
        table.set_defaults(run=run, table=name.replace("-", "_"))

    import_gtfs.add_parser(kinds)


def run_demand(args: argparse.Namespace) -> int:
    choices = Choices(origins=args.origins, span=_span(args), profile=args.profile)
    demand, reading = read_table(args, choices, demand_reader.read_demand)
    write_demand_csv(demand, args.out)
    if same := demand.passengers[demand.origin == demand.destination].sum():
        reading.note(
            f"{same:,.1f} of them go from a station to itself. They are written, but left out "
            "of every plan."
        )
    report(summaries.demand_summary(demand), demand_reader.LAYOUTS, reading, args.out)
    return 0


def _span(args: argparse.Namespace) -> tuple[int, int] | None:
    if args.start is None and args.end is None:
        return None
    if args.start is None or args.end is None:
        raise InputError("Give both --from and --to, or neither.")
    return demand_reader.span_of(parse_clock(args.start), parse_clock(args.end))


def run_stations(args: argparse.Namespace) -> int:
    stations, reading = _read_sheet(args, "stations", read_whole_stations)
    return _write_records(args, Station, stations, summaries.stations_summary(stations), reading)


def run_sections(args: argparse.Namespace) -> int:
    sections, reading = _read_sheet(args, "sections", read_sections)
    return _write_records(args, Section, sections, summaries.sections_summary(sections), reading)


def run_periods(args: argparse.Namespace) -> int:
    (periods, _), reading = _read_sheet(args, "periods", read_periods)
    return _write_records(args, Period, periods, summaries.periods_summary(periods), reading)


def run_first_last(args: argparse.Namespace) -> int:
    rows, reading = _read_sheet(args, "first_last", read_first_last)
    return _write_records(args, FirstLast, rows, summaries.first_last_summary(rows), reading)


def run_service(args: argparse.Namespace) -> int:
    plan, reading = _read_sheet(args, "service", read_service)
    write_service_csv(plan, reading.scenario, args.out)
    report(summaries.service_summary(plan), {}, reading, args.out)
    return 0


def _read_sheet(
    args: argparse.Namespace, table: str, read: Callable[[Sheet, Reading], Table]
) -> tuple[Table, Reading]:
    return read_table(
        args, Choices(), lambda book, *state: read_one_sheet(book, table, read, *state)
    )


def _write_records(
    args: argparse.Namespace, kind: type, records: Sequence[object], summary: str, reading: Reading
) -> int:
    write_records_csv(kind, records, args.out)
    report(summary, {}, reading, args.out)
    return 0
