"""`railplan import gtfs`: a line's day as a scenario's folder with its timetable."""

import argparse
from pathlib import Path

from engine.cli.arguments.values import iso_date
from engine.cli.console import progress_bar
from engine.cli.importing import empty_runs
from engine.cli.importing.table import add_misfits_flag, offering_to_leave_out_misfits
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line


def add_arguments(parser: argparse.ArgumentParser) -> None:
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
    empty_runs.add_flags(parser)


def run(args: argparse.Namespace) -> None:
    places = empty_runs.chosen_places(args)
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
