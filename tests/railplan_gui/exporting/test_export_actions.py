import datetime as dt
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QFileDialog, QPushButton, QWidget

from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import read_line
from engine.formats.sources import load_case, load_service_plan, load_timetable
from engine.model.edition import Edition
from engine.model.project import Case, Project
from engine.model.service import Band, ServicePlan
from railplan_gui.exporting.actions import Exporter
from railplan_gui.exporting.form import ExportDialog
from railplan_gui.exporting.pictures.writing import Pages
from railplan_gui.project.document import Document
from railplan_gui.views.gantt.view import Gantt
from railplan_gui.views.graph.view import TrainGraph
from tests.awkward import NAMES, awkward_plan
from tests.feeds import AGENCY
from tests.lines import example, worked_timetable
from tests.shapes import SHAPES, wandering_trains

HOUR = 3600


class Desk:
    """The Export menu on a document, with a user who saves in `folder`."""

    def __init__(self, qtbot, monkeypatch, folder, finish_jobs):
        self.document, self.said = Document(Project([Case("Empty")])), []
        self.document.announced.connect(self.said.append)
        self.window = QWidget()
        self.views = TrainGraph(self.document), Gantt(self.document)
        for widget in (self.window, *self.views):
            qtbot.addWidget(widget)
        self.menu = Exporter(self.window, self.document, *self.views)
        self.folder, self._monkeypatch, self._finish_jobs = folder, monkeypatch, finish_jobs

    def open(self, scenario, timetable):
        self.document.show(Project([Case("<b>Plan</b> & co", scenario, timetable)]))

    def export(self, action, name, fill_in=lambda dialog: None):
        def run_dialog(dialog):
            dialog.show()
            dialog.focusNextChild()
            assert not isinstance(dialog.focusWidget(), QPushButton)
            fill_in(dialog)
            dialog.export_button.click()
            return dialog.result()

        path = self.folder / name
        answer = str(path) if name else ""
        self._monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (answer, ""))
        self._monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: answer)
        self._monkeypatch.setattr(ExportDialog, "exec", run_dialog, raising=False)
        action.trigger()
        self._finish_jobs()
        return path


@pytest.fixture
def desk(qtbot, monkeypatch, tmp_path, finish_jobs):
    return Desk(qtbot, monkeypatch, tmp_path, finish_jobs)


def enabled(desk):
    return [action for action in desk.menu.actions if action.isEnabled() and action.text()]


@pytest.mark.parametrize("shape", SHAPES)
def test_a_line_of_any_shape_is_exported(desk, shape):
    scenario = shape(1, hours=1)
    timetable = wandering_trains(scenario, 1)
    desk.open(scenario, timetable)
    for action, name in [(desk.menu.workbook, "plan.xlsx"), (desk.menu.tables, "tables")]:
        case = load_case(desk.export(action, name))
        assert (case.scenario, case.timetable) == (scenario, timetable)
    for action in (desk.menu.graph, desk.menu.gantt):
        assert desk.export(action, "picture.pdf").read_bytes().startswith(b"%PDF")
    assert len(desk.said) == 4


def test_only_what_can_be_exported_is_offered(desk):
    assert enabled(desk) == [desk.menu.edition]
    desk.open(example("xian-1"), worked_timetable())
    assert enabled(desk) == [desk.menu.timetable, desk.menu.tables, desk.menu.edition]
    desk.open(example("worked"), worked_timetable())
    assert len(enabled(desk)) == 8


def test_workbook_and_csv(desk):
    desk.open(example("worked"), worked_timetable())
    desk.export(desk.menu.workbook, "plan")
    assert load_case(desk.folder / "plan.xlsx").timetable == worked_timetable()
    assert load_timetable(desk.export(desk.menu.timetable, "plan.csv")) == worked_timetable()
    assert load_case(desk.export(desk.menu.tables, "line")).scenario == example("worked")
    assert desk.said == ["Exported plan.xlsx.", "Exported plan.csv.", "Exported line."]


def test_cancelling_writes_nothing(desk):
    desk.open(example("worked"), worked_timetable())
    for action in enabled(desk):
        desk.export(action, "")
    assert (list(desk.folder.iterdir()), desk.said) == ([], [])


