"""An imported timetable made into a day that runs: its empty runs, and its depots."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from engine.conflicts.causes import causes_of
from engine.edits.completion.choice import STOCK_RULES
from engine.edits.completion.empty_runs import add_empty_runs
from engine.edits.completion.overnight import likely_places, with_places
from engine.edits.completion.places import Places, RestingPlace, places_of
from engine.edits.line.rerouting import fits
from engine.edits.timetable.rebuild import Revision
from engine.evaluation import Evaluation, evaluate
from engine.formats.inference.operation import place_notes, with_turning_tracks
from engine.model.clock import format_clock
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable
from engine.text import phrase, tr

_MOST_CAUSES_NAMED = 30
Progress = Callable[[float], object] | None


class Completed(NamedTuple):
    scenario: Scenario
    timetable: Timetable
    notes: tuple[str, ...]


def completed(
    scenario: Scenario,
    timetable: Timetable,
    notes: Sequence[str],
    places: Places | None,
    *,
    is_new_line: bool,
    progress: Progress = None,
) -> Completed:
    """The scenario and timetable with empty runs, and the import's `notes` brought up to date.

    `places` are where the planner says that trains spend the night. A new line's depots and turning
    tracks were only put where its passenger trips need them, so they are chosen again. Another line
    keeps its own.
    """
    if scenario.problems or not fits(timetable, scenario):
        unfinished = tr("Empty runs can be added once the scenario is complete.")
        return Completed(scenario, timetable, (*notes, unfinished))
    outdated = place_notes(scenario) if is_new_line else []
    if assumes := places is None and (is_new_line or not places_of(scenario)):
        line, revision = _at_likely_places(scenario, timetable, progress)
    else:
        line = scenario if places is None else with_places(scenario, timetable, places)
        revision = add_empty_runs(line, timetable, progress)
    said = [revision.report, *_place_notes(line, assumes)]
    if is_new_line:
        line = with_turning_tracks(line, revision.timetable)
        said.append(place_notes(line)[0])
    said += _conflict_notes(evaluate(line, revision.timetable), is_new_line)
    return Completed(line, revision.timetable, (*said, *(n for n in notes if n not in outdated)))


def is_whole(scenario: Scenario, timetable: Timetable) -> bool:
    """Whether it came with units, and they start and end the day where they can."""
    guessed = timetable.assumed & {Assumed.UNITS, Assumed.EMPTY_RUNS}
    if guessed or scenario.problems or not fits(timetable, scenario):
        return False
    return not STOCK_RULES & evaluate(scenario, timetable).conflict_counts.keys()


def _at_likely_places(
    scenario: Scenario, timetable: Timetable, progress: Progress
) -> tuple[Scenario, Revision]:
    """The empty runs from the likely depots, with more depots added while trains are stranded."""
    places = likely_places(scenario, timetable)
    while True:
        line = with_places(scenario, timetable, places)
        revision = add_empty_runs(line, timetable, progress)
        stranded = (
            conflict.station
            for conflict in evaluate(line, revision.timetable).conflicts
            if conflict.rule in STOCK_RULES
        )
        station = next(
            (name for name in stranded if places.get(name) is not RestingPlace.DEPOT), None
        )
        if station is None:
            return line, revision
        places[station] = RestingPlace.DEPOT


def _place_notes(line: Scenario, assumed: bool) -> Iterator[str]:
    names = ", ".join(
        tr("a depot at {station}", station=s.name)
        if s.depot_units
        else tr("stabling for {count} at {station}", count=s.stabling_units, station=s.name)
        for s in line.stations
        if s.depot_units or s.stabling_units
    )
    if assumed:
        yield tr("Check where trains spend the night. Assumed: {places}.", places=names)
    else:
        yield tr("Where trains spend the night: {places}.", places=names)


def _conflict_notes(plan: Evaluation, is_new_line: bool) -> Iterator[str]:
    if not (causes := causes_of(plan.conflicts)):
        yield tr("The day runs without a conflict.")
    elif not is_new_line:
        text = phrase(
            "The timetable breaks the scenario's rules. Conflicts: {count:,}. Causes: {causes:,}."
        )
        yield tr(text, count=len(plan.conflicts), causes=len(causes))
    else:
        yield tr(
            "Conflicts in the file itself: {count:,}. Their causes:", count=len(plan.conflicts)
        )
        for cause in causes[:_MOST_CAUSES_NAMED]:
            yield f"{format_clock(cause.worst.start)} {cause.sentence}"
        if unnamed := len(causes[_MOST_CAUSES_NAMED:]):
            yield tr("The list of conflicts has the other {count:,}.", count=unnamed)
