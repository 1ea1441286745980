"""The files of the commands that make a plan: where it goes, and the timetable it starts from."""

import argparse
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from engine.cli.console import tell
from engine.errors import InputError
from engine.formats.sources import load_timetable
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable


def add_plan_arguments(parser: argparse.ArgumentParser, *, start: str) -> None:
    """`start` says what the command does with that timetable."""
    parser.add_argument(
        "--out", required=True, type=Path, metavar="FILE", help="the timetable: .csv or .xlsx"
    )
    parser.add_argument("--start", type=Path, metavar="TIMETABLE", help=start)
    parser.add_argument(
        "--pin",
        action="append",
        default=[],
        metavar="TRIP",
        help="keep this trip of --start exactly; may be repeated",
    )


def start_from(args: argparse.Namespace, scenario: Scenario) -> Timetable | None:
    if args.start is None:
        if args.pin:
            raise InputError("--pin needs --start, the timetable that holds the trip.")
        return None
    timetable = load_timetable(args.start, scenario, notify=tell)
    if unknown := [name for name in args.pin if name not in timetable.index]:
        raise InputError(f"{args.start} has no trip {', '.join(unknown)} to pin.")
    return timetable.with_trips(replace(timetable.trip(name), pinned=True) for name in args.pin)


def same_file(one: str | Path, other: str | Path) -> bool:
    one, other = Path(one), Path(other)
    return (
        one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()
    )


def refuse_overwriting(flag: str, path: Path, others: Mapping[str, str | Path | None]) -> None:
    """`others` go by the names of their arguments."""
    for name, other in others.items():
        if other and same_file(path, other):
            raise InputError(f"{path}: {flag} and {name} are the same file. Give another name.")
