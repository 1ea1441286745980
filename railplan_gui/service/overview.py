"""The top of the Service page: the chart, with its legend and the day's main figures."""

import math
from collections.abc import Collection
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from engine.edits.service.band_demand import busiest_load
from engine.edits.service.route_text import through_routes
from engine.model.project import Case
from engine.model.service import ServicePlan
from engine.text import tr
from engine.wording.figures import CONTROLLABLE_COST_NOTE, money, whole
from railplan_gui.appearance.controls import heading, label, set_role
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.choosers import direction_names
from railplan_gui.service.chart import BandChart
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.legend import Legend

if TYPE_CHECKING:
    from engine.simulation.cost import Figures


class Overview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart, self.legend, self.figures = BandChart(), Legend(), heading()
        tip = tr("The figures in brackets are what your last edit changed.")
        self.figures.setToolTip(plain_tooltip(tip))
        self.cost_note = label(tr(CONTROLLABLE_COST_NOTE), "muted", wrap=True)
        self.cost_note.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._load_is_for: tuple[object, ...] = ()
        head, column = QHBoxLayout(), QVBoxLayout(self)
        head.setContentsMargins(4, 2, 10, 2)
        head.addWidget(self.legend, 1)
        head.addWidget(self.figures)
        hints = QHBoxLayout()
        hints.setContentsMargins(10, 0, 10, 3)
        hints.setSpacing(24)
        hints.addWidget(label(tr("Drag a bar's sides or top."), "muted"))
        hints.addWidget(self.cost_note, 1)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(head)
        column.addLayout(hints)
        column.addWidget(self.chart, 1)
        self.chart.restyled.connect(self._show_legend)

    def show_plan(
        self, case: Case, faulty: Collection[int], suggestion: ServicePlan | None
    ) -> None:
        chart, picture, scenario = self.chart, self.chart.picture, case.scenario
        if chart.drag and chart.drag.service == case.service:
            return  # Nothing moves under the user's hand.
        chart.drag, chart.scenario = None, scenario
        chart.headway_step_s = case.options.headway_step
        chart.shortest_headway_s = max(1, math.ceil(scenario.parameters.min_headway_s))
        picture.service, picture.faulty, picture.suggestion = case.service, faulty, suggestion
        picture.capacity = scenario.parameters.capacity
        picture.titles, picture.whole_line = direction_names(scenario), through_routes(scenario)
        unfinished = scenario.problems or case.service.problems(scenario)
        stretch = None if unfinished else case.service.shared_stretch(scenario)
        if self._load_is_for != (scenario, stretch):
            self._load_is_for = scenario, stretch
            picture.load = None if scenario.problems else busiest_load(scenario, stretch)
        day = (scenario.opens, scenario.closes) if scenario.periods else ()
        picture.fit(day, chart.shortest_headway_s)
        self._show_legend()
        chart.update()

    def show_figures(
        self, now: "Figures | None", before: "Figures | None", currency: str, *, stale: bool
    ) -> None:
        set_role(self.figures, "muted" if stale else "")
        if now is None:
            self.figures.clear()
            return
        units, cost = (
            money(whole(getattr(now, key)), unit)
            + (_change(getattr(before, key), getattr(now, key)) if before else "")
            for key, unit in (("units", ""), ("controllable_cost", currency))
        )
        self.figures.setText(
            tr("Units {units}     Controllable cost {cost}", units=units, cost=cost)
        )

    def _show_legend(self) -> None:
        self.legend.set_entries(self.chart.picture.legend_entries(Colours.of(self.palette())))


def _change(before: float, now: float) -> str:
    change = round(now) - round(before)
    return f" ({change:+,})".replace("-", "−") if change else ""
