"""Messages and questions. They quote users' own text, so none of it is read as HTML."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from engine.text import tr

_LINES_SHOWN = 8


def show_error(parent: QWidget | None, text: str, details: str = "") -> None:
    _tell(parent, QMessageBox.Icon.Warning, text, details)


def show_notice(parent: QWidget | None, text: str) -> None:
    _tell(parent, QMessageBox.Icon.Information, text, "")


def ask(parent: QWidget | None, text: str, choices: Sequence[str]) -> int | None:
    """The position of the choice made, or None for Cancel. The first choice is the default."""
    box = _box(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(plain_label(c), QMessageBox.ButtonRole.AcceptRole) for c in choices]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return next((k for k, button in enumerate(buttons) if button is clicked), None)


def plain_tooltip(text: str) -> str:
    """A tooltip that shows `text` exactly, wrapped if it is long."""
    style = "pre-wrap" if max(map(len, text.splitlines()), default=0) > 70 else "pre"
    return f'<p style="white-space:{style}">{html.escape(text)}</p>' if text else ""


def plain_label(text: str) -> str:
    """`text` for a button, tab or menu, where a lone & would mark a shortcut."""
    return text.replace("&", "&&")


def _tell(parent: QWidget | None, icon: QMessageBox.Icon, text: str, details: str) -> None:
    """A long list is cut short, and kept whole under Show Details."""
    lines = text.splitlines()
    if len(lines) > _LINES_SHOWN:
        text, details = "\n".join([*lines[:_LINES_SHOWN], "…"]), f"{text}\n\n{details}".strip()
    box = _box(parent, icon, text)
    box.setDetailedText(details)
    box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Ok))
    box.exec()
    box.deleteLater()


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("Railplan")
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    return box
