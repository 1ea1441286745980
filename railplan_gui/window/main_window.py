"""The window: menus and toolbar round the start page or the open project."""

from pathlib import Path

from PySide6.QtCore import QMimeData, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QMenu, QStackedWidget

from engine.text import tr
from railplan_gui import preferences
from railplan_gui.appearance.controls import button_text
from railplan_gui.appearance.icons import icon
from railplan_gui.commands.all_commands import Commands
from railplan_gui.exporting.actions import export_actions
from railplan_gui.panels.project_view import ProjectView
from railplan_gui.panels.start_page import StartPage
from railplan_gui.panels.status_bar import StatusBar
from railplan_gui.panels.toolbar import MainToolBar
from railplan_gui.project.workspace import Workspace
from railplan_gui.window.menus import fill_menu_bar

_FIRST_SIZE = QSize(1600, 900)


class MainWindow(QMainWindow):
    _dropped = Signal(Path)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.setAcceptDrops(True)
        self._workspace, document = workspace, workspace.document
        self.commands = Commands(self, workspace)
        self.start_page = StartPage(self.commands.files, self.commands.help.tutorial)
        self.project_view = ProjectView(workspace, self.commands)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.start_page)
        self._stack.addWidget(self.project_view)
        self.setCentralWidget(self._stack)
        views = self.project_view.graph_page
        self.exports = QMenu(tr("&Export"), self, icon=icon("export"))
        self.exports.menuAction().setIconText(button_text(self.exports.title()))
        self.exports.addActions(export_actions(self, document, views.graph, views.gantt))
        self._project_menus = fill_menu_bar(
            self.menuBar(), self.commands, self.project_view, self.exports
        )
        self.tool_bar = MainToolBar(document, self.commands, self.exports)
        self.addToolBar(self.tool_bar)
        self.setStatusBar(StatusBar(workspace))
        # Queued, so that the program that the file came from is not held up by a dialog here.
        self._dropped.connect(
            self.commands.files.open_or_import, Qt.ConnectionType.QueuedConnection
        )
        workspace.status_changed.connect(self._refresh)
        document.changed.connect(self._refresh)
        self._refresh()
        self._restore_layout()

    def remember_layout(self) -> None:
        preferences.remember_layout("window", self.saveGeometry())
        for name, splitter in self.project_view.splitters.items():
            preferences.remember_layout(name, splitter.saveState())

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.commands.files.may_leave())
        if event.isAccepted():
            self.remember_layout()
            self._workspace.shut_down()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _local_file(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _local_file(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)  # On a move, its source deletes it.
            event.accept()
            self._dropped.emit(path)

    def _restore_layout(self) -> None:
        if not self.restoreGeometry(preferences.layout("window")):
            room = self.screen().availableSize()
            self.resize(_FIRST_SIZE.boundedTo(room))
            if _FIRST_SIZE.boundedTo(room) != _FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        for name, splitter in self.project_view.splitters.items():
            splitter.restoreState(preferences.layout(name))

    def _refresh(self) -> None:
        workspace, is_open = self._workspace, self._workspace.is_open
        self._stack.setCurrentWidget(self.project_view if is_open else self.start_page)
        self.tool_bar.setVisible(is_open)
        self.project_view.page_actions.setEnabled(is_open)
        self.project_view.page_turns.setEnabled(is_open)
        self.project_view.panel_actions.setEnabled(is_open)
        for menu in (*self._project_menus, self.exports):
            menu.menuAction().setEnabled(is_open)
        self.setWindowTitle(f"{workspace.title}[*] – Railplan" if is_open else "Railplan[*]")
        self.setWindowModified(workspace.modified)


def _local_file(dragged: QMimeData) -> Path | None:
    return next((Path(url.toLocalFile()) for url in dragged.urls() if url.isLocalFile()), None)