def test_no_file_is_replaced_unasked(desk, message_boxes):
    desk.open(example("worked"), worked_timetable())
    (desk.folder / "timetable.csv").write_text("old")
    desk.export(desk.menu.timetable, "timetable")
    desk.export(desk.menu.tables, ".")
    assert message_boxes.shown == ["The folder already holds timetable.csv."] * 2
    assert (desk.folder / "timetable.csv").read_text() == "old"


@pytest.mark.parametrize(("action", "name"), [("workbook", "old.xlsx"), ("graph", "old.pdf")])
def test_a_locked_file_gives_a_message_and_stays_whole(desk, message_boxes, action, name):
    desk.open(example("worked"), worked_timetable())
    (desk.folder / name).write_text("old")
    (desk.folder / name).chmod(0o444)
    assert desk.export(getattr(desk.menu, action), name).read_text() == "old"
    assert "read-only" in message_boxes.shown[0] and not desk.said


def test_gtfs_waits_for_the_details_and_keeps_the_coordinates(desk, qtbot):
    def fill_in(dialog):
        typed = ["Metro", "https://example.org", "Asia/Kolkata", "", "2030-01-01", "2030-01-02"]
        entries = [*dialog.entries.values(), *dialog.scenarios.rows[0].fields.entries.values()]
        for entry, text in zip(entries, typed, strict=True):
            qtbot.keyClicks(entry, text)
        assert dialog.status.text() == "West needs a latitude and a longitude."
        assert not dialog.export_button.isEnabled()
        assert dialog.coordinates.verticalHeader().width() > 20  # The stations' names show.
        QApplication.clipboard().setText("12.5\t77.5\n12.518\t77.5\n12.545\t77.5")
        dialog.coordinates.go_to((0, 0))
        qtbot.keyClick(dialog.coordinates, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)

    def look_again(dialog):
        assert (dialog.entries["agency_name"].text(), dialog.coordinates) == ("Metro", None)
        dialog.scenarios.rows[0].fields.entries["end_date"].clear()

    desk.open(example("worked"), worked_timetable())
    feed = Feed(desk.export(desk.menu.feed, "feed.zip", fill_in))
    assert read_line(feed, "line", dt.date(2030, 1, 2)).timetable == worked_timetable()
    assert desk.document.scenario.stations[1].lat == 12.518
    assert not desk.export(desk.menu.feed, "no dates.zip", look_again).exists()


def test_a_plan_that_makes_no_valid_feed_is_refused_before_any_question(desk, message_boxes):
    desk.open(example("worked"), worked_timetable())
    clash = replace(worked_timetable().trip("U2"), duty="1")
    desk.document.edit("Relink", timetable=worked_timetable().with_trips([clash]))
    desk.export(desk.menu.feed, "feed.zip", lambda _: pytest.fail("It asked."))
    assert "Duty 1 starts U2 before it has finished U1." in message_boxes.shown[0]


