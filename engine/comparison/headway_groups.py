"""Cutting a day's departures into a few groups, each with much the same gap between trains."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats

MOST_GROUPS = 10

_FEWEST_TRAINS = 3  # Any two trains would make a perfectly regular group.
# A further group must explain this much: ten trains each side of a change of 5% just do.
_LEAST_GAIN = 0.012
_SAME_HEADWAY_SHARE = 0.02  # Headways within this share of each other are the same.
_MISSING_TRAIN_GAP = 2.5  # A gap of fewer headways than this is one train missing.
_BREAK = 1.1  # A gap this much longer than any on either side belongs to neither group.


class HeadwayGroup(NamedTuple):
    """`trains` index the departures, and `gaps` are those between them."""

    start: float
    end: float
    trains: slice
    gaps: Floats


def headway_groups(times: Floats) -> list[HeadwayGroup]:
    """`times` are in order. A group lasts until the next, unless a break in service parts them."""
    if not len(times):
        return []
    gaps = np.maximum(np.diff(times), 1)
    cuts = _cuts(np.log(gaps))
    triples = zip(cuts, cuts[1:], cuts[2:], strict=False)
    needless = {
        b for a, b, c in triples if _only_a_train_is_missing(gaps[a : b - 1], gaps[b - 1 : c - 1])
    }
    cuts = [cut for cut in cuts if cut not in needless]
    groups = [
        HeadwayGroup(times[a], times[b - 1], slice(a, b), np.diff(times[a:b]))
        for a, b in pairwise(cuts)
    ]
    for k, (group, following) in enumerate(pairwise(tuple(groups))):
        if following.start - group.end <= _BREAK * max(group.gaps.max(), following.gaps.max()):
            groups[k] = group._replace(end=following.start)
    return groups


def _only_a_train_is_missing(before: Floats, after: Floats) -> bool:
    """Such a gap makes a group irregular, and starts no new one. It is the first of `after`."""
    usual = np.median(before)
    return bool(
        abs(np.median(after[1:]) / usual - 1) < _SAME_HEADWAY_SHARE
        and after[0] < _MISSING_TRAIN_GAP * usual
    )


def _cuts(gaps: Floats) -> list[int]:
    """Each group's first train, and then the number of trains: least squares on the gaps' logs.

    The gap from one group to the next counts in neither, as it is often a remainder.
    """
    trains = len(gaps) + 1
    if trains < 2 * _FEWEST_TRAINS:
        return [0, trains]
    sums, squares = (np.concatenate([[0], np.cumsum(x)]) for x in (gaps, gaps**2))
    cost = np.full((MOST_GROUPS + 1, trains + 1), np.inf)  # [groups, trains that they hold]
    first = np.zeros(cost.shape, np.int64)
    cost[0, 0] = 0
    for end in range(_FEWEST_TRAINS, trains + 1):
        starts = np.arange(end - _FEWEST_TRAINS + 1)
        total = sums[end - 1] - sums[starts]
        spread = squares[end - 1] - squares[starts] - total**2 / (end - 1 - starts)
        # Rounded, so that a train that suits both groups opens the later one.
        options = np.round(cost[:-1, starts] + spread, 9)
        first[1:, end], cost[1:, end] = options.argmin(axis=1), options.min(axis=1)
    noise = cost[:, -1].min() / trains  # The unevenness that no number of groups explains.
    penalty = max(_LEAST_GAIN, 2 * noise * np.log(trains))
    count = int(np.argmin(cost[:, -1] + penalty * np.arange(MOST_GROUPS + 1)))
    cuts = [trains]
    for groups in range(count, 0, -1):
        cuts.append(int(first[groups, cuts[-1]]))
    return cuts[::-1]
