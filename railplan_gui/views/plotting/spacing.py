"""Finding room for labels along an axis."""

from bisect import bisect
from collections.abc import Collection

import numpy as np

from engine.arrays import Floats

# These are in sizes of a label.
_THINNINGS = (0.0, 0.6, 0.8, 1.0, 1.5)  # Tried in turn: labels nearer than this are left out.
_FURTHEST_MOVE = 0.8


def spread_labels(
    wanted: Floats, size: float, limits: tuple[float, float], major: Collection[int] = ()
) -> dict[int, float]:
    """The centre of each label that is shown, at least `size` from the next and within `limits`.

    Crowded labels first move apart a little. If need be some are left out, `major` last.
    """
    low, high = limits
    inside = [k for k in np.argsort(wanted).tolist() if low - 0.5 <= wanted[k] <= high + 0.5]
    for apart in _THINNINGS:
        shown = _thinned(wanted, inside, apart * size, major)
        if len(shown) * size > high - low:
            continue
        centres = _pushed_apart(wanted[shown], size, low + size / 2, high - size / 2)
        if np.abs(centres - wanted[shown]).max(initial=0) <= _FURTHEST_MOVE * size:
            return dict(zip(shown, centres.tolist(), strict=True))
    return {}


def _thinned(wanted: Floats, inside: list[int], apart: float, major: Collection[int]) -> list[int]:
    places: list[float] = []
    shown: list[int] = []
    for k in sorted(inside, key=lambda k: k not in major):
        at = bisect(places, wanted[k])
        if all(abs(wanted[k] - other) >= apart for other in places[max(0, at - 1) : at + 1]):
            places.insert(at, wanted[k])
            shown.insert(at, k)
    return shown


def _pushed_apart(wanted: Floats, size: float, low: float, high: float) -> Floats:
    """The centres halfway between pushing every label forwards and pushing every label back."""
    steps = size * np.arange(len(wanted))
    packed = wanted - steps
    middle = (np.maximum.accumulate(packed) + np.minimum.accumulate(packed[::-1])[::-1]) / 2
    return np.clip(middle, low, high - steps.max(initial=0)) + steps
