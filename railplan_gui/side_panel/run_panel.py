"""The search as it runs: how far it has come, and how the cost of its best plan falls."""

import math
from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from engine.search.solution import Progress
from engine.text import phrase, tr
from engine.wording.figures import CONTROLLABLE_COST_NOTE, money, whole
from railplan_gui.appearance.controls import button, heading, label, set_role
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.dialogs.progress import ProgressBar
from railplan_gui.project.workspace import Workspace
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.legend import Legend, LegendEntry
from railplan_gui.views.plotting.plot import Plot

_REDRAW_MS = 100


class CostPlot(Plot):
    def __init__(self) -> None:
        super().__init__(AmountAxis("bottom"), AmountAxis("left"))
        self.setMouseEnabled(False, False)
        self.current, self.best = pg.PlotCurveItem(), pg.PlotCurveItem()
        self.addItem(self.current)
        self.addItem(self.best)
        self.restyled.connect(self._colour)
        self._colour()

    def show_history(self, history: Sequence[Progress]) -> None:
        moves, current, best = np.array([(p.moves, p.current, p.best) for p in history]).T
        self.current.setData(moves, current, connect="finite", antialias=True)
        self.best.setData(moves, best, connect="finite", antialias=True)

    def _colour(self) -> None:
        self.current.setPen(self.colours.series(1))
        self.best.setPen(self.colours.series(0), width=2)


class RunPanel(QFrame):
    """The panel is hidden until there is a search to show."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._optimiser, self._warm_up = workspace.optimiser, workspace.warm_up
        self._document = workspace.document
        self.title = heading()
        self.stop = button(tr("Stop"), self._optimiser.stop)
        self.dismiss = button(tr("Hide"), self.hide, "link")
        self.show_plot = button(tr("Show how the cost fell"), self._keep_plot, "link")
        self._plot_wanted = False  # After the search, when the summary needs the room.
        self.bar = ProgressBar()
        self.note = label(wrap=True)
        self.tried, self.best = label(), label()
        self.cost_note = label(tr(CONTROLLABLE_COST_NOTE), "muted", wrap=True)
        self.plot = CostPlot()
        self.plot.setFixedHeight(110)
        tip = tr("How the controllable cost falls as the optimiser tries changes.")
        self.plot.setToolTip(plain_tooltip(tip))
        self.plot.restyled.connect(self._show_legend)
        self.legend = Legend()
        self._readings = QWidget()
        self._details = (self._readings, self.cost_note, self.plot, self.legend)
        self._lay_out()
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw.timeout.connect(self._show_progress)
        self._optimiser.progressed.connect(self._schedule)
        self._optimiser.state_changed.connect(self._show_state)
        self._document.changed.connect(self._follow_document)
        self._warm_up.finished.connect(self._show_progress)
        self._show_legend()
        self._show_state()

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self.title, 1)
        top.addWidget(self.stop)
        top.addWidget(self.dismiss)
        grid = QGridLayout(self._readings)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(1)
        readings = [
            (tr("Changes tried"), self.tried),
            (tr("Controllable cost"), self.best),
        ]
        for row, (name, value) in enumerate(readings):
            grid.addWidget(label(name, "muted"), row, 0)
            grid.addWidget(value, row, 1, Qt.AlignmentFlag.AlignRight)
        layout = QVBoxLayout(self)
        layout.setSpacing(5)
        layout.addLayout(top)
        for widget in (self.bar, self.note, self.show_plot, *self._details):
            layout.addWidget(widget)

    def _show_legend(self) -> None:
        colours = self.plot.colours
        self.legend.set_entries(
            [
                LegendEntry(tr("Best so far"), colours.series(0)),
                LegendEntry(tr("Being tried"), colours.series(1)),
            ]
        )

    def _keep_plot(self) -> None:
        self._plot_wanted = True
        self._show_progress()

    def _schedule(self) -> None:
        if not self._redraw.isActive():
            self._redraw.start()

    def _follow_document(self) -> None:
        """An old search's outcome would mislead beside another scenario, or once it is undone."""
        searched, shown = self._optimiser.case, self._document.case
        is_another = searched.name != shown.name or searched.scenario is not shown.scenario
        if self._optimiser.running:
            self._show_progress()
        elif is_another or (self._optimiser.solution and not shown.timetable):
            self.hide()

    def _show_state(self) -> None:
        optimiser, running = self._optimiser, self._optimiser.running
        self.setVisible(running or bool(optimiser.solution or optimiser.refusal))
        self._plot_wanted &= not running
        self.bar.setVisible(running)
        self.stop.setVisible(running)
        self.stop.setEnabled(not optimiser.stopping)
        self.dismiss.setVisible(not running)
        if running:
            self.title.setText(tr("Stopping…") if optimiser.stopping else tr("Optimising…"))
        elif solution := optimiser.solution:
            wording = (
                phrase("Stopped after {s:,.1f} s")
                if solution.cancelled
                else phrase("Optimised in {s:,.1f} s")
            )
            self.title.setText(tr(wording, s=solution.statistics.seconds))
        else:
            self.title.setText(tr("No plan was made"))
        self._show_progress()

    def _show_progress(self) -> None:
        optimiser, history = self._optimiser, self._optimiser.history
        note = "\n".join(optimiser.refusal.splitlines()[:2])
        if optimiser.running and not self._warm_up.done:
            note = tr("Preparing the optimiser. The search starts when it is ready.")
        elif optimiser.running and optimiser.case.name != self._document.case.name:
            note = tr("The search is for “{name}”.", name=optimiser.case.name)
        self.note.setText(note)
        self.note.setVisible(bool(note))
        set_role(self.note, "bad" if optimiser.refusal else "muted")
        has_details = bool(history) and not optimiser.refusal
        unfolded = optimiser.running or self._plot_wanted
        for widget in self._details:
            widget.setVisible(has_details and unfolded)
        self.show_plot.setVisible(has_details and not unfolded)
        if not history:
            self.bar.show_busy()
            return
        latest = history[-1]
        self.bar.show_share(latest.fraction)
        self.tried.setText(whole(latest.moves))
        if math.isfinite(latest.best):
            self.best.setText(money(whole(latest.best), self._document.currency))
        else:
            self.best.setText(tr("no plan yet"))
        self.plot.show_history(history)
