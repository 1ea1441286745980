"""Showing how far slow work has come."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QProgressBar, QVBoxLayout, QWidget

_STEPS = 1000


class ProgressBar(QProgressBar):
    """The bar shows as busy until it is told the share that is done."""

    def __init__(self) -> None:
        super().__init__(textVisible=False)
        self.show_busy()

    def show_busy(self) -> None:
        self.setRange(0, 0)

    def show_share(self, share: float) -> None:
        self.setRange(0, _STEPS)
        self.setValue(round(min(1.0, max(0.0, share)) * _STEPS))


class ProgressDialog(QDialog):
    """Unlike QProgressDialog, it runs no event loop of its own when it advances."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle("Railplan")
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setMinimumWidth(380)
        self.bar = ProgressBar()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addWidget(QLabel(title, textFormat=Qt.TextFormat.PlainText, wordWrap=True))
        layout.addWidget(self.bar)
        layout.addWidget(buttons)
