"""`railplan import`: an operator's tables or GTFS feed as clean CSV files."""

import argparse
from collections.abc import Callable, Sequence

from engine.cli.importing import demand, gtfs, timetable
from engine.cli.importing.table import (
    Table,
    add_table_arguments,
    print_import,
    read_table,
)
from engine.failures import ExitCode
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

_Importer = Callable[[argparse.Namespace], None]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_subparsers(title="what to import", metavar="KIND", required=True)

    def add_kind(name: str, summary: str, importer: _Importer) -> argparse.ArgumentParser:
        kind = kinds.add_parser(name, help=summary)
        kind.set_defaults(importer=importer, table=name.replace("-", "_"))
        return kind

    timetable.add_arguments(add_kind("timetable", "a timetable in any layout", timetable.run))
    summary = "demand, journey records, taps, or entries and exits"
    demand.add_arguments(add_kind("demand", summary, demand.run))
    for name, summary, roles, importer in [
        ("stations", "a list of stations", STATION_ROLES, _import_stations),
        ("sections", "the sections between stations", SECTION_ROLES, _import_sections),
        ("periods", "the periods of the day", period_columns.ROLES, _import_periods),
        ("first-last", "the first and last trains", FIRST_LAST_ROLES, _import_first_last),
        ("service", "a service plan; needs --scenario", SERVICE_ROLES, _import_service),
    ]:
        kind = add_kind(name, summary, importer)
        add_table_arguments(kind, {}, roles, has_decimals=name != "first-last")
    gtfs.add_arguments(add_kind("gtfs", "a line's stations and trips on one date", gtfs.run))


def run(args: argparse.Namespace) -> int:
    args.importer(args)
    return ExitCode.DONE


def _import_stations(args: argparse.Namespace) -> None:
    stations, reading = _read_sheet(args, read_whole_stations)
    _write_records(args, Station, stations, summaries.stations_summary(stations), reading)


def _import_sections(args: argparse.Namespace) -> None:
    sections, reading = _read_sheet(args, read_sections)
    _write_records(args, Section, sections, summaries.sections_summary(sections), reading)


def _import_periods(args: argparse.Namespace) -> None:
    (periods, _), reading = _read_sheet(args, read_periods)
    _write_records(args, Period, periods, summaries.periods_summary(periods), reading)


def _import_first_last(args: argparse.Namespace) -> None:
    rows, reading = _read_sheet(args, read_first_last)
    _write_records(args, FirstLast, rows, summaries.first_last_summary(rows), reading)


def _import_service(args: argparse.Namespace) -> None:
    plan, reading = _read_sheet(args, read_service)
    write_service_csv(plan, reading.scenario, args.out)
    print_import(summaries.service_summary(plan), {}, reading, args.out)


def _read_sheet(
    args: argparse.Namespace, read: Callable[[Sheet, Reading], Table]
) -> tuple[Table, Reading]:
    return read_table(
        args, Choices(), lambda book, *state: read_one_sheet(book, args.table, read, *state)
    )


def _write_records(
    args: argparse.Namespace, kind: type, records: Sequence[object], summary: str, reading: Reading
) -> None:
    write_records_csv(kind, records, args.out)
    print_import(summary, {}, reading, args.out)
