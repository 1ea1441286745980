"""Calendar dates as people write them."""

import datetime
import re
from collections.abc import Iterable

from engine.formats.tables.reading import Reading
from engine.formats.tables.words import plain
from engine.text import tr

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_YEAR_FIRST = re.compile(r"(\d{4})\D(\d\d?)\D(\d\d?)日?|(20\d\d)(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d\d?)\W(\d\d?|[a-z]{3})\W(\d{4}|\d\d)")


def calendar_dates(
    texts: Iterable[str], reading: Reading | None = None
) -> dict[str, datetime.date]:
    """Those of the texts that are dates.

    01/02/2030 is read in the order that makes most of them dates, and then keeps them closest
    together. The user is told if both orders would do.
    """
    texts = list(texts)
    readings = [
        {text: date for text in texts if (date := _date(plain(text), day_first))}
        for day_first in (True, False)
    ]
    best, other = sorted(readings, key=lambda dates: (-len(dates), _days_spanned(dates.values())))
    if reading and len(best) == len(other) > 1 and best != other:
        example = next(text for text in best if best[text] != other.get(text))
        text = tr("The date {text} is read as {date}.", text=example, date=best[example])
        reading.doubt("dates", text)
    return best


def _days_spanned(dates: Iterable[datetime.date]) -> int:
    days = [date.toordinal() for date in dates]
    return max(days, default=0) - min(days, default=0)


def _date(text: str, day_first: bool) -> datetime.date | None:
    if parts := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, filter(None, parts.groups()))
    elif (parts := _YEAR_LAST.fullmatch(text)) and (parts[2].isdigit() or parts[2] in _MONTHS):
        day, year = int(parts[1]), int(parts[3]) + 2000 * (len(parts[3]) == 2)
        month = int(parts[2]) if parts[2].isdigit() else _MONTHS.index(parts[2]) + 1
        if parts[2].isdigit() and not day_first:
            day, month = month, day
    else:
        return None
    try:
        return datetime.date(year, month, day)
    except ValueError:
        return None
