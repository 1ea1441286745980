"""The sections' running times, and the time saved by passing a station, that trips show."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.formats.inference.shape.courses import Pattern, course_of
from engine.model.scenario import Scenario
from engine.model.timetable import Trip

# Braking and starting are never more of a run than this, nor longer than that.
_MOST_SAVED_SHARE, _MOST_SAVED_S = 0.75, 120


class Stretch(NamedTuple):
    """The way from one time in the file to the next, and the least `seconds` that a trip takes."""

    ends: tuple[str, str]
    direction: int
    sections: list[int]
    passed_ends: list[int]  # Of each section.
    seconds: float

    def saving(self, run_s: Floats) -> float:
        """How much quicker it is than stopping, for each station that it passes."""
        stopping = run_s[self.direction, self.sections].sum()
        return float(2 * (stopping - self.seconds) / sum(self.passed_ends))


def stretches_of(scenario: Scenario, trips: Iterable[Trip]) -> list[Stretch]:
    alike: dict[tuple[Pattern, Pattern], list[Trip]] = defaultdict(list)
    for trip in trips:
        alike[trip.stations, trip.passed].append(trip)
    return [stretch for same in alike.values() for stretch in _stretches(scenario, same)]


def _stretches(scenario: Scenario, trips: Sequence[Trip]) -> Iterator[Stretch]:
    stations, passed = trips[0].stations, trips[0].passed
    if not (course := course_of(scenario, stations)):
        return
    taken = np.array([np.subtract(trip.arrivals[1:], trip.departures[:-1]) for trip in trips])
    least = np.where(taken > 0, taken, np.inf).min(axis=0).tolist()
    passes = np.ones(len(course.stations), int)
    passes[list(course.listed)] = [name in passed for name in stations]
    passed_ends = (passes[1:] + passes[:-1]).tolist()
    for ends, span, seconds in zip(pairwise(stations), pairwise(course.listed), least, strict=True):
        if seconds < math.inf:
            part = slice(*span)
            sections = list(course.sections[part])
            yield Stretch(ends, course.direction, sections, passed_ends[part], seconds)


def run_times(scenario: Scenario) -> Floats:
    """The running times, as [direction, section]."""
    return np.array([(s.run_up_s, s.run_down_s) for s in scenario.all_sections], float).T


def with_stopping_times(scenario: Scenario, stretches: Sequence[Stretch]) -> Scenario:
    """The scenario with the shortest running times of the trains that call at both ends."""
    stopping = _shortest(scenario, [s for s in stretches if not any(s.passed_ends)], 0)
    run_s = np.where(np.isinf(stopping), _shortest(scenario, stretches, 0), stopping)
    known = run_s[np.isfinite(run_s)]
    return with_section_values(scenario, run_s=np.minimum(run_s, known.max(initial=1)))


def with_shortest_times(scenario: Scenario, stretches: Sequence[Stretch]) -> Scenario:
    """The scenario with running times that every train keeps, given its time saved by passing."""
    stop_loss_s = scenario.parameters.stop_loss_s
    run_s = _shortest(scenario, stretches, stop_loss_s)
    return with_section_values(scenario, run_s=np.nan_to_num(run_s, posinf=1 + stop_loss_s))


def _shortest(scenario: Scenario, stretches: Sequence[Stretch], stop_loss_s: float) -> Floats:
    """The shortest running times.

    One that is not run is that of the other way, or else infinite.
    """
    run_s = np.full((2, len(scenario.shape.links)), np.inf)
    for stretch in stretches:
        if len(stretch.sections) == 1:
            at = stretch.direction, stretch.sections[0]
            run_s[at] = min(run_s[at], stretch.seconds + stop_loss_s / 2 * stretch.passed_ends[0])
    return np.where(np.isinf(run_s), run_s[::-1], run_s)


def stop_loss(scenario: Scenario, stretches: Sequence[Stretch]) -> float:
    """The least time saved by passing with which the expresses keep the running times.

    It is no more than is credible.
    """
    run_s = run_times(scenario)
    passing = [stretch for stretch in stretches if any(stretch.passed_ends)]
    if not passing:
        return 0
    needed = max(stretch.saving(run_s) for stretch in passing)
    passed = [run_s[s.direction, s.sections].min() for s in passing]
    # Every section must still take time with both ends passed, even once it is shortened.
    whole = min([run_s.min(), *(2 * s.seconds for s in passing if s.passed_ends == [1])])
    credible = min(_MOST_SAVED_SHARE * min(passed), whole - 1, _MOST_SAVED_S)
    # Even, so that the half for each end is whole seconds.
    return max(0, 2 * min(math.ceil(needed / 2), math.floor(credible / 2)))


def too_quick(scenario: Scenario, stretches: Sequence[Stretch]) -> list[Stretch]:
    """The stretches that the time saved by passing does not explain."""
    run_s, stop_loss_s = run_times(scenario), scenario.parameters.stop_loss_s
    return [s for s in stretches if any(s.passed_ends) and s.saving(run_s) > stop_loss_s]


def with_section_values(
    scenario: Scenario,
    *,
    km: Sequence[float] | None = None,
    run_s: Floats | None = None,
    digits: int = 4,
) -> Scenario:
    """The scenario with these lengths or running times, in whichever table holds them."""
    times = (run_times(scenario) if run_s is None else run_s).T.tolist()
    if scenario.sections:
        lengths = (
            [s.km for s in scenario.sections] if km is None else [round(k, digits) for k in km]
        )
        sections = (
            replace(section, km=length, run_up_s=up, run_down_s=down)
            for section, length, (up, down) in zip(scenario.sections, lengths, times, strict=True)
        )
        return replace(scenario, sections=tuple(sections))
    along = [s.km for s in scenario.stations] if km is None else np.cumsum([0, *km]).tolist()
    stations = (
        replace(
            station,
            km=position if km is None else round(position, digits),
            run_up_s=up,
            run_down_s=down,
        )
        for station, position, (up, down) in zip(
            scenario.stations, along, [*times, (0, 0)], strict=True
        )
    )
    return replace(scenario, stations=tuple(stations))
