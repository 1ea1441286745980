"""The column beside every page: where the plan stands, its conflicts, and the search."""

from PySide6.QtWidgets import QFrame, QScrollArea, QTabWidget, QVBoxLayout, QWidget

from engine.text import tr
from railplan_gui.commands.all_commands import Commands
from railplan_gui.project.workspace import Workspace
from railplan_gui.side_panel.checklist import Checklist
from railplan_gui.side_panel.improve_buttons import ImproveButtons
from railplan_gui.side_panel.run_panel import RunPanel
from railplan_gui.side_panel.summary import Summary
from railplan_gui.views.conflicts.view import ConflictList


class SidePanel(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(minimumWidth=230)
        self._document = workspace.document
        self.checklist = Checklist(self._document, commands.files.import_, commands.search.optimise)
        self.summary = Summary(workspace)
        self.conflicts = ConflictList(self._document, commands.plan.take_rules)
        self.run = RunPanel(workspace)
        either = QWidget()
        _stack(either, self.checklist, self.summary)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(either)
        self.tabs = QTabWidget()
        self.tabs.addTab(scroll, tr("Summary"))
        self.tabs.addTab(self.conflicts, "")
        self.improving = ImproveButtons(commands.search.improve, commands.search.fewest_km)
        _stack(self, self.tabs, self.improving, self.run).setStretch(0, 1)
        self.summary.conflicts_wanted.connect(self.show_conflicts)
        self._document.evaluated.connect(self._refresh)
        self._document.opened.connect(self.show_summary)
        self._refresh()

    def show_summary(self) -> None:
        self.tabs.setCurrentIndex(0)

    def show_conflicts(self) -> None:
        self.tabs.setCurrentIndex(1)

    def _refresh(self) -> None:
        evaluation = self._document.evaluation
        self.checklist.setVisible(evaluation is None)
        self.summary.setVisible(evaluation is not None)
        count = len(evaluation.conflicts) if evaluation else 0
        title = tr("Conflicts ({count:,})", count=count) if count else tr("Conflicts")
        if title != self.tabs.tabText(1):
            self.tabs.setTabText(1, title)


def _stack(parent: QWidget, *widgets: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for widget in widgets:
        layout.addWidget(widget)
    return layout
