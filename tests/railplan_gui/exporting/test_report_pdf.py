from dataclasses import replace

import pytest
from PySide6.QtGui import QPainter

from engine.model.demand import Demand
from engine.model.timetable import Assumed
from railplan_gui.exporting.report.pages import write_report_pdf
from tests.reports import HOUR, SIX, every, plain_line, report
from tests.shapes import branched_line, express_line, ring_line, wandering_trains


@pytest.fixture
def written(qapp, tmp_path, monkeypatch):
    """Gives the number of pages and the texts on them, none of which may leave the paper."""
    texts, draw = [], QPainter.drawText

    def record(painter, box, *rest):
        assert 0 < box.left() <= box.right() < painter.device().width()
        assert 0 < box.top() <= box.bottom() < painter.device().height()
        texts.extend(part for part in rest if isinstance(part, str))
        draw(painter, box, *rest)

    def write(found):
        monkeypatch.setattr(QPainter, "drawText", record)
        write_report_pdf(found, tmp_path / "r.pdf")
        return (tmp_path / "r.pdf").read_bytes().count(b"/Type /Page\n"), texts

    return write


def test_all_parts_are_there_and_names_are_plain_text(written):
    line = plain_line(["<b>西", "市场 & 桥", "C"])
    found = report(line, every(line, 10), every(line, 5), names=("<i>今天", "新"), currency="元")
    pages, texts = written(found)
    assert pages == 3
    wanted = {found.summary, "<i>今天", "市场 & 桥", "Operating cost (元)", "10 min", "−150"}
    assert {*wanted, *found.winners, *found.notes, *(c.title for c in found.charts)} <= set(texts)


def test_the_tables_are_headed_by_the_scenarios_whole_names(written):
    line, names = plain_line(), ("Bengaluru Purple Line", "Bengaluru Purple Line (fewest km)")
    _, texts = written(report(line, every(line, 10), every(line, 5), names=names))
    assert not [text for text in texts if text.startswith("Bengaluru") and "…" in text]


def test_without_demand_there_are_two_pages(written):
    line = replace(plain_line(), demand=Demand())
    assert written(report(line, every(line, 10), every(line, 5)))[0] == 2


@pytest.mark.parametrize("make", [branched_line, ring_line, express_line])
def test_every_shape_takes_three_pages(written, make):
    line = make(4)
    assert written(report(line, wandering_trains(line, 1, 30), wandering_trains(line, 2)))[0] == 3


def test_200_stations_with_every_caution_take_three_pages(written):
    names = [f"第{k}站 with a name that is far too long for any column" for k in range(200)]
    line = plain_line(names, hours=18)
    rows = [(SIX, SIX + 18 * HOUR, name, names[-1], 90) for name in names[:-1]]
    line = replace(line, demand=replace(Demand.from_rows(rows), estimated=True))
    other = replace(
        line.with_parameters(capacity=90, fare_per_km=1, min_turnaround_s=900, run_margin=0.1),
        stations=[replace(station, min_dwell_s=45) for station in line.stations],
        demand=Demand.from_rows(rows[1:]),
    )
    before, after = every(line, 60, 900).assuming(*Assumed), every(line, 45, 900)
    found = report(line, before, after, other, names=("Today " * 12, "Tomorrow " * 9))
    pages, texts = written(found)
    assert pages == 3 and len(found.cautions) >= 4
    assert {*found.cautions, *found.guesses} <= set(texts)
