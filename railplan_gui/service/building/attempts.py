"""One try at building a timetable from a service plan, and how it ended."""

from typing import NamedTuple

from engine.edits.service.bands import unlocked
from engine.errors import RailplanError
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable


class BuildRequest(NamedTuple):
    """What to build. `start` has the pinned trips. Requests with one `key` build the same day."""

    scenario: Scenario
    service: ServicePlan
    start: Timetable

    @classmethod
    def of(cls, case: Case, *, keep_pinned: bool = True) -> "BuildRequest":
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


class BuildAttempt(NamedTuple):
    """The request with this `key` gave a `timetable` with `notes`, or else a `refusal`."""

    key: tuple[object, ...]
    timetable: Timetable | None = None
    notes: tuple[str, ...] = ()
    refusal: RailplanError | None = None


def attempt(request: BuildRequest) -> BuildAttempt:
    """Build it. Call this on a worker's thread: it loads numba, and can take a second."""
    from engine.search.service.building.builder import build_timetable

    try:
        built = build_timetable(request.scenario, request.service, start=request.start)
    except RailplanError as refusal:
        return BuildAttempt(request.key, refusal=refusal.with_traceback(None))
    return BuildAttempt(request.key, built.timetable, built.notes)
