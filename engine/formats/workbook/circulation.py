"""The reports on what each train does: its duties, and what happens between its trips."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.circulation.roster import Duty, Stay
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Book, Column, as_time, width_of
from engine.network.network import network_of
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

# In seconds, because Excel cannot show a negative time.
_SLACK = replace(cells.NUMBER, num_format="#,##0;[Red]-#,##0")
_REMARK = replace(cells.TEXT, indent=1)


def add_duties(book: Book, evaluation: "Evaluation") -> None:
    """A row a trip, unit by unit."""
    duties = [duty for unit in evaluation.roster.units for duty in unit.duties]
    rows = [row for duty in duties for row in _duty_rows(evaluation, duty)]
    in_order = [row for duty in duties for row in duty.trips]
    empty_runs = {k for k, row in enumerate(in_order) if evaluation.grid.empty[row]}
    columns = [
        *_label_columns(evaluation),
        _trip_column(evaluation, tr("Trip")),
        _end_column(evaluation, tr("From")),
        Column(tr("Departs"), cells.TIME),
        _end_column(evaluation, tr("To")),
        Column(tr("Arrives"), cells.TIME),
        Column(tr("Then"), cells.TEXT, width_of(str(row[-2]) for row in rows)),
    ]
    book.add_list(tr("Duties"), *_with_remarks(columns, rows), empty_runs)


def _duty_rows(evaluation: "Evaluation", duty: Duty) -> Iterator[list[object]]:
    trips, grid = evaluation.timetable.trips, evaluation.grid
    stabling = network_of(evaluation.scenario).depots.is_stabling
    for row, after in zip(duty.trips, [*duty.trips[1:], None], strict=True):
        trip = trips[row]
        if after is None:
            then = tr("Stabled overnight") if stabling[grid.last[row]] else tr("To the depot")
        elif grid.runs_on_into[row] == after:
            then = tr("Runs on as {trip}", trip=trips[after].name)
        else:
            then = tr("Turns into {trip}", trip=trips[after].name)
        remarks = [tr("Empty run")] if trip.empty else []
        if row == duty.trips[0] and stabling[grid.first[row]]:
            remarks.append(tr("From stabling"))
        yield [
            *(trip.unit, trip.duty, trip.name),
            *(trip.stations[0], as_time(trip.start), trip.stations[-1], as_time(trip.end)),
            *(then, ", ".join(remarks)),
        ]


def add_turnarounds(book: Book, evaluation: "Evaluation") -> None:
    """A row for each time that a train starts, ends, turns or runs on, station by station."""
    stays = [*evaluation.roster.stays, *_stays_off_turning_tracks(evaluation)]
    stays.sort(key=lambda stay: (stay.station, stay.start, stay.end))
    columns = [
        _end_column(evaluation, tr("Station")),
        *_label_columns(evaluation),
        _trip_column(evaluation, tr("Comes from")),
        Column(tr("Arrives"), cells.TIME),
        _trip_column(evaluation, tr("Goes to")),
        Column(tr("Departs"), cells.TIME),
        Column(tr("Turnaround"), cells.TIME, 14),
        Column(tr("Slack (s)"), _SLACK),
    ]
    rows = [_stay_row(evaluation, stay) for stay in stays]
    book.add_list(tr("Turnarounds"), *_with_remarks(columns, rows))


def _stays_off_turning_tracks(evaluation: "Evaluation") -> Iterator[Stay]:
    grid, stabling = evaluation.grid, network_of(evaluation.scenario).depots.is_stabling
    for before, after, station in zip(*(part.tolist() for part in grid.joins), strict=True):
        yield Stay(station, grid.end[before], grid.start[after], before, after)
    for duty in evaluation.roster.duties:
        out, home = duty.trips[0], duty.trips[-1]
        if stabling[grid.first[out]]:
            yield Stay(grid.first[out], grid.start[out], grid.start[out], None, out)
        if stabling[grid.last[home]]:
            yield Stay(grid.last[home], grid.end[home], grid.end[home], home, None)


def _stay_row(evaluation: "Evaluation", stay: Stay) -> list[object]:
    network, trips = network_of(evaluation.scenario), evaluation.timetable.trips
    came, left = (None if row is None else trips[row] for row in (stay.arriving, stay.leaving))
    trip = next(trip for trip in (came, left) if trip)
    place = tr("Stabling") if network.depots.is_stabling[stay.station] else tr("Depot")
    runs_on = bool(came) and evaluation.grid.runs_on_into[stay.arriving] == stay.leaving
    turn = stay.end - stay.start if came and left and not runs_on else None
    remarks = [tr("Arrives empty")] if came and came.empty else []
    remarks += [tr("Runs on")] if runs_on else []
    remarks += [tr("Leaves empty")] if left and left.empty else []
    return [
        *(network.names[stay.station], trip.unit, trip.duty),
        *((came.name, as_time(came.end)) if came else (place, None)),
        *((left.name, as_time(left.start)) if left else (place, None)),
        None if turn is None or turn < 0 else as_time(turn),
        None if turn is None else turn - network.turning.turnaround_s[stay.station],
        ", ".join(remarks),
    ]


def _with_remarks(
    columns: list[Column], rows: list[list[object]]
) -> tuple[list[Column], list[list[object]]]:
    """Each row ends with a remark. They get a column only if there are any."""
    remarks = [str(row[-1]) for row in rows]
    if not any(remarks):
        return columns, [row[:-1] for row in rows]
    return [*columns, Column(tr("Remarks"), _REMARK, width_of(remarks, least=12) + 2)], rows


def _label_columns(evaluation: "Evaluation") -> list[Column]:
    trips = evaluation.timetable.trips
    return [
        Column(tr("Unit"), cells.CENTRED, width_of((trip.unit for trip in trips), least=9)),
        Column(tr("Duty"), cells.CENTRED, width_of((trip.duty for trip in trips), least=9)),
    ]


def _trip_column(evaluation: "Evaluation", title: str) -> Column:
    return Column(title, cells.CENTRED, width_of([*evaluation.timetable.index, title]) + 2)


def _end_column(evaluation: "Evaluation", title: str) -> Column:
    """For the stations where trips start or end."""
    ends = (trip.stations[end] for trip in evaluation.timetable for end in (0, -1))
    return Column(title, cells.TEXT, width_of(ends, least=12))
