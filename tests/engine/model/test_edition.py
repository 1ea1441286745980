import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.model.edition import Edition, parse_weekdays, weekdays_in_words

DAYS = st.frozensets(st.integers(0, 6), min_size=1)
NEW_YEAR = dt.date(2030, 1, 1)  # A Tuesday.


@st.composite
def editions(draw):
    start = NEW_YEAR + dt.timedelta(draw(st.integers(0, 20)))
    end = start + dt.timedelta(draw(st.integers(6, 20)))
    return Edition(version=draw(st.text()), start_date=start, end_date=end, weekdays=draw(DAYS))


def dates_of(edition):
    days = (NEW_YEAR + dt.timedelta(later) for later in range(41))
    within = (day for day in days if edition.start_date <= day <= edition.end_date)
    return {day for day in within if day.weekday() in edition.weekdays}


@given(editions(), editions())
def test_it_comes_back_from_text_and_finds_the_first_date_that_it_shares(one, other):
    assert Edition().with_texts(**one.as_texts()) == one
    assert one.first_shared_date(other) == min(dates_of(one) & dates_of(other), default=None)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("mon-fri", "Monday to Friday"),
        ("Sat, sunday", "Saturday, Sunday"),
        ("sun-thu", "Monday to Thursday, Sunday"),
    ],
)
def test_days_in_words(text, words):
    assert weekdays_in_words(parse_weekdays(text)) == words


@pytest.mark.parametrize(
    "fault",
    [
        {"end_date": "2029-12-31"},
        {"start_date": "01/02/2030"},
        {"weekdays": "sun"},
        {"weekdays": "weekend"},
    ],
)
def test_a_fault_names_its_field(fault):
    with pytest.raises(InputError) as refusal:
        Edition(start_date=NEW_YEAR, end_date="2030-01-04").with_texts(**fault)
    assert [problem.column for problem in refusal.value.problems] == list(fault)
