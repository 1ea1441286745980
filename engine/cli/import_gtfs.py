"""`railplan import gtfs`: a line's day as a scenario's folder with its timetable."""

import argparse
import datetime as dt
from pathlib import Path
from typing import Any

from engine.cli import empty_run_flags
from engine.cli.common import progress_bar
from engine.cli.import_table import add_misfits_flag, offering_to_leave_out_misfits
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line


def add_parser(kinds: Any) -> None:
    parser = kinds.add_parser("gtfs", help="a line's stations and trips on one date")
    parser.add_argument("feed", metavar="FEED", type=Path, help="a GTFS zip file or folder")
    parser.add_argument(
        "--route",
        required=True,
        action="append",
        metavar="ID",
        help="a route_id; repeat it for the routes that make one line",
    )
    parser.add_argument("--date", required=True, metavar="YYYY-MM-DD", type=iso_date)
    parser.add_argument(
        "--out",
        required=True,
        metavar="FOLDER",
        type=Path,
        help="where to write the scenario's tables and timetable.csv",
    )
    add_misfits_flag(parser)
    empty_run_flags.add_flags(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    places = empty_run_flags.chosen_places(args)
    with progress_bar("Reading") as show, offering_to_leave_out_misfits():
        scenario, timetable, notes = read_line(
            Feed(args.feed), args.route, args.date, show, leave_out_misfits=args.leave_out_misfits
        )
    if args.empty_runs:
        from engine.formats.inference.completion import completed  # Slow to load.

        scenario, timetable, notes = completed(scenario, timetable, notes, places, is_new_line=True)
    write_scenario_folder(scenario, args.out, timetable)
    duties = len({trip.duty for trip in timetable})
    print(
        f"Wrote {len(scenario.stations)} stations, {len(timetable):,} trips "
        f"and {duties:,} duties to {args.out}."
    )
    print(*notes, sep="\n")
    return 0


def iso_date(text: str) -> dt.date:
    try:
        return dt.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"“{text}” is not a date such as 2026-01-31") from None
