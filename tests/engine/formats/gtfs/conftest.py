import datetime as dt

import pytest

from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line
from tests.feeds import feed_tables, write_feed


@pytest.fixture
def read(tmp_path):
    """Route R on a Monday, from the synthetic feed with these trips and changed files."""

    def read(trips, /, **changes):
        path = write_feed(tmp_path / "feed.zip", feed_tables(trips, **changes))
        return read_line(Feed(path), "R", dt.date(2030, 1, 7))

    return read
