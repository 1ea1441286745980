"""Fare gates' records, counts, several days and a whole network in the wizard."""

import pytest
from PySide6.QtWidgets import QFileDialog

from tests.tables import write_csv

JOURNEYS = """card,from,entry time,to
    6200481234567,West,2030-01-03 06:01:10,East
    6200481234567,West,2030-01-04 06:16:10,East
    6200481234568,West,2030-01-04 06:17:10,East
    6200481234568,West,2030-01-05 06:17:10,East"""
NETWORK = "hour,from,to,pax\n6,Zoo,East,1\n6,Airport,East,2\n6,Harbour,East,4"


def rows(document):
    return list(document.scenario.demand.rows())


def test_journeys_of_several_days(tmp_path, user, worked):
    wizard = user.open(worked, write_csv(tmp_path / "j.csv", JOURNEYS))
    assert wizard.status.text() == "Choose a day."
    assert wizard.preview.model.index(1, 0).data() == "•••"
    user.pick(wizard.options.day, "weekdays")
    user.pick(wizard.options.demand.interval, 1800)
    assert wizard.options.demand.days.isVisible()
    user.click(wizard.finish)
    assert rows(worked) == [(21_600, 23_400, "West", "East", 1.5)]
    assert [day.name for day in worked.case.days] == ["2030-01-03", "2030-01-04"]


def test_kinds_of_ticket_are_added_up_when_asked(tmp_path, user, worked):
    text = "ticket,hour,from,to,pax\nadult,6,West,East,9\nchild,6,West,East,1"
    wizard = user.open(worked, write_csv(tmp_path / "d.csv", text))
    assert not wizard.finish.isEnabled()
    user.click_row(wizard.options.demand.added_up, 0)
    user.click(wizard.finish)
    assert worked.scenario.demand.total == 10


def test_counts_are_estimated_with_a_mean_journey(tmp_path, user, empty):
    text = "hour,station,in,out\n" + "\n".join(f"7,{name},100,100" for name in "ABCDE")
    wizard = user.open(empty, write_csv(tmp_path / "c.csv", text))
    user.type(wizard.options.demand.mean_km, "1.8")
    user.click(wizard.finish)
    demand = empty.scenario.demand
    assert demand.estimated
    km = 1.2 * abs(demand.origin - demand.destination) @ demand.passengers / demand.total
    assert km == pytest.approx(1.8, abs=0.01)


def test_outside_stations_join_the_line(tmp_path, monkeypatch, user, worked):
    wizard = user.open(worked, write_csv(tmp_path / "n.csv", NETWORK))
    names, table = wizard.findings.names, write_csv(tmp_path / "j.csv", "zoo,West,5")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_, **__: (str(table), ""))
    user.click(names.load)
    assert names.open_names == ["Airport", "Harbour"]
    user.pick(names.join, "Market")
    names.minutes["Harbour"].setValue(10)
    user.wait()
    user.click(wizard.finish)
    assert [(row[0] - 21_600, row[2], row[4]) for row in rows(worked)] == [
        (300, "West", 1),
        (0, "Market", 2),
        (600, "Market", 4),
    ]
