"""The cheapest values for variables that should lie certain distances apart."""

from collections.abc import Iterable

import numpy as np
from scipy.optimize import linprog  # type: ignore[import-untyped]
from scipy.sparse import csc_array  # type: ignore[import-untyped]

from engine.arrays import Floats, Ints
from engine.precedences.gaps import Gaps, joined


def cheapest(count: int, constraints: Iterable[tuple[Gaps, Floats | float]]) -> Ints:
    """Values for `count` variables, the first being 0. Each gap has a penalty a second short.

    What is solved is the dual, a least-cost circulation. It has a row for each variable rather
    than for each gap, and is never infeasible; its prices are the answer, and are whole numbers.
    """
    parts, penalties = zip(*constraints, strict=True)
    earlier, later, least = joined(parts)
    penalty = np.concatenate(
        [np.broadcast_to(one, part.least.shape) for part, one in zip(parts, penalties, strict=True)]
    )
    columns, ones = np.arange(len(least)), np.ones(len(least))
    places = np.concatenate([later, earlier]), np.tile(columns, 2)
    balance = csc_array((np.concatenate([ones, -ones]), places), (count, len(least)))[1:]
    bounds = np.column_stack([np.zeros(len(least)), penalty])
    result = linprog(
        -least,
        A_eq=balance,
        b_eq=np.zeros(count - 1),
        bounds=bounds,
        method="highs-ds",
        options={"presolve": False},
    )
    if not result.success:
        raise ArithmeticError(result.message)
    return np.concatenate([[0], -np.rint(result.eqlin.marginals)]).astype(np.int64)


def tightest(all_gaps: Gaps) -> Gaps:
    """Only the longest gap between each two different variables."""
    earlier, later, least = all_gaps.only(all_gaps.earlier != all_gaps.later)
    pairs, pair = np.unique(earlier << 32 | later, return_inverse=True)
    longest = np.full(len(pairs), np.iinfo(np.int64).min)
    np.maximum.at(longest, pair, least)
    return Gaps(pairs >> 32, pairs & 0xFFFF_FFFF, longest)
