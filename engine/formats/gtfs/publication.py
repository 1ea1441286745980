"""What a feed must say that a plan does not know: who runs the line, where, and on which dates."""

import datetime as dt
import zoneinfo
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from urllib.parse import urlsplit

from engine.errors import Problem
from engine.model.scenario import Scenario
from engine.text import tr


@dataclass(frozen=True, kw_only=True)
class Publication:
    """It may be unfinished, as it is while being typed; `problems` lists what is wrong.

    `weekdays` count from Monday as 0. Without a `route_name`, the line's ends name it.
    """

    agency_name: str = ""
    agency_url: str = ""
    timezone: str = ""
    start_date: dt.date | None = None
    end_date: dt.date | None = None
    weekdays: frozenset[int] = frozenset(range(7))
    route_name: str = ""

    def problems(self) -> Iterator[Problem]:
        """Each has the name of the field at fault as its `column`."""
        for column, message in self._faults():
            yield Problem(message, column=column)

    def _faults(self) -> Iterator[tuple[str, str]]:
        if not self.agency_name.strip():
            yield "agency_name", tr("The operator's name is needed.")
        if not _is_web_address(self.agency_url):
            yield "agency_url", tr("The operator's web address is needed, with https:// in front.")
        if self.timezone not in time_zones():
            yield "timezone", tr("The line's time zone is needed, written like Asia/Kolkata.")
        if self.start_date is None:
            yield "start_date", tr("The first date of service is needed.")
        if self.end_date is None:
            yield "end_date", tr("The last date of service is needed.")
        elif self.start_date is not None:
            days = range((self.end_date - self.start_date).days + 1)
            first = self.start_date.weekday()
            if not days:
                yield "end_date", tr("The last date must not be before the first.")
            elif not any((first + day) % 7 in self.weekdays for day in days[:7]):
                yield "weekdays", tr("None of the dates falls on a chosen day of the week.")


def unlocated(scenario: Scenario) -> list[str]:
    """The stations without coordinates. 0, 0 is in the ocean, and validators refuse it."""
    return [s.name for s in scenario.stations if None in (s.lat, s.lon) or s.lat == s.lon == 0]


@cache
def time_zones() -> tuple[str, ...]:
    return tuple(sorted(zoneinfo.available_timezones() - {"Factory", "localtime"}))


def _is_web_address(text: str) -> bool:
    try:
        parts = urlsplit(text)
    except ValueError:
        return False
    host = (parts.hostname or "").split(".")
    return parts.scheme in ("http", "https") and len(host) > 1 and all(host) and " " not in text
