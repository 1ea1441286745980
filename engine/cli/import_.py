"""`railplan import`: an operator's tables or GTFS feed as clean CSV files."""

import argparse
from collections.abc import Callable, Sequence
from typing import Any

from engine.cli import import_demand, import_gtfs, import_timetable
from engine.cli.import_table import (
    Table,
    add_table_arguments,
    read_table,
    report,
)
from engine.formats.clean_csv import (
    write_records_csv,
    write_service_csv,
)
from engine.formats.imports import summaries
from engine.formats.imports.first_last.columns import ROLES as FIRST_LAST_ROLES
from engine.formats.imports.first_last.reader import read_first_last
from engine.formats.imports.line.from_sections import read_whole_stations
from engine.formats.imports.line.section_columns import ROLES as SECTION_ROLES
from engine.formats.imports.line.sections import read_sections
from engine.formats.imports.line.station_columns import ROLES as STATION_ROLES
from engine.formats.imports.periods import columns as period_columns
from engine.formats.imports.periods.reader import read_periods
from engine.formats.imports.service.columns import ROLES as SERVICE_ROLES
from engine.formats.imports.service.reader import read_service
from engine.formats.imports.sheets import read_one_sheet
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.sheet import Sheet
from engine.model.line import FirstLast, Period, Section, Station


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("import", help="turn an operator's files into clean CSVs")
    kinds = parser.add_subparsers(title="what to import", metavar="KIND", required=True)

    import_timetable.add_parser(kinds)

    import_demand.add_parser(kinds)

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
        add_table_arguments(table, {}, roles, numbers=run is not run_first_last)
        table.set_defaults(run=run, table=name.replace("-", "_"))

    import_gtfs.add_parser(kinds)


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
