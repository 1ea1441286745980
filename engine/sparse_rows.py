"""The rows of a linear or integer programme, put together a block at a time."""

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Ints


class SparseRows:
    """The base of a programme, whose variables and rows are known by their numbers."""

    def __init__(self) -> None:
        self._columns: list[Floats] = []  # [bounds and then what the subclass adds, variable]
        self._bounds: list[Floats] = []  # [low and high, row]
        self._terms: list[Floats] = []  # [row and variable and factor, term]
        self._width = self._height = 0  # The variables and the rows so far.

    def rows(self, count: int, low: ArrayLike = -np.inf, high: ArrayLike = np.inf) -> Ints:
        """New rows, each a sum of the terms that `add` gives it."""
        block = np.empty((2, count))
        block[0], block[1] = low, high
        self._bounds.append(block)
        self._height += count
        return np.arange(self._height - count, self._height)

    def add(self, rows: ArrayLike, variables: ArrayLike, factor: ArrayLike = 1) -> None:
        """Add to each row its variable times the factor. Single values are repeated."""
        block = np.empty((3, np.broadcast(rows, variables).size))
        block[0], block[1], block[2] = rows, variables, factor
        self._terms.append(block)

    def _new_variables(self, block: Floats) -> Ints:
        self._columns.append(block)
        self._width += block.shape[1]
        return np.arange(self._width - block.shape[1], self._width)
