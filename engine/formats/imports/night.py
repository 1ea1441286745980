"""A service day runs past midnight, where files write 00:05 and Railplan needs 24:05."""

from itertools import pairwise

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.tables.reading import Reading
from engine.formats.tables.values.times import DAY, HOUR

END_OF_NIGHT = 4 * HOUR  # An earlier time usually belongs to the service day before.
LATEST_CLOSING = 5 * HOUR  # No service day runs on beyond this time of the next morning.
_NIGHT_BREAK = 2 * HOUR  # The least that a line is closed between two days.


def after_midnight(starts: Ints, ends: Ints, reading: Reading) -> Flags:
    """Which of these spans are written as 00:05 and mean 24:05.

    With a scenario, they are those nearer to its closing than to its opening. Without one, they
    are those before the night's break in the table's own times.
    """
    scenario = reading.scenario
    if scenario.periods:
        too_early = scenario.opens - starts
        late = (starts < END_OF_NIGHT) & (ends <= scenario.opens)
        return late & (starts + DAY - scenario.closes < too_early)
    times = np.unique(starts).tolist()
    last_before_break = (
        before
        for before, after in pairwise(times)
        if before < END_OF_NIGHT <= after and after - before >= _NIGHT_BREAK
    )
    return starts <= next(last_before_break, -1)


def over_midnight(starts: Ints, ends: Ints) -> Ints:
    """The ends, with 23:30 to 00:30 ending at 24:30. 09:00 to 08:00 is left to be reported."""
    wraps = (ends < starts) & (ends <= LATEST_CLOSING) & (starts >= END_OF_NIGHT) | (ends == 0)
    return ends + DAY * wraps
