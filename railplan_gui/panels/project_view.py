"""An open project: the rail of pages, the page itself, and the side panel."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QStackedWidget, QTabWidget, QToolBar, QWidget

from engine.text import phrase, tr
from railplan_gui.appearance.icons import icon
from railplan_gui.charts.headways import HeadwayChart
from railplan_gui.charts.loads import LoadChart
from railplan_gui.charts.units import UnitsChart
from railplan_gui.charts.waiting import WaitingChart
from railplan_gui.commands.all_commands import Commands
from railplan_gui.compare.page import ComparePage
from railplan_gui.editors.demand.page import DemandEditor
from railplan_gui.editors.first_last import FirstLastEditor
from railplan_gui.editors.periods import PeriodsEditor
from railplan_gui.editors.settings.page import SettingsEditor
from railplan_gui.editors.stations.page import StationsEditor
from railplan_gui.editors.timetable import TimetableEditor
from railplan_gui.panels.graph_page import GraphPage
from railplan_gui.panels.lazy import Lazy
from railplan_gui.panels.toast import Toast
from railplan_gui.project.document import Document
from railplan_gui.project.workspace import Workspace
from railplan_gui.service.page import ServicePage
from railplan_gui.side_panel.panel import SidePanel
from railplan_gui.stress.many_days.page import StressPage

# In the order of the work: the scenario first, then its plan.
PAGES = {
    "stations": phrase("Stations"),
    "periods": phrase("Periods"),
    "first_last": phrase("First/last"),
    "demand": phrase("Demand"),
    "settings": phrase("Settings"),
    "service": phrase("Service"),
    "graph": phrase("Graph"),
    "timetable": phrase("Timetable"),
    "charts": phrase("Charts"),
    "compare": phrase("Compare"),
    "stress": phrase("Stress"),
}


class ProjectView(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        document = self._document = workspace.document
        self._optimiser = workspace.optimiser
        self._has_plan = len(document.timetable) > 0
        self.graph_page = GraphPage(document)
        self.side = SidePanel(workspace, commands)
        self.pages: dict[str, QWidget] = {
            "stations": Lazy(partial(StationsEditor, document)),
            "periods": Lazy(partial(PeriodsEditor, document)),
            "first_last": Lazy(partial(FirstLastEditor, document)),
            "demand": Lazy(partial(DemandEditor, document)),
            "settings": Lazy(partial(SettingsEditor, document)),
            "service": Lazy(
                partial(ServicePage, workspace.builder, commands.search.optimise_service)
            ),
            "graph": self.graph_page,
            "timetable": Lazy(partial(TimetableEditor, document)),
            "charts": Lazy(partial(_charts, document)),
            "compare": Lazy(partial(ComparePage, document, commands.scenarios, workspace.stress)),
            "stress": Lazy(
                partial(StressPage, document, workspace.stress, commands.search.study_margin)
            ),
        }
        self.page_actions = QActionGroup(self)
        self.page_actions.triggered.connect(self._turn_to)
        self._stack = QStackedWidget()
        splitter = QSplitter(handleWidth=1, childrenCollapsible=False)
        splitter.addWidget(self._stack)
        splitter.addWidget(self.side)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([1000, 264])
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._rail())
        layout.addWidget(splitter)
        self.splitters = {"side": splitter, "graph": self.graph_page}
        self.panel_actions = QActionGroup(self)
        self.panel_actions.setExclusive(False)
        for text, keys, panel in [
            (tr("Side panel"), "F9", self.side),
            (tr("Units and turnarounds"), "Shift+F9", self.graph_page.below),
        ]:
            toggle = QAction(text, self.panel_actions, checkable=True, checked=True)
            toggle.setShortcut(QKeySequence(keys))
            toggle.toggled.connect(panel.setVisible)
        self.toast = Toast(self._stack)
        self._stack.currentChanged.connect(self.toast.raise_)
        document.announced.connect(self.toast.say)
        document.changed.connect(self._show_first_plan)
        self._optimiser.state_changed.connect(self._show_search)
        document.opened.connect(self._show_first_page)
        document.focus_requested.connect(self._show_focus)
        commands.scenarios.laid_over.connect(self._show_graph)
        commands.search.planned.connect(self._show_plan)
        self._optimiser.improved.connect(self._show_improvement)
        self.side.checklist.page_wanted.connect(self.show_page)
        self._show_first_page()

    @property
    def page(self) -> str:
        return self.page_actions.checkedAction().data()

    def show_page(self, name: str) -> None:
        self.page_actions.actions()[list(PAGES).index(name)].setChecked(True)
        self._stack.setCurrentWidget(self.pages[name])

    def _rail(self) -> QToolBar:
        rail = QToolBar(orientation=Qt.Orientation.Vertical)
        rail.setObjectName("rail")
        rail.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        rail.setIconSize(QSize(22, 22))
        for number, (name, title) in enumerate(PAGES.items(), 1):
            entry = self.page_actions.addAction(icon(f"page-{name}"), tr(title))
            entry.setData(name)
            entry.setCheckable(True)
            entry.setShortcut(QKeySequence("Ctrl+T" if name == "stress" else f"Ctrl+{number % 10}"))
            if name == "service":
                rail.addSeparator()
            rail.addAction(entry)
            self._stack.addWidget(self.pages[name])
        buttons = [rail.widgetForAction(entry) for entry in self.page_actions.actions()]
        widest = max(
            each.fontMetrics().horizontalAdvance(tr(t))
            for each, t in zip(buttons, PAGES.values(), strict=True)
        )
        for each in buttons:
            each.setFixedWidth(max(widest + 14, 60))
        return rail

    def _turn_to(self, entry: QAction) -> None:
        self.show_page(entry.data())

    def _show_first_page(self) -> None:
        self.show_page("graph" if len(self._document.timetable) else "stations")

    def _show_plan(self) -> None:
        if self.page not in ("service", "timetable", "charts", "compare"):
            self.show_page("graph")

    def _show_improvement(self, today: str) -> None:
        self.show_page("compare")
        if page := self.pages["compare"].findChild(ComparePage):
            page.set_against(today)

    def _show_focus(self) -> None:
        if self.page not in ("timetable", "charts"):
            self.show_page("graph")

    def _show_graph(self) -> None:
        self.show_page("graph")

    def _show_first_plan(self) -> None:
        """However the project came by it, an import included."""
        had_plan = self._has_plan
        self._has_plan = any(len(case.timetable) for case in self._document.project.cases)
        if self._has_plan and not had_plan:
            self._show_plan()

    def _show_search(self) -> None:
        if self._optimiser.running:
            self.panel_actions.actions()[0].setChecked(True)


def _charts(document: Document) -> QTabWidget:
    tabs = QTabWidget()
    charts: list[tuple[str, Callable[[Document], QWidget]]] = [
        (tr("Headways"), HeadwayChart),
        (tr("Loads"), LoadChart),
        (tr("Waiting"), WaitingChart),
        (tr("Units in service"), UnitsChart),
    ]
    for title, chart in charts:
        tabs.addTab(Lazy(partial(chart, document)), title)
    return tabs
