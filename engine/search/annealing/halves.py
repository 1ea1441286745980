"""Dividing a day between two chains, and joining their work."""

import numpy as np

from engine.arrays import Records
from engine.model.shape import DOWN, UP
from engine.search.draft.draft import ELSEWHERE, NONE, PINNED, TripLists
from engine.search.draft.line import Line

_FEWEST_TRIPS = 30  # Each way. A shorter day is not worth dividing.
_WHOLE_DAY_CHANCE = 0.15  # Some moves pair a morning trip with an evening one.


class Halves:
    """`parts` are the draft with only its early, or only its late, trips free to move."""

    def __init__(self, line: Line, lists: TripLists, rng: np.random.Generator) -> None:
        self.parts = [lists, lists]
        self._cuts: list[tuple[int, int]] = []
        if min(len(way) for way in lists) < _FEWEST_TRIPS or rng.random() < _WHOLE_DAY_CHANCE:
            return
        up_cut = int(len(lists[UP]) * rng.uniform(0.3, 0.7))
        times = [
            lists[UP]["nominal"][up_cut],
            _time_across(line, lists[UP]["nominal"][up_cut], rng),
        ]
        early, late = [], []
        for trips, time in zip(lists, times, strict=True):
            if line.limits.regular:  # A period is re-laid as a whole.
                time = line.periods["start"][np.abs(line.periods["start"] - time).argmin()]
            cut = int(np.count_nonzero(trips["nominal"] < time))
            self._cuts.append((cut, len(trips) - cut))
            early.append(_frozen(trips, slice(cut, None)))
            late.append(_frozen(trips, slice(None, cut)))
        self.parts = [(early[UP], early[DOWN]), (late[UP], late[DOWN])]

    def plans(self, early: TripLists | None, late: TripLists | None) -> list[TripLists]:
        """The two chains' drafts joined, and each alone in case they do not fit together."""
        plans = [lists for lists in (early, late) if lists is not None]
        if self._cuts and early is not None and late is not None:
            up, down = (
                np.concatenate([head[: len(head) - after], tail[before:]])
                for head, tail, (before, after) in zip(early, late, self._cuts, strict=True)
            )
            plans.insert(0, (up, down))
        for trips in (way for plan in plans for way in plan):
            trips["frozen"] = (trips["pin"] != NONE) * PINNED
        return plans


def _time_across(line: Line, up_time: float, rng: np.random.Generator) -> float:
    """Cut the down trips where the fewest turns that must be made are divided."""
    first, last = line.stops[UP, 0], line.stops[DOWN, 0]
    at_last = (
        bool(first["places"])
        if bool(first["places"]) != bool(last["places"])
        else rng.random() < 0.5
    )
    if at_last:
        return float(up_time + line.stops["offset"][UP, -1] + min(last["turn"], 600))
    return float(up_time - line.stops["offset"][DOWN, -1] - min(first["turn"], 600))


def _frozen(trips: Records, part: slice) -> Records:
    trips = trips.copy()
    trips["frozen"][part] = ELSEWHERE
    return trips
