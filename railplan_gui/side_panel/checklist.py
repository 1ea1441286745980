"""The steps to a plan as links to their pages, shown until there is one."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from engine.text import tr
from railplan_gui.appearance.controls import button, heading, label, set_role
from railplan_gui.appearance.icons import icon
from railplan_gui.project.document import Document
from railplan_gui.side_panel.steps import STEPS


class Checklist(QWidget):
    page_wanted = Signal(str)

    def __init__(self, document: Document, import_: QAction, optimise: QAction) -> None:
        super().__init__()
        self._document = document
        self.links: dict[str, QPushButton] = {}
        self.notes: dict[str, QLabel] = {}
        self._obstacle = label(wrap=True)
        self._obstacle.setContentsMargins(0, 0, 0, 12)
        self._optimise = button(tr("Optimise"), optimise.trigger)
        optimise.enabledChanged.connect(self._optimise.setEnabled)
        self._optimise.setEnabled(optimise.isEnabled())
        layout = QVBoxLayout(self)
        layout.setSpacing(2)
        layout.addWidget(self._obstacle)
        layout.addWidget(heading(tr("Steps to a timetable"), 1.1))
        for name, step in STEPS.items():
            link = self.links[name] = button(tr(step.title), self._open_page, "link")
            link.setObjectName(name)
            note = self.notes[name] = label(role="muted", wrap=True)
            note.setIndent(22)
            layout.addSpacing(8)
            layout.addWidget(link)
            layout.addWidget(note)
        buttons = QHBoxLayout()
        buttons.setSpacing(6)
        buttons.addWidget(button(tr("Import…"), import_.trigger))
        buttons.addWidget(self._optimise)
        layout.addSpacing(14)
        layout.addLayout(buttons)
        layout.addStretch()
        document.changed.connect(self._refresh)
        self._refresh()

    def _open_page(self) -> None:
        self.page_wanted.emit(STEPS[self.sender().objectName()].page)

    def _refresh(self) -> None:
        document, ready = self._document, True
        for name, step in STEPS.items():
            status = step.status(document.case)
            ready &= status.done or status.optional
            done = icon("step-done", QPalette.ColorRole.Highlight)
            self.links[name].setIcon(done if status.done else icon("step-open"))
            self.notes[name].setText(status.text)
        set_role(self._optimise, "primary" if ready else "")
        self._obstacle.setText(document.obstacle)
        self._obstacle.setVisible(len(document.timetable) > 0)
        set_role(self._obstacle, "bad" if document.pricing else "muted")
