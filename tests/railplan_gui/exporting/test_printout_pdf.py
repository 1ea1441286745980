from dataclasses import replace

import pytest
from PySide6.QtGui import QPainter, QPdfWriter

from engine.cli.main import main
from engine.errors import InputError
from engine.evaluation import evaluate
from engine.formats.printed.printout import Printout
from engine.model.edition import Edition
from engine.model.timetable import Timetable
from railplan_gui.exporting.printing.pages import write_printout_pdf
from tests.awkward import NAMES, awkward_plan
from tests.lines import WORKED_EXAMPLE, example, generated_line, make_trip, worked_timetable
from tests.shapes import SHAPES, wandering_trains

EDITION = Edition(line_name="<b>Red", version="3", start_date="2030-01-01", end_date="2030-06-30")
FOOTER = ["<b>Red  ·  Weekday", "Version 3  ·  Valid from 2030-01-01 to 2030-06-30"]


@pytest.fixture
def pages(qapp, monkeypatch):
    """The texts that get drawn, page by page. None may leave the paper or run into the footer."""
    found, draw, turn = [[]], QPainter.drawText, QPdfWriter.newPage
    bottoms = []

    def record(painter, box, *rest):
        [text] = [part for part in rest if isinstance(part, str)]
        placed = painter.transform().mapRect(box)
        assert 0 < placed.left() <= placed.right() < painter.device().width()
        assert 0 < placed.top() <= placed.bottom() < painter.device().height()
        assert text != FOOTER[0] or max(bottoms) < box.top() + 8
        bottoms.append(box.bottom())
        found[-1].append(text)
        draw(painter, box, *rest)

    def new_page(writer):
        found.append([])
        bottoms.clear()
        return turn(writer)

    monkeypatch.setattr(QPainter, "drawText", record)
    monkeypatch.setattr(QPdfWriter, "newPage", new_page)
    return found


def write(folder, scenario, timetable, **choices):
    plan = evaluate(scenario, timetable)
    printout = Printout(evaluation=plan, name="Weekday", edition=EDITION, **choices)
    write_printout_pdf(printout, folder / "out.pdf")


@pytest.mark.parametrize("shape", SHAPES)
def test_every_page_of_every_shape_has_the_edition_and_its_number(pages, tmp_path, shape):
    scenario = shape(2, hours=1)
    write(tmp_path, scenario, wandering_trains(scenario, 2, trains=4))
    for number, texts in enumerate(pages, 1):
        assert texts[-3:] == [*FOOTER, f"Railplan · {number} / {len(pages)}"]
    titles = " ".join(text for texts in pages for text in texts[:2])
    for part in ("Working timetable", "Driver's card", "First and last trains", "Towards"):
        assert part in titles


def test_the_working_timetable_names_each_station_once(pages, tmp_path):
    write(tmp_path, example("worked"), worked_timetable(), parts=["timetable"])
    assert " ".join(pages[1][:-3]) == (
        "Working timetable: East to West Trip D1 D2 D3 Duty 1 2 1 Unit 1 2 1 "
        "East dep 6:18:00 6:34:00 Market arr 6:21:00 6:37:00 dep 6:21:30 6:25:00 6:37:30 "
        "West arr 6:23:30 6:27:00 6:39:30"
    )


def test_a_long_station_name_is_printed_whole(pages, tmp_path):
    line = example("bengaluru-purple")
    trip = make_trip(line, "U1", 0, len(line.names) - 1, 30_000, duty="1", unit="1")
    write(tmp_path, line, Timetable([trip]), parts=["timetable"])
    assert set(line.names) <= set(pages[0])


def test_names_are_plain_text(pages, tmp_path):
    write(tmp_path, *awkward_plan(), parts=["posters"], paper="A3")
    assert {texts[0] for texts in pages} == set(NAMES)


def test_a_very_long_line_goes_on_overleaf(pages, tmp_path):
    scenario = generated_line(0, stations=100, hours=1)
    through = make_trip(scenario, "A very long name " * 3, 0, 99, 22_000, duty="1", unit="1")
    write(tmp_path, scenario, Timetable([through]), parts=["timetable", "cards", "first-last"])
    assert sum(texts.count("dep") for texts in pages) == 99


def test_a_very_busy_day_takes_more_cards_but_one_poster(pages, tmp_path):
    scenario, labels = example("worked"), {"duty": "1", "unit": "1"}
    busy = [make_trip(scenario, f"S{n}", 0, 1, 40_000 + 20 * n, **labels) for n in range(70)]
    write(tmp_path, scenario, Timetable(busy), parts=["cards", "posters"])
    assert pages[1][0] == "Unit 1, continued" and pages[-2][0] == "Unit 1, continued"


def test_with_nothing_to_print_no_file_is_written(qapp, tmp_path):
    empty = Timetable([replace(trip, empty=True) for trip in worked_timetable()])
    with pytest.raises(InputError, match="nothing to print"):
        write(tmp_path, example("worked"), empty, parts=["posters", "first-last"])
    assert not list(tmp_path.iterdir())


def test_the_command_makes_posters_for_one_station(pages, tmp_path):
    plan = [str(WORKED_EXAMPLE), str(WORKED_EXAMPLE / "timetable.csv")]
    assert main(["export", *plan, "--out", str(tmp_path / "p.pdf"), "--station", "market"]) == 0
    assert [texts[:2] for texts in pages] == [
        ["Market", f"Towards {end}"] for end in ("East", "West")
    ]
