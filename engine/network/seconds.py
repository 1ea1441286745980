"""From the fractions that margins and passenger counts give to a timetable's whole seconds."""

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Ints

# A time that comes of a product, such as 100 × 1.04, is compared with this much tolerance.
TOLERANCE_S = 1e-6


def whole_seconds(needed: ArrayLike) -> Ints:
    """The shortest whole times that are long enough."""
    return np.ceil(np.subtract(needed, TOLERANCE_S)).astype(np.int64)
