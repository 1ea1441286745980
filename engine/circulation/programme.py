"""An integer programme with ranked aims, and rules that can give way."""

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Flags, Floats, Ints
from engine.sparse_rows import SparseRows

# The aims in order of rank. `breach` is the penalty for broken rules, `last_resort` counts changes
# to passengers' joins, and `idle_s` only settles ties.
AIMS = ("breach", "last_resort", "cost", "units", "duties", "idle_s")
# The weights that rank the other aims in one objective, within the solver's precision.
_LAST_RESORT, _DEAREST_CHOICE, _ONE_UNIT = 1e7, 1e6, 10.0
# While breaches are minimised, what the dearest choice weighs beside a breach of 1.
_TIE_BREAK = 1e-3


class Programme(SparseRows):
    """A `lenient` programme may break rules, at a penalty. Any other may break none."""

    def __init__(self, lenient: bool) -> None:
        super().__init__()
        self.lenient = lenient

    def variables(
        self,
        count: int,
        low: ArrayLike = 0,
        high: ArrayLike = 1,
        is_choice: bool = True,
        **aims: ArrayLike,
    ) -> Ints:
        """New integer variables, with what one of each adds to the `aims`.

        A variable that only counts others is not a choice: it is whole once they are.
        """
        block = np.zeros((3 + len(AIMS), count))
        lows, highs, choices, *by_aim = block
        lows[:], highs[:], choices[:] = low, high, is_choice
        amounts = dict(zip(AIMS, by_aim, strict=True))
        for aim, amount in aims.items():
            amounts[aim][:] = amount
        if not self.lenient:
            highs[amounts["breach"] > 0] = 0
        return self._new_variables(block)

    def soft_rows(
        self, count: int, breach: float, low: ArrayLike = -np.inf, high: ArrayLike = np.inf
    ) -> Ints:
        """Rows that a lenient programme may miss, at `breach` for each whole one that it is out."""
        rows = self.rows(count, low, high)
        for sign, bound in [(1, low), (-1, high)]:
            if self.lenient and np.isfinite(bound).any():
                self.add(rows, self.excesses(count, breach), sign)
        return rows

    def excesses(self, count: int, breach: float) -> Ints:
        """New variables for how far a rule is missed."""
        return self.variables(count, high=np.inf, is_choice=False, breach=breach)

    def solve(self) -> Flags | None:
        """Which variables are above 0 in the best solution; None if there is no solution."""
        from engine.circulation.highs import Constraints  # Loading SciPy is slow.

        low, high, is_choice, breach, *aims = np.hstack(self._columns)
        terms, row_bounds = np.hstack(self._terms), np.hstack(self._bounds)
        constraints = Constraints.of(terms, row_bounds, low, high, is_choice > 0)
        objective, one_duty = _ranked(*aims)
        if not self.lenient:
            best = constraints.minimise(objective, within=one_duty / 2)
            return None if best is None else best > 0
        # One objective cannot rank so many aims exactly. So first find which rules to break, with
        # the other aims to break ties, and then the best that breaks no others.
        least_broken = constraints.minimise(breach + _TIE_BREAK / _DEAREST_CHOICE * objective)
        if least_broken is None:
            return None
        constraints = constraints._replace(high=np.where(breach > 0, least_broken, high))
        best = constraints.minimise(objective)
        return (least_broken if best is None else best) > 0


def _ranked(
    last_resort: Floats, cost: Floats, units: Floats, duties: Floats, idle_s: Floats
) -> tuple[Floats, float]:
    """One objective in which each aim outweighs those after it, and what a duty weighs there."""
    # A unit that costs more than everything else together would only crowd out the rest.
    cost = np.minimum(cost, 1 + np.abs(cost[units == 0]).sum())
    money = _DEAREST_CHOICE / (np.abs(cost).max() or 1)
    one_duty = _ONE_UNIT / (2 + duties.sum())
    one_second = one_duty / (1 + 10 * np.abs(idle_s).max())
    ties = _ONE_UNIT * units + one_duty * duties + one_second * idle_s
    return _LAST_RESORT * last_resort + money * cost + ties, one_duty
