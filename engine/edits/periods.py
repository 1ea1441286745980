"""Changing the periods of the day so that each still starts when the one before it ends."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from engine.errors import InputError
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.limits import LATEST_TIME
from engine.model.line import Period
from engine.text import tr

Periods = tuple[Period, ...]

_HOUR = 3600


def set_values(periods: Sequence[Period], changes: Mapping[int, Mapping[str, Any]]) -> Periods:
    """Set fields by row; rows past the end are added. A neighbour follows unless it is set too."""
    changed = list(periods)
    for row in range(max(changes, default=-1) + 1):
        values = changes.get(row, {})
        if row == len(changed):
            changed.append(_following(changed, values.get("start")))
        changed[row] = replace(changed[row], **values)
        if "start" in values and row and "end" not in changes.get(row - 1, {}):
            changed[row - 1] = replace(changed[row - 1], end=values["start"])
        if "end" in values and row + 1 < len(changed):
            changed[row + 1] = replace(changed[row + 1], start=values["end"])
    return tuple(changed)


def append_period(periods: Sequence[Period]) -> Periods:
    """With one more hour at the end of the day."""
    return (*periods, _following(periods, None))


def split_period(periods: Sequence[Period], row: int, time: int) -> Periods:
    period = periods[row]
    if not period.start < time < period.end:
        message = tr(
            "Choose a time after {start} and before {end}.",
            start=format_clock(period.start),
            end=format_clock(period.end),
        )
        raise InputError(message)
    halves = replace(period, end=time), replace(period, start=time)
    return (*periods[:row], *halves, *periods[row + 1 :])


def merge_periods(periods: Sequence[Period], rows: range) -> Periods:
    """The one period has the strictest limits of its parts, and is a peak if any of them was."""
    parts = periods[rows.start : rows.stop]
    merged = _covering(parts[0].start, parts[-1].end, parts)
    return (*periods[: rows.start], merged, *periods[rows.stop :])


def delete_periods(periods: Sequence[Period], rows: Collection[int]) -> Periods:
    """At either end the day gets shorter; elsewhere the period before takes over the time."""
    kept = [row for row in range(len(periods)) if row not in rows]
    joined = [
        replace(periods[row], end=periods[following - 1].end) for row, following in pairwise(kept)
    ]
    return (*joined, *(periods[row] for row in kept[-1:]))


def hourly_periods(
    opens: int, closes: int, max_headway_s: float, known: Sequence[Period] = ()
) -> Periods:
    """A period for each clock hour. Those within `known` periods keep their limits and peak."""
    if closes <= opens:
        raise InputError(tr("Service must end after it starts. Half past midnight is 24:30."))
    hours = range(opens - opens % _HOUR + _HOUR, closes, _HOUR)
    periods = []
    for start, end in pairwise([opens, *hours, closes]):
        parts = [period for period in known if period.start < end and start < period.end]
        periods.append(_covering(start, end, parts or [Period(start, end, max_headway_s)]))
    return tuple(periods)


def hours_covering(demand: Demand, known: Sequence[Period]) -> tuple[int, int] | None:
    """The day of the `known` periods, widened by whole hours to hold all the demand."""
    day = (known[0].start, known[-1].end) if known else None
    if (travelled := demand.passengers > 0).any():
        first, last = int(demand.start[travelled].min()), int(demand.end[travelled].max())
        opens, closes = first // _HOUR * _HOUR, math.ceil(last / _HOUR) * _HOUR
        if known and known[0].start <= first:
            opens = known[0].start
        if known and known[-1].end >= last:
            closes = known[-1].end
        return opens, closes
    return day


def _covering(start: int, end: int, parts: Sequence[Period]) -> Period:
    return Period(
        start,
        end,
        max_headway_s=min(part.max_headway_s for part in parts),
        peak=any(part.peak for part in parts),
        max_load=min((part.max_load for part in parts if part.max_load), default=None),
    )


def _following(periods: Sequence[Period], start: int | None) -> Period:
    last = periods[-1] if periods else Period(0, 0)
    start = last.end if start is None else start
    return Period(
        start, min(start + _HOUR, LATEST_TIME), last.max_headway_s, max_load=last.max_load
    )
