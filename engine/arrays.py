"""Short names for the array types used throughout."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
# Structured arrays and their rows. Kernels read the fields as attributes, plain Python by name.
Records = NDArray[Any]
Record = Any
