"""Totals among a table's counts, known by their sums whatever they are called."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.formats.imports.parts.divisions import combined
from engine.formats.tables.reading import Reading, listed
from engine.model.clock import format_clock
from engine.text import tr

_MOST_INTERVALS = 2000
_LEAST_SHARE = 0.3  # Of all counts. A total is half of them, less what rounding takes.
_TOLERANCE, _FINE_TOLERANCE = 0.02, 0.002  # Shares of a total.


def total_among(labels: Ints, groups: Ints, counts: Floats) -> int | None:
    """The label whose count is that of all the others together, in every group."""
    if not counts.any():
        return None
    largest = int(np.bincount(labels, counts).argmax())
    return largest if _is_sum(labels == largest, labels != largest, groups, counts) else None


def total_stations(
    names: Sequence[str],
    ends: tuple[Ints, Ints],
    when: Ints,
    counts: Floats,
    is_station: Callable[[str], bool],
) -> list[int]:
    """Those of the `names` at the two `ends` of journeys that are totals, and no stations."""
    if not counts.any():
        return []
    largest = [int(np.bincount(end, counts).argmax()) for end in ends]

    def is_total(side: int, rows: Flags) -> bool:
        own, label = ends[side], largest[side]
        # Spares the grouping of a long table, which seldom has totals.
        if counts[own == label].sum() < _LEAST_SHARE * counts.sum() or is_station(names[label]):
            return False
        groups = combined(when, ends[1 - side])
        return _is_sum(rows & (own == label), rows & (own != label), groups, counts)

    # The corner where the two totals meet may be empty.
    if all(is_total(side, ends[1 - side] != largest[1 - side]) for side in (0, 1)):
        return list(dict.fromkeys(largest))
    everywhere = np.ones(len(counts), bool)
    one_sided = (side for side in (0, 1) if largest[side] not in ends[1 - side])
    return [largest[side] for side in one_sided if is_total(side, everywhere)][:1]


def doubt_totals(names: Sequence[str], reading: Reading) -> None:
    if names:
        text = tr(
            "“{names}” is left out as a total, since its counts are the sums of the others.",
            names=listed(dict.fromkeys(names)),
        )
        reading.doubt("totals", text)


def total_intervals(start: Ints, end: Ints, keys: Ints, counts: Floats, reading: Reading) -> Flags:
    """The rows of each interval, such as a peak, that is the sum of the shortest ones within it."""
    _, firsts, numbers = np.unique(combined(start, end), return_index=True, return_inverse=True)
    totals = np.zeros(len(counts), bool)
    if len(firsts) > _MOST_INTERVALS:
        return totals
    starts, ends = start[firsts], end[firsts]
    holds = (starts[:, None] <= starts) & (ends <= ends[:, None]) & ~np.eye(len(firsts), dtype=bool)
    shortest, spans = ~holds.any(axis=1), []
    for k in np.flatnonzero(~shortest).tolist():
        if _is_sum(numbers == k, (holds[k] & shortest)[numbers], keys, counts):
            totals |= numbers == k
            spans.append(f"{format_clock(starts[k])}–{format_clock(ends[k])}")
    if spans:
        text = tr(
            "These intervals are sums of shorter ones, and are left out: {spans}.",
            spans=listed(spans),
        )
        reading.note(text)
    return totals


def _is_sum(whole: Flags, parts: Flags, groups: Ints, counts: Floats) -> bool:
    """Whether the `whole` is the sum of several `parts` in every group, allowing for rounding."""
    total, summed, terms = (
        np.bincount(groups, weights)
        for weights in (counts * whole, counts * parts, parts & (counts > 0))
    )
    slack = np.maximum(np.minimum(terms / 2, _TOLERANCE * total), _FINE_TOLERANCE * total)
    fits = np.abs(total - summed) <= slack + 1e-6
    # In a large table, small counts that were rounded one by one may be further out.
    return bool((terms > 1).any() and (total + summed)[~fits].sum() <= _TOLERANCE * total.sum())
