"""The tutorial's steps with real mouse and key events, for its test and for its pictures."""

import re
import time
from itertools import product
from pathlib import Path
from unittest import mock

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QInputDialog, QMessageBox

from engine.model.clock import format_clock
from railplan_gui.editors.prompt import Prompt
from railplan_gui.exporting.printing.dialog import PrintDialog
from railplan_gui.importing.wizard import ImportWizard
from railplan_gui.jobs import running_jobs
from railplan_gui.numbering.dialog import NumberingDialog
from tests.feeds import feed_tables, write_feed
from tests.lines import example, make_trip
from tests.tables import write_xlsx

DOCS = Path(__file__).parent.parent / "docs"
LEFT = Qt.MouseButton.LeftButton


def settle():
    QApplication.processEvents()
    while running_jobs():
        time.sleep(0.01)  # Unlike Qt's own wait, this lets the workers run.
        QApplication.processEvents()


def follow(window, document, folder):
    """Yields the name of each of the tutorial's pictures, with the widget that it shows."""
    workbook = _write_workbook(folder / "Harbour line.xlsx")
    with _answering(QFileDialog, "getOpenFileName", workbook):
        window.commands.files.import_.trigger()
        _press(_visible(window, ImportWizard), "Import")
        _press(window, "Periods")
        _press(window, "Make hourly periods…")
        prompt = _visible(window, Prompt)
        for line, text in zip(prompt.lines, ("06:00", "23:30", "900"), strict=True):
            _type(line, text)
        _press(prompt, "Make hourly periods")
        _press(window.tool_bar, "Import")
    wizard = _visible(window, ImportWizard)
    _choose_journeys(wizard.options)
    yield "import", wizard
    _press(wizard, "Import")

    _press(window.tool_bar, "Optimise")
    yield "plan", window
    _press(window, "Service")
    _click_midday_bar(window.project_view.pages["service"].content.chart)
    _press(window, "More trains")
    yield "service", window
    _press(window, "Graph")
    _drag_into_conflict(window.project_view.graph_page.graph.canvas, document)
    window.project_view.side.show_conflicts()
    yield "conflict", window
    _press(window.tool_bar, "Repair")

    with _answering(QInputDialog, "getText", "Growth"):
        window.commands.scenarios.duplicate.trigger()
    _press(window, "Demand")
    scale = _button(window, "Scale").defaultAction().menu()
    next(entry for entry in scale.actions() if entry.text() == "All demand +20%").trigger()
    with mock.patch.object(QMessageBox, "exec", _agree_to_lose_changes):
        _press(window.tool_bar, "Optimise")
    _press(window, "Compare")
    window.commands.plan.numbers.trigger()
    _press(_visible(window, NumberingDialog), "Number the trains")
    exports = {entry.iconText(): entry for entry in window.exports.actions()}
    for action, name in [
        (exports["Pages to print, as PDF"], "Harbour pages.pdf"),
        (exports["Excel workbook"], "Harbour timetable.xlsx"),
        (window.commands.files.save, "Harbour.railplan"),
    ]:
        with (
            _answering(QFileDialog, "getSaveFileName", folder / name),
            mock.patch.object(PrintDialog, "exec", _print_version_one),
        ):
            action.trigger()
        settle()


def follow_second_part(window, feed, report):
    """From the start page. Yields pictures as `follow` does."""
    QTest.mouseClick(window.start_page.examples["bengaluru-purple"], LEFT)
    settle()
    with _answering(QFileDialog, "getOpenFileName", feed):
        _press(window.tool_bar, "Import")
    _press(_visible(window, ImportWizard), "Import")
    _press(window, "Improve on today")
    yield "improved", window
    with _answering(QFileDialog, "getSaveFileName", report):
        _press(window, "Report as PDF…")


def write_purple_feed(path):
    """A synthetic feed on the example's stations: a train every five minutes, with no blocks."""
    line, day = example("bengaluru-purple"), {}
    last = len(line.names) - 1
    for (way, ends), start in product(
        {"U": (0, last), "D": (last, 0)}.items(), range(line.opens, 23 * 3600, 300)
    ):
        trip = make_trip(line, f"{way}{start}", *ends, start, dwell=30)
        clocks = ([format_clock(t, seconds=True) for t in ts] for ts in trip.times.astype(int))
        day[trip.name] = [
            f"{trip.name},{arrival},{departure},{line.index[name]},{k},"
            for k, (name, arrival, departure) in enumerate(zip(trip.stations, *clocks, strict=True))
        ]
    stops = ["stop_id,stop_name,stop_lat,stop_lon"]
    stops += [f'{k},"{name}",{10 + k / 100},20' for k, name in enumerate(line.names)]
    write_feed(path, feed_tables(day, stops=stops))
    return path


def _write_workbook(path):
    text, sheets = (DOCS / "tutorial.md").read_text(encoding="utf-8"), {}
    for name, table in re.findall(r"sheet called `(\w+)`.*?\n\n(\|.*?)\n\n", text, re.DOTALL):
        rows = [row for row in table.splitlines() if not row.startswith("|-")]
        sheets[name] = [[cell.strip() for cell in row.split("|")[1:-1]] for row in rows]
    return write_xlsx(path, sheets)


def _choose_journeys(options):
    sheets = options.sheets
    QTest.mouseClick(sheets.viewport(), LEFT, pos=sheets.visualItemRect(sheets.item(1)).center())
    settle()
    QTest.keyClick(options.profile, Qt.Key.Key_Down)
    settle()
    assert options.profile.currentText() == "With morning and evening peaks"
    _type(options.end, "23:00")
    QTest.keyClick(options.end, Qt.Key.Key_Return)
    settle()


def _click_midday_bar(chart):
    lane = chart.picture.lane(chart.area, 0)
    QTest.mouseClick(chart, LEFT, pos=QPoint(round(lane.x(13 * 3600)), round(lane.y(0)) - 3))


def _agree_to_lose_changes(box):
    assert "changed by hand" in box.text()
    next(button for button in box.buttons() if button.text() == "Optimise").click()


def _print_version_one(dialog):
    dialog.show()
    _type(dialog.fields.entries["version"], "1")
    _press(dialog, "Export…")
    return dialog.result()


def _drag_into_conflict(canvas, document):
    afternoon = [trip for trip in document.timetable if trip.start > 12 * 3600 and not trip.empty]
    ups = [trip for trip in afternoon if trip.stations[0] == "Hillside"]
    trip, following = ups[:2]
    canvas.show_times(trip.start - 1500, trip.start + 3000)
    settle()
    scales, viewport = canvas.scales, canvas.viewport()
    middle = (trip.departures[0] + trip.arrivals[1]) / 2
    start, end = (
        QPoint(round(scales.x(middle + shift)), round(scales.y(1.1)))
        for shift in (0, following.start - trip.start - 100)
    )
    QTest.mousePress(viewport, LEFT, pos=start)
    for point in ((start + end) / 2, end):
        QTest.mouseMove(viewport, point)
        settle()
    QTest.mouseRelease(viewport, LEFT, pos=end)


def _answering(dialog, function, answer):
    return mock.patch.object(dialog, function, return_value=(str(answer), "accepted"))


def _visible(parent, kind):
    settle()
    return next(widget for widget in parent.findChildren(kind) if widget.isVisible())


def _button(parent, text):
    buttons = parent.findChildren(QAbstractButton)
    return next(b for b in buttons if b.isVisible() and b.isEnabled() and b.text() == text)


def _press(parent, text):
    QTest.mouseClick(_button(parent, text), LEFT)
    settle()


def _type(line, text):
    line.selectAll()
    QTest.keyClicks(line, text)
