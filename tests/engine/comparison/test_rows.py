import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from engine.comparison.rows import compared
from engine.wording.figures import FIGURES

VALUES = st.floats(0, 1e4)


def number_in(text):
    """A figure or a change as a reader takes it, with minutes and seconds as seconds."""
    if text == "=":
        return 0
    sign, minutes, rest = re.match(r"([+−]?)([\d:]+:)?([\d,.]+)", text).groups()
    seconds = sum(60**k * int(part) for k, part in enumerate((minutes or "").split(":")[::-1]) if k)
    return (-1 if sign == "−" else 1) * (seconds + float(rest.replace(",", "")))


@pytest.mark.parametrize("key", ["empty_km", "train_hours", "mean_wait_min", "max_load_percent"])
@given(base=VALUES, value=VALUES)
@example(base=176.4, value=99.6)
@example(base=10.4, value=10.6)
@example(base=9000, value=8999)
def test_the_difference_is_that_of_the_figures_shown_and_never_minus_zero(key, base, value):
    before, after = compared([base, value], FIGURES[key])
    assert number_in(after.change) == pytest.approx(
        number_in(after.value) - number_in(before.value)
    )
    assert not re.search(r"[−-]0(\.0+)?(?![.:\d])", f"{after.value} {after.change}")
