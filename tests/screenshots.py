"""Make the pictures in docs/images anew. With no screen:

xvfb-run -s "-screen 0 1920x1080x24" python -m tests.screenshots
"""

import tempfile
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QApplication

from railplan_gui import preferences
from railplan_gui.editors.stations.model import LENGTH
from railplan_gui.window.controller import WindowController
from tests.tutorial import DOCS, follow, follow_second_part, settle, write_purple_feed


def save(widget, name):
    settle()
    widget.grab().save(str(DOCS / "images" / f"{name}.png"))


def graph_of_branches(window, document):
    """The morning's trains, with one to the Airport selected."""
    window.resize(1366, 850)
    window.commands.search.optimise.trigger()
    settle()
    window.project_view.show_page("graph")
    window.project_view.toast.hide()
    graph = window.project_view.graph_page.graph
    to_airport = (t for t in document.timetable if t.stations[-1] == "Airport" and not t.empty)
    trip = next(trip for trip in to_airport if trip.start > 6.75 * 3600)
    document.select([trip.name])
    graph.canvas.show_times(trip.start - 600, trip.start + 2100)
    return graph


def main(folder):
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    preferences.remember_choice("language", "en")
    preferences.remember_choice("theme", "light")
    controller = WindowController()
    window, document = controller.window, controller.workspace.document
    controller.start()
    QCursor.setPos(1900, 1060)
    window.resize(1280, 760)
    settle()
    for name, widget in follow(window, document, folder):
        window.project_view.toast.hide()
        save(widget, name)

    window.resize(1500, 900)
    controller.open("purple-operated")
    settle()
    window.commands.search.optimise.trigger()
    settle()
    window.project_view.side.show_summary()
    window.project_view.graph_page.graph.canvas.show_times(4 * 3600, 12 * 3600)
    window.project_view.toast.hide()
    save(window, "purple")

    document.undo_stack.setClean()
    window.resize(1280, 680)
    controller.open("branches")
    settle()
    window.project_view.pages["stations"].content.table.go_to((10, LENGTH))
    save(window, "branches")
    save(graph_of_branches(window, document), "branches-graph")
    controller.workspace.shut_down()

    controller = WindowController()
    controller.start()
    controller.window.resize(1280, 760)
    settle()
    feed = write_purple_feed(folder / "feed.zip")
    for name, widget in follow_second_part(controller.window, feed, folder / "report.pdf"):
        controller.window.project_view.toast.hide()
        save(widget, name)
    controller.workspace.shut_down()


if __name__ == "__main__":
    application = QApplication([])
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
