from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from engine.edits.timetable.times import shift_trips
from engine.edits.timetable.trips import pin_trips
from engine.evaluation import evaluate
from engine.model.project import Case
from engine.model.timetable import Trip
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.labels import place_labels
from railplan_gui.views.graph.links import links_of
from railplan_gui.views.plan.placed_trips import PlacedTrips
from railplan_gui.views.plan.station_axis import axis_by_distance
from railplan_gui.views.plotting.colours import PRINT
from railplan_gui.views.plotting.scales import Scales, clipped, nearest_line, snapped_shift
from tests.lines import example, shuttle_timetable, worked_timetable


def image_of(widget):
    return widget.grab().toImage()


@given(st.integers(0, 90_000), st.floats(-500, 500), st.sampled_from([1, 10, 60]))
def test_a_snapped_time_is_round_or_unchanged(time, seconds, snap):
    shift = snapped_shift(time, seconds, snap)
    assert shift == 0 or (time + shift) % snap == 0
    assert abs(shift - seconds) <= snap / 2 + 1e-6


def test_picking_reaches_five_pixels_and_takes_the_nearest():
    lines = np.array([[0.0, 0, 100, 0], [0, 8, 100, 8]])
    picks = [nearest_line(lines, QPointF(50, y)) for y in (-5.1, -4.9, 3.9, 4.1)]
    assert picks == [None, 0, 0, 1]


def test_clipping():
    lines = np.array([[-10.0, 5, 20, 5], [-6, 5, 5, -6], [2, 2, 2, 30]])
    cut, inside = clipped(lines, QRectF(0, 0, 10, 10))
    assert cut[inside] == pytest.approx(np.array([[0, 5, 10, 5], [2, 2, 2, 10]]))


@pytest.mark.parametrize("hours", [1, 3, 6])
def test_trip_labels_do_not_collide(qapp, hours):
    line = example("xian-1")
    plan = evaluate(line, shuttle_timetable(line, 400))
    trips = PlacedTrips(plan.grid, axis_by_distance(line))
    km, highlighted = trips.axis.places, np.arange(len(plan.timetable)) % 9 == 0
    scales = Scales(QRectF(0, 0, 1200, 500), 30_000, 30_000 + hours * 3600, km[-1], 0)
    labels = place_labels(plan.timetable, trips, scales, highlighted, ~highlighted)
    assert len(labels) > 10
    assert not any(a.outline.intersects(b.outline) for a, b in combinations(labels, 2))
    assert all(scales.rect.contains(label.outline.boundingRect()) for label in labels)


def test_every_turn_and_depot_run_is_drawn_at_its_station(qapp):
    plan = evaluate(example("worked"), worked_timetable())
    trips = PlacedTrips(plan.grid, axis_by_distance(plan.scenario))
    km = trips.axis.places
    scales = Scales(QRectF(0, 0, 900, 300), plan.scenario.opens, plan.scenario.closes, km[-1], 0)
    turns, depot_runs, _ = links_of(plan, trips, scales, np.ones(len(plan.timetable), bool))
    assert len(depot_runs) == 2 * plan.figures.duties
    arrivals = [(scales.x(stay.start), scales.y(km[stay.station])) for stay in plan.roster.turns]
    assert turns[: len(arrivals), :2] == pytest.approx(np.array(arrivals))
    assert 1 in {stay.station for stay in plan.roster.turns}  # A short turn is among them.


def test_each_colouring_has_its_own_picture_and_legend(desk):
    seen = []
    for title, key in [("Direction", "Down"), ("Unit", "3"), ("Load", "Full")]:
        desk.graph.colour_box.setCurrentText(title)
        assert key in [one.text for one in desk.canvas.legend.entries]
        assert image_of(desk.canvas) not in seen
        seen.append(image_of(desk.canvas))
    rows = np.array([desk.plan.index[name] for name in ("U001", "U002")])
    numbers = Colouring.LOAD.entry_numbers(desk.document.evaluation, rows, np.array([0, 0]))
    assert numbers.tolist() == [0, 2]


@pytest.mark.parametrize("view", ["graph", "gantt"])
def test_pins_and_conflicts_are_marked(desk, view):
    canvas = getattr(desk, view).canvas
    plain = image_of(canvas)
    desk.change(pin_trips(desk.plan, ["U002"], True))
    assert image_of(canvas) != plain
    desk.change(parameters=replace(desk.document.scenario.parameters, min_turnaround_s=121))
    assert image_of(canvas) != plain
    desk.change(parameters=replace(desk.document.scenario.parameters, min_turnaround_s=120))
    assert image_of(canvas) == plain


def test_another_scenario_is_laid_under_the_graph_and_named(desk):
    plain = image_of(desk.canvas)
    stray = Trip("X", ("Elsewhere", "West"), (22_000, 22_100), (22_000, 22_100))
    other = shift_trips(desk.plan, desk.plan.index, 150).with_trips([stray])
    desk.document.set_overlay(Case("Growth", timetable=other))
    assert "Growth (trips off this line: 1)" in [key.text for key in desk.canvas.legend.entries]
    assert image_of(desk.canvas) != plain
    desk.document.set_overlay(Case("Empty"))
    assert image_of(desk.canvas) == plain


@pytest.mark.parametrize("view", ["graph", "gantt"])
def test_a_page_is_drawn_in_print_colours_while_hidden(desk, view):
    desk.hide()
    page = QImage(1400, 900, QImage.Format.Format_RGB32)
    with QPainter(page) as painter:
        getattr(desk, view).paint_page(painter, QRectF(page.rect()), 21_600, 23_400)
    pixels = np.frombuffer(page.constBits(), np.uint32).reshape(900, 1400)
    assert pixels[0, 0] == PRINT.background.rgb()
    blue = (pixels & 0xFF).astype(int) - (pixels >> 16 & 0xFF) > 60
    assert blue[100:].sum() > 1000


def test_names_stay_text_in_an_svg(desk, tmp_path):
    svg = QSvgGenerator()
    svg.setFileName(str(tmp_path / "graph.svg"))
    with QPainter(svg) as painter:
        desk.graph.paint_page(painter, QRectF(0, 0, 1200, 800), 21_600, 23_400)
    texts = {(node.text or "").strip() for node in ElementTree.parse(tmp_path / "graph.svg").iter()}
    assert {"<b>Park", "磨坊", "06:10", "U002"} <= texts


def test_the_gantts_names_stand_beside_their_rows(desk):
    canvas = desk.gantt.canvas
    image, rect = image_of(canvas), canvas.scales.rect

    def inked(lane):
        y, background = round(canvas.scales.y(lane)), canvas.colours.background
        return any(image.pixelColor(x, y) != background for x in range(int(rect.left()) - 8))

    assert [inked(lane) for lane in (0, 3, 5, 7)] == [True, True, False, False]
