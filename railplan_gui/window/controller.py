"""Owning the workspace and its window, which is built anew when the language changes."""

from dataclasses import replace

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

from railplan_gui import preferences
from railplan_gui.appearance.language import apply_language
from railplan_gui.appearance.theme import apply_theme
from railplan_gui.project.workspace import Workspace
from railplan_gui.window.main_window import MainWindow


class WindowController(QObject):
    def __init__(self) -> None:
        super().__init__()
        self._source: str | None = None
        apply_language(preferences.choice("language"))
        self._apply_theme()
        QGuiApplication.styleHints().colorSchemeChanged.connect(
            self._follow_system_theme, Qt.ConnectionType.QueuedConnection
        )
        self.workspace = Workspace()
        self.window = self._build_window()

    def start(self, source: str | None = None) -> None:
        self._source = source
        self.window.show()
        QTimer.singleShot(0, self._finish_starting)

    def open(self, source: str) -> None:
        self.window.commands.files.open(source)

    def _finish_starting(self) -> None:
        self.workspace.warm_up.begin()
        if not self.window.commands.files.offer_recovery() and self._source:
            self.open(self._source)

    def _build_window(self) -> MainWindow:
        window = MainWindow(self.workspace)
        window.commands.view.theme_chosen.connect(self._apply_theme)
        # Queued, so that the menu has closed before its window goes.
        window.commands.view.language_chosen.connect(
            self._rebuild, Qt.ConnectionType.QueuedConnection
        )
        return window

    def _apply_theme(self) -> None:
        apply_theme(preferences.choice("theme"))

    def _follow_system_theme(self) -> None:
        if preferences.choice("theme") == "system":
            self._apply_theme()

    def _rebuild(self) -> None:
        old, document = self.window, self.workspace.document
        old.remember_layout()
        apply_language(preferences.choice("language"))
        # A scenario keeps the sentences that say what it lacks; a copy words them anew.
        cases = (replace(c, scenario=replace(c.scenario)) for c in document.project.cases)
        document.show(replace(document.project, cases=tuple(cases)))
        self.window = self._build_window()
        self.window.project_view.show_page(old.project_view.page)
        self.window.show()
        old.hide()
        old.deleteLater()
