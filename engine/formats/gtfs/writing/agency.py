"""What a feed must say about the operator, which a plan does not know."""

import zoneinfo
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from urllib.parse import urlsplit

from engine.errors import Problem
from engine.text import tr


@dataclass(frozen=True, kw_only=True)
class Agency:
    """It may be unfinished, as it is while being typed; `problems` lists what is wrong."""

    agency_name: str = ""
    agency_url: str = ""
    timezone: str = ""

    def problems(self) -> Iterator[Problem]:
        """Each has the name of the field at fault as its `column`."""
        if not self.agency_name.strip():
            yield Problem(tr("The operator's name is needed."), column="agency_name")
        if not _is_web_address(self.agency_url):
            message = tr("The operator's web address is needed, with https:// in front.")
            yield Problem(message, column="agency_url")
        if self.timezone not in time_zones():
            message = tr("The line's time zone is needed, written like Asia/Kolkata.")
            yield Problem(message, column="timezone")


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
