"""Who waits less and who waits longer, by station and hour."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from engine.arrays import Flags, Floats
from engine.comparison.waits import HOUR, Waits, waits_of
from engine.model.shape import UP, Shape

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

NOTICED_S = 15  # A smaller change in a mean wait counts as none.

_NOTICED_STRANDED = 0.5  # Fewer would be shown as nobody.


@dataclass(frozen=True)
class Gains:
    """Tables are [station, hour], for the stations that both lines have."""

    stations: list[str]
    hours: range
    before: Waits
    after: Waits
    follows_on: list[bool]  # Whether a station is next on the line to the one before it.

    @cached_property
    def change_s(self) -> Floats:
        """The change in the mean wait. NaN where either plan carries nobody."""
        return self.after.mean_s - self.before.mean_s

    @cached_property
    def more_stranded(self) -> Flags:
        return self.after.stranded - self.before.stranded >= _NOTICED_STRANDED

    @cached_property
    def passengers(self) -> Floats:
        return self.after.carried + self.after.stranded

    @cached_property
    def saved_min(self) -> Floats:
        """The waiting saved by all of a cell's passengers; less than 0 where they lose."""
        return -np.nan_to_num(self.change_s) * self.after.carried / 60

    @cached_property
    def shares(self) -> tuple[float, float]:
        """The shares of passengers who start where and when it gets better, and worse.

        A shorter wait is no gain where more are left without a train.
        """
        change = np.nan_to_num(self.change_s)
        newly_served = np.isnan(self.before.mean_s) & (self.before.stranded >= _NOTICED_STRANDED)
        newly_served &= ~np.isnan(self.after.mean_s)
        lose = (change >= NOTICED_S) | self.more_stranded
        gain = ((change <= -NOTICED_S) | newly_served) & ~lose
        total = float(self.passengers.sum()) or 1.0
        gaining, losing = (float(self.passengers[cells].sum()) for cells in (gain, lose))
        return gaining / total, losing / total

    def in_rows(self, most: int) -> "Gains":
        """These gains with neighbouring stations taken together, in at most `most` rows."""
        count = len(self.stations)
        size, groups = math.ceil(count / most), list[list[int]]()
        for k in range(count):
            if not groups or len(groups[-1]) == size or not self.follows_on[k]:
                groups.append([])
            groups[-1].append(k)
        if len(groups) > most:  # Too many branches to keep them apart.
            groups = [list(range(k, min(k + size, count))) for k in range(0, count, size)]
        ends = (dict.fromkeys(self.stations[k] for k in (g[0], g[-1])) for g in groups)
        return Gains(
            [" – ".join(names) for names in ends],
            self.hours,
            self.before.summed(groups),
            self.after.summed(groups),
            [self.follows_on[group[0]] for group in groups],
        )


def hours_of(*evaluations: "Evaluation") -> range:
    """The hours of the clock that the plans' service days touch."""
    opens = min(e.scenario.opens for e in evaluations)
    closes = max(e.scenario.closes for e in evaluations)
    return range(opens // HOUR, math.ceil(closes / HOUR))


def gains_of(before: "Evaluation", after: "Evaluation") -> Gains:
    hours, old, new = hours_of(before, after), before.scenario, after.scenario
    shared = [k for k in new.shape.order if new.names[k] in old.index]
    names = [new.names[k] for k in shared]
    return Gains(
        names,
        hours,
        Waits(*(table[[old.index[name] for name in names]] for table in waits_of(before, hours))),
        Waits(*(table[shared] for table in waits_of(after, hours))),
        _follows_on(new.shape, shared),
    )


def _follows_on(shape: Shape, stations: list[int]) -> list[bool]:
    return [i > 0 and k in shape.onward[UP][stations[i - 1]] for i, k in enumerate(stations)]
