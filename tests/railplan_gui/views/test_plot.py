from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtGui import QColor, QPalette

from railplan_gui.views.plotting.axes import ClockAxis, NameAxis, Names, clock_ticks
from railplan_gui.views.plotting.plot import Plot
from railplan_gui.views.plotting.spacing import spread_labels


@pytest.fixture
def plot(qtbot):
    plot = Plot(ClockAxis(), NameAxis())
    qtbot.addWidget(plot)
    plot.getAxis("left").set_names(Names(["<b>West", "东站"], [0, 1], {0}))
    plot.resize(600, 300)
    plot.show()
    return plot


def test_a_plot_follows_the_palette(plot, qtbot):
    palette = plot.palette()
    palette.setColor(QPalette.ColorRole.Base, QColor("#202020"))
    with qtbot.waitSignal(plot.restyled):
        plot.setPalette(palette)
    assert plot.colours.dark
    assert plot.grab().toImage().pixelColor(400, 100) == QColor("#202020")


def test_titles_stay_text(plot):
    plot.set_titles(bottom="<b>R&D")
    assert plot.getAxis("bottom").label.toPlainText().strip() == "<b>R&D"


def test_a_message_takes_the_place_of_the_plot(plot):
    before = plot.grab().toImage()
    plot.set_message("Nothing yet")
    assert plot.grab().toImage() != before
    plot.set_message("")
    assert plot.grab().toImage() == before


def test_clock_ticks_are_round_and_run_past_midnight(plot):
    step, ticks = clock_ticks(85_000, 90_100, 300)
    assert plot.getAxis("bottom").tickStrings(ticks, 1, step) == ["24:00", "24:30", "25:00"]


@given(st.lists(st.floats(0, 300), min_size=1, max_size=80))
def test_labels_never_overlap_or_leave_the_axis(wanted):
    placed = spread_labels(np.array(wanted), 12, (0, 300), {0})
    centres = sorted(placed.values())
    assert 0 in placed
    assert all(b - a >= 12 - 1e-9 for a, b in pairwise([-6, *centres, 306]))
    assert all(abs(centre - wanted[k]) <= 12 for k, centre in placed.items())


def test_close_labels_give_way_before_any_is_left_out():
    assert spread_labels(np.array([50.0, 54.0]), 12, (0, 100)) == {0: 46, 1: 58}
