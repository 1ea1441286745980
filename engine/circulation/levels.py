"""Counts that rise and fall through the day: the waiting arcs of the time-space network."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.circulation.programme import Programme


class Change(NamedTuple):
    """At each of `times`, a count rises (`sign` 1) or falls (-1) by the variable beside it."""

    times: Floats
    variables: Ints
    sign: int


def keep_level(
    programme: Programme,
    changes: Sequence[Change],
    *,
    low: float = -np.inf,
    high: float = np.inf,
    breach: float | None = None,
) -> None:
    """Keep a count that starts at 0 within bounds.

    Changes at the same time take effect together. With `breach`, the bounds are soft.
    """
    times = np.concatenate([change.times for change in changes])
    variables = np.concatenate([change.variables for change in changes])
    signs = np.repeat([c.sign for c in changes], [len(c.times) for c in changes])
    moments, moment_of = np.unique(times, return_inverse=True)
    rises, falls = (np.bincount(moment_of, signs == s, len(moments)) > 0 for s in (1, -1))
    # Only a peak can be too high, and only a trough too low.
    watched = np.flatnonzero(
        (_reverses(rises, falls) & np.isfinite(high)) | (_reverses(falls, rises) & np.isfinite(low))
    )
    count = len(watched)
    rows, counted_at = programme.rows(count, 0, 0), np.searchsorted(watched, moment_of)
    counted = counted_at < count
    programme.add(rows[counted_at[counted]], variables[counted], signs[counted])
    # The count is what lies within the bounds, plus any excess, less any shortfall.
    parts = [(programme.variables(count, low, high, is_choice=False), 1)]
    for sign, bound in [(1, high), (-1, low)]:
        if breach is not None and programme.lenient and np.isfinite(bound):
            parts.append((programme.excesses(count, breach), sign))
    for part, sign in parts:
        programme.add(rows[1:], part[:-1], sign)
        programme.add(rows, part, -sign)


def _reverses(one_way: Flags, other_way: Flags) -> Flags:
    """By moment: whether the count moves one way then, and next the other way or never again."""
    return one_way & np.append(other_way[1:], True)
