"""The little of a `Line` that moves need. Passing them all of it makes them slow to compile."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Ints, Records
from engine.compiled import inlined
from engine.search.draft.line import Line


class Outline(NamedTuple):
    stops: Records
    allowed: Flags
    ends: Ints
    opens: float
    closes: float
    headway: float
    scarce: bool  # Whether units are limited, or cost something.


@inlined
def outline_of(line: Line) -> Outline:
    limits = line.limits
    scarce = limits.fleet < np.inf or line.costs.unit > 0
    return Outline(
        line.stops, line.allowed, line.ends, limits.opens, limits.closes, limits.headway, scarce
    )
