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
from railplan_gui.window.shell import Shell
from tests.tutorial import DOCS, follow, follow_second_part, settle, write_purple_feed


def save(widget, name):
    settle()
    widget.grab().save(str(DOCS / "images" / f"{name}.png"))


def main(folder):
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    preferences.remember_choice("language", "en")
    preferences.remember_choice("theme", "light")
    shell = Shell()
    window, document = shell.window, shell.workspace.document
    shell.start()
    QCursor.setPos(1900, 1060)
    window.resize(1280, 760)
    settle()
    for name, widget in follow(window, document, folder):
        window.workbench.toast.hide()
        save(widget, name)

    window.resize(1500, 900)
    shell.open("purple-operated")
    settle()
    window.commands.search.optimise.trigger()
    settle()
    window.workbench.side.show_summary()
    window.workbench.graph_page.graph.canvas.show_times(4 * 3600, 12 * 3600)
    window.workbench.toast.hide()
    save(window, "purple")

    document.undo_stack.setClean()
    window.resize(1280, 680)
    shell.open("branches")
    settle()
    window.workbench.pages["stations"].content.table.go_to((10, LENGTH))
    save(window, "branches")
    shell.workspace.shut_down()

    shell = Shell()
    shell.start()
    shell.window.resize(1280, 760)
    settle()
    feed = write_purple_feed(folder / "feed.zip")
    for name, widget in follow_second_part(shell.window, feed, folder / "report.pdf"):
        shell.window.workbench.toast.hide()
        save(widget, name)
    shell.workspace.shut_down()


if __name__ == "__main__":
    application = QApplication([])
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
