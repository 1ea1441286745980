"""What every printed page says about the timetable that it comes from."""

import zlib
from typing import NamedTuple

from engine.formats.printed.order import default_line_name
from engine.model.edition import EVERY_DAY, Edition, weekdays_in_words
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import tr

SEPARATOR = "  ·  "


class Imprint(NamedTuple):
    """Each part is ready to print, and none is empty."""

    line: str
    scenario: str
    version: str
    validity: str

    @property
    def lines(self) -> tuple[str, str]:
        return self.line + SEPARATOR + self.scenario, self.version + SEPARATOR + self.validity


def imprint_of(name: str, scenario: Scenario, timetable: Timetable, edition: Edition) -> Imprint:
    """`name` is the scenario's. What the edition leaves unset is said to be so, not made up."""
    if edition.version:
        version = tr("Version {version}", version=edition.version)
    else:
        version = tr("No version (check code {code})", code=_check_code(timetable))
    validity = [_dates(edition) or tr("No dates of validity"), _days(edition)]
    return Imprint(
        line=edition.line_name or default_line_name(scenario),
        scenario=" ".join(name.split()),
        version=version,
        validity=", ".join(filter(None, validity)),
    )


def stated_validity(edition: Edition) -> str:
    """The days and dates as far as they are set, which may be not at all."""
    return SEPARATOR.join(filter(None, (_days(edition), _dates(edition))))


def _days(edition: Edition) -> str:
    return "" if edition.weekdays == EVERY_DAY else weekdays_in_words(edition.weekdays)


def _dates(edition: Edition) -> str:
    first, last = edition.start_date, edition.end_date
    if first and first == last:
        return tr("Valid on {date}", date=first)
    if first and last:
        return tr("Valid from {first} to {last}", first=first, last=last)
    if first:
        return tr("Valid from {first}", first=first)
    return tr("Valid until {last}", last=last) if last else ""


def _check_code(timetable: Timetable) -> str:
    """It changes with any printed time or name, so that two printouts can be told apart."""
    trips = sorted(
        (t.name, t.duty, t.unit, t.empty, t.stations, t.passed, t.arrivals, t.departures)
        for t in timetable
    )
    return f"{zlib.crc32(ascii(trips).encode()):08X}"[:6]
