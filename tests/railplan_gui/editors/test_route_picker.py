import pytest
from PySide6.QtCore import Qt

from engine.evaluation import evaluate
from engine.model.project import Case
from engine.model.service import Band, ServicePlan
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable
from railplan_gui.editors.station_dialog import StationDialog
from railplan_gui.service.results import band_results
from railplan_gui.service.route_picker import RoutePicker
from railplan_gui.service.wording import band_label, where_times_hold
from tests.lines import example, make_trip


@pytest.fixture
def pick(qtbot):
    def open_picker(name, *cycle):
        picker, chosen = RoutePicker(None, example(name), cycle), []
        picker.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        qtbot.addWidget(picker)
        picker.chosen.connect(chosen.append)
        picker.show()
        return picker, chosen

    return open_picker


def test_branches_get_their_shares_and_no_route_between_them(pick):
    picker, chosen = pick("branches")
    picker.rows[0].count.setValue(2)
    picker.rows[1].ends[0].setCurrentText("Northgate")
    picker.accept()
    assert picker.refusal.text().endswith("would have to reverse at a junction.")
    picker.rows[1].ends[0].setCurrentText("Harbour")
    picker.accept()
    assert chosen == [(("Harbour", "Northgate"),) * 2 + (("Harbour", "Airport"),)]


@pytest.mark.parametrize(("ticked", "calls"), [([3, 9], ("S05", "S11")), ([], ("S17",))])
def test_an_express_has_its_calls_ticked(pick, ticked, calls):
    picker, chosen = pick("express")
    picker.add.click()
    picker.rows[1].calls.click()
    dialog = picker.findChild(StationDialog)
    for row in set(range(dialog.list.count())).difference(ticked):
        dialog.list.item(row).setCheckState(Qt.CheckState.Unchecked)
    dialog.confirm.click()
    picker.accept()
    assert chosen == [(("S01", "S17"), ("S01", *calls, "S17"))]


@pytest.mark.parametrize(
    ("name", "cycle"),
    [
        ("ring", ()),
        ("ring", (("R01", "R07", "R01"),)),
        ("express", (("S17", "S11", "S05", "S01"),)),
    ],
)
def test_a_cycle_that_is_left_alone_comes_back_the_same(pick, name, cycle):
    picker, chosen = pick(name, *cycle)
    picker.accept()
    assert chosen == [cycle]


def test_each_direction_of_a_ring_needs_a_lap_of_units():
    """A lap takes some 36 minutes, which is four headways of ten minutes."""
    line, start = example("ring"), 8 * 3600
    trips = [
        make_trip(line, name, 0, 0, start + 600 * n, 30, way, duty=name, unit=name)
        for way in (UP, DOWN)
        for n in range(12 if way == UP else 6)
        for name in [f"{way}-{n}"]
    ]
    bands = Band(start, start + 3600, 600), Band(start + 3600, start + 7200, 600, direction="up")
    evaluation = evaluate(line, Timetable(trips))
    results = band_results(evaluation, ServicePlan(bands))
    assert [result[:2] for result in results] == [(12, 8), (6, 4)]


@pytest.mark.parametrize(
    ("routes", "label"),
    [
        ((), "4:00"),
        (("AD", "AC"), "4:00"),
        (("AC", "AC", "DA"), "4:00, routes 2 : 1"),
        (("AC", "AD", "AB"), "4:00, 3 routes"),
    ],
)
def test_a_bar_mentions_routes_only_where_they_are_not_the_branches_in_turn(routes, label):
    assert band_label(Band(0, 3600, 240, routes), "4:00", (("A", "C"), ("A", "D"))) == label


def test_a_rings_times_hold_at_one_station():
    case = Case("Ring", example("ring"), service=ServicePlan([Band(6 * 3600, 7 * 3600, 300)]))
    assert where_times_hold(case) == "From and To are departure times at R01, in both directions."
