from dataclasses import replace
from itertools import accumulate

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from engine.model.line import Period
from engine.network.network import network_of
from tests.lines import example

lengths_and_headways = st.lists(st.tuples(st.integers(1, 20), st.integers(1, 30)), min_size=1)


def day_with(shapes):
    ends = accumulate(length for length, _ in shapes)
    periods = [
        Period(100 + end - n, 100 + end, h) for end, (n, h) in zip(ends, shapes, strict=True)
    ]
    return network_of(replace(example("worked"), periods=periods)).day


def test_a_gap_may_be_as_long_as_the_loosest_period_that_it_touches_allows():
    day = day_with([(10, 3), (10, 7), (10, 5)])
    earlier, later = [100, 107, 120, 121, 131, 90], [109, 110, 125, 125, 140, 99]
    assert day.longest_gap_s(earlier, later).tolist() == [3, 7, 7, 5, np.inf, np.inf]


@given(lengths_and_headways)
def test_the_table_by_second_is_the_longest_gap_that_the_rule_allows(shapes):
    day, gaps = day_with(shapes), np.arange(32)
    times = np.arange(day.opens, day.closes + 1)[:, None] + 0 * gaps
    allowed = gaps <= day.longest_gap_s(times, times + gaps)
    assert day.longest_gap_after_s.tolist() == (gaps * allowed).max(axis=1).tolist()
