"""Choosing the theme and the language."""

from collections.abc import Mapping

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from engine.text import tr
from railplan_gui import preferences
from railplan_gui.appearance.language import LANGUAGES
from railplan_gui.appearance.theme import THEMES


class ViewCommands(QObject):
    theme_chosen = Signal()
    language_chosen = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.themes = _choices(QMenu(tr("T&heme"), window), THEMES, preferences.choice("theme"))
        self.languages = _choices(
            QMenu(tr("L&anguage"), window), LANGUAGES, preferences.choice("language")
        )
        self.themes.triggered.connect(self._choose_theme)
        self.languages.triggered.connect(self._choose_language)

    def _choose_theme(self, entry: QAction) -> None:
        preferences.remember_choice("theme", entry.data())
        self.theme_chosen.emit()

    def _choose_language(self, entry: QAction) -> None:
        preferences.remember_choice("language", entry.data())
        self.language_chosen.emit()


def _choices(menu: QMenu, labels: Mapping[str, str], chosen: str) -> QMenu:
    group = QActionGroup(menu)
    for value, text in labels.items():
        entry = group.addAction(menu.addAction(tr(text)))
        entry.setData(value)
        entry.setCheckable(True)
        entry.setChecked(value == chosen)
    return menu
