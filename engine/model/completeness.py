"""What a scenario's tables still lack before it can be priced or searched."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from engine.arrays import Floats
from engine.errors import Problem
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.journeys import RideTimes
from engine.model.limits import MAX_DEMAND_CELLS
from engine.model.line import FirstLast, Period, Station
from engine.model.shape import Shape
from engine.text import phrase, tr


def station_problems(stations: Sequence[Station]) -> Iterator[Problem]:
    if len(stations) < 2:
        yield Problem(tr("A line needs at least two stations."), "stations")
        return
    # Some lines count their kilometres downwards; most sections decide which way this one does.
    rising = sum(np.sign(b.km - a.km) for a, b in pairwise(stations)) >= 0
    for row, (here, there) in enumerate(pairwise(stations)):
        if here.km == there.km or (there.km > here.km) != rising:
            message = tr(
                "{there} (km {km:g}) must lie further along the line than {here} (km {before:g}).",
                there=there.name,
                km=there.km,
                here=here.name,
                before=here.km,
            )
            yield Problem(message, "stations", row + 1, "km")
        for column, start, end in [("run_up_s", here, there), ("run_down_s", there, here)]:
            if getattr(here, column) <= 0:
                message = tr(
                    "The running time from {start} to {end} is missing.",
                    start=start.name,
                    end=end.name,
                )
                yield Problem(message, "stations", row, column)


def period_problems(periods: Sequence[Period]) -> Iterator[Problem]:
    if not periods:
        yield Problem(tr("The service day needs at least one period."), "periods")
    for row, period in enumerate(periods):
        start = format_clock(period.start)
        if period.end <= period.start:
            message = tr(
                "The period from {start} must end after it starts. Half past midnight is 24:30.",
                start=start,
            )
            yield Problem(message, "periods", row, "end")
        if row and period.start != periods[row - 1].end:
            message = tr(
                "The period from {start} must start at {end}, when the one before it ends.",
                start=start,
                end=format_clock(periods[row - 1].end),
            )
            yield Problem(message, "periods", row, "start")


def first_last_problems(rows: Sequence[FirstLast], names: Sequence[str]) -> Iterator[Problem]:
    for row, promise in enumerate(rows):
        for column, name in [("station", promise.station), ("towards", promise.towards)]:
            if name not in names:
                message = tr(
                    "A first or last train names “{name}”, which is not among the stations.",
                    name=name,
                )
                yield Problem(message, "first_last", row, column)
        if promise.station == promise.towards:
            message = tr(
                "The first and last trains from {name} must go towards another station.",
                name=promise.station,
            )
            yield Problem(message, "first_last", row, "towards")


def demand_problems(demand: Demand, names: Sequence[str]) -> Iterator[Problem]:
    codes = (demand.origin, demand.destination)
    for column, code, position in zip(
        ("origin", "destination"), codes, demand.positions(names), strict=True
    ):
        rows = np.flatnonzero(position < 0)
        for row in rows[np.unique(code[rows], return_index=True)[1]].tolist():
            name = demand.stations[code[row]]
            message = tr("The demand names “{name}”, which is not among the stations.", name=name)
            yield Problem(message, "demand", row, column)


def size_problems(
    demand: Demand, transfer_times: Floats, names: Sequence[str], shape: Shape | None
) -> Iterator[Problem]:
    own_times = np.flatnonzero(np.bincount(np.concatenate([demand.start, demand.end])))
    times = len(np.union1d(own_times, transfer_times))
    # On a ring the table has room for each pair both ways round.
    pairs = len(names) * (len(names) - 1) * (2 if shape and shape.is_ring else 1)
    most = MAX_DEMAND_CELLS // max(1, pairs)
    if times > most:
        message = (
            phrase(
                "The demand's intervals, with those of passengers who change branches, start and "
                "end at {times:,} different times; with {stations} stations the limit is "
                "{most:,}. Use longer intervals."
            )
            if times > len(own_times)
            else phrase(
                "The demand's intervals start and end at {times:,} different times; with "
                "{stations} stations the limit is {most:,}. Use longer intervals."
            )
        )
        yield Problem(tr(message, times=times, stations=len(names), most=most), "demand")


def stop_loss_problems(times: RideTimes) -> Iterator[Problem]:
    """Passing a station saves half of the stop loss on each side. Terminals cannot be passed."""
    shape, saved = times.shape, times.stop_loss_s / 2
    for section, ends in zip(times.sections, shape.links, strict=True):
        passable = sum(all(way[k] for way in shape.onward) for k in ends)
        run_s = min(section.run_up_s, section.run_down_s)
        if 0 < run_s <= saved * passable:
            message = tr(
                "The stop loss of {loss:g} s leaves a train that does not stop no time between "
                "{start} and {end}, which take {run:g} s from stop to stop. Make it shorter.",
                loss=times.stop_loss_s,
                start=section.from_station,
                end=section.to_station,
                run=run_s,
            )
            yield Problem(message, "parameters", column="stop_loss_s")
            return
