"""Where a spreadsheet's keys lead. Rows and columns are given as those that are not hidden."""

from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile

Cell = tuple[int, int]  # Row and column.
ROW, COLUMN = 0, 1  # The parts of a cell, which also name the two axes.


def replaced(cell: Cell, axis: int, number: int) -> Cell:
    return (number, cell[COLUMN]) if axis == ROW else (cell[ROW], number)


def beyond(numbers: Sequence[int], start: int, way: int) -> list[int]:
    """Those that lie forwards (1) or backwards (-1) of `start`, nearest first."""
    return [number for number in numbers[::way] if (number - start) * way > 0]


def edge_of_block(start: int, ahead: Sequence[int], is_filled: Callable[[int], bool]) -> int:
    """The last filled cell before a gap; from there the next filled one, or else the last."""
    if not ahead:
        return start
    if is_filled(start) and is_filled(ahead[0]):
        return list(takewhile(is_filled, ahead))[-1]
    return next(filter(is_filled, ahead), ahead[-1])


def moving_edge(ends: tuple[int, int], current: int, way: int) -> tuple[int, int]:
    """Of a selection's two ends on one axis, that which stays and that which Shift moves.

    The end with the current cell stays. Otherwise the selection grows the way of the key.
    """
    low, high = ends
    if current == low or (current != high and way > 0):
        return low, high
    return high, low


def cells_after(
    start: Cell, numbers: Sequence[Sequence[int]], axis: int, way: int
) -> Iterator[Cell]:
    """Along `axis`, and then through each further line. `numbers` are the rows and the columns."""
    other = 1 - axis
    for number in beyond(numbers[axis], start[axis], way):
        yield replaced(start, axis, number)
    for line in beyond(numbers[other], start[other], way):
        for number in numbers[axis][::way]:
            yield replaced(replaced(start, other, line), axis, number)
