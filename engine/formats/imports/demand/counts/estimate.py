"""Demand from the entries and exits that were read, with what the planner must know about it."""

from collections.abc import Sequence

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError
from engine.estimation.fit import Estimate, GateCounts, OutOfReach, estimate
from engine.formats.imports.demand.counts.line import journeys_of, stretched
from engine.formats.imports.demand.counts.passages import ENTRY, EXIT
from engine.formats.imports.demand.counts.table import Counts, require_both
from engine.formats.imports.demand.flows import Flows
from engine.formats.imports.names import Gate, name_key
from engine.formats.imports.night import after_midnight
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Question, Reading
from engine.formats.tables.values.times import DAY, HOUR
from engine.model.limits import MAX_DEMAND_ROWS
from engine.text import tr

_MOST_AN_HOUR = 300_000  # Far more than a usual station sees.
_UNBALANCED = 0.1  # The share by which entries and exits may differ without a word.
_POOR_FIT = 0.15  # Likewise the share of the exits that the estimate misplaces.
_LEAST_PASSENGERS = 1e-6


def estimated_flows(
    counts: Sequence[Counts], reading: Reading, monitor: ReadMonitor
) -> list[Flows]:
    """The estimated flows of each day."""
    sheet = counts[0].sheet
    found = [c.gates[k] for c in counts for k in np.unique(c.gate).tolist()]
    gates = list({name_key(gate.name): gate for gate in found if gate.station}.values())
    journeys = journeys_of(gates, sheet, reading)
    if not all(gate.station for gate in found):
        text = tr(
            "The other stations' counts still include passengers to and from the stations that "
            "you left out. They are given journeys on the line."
        )
        reading.doubt("joins", text)
    days = list(dict.fromkeys(each.day for each in counts))
    flows, estimates = [], []
    for number, day in enumerate(days):
        require_both(own := [each for each in counts if each.day == day])
        table = _on_one_grid(own, gates, reading)
        if reading.choices.mean_km and not number and "distances" in reading.doubts:
            journeys = stretched(journeys, table, reading)
        part = monitor.part(number / len(days), (number + 1) / len(days))
        try:
            fit = estimate(table, journeys, reading.choices.mean_km, part.report)
        except OutOfReach as error:
            message = f"{error} {reading.doubts.get('distances', '')}".strip()
            raise Question("mean_km", sheet.problem(message)) from None
        when, origin, destination = np.nonzero(fit.passengers >= _LEAST_PASSENGERS)
        passengers = fit.passengers[when, origin, destination].round(6)
        start, end = (table.start[when], table.end[when]) if _is_timed(counts) else (None, None)
        flows.append(Flows(gates, origin, destination, passengers, start, end, day, estimated=True))
        estimates.append((table, fit))
    _report(estimates, reading)
    return flows


def _is_timed(counts: Sequence[Counts]) -> bool:
    return any(each.end.any() for each in counts)


def _on_one_grid(counts: Sequence[Counts], gates: list[Gate], reading: Reading) -> GateCounts:
    """The counts by interval and gate. Those of longer intervals are shared among the shortest."""
    index = {name_key(gate.name): k for k, gate in enumerate(gates)}
    gate = np.concatenate(
        [np.array([index.get(name_key(g.name), -1) for g in c.gates])[c.gate] for c in counts]
    )
    passage, passengers, start, end = (
        np.concatenate([getattr(each, name) for each in counts])[gate >= 0]
        for name in ("passage", "passengers", "start", "end")
    )
    gate, sheet = gate[gate >= 0], counts[0].sheet
    if not end.all() and end.any():
        raise InputError(sheet.problem(tr("Some of the counts have times and others have none.")))
    if not end.any():
        end = end + DAY
    elif start.max() < DAY:
        busy = passengers > 0  # The night shows as a break only without its rows of zeros.
        night = start[busy][after_midnight(start[busy], end[busy], reading)].max(initial=-1)
        late = DAY * ((start <= night) & (end <= DAY // 2))
        start, end = start + late, end + late
    if np.median(passengers * HOUR / (end - start)) > _MOST_AN_HOUR:
        message = tr(
            "The table seems to hold readings of the gates' counters, which only rise. Give the "
            "passengers of each interval instead: each reading minus the one before it."
        )
        raise InputError(sheet.problem(message))
    edges = np.unique([start, end])
    if len(edges) * len(gates) ** 2 > 2 * MAX_DEMAND_ROWS:
        message = tr(
            "{stations} stations and {count:,} intervals are too many to estimate. Use longer "
            "intervals, or fewer stations.",
            stations=len(gates),
            count=len(edges) - 1,
        )
        raise InputError(sheet.problem(message))
    return _shared(edges, (passage, gate), start, end, passengers, len(gates))


def _shared(
    edges: Ints, place: tuple[Ints, Ints], start: Ints, end: Ints, passengers: Floats, gates: int
) -> GateCounts:
    """The counts spread evenly over the intervals between `edges`. `place` is passage and gate."""
    changes, covers = np.zeros((2, gates, len(edges))), np.zeros(len(edges))
    for times, sign in ((start, 1), (end, -1)):
        at = np.searchsorted(edges, times)
        np.add.at(changes, (*place, at), sign * passengers / (end - start))
        np.add.at(covers, at, sign)
    used = np.cumsum(covers)[:-1] > 0
    table = (np.cumsum(changes, axis=2)[..., :-1] * np.diff(edges))[..., used].round(7).clip(0)
    return GateCounts(edges[:-1][used], edges[1:][used], table[ENTRY].T, table[EXIT].T)


def _report(estimates: list[tuple[GateCounts, Estimate]], reading: Reading) -> None:
    entries = np.mean([table.entries.sum() for table, _ in estimates])
    exits = np.mean([table.exits.sum() for table, _ in estimates])
    mean_km = float(np.mean([fit.mean_km for _, fit in estimates]))
    misplaced = max(fit.misplaced for _, fit in estimates)
    reading.find(mean_km=mean_km)
    text = tr(
        "The demand is estimated from {entries:,.0f} entries and {exits:,.0f} exits. It matches "
        "all the entries, and {share:.0%} of the exits by station and time.",
        entries=entries,
        exits=exits,
        share=1 - misplaced,
    )
    reading.note(text)
    if reading.choices.mean_km:
        reading.note(tr("The mean journey on the line is {km:.1f} km.", km=mean_km))
    else:
        text = tr(
            "Counts do not show how far people ride. The estimate gives a mean journey of "
            "{km:.1f} km. If the real one is longer or shorter, the trains are fuller or emptier.",
            km=mean_km,
        )
        reading.doubt("mean_km", text)
    if any(_only_rises(table) for table, _ in estimates):
        text = tr("The counts only rise. If they are running totals, the demand is far too high.")
    elif abs(entries - exits) > _UNBALANCED * max(entries, exits):
        text = tr(
            "Entries and exits differ by {share:.0%}, so the exits are scaled to the entries. Are "
            "stations or changes from other lines missing?",
            share=abs(entries - exits) / max(entries, exits),
        )
    elif misplaced > _POOR_FIT:
        text = tr(
            "The exits do not match the entries well. Are the stations listed in the order of the "
            "line?"
        )
    else:
        return
    reading.doubt("fit", text)


def _only_rises(table: GateCounts) -> bool:
    steps = np.diff([table.entries, table.exits], axis=1)
    return len(table.start) > 5 and bool((steps >= 0).all() and (steps > 0).mean() > 0.5)
