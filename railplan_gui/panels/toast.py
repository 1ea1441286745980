"""What an action did, shown over the page for long enough to read."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QWidget

from railplan_gui.appearance.controls import set_role

_WIDEST_PX, _SIDE_GAP_PX, _BOTTOM_GAP_PX = 620, 16, 36
_SHORTEST_MS, _MS_PER_CHARACTER = 2500, 50


class Toast(QLabel):
    """It floats, because a row in the layout would move the graph under the user's hand."""

    def __init__(self, page: QWidget) -> None:
        super().__init__(page, textFormat=Qt.TextFormat.PlainText)
        set_role(self, "toast")
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._page = page
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.hide)
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setWordWrap(False)
        width = min(self.sizeHint().width(), _WIDEST_PX, self._page.width() - 2 * _SIDE_GAP_PX)
        self.setWordWrap(True)
        self.resize(width, self.heightForWidth(width))
        top = self._page.height() - self.height() - _BOTTOM_GAP_PX
        self.move((self._page.width() - width) // 2, top)
        self.setVisible(bool(text))
        self.raise_()
        self._timer.start(_SHORTEST_MS + _MS_PER_CHARACTER * len(text))
