"""An open project: the rail of pages, the page itself, and the side panel."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QStackedWidget, QTabWidget, QToolBar, QWidget

from engine.text import phrase, tr
from railplan_gui.appearance.controls import action, set_tip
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
from railplan_gui.panels.lazy import LazyPage
from railplan_gui.panels.toast import Toast
from railplan_gui.project.document import Document
from railplan_gui.project.workspace import Workspace
from railplan_gui.service.page import ServicePage
from railplan_gui.side_panel.panel import SidePanel
from railplan_gui.stress.many_days.page import StressPage

_SIDE_PANEL_PX = 272
_NARROWEST_RAIL_PX, _RAIL_PADDING_PX = 60, 14


class Page(NamedTuple):
    """A button of the rail: its `title`, its shortcut `keys`, and the `tip` that describes it."""

    title: str
    keys: str
    tip: str


# In the order of the work: the scenario first, then its plan.
PAGES = {
    "stations": Page(
        phrase("Stations"), "Ctrl+1", phrase("The line, its running times and depots")
    ),
    "periods": Page(
        phrase("Periods"), "Ctrl+2", phrase("The service day and its longest headways")
    ),
    "first_last": Page(phrase("First/last"), "Ctrl+3", phrase("First and last trains")),
    "demand": Page(phrase("Demand"), "Ctrl+4", phrase("Who travels where, and when")),
    "settings": Page(phrase("Settings"), "Ctrl+5", phrase("Trains, rules, margins and costs")),
    "service": Page(phrase("Service"), "Ctrl+6", phrase("The service plan's headways and routes")),
    "graph": Page(phrase("Graph"), "Ctrl+7", phrase("The train graph, units and turnarounds")),
    "timetable": Page(phrase("Timetable"), "Ctrl+8", phrase("Every trip's times, as a table")),
    "charts": Page(phrase("Charts"), "Ctrl+9", phrase("Headways, loads, waiting and units")),
    "compare": Page(phrase("Compare"), "Ctrl+0", phrase("The project's scenarios side by side")),
    "stress": Page(
        phrase("Stress test"), "Ctrl+T", phrase("How the plan runs on days with delays")
    ),
}


class ProjectView(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        document = self._document = workspace.document
        self._optimiser = workspace.optimiser
        self._has_plan = len(document.timetable) > 0
        self.graph_page = GraphPage(document)
        self.side = SidePanel(workspace, commands)
        self.pages = self._make_pages(workspace, commands)
        self.page_actions = QActionGroup(self)
        self.page_actions.triggered.connect(self._turn_to)
        self.page_turns = turns = QActionGroup(self)  # As between the sheets of a workbook.
        action(turns, tr("Previous page"), partial(self._turn_by, -1), "Ctrl+PgUp")
        action(turns, tr("Next page"), partial(self._turn_by, 1), "Ctrl+PgDown")
        self._stack = QStackedWidget()
        splitter = QSplitter(handleWidth=1, childrenCollapsible=False)
        splitter.addWidget(self._stack)
        splitter.addWidget(self.side)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([1000, _SIDE_PANEL_PX])
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._rail())
        layout.addWidget(splitter)
        self.splitters = {"side": splitter, "graph": self.graph_page}
        self.panel_actions = QActionGroup(self)
        self.panel_actions.setExclusive(False)
        self._side_toggle = self._add_toggle(tr("Side panel"), "F9", self.side)
        self._add_toggle(tr("Units and turnarounds"), "Shift+F9", self.graph_page.below)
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

    def _make_pages(self, workspace: Workspace, commands: Commands) -> dict[str, QWidget]:
        document, search, stress = workspace.document, commands.search, workspace.stress
        makers: dict[str, Callable[[], QWidget]] = {
            "stations": partial(StationsEditor, document),
            "periods": partial(PeriodsEditor, document),
            "first_last": partial(FirstLastEditor, document),
            "demand": partial(DemandEditor, document),
            "settings": partial(SettingsEditor, document),
            "service": partial(ServicePage, workspace.builder, search.optimise_service),
            "timetable": partial(TimetableEditor, document),
            "charts": partial(_charts, document),
            "compare": partial(ComparePage, document, commands.scenarios, stress),
            "stress": partial(StressPage, document, stress, search.study_margin),
        }
        return {"graph": self.graph_page, **{name: LazyPage(make) for name, make in makers.items()}}

    def _add_toggle(self, text: str, keys: str, panel: QWidget) -> QAction:
        toggle = QAction(text, self.panel_actions, checkable=True, checked=True)
        toggle.setShortcut(QKeySequence(keys))
        toggle.toggled.connect(panel.setVisible)
        return toggle

    def _rail(self) -> QToolBar:
        rail = QToolBar(orientation=Qt.Orientation.Vertical)
        rail.setObjectName("rail")
        rail.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        rail.setIconSize(QSize(22, 22))
        widest = max(rail.fontMetrics().horizontalAdvance(tr(p.title)) for p in PAGES.values())
        for name, page in PAGES.items():
            entry = self.page_actions.addAction(icon(f"page-{name}"), tr(page.title))
            entry.setData(name)
            entry.setCheckable(True)
            entry.setShortcut(QKeySequence(page.keys))
            set_tip(entry, tr(page.tip))
            if name == "service":
                rail.addSeparator()
            rail.addAction(entry)
            width = max(widest + _RAIL_PADDING_PX, _NARROWEST_RAIL_PX)
            rail.widgetForAction(entry).setFixedWidth(width)
            self._stack.addWidget(self.pages[name])
        return rail

    def _turn_by(self, step: int) -> None:
        names = list(PAGES)
        self.show_page(names[(names.index(self.page) + step) % len(names)])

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
        """Turn to the project's first timetable, whether it was optimised, built or imported."""
        had_plan = self._has_plan
        self._has_plan = any(len(case.timetable) for case in self._document.project.cases)
        if self._has_plan and not had_plan:
            self._show_plan()

    def _show_search(self) -> None:
        if self._optimiser.running:
            self._side_toggle.setChecked(True)


def _charts(document: Document) -> QTabWidget:
    tabs = QTabWidget()
    charts: list[tuple[str, Callable[[Document], QWidget]]] = [
        (tr("Headways"), HeadwayChart),
        (tr("Loads"), LoadChart),
        (tr("Waiting"), WaitingChart),
        (tr("Units in service"), UnitsChart),
    ]
    for title, chart in charts:
        tabs.addTab(LazyPage(partial(chart, document)), title)
    return tabs
