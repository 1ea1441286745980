"""Labels, buttons and actions, made the same way all over the window."""

import re
from collections.abc import Callable
from typing import Literal

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QFont, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLabel,
    QLineEdit,
    QPushButton,
    QStyle,
    QStyleOptionComboBox,
    QWidget,
)

from railplan_gui.appearance.icons import icon

# Each has its look in resources/style/style.qss.
Role = Literal["", "muted", "good", "bad", "primary", "link", "card", "toast"]


class ElidingComboBox(QComboBox):
    """A choice too long for the box loses its middle, since copies' names differ at the end."""

    def paintEvent(self, event: QPaintEvent) -> None:
        option, box = QStyleOptionComboBox(), QStyle.ComplexControl.CC_ComboBox
        self.initStyleOption(option)
        field = self.style().subControlRect(
            box, option, QStyle.SubControl.SC_ComboBoxEditField, self
        )
        option.currentText = self.fontMetrics().elidedText(
            self.currentText(), Qt.TextElideMode.ElideMiddle, field.width() - 2
        )
        with QPainter(self) as painter:
            self.style().drawComplexControl(box, option, painter, self)
            self.style().drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option, painter, self)


def set_role(widget: QWidget, role: Role) -> None:
    if (widget.property("role") or "") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def label(text: str = "", role: Role = "", *, wrap: bool = False) -> QLabel:
    """A label that shows plain text, whatever it comes to hold."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    set_role(widget, role)
    return widget


def heading(text: str = "", scale: float = 1.0) -> QLabel:
    widget = label(text)
    font = widget.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setWeight(QFont.Weight.DemiBold)
    widget.setFont(font)
    return widget


def button(text: str, slot: Callable[[], object], role: Role = "") -> QPushButton:
    widget = QPushButton(text, autoDefault=False)
    set_role(widget, role)
    widget.clicked.connect(slot)
    return widget


def button_text(menu_text: str) -> str:
    """The text without its access key, which Chinese menus give in brackets, as in 导入(&I)…"""
    return re.sub(r"\(&.\)|&|…", "", menu_text)


def action(
    parent: QObject,
    text: str,
    slot: Callable[[], object],
    keys: QKeySequence.StandardKey | str = "",
    icon_name: str = "",
    tip: str = "",
) -> QAction:
    made = QAction(text, parent)
    made.setIconText(button_text(text))
    made.setShortcut(QKeySequence(keys))
    if icon_name:
        made.setIcon(icon(icon_name))
    set_tip(made, tip or made.iconText())
    made.triggered.connect(slot)
    return made


def set_tip(entry: QAction, tip: str) -> None:
    """Give an action a tooltip that ends with its shortcut, if it has one."""
    keys = entry.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    entry.setToolTip(f"{tip} ({keys})" if keys else tip)


def commit_typing() -> None:
    """Apply what is being typed. A shortcut or tool button takes no focus, so would miss it."""
    focused = QApplication.focusWidget()
    if isinstance(focused, QLineEdit | QAbstractSpinBox | QComboBox):
        focused.clearFocus()
