"""What Railplan is, with its sources and licences."""

from PySide6.QtCore import Qt, qVersion
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QLabel, QWidget

from engine import __version__
from engine.text import tr
from railplan_gui.appearance.controls import heading, label
from railplan_gui.appearance.icons import application_icon


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("About Railplan"))
        paragraphs = [
            tr("Plans a metro line's day: how many trains run, when, and which unit runs each."),
            tr(
                "The model follows Wenliang Zhou and Mehdi Oldache, Sustainability 13(23), "
                "13059, 2021."
            ),
            tr(
                "Railplan is free software under the MIT licence. It uses Qt {version} under the "
                "LGPL. The Bengaluru examples are under the Open Database License.",
                version=qVersion(),
            ),
            tr("The Chinese translation was made by a language model."),
        ]
        text = label("\n\n".join(paragraphs), wrap=True)
        text.setMinimumWidth(400)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QGridLayout(self)
        layout.setContentsMargins(20, 20, 20, 14)
        layout.setSpacing(14)
        logo = QLabel(pixmap=application_icon().pixmap(64))
        layout.addWidget(logo, 0, 0, 2, 1, Qt.AlignmentFlag.AlignTop)
        layout.addWidget(heading(f"Railplan {__version__}", 1.5), 0, 1)
        layout.addWidget(text, 1, 1)
        layout.addWidget(buttons, 2, 1)
