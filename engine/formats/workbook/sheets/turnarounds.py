"""The sheet on what happens between trips, station by station."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.circulation.roster import Stay
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Column, Workbook, as_time, width_of
from engine.network.network import network_of
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

# In seconds, because Excel cannot show a negative time.
_SLACK = replace(cells.NUMBER, num_format="#,##0;[Red]-#,##0")
_REMARK = replace(cells.TEXT, indent=1)
_STATION = replace(cells.TEXT, bold=True, bg_color="#EEF2F6")
_TIME_WIDTH, _ROW_POINTS = 9, 13
_ROWS_A_PAGE, _FEWEST_ROWS_UNDER_A_NAME = 50, 4


def add_turnarounds(book: Workbook, evaluation: "Evaluation") -> None:
    """A row for each time that a train starts, ends, turns or runs on, under its station's name."""
    stays = [*evaluation.roster.stays, *_stays_off_turning_tracks(evaluation)]
    stays.sort(key=lambda stay: (stay.station, stay.start, stay.end))
    columns = [
        *_label_columns(evaluation),
        _trip_column(evaluation, tr("Comes from")),
        Column(tr("Arrives"), cells.TIME, _TIME_WIDTH),
        _trip_column(evaluation, tr("Goes to")),
        Column(tr("Departs"), cells.TIME, _TIME_WIDTH),
        Column(tr("Turnaround"), cells.TIME, 13),
        Column(tr("Slack (s)"), _SLACK, _TIME_WIDTH),
    ]
    columns, rows = _with_remarks(columns, [_stay_row(evaluation, stay) for stay in stays])
    sheet = book.add_sheet(tr("Turnarounds"), tr("Turnarounds"))
    sheet.add_table(columns, ())
    page_tops, station = [1], None
    for stay, row in zip(stays, rows, strict=True):
        rows_needed = 1 if stay.station == station else _FEWEST_ROWS_UNDER_A_NAME
        is_full = sheet.rows - page_tops[-1] + rows_needed > _ROWS_A_PAGE
        if is_full:
            page_tops.append(sheet.rows)
        if is_full or stay.station != station:
            name = evaluation.scenario.names[stay.station]
            title = tr("{title}, continued", title=name) if stay.station == station else name
            sheet.add_paragraph(title, _STATION)
        sheet.add_row(row, [column.style for column in columns], points=_ROW_POINTS)
        station = stay.station
    sheet.page.set_h_pagebreaks(page_tops[1:])
    if not stays:
        sheet.keep_off_paper()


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
        *(trip.unit, trip.duty),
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
    return [*columns, Column(tr("Remarks"), _REMARK, width_of(remarks, least=12))], rows


def _label_columns(evaluation: "Evaluation") -> list[Column]:
    trips = evaluation.timetable.trips
    return [
        Column(tr("Unit"), cells.CENTRED, width_of((trip.unit for trip in trips), least=6)),
        Column(tr("Duty"), cells.CENTRED, width_of((trip.duty for trip in trips), least=6)),
    ]


def _trip_column(evaluation: "Evaluation", title: str) -> Column:
    return Column(title, cells.CENTRED, width_of([*evaluation.timetable.index, title]))
