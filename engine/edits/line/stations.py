"""Adding, deleting, renaming and reordering the stations of a line of any shape."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import count, islice, pairwise

from engine.edits.line import rerouting, sections
from engine.edits.line.layout import branch_at, known_shape, terminal_ahead
from engine.edits.line.line_change import LineChange, following_line, renamed
from engine.edits.metro_defaults import usual_dwell_s
from engine.edits.service import band_routes
from engine.model.line import Section, Station
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import tr


def blank_stations(
    number: int, line: Sequence[Station], avoid: Iterable[str] = ()
) -> list[Station]:
    """Stations to add to a line, with nothing filled in but its usual dwell and a free name."""
    taken, dwell_s = {*(station.name for station in line), *avoid}, usual_dwell_s(line)
    names = (tr("Station {number}", number=n) for n in count(len(taken) + 1))
    free = (name for name in names if name not in taken)
    return [Station(name, min_dwell_s=dwell_s) for name in islice(free, number)]


def rewrite_stations(case: Case, stations: Sequence[Station]) -> LineChange:
    """With the table typed or pasted over, row for row. Further rows follow on from the last.

    A name that is still in the table keeps its demand, promises and calls, in whichever row.
    Only a name that gives way to a wholly new one counts as renamed.
    """
    old, new = case.scenario.names, [station.name for station in stations]
    by_row = dict(zip(old, new, strict=False))
    names = {a: b for a, b in by_row.items() if a not in new and b not in old}
    track = sections.renamed(case.scenario.sections, by_row)
    if track:
        track = tuple(sections.continued(track, new[len(old) - 1], new[len(old) :]))
    before = renamed(case, names)
    scenario = replace(before.scenario, stations=tuple(stations), sections=track)
    notes = []
    if len(names) > 1 and (len(case.scenario.demand) or len(case.timetable)):
        notes = [
            tr("{count} stations were renamed; their demand and trips follow.", count=len(names))
        ]
    # A name that was typed over by another row's keeps its demand, for the planner to place.
    return following_line(before, replace(before, scenario=scenario), *notes, keep_journeys=True)


def insert_station(case: Case, row: int) -> LineChange:
    """A new station before the one in `row`. Between two stations it halves their section."""
    scenario = case.scenario
    if not scenario.sections or row == len(scenario.stations):
        return _inserted(case, row, row - 1, UP) if row else _inserted(case, 0, 0, DOWN)
    behind = scenario.shape.onward[DOWN][row]
    neighbour = row - 1 if row - 1 in behind else next(iter(behind), None)
    return _inserted(case, row, row, DOWN, neighbour)


def add_station(case: Case, near: int | None = None) -> LineChange:
    """A new station at the end of the line, or of the branch on which station `near` lies."""
    scenario, rows = case.scenario, len(case.scenario.stations)
    if not scenario.sections or scenario.shape.is_ring:
        return insert_station(case, rows)
    shape, near = scenario.shape, rows - 1 if near is None else near
    direction = DOWN if terminal_ahead(shape, near, DOWN) in branch_at(shape, near) else UP
    end = terminal_ahead(shape, near, direction)
    return _inserted(case, end + (direction == UP), end, direction)


def _inserted(
    case: Case, row: int, beside: int, direction: int, neighbour: int | None = None
) -> LineChange:
    """A new station in `row`, in `direction` from `beside`; at a junction, towards `neighbour`."""
    scenario, shape = case.scenario, known_shape(case.scenario)
    stations, track = list(scenario.stations), list(scenario.sections)
    (new,) = blank_stations(1, stations)
    stations.insert(row, new)
    if neighbour is None and shape:
        neighbour = next(iter(shape.onward[direction][beside]), None)
    if neighbour is None:
        if track:
            here = scenario.names[beside]
            track.append(Section(here, new.name) if direction == UP else Section(new.name, here))
        scenario = replace(scenario, stations=tuple(stations), sections=tuple(track))
        return following_line(case, replace(case, scenario=scenario))
    number = scenario.shape.steps[beside, neighbour].section
    first, second = sections.halves(scenario.all_sections[number], new.name)
    if track:
        track[number : number + 1] = first, second
    else:
        before, after = stations[row - 1], stations[row + 1]
        km = round((before.km + after.km) / 2, sections.KM_DIGITS)
        stations[row - 1 : row + 1] = [
            replace(before, run_up_s=first.run_up_s, run_down_s=first.run_down_s),
            replace(new, km=km, run_up_s=second.run_up_s, run_down_s=second.run_down_s),
        ]
    timetable = rerouting.calling_at(
        case.timetable, new.name, first.from_station, second.to_station
    )
    scenario = replace(scenario, stations=tuple(stations), sections=tuple(track))
    note = tr("Trips now call at {station}, so far with no time to stand.", station=new.name)
    notes = [note] if timetable != case.timetable else []
    return following_line(case, replace(case, scenario=scenario, timetable=timetable), *notes)


def delete_stations(case: Case, rows: Collection[int]) -> LineChange:
    """Sections on either side are joined, and journeys from or to these stations are removed."""
    gone = {case.scenario.names[row] for row in rows}
    if not gone:
        return LineChange(case)
    scenario, through = sections.without_stations(case.scenario, gone)
    timetable = rerouting.skipping(case.timetable, gone, through)
    return following_line(case, replace(case, scenario=scenario, timetable=timetable))


def why_not_moved(scenario: Scenario, rows: range, step: int) -> str:
    """Empty if `move_stations` can do it."""
    low, high = rows.start + min(step, 0), rows.stop + max(step, 0)
    if low < 0 or high > len(scenario.stations):
        return tr("The selected stations are at the end of the list.")
    shape = known_shape(scenario)
    if not shape or any(pair not in shape.steps for pair in pairwise(range(low, high))):
        return tr("A station can change places only with its neighbour on the line.")
    return ""


def move_stations(case: Case, rows: range, step: int) -> LineChange:
    """Move neighbouring stations one row up (-1) or down (1) the list.

    Running times belong to the track, so they stay in their rows. So do distances, unless they
    are out of order, in which case the move is taken to be putting them right.
    """
    line, old = case.scenario, case.scenario.stations
    if not rows or why_not_moved(line, rows, step):
        return LineChange(case)
    order = [*old[: rows.start], *old[rows.stop :]]
    order[rows.start + step : rows.start + step] = old[rows.start : rows.stop]
    in_order = line.sections or not any(problem.column == "km" for problem in line.problems)
    stations = tuple(
        replace(
            station,
            km=place.km if in_order else station.km,
            run_up_s=place.run_up_s,
            run_down_s=place.run_down_s,
        )
        for station, place in zip(order, old, strict=True)
    )
    moved = {a.name: b.name for a, b in zip(old, stations, strict=True) if a.name != b.name}
    scenario = replace(line, stations=stations, sections=sections.renamed(line.sections, moved))
    if not (in_order and rerouting.fits(case.timetable, line)):
        return following_line(case, replace(case, scenario=scenario))
    changed = replace(case, scenario=scenario, timetable=rerouting.reordered(case.timetable, moved))
    return following_line(case, changed, tr("Distances and running times stayed in their rows."))


def reverse_stations(case: Case) -> LineChange:
    """The same railway listed from its other end, so that up and down change places."""
    line, old = case.scenario, case.scenario.stations
    runs = [(row.run_down_s, row.run_up_s) for row in old[:-1]][::-1]
    stations = [
        replace(
            row,
            km=round(old[0].km + old[-1].km - row.km, sections.KM_DIGITS),
            run_up_s=up,
            run_down_s=down,
        )
        for row, (up, down) in zip(reversed(old), [*runs, (0, 0)], strict=False)
    ]
    service, options = band_routes.reversed_directions(case.service), case.options
    if line.sections and line.shape.is_ring:
        # It still starts at the same station, and a route's ends are in the order of going up.
        stations.insert(0, stations.pop())
        service = band_routes.rerouted(service, lambda route: route[::-1])
        options = replace(options, routes=tuple((b, a) for a, b in options.routes))
    track = tuple(map(sections.reversed_section, reversed(line.sections)))
    scenario = replace(line, stations=tuple(stations), sections=track)
    return LineChange(replace(case, scenario=scenario, service=service, options=options))
