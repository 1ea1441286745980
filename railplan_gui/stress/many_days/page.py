"""The page that runs the plan on many days."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QScrollArea,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from engine.model.clock import format_clock, format_duration
from engine.model.stress import StressOptions
from engine.stress.result import FragileTurn, StressResult
from engine.stress.trials import Trial, trials_of
from engine.stress.wording import conflict_note, has_default_rates, headline
from engine.text import tr
from railplan_gui.appearance.controls import button, commit_typing, heading, label
from railplan_gui.project.document import Document, Focus
from railplan_gui.project.listener import Listener
from railplan_gui.stress.many_days.heat_map import HeatMap
from railplan_gui.stress.many_days.rates import RatesForm
from railplan_gui.stress.many_days.spread import FiguresTable, SpreadView
from railplan_gui.stress.places_table import PlaceRow, PlacesTable
from railplan_gui.stress.run_button import RunButton
from railplan_gui.stress.runs import StressRuns


class StressPage(Listener):
    def __init__(
        self, document: Document, runs: StressRuns, study_margin: Callable[[], object]
    ) -> None:
        super().__init__(document)
        self._runs = runs
        self.result: StressResult | None = None
        self.rates, self.assumed = RatesForm(document), label(role="muted", wrap=True)
        self.runner = RunButton(runs, tr("Run the stress test"), self._start, "primary")
        self.defaults = button(tr("Restore the defaults"), self._restore)
        self.margins = button(tr("What a margin buys…"), study_margin)
        self.message = label(role="muted", wrap=True)
        self.headline, self.warning = label(wrap=True), label(role="bad", wrap=True)
        self.spread, self.heat_map, self.observed = SpreadView(), HeatMap(document), FiguresTable()
        titles = tr("Arrival"), tr("Trips"), tr("Station"), tr("Time to\nspare")
        passed = tr("Mean delay\npassed on"), tr("Days that pass on\na minute or more")
        self.turns = PlacesTable(document, [*titles, *passed])
        self.tabs, self._stack = QTabWidget(), QStackedWidget()
        self._lay_out()
        runs.changed.connect(self.invalidate)

    @property
    def _trial(self) -> Trial:
        return trials_of([self.document.case], self.document.case)[0]

    def refresh(self) -> None:
        options, has_plan = self.document.case.stress, self.document.evaluation is not None
        self.rates.refresh()
        self.assumed.setText(
            tr("These values are assumptions, not measured on your line. Put in your own.")
            if has_default_rates(options)
            else tr("These values are saved with the scenario.")
        )
        self.defaults.setEnabled(options != StressOptions())
        self.runner.run.setEnabled(has_plan)
        result = self._runs.of(self._trial) if has_plan else None
        if result and result is not self.result:
            self._show(result)
        self.result = result
        self.message.setText(self._why_empty())
        self._stack.setCurrentIndex(int(result is not None))

    def _lay_out(self) -> None:
        left = QVBoxLayout(settings := QWidget())
        left.addWidget(heading(tr("Delays and demand to test with")))
        for part in (self.assumed, self.rates, self.runner):
            left.addWidget(part)
        left.addStretch()
        left.addWidget(self.defaults)
        left.addWidget(self.margins)
        self.rates.refresh()
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(settings)
        scroll.setFixedWidth(self.rates.sizeHint().width() + 36)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setMargin(48)
        self.tabs.addTab(self.spread, tr("Best to worst day"))
        self.tabs.addTab(self.heat_map, tr("Where delay grows"))
        self.tabs.addTab(self.turns, tr("Fragile turns"))
        self.tabs.addTab(self.observed, tr("Observed days"))
        right = QVBoxLayout(results := QWidget())
        for shown in (self.headline, self.warning, self.tabs):
            right.addWidget(shown)
        self._stack.addWidget(self.message)
        self._stack.addWidget(results)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(scroll)
        row.addWidget(self._stack, 1)

    def _why_empty(self) -> str:
        if self._runs.running:
            return tr(
                "The stress test is running. If you stop it, the days that are done are kept."
            )
        if not self.document.evaluation:
            return self.document.obstacle
        return self._runs.refusal or tr(
            "Run the stress test to see how punctual this plan is on days with random delays and "
            "varying demand.\n\nTo try one delay, right-click a train on the graph."
        )

    def _show(self, result: StressResult) -> None:
        self.headline.setText(headline(result))
        self.warning.setText(note := conflict_note(result.planned))
        self.warning.setVisible(bool(note))
        self.spread.show_result(result)
        self.heat_map.show_growth(self.document.scenario, result.growth)
        self.turns.show_rows([_turn_row(turn) for turn in result.fragile_turns])
        self.observed.show_columns(result.by_observed_day)
        self.tabs.setTabVisible(self.tabs.indexOf(self.observed), bool(result.observed))
        turns, found = self.tabs.indexOf(self.turns), bool(result.fragile_turns)
        self.tabs.setTabText(turns, tr("Fragile turns") if found else tr("No turn passes delay on"))
        self.tabs.setTabEnabled(turns, found)

    def _start(self) -> None:
        commit_typing()
        self._runs.start([self._trial])

    def _restore(self) -> None:
        self.document.edit(tr("Change the stress test"), stress=StressOptions())


def _turn_row(fragile: FragileTurn) -> PlaceRow:
    turn, passed_on_s, late_share = fragile
    cells = (
        format_clock(turn.arrival, seconds=True),
        f"{turn.arriving} → {turn.leaving}",
        turn.station,
        (format_duration(turn.spare_s), turn.spare_s),
        (tr("{seconds} s", seconds=f"{passed_on_s:,.1f}"), round(passed_on_s, 1)),
        (f"{late_share:.1%}", round(100 * late_share, 1)),
    )
    focus = Focus(turn.arrival, turn.departure, turn.station)
    return PlaceRow(cells, focus, (turn.arriving, turn.leaving))
