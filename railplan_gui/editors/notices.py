"""What an editor says to the user: in place of an empty table, and in a line under a full one."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from railplan_gui.appearance.controls import Role, button, heading, label, set_role
from railplan_gui.appearance.messages import plain_label


class _Offers(QBoxLayout):
    """A button for each action offered."""

    def __init__(self) -> None:
        super().__init__(QBoxLayout.Direction.LeftToRight)
        self._buttons: dict[QAction, QPushButton] = {}

    def offer(self, actions: Sequence[QAction], *, lead: bool = False) -> None:
        if list(actions) == list(self._buttons):
            for action, shown in self._buttons.items():
                shown.setText(plain_label(action.text()))
            return
        for old in self._buttons.values():
            old.hide()
            old.deleteLater()
        self._buttons = {}
        for action in actions:
            role: Role = "primary" if lead and not self._buttons else ""
            new = self._buttons[action] = button(plain_label(action.text()), action.trigger, role)
            new.setToolTip(action.toolTip())
            self.addWidget(new)


class Notice(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.label, self._offers = label(wrap=True), _Offers()
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 5, 8, 5)
        row.addWidget(self.label, 1)
        row.addLayout(self._offers)

    def say(self, text: str, tone: Role = "muted", actions: Sequence[QAction] = ()) -> None:
        self.reword(text, tone)
        self._offers.offer(actions)

    def reword(self, text: str, tone: Role) -> None:
        """The buttons stay."""
        self.label.setText(text)
        set_role(self.label, tone)


class EmptyState(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.advice = heading(scale=1.2), label(role="muted", wrap=True)
        self._offers = _Offers()
        self.actions_offered: Sequence[QAction] = ()
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        column = QVBoxLayout(self)
        column.setContentsMargins(24, 8, 24, 8)
        column.setSpacing(10)
        column.addStretch(2)
        for line in (self.title, self.advice):
            line.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(line)
        column.addLayout(self._offers)
        column.setAlignment(self._offers, Qt.AlignmentFlag.AlignHCenter)
        column.addStretch(3)

    def say(self, title: str, advice: str, actions: Sequence[QAction] = ()) -> None:
        self.title.setText(title)
        self.advice.setText(advice)
        self.actions_offered = actions
        self._offers.offer(actions, lead=True)
