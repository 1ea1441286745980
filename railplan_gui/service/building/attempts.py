"""One try at building a timetable from a service plan, and how it ended."""

from typing import NamedTuple

from engine.edits.service.bands import unlocked
from engine.errors import RailplanError
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable


class Request(NamedTuple):
    """Requests with the same `key` build the same day."""

    scenario: Scenario
    service: ServicePlan
    start: Timetable

    @classmethod
    def of(cls, case: Case, *, keep_pinned: bool = True) -> "Request":
        pinned = keep_pinned and any(trip.pinned for trip in case.timetable)
        return cls(case.scenario, unlocked(case.service), case.timetable if pinned else Timetable())

    @property
    def key(self) -> tuple[object, ...]:
        pinned = {
            (t.stations, t.arrivals, t.departures, t.empty, t.passed)
            for t in self.start
            if t.pinned
        }
        return self.service, pinned, self.scenario


class Attempt(NamedTuple):
    """It has a timetable or else a refusal."""

    key: tuple[object, ...]
    timetable: Timetable | None = None
    notes: tuple[str, ...] = ()
    refusal: RailplanError | None = None


def attempt(request: Request) -> Attempt:
    """For a worker's thread: it loads numba, and a refusal can take a second."""
    from engine.search.service.builder import build_timetable

    try:
        built = build_timetable(request.scenario, request.service, start=request.start)
    except RailplanError as refusal:
        return Attempt(request.key, refusal=refusal.with_traceback(None))
    return Attempt(request.key, built.timetable, built.notes)
