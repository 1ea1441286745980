import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.model.fields import UNLIMITED, fields_of
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from railplan_gui.editors.table import notation

FIELDS = fields_of(Station) | fields_of(Period)


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("km", "2,5", 2.5),
        ("km", "0,125", 0.125),
        ("km", "2.073", 2.073),
        ("km", "1,234.5", 1234.5),
        ("km", "1.234,5", 1234.5),
        ("km", "1\u202f234,5", 1234.5),
        ("km", "１２．５", 12.5),
        ("km", "800 m", 0.8),
        ("run_up_s", "2:30", 150),
        ("run_up_s", "", 0),
        ("lat", "", None),
        ("depot_units", "Unlimited", UNLIMITED),
        ("start", "7:30:00 PM", 70_200),
        ("start", "24:30:00", 88_200),
        ("peak", "TRUE", True),
    ],
)
def test_what_can_mean_only_one_thing_is_read(name, text, value):
    assert notation.parse(FIELDS[name], text) == value


@pytest.mark.parametrize(
    ("name", "text", "reason"),
    [
        ("km", "1,234", "could be 1234 or 1.234"),
        ("km", "1，234", "could be 1234 or 1.234"),
        ("km", "1,2,3", "not a number"),
        ("km", "nan", "not a number"),
        ("km", "=1+1", "not a number"),
        ("turn_tracks", "1,5", "not a whole number"),
        ("run_up_s", "-1", "below 0"),
        ("max_headway_s", "", "a number is needed"),
        ("start", "7.5", "not a time"),
        ("start", "49:00", "later than 48:00"),
    ],
)
def test_anything_else_is_refused_with_the_reason(name, text, reason):
    with pytest.raises(InputError, match=reason):
        notation.parse(FIELDS[name], text)


@pytest.mark.parametrize(
    ("texts", "mark"),
    [(["1,234", "2,5"], ","), (["1,234", "2.5"], "."), (["1,234", "7"], ""), (["2,5", "2.5"], "")],
)
def test_other_numbers_settle_the_decimal_mark(texts, mark):
    assert notation.decimal_mark(texts) == mark


@given(st.floats(-1e5, 1e5))
def test_what_is_written_reads_back(km):
    text = notation.write(FIELDS["km"], km)
    assert notation.parse(FIELDS["km"], text) == pytest.approx(km, rel=1e-11)


MARGIN = fields_of(Parameters)["run_margin"]


@pytest.mark.parametrize(
    ("text", "share"), [("4", 0.04), ("4 %", 0.04), ("2,5％", 0.025), ("0.5%", 0.005), ("", 0)]
)
def test_a_share_is_typed_as_a_percentage(text, share):
    assert notation.parse(MARGIN, text) == share


def test_a_bare_fraction_could_be_either_and_is_refused():
    with pytest.raises(InputError, match=r"could be 0\.04% or 4%"):
        notation.parse(MARGIN, "0.04")


@given(st.integers(0, 10_000))
def test_a_share_reads_back_as_it_is_written(points):
    assert notation.parse(MARGIN, notation.write(MARGIN, points / 10_000)) == points / 10_000
