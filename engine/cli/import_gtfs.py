"""`railplan import gtfs`: one route's day as a scenario's folder with its timetable."""

import argparse
import datetime as dt
from pathlib import Path
from typing import Any

from engine.cli.common import progress_bar
from engine.formats.clean_csv import write_scenario_folder
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line


def add_parser(kinds: Any) -> None:
    parser = kinds.add_parser("gtfs", help="one route's stations and trips on one date")
    parser.add_argument("feed", metavar="FEED", type=Path, help="a GTFS zip file or folder")
    parser.add_argument("--route", required=True, metavar="ID", help="its route_id")
    parser.add_argument("--date", required=True, metavar="YYYY-MM-DD", type=iso_date)
    parser.add_argument(
        "--out",
        required=True,
        metavar="FOLDER",
        type=Path,
        help="where to write the scenario's tables and timetable.csv",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    with progress_bar("Reading") as show:
        scenario, timetable, notes = read_line(Feed(args.feed), args.route, args.date, show)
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
