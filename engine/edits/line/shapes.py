"""Giving a line a branch or closing it into a ring, and taking either back.

Each `why_not_…` is empty if its edit can be made. Otherwise the edit raises it as an InputError.
"""

from dataclasses import replace
from itertools import pairwise

from engine.edits.line import rerouting, sections
from engine.edits.line.equipment import TERMINAL_TRACKS
from engine.edits.line.layout import branch_at, known_shape, sections_by_row
from engine.edits.line.line_change import LineChange, following_line
from engine.edits.line.stations import blank_stations, delete_stations
from engine.errors import InputError
from engine.model.line import Section
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import tr


def why_not_branched(scenario: Scenario) -> str:
    if reason := _why_not_reshaped(scenario):
        return reason
    return tr("A ring cannot have branches. Open it first.") if scenario.shape.is_ring else ""


def branch_directions(scenario: Scenario, row: int) -> list[int]:
    """The ways in which a branch can leave a station, the likelier first: to the nearer end."""
    shape = scenario.shape

    def stations_ahead(direction: int) -> int:
        return max(len(shape.path(row, end, direction) or ()) for end in shape.terminals(direction))

    return sorted((way for way in (UP, DOWN) if shape.onward[way][row]), key=stations_ahead)


def add_branch(case: Case, row: int, direction: int, number: int) -> LineChange:
    """So many blank stations in `direction` from the one in `row`, listed last and going up."""
    line = case.scenario
    _refuse(why_not_branched(line))
    if direction not in branch_directions(line, row):
        raise InputError(
            tr("The line ends at {station}. Add a station instead.", station=line.names[row])
        )
    added = blank_stations(number, line.stations)
    names, junction = [station.name for station in added], line.names[row]
    end, chain = (-1, [junction, *names]) if direction == UP else (0, [*names, junction])
    added[end] = replace(added[end], turn_tracks=TERMINAL_TRACKS)
    track = (*line.all_sections, *(Section(*pair) for pair in pairwise(chain)))
    scenario = sections.with_sections(line, track, (*line.stations, *added))
    notes = _lengths_note(line)
    if any(not band.routes for band in case.service.bands):
        notes.append(tr("Bands that ran the whole line now serve the branches in turn."))
    if any(band.routes for band in case.service.bands):
        notes.append(tr("Bands with routes of their own do not serve the new branch yet."))
    return following_line(case, replace(case, scenario=scenario), *notes)


def why_not_removed(scenario: Scenario, row: int) -> str:
    shape = known_shape(scenario)
    return "" if shape and branch_at(shape, row) else tr("Select a station on a branch.")


def remove_branch(case: Case, row: int) -> LineChange:
    """The branch on which the station in `row` lies. Its trips are cut back to the junction."""
    _refuse(why_not_removed(case.scenario, row))
    rows = branch_at(case.scenario.shape, row)
    change = delete_stations(case, rows)
    names = ", ".join(case.scenario.names[k] for k in rows)
    return change._replace(notes=(tr("Removed: {stations}.", stations=names), *change.notes))


def why_not_closed(scenario: Scenario) -> str:
    if len(scenario.stations) < 3:
        return tr("A ring needs at least three stations.")
    if reason := _why_not_reshaped(scenario):
        return reason
    if scenario.shape.junctions:
        return tr("A ring cannot have branches. Remove them first.")
    return tr("The line is a ring already.") if scenario.shape.is_ring else ""


def close_ring(case: Case) -> LineChange:
    """With a blank section from the last station to the first."""
    _refuse(why_not_closed(case.scenario))
    line = sections.straightened(case.scenario)
    track = (*line.all_sections, Section(line.names[-1], line.names[0]))
    notes = _lengths_note(case.scenario)
    if case.service.bands:
        notes.append(tr("Routes over the whole line are now laps."))
    return following_line(case, replace(case, scenario=sections.with_sections(line, track)), *notes)


def open_ring(case: Case, row: int) -> LineChange:
    """Without the section from the station in `row` to the next, which become the terminals."""
    line, shape = case.scenario, known_shape(case.scenario)
    if not (shape and shape.is_ring):
        raise InputError(tr("The line is not a ring."))
    cut = line.sections[sections_by_row(shape)[row]]
    scenario = replace(line, sections=tuple(s for s in line.sections if s is not cut))
    timetable = rerouting.stopping_short(case.timetable, cut.from_station, cut.to_station)
    changed = replace(case, scenario=sections.straightened(scenario), timetable=timetable)
    note = tr(
        "The line now runs from {first} to {last}.", first=cut.to_station, last=cut.from_station
    )
    return following_line(case, changed, note)


def _lengths_note(before: Scenario) -> list[str]:
    return [] if before.sections else [tr("The table now gives each section's length.")]


def _why_not_reshaped(scenario: Scenario) -> str:
    if known_shape(scenario) is None:
        return tr("Join the stations into one line first.")
    # Sections have only lengths, which would hide a distance that is out of order.
    steps = {b.km > a.km for a, b in pairwise(scenario.stations) if a.km != b.km}
    if len(steps) > 1 and not scenario.sections:
        return tr("Put the distances in order first.")
    return ""


def _refuse(reason: str) -> None:
    if reason:
        raise InputError(reason)
