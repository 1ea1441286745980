"""Which turning track each train stands on."""

from collections import defaultdict
from collections.abc import Sequence

from engine.circulation.roster import Stay


def rows_of(stay: Stay) -> list[int]:
    """The trips that arrive and leave, or the one of them that there is."""
    return [row for row in (stay.arriving, stay.leaving) if row is not None]


def track_numbers(stays: Sequence[Stay]) -> list[int]:
    """Each stay takes its station's first free track, from 0, however few there really are.

    The stays are in order of start.
    """
    free_from: dict[int, list[float]] = defaultdict(list)
    numbers = []
    for stay in stays:
        tracks, start, end = free_from[stay.station], stay.start, stay.end
        number = 0
        while number < len(tracks) and tracks[number] > start:
            number += 1
        if end <= start:  # It needs no track, so it is shown on one that is there.
            number = min(number, max(0, len(tracks) - 1))
        else:
            tracks[number : number + 1] = [end]
        numbers.append(number)
    return numbers
