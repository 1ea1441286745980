"""Which service plan a timetable came from, and what has been done to it by hand since.

All of it goes by the timetable's own trips, so that it holds through undo and in every copy of a
scenario. A timetable that comes from a file is recognised by building its service plan again.
"""

from collections import Counter
from typing import NamedTuple

from engine.edits.service.bands import unlocked
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable, Trip
from engine.numbering.new_plan import numbered_plan
from railplan_gui.service.building.attempts import BuildAttempt, BuildRequest


class Build(NamedTuple):
    """A timetable as a service plan gave it.

    It is not `proven` if it was built only to check a timetable from a file, and differs from it.
    """

    scenario: Scenario
    service: ServicePlan
    timetable: Timetable
    proven: bool = True

    def is_of(self, case: Case) -> bool:
        return (self.service, self.scenario) == (unlocked(case.service), case.scenario)


class TimetableStatus(NamedTuple):
    """The `build` that a timetable came from, if any.

    `changed` counts the trips that differ from the build's, and that a rebuild would lose. It is
    `up_to_date` if the scenario and the service plan are still those of the build.
    """

    build: Build | None = None
    changed: int = 0
    up_to_date: bool = False


class BuildHistory:
    def __init__(self) -> None:
        self._attempts: list[BuildAttempt] = []
        self._builds: list[Build] = []
        self._unchecked: list[Case] = []  # As they were when their timetables were first seen.
        # The latest status, since several views ask: with its case, and how much was known then.
        self._last: tuple[Case, tuple[int, int], TimetableStatus] | None = None

    def note_built(self, case: Case) -> None:
        self._builds.append(Build(case.scenario, unlocked(case.service), case.timetable))

    def note_seen(self, case: Case, before: Case | None = None) -> None:
        if not (case.service.bands and len(case.timetable)):
            return
        if before and _follows_stations(before, case):
            build, changed, _ = self.status(before)
            if build and not changed:
                self._builds.append(build._replace(timetable=case.timetable))
        known: list[Case | Build] = [*self._unchecked, *self._builds]
        if not any(_mostly_same(one.timetable, case.timetable) for one in reversed(known)):
            self._unchecked.append(case)

    def note_attempts(self, attempts: list[BuildAttempt]) -> None:
        self._attempts += attempts
        for case in list(self._unchecked):
            outcomes = [self.attempt(request) for request in _checks(case)]
            if None in outcomes:
                continue
            self._unchecked = [other for other in self._unchecked if other is not case]
            for plan in (one.timetable for one in outcomes if one and one.timetable):
                built = numbered_plan(case, plan).timetable  # That may rename its units.
                proven = not _trips_changed(built, case.timetable)
                self._builds.append(Build(case.scenario, unlocked(case.service), built, proven))

    def attempt(self, request: BuildRequest) -> BuildAttempt | None:
        key = request.key
        return next((one for one in reversed(self._attempts) if one.key == key), None)

    def checks_needed(self, case: Case) -> list[BuildRequest]:
        """What must be built before the `status` of this timetable can be told."""
        alike = (seen for seen in self._unchecked if _mostly_same(seen.timetable, case.timetable))
        return [request for seen in alike for request in _checks(seen)]

    def status(self, case: Case) -> TimetableStatus:
        known = len(self._builds), len(self._attempts)
        if self._last is None or self._last[0] is not case or self._last[1] != known:
            self._last = case, known, self._find_status(case)
        return self._last[2]

    def _find_status(self, case: Case) -> TimetableStatus:
        builds = [one for one in self._builds if one.timetable is case.timetable] or [
            one for one in reversed(self._builds) if _mostly_same(one.timetable, case.timetable)
        ]
        attempt = self.attempt(BuildRequest.of(case)) if case.service.bands else None
        if attempt and attempt.timetable and not _trips_changed(attempt.timetable, case.timetable):
            builds.append(Build(case.scenario, unlocked(case.service), attempt.timetable))
        statuses = (
            TimetableStatus(one, _trips_changed(one.timetable, case.timetable), one.is_of(case))
            for one in builds
        )
        return min(
            statuses, key=lambda one: (one.changed, not one.up_to_date), default=TimetableStatus()
        )


def _checks(case: Case) -> list[BuildRequest]:
    """The builds to try, since trips may have been pinned before the build or after it."""
    pinned = any(trip.pinned for trip in case.timetable)
    return [BuildRequest.of(case, keep_pinned=keep) for keep in {False, pinned}]


def _follows_stations(before: Case, after: Case) -> bool:
    """Whether the trips changed only because a station was inserted, moved or deleted."""
    return (
        before.name == after.name
        and before.scenario.names != after.scenario.names
        and before.scenario.periods is after.scenario.periods
        and after.timetable.index.keys() <= before.timetable.index.keys()
    )


def _mostly_same(built: Timetable, timetable: Timetable) -> bool:
    """Whether most trips still run when they did, whatever their numbers are."""
    if built is timetable:
        return True
    spans = {(trip.start, trip.end) for trip in built}
    return 2 * sum((trip.start, trip.end) in spans for trip in timetable) > len(timetable)


def _trips_changed(built: Timetable, timetable: Timetable) -> int:
    """How many trips were altered, added or deleted. Pinned ones would survive a rebuild."""
    if built is timetable:
        return 0
    as_built, as_it_is = Counter(map(_work, built)), Counter(map(_work, timetable))
    altered = Counter(_work(trip) for trip in timetable if not trip.pinned) - as_built
    deleted = (as_built - as_it_is).total() - (as_it_is - as_built).total()
    return altered.total() + max(0, deleted)


def _work(trip: Trip) -> tuple[object, ...]:
    """What a trip does, without its number and the stations' names, which may be changed."""
    return trip.arrivals, trip.departures, trip.duty, trip.unit, trip.empty, _passes(trip)


def _passes(trip: Trip) -> tuple[int, ...]:
    return tuple(trip.stations.index(name) for name in trip.passed)
