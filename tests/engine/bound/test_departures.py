import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.bound.departures import SectionProblem, cheapest_departures


def random_section(rng):
    seconds = int(rng.integers(2, 60))
    clock = np.arange(seconds)

    def patchy(scale):
        return rng.random(seconds) * scale * np.repeat(rng.random(12) < 0.7, 5)[:seconds]

    return SectionProblem(
        0,
        0,
        departure=rng.normal(rng.choice([-1, 3, 20]), rng.choice([0, 3]), seconds),
        first=np.cumsum(patchy(10)),
        last=np.cumsum(patchy(10))[::-1].copy(),
        waiting=patchy(rng.choice([0, 1])),
        riders=patchy(2),
        seat_rise=np.cumsum(patchy(rng.choice([0, 1]))),
        allowed_gap=np.maximum.accumulate(clock + rng.integers(1, 15, seconds)) - clock,
        least_gap=int(rng.integers(1, 6)),
    )


def gap_cost(section, earlier, later):
    if not section.least_gap <= later - earlier <= section.allowed_gap[earlier]:
        return np.inf
    seat_rise = section.seat_rise
    return sum(
        section.waiting[t] * (later - t + 0.5)
        + section.riders[t] * (seat_rise[later] - (seat_rise[t - 1] + seat_rise[t]) / 2)
        for t in range(earlier + 1, later + 1)
    )


@settings(max_examples=100)
@given(st.integers(0, 10**6))
def test_the_queue_finds_what_trying_every_predecessor_finds(seed):
    rng = np.random.default_rng(seed)
    section = random_section(rng)
    handover = rng.normal(0, 1, len(section.seat_rise))
    each = section.departure + handover
    best = []
    for now, cost in enumerate(each):
        after = (best[earlier] + gap_cost(section, earlier, now) for earlier in range(now))
        best.append(cost + min([section.first[now], *after]))

    cost, departures = cheapest_departures(section, handover)

    assert cost == pytest.approx(min(best + section.last))
    gaps = sum(map(gap_cost, [section] * len(departures), departures[1:], departures))
    ends = section.first[departures[-1]] + section.last[departures[0]]
    assert each[departures].sum() + gaps + ends == pytest.approx(cost)
