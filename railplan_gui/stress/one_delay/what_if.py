"""“What if it is 5 minutes late here?” on the train graph. The plan is never changed."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QMenu, QTabWidget

from engine.errors import InputError
from engine.model.stress import Delay
from engine.stress.wording import conflict_note, knock_on_summary
from engine.text import tr
from railplan_gui.appearance.controls import action
from railplan_gui.jobs import Job
from railplan_gui.project.document import Focus
from railplan_gui.stress.one_delay.delay_bar import DelayBar
from railplan_gui.stress.one_delay.layer import LateLayer, legend_entries
from railplan_gui.stress.one_delay.steps import StepsView
from railplan_gui.views.graph.view import TrainGraph

if TYPE_CHECKING:
    from engine.evaluation import Evaluation
    from engine.stress.knock_on import KnockOn

_FIRST_DELAY_S = 300
_LEAST_PX = 14  # A delay that is narrower on the screen is zoomed in on.
_ZOOM_MARGIN_S, _WIDEST_ZOOM_S = 900, 3 * 3600


class WhatIf(QObject):
    """The delay stays on its train, and is run again whenever the plan changes."""

    def __init__(self, graph: TrainGraph, tabs: QTabWidget) -> None:
        super().__init__(graph)
        self._canvas, self._document, self._tabs = graph.canvas, graph.canvas.document, tabs
        self.delay: Delay | None = None
        self.knock_on: KnockOn | None = None
        self._job: Job | None = None
        self._asked: object = None  # The plan and the delay of the job.
        self._scenario_name = ""  # Of the scenario that the delay was asked about.
        self._is_new = False  # Until its first result is shown, which may zoom the graph.
        self._pointed_at = QPointF()  # Where the graph's menu was opened.
        self.bar, self.steps = DelayBar(), StepsView(self._document)
        graph.add_bar(self.bar)
        tabs.addTab(self.steps, tr("Step by step"))
        text = tr("What if it is {minutes} minutes late here?", minutes=_FIRST_DELAY_S // 60)
        self.here = action(self, text, self._ask_here)
        self.selected = action(self, text, self._ask_of_selected, "L")
        self.selected.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._canvas.addAction(self.selected)
        self._canvas.menu_opening.connect(self._add_to_menu)
        self._canvas.restyled.connect(self._draw)
        self.bar.changed.connect(self._vary)
        self.bar.closed.connect(self.close)
        self._document.evaluated.connect(self._follow_plan)
        self._document.focus_requested.connect(self._close_if_elsewhere)
        self._document.opened.connect(self.close)
        for widget in (graph, self.steps):
            widget.installEventFilter(self)
        self.close()

    def ask(self, delay: Delay) -> None:
        self.delay, self._scenario_name, self._is_new = delay, self._document.case.name, True
        self._document.followed = frozenset([delay.trip])
        self._document.select(())
        self.bar.show_delay(self._document.timetable.trip(delay.trip), delay)
        self.bar.say(
            tr("Working out how the delay spreads… The first time, this can take a minute.")
        )
        self.bar.show()
        self._tabs.setTabVisible(self._tabs.indexOf(self.steps), True)
        self._tabs.setCurrentWidget(self.steps)
        self._run()

    def close(self) -> None:
        if self.bar.isAncestorOf(self.bar.focusWidget() or self._canvas):
            self._canvas.setFocus()
        self.delay = self.knock_on = None
        self._document.followed = frozenset()
        self.bar.hide()
        if self._tabs.currentWidget() is self.steps:
            self._tabs.setCurrentIndex(0)
        self._tabs.setTabVisible(self._tabs.indexOf(self.steps), False)
        self._draw()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Only an Esc that the graph has no use for comes as far as this."""
        key = event.key() if isinstance(event, QKeyEvent) else None
        if self.delay and key == Qt.Key.Key_Escape and event.type() == QEvent.Type.KeyPress:
            self.close()
            return True
        return False

    def _add_to_menu(self, menu: QMenu, point: QPointF) -> None:
        self._pointed_at = point
        self.here.setEnabled(self._canvas.trip_at(point) is not None)
        menu.addSeparator()
        menu.addAction(self.here)

    def _ask_here(self) -> None:
        if name := self._canvas.trip_at(self._pointed_at):
            trip = self._document.timetable.trip(name)
            at_stops = trip.times.mean(axis=0)[:-1]
            stop = int(np.abs(at_stops - self._time_on(name, self._pointed_at)).argmin())
            self.ask(Delay(name, trip.stations[stop], _FIRST_DELAY_S))

    def _time_on(self, name: str, point: QPointF) -> float:
        """When the trip is at the pointer's station. Height tells that better on a steep line."""
        canvas, picture = self._canvas, self._canvas.picture
        time = canvas.scales.time(point.x())
        if not picture:
            return time
        trip = self._document.timetable.trip(name)
        station = self._document.scenario.names[picture.station_at(canvas.scales, point.y())]
        visits = trip.times.mean(axis=0)[np.array(trip.stations) == station]
        return min(visits, key=lambda visit: abs(visit - time), default=time)

    def _ask_of_selected(self) -> None:
        if self._document.selection and self._document.evaluation:
            trip = self._document.timetable.trip(min(self._document.selection))
            # A trip's events are its first departure, and then each stop's arrival and departure.
            active_stop = ((self._canvas.active_event or 0) + 1) // 2
            stop = min(active_stop, len(trip.stations) - 2)  # The last has no departure to hold.
            self.ask(Delay(trip.name, trip.stations[stop], _FIRST_DELAY_S))

    def _close_if_elsewhere(self, focus: Focus) -> None:
        """A place that the delay does not reach would be shown dimmed, for no visible reason."""
        if self.knock_on and (
            focus.end < self.knock_on.span[0] or focus.start > self.knock_on.span[1]
        ):
            self.close()

    def _vary(self) -> None:
        if self.delay:
            self.delay = self.bar.delay
            self._run()

    def _follow_plan(self) -> None:
        if not self.delay:
            return
        document = self._document
        self.delay = delay = self.delay._replace(trip=min(document.followed, default=""))
        if not self._still_applies(delay):
            self.close()
            return
        self._draw()
        if not document.previewing and not self._is_current(self.knock_on):
            self.bar.show_delay(document.timetable.trip(delay.trip), delay)
            self._run()

    def _still_applies(self, delay: Delay) -> bool:
        document, timetable = self._document, self._document.timetable
        return (
            document.evaluation is not None
            and document.case.name == self._scenario_name
            and delay.trip in timetable.index
            and delay.station in timetable.trip(delay.trip).stations[:-1]
        )

    def _is_current(self, knock_on: "KnockOn | None") -> bool:
        plan = self._document.evaluation
        return bool(knock_on and knock_on.plan is plan and knock_on.delays == (self.delay,))

    def _run(self) -> None:
        """One job at a time: what was asked meanwhile is run when that has ended."""
        plan = self._document.evaluation
        if self.delay and plan and not self._job and not self._document.previewing:
            self._asked = plan, self.delay
            self._job = job = Job(partial(_traced, plan, self.delay))
            job.succeeded.connect(self._show)
            job.failed.connect(self._fail)
            job.begin()

    def _show(self, knock_on: "KnockOn") -> None:
        self._job = None
        if not self._is_current(knock_on):
            self._run()
            return
        self.knock_on = knock_on
        self.bar.say(
            " ".join(knock_on_summary(knock_on)), conflict_note(knock_on.planned, counted=False)
        )
        if self._is_new and _FIRST_DELAY_S / self._canvas.scales.seconds_per_pixel < _LEAST_PX:
            start, end = knock_on.span
            self._canvas.show_times(
                start - _ZOOM_MARGIN_S, min(end + _ZOOM_MARGIN_S, start + _WIDEST_ZOOM_S)
            )
        self._is_new = False
        self._draw()

    def _fail(self, error: Exception) -> None:
        self._job = None
        if not isinstance(error, InputError):
            raise error
        if self._asked != (self._document.evaluation, self.delay):
            self._run()
            return
        self.knock_on = None
        self.bar.say(str(error))
        self._draw()

    def _draw(self) -> None:
        canvas, knock_on = self._canvas, self.knock_on
        picture = canvas.picture
        fits = knock_on and picture and knock_on.plan is picture.evaluation
        canvas.layer = LateLayer(picture, knock_on) if knock_on and picture and fits else None
        canvas.redraw()
        self.bar.legend.set_entries(legend_entries(canvas.colours))
        if not self._document.previewing:
            self.steps.show_knock_on(knock_on)


def _traced(plan: "Evaluation", delay: Delay, *_: object) -> "KnockOn":
    # On the worker's thread, since the first call may have to compile.
    from engine.stress.knock_on import trace
    from engine.stress.late_running import late_running_of

    return trace(late_running_of(plan), [delay])
