"""An integer programme with ranked aims and rules that can give way, solved by HiGHS."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Ints

# The aims in order of rank. `breach` weighs broken rules; `idle_s` only settles ties.
AIMS = ("breach", "cost", "units", "duties", "idle_s")
# The weights that rank the other aims in one objective, within the solver's precision.
_DEAREST_CHOICE, _ONE_UNIT = 1e6, 10.0
# Beside the lightest breach, the weight of the dearest choice.
_HINT = 1e-3
# Bounds the work on hopeless timetables. Unlike a time limit, it gives the same answer each time.
_MOST_NODES = 200
_WHOLE_WITHIN = 1e-6


class Programme:
    """Variables and rows are known by their numbers. Unless `lenient`, no rule may be broken."""

    def __init__(self, lenient: bool) -> None:
        self.lenient = lenient
        self._columns: list[Floats] = []  # [low, high, whole and then the aims, variable]
        self._bounds: list[Floats] = []  # [low and high, row]
        self._terms: list[Floats] = []  # [row and variable and factor, term]
        self._width = self._height = 0

    def variables(
        self,
        count: int,
        low: ArrayLike = 0,
        high: ArrayLike = 1,
        whole: bool = True,
        **aims: ArrayLike,
    ) -> Ints:
        """New variables, with what one of each adds to the aims."""
        block = np.zeros((3 + len(AIMS), count))
        block[0], block[1], block[2] = low, high, whole
        for aim, amount in aims.items():
            block[3 + AIMS.index(aim)] = amount
        if not self.lenient:
            block[1, block[3] > 0] = 0
        self._columns.append(block)
        self._width += count
        return np.arange(self._width - count, self._width)

    def rows(self, count: int, low: ArrayLike = -np.inf, high: ArrayLike = np.inf) -> Ints:
        """New rows, each a sum of the terms that `add` gives it."""
        block = np.empty((2, count))
        block[0], block[1] = low, high
        self._bounds.append(block)
        self._height += count
        return np.arange(self._height - count, self._height)

    def soft_rows(
        self, count: int, breach: float, low: ArrayLike = -np.inf, high: ArrayLike = np.inf
    ) -> Ints:
        """Rows that a lenient programme may miss, at `breach` for each whole one that it is out."""
        rows = self.rows(count, low, high)
        for sign, bound in [(1, low), (-1, high)]:
            if self.lenient and np.isfinite(bound).any():
                self.add(rows, self.variables(count, high=np.inf, breach=breach), sign)
        return rows

    def add(self, rows: ArrayLike, variables: ArrayLike, factor: ArrayLike = 1) -> None:
        block = np.empty((3, np.broadcast(rows, variables).size))
        block[0], block[1], block[2] = rows, variables, factor
        self._terms.append(block)

    def solve(self) -> Floats | None:
        """The best values of the variables, or None if there are none."""
        from scipy.sparse import csc_array  # type: ignore[import-untyped]

        columns, (low, high) = np.hstack(self._columns), np.hstack(self._bounds)
        rows, variables, factors = np.hstack(self._terms)
        cells = rows.astype(np.int32), variables.astype(np.int32)
        matrix = csc_array((factors, cells), (self._height, self._width))
        constraints, objective = (matrix, low, high), _ranked(*columns[4:])
        if not self.lenient:
            return _minimise(objective, columns, constraints)
        # One objective cannot rank so many aims exactly. So first find which rules to break, with
        # the other aims as a hint, and then the best that breaks no others.
        breach = columns[3]
        hint = _HINT * breach[breach > 0].min() / _DEAREST_CHOICE * objective
        least_broken = _minimise(breach + hint, columns, constraints)
        if least_broken is None:
            return None
        columns[1, breach > 0] = least_broken[breach > 0]
        best = _minimise(objective, columns, constraints)
        return least_broken if best is None else best


def _ranked(cost: Floats, units: Floats, duties: Floats, idle_s: Floats) -> Floats:
    """One objective, in which each aim outweighs all that those after it can add up to."""
    # A unit that costs more than everything else together would only crowd out the rest.
    cost = np.minimum(cost, 1 + np.abs(cost[units == 0]).sum())
    one_duty = _ONE_UNIT / (2 + duties.sum())
    one_second = one_duty / (1 + 10 * np.abs(idle_s).max())
    money = _DEAREST_CHOICE / (np.abs(cost).max() or 1)
    return money * cost + _ONE_UNIT * units + one_duty * duties + one_second * idle_s


def _minimise(objective: Floats, columns: Floats, constraints: tuple[Any, Floats, Floats]) -> Floats | None:
    from scipy.optimize import LinearConstraint, milp  # type: ignore[import-untyped]

    low, high, whole = columns[0], columns[1], columns[2] > 0
    problem = {"bounds": (low, high), "constraints": LinearConstraint(*constraints)}
    # A flow is mostly whole of itself, and is found far sooner without asking for that.
    values: Floats | None = milp(objective, **problem).x
    if values is not None and (np.abs(values - values.round())[whole] > _WHOLE_WITHIN).any():
        options = {"mip_rel_gap": 0, "node_limit": _MOST_NODES}
        values = milp(objective, integrality=whole, options=options, **problem).x
    return None if values is None else values.round()
