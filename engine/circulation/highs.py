"""Solving an integer programme that is nearly a flow, with SciPy's HiGHS."""

from typing import Any, NamedTuple, Self

import numpy as np
from scipy.optimize import LinearConstraint, milp  # type: ignore[import-untyped]
from scipy.sparse import bmat, csr_array  # type: ignore[import-untyped]
from scipy.sparse.csgraph import connected_components  # type: ignore[import-untyped]

from engine.arrays import Flags, Floats

_WHOLE_WITHIN = 1e-6
# Unlike a time limit, this gives the same answer each time.
_MOST_NODES = 200
# Up to so many open choices, a full search is quick whatever they are.
_FEW_CHOICES = 100


class Constraints(NamedTuple):
    """The rows of a programme, and the bounds of its variables."""

    rows: Any  # SciPy's LinearConstraint.
    low: Floats  # By variable, like the rest.
    high: Floats
    is_choice: Flags  # The others are counts, which are whole once the choices are.

    @classmethod
    def of(
        cls, terms: Floats, row_bounds: Floats, low: Floats, high: Floats, is_choice: Flags
    ) -> Self:
        """`terms` are the rows, variables and factors of the matrix."""
        row, variable, factor = terms
        cells, shape = (
            (row.astype(np.int32), variable.astype(np.int32)),
            (row_bounds.shape[1], len(low)),
        )
        rows = LinearConstraint(csr_array((factor, cells), shape), *row_bounds)
        return cls(rows, low, high, is_choice)

    def minimise(self, objective: Floats, within: float | None = None) -> Floats | None:
        """Whole values whose objective is `within` so much of the best. None if there are none.

        Without `within`, they are good values that are soon found.
        """
        # A flow is mostly whole of itself, and is found far sooner without asking for that.
        relaxed: Floats | None = milp(
            objective, bounds=(self.low, self.high), constraints=self.rows
        ).x
        if relaxed is None:
            return None
        fractional = self.is_choice & (np.abs(relaxed - relaxed.round()) > _WHOLE_WITHIN)
        if not fractional.any():
            return _rounded_up(relaxed)
        tied = self._tied_to(fractional) & self.is_choice
        if tied.sum() > _FEW_CHOICES:
            near = self._branch(objective, relaxed, fractional, within or 0)
            if near is not None and (within is None or objective @ (near - relaxed) <= within):
                return near
        return self._branch(objective, relaxed, tied, within or 0)

    def _tied_to(self, variables: Flags) -> Flags:
        """The variables that rows connect to these. Most stations are problems of their own."""
        binding = np.isfinite(self.rows.lb) | np.isfinite(self.rows.ub)
        free = np.flatnonzero(self.low < self.high)
        links = self.rows.A[np.flatnonzero(binding)][:, free]
        _, labels = connected_components(bmat([[None, links.T], [links, None]]))
        part = labels[: len(free)]  # The rows' labels come after the variables'.
        tied = np.zeros_like(variables)
        tied[free] = np.isin(part, part[variables[free]])
        return tied

    def _branch(
        self, objective: Floats, relaxed: Floats, open_choices: Flags, within: float
    ) -> Floats | None:
        """Branch and bound over the `open_choices`. The others stay as they are in `relaxed`."""
        settled = self.is_choice & ~open_choices
        bounds = [np.where(settled, relaxed.round(), bound) for bound in (self.low, self.high)]
        options = {
            "mip_rel_gap": within / (1 + abs(objective @ relaxed)),
            "node_limit": _MOST_NODES,
        }
        # The counts are called whole too: HiGHS 1.12 prints to stdout when it mends fractions.
        found = milp(
            objective, integrality=1, bounds=bounds, constraints=self.rows, options=options
        )
        return None if found.x is None else _rounded_up(found.x)


def _rounded_up(values: Floats) -> Floats:
    return np.ceil(values - 10 * _WHOLE_WITHIN)
