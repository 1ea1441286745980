"""`--empty-runs`, and the places that they start from, for the commands that import a timetable."""

import argparse

from engine.edits.completion.places import Places, RestingPlace
from engine.errors import InputError
from engine.formats.tables.reading import Reading
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable


def add_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--empty-runs",
        action="store_true",
        help="add the empty runs that give the fewest units, then the least empty distance",
    )
    for flag, what in [("--depot", "a depot"), ("--stabling", "stabling")]:
        text = f"with --empty-runs: a station with {what}, so that none is assumed; may be repeated"
        parser.add_argument(flag, action="append", default=[], metavar="STATION", help=text)


def chosen_places(args: argparse.Namespace) -> Places | None:
    places = dict.fromkeys(args.stabling, RestingPlace.STABLING) | dict.fromkeys(
        args.depot, RestingPlace.DEPOT
    )
    if places and not args.empty_runs:
        raise InputError("--depot and --stabling need --empty-runs.")
    return places or None


def completed_timetable(
    args: argparse.Namespace, scenario: Scenario, timetable: Timetable, reading: Reading
) -> Timetable:
    """For `import timetable`, which writes no scenario."""
    places, is_new_line = chosen_places(args), not reading.scenario.stations
    if not args.empty_runs:
        return timetable
    from engine.formats.inference.completion import completed  # Slow to load.

    scenario.require_complete()
    done = completed(scenario, timetable, reading.notes, places, is_new_line=is_new_line)
    reading.notes = list(done.notes)
    if done.scenario != scenario and not is_new_line:
        reading.note(
            "The scenario is not changed: give it those places before you check the trips."
        )
    return done.timetable
