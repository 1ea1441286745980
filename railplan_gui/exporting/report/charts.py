"""The report's charts: a pair of bars for each hour."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from engine.comparison.charts import HourlyChart
from engine.comparison.report import Report
from railplan_gui.exporting.pdf.canvas import CENTRE, NOTE, PLANS, RIGHT, SMALL, Block, Canvas

LEAST_HEIGHT_PX, MOST_HEIGHT_PX = 115, 200

_GUTTER_PX, _KEY_PX, _HOUR_LABEL_PX = 18, 18, 16


def charts(canvas: Canvas, report: Report, room: float) -> Iterator[Block]:
    """Two abreast, as high as `room` allows."""
    pairs = [report.charts[k : k + 2] for k in range(0, len(report.charts), 2)]
    height = min(MOST_HEIGHT_PX, max(LEAST_HEIGHT_PX, (room - _KEY_PX) // len(pairs)))
    yield Block(
        _KEY_PX,
        partial(key, canvas, list(zip(PLANS, report.names, strict=True))),
        keep_with_next=True,
    )
    for pair in pairs:
        yield Block(height, partial(_draw_pair, canvas, pair, report.gains.hours))


def key(canvas: Canvas, entries: Sequence[tuple[str, str]], box: QRectF) -> None:
    """Each entry is a colour and what it stands for."""
    left = box.left()
    for colour, text in entries:
        width = min(canvas.width_of(text, SMALL), box.width() / len(entries) - 30)
        canvas.fill(QRectF(left, box.center().y() - 5, 10, 10), colour)
        canvas.line(QRectF(left + 14, box.top(), width, box.height()), text, SMALL)
        left += width + 30


def hour_labels(canvas: Canvas, hours: range, box: QRectF) -> None:
    """Each over or under the column of the hour that starts then."""
    column = box.width() / len(hours)
    for k in range(0, len(hours), math.ceil(_HOUR_LABEL_PX / column)):
        place = QRectF(box.left() + (k + 0.5) * column - 20, box.top(), 40, box.height())
        canvas.line(place, f"{hours[k]:02}:00" if column > 40 else f"{hours[k]:02}", NOTE, CENTRE)


def _draw_pair(canvas: Canvas, pair: Sequence[HourlyChart], hours: range, box: QRectF) -> None:
    width = (box.width() - _GUTTER_PX) / 2
    for number, chart in enumerate(pair):
        left = box.left() + number * (width + _GUTTER_PX)
        _draw(canvas, chart, hours, QRectF(left, box.top(), width, box.height()))


def _draw(canvas: Canvas, chart: HourlyChart, hours: range, box: QRectF) -> None:
    title = QRectF(box.left(), box.top() + 2, box.width(), 16)
    canvas.line(title, chart.title, SMALL._replace(bold=True))
    plot, values = box.adjusted(28, 26, 0, -20), np.nan_to_num(chart.series)
    ticks = _ticks(values.max(), whole=not chart.decimals)
    for tick in ticks:
        y = plot.bottom() - plot.height() * tick / ticks[-1]
        canvas.rule(QPointF(plot.left(), y), QPointF(plot.right(), y))
        canvas.line(QRectF(box.left() - 6, y - 6, 30, 12), f"{tick:,g}", NOTE, RIGHT)
    column = plot.width() / len(hours)
    bar = min(0.4 * column, 24)
    for (plan, k), value in np.ndenumerate(values):
        height = plot.height() * value / ticks[-1]
        left = plot.left() + (k + 0.5) * column + (plan - 1) * bar
        if height > 0:
            canvas.fill(QRectF(left, plot.bottom() - height, bar, height), PLANS[plan])
    hour_labels(canvas, hours, QRectF(plot.left(), plot.bottom() + 1, plot.width(), 12))


def _ticks(highest: float, *, whole: bool) -> list[float]:
    """From 0, in at most five round steps."""
    highest = max(round(highest, 6), 1)
    power = 10 ** math.floor(math.log10(highest / 5))
    step = max(next(power * k for k in (1, 2, 5, 10) if 5 * power * k >= highest), int(whole))
    return [step * k for k in range(math.ceil(highest / step) + 1)]
