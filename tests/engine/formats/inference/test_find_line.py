"""The line that stopping patterns make. A station is a letter."""

import random
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.formats.inference.shape.courses import course_of
from engine.formats.inference.shape.line import facing, find_line
from engine.model.shape import DOWN, UP
from tests.shapes import SHAPES


def found(patterns):
    """Earlier patterns have more trips."""
    words = patterns.split()
    return find_line({tuple(word): [word] * 4 ** (len(words) - n) for n, word in enumerate(words)})


def links(line):
    return {section.from_station + section.to_station for section in line.all_sections}


@pytest.mark.parametrize(
    ("patterns", "expected"),
    [
        ("ACE EDCBA", "AB BC CD DE"),
        ("ABDE ACDE ABCDE", "AB BC CD DE"),  # Skip-stop.
        ("ABC EDC", "AB BC CD DE"),
        ("ABCDE EA", "AB BC CD DE"),
        ("ABCD FECBA", "AB BC CD CE EF"),
        ("ACDE FDCB", "AC BC CD DE DF"),
        ("ABC ABDE FDBA", "AB BC BD DE DF"),
        ("ABCD ABCEF AF", "AB BC CD CE EF"),  # An express passes the junction.
        ("ABCDE GFD", "AB BC CD DE DF FG"),  # A shuttle.
        ("ABCDA", "AB BC CD DA"),
        ("ABCA BACB", "AB BC CA"),
        ("ABCDEABCDEAB DCBAED", "AB BC CD DE EA"),
        ("ABCD DEFA", "AB BC CD DE EF FA"),
        ("ABCD AFED DEFA DCBA", "AB BC CD DE EF FA"),
        ("ABCD CDEF EFAB", "AB BC CD DE EF FA"),
        ("ABCD DEFA ACD EFAB", "AB BC CD DE EF FA"),
        ("ACEA ABCDEFA BFDB", "AB BC CD DE EF FA"),
    ],
)
def test_a_skipped_station_is_no_new_section(patterns, expected):
    line, misfits, _ = found(patterns)
    assert (links(line), misfits) == (set(expected.split()), {})
    assert bool(line.sections) == (line.shape.is_ring or bool(line.shape.junctions))


@pytest.mark.parametrize(
    ("patterns", "misfits", "words"),
    [
        ("ABCDE ABXDE", "ABXDE", "two routes between B and D: by way of C, and by way of X"),
        ("ABC AXC", "AXC", "two routes between A and C"),
        ("ABCD DXBA", "DXBA", "one-way loop between B and D"),
        ("ABCDECBA", "ABCDECBA", "loop from C by way of D, E, and also along a line"),
        ("ABCDEC", "ABCDEC", "loop with a tail"),
        ("ABCDA BCXY", "BCXY", "leave the ring at C for X, Y"),
        ("XYABC ABCDA", "ABCDA", "branches or be one ring, but not both"),
        ("ABCD ABEF DXF", "DXF", "between D and F by way of X close a loop"),
        ("ABCD ABEF DCBEF", "DCBEF", "reverse to run between B and E"),
        ("ABCD ACBD", "ACBD", "reverse to run between B and C"),
        ("ABC XY", "XY", "between X and Y share no station"),
        ("ABCDE WXCYZ WXC CYZ", "WXCYZ WXC CYZ", "cross the others' line at C"),
    ],
)
def test_a_shape_beyond_the_model_is_named(patterns, misfits, words):
    ((reason, trips),) = found(patterns).misfits.items()
    assert set(trips) == set(misfits.split())
    assert words in reason


@settings(max_examples=60)
@given(st.sampled_from(SHAPES), st.integers(0, 10_000))
def test_any_line_is_found_among_its_short_trips_and_expresses(shaped_line, seed):
    scenario, rng = shaped_line(seed), random.Random(seed)
    shape = scenario.shape
    paths = [shape.path(*ends, UP) for ends in shape.through_routes]
    up = tuple(scenario.names[k] for k in paths[0])
    for _ in range(rng.randint(0, 12)):
        ends = rng.choices(range(shape.stations), k=2)
        if path := shape.path(*ends, rng.choice([UP, DOWN])):
            calls = (path[0], *(k for k in path[1:-1] if rng.random() < 0.7), path[-1])
            paths += [calls] * (len(set(calls)) > 1)
    patterns = [tuple(scenario.names[k] for k in path)[:: rng.choice([1, -1])] for path in paths]
    line, misfits, _ = find_line({pattern: ["T"] * rng.randint(1, 9) for pattern in patterns})
    assert (links(facing(line, {up: 1}, [])), misfits) == (links(scenario), {})


@settings(max_examples=200)
@given(st.lists(st.text("ABCDEFG", min_size=2, max_size=7), min_size=1, max_size=6))
def test_every_trip_fits_or_is_named(words):
    trips = {tuple(word): [word] for word in words if all(a != b for a, b in pairwise(word))}
    line, misfits, _ = find_line(trips)
    named = {word for some in misfits.values() for word in some}
    assert named == {word for pattern, (word,) in trips.items() if not course_of(line, pattern)}
