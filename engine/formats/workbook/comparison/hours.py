"""The sheets of the report on two plans that go by the hour: charts, and who gains and loses."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from engine.comparison.gains import NOTICED_S
from engine.comparison.report import Report
from engine.comparison.waits import HOUR
from engine.formats.workbook import book as cells
from engine.formats.workbook.book import Column, Workbook, as_time, width_of
from engine.model.clock import format_clock
from engine.text import tr

_PLAN_COLOURS = ("#A9B3BF", "#1F3A5F")
_CHART_PX = {"width": 400, "height": 260}
_ROWS_A_CHART = 14
_CHART_TITLE_POINTS, _WAITS_HEADER_POINTS = 30, 42
_HOUR = replace(cells.TIME, num_format="[h]:mm")
_SECONDS = replace(cells.NUMBER, num_format="+0;-0;0", align="center")
_DEEPEST_S = 8 * NOTICED_S  # The change in the wait that gets the full colour.


def add_charts(book: Workbook, report: Report) -> None:
    """The charts, over the table that they are drawn from."""
    name, hours = tr("Hour by hour"), report.gains.hours
    sheet = book.add_sheet(name, report.title)
    sheet.page.hide_gridlines(2)
    sheet.page.fit_to_pages(1, 1)
    sheet.set_widths([8, *[12.5] * 8])
    top = sheet.rows = _ROWS_A_CHART * math.ceil(len(report.charts) / 2) + 1
    sheet.page.set_row(top - 1, _CHART_TITLE_POINTS)
    sheet.add_row(
        [tr("Hour"), *report.names * len(report.charts)],
        [cells.HEADER] * (1 + 2 * len(report.charts)),
    )
    styles = [_HOUR]
    for number, chart in enumerate(report.charts):
        column = 1 + 2 * number
        sheet.page.merge_range(top - 1, column, top - 1, column + 1, "", book.format(cells.HEADER))
        sheet.page.write_string(top - 1, column, chart.title, book.format(cells.HEADER))
        styles += [replace(cells.NUMBER, num_format="0.00" if chart.decimals else "0")] * 2
        drawn = _column_chart(book, chart.title)
        for k, colour in enumerate(_PLAN_COLOURS, column):
            series = {"name": [name, top, k], "fill": {"color": colour}, "gap": 50}
            series["categories"] = [name, top + 1, 0, top + len(hours), 0]
            drawn.add_series(series | {"values": [name, top + 1, k, top + len(hours), k]})
        place = {"x_offset": number % 2 * _CHART_PX["width"]}
        sheet.page.insert_chart(number // 2 * _ROWS_A_CHART, 0, drawn, place)
    table = np.concatenate([chart.series for chart in report.charts]).T
    for hour, values in zip(hours, table, strict=True):
        sheet.add_row([as_time(hour * HOUR), *_numbers(values)], styles)


def _column_chart(book: Workbook, title: str) -> Any:
    """XlsxWriter's chart, as yet with no series."""
    chart = book.add_chart("column")
    chart.set_title({"name": title, "name_font": {"size": 10}})
    chart.set_x_axis({"text_axis": True, "num_format": "[h]"})
    lines = {"visible": True, "line": {"color": "#DFE6EE"}}
    chart.set_y_axis({"min": 0, "major_gridlines": lines, "num_format": "General"})
    chart.set_legend({"position": "bottom"})
    chart.set_size(_CHART_PX)
    return chart


def add_gains(book: Workbook, report: Report) -> None:
    gains, count = report.gains, len(report.gains.hours)
    sheet = book.add_sheet(tr("Who gains and who loses"), report.title, landscape=True)
    sheet.page.hide_gridlines(2)
    sheet.set_widths([width_of(gains.stations, least=30), *[max(6, 60 / count)] * count])
    for text in report.winners:
        sheet.add_paragraph(text, cells.WRAPPED)
    note = tr(
        "The change in the mean wait, in seconds, by where and when passengers come. A × is "
        "where more get no train. Time on the train is not in it."
    )
    sheet.add_paragraph(note, replace(cells.NOTE, text_wrap=True))
    titles = [tr("Station"), *(format_clock(hour * HOUR) for hour in gains.hours)]
    sheet.add_row(titles, [cells.SIDE_HEADER, *[cells.HEADER] * count])
    top, crossed = sheet.rows, replace(_SECONDS, num_format='+0"×";-0"×";0"×"', bold=True)
    sheet.page.freeze_panes(top, 1)
    sheet.page.repeat_rows(top - 1)
    for name, changes, lost in zip(
        gains.stations, gains.change_s, gains.more_stranded, strict=True
    ):
        numbers = zip(_numbers(changes.round()), lost, strict=True)
        values = ["×" if worse and number is None else number for number, worse in numbers]
        sheet.add_row([name, *values], [cells.TEXT, *(crossed if x else _SECONDS for x in lost)])
    shading: dict[str, object] = {"type": "3_color_scale"}
    for end, sign, colour in (("min", -1, "#7FB0E0"), ("mid", 0, "#FFFFFF"), ("max", 1, "#F0A068")):
        shading |= {f"{end}_type": "num", f"{end}_value": sign * _DEEPEST_S, f"{end}_color": colour}
    sheet.page.conditional_format(top, 1, sheet.rows - 1, count, shading)


def add_waits(book: Workbook, report: Report) -> None:
    """The numbers behind the map, to filter and sort."""
    gains = report.gains
    columns = [
        Column(tr("Station"), cells.TEXT, width_of(gains.stations, least=14)),
        Column(tr("Hour"), _HOUR),
    ]
    tables = []
    for title, (before, after) in {
        tr("Passengers carried"): (gains.before.carried, gains.after.carried),
        tr("Mean wait (s)"): (gains.before.mean_s, gains.after.mean_s),
        tr("Stranded"): (gains.before.stranded, gains.after.stranded),
    }.items():
        columns += [Column(f"{title}\n{name}", cells.COUNT, 20) for name in report.names]
        tables += [before, after]
    columns.append(Column(tr("Minutes of waiting saved"), cells.COUNT, 16))
    values = np.stack([*tables, gains.saved_min], axis=-1).round(2)
    rows = (
        [name, as_time(hour * HOUR), *_numbers(values[row, column])]
        for row, name in enumerate(gains.stations)
        for column, hour in enumerate(gains.hours)
    )
    book.add_list(tr("Stations and hours"), columns, rows).page.set_row(0, _WAITS_HEADER_POINTS)


def _numbers(values: Iterable[float]) -> list[float | None]:
    return [None if math.isnan(value) else float(value) for value in values]
