"""Random draws, from the generator that numba keeps for each thread."""

import numpy as np

from engine.compiled import subroutine


@subroutine
def chance(probability: float) -> bool:
    return np.random.random() < probability


@subroutine
def coin() -> bool:
    return np.random.random() < 0.5


@subroutine
def any_sign() -> int:
    return 1 if coin() else -1


@subroutine
def below(count: int) -> int:
    return int(np.random.random() * count)


@subroutine
def any_size(largest: float) -> int:
    """A number from 1 to `largest`, with every order of magnitude as likely."""
    return int((max(largest, 1.0) + 1) ** np.random.random())


@subroutine
def either_way(largest: float) -> int:
    return any_size(largest) * any_sign()
