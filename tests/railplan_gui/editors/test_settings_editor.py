from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox

from engine.model.fields import UNLIMITED, fields_of
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from railplan_gui.editors.settings.model import VALUE
from railplan_gui.editors.settings.page import SettingsEditor

BY_BANDS = {"bands", "headway_step", "max_routes"}


def names(user):
    return [row.name for row in user.table.source.rows]


def test_every_parameter_is_listed_and_a_change_reprices_the_plan(work, planned):
    user, cost = (
        work(SettingsEditor, planned, "parameters"),
        planned.evaluation.figures.operating_cost,
    )
    assert sorted(name for name in names(user) if name) == sorted(fields_of(Parameters))
    assert names(user).count("") == len({field.group for field in fields_of(Parameters).values()})
    user.type(names(user).index("train_cost_per_min"), VALUE, "128")
    assert planned.evaluation.figures.operating_cost == pytest.approx(2 * cost)
    user.type(names(user).index("operator_weight"), VALUE, "2")
    assert user.advice.startswith("Weight on operating cost: 2 is above 1.")


def test_names_and_values_are_pasted_in_any_order(work, planned):
    user = work(SettingsEditor, planned, "parameters")
    user.click(1, VALUE)
    user.paste("name\tvalue\nfleet_limit\tunlimited\nTrain capacity\t1 460\nfare\t0,5\ncolour\t3")
    rates = user.scenario.parameters
    assert (rates.fleet_limit, rates.capacity, rates.fare_per_km) == (UNLIMITED, 1460, 0.5)
    assert (user.steps, user.heard) == (
        1,
        ["Cells pasted: 3. Not recognised, and left out: colour."],
    )


@pytest.mark.parametrize("part", ["parameters", "options"])
def test_a_copied_table_pastes_back_with_no_change(work, planned, part):
    user = work(SettingsEditor, planned, part)
    user.use(user.editor.copy)
    user.use(user.editor.paste)
    assert (user.steps, user.table.source.refused) == (0, {})


def test_the_papers_options_appear_with_its_method(work, planned):
    user = work(SettingsEditor, planned, "options")
    assert "epsilon" not in names(user)
    user.click(names(user).index("method"), VALUE)
    choices = user.table.findChild(QComboBox).view()
    QTest.keyClick(choices, Qt.Key.Key_Down)
    QTest.keyClick(choices, Qt.Key.Key_Return)
    QApplication.processEvents()
    assert planned.case.options.method == "paper"
    assert user.table.current_cell() == (names(user).index("method"), VALUE)
    assert {name for name in names(user) if name} == set(fields_of(SearchOptions)) - BY_BANDS


def test_an_optional_value_is_set_and_cleared(work, planned):
    user = work(SettingsEditor, planned, "options")
    row = names(user).index("moves")
    user.type(row, VALUE, "5000")
    assert planned.case.options.moves == 5000
    user.click(row, VALUE)
    user.key(Qt.Key.Key_Delete)
    assert (planned.case.options.moves, user.look(row, VALUE).text) == (None, "not set")


def test_short_routes_are_restricted_by_unticking(work, planned):
    stations = [replace(s, turn_tracks=1 - k % 2) for k, s in enumerate(planned.scenario.stations)]
    planned.edit("", scenario=replace(planned.scenario, stations=stations))
    user = work(SettingsEditor, planned, "routes")
    assert user.editor.empty.isVisible()
    planned.edit("", options=SearchOptions(short_turns=True))
    user.click(0, 0)
    assert planned.case.options.routes == (("S2", "S4"),)
    user.click(1, 0)
    assert planned.case.options.routes == (("S2", "S4"),)
    assert "One route must stay" in user.heard[-1]
    user.click(0, 0)
    assert planned.case.options.routes == ()
    planned.edit("", options=SearchOptions(short_turns=True, routes=(("S2", "S0"), ("S1", "S4"))))
    assert [user.look(row, 0).tick for row in range(3)] == [True, False, True]
    assert user.look(2, 1).fault
    user.press("Allow all")
    assert planned.case.options.routes == ()


def test_the_service_plan_options_show_where_they_apply(work, planned):
    model = work(SettingsEditor, planned, "options").table.source

    def shown(**options):
        planned.edit("Options", options=SearchOptions(**options))
        return {row.name for row in model.rows} & BY_BANDS

    assert shown(short_turns=True) == shown(headways="pattern", method="paper") == set()
    assert shown(headways="pattern") == {"bands", "headway_step"}
    assert shown(headways="pattern", short_turns=True) == BY_BANDS
