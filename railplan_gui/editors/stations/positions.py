"""Where each station stands in the diagram of a line."""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from engine.edits.line.layout import through_paths
from engine.model.shape import DOWN, UP, Shape


class Position(NamedTuple):
    """Columns count up the line from 0. Lanes count downwards from the main line's, 0."""

    column: float
    lane: int


def positions_of(shape: Shape) -> dict[int, Position]:
    positions = _round_a_ring(shape) if shape.is_ring else _along_branches(shape)
    least = min(position.column for position in positions.values())
    return {k: Position(column - least, lane) for k, (column, lane) in positions.items()}


def _round_a_ring(shape: Shape) -> dict[int, Position]:
    """Clockwise. With an odd number, the way back has its fewer stations between the others."""
    out = (shape.stations + 1) // 2
    back = shape.stations - 1 + shape.stations % 2 / 2
    return {
        k: Position(n, 0) if n < out else Position(back - n, 1) for n, k in enumerate(shape.order)
    }


def _along_branches(shape: Shape) -> dict[int, Position]:
    main = through_paths(shape)[0]
    positions = {k: Position(column, 0) for column, k in enumerate(main)}
    _place_branches(shape, main, positions)
    return positions


def _place_branches(shape: Shape, stretch: Sequence[int], positions: dict[int, Position]) -> None:
    """Those that leave furthest on take the nearest lanes, so that tracks seldom cross."""
    for direction, step in [(UP, 1), (DOWN, -1)]:
        for junction in sorted(stretch, key=positions.__getitem__, reverse=direction == UP):
            for first in (k for k in shape.onward[direction][junction] if k not in positions):
                branch = [first]
                while onward := shape.onward[direction][branch[-1]]:
                    branch.append(onward[0])
                (start, above), taken = positions[junction], set(positions.values())
                columns = [start + step * n for n in range(1, len(branch) + 1)]
                lanes = count(above + 1)
                lane = next(n for n in lanes if taken.isdisjoint(Position(c, n) for c in columns))
                positions |= {k: Position(c, lane) for k, c in zip(branch, columns, strict=True)}
                _place_branches(shape, branch, positions)
