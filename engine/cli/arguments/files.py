"""The files of the commands that make a plan: where it goes, and the timetable it starts from."""

import argparse
from collections.abc import Mapping, Sequence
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


def load_start(path: Path | None, pins: Sequence[str], scenario: Scenario) -> Timetable | None:
    """The timetable of `--start`, with the trips of `--pin` pinned."""
    if path is None:
        if pins:
            raise InputError("--pin needs --start, the timetable that holds the trip.")
        return None
    timetable = load_timetable(path, scenario, notify=tell)
    if unknown := [name for name in pins if name not in timetable.index]:
        raise InputError(f"{path} has no trip {', '.join(unknown)} to pin.")
    return timetable.with_trips(replace(timetable.trip(name), pinned=True) for name in pins)


def same_file(one: str | Path, other: str | Path) -> bool:
    one, other = Path(one), Path(other)
    return (
        one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()
    )


def refuse_overwriting(flag: str, path: Path, others: Mapping[str, str | Path | None]) -> None:
    """Refuse to write over any of the `others`, which go by the names of their arguments."""
    for name, other in others.items():
        if other and same_file(path, other):
            raise InputError(f"{path}: {flag} and {name} are the same file. Give another name.")
