"""The flows that were read, as the demand of one service day or the mean of several."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.formats.imports.demand.flows import Flows
from engine.formats.imports.demand.profile import day_profile, spread
from engine.formats.imports.names import Gate, name_key
from engine.formats.imports.night import after_midnight
from engine.formats.tables.files.book import Book
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.values.times import DAY
from engine.model.demand import Demand
from engine.model.project import DemandDay
from engine.text import tr

_QUIET_DAY = 0.6  # As a share of the busiest.
_MOST_ROWS_KEPT = 12_000_000


class DemandRead(NamedTuple):
    """What a file of demand gave. If there are `days`, the demand is their mean."""

    demand: Demand
    days: tuple[DemandDay, ...] = ()


def assemble(flows: Sequence[Flows], book: Book, reading: Reading) -> DemandRead:
    names = list(dict.fromkeys(each.day for each in flows)) or [""]
    _note_outside_stations(flows, len(names), reading)
    is_untimed = any(each.start is None for each in flows)
    profile = day_profile(book, reading) if is_untimed else None
    if not is_untimed and (reading.choices.span or reading.choices.profile):
        reading.note(tr("The table has its own times, so it is not spread over other ones."))
    days, late = [], 0.0
    for name in names:
        own = [each for each in flows if each.day == name]
        demand, moved = _on_service_day(
            _joined([each.demand() for each in own if each.start is not None]), reading
        )
        if profile:
            demand += spread(
                _joined([each.demand() for each in own if each.start is None]),
                profile,
                reading.file,
            )
        days.append(DemandDay(name, demand))
        late += moved / len(names)
    if late:
        text = tr(
            "{count:,.0f} passengers before 04:00 are read as travelling after midnight, at the "
            "end of the service day.",
            count=late,
        )
        reading.note(text)
    if len(days) > 1:
        _note_quiet_days(days, reading)
    is_kept = len(days) > 1 and sum(len(day.demand) for day in days) <= _MOST_ROWS_KEPT
    if len(reading.found.days) > 1 and not is_kept:
        reading.note(tr("These are too many days to keep one by one. Only their mean is kept."))
    mean = days[0].demand if len(days) == 1 else mean_of([day.demand for day in days])
    return DemandRead(mean, tuple(days) if is_kept else ())


def mean_of(days: Sequence[Demand]) -> Demand:
    names = tuple(dict.fromkeys(name for day in days for name in day.stations))
    columns = [(*day.positions(names), day.passengers, day.start, day.end) for day in days]
    origin, destination, passengers, start, end = map(np.concatenate, zip(*columns, strict=True))
    gates, estimated = [Gate(name, name) for name in names], any(day.estimated for day in days)
    together = Flows(gates, origin, destination, passengers, start, end, estimated=estimated)
    return together.summed(1 / len(days)).demand()


def _joined(parts: Sequence[Demand]) -> Demand:
    """The sum of the parts. Halving keeps hundreds from being copied hundreds of times."""
    if len(parts) < 2:
        return parts[0] if parts else Demand()
    return _joined(parts[: len(parts) // 2]) + _joined(parts[len(parts) // 2 :])


def _on_service_day(demand: Demand, reading: Reading) -> tuple[Demand, float]:
    """The demand with the night's passengers at the end of the day, and how many those are.

    A table that writes 24:30 anywhere means 00:30 as the morning.
    """
    if not len(demand) or demand.start.max() >= DAY:
        return demand, 0.0
    late = after_midnight(demand.start, demand.end, reading) & (demand.end <= DAY // 2)
    if reading.scenario.periods:
        late &= demand.start + DAY < reading.scenario.closes
    if not late.any():
        return demand, 0.0
    moved = replace(demand, start=demand.start + DAY * late, end=demand.end + DAY * late)
    return moved, float(demand.passengers[late].sum())


def _note_outside_stations(flows: Sequence[Flows], days: int, reading: Reading) -> None:
    joining, left_out, passing = 0.0, 0.0, 0.0
    outside: set[str] = set()
    for each in flows:
        is_other = [bool(g.station) and name_key(g.name) != name_key(g.station) for g in each.gates]
        outside.update(g.name for g, other in zip(each.gates, is_other, strict=True) if other)
        if any(is_other) or not all(gate.station for gate in each.gates):
            other, off = np.array(is_other), each.off_the_line
            rides = (other[each.origin] | other[each.destination]) & ~off & ~each.left_out
            joining += each.passengers[rides].sum() / days
            passing += each.passengers[off].sum() / days
            left_out += each.passengers[each.left_out].sum() / days
    if joining:
        text = tr(
            "{count:,.0f} passengers to or from {stations:,} outside stations join or leave the "
            "line at the stations that you chose.",
            count=joining,
            stations=len(outside),
        )
        reading.note(text)
    if passing:
        text = tr(
            "{count:,.0f} passengers would join and leave the line at the same station, so they "
            "are left out.",
            count=passing,
        )
        reading.note(text)
    if left_out:
        reading.note(
            tr(
                "{count:,.0f} passengers are left out, as they travel to or from a station that "
                "you left out.",
                count=left_out,
            )
        )


def _note_quiet_days(days: Sequence[DemandDay], reading: Reading) -> None:
    most = max(day.demand.total for day in days)
    if quiet := [day.name for day in days if day.demand.total < _QUIET_DAY * most]:
        text = tr(
            "These days have far fewer passengers than the busiest, and pull the mean down: "
            "{days}.",
            days=listed(quiet),
        )
        reading.doubt("day", text)
