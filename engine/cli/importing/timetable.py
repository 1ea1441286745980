"""`railplan import timetable`."""

import argparse

from engine.cli.importing import empty_runs
from engine.cli.importing.table import (
    UTC_ANSWER,
    add_misfits_flag,
    add_table_arguments,
    add_utc_flag,
    offering_to_leave_out_misfits,
    print_import,
    read_table,
    utc_offset,
)
from engine.errors import InputError
from engine.formats.clean_csv import write_timetable_csv
from engine.formats.imports import summaries
from engine.formats.imports.timetable.reader import LAYOUTS, read_timetable
from engine.formats.imports.timetable.stops import reader as stops
from engine.formats.imports.timetable.trips import platforms
from engine.formats.imports.timetable.trips.duties import with_duties
from engine.formats.imports.timetable.trips.line import scenario_for, with_room_for_expresses
from engine.formats.tables.reading import Choices

_ANSWERS = {
    "platforms": (
        "If they are, add --platforms join, and if not, --platforms apart. To name each one's "
        "station, use --station NAME=STATION."
    ),
    "repeats": "Choose one with --day, or read them all with --add-up COLUMN.",
    "clock": "If that is wrong, write AM or PM with the times, or use the 24-hour clock.",
    "utc": UTC_ANSWER,
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_table_arguments(parser, LAYOUTS, stops.ROLES, has_decimals=False)
    add_misfits_flag(parser)
    add_utc_flag(parser)
    empty_runs.add_flags(parser)
    parser.add_argument(
        "--platforms",
        choices=platforms.ANSWERS,
        default="",
        help="whether names such as ALD1 and ALD2 are one station",
    )
    parser.add_argument(
        "--station",
        action="append",
        default=[],
        metavar="NAME=STATION",
        help="the station that a name in the file stands for; may be repeated",
    )


def run(args: argparse.Namespace) -> None:
    choices = Choices(
        stations=dict(map(_named_station, args.station)),
        leave_out_misfits=args.leave_out_misfits,
        platforms=args.platforms,
        utc_offset_s=utc_offset(args),
    )
    timetable, reading = read_table(args, choices, read_timetable, _ANSWERS)
    scenario = reading.scenario
    if not scenario.stations:
        with offering_to_leave_out_misfits():
            scenario, timetable = scenario_for(timetable, reading, keep_times=True)
    elif (widened := with_room_for_expresses(scenario, timetable, reading)) != scenario:
        reading.note(
            "The scenario is not changed: give it those values before you check the trips."
        )
        scenario = widened
    timetable = with_duties(scenario, timetable, reading)
    timetable = empty_runs.completed_timetable(args, scenario, timetable, reading)
    write_timetable_csv(timetable, args.out)
    print_import(summaries.timetable_summary(timetable), LAYOUTS, reading, args.out, _ANSWERS)


def _named_station(text: str) -> tuple[str, str]:
    name, equals, station = text.partition("=")
    if not (name.strip() and equals):
        raise InputError(f"--station {text}: write NAME=STATION, as in --station ALD1=Alder.")
    return name.strip(), station.strip()
