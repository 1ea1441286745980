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
    rows: Any  # SciPy's LinearConstraint.
    low: Floats  # By variable, like the rest.
    high: Floats
    is_choice: Flags  # The others are counts, which are whole once the choices are.

    @classmethod
    def of(
        cls, terms: Floats, row_bounds: Floats, low: Floats, high: Floats, is_choice: Flags
    ) -> Self:
        """`terms` are the rows, variables and factors of the matrix."""
        cells, shape = tuple(terms[:2].astype(np.int32)), (row_bounds.shape[1], len(low))
        rows = LinearConstraint(csr_array((terms[2], cells), shape), *row_bounds)
        return cls(rows, low, high, is_choice)

    def minimise(self, objective: Floats, within: float | None = None) -> Floats | None:
        """Whole values, `within` so much of the best; without it, good ones that are soon found."""
        # A flow is mostly whole of itself, and is found far sooner without asking for that.
        relaxed: Floats | None = milp(
            objective, bounds=(self.low, self.high), constraints=self.rows
        ).x
        if relaxed is None:
            return None
        split = self.is_choice & (np.abs(relaxed - relaxed.round()) > _WHOLE_WITHIN)
        if not split.any():
            return _rounded_up(relaxed)
        tied = self._tied_to(split) & self.is_choice
        if tied.sum() > _FEW_CHOICES:
            near = self._branch(objective, relaxed, split, within or 0)
            if near is not None and (within is None or objective @ (near - relaxed) <= within):
                return near
        return self._branch(objective, relaxed, tied, within or 0)

    def _tied_to(self, variables: Flags) -> Flags:
        """The variables that rows connect to these. Most stations are problems of their own."""
        binding = np.isfinite(self.rows.lb) | np.isfinite(self.rows.ub)
        free = np.flatnonzero(self.low < self.high)
        links = self.rows.A[np.flatnonzero(binding)][:, free]
        part = connected_components(bmat([[None, links.T], [links, None]]))[1][: len(free)]
        tied = np.zeros_like(variables)
        tied[free] = np.isin(part, part[variables[free]])
        return tied

    def _branch(
        self, objective: Floats, relaxed: Floats, open_choices: Flags, within: float
    ) -> Floats | None:
        """The other choices stay as they are in `relaxed`."""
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