@pytest.mark.parametrize("view", ["graph", "gantt"])
def test_pictures(desk, view):
    def export(suffix, end="09:00"):
        def fill_in(dialog):
            dialog.format.setCurrentIndex(dialog.format.findData(suffix))
            dialog.hours.setValue(1)
            dialog.end.setText(end)

        return desk.export(getattr(desk.menu, view), f"picture{suffix}", fill_in)

    desk.open(*awkward_plan())
    assert not export(".pdf", end="05:00").exists()
    assert len(re.findall(rb"/Type /Page\b", export(".pdf").read_bytes())) == 3
    texts = {text.strip() for text in ElementTree.parse(export(".svg")).getroot().itertext()}
    assert {"06:00 – 09:00", "07:00", *(NAMES[:2] if view == "graph" else ["Unit 1"])} <= texts
    assert any(text.startswith("<b>Plan</b> & co") for text in texts)
    assert any(text.endswith("No dates of validity") for text in texts)
    image = QImage(str(export(".png")))
    across = {image.pixel(x, image.height() // 3) for x in range(image.width())}
    assert image.width() > 2500 and len(across) > 3
    assert "The plan has conflicts" in desk.said[-1]


def test_all_pages_have_one_scale():
    assert Pages(".pdf", 0, 3 * HOUR).spans() == [(0, 2 * HOUR), (2 * HOUR, 4 * HOUR)]
    assert Pages(".pdf", 0, HOUR).spans() == [(0, HOUR)]
    assert Pages(".png", 0, 4 * HOUR).spans() == [(0, 4 * HOUR)]


def test_the_service_plan_goes_with_the_workbook_and_the_tables_and_alone(desk):
    plan, line = ServicePlan([Band(6 * HOUR, 7 * HOUR, 600)]), example("worked")
    desk.document.show(Project([Case("Plan", line, worked_timetable(), service=plan)]))
    (desk.folder / "tables").mkdir()
    assert load_case(desk.export(desk.menu.workbook, "plan.xlsx")).service == plan
    assert load_case(desk.export(desk.menu.tables, "tables")).service == plan
    assert load_service_plan(desk.export(desk.menu.service, "bands.csv"), line) == plan


def test_name_version_and_dates_are_one_undo_step_and_go_into_the_workbook(desk, qtbot):
    def fill_in(dialog):
        entries = dialog.fields.entries
        for name, text in [("line_name", "Red"), ("version", "3"), ("start_date", "2030-01-")]:
            qtbot.keyClicks(entries[name], text)
        assert "is not a date" in dialog.status.text() and not dialog.export_button.isEnabled()
        qtbot.keyClicks(entries["start_date"], "07")
        dialog.fields.days[6].click()

    desk.open(example("worked"), worked_timetable())
    desk.export(desk.menu.edition, "", fill_in)
    edition = Edition(line_name="Red", version="3", start_date="2030-01-07", weekdays=range(6))
    case = load_case(desk.export(desk.menu.workbook, "plan.xlsx"))
    assert (case.name, case.edition) == ("<b>Plan</b> & co", edition)
    desk.document.undo_stack.undo()
    assert desk.document.case.edition == Edition()


def test_posters_for_the_stations_that_are_ticked(desk):
    def fill_in(dialog):
        for name in ("timetable", "cards", "first-last"):
            dialog.parts[name].click()
        dialog.tick_none.click()
        assert not dialog.export_button.isEnabled()
        dialog.stations.item(1).setCheckState(Qt.CheckState.Checked)
        dialog.fields.entries["version"].setText("4")

    desk.open(example("worked"), worked_timetable())
    pdf = desk.export(desk.menu.printout, "posters.pdf", fill_in).read_bytes()
    assert len(re.findall(rb"/Type /Page\b", pdf)) == 2  # Market, each way.
    assert (desk.said, desk.document.case.edition.version) == (["Exported posters.pdf."], "4")


def test_a_feed_of_two_scenarios_waits_until_each_day_has_one(desk):
    def fill_in(dialog):
        for entry, text in zip(dialog.entries.values(), vars(AGENCY).values(), strict=True):
            entry.setText(text)
        assert list(dialog.scenarios.rows) == [0, 2]
        dialog.scenarios.rows[2].tick.click()
        monday = dialog.scenarios.rows[2].fields.days[0]
        monday.click()
        assert "“Weekday” and “Weekend” both run on Monday, for" in dialog.status.text()
        assert not dialog.export_button.isEnabled()
        monday.click()

    scenario, timetable = awkward_plan()
    edition = Edition(start_date="2030-01-01", end_date="2030-01-31", weekdays=range(5))
    weekend = Case("Weekend", scenario, replace(timetable, trips=timetable.trips[:3]))
    project = Project([Case("Weekday", scenario, timetable, edition=edition), Case("New"), weekend])
    desk.document.show(project)
    feed = Feed(desk.export(desk.menu.feed, "feed.zip", fill_in))
    counts = [len(feed.trips_on(["line"], dt.date(2030, 1, day))) for day in (4, 5)]
    assert counts == [len(timetable), 3]
    assert desk.document.project.cases[2].edition == replace(edition, weekdays={5, 6})
    desk.document.undo_stack.undo()
    assert desk.document.project == project
