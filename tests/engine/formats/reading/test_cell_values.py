import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.formats.imports.names import suggestion
from engine.formats.tables.reading import Question, Reading
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.numbers import decimal_mark, parse_number
from engine.formats.tables.values.times import TimeStyle, interval_within, parse_time, time_style_of
from engine.model.clock import format_clock


@pytest.mark.parametrize(
    ("cell", "time"),
    [
        ("7:05", "07:05"),
        ("０７：０５", "07:05"),
        ("24:05:30", "24:05:30"),
        ("7:05:29.6", "07:05:30"),
        ("12:05 AM", "00:05"),
        ("12:05 p.m.", "12:05"),
        ("7pm", "19:00"),
        ("下午7:05", "19:05"),
        ("7時05分", "07:05"),
        ("7h05", "07:05"),
        ("*7:05", "07:05"),
        ("2026-03-02T07:05:00+05:30", "07:05"),
        ("1900-01-01 00:05:00", "24:05"),
        ("1 day, 0:05:00", "24:05"),
        (dt.time(7, 4, 59, 999_000), "07:05"),
        (dt.timedelta(days=1, minutes=5), "24:05"),
        (dt.datetime(1900, 1, 1, 0, 5), "24:05"),
        (dt.date(1900, 1, 1), "24:00"),
        (dt.datetime(2026, 3, 2, 7, 5), "07:05"),
        (0.295138889, "07:05"),
        ("1,003472222", "24:05"),
        (46083.295138889, "07:05"),
    ],
)
def test_times(cell, time):
    assert format_clock(parse_time(cell, TimeStyle.DAY_FRACTION)) == time


@pytest.mark.parametrize("cell", ["", "7:60", "49:00", "-1:00", "soon", "7:", 705, True])
def test_what_is_no_time(cell):
    with pytest.raises(InputError):
        parse_time(cell, TimeStyle.DAY_FRACTION)


@pytest.mark.parametrize(
    ("cells", "time"),
    [
        ([7, 8], "07:00"),
        ([7.5, 8, 9.75], "07:30"),
        (["7.50", "8.00"], "07:50"),
        ([7.3, 8.05], "07:30"),
        ([705, 2359, 5], "07:05"),
        ([70530, 235900], "07:05:30"),
        ([25_500, 25_680, 25_790], "07:05"),
    ],
)
def test_a_bare_number_means_what_fits_its_neighbours(cells, time):
    assert format_clock(parse_time(cells[0], time_style_of(cells))) == time


@given(st.integers(0, 48 * 3600))
def test_a_day_fraction_comes_back_to_the_second(time):
    assert parse_time(time / 86_400, TimeStyle.DAY_FRACTION) == time


@pytest.mark.parametrize(
    ("title", "hours"),
    [
        ("AM peak (7am-10am)", (7, 10)),
        ("4 to 7pm", (16, 19)),
        ("0700_0730", (7, 7.5)),
        ("07:00～07:59", (7, 8)),
        ("OD 2018-2019", None),
        ("1-5 May", None),
        ("1-5 March", None),
        ("2026-03-02", None),
    ],
)
def test_periods_in_titles(title, hours):
    assert interval_within(title) == (hours and tuple(hour * 3600 for hour in hours))


@pytest.mark.parametrize(
    ("separator", "cells", "value"),
    [
        (",", ["1.234"], 1.234),
        (",", ["1,234"], 1234),
        (",", ["1,234", "2,5"], 1.234),
        (";", ["1,234"], 1.234),
        (";", ["1.234", "2,5"], 1234),
        (";", ["1.234", "0.125"], 1.234),
        ("\t", ["1\u202f234,5"], 1234.5),
        ("", ["12,34,567"], 1_234_567),
        ("", ["１２．５"], 12.5),
    ],
)
def test_the_decimal_mark_is_one_for_the_table(separator, cells, value):
    mark = decimal_mark(Sheet("f", "", [cells], separator), cells, Reading())
    assert parse_number(cells[0], mark) == value


@pytest.mark.parametrize(("separator", "cell"), [(";", "1.234"), ("\t", "1,234"), ("", "1,234")])
def test_a_mark_that_could_be_either_is_a_question(separator, cell):
    with pytest.raises(Question, match="cell B1"):
        decimal_mark(Sheet("f", "", [["7", cell]], separator), ["7", cell], Reading())


@pytest.mark.parametrize(
    ("cell", "stated", "seconds"),
    [
        ("90 s", "min", 90),
        ("1.5 min", "", 90),
        (1.5, "min", 90),
        ("1:30", "", 90),
        (dt.time(0, 1, 30), "min", 90),
    ],
)
def test_durations(cell, stated, seconds):
    assert parse_number(cell, ".", "s", stated) == seconds


@pytest.mark.parametrize(
    "cell", ["", "nan", "inf", "1e999", "1_0", "2 km", "1,5", True, dt.time(2, 30)]
)
def test_what_is_no_duration(cell):
    with pytest.raises(InputError):
        parse_number(cell, ".", "s")


@pytest.mark.parametrize(
    ("name", "match"),
    [
        ("Markte", "Market"),
        ("钟楼站", "钟楼"),
        ("West (City)", "West"),
        ("Nest", ""),
        ("门", ""),
    ],
)
def test_suggestions(name, match):
    assert suggestion(name, ("West", "West End", "Market", "钟楼", "西门")) == match
