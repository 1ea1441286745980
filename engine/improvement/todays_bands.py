"""A service plan much like today's timetable, for the search to start from.

Today's limits may leave so little room that no plan made from the demand alone keeps them.
"""

from itertools import groupby, pairwise
from typing import NamedTuple

from engine.evaluation import Evaluation
from engine.model.options import SearchOptions
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.model.shape import DOWN, UP, opposite


class _Spell(NamedTuple):
    """So many `gaps` between trains, from the departure at `start` to that at `end`."""

    start: int
    end: int
    gaps: int

    @property
    def headway_s(self) -> float:
        return (self.end - self.start) / self.gaps


def service_like(today: Evaluation, options: SearchOptions) -> ServicePlan:
    """Bands with the headways of today's trains over the whole shared stretch, if it has any."""
    stretch, step, bands = ServicePlan().shared_stretch(today.scenario), options.headway_step, []
    for direction in (UP, DOWN):
        departures = _departures(today, direction, stretch)
        if len(departures) < 2:
            return ServicePlan()
        for spell in _at_most(options.bands, _spells(departures, step)):
            headway_s = step * max(1, round(spell.headway_s / step))
            end = spell.end + 1 if spell.end == departures[-1] else spell.end
            bands.append(Band(spell.start, end, headway_s, direction=DIRECTIONS[direction]))
    return ServicePlan(tuple(bands))


def _departures(today: Evaluation, direction: int, stretch: tuple[int, int]) -> list[int]:
    """When the passenger trips that run the whole stretch leave its first station."""
    grid, station = today.grid, stretch[direction]
    serving = (grid.direction == direction) & grid.takes_up[:, station]
    serving &= grid.sets_down[:, stretch[opposite(direction)]]
    return sorted({int(time) for time in grid.departure[serving, station]})


def _spells(departures: list[int], step: int) -> list[_Spell]:
    """One for each row of gaps that round to the same multiple of the step."""
    gaps = [_Spell(start, end, 1) for start, end in pairwise(departures)]
    return [_joined([*row]) for _, row in groupby(gaps, lambda gap: round(gap.headway_s / step))]


def _at_most(count: int, spells: list[_Spell]) -> list[_Spell]:
    """Neighbours are joined, first where that moves trains least."""
    while len(spells) > count:
        shifts = [
            abs(one.headway_s - other.headway_s) * min(one.gaps, other.gaps)
            for one, other in pairwise(spells)
        ]
        k = shifts.index(min(shifts))
        spells = [*spells[:k], _joined(spells[k : k + 2]), *spells[k + 2 :]]
    return spells


def _joined(spells: list[_Spell]) -> _Spell:
    return _Spell(spells[0].start, spells[-1].end, sum(spell.gaps for spell in spells))
